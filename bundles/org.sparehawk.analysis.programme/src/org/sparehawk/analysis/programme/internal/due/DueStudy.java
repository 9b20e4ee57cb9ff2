package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** One run of the due list. The constructor checks the input. */
final class DueStudy {
  private static final int MOST_WORK = 1_000_000;

  private final Result.Builder result;
  private final FleetState state;
  private final List<Aircraft> aircraft;
  private final boolean isWholeFleet;
  private final LocalDate end;

  DueStudy(FleetModel model, Settings settings) throws InputException {
    result = Result.builder(settings);
    state = Planning.state(model, settings, result);
    result.find(Scope.HOURS_PER_YEAR);
    if (state.types().stream().noneMatch(this::hasProgramme)) {
      throw Scope.refusal(
          "the input has no tasks, checks or life limits; give a table with task and interval hours, interval cycles or interval months");
    }
    LocalDate day = Planning.day(state, result);
    int months = result.use(DueAnalysis.MONTHS);
    end =
        day.getDayOfMonth() == day.lengthOfMonth()
            ? YearMonth.from(day).plusMonths(months).atEndOfMonth()
            : day.plusMonths(months);
    Optional<String> only = result.find(DueAnalysis.REGISTRATION).map(Keys::of);
    isWholeFleet = only.isEmpty();
    Set<Aircraft> inService =
        state.types().stream()
            .flatMap(type -> state.fleet().listed(type).stream())
            .collect(Collectors.toSet());
    aircraft =
        model.getAircraft().stream()
            .filter(one ->
                inService.contains(one)
                    && only.map(Keys.of(one.getRegistration())::equals).orElse(true))
            .toList();
    if (only.isPresent() && aircraft.isEmpty()) {
      throw Scope.refusal("no aircraft in service has the registration " + only.get());
    }
  }

  private boolean hasProgramme(AircraftType type) {
    return !type.getTasks().isEmpty()
        || !type.getChecks().isEmpty()
        || !state.programme(type).limitedParts().isEmpty();
  }

  Result run(Progress progress) throws InputException {
    result.method("WHICHEVER_FIRST");
    long horizon = end.toEpochDay() - state.day().toEpochDay();
    double mostLost = result.use(Planning.PULL_FORWARD) / 100;
    state.ledger().read(progress.stretch(0, 0.4));
    Map<AircraftPlan, List<AircraftPlan.Work>> plans = new LinkedHashMap<>();
    Map<AircraftPlan, List<DueLine>> lines = new LinkedHashMap<>();
    long all = 0;
    for (Aircraft one : aircraft) {
      progress.report(0.4 + 0.4 * plans.size() / aircraft.size());
      AircraftPlan plan = state.plan(one);
      try {
        plans.put(plan, plan.work(horizon + 1 - 1e-6, mostLost));
      } catch (NoAnswerException e) {
        throw Scope.refusal(e.getMessage());
      }
      all += plans.get(plan).size();
      if (all > MOST_WORK) {
        throw Scope.refusal(
            "the plan has over a million jobs; choose fewer --months or one --registration");
      }
      lines.put(plan, lines(plan, plans.get(plan), horizon));
    }
    new DueList(result, lines, state.day(), end).add();
    ImportDoubts doubts = ImportDoubts.of(state.model(), ImportDoubts.PLANNING);
    if (plans.isEmpty()) {
      result.finding(
          "No aircraft in service is listed, so it is not known what is due. Give aircraft with their last-done records.");
      doubts.tell(result);
      DueHeadlines.addWithoutAircraft(result);
    } else {
      List<DueLine> items = lines.values().stream().flatMap(List::stream).toList();
      new DueFindings(result, items, state.day()).add(unchecked(), end, doubts);
      new DueHeadlines(items, unchecked(), doubts).addTo(result, state.day(), end);
      new StatusLists(state, result, lines, horizon).add();
      new Visits(result, plans, state.day(), end).add();
      new PartsNeeded(state, result, plans, end).add();
    }
    new ProgrammeTables(state, result).add();
    Planning.warn(state, result);
    explain();
    return doubts.list(result).build();
  }

  private List<DueLine> lines(AircraftPlan plan, List<AircraftPlan.Work> work, long horizon) {
    Map<DueItem, AircraftPlan.Work> first = new IdentityHashMap<>();
    work.forEach(one -> first.putIfAbsent(one.item(), one));
    return plan.items().stream()
        .map(item -> DueLine.of(state, plan, item, horizon, Optional.ofNullable(first.get(item))))
        .sorted(
            Comparator.comparing(DueLine::status).thenComparing(line -> line.days().orElse(0.0)))
        .toList();
  }

  /** The aircraft of which this list can say nothing: they have no programme, or are not listed. */
  private long unchecked() {
    long unlisted =
        state.types().stream()
            .mapToLong(type ->
                Math.max(
                    0,
                    state.fleet().of(type).count().orElse(0) - state.fleet().listed(type).size()))
            .sum();
    long strangers =
        state.notes().stream().filter(note -> note.kind() == Note.Kind.UNKNOWN_AIRCRAFT).count();
    return aircraft.stream().filter(one -> !hasProgramme(one.getType())).count()
        + (isWholeFleet ? Math.max(unlisted, strangers) : 0);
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
            + " a check stands for the checks that it includes, and for those of its tasks that could"
            + " not have waited for the next one. It never moves a mandatory task that has its own record.");
    if (!state.ledger().isEmpty()) {
      result.assumption(
          "A life limit counts since new, through repairs and from aircraft to aircraft; a replacement age"
              + " counts since overhaul. A unit ages with the aircraft that it is on, from the end of the day"
              + " of its installation or its listed age. A position without a unit on record is not known.");
    }
  }
}
