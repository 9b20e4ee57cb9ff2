package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.schedule.Pace;

/** One run of the due list. The constructor checks the input. */
final class DueStudy {
  private static final int MOST_WORK = 1_000_000;

  private final FleetModel model;
  private final Result.Builder result;
  private final List<AircraftType> types;
  private final FleetPlan fleet;
  private final List<Aircraft> aircraft;
  private final LocalDate end;

  DueStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    types = Scope.chosenTypes(model, result);
    if (types.stream()
        .allMatch(type ->
            type.getTasks().isEmpty()
                && type.getChecks().isEmpty()
                && FleetPlan.limitedParts(type).isEmpty())) {
      throw Scope.refusal(
          "the input has no tasks, checks or life limits; give a table with task and interval_hours, interval_cycles or interval_months");
    }
    fleet =
        new FleetPlan(
            model,
            result,
            new Pace(result.find(Scope.HOURS_PER_YEAR), result.find(DueAnalysis.CYCLES_PER_YEAR)));
    YearMonth last = YearMonth.from(fleet.day).plusMonths(result.use(DueAnalysis.MONTHS));
    end =
        Logbook.isMonthEnd(fleet.day)
            ? last.atEndOfMonth()
            : fleet.day.plusMonths(result.use(DueAnalysis.MONTHS));
    Optional<String> only = result.find(DueAnalysis.REGISTRATION).map(Scope::key);
    aircraft =
        model.getAircraft().stream()
            .filter(one -> types.contains(one.getType()) && fleet.isInService(one))
            .filter(one -> only.map(Scope.key(one.getRegistration())::equals).orElse(true))
            .toList();
    if (only.isPresent() && aircraft.isEmpty()) {
      throw Scope.refusal("no aircraft in service has the registration " + only.get());
    }
  }

  Result run(Progress progress) throws InputException {
    result.method("WHICHEVER_FIRST");
    long horizon = end.toEpochDay() - fleet.day.toEpochDay();
    Map<AircraftPlan, List<AircraftPlan.Work>> plans = new LinkedHashMap<>();
    long all = 0;
    for (Aircraft one : aircraft) {
      progress.report(0.8 * plans.size() / aircraft.size());
      AircraftPlan plan = fleet.of(one);
      try {
        plans.put(plan, plan.work(horizon + 1 - 1e-6));
      } catch (NoAnswerException e) {
        throw Scope.refusal(e.getMessage());
      }
      all += plans.get(plan).size();
      if (all > MOST_WORK) {
        throw Scope.refusal(
            "the plan has over a million jobs; choose fewer --months or one --registration");
      }
    }
    new DueList(result, plans, fleet.day, end).add();
    if (!plans.isEmpty()) {
      new Visits(result, plans, fleet.day, end).add();
      new PartsNeeded(model, result, plans, end).add();
    }
    new ProgrammeTables(result, types).add();
    warn(plans.keySet());
    explain();
    return result.build();
  }

  private void warn(Set<AircraftPlan> plans) {
    warn(
        plans,
        log ->
            log.aircraft.getAsOf() == null
                && (log.aircraft.getFlightHours() != null || !log.aircraft.getUnits().isEmpty()),
        "The hours and unit ages of %s have no date (as_of), and are taken as those of "
            + fleet.day
            + ".");
    warn(
        plans,
        Logbook::isEstimated,
        "The hours or cycles of %s on "
            + fleet.day
            + " are estimates: the last reading, plus the utilisation spread over its month, or else the planned flying.");
    warn(
        plans,
        log ->
            log.aircraft.getLastDone().stream()
                .anyMatch(done -> done.getDate() != null && done.getDate().isAfter(fleet.day)),
        "Last-done records of %s are later than "
            + fleet.day
            + " and are not used; choose a later --as-of.");
  }

  private void warn(Set<AircraftPlan> plans, Predicate<Logbook> applies, String sentence) {
    List<String> names =
        plans.stream()
            .filter(plan -> applies.test(plan.log))
            .map(AircraftPlan::registration)
            .toList();
    if (!names.isEmpty()) {
      result.warning(sentence.formatted(Words.list(names)));
    }
  }

  private void explain() {
    result.assumption(
        "An item is due at whichever of its limits comes first: flight hours (FH), cycles (FC), months"
            + " (mo) or days (d). It counts from its last-done record. Without a record it counts from"
            + " new, by its threshold if it has one; that is the earliest it can be due. If a start is"
            + " not known, the item is shown as not known and planned at once.");
    result.assumption(
        "Hours and cycles become dates at each aircraft's planned flying, spread evenly over 365 days. The"
            + " due date is the last day by whose end no limit is passed. A date before the day of this"
            + " list is worked back in the same way. An item past its limit but within its tolerance is"
            + " shown as such; the plan never uses a tolerance, and a mandatory item has none.");
    result.assumption(
        "A task is done at the last of its own checks before it falls due. A task without a check, or a"
            + " unit at its limit, joins the last check of any kind if little of its interval is lost."
            + " Otherwise it is done by itself. The next interval counts from that day. The record of"
            + " a check stands for those of its tasks that are done at every such check.");
  }
}
