package org.sparehawk.analysis.life.internal.replacement;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/**
 * The policies of one life.
 *
 * @param ranked each within the limits, cheapest first; last if a limit forbids it
 * @param best the policy to advise
 * @param isBound whether a limit comes before any best age, so that the advice is to keep to it
 * @param near the ages that cost at most 1% more than the best age, if one pays
 * @param whyNone why no interval pays, as the end of a sentence
 * @param inForce how the part is changed today
 * @param costInForce what that costs for each hour of running
 */
record ReplaceAdvice(
    Subject subject,
    double failureCost,
    double plannedCost,
    List<Outcome> ranked,
    Outcome best,
    boolean isBound,
    Optional<Replacement.Range> near,
    String whyNone,
    PartPolicies inForce,
    double costInForce) {
  /** A smaller saving is not worth a task in the maintenance programme. */
  static final double WORTHWHILE = 0.01;

  /** Costs that differ by less are alike within the error of their computation. */
  private static final double LEAST_SAVING = 1e-6;

  boolean pays() {
    return !isBound && best.interval().isPresent();
  }

  /** The share of the cost in force that the advice saves. */
  double saving() {
    double saving = 1 - best.costRate() / costInForce;
    return saving < LEAST_SAVING ? 0 : saving;
  }

  /** What the saving is measured from, as the end of a sentence. */
  String baseline() {
    return inForce
        .age()
        .map(age -> "the present age of " + subject.span(age))
        .orElse(
            Double.isFinite(inForce.limit()) ? "keeping to " + limitWords() : "running to failure");
  }

  String limitWords() {
    return (inForce.isByTask() ? "its task's interval of " : "its life limit of ")
        + subject.span(inForce.limit());
  }

  static List<ReplaceAdvice> bySaving(List<ReplaceAdvice> advice) {
    return advice.stream().sorted(Comparator.comparingDouble(one -> -one.saving())).toList();
  }

  Outcome of(Policy policy) {
    return ranked.stream().filter(one -> one.policy() == policy).findFirst().orElseThrow();
  }

  /** Empty if the flying is not known, or a limit might forbid the advice. */
  Optional<Double> yearlySaving() {
    return inForce
        .hoursPerYear()
        .filter(any -> inForce.isComplete())
        .map(hours -> hours * costInForce * saving());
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

  /** Shows the policies of a table in words. */
  static Table.Builder withPolicies(Table.Builder table) {
    return table.words("policy", key -> label(Policy.valueOf(Words.constant(key))));
  }

  static String key(Policy policy) {
    return policy.name().toLowerCase(Locale.ROOT);
  }
}
