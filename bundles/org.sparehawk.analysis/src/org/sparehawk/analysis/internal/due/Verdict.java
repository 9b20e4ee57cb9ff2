package org.sparehawk.analysis.internal.due;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;

/**
 * What the evidence says of an interval. All times are in flight hours.
 *
 * @param cheapest empty if no interval pays, or none could be computed
 * @param proposed empty to keep the interval
 */
record Verdict(Optional<Double> cheapest, Optional<Double> proposed, String reason) {
  /** How bold a review is; both are shares. */
  record Rules(double mostExtension, double leastSaving) {}

  static Verdict keep(String reason) {
    return new Verdict(Optional.empty(), Optional.empty(), reason);
  }

  /** A task changes all units at once, which is block replacement; an age follows the unit. */
  static Verdict of(Reviewed item, double present, Replacement costs, Rules rules) {
    Policy policy = item.task().isPresent() ? Policy.BLOCK : Policy.AGE;
    OptionalDouble best = costs.best(policy).interval();
    Optional<Double> cheapest =
        best.isPresent() ? Optional.of(best.getAsDouble()) : Optional.empty();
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
    double longest = Math.min(item.longestHours(), present * (1 + rules.mostExtension()));
    double below = item.rounded(Math.min(wanted, Math.max(present, longest)));
    if (wanted >= present && below <= present) {
      return keep.apply(
          wanted > longest
              ? "Its checks, its other limits or the largest step allow no longer interval."
              : "The interval is close to that.");
    }
    double saving = 1 - costs.costRate(policy, below) / costs.costRate(policy, present);
    if (saving < rules.leastSaving()) {
      return keep.apply("A change would save too little.");
    }
    String step =
        wanted > longest ? " It is extended by one step only, as few units have flown longer." : "";
    return new Verdict(
        cheapest,
        Optional.of(below),
        "%s An interval of %s saves %s of the present cost.%s"
            .formatted(found, Words.hours(below), Figures.percent(saving, 0), step));
  }

  String proposal(Reviewed item) {
    return proposed
        .map(hours -> (hours < item.hours().orElseThrow() ? "shorten" : "extend"))
        .orElse("keep");
  }
}
