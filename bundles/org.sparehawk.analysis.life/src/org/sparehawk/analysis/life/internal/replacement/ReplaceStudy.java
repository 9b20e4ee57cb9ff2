package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.FAILURE_COST;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.INTERVAL;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.PLANNED_COST;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.FitSettings;
import org.sparehawk.analysis.life.internal.reliability.ColdStandby;
import org.sparehawk.analysis.life.internal.renewal.Gaps;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/** One run of the replacement analysis. The constructor checks the input. */
final class ReplaceStudy {
  private record Case(Subject subject, double failureCost, double plannedCost) {}

  private final FleetModel model;
  private final Result.Builder result;
  private final List<Case> cases = new ArrayList<>();
  private final Map<Assembly, Double> hoursPerYear = new HashMap<>();
  private Optional<FittedSubjects> fitted = Optional.empty();

  ReplaceStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    Gaps gaps = new Gaps();
    List<Subject> subjects = subjects(settings);
    // The costs count as used even if no life can be fitted.
    result.find(FAILURE_COST);
    result.find(PLANNED_COST);
    for (Subject subject : subjects) {
      Optional<Double> failure = ReplaceAnalysis.failureCost(subject, result);
      Optional<Double> planned = ReplaceAnalysis.plannedCost(subject, result);
      if (gaps.has(subject, FAILURE_COST, failure) & gaps.has(subject, PLANNED_COST, planned)) {
        cases.add(new Case(subject, failure.get(), planned.get()));
      }
    }
    gaps.settle(result, cases.isEmpty() && !subjects.isEmpty());
  }

  private List<Subject> subjects(Settings settings) throws InputException {
    Optional<Subject> given = Subject.given(result);
    if (given.isPresent()) {
      return List.of(given.get());
    }
    boolean onlyData =
        FittedSubjects.existIn(model) && model.getParts().stream().noneMatch(Lives::hasLife);
    if (result
        .find(ReplaceAnalysis.FROM)
        .map("data"::equals)
        .orElse(onlyData || settings.has(FitSettings.BY))) {
      fitted = Optional.of(new FittedSubjects(model, result));
      return fitted.get().subjects();
    }
    Scope scope = new Scope(model, result);
    for (AircraftType type : scope.types()) {
      // One type whose flying is not known leaves its parts' totals unknown too.
      double hours =
          scope.fleetSize(type).map(Integer::doubleValue).orElse(Double.NaN)
              * result
                  .find(Scope.HOURS_PER_YEAR)
                  .orElse(Objects.requireNonNullElse(type.getFlightHoursPerYear(), Double.NaN));
      scope
          .perAircraft(type, any -> true)
          .forEach((part, units) -> hoursPerYear.merge(part, units * hours, Double::sum));
    }
    if (hoursPerYear.values().stream().anyMatch(Double::isFinite)) {
      ColdStandby.warnOfDemand(result, scope);
    }
    return Subject.parts(Structure.below(scope.roots()).outline(), result);
  }

  Result run(Progress progress) {
    result.method("LONG_RUN_COST");
    List<ReplaceAdvice> advice = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      double done = 0.9 * i / cases.size();
      progress.report(done);
      try {
        advice.add(advise(cases.get(i), progress.stretch(done, done)));
      } catch (NoAnswerException e) {
        result.warning(
            "There is no answer for "
                + cases.get(i).subject().words()
                + ": "
                + e.getMessage()
                + ".");
      }
    }
    ReplaceTables.addTo(result, model, advice);
    Progress last = progress.stretch(0.9, 0.9);
    List<String> evidence = fitted.map(fits -> fits.weigh(advice, last)).orElse(List.of());
    new ReplaceStory(model, result, this::isDoubtful, last).tell(advice);
    evidence.forEach(result::finding);
    propose(advice);
    result.assumption(
        "Run to failure changes a unit only when it fails. Age changes it at a fixed age, or on"
            + " failure before that. Block changes it at fixed intervals whatever its age, and on"
            + " each failure. Minimal repair changes it at fixed intervals and patches the failures"
            + " between, at the failure cost, leaving its hazard as it was.");
    result.assumption(
        "Costs are long-run means for one position. A replacement takes no time and gives a unit as"
            + " good as new. The advice is economic only: it does not alter a life limit or a"
            + " mandatory task, and does not judge safety.");
    return result.build();
  }

  private boolean isDoubtful(Subject subject) {
    return fitted.filter(fits -> fits.isDoubtful(subject)).isPresent();
  }

  private ReplaceAdvice advise(Case one, Progress progress) {
    Subject subject = one.subject();
    Replacement policies =
        new Replacement(subject.life(), one.failureCost(), one.plannedCost(), progress);
    return new ReplaceAdvice(
        subject,
        one.failureCost(),
        one.plannedCost(),
        policies.ranked(),
        policies.best(Policy.AGE).interval().stream()
            .mapToObj(age -> policies.agesNear(age, ReplaceAdvice.WORTHWHILE))
            .findAny(),
        one.plannedCost() >= one.failureCost()
            ? "a planned change costs as much as a failure, or more"
            : policies.hazardRises()
                ? "it wears too little for what a failure costs"
                : "its hazard does not rise with age",
        subject
            .value(result, INTERVAL, Part::getReplacementAgeHours)
            .filter(age -> age > 0)
            .map(age ->
                new Outcome(
                    Policy.AGE,
                    OptionalDouble.of(age),
                    policies.costRate(Policy.AGE, age),
                    policies.saving(Policy.AGE, age))),
        subject.part().map(hoursPerYear::get).filter(Double::isFinite));
  }

  private void propose(List<ReplaceAdvice> advice) {
    Map<String, Double> ages = new LinkedHashMap<>();
    for (ReplaceAdvice one : advice) {
      Outcome age = one.of(Policy.AGE);
      if (one.subject().part().isPresent()
          && age.saving() >= ReplaceAdvice.WORTHWHILE
          && one.earlierLimit().isEmpty()
          && !isDoubtful(one.subject())) {
        ages.put(one.subject().part().get().getPartNumber(), rounded(one));
      }
    }
    if (!ages.isEmpty()) {
      List<String> each = new ArrayList<>();
      ages.forEach((part, age) -> each.add(part + " to " + Figures.exact(age)));
      result.proposal(
          new Proposal(
              "Adopt replacement ages",
              "Sets the replacement age, in flight hours, of " + Words.list(each) + ".",
              target ->
                  target.getParts().stream()
                      .filter(part -> ages.containsKey(part.getPartNumber()))
                      .forEach(
                          part -> part.setReplacementAgeHours(ages.get(part.getPartNumber())))));
    }
  }

  /** The best age to three digits, never later than it by more than its own rounding error. */
  private static double rounded(ReplaceAdvice advice) {
    return new BigDecimal(advice.of(Policy.AGE).interval().orElseThrow())
        .round(new MathContext(10))
        .round(new MathContext(3, RoundingMode.DOWN))
        .doubleValue();
  }
}
