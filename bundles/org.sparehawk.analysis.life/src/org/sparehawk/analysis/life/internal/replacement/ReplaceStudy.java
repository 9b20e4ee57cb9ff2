package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.FAILURE_COST;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.INTERVAL;
import static org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis.PLANNED_COST;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.FitSettings;
import org.sparehawk.analysis.life.internal.renewal.Gaps;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.structure.Fitment;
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
  private final FleetState state;
  private final int subjectCount;
  private Optional<Assembly> item = Optional.empty();
  private Optional<Fitment> ofItem = Optional.empty();
  private Optional<FittedSubjects> fitted = Optional.empty();

  ReplaceStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    state = Planning.state(model, settings, result);
    Gaps gaps = new Gaps();
    List<Subject> subjects = subjects(settings);
    subjectCount = fitted.map(FittedSubjects::wanted).orElse(subjects.size());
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
    result.find(ReplaceAnalysis.FROM);
    if (fitsLives(model, settings)) {
      fitted = Optional.of(new FittedSubjects(state, result));
      return fitted.get().subjects();
    }
    Scope scope = new Scope(state, result);
    result.find(Scope.HOURS_PER_YEAR);
    item = scope.item();
    ofItem = item.map(root -> new Fitment(root, state.families()));
    List<Assembly> items = Structure.below(scope.roots()).outline();
    Words.warn(
        result,
        "Left out, with a cost of replacement but no life: %s.",
        items.stream().filter(ReplaceStudy::lacksOnlyALife).toList());
    return Subject.parts(items, result);
  }

  /** A part with a cost was meant to be studied; others without a life are often just hardware. */
  private static boolean lacksOnlyALife(Assembly item) {
    return item instanceof Part part
        && !Lives.hasLife(part)
        && ReplaceGuidance.COSTS.stream().anyMatch(cost -> cost.has().test(part));
  }

  /** Whether lives come from the data and not from the parts, unless one is given. */
  static boolean fitsLives(FleetModel model, Settings settings) {
    boolean onlyData =
        FittedSubjects.existIn(model) && model.getParts().stream().noneMatch(Lives::hasLife);
    return settings
        .find(ReplaceAnalysis.FROM)
        .map("data"::equals)
        .orElse(
            onlyData
                || Stream.of(FitSettings.DATA, FitSettings.BY, FitSettings.GROUP)
                    .anyMatch(settings::has));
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
    new ReplaceHeadlines(model, fitted).of(advice, subjectCount).forEach(result::headline);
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
    if (advice.stream().anyMatch(one -> Double.isFinite(one.inForce().limit()))) {
      result.assumption(
          "A limit in cycles or months is put in flight hours at each aircraft's planned flying, and the advice keeps to the earliest. A task changes all units at its interval, whatever their ages; an age that is advised before then takes its place.");
    }
    Planning.warn(state, result);
    Set<Data> data =
        fitted.isPresent()
            ? Set.of(Data.PARTS, Data.FLEET, Data.PROGRAMME, Data.UNITS, Data.LIFE_DATA)
            : result.find(Subject.LIFE).isPresent()
                ? Set.of()
                : Set.of(Data.PARTS, Data.FLEET, Data.PROGRAMME);
    return ImportDoubts.of(model, data).addTo(result).build();
  }

  /** The units on an aircraft of a type that run up hours, within the item if one is chosen. */
  private long running(Part part, AircraftType type) {
    Fitment fitment = state.fitment(type);
    if (fitted.isPresent()) {
      return fitment.of(part).running();
    }
    return item.isEmpty()
        ? fitment.own(part).running()
        : fitment.own(item.get()).times(ofItem.orElseThrow().own(part)).running();
  }

  private PartPolicies inForce(Subject subject) {
    // A group of a part's records, such as one base, has an unknown share of its flying.
    boolean isWhole =
        fitted.isEmpty()
            || subject
                .part()
                .map(Part::getPartNumber)
                .map(Keys::of)
                .equals(subject.name().map(Keys::of));
    PartPolicies all =
        PartPolicies.of(
            state,
            subject,
            item.isPresent() && item.get() instanceof AircraftType type
                ? List.of(type)
                : state.types(),
            type -> running(subject.part().orElseThrow(), type));
    PartPolicies own = isWhole ? all : all.withoutHours();
    return result.find(INTERVAL).map(own::withReplacementAge).orElse(own);
  }

  private boolean isDoubtful(Subject subject) {
    return fitted.filter(fits -> fits.isDoubtful(subject)).isPresent();
  }

  private ReplaceAdvice advise(Case one, Progress progress) {
    Subject subject = one.subject();
    Replacement policies =
        new Replacement(subject.life(), one.failureCost(), one.plannedCost(), progress);
    PartPolicies inForce = inForce(subject);
    double limit = inForce.limit();
    List<Outcome> free = policies.ranked();
    List<Outcome> ranked =
        Double.isInfinite(limit)
            ? free
            : free.stream()
                .map(outcome -> within(limit, outcome, policies))
                .sorted(
                    Comparator.<Outcome, Boolean>comparing(
                            outcome -> outcome.policy() == Policy.RUN_TO_FAILURE)
                        .thenComparingDouble(Outcome::costRate))
                .toList();
    OptionalDouble bestAge = policies.best(Policy.AGE).interval();
    boolean isBound = bestAge.orElse(Double.POSITIVE_INFINITY) > limit;
    Outcome best = ranked.getFirst();
    if (isBound) {
      double cost =
          inForce
              .withReplacementAge(Double.POSITIVE_INFINITY)
              .costRate(subject.life(), one.failureCost(), one.plannedCost());
      best =
          new Outcome(
              inForce.isByTask() ? Policy.BLOCK : Policy.AGE,
              OptionalDouble.of(limit),
              cost,
              1 - cost * subject.life().mean() / one.failureCost());
    }
    return new ReplaceAdvice(
        subject,
        one.failureCost(),
        one.plannedCost(),
        ranked,
        best,
        isBound,
        bestAge.stream()
            .filter(any -> !isBound)
            .mapToObj(age -> policies.agesNear(age, ReplaceAdvice.WORTHWHILE))
            .map(near -> new Replacement.Range(near.shortest(), Math.min(limit, near.longest())))
            .findAny(),
        one.plannedCost() >= one.failureCost()
            ? "a planned change costs as much as a failure, or more"
            : policies.hazardRises()
                ? "it wears too little for what a failure costs"
                : "its hazard does not rise with age",
        inForce,
        inForce.costRate(subject.life(), one.failureCost(), one.plannedCost()));
  }

  /** A policy whose best interval is beyond a limit is taken at that limit. */
  private static Outcome within(double limit, Outcome outcome, Replacement policies) {
    Policy policy = outcome.policy();
    return policy == Policy.RUN_TO_FAILURE
            || outcome.interval().orElse(Double.POSITIVE_INFINITY) <= limit
        ? outcome
        : new Outcome(
            policy,
            OptionalDouble.of(limit),
            policies.costRate(policy, limit),
            policies.saving(policy, limit));
  }

  /** The age belongs to the part, so it must suit the types that are not studied too. */
  private boolean isAllowed(ReplaceAdvice advice) {
    PartPolicies everywhere =
        PartPolicies.of(state, advice.subject(), model.getAircraftTypes(), any -> 0);
    return everywhere.isComplete() && rounded(advice) <= everywhere.limit();
  }

  private void propose(List<ReplaceAdvice> advice) {
    Map<String, Double> ages = new LinkedHashMap<>();
    for (ReplaceAdvice one : advice) {
      Outcome age = one.of(Policy.AGE);
      if (one.subject().part().isPresent()
          && age.saving() >= ReplaceAdvice.WORTHWHILE
          && one.pays()
          && one.saving() >= ReplaceAdvice.WORTHWHILE
          && isAllowed(one)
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
