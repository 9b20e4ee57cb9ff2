package org.sparehawk.analysis.life.internal.replacement;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/**
 * The policies of one life.
 *
 * @param ranked cheapest first
 * @param near the ages that cost at most 1% more than the best age, if one pays
 * @param whyNone why no interval pays, as the end of a sentence
 * @param present the age at which the part is changed today
 * @param hoursPerYear what all its units in the fleet run together
 */
record ReplaceAdvice(
    Subject subject,
    double failureCost,
    double plannedCost,
    List<Outcome> ranked,
    Optional<Replacement.Range> near,
    String whyNone,
    Optional<Outcome> present,
    Optional<Double> hoursPerYear) {
  /** A smaller saving is not worth a task in the maintenance programme. */
  static final double WORTHWHILE = 0.01;

  Outcome best() {
    return ranked.getFirst();
  }

  boolean pays() {
    return best().interval().isPresent();
  }

  static List<ReplaceAdvice> bySaving(List<ReplaceAdvice> advice) {
    return advice.stream().sorted(Comparator.comparingDouble(one -> -one.best().saving())).toList();
  }

  Outcome of(Policy policy) {
    return ranked.stream().filter(one -> one.policy() == policy).findFirst().orElseThrow();
  }

  Optional<Double> yearlySaving() {
    return hoursPerYear.map(
        hours -> hours * (of(Policy.RUN_TO_FAILURE).costRate() - best().costRate()));
  }

  /** The part's life limit, if it comes before the best age. */
  Optional<Double> earlierLimit() {
    return subject
        .part()
        .flatMap(part -> Optional.ofNullable(part.getLifeLimitHours()))
        .filter(limit -> limit < of(Policy.AGE).interval().orElse(Double.POSITIVE_INFINITY));
  }

  /** The policies afresh; they hold much work, so a long list of parts does not keep them. */
  Replacement policies(Life life, Progress progress) {
    return new Replacement(life, failureCost, plannedCost, progress);
  }

  static String label(Policy policy) {
    return switch (policy) {
      case RUN_TO_FAILURE -> "Run to failure";
      case AGE -> "Age";
      case BLOCK -> "Block";
      case MINIMAL_REPAIR -> "Minimal repair";
    };
  }

  static String key(Policy policy) {
    return policy.name().toLowerCase(Locale.ROOT);
  }
}
