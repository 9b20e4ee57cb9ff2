package org.sparehawk.reliability.internal.imperfect;

import org.sparehawk.reliability.internal.Checks;

/**
 * What each imperfect repair does to the next life and the next repair (a quasi-renewal process).
 *
 * @param lifeFactor alpha, above 0 and at most 1
 * @param repairTimeFactor beta, 1 or more
 */
public record RepairEffect(double lifeFactor, double repairTimeFactor) {
  public RepairEffect {
    if (!(lifeFactor > 0 && lifeFactor <= 1)) {
      throw new IllegalArgumentException(
          "the life factor must be above 0 and at most 1, not " + lifeFactor);
    }
    if (Checks.finite("the repair time factor", repairTimeFactor) < 1) {
      throw new IllegalArgumentException(
          "the repair time factor must be 1 or more, not " + repairTimeFactor);
    }
  }

  /** The mean length of so many lives in a row, in new lives. */
  double lives(double count) {
    return geometricSum(lifeFactor, count);
  }

  /** The mean length of so many repairs in a row, in first repairs. */
  double repairs(double count) {
    return geometricSum(repairTimeFactor, count);
  }

  /** (r^n - 1) / (r - 1), in a form that keeps its digits near r = 1. */
  private static double geometricSum(double ratio, double count) {
    return ratio == 1 ? count : Math.expm1(count * Math.log(ratio)) / (ratio - 1);
  }
}
