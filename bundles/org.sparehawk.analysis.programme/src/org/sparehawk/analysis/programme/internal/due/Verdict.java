package org.sparehawk.analysis.programme.internal.due;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;

/**
 * What the evidence says of an interval. All times are in flight hours.
 *
 * @param cheapest empty if no interval pays, or none could be computed
 * @param proposed empty to keep the interval
 * @param lacksData whether it is kept only because it cannot be judged
 */
record Verdict(
    Optional<Double> cheapest, Optional<Double> proposed, String reason, boolean lacksData) {
  Verdict(Optional<Double> cheapest, Optional<Double> proposed, String reason) {
    this(cheapest, proposed, reason, false);
  }

  /** How bold a review is; both are shares. */
  record Rules(double mostExtension, double leastSaving) {}

  static Verdict keep(String reason) {
    return new Verdict(Optional.empty(), Optional.empty(), reason);
  }

  static Verdict unjudged(String reason) {
    return new Verdict(Optional.empty(), Optional.empty(), reason, true);
  }

  /**
   * A task changes all units at once, which is block replacement; an age follows the unit.
   *
   * @param atBounds the costs under the lives at the bounds of a fitted shape
   */
  static Verdict of(Reviewed item, Replacement costs, List<Replacement> atBounds, Rules rules) {
    double present = item.hours().orElseThrow();
    Policy policy = item.task().isPresent() ? Policy.BLOCK : Policy.AGE;
    Optional<Double> cheapest = costs.best(policy).interval().stream().boxed().findAny();
    String found =
        cheapest
            .map(hours -> "The cost is least at " + Words.hours(hours) + ".")
            .orElse("No planned change pays for itself.");
    double wanted = cheapest.orElse(Double.POSITIVE_INFINITY);
    Function<String, Verdict> keep =
        why -> new Verdict(cheapest, Optional.empty(), found + " " + why);
    if (wanted >= present && item.isMandatory()) {
      return keep.apply("It is mandatory, and is never relaxed here.");
    }
    double step = present * (1 + rules.mostExtension());
    double longest =
        item.isMandatory() ? present : Math.max(present, Math.min(item.longestHours(), step));
    double chosen =
        item.roundValues(Math.min(wanted, longest))
            .filter(hours -> hours * CheckCycle.JUST_BEFORE <= longest)
            .min(Comparator.comparingDouble(hours -> costs.costRate(policy, hours)))
            .orElseThrow();
    if (wanted > longest && chosen <= present) {
      return keep.apply(
          "Its checks, its other limits or the largest step allow no longer interval.");
    }
    ToDoubleFunction<Replacement> saving =
        under -> 1 - under.costRate(policy, chosen) / under.costRate(policy, present);
    if (saving.applyAsDouble(costs) <= rules.leastSaving()) {
      return keep.apply("A change would save too little.");
    }
    if (atBounds.stream().anyMatch(under -> saving.applyAsDouble(under) < 0)) {
      return keep.apply(
          "At one bound of the shape, %s would cost more, so the evidence is too weak."
              .formatted(Words.hours(chosen)));
    }
    return new Verdict(
        cheapest,
        Optional.of(chosen),
        "%s An interval of %s saves %s of the present cost.%s"
            .formatted(
                found,
                Words.hours(chosen),
                Figures.percent(saving.applyAsDouble(costs), 0),
                wanted > step ? " One review extends it by one step only." : ""));
  }

  String proposal(Reviewed item) {
    return proposed
        .map(hours -> (hours < item.hours().orElseThrow() ? "shorten" : "extend"))
        .orElse("keep");
  }
}
