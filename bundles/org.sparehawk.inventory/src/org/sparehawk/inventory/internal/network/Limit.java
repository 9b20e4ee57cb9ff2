package org.sparehawk.inventory.internal.network;

/**
 * A goal as the searches see it.
 *
 * @param amount an availability to reach, or the most to spend above the lower limits
 */
record Limit(boolean isTarget, double amount) {
  private static final double ROUNDING = 1e-12;

  boolean allows(Score score) {
    return isTarget ? score.availability() >= amount - ROUNDING : affords(amount, score.cost());
  }

  /** Whether the way from cheap to dear has passed the goal. */
  boolean isPassedBy(Score score) {
    return allows(score) == isTarget;
  }

  /** Whether one allowed score is better than another. */
  boolean prefers(Score one, Score other) {
    if (isTarget && !(affords(one.cost(), other.cost()) && affords(other.cost(), one.cost()))) {
      return one.cost() < other.cost();
    }
    return one.isAbove(other);
  }

  static boolean affords(double money, double cost) {
    return cost <= money * (1 + ROUNDING) + 1e-9;
  }
}
