package org.sparehawk.analysis.life.internal.imperfect;

import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.FLOOR;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.INTERVAL;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.LIVES;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.MOST_LIVES;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.REPAIR_COST;
import static org.sparehawk.analysis.life.internal.imperfect.ImperfectAnalysis.REPAIR_COST_STEP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.renewal.Gaps;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.analysis.life.internal.replacement.PartPolicies;
import org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.imperfect.RepairEffect;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy.Rating;

/** One run of the (k, T) analysis. The constructor checks the input. */
final class ImperfectStudy {
  private record Case(Subject subject, RepairPolicy policy, boolean timed) {}

  private final FleetModel model;
  private final Result.Builder result;
  private final ImportDoubts doubts;
  private final List<Case> cases = new ArrayList<>();
  private final List<Subject> limited;
  private final Optional<Double> floor;
  private final int mostLives;
  private final Optional<Integer> ownLives;
  private final double ownInterval;

  ImperfectStudy(FleetModel model, Settings settings) throws InputException {
    this.model = model;
    result = Result.builder(settings);
    doubts = Subject.doubts(model, settings);
    floor = result.find(FLOOR);
    mostLives = result.use(MOST_LIVES);
    ownLives = result.find(LIVES);
    ownInterval = result.find(INTERVAL).orElse(Double.POSITIVE_INFINITY);
    if (ownLives.isEmpty() && settings.has(INTERVAL)) {
      throw Scope.refusal("--interval needs --k");
    }
    if (ownInterval == 0 && ownLives.get() == 1) {
      throw Scope.refusal("if --k is 1, the interval must be above 0, or no unit would ever run");
    }
    Gaps gaps = new Gaps();
    for (Subject subject : Subject.givenOrParts(model, result)) {
      Optional<Double> hours = RepairData.repairHours(subject, result);
      Optional<Double> repair = subject.value(result, REPAIR_COST, Part::getRepairCost);
      Optional<Double> planned = ReplaceAnalysis.plannedCost(subject, result);
      Optional<Double> failure = ReplaceAnalysis.failureCost(subject, result);
      if (gaps.has(subject, RepairData.LIFE_FACTOR, RepairData.lifeFactor(subject, result))
          & gaps.has(subject, REPAIR_COST, repair)
          & gaps.has(subject, ReplaceAnalysis.PLANNED_COST, planned)
          & gaps.has(subject, ReplaceAnalysis.FAILURE_COST, failure)
          & (floor.isEmpty() || gaps.has(subject, RepairData.REPAIR_HOURS, hours))) {
        RepairPolicy.Costs costs =
            new RepairPolicy.Costs(
                repair.get(),
                result.use(REPAIR_COST_STEP).doubleValue(),
                planned.get(),
                failure.get());
        RepairEffect effect = RepairData.effect(subject, result);
        cases.add(
            new Case(
                subject,
                new RepairPolicy(subject.life(), effect, hours.orElse(0.0), costs),
                hours.isPresent()));
      }
    }
    gaps.settle(result, cases.isEmpty());
    limited =
        PartPolicies.warnOfIgnored(
            model, settings, cases.stream().map(Case::subject).toList(), result);
  }

  Result run(Progress progress) {
    result.method("QUASI_RENEWAL");
    List<RepairAdvice> advice = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case one = cases.get(i);
      try {
        advice.add(
            advise(one, progress.stretch((double) i / cases.size(), (i + 1.0) / cases.size())));
      } catch (NoAnswerException e) {
        result.warning(
            "There is no answer for " + one.subject().words() + ": " + e.getMessage() + ".");
      }
    }
    new ImperfectStory(model, result, advice, mostLives).tell(limited);
    result.assumption(
        "The first k − 1 failures of a unit are repaired. Each repair multiplies the next life by"
            + " the life factor and the next repair time by the repair time factor. In its k-th life"
            + " the unit is replaced when it fails, or when it has run T since its last repair,"
            + " whichever is first (Wang and Pham 2006).");
    result.assumption(
        "The cost is per hour of running and repair together. The availability counts only active"
            + " repair: a replacement takes no time and no part is waited for, so k = 1 always has"
            + " 100%. It is a long-run share of time, not the chance of completing a mission.");
    if (cases.stream().anyMatch(one -> !one.timed())) {
      result.assumption(
          "Where no repair time is given, repairs take no time and no availability is stated.");
    }
    return doubts.addTo(result).build();
  }

  private RepairAdvice advise(Case one, Progress progress) {
    RepairPolicy policy = one.policy();
    List<Rating> planned = policy.bestOfEach(mostLives, floor.orElse(0.0), progress);
    Optional<Rating> own = ownLives.map(lives -> policy.rate(lives, ownInterval));
    if (own.isPresent() && own.get().availability() < floor.orElse(0.0)) {
      result.warning(
          "The given policy misses the least availability for " + one.subject().words() + ".");
    }
    Rating best = RepairPolicy.cheapest(planned);
    double floorCost =
        floor.isEmpty()
            ? 0
            : best.costRate()
                    / RepairPolicy.cheapest(policy.bestOfEach(mostLives, 0, progress.stretch(1, 1)))
                        .costRate()
                - 1;
    return new RepairAdvice(
        one.subject(),
        one.timed(),
        planned,
        policy.withoutPlanned(mostLives, floor.orElse(0.0)),
        own,
        floorCost,
        mostLives);
  }
}
