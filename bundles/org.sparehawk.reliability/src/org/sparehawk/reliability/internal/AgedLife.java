package org.sparehawk.reliability.internal;

import org.sparehawk.reliability.Life;

/** The life left at an age above 0. */
public record AgedLife(Life whenNew, double age) implements Life {
  /** Below this share of H(a), the difference H(a + x) - H(a) has lost too many digits. */
  private static final double CANCELLATION = 1e-2;

  @Override
  public double cumulativeHazard(double time) {
    double used = whenNew.cumulativeHazard(age);
    double difference = whenNew.cumulativeHazard(age + Checks.time(time)) - used;
    return difference >= CANCELLATION * used
        ? difference
        : time * GaussRule.FINE.average(whenNew::hazard, age, time);
  }

  @Override
  public double hazard(double time) {
    return whenNew.hazard(age + Checks.time(time));
  }
}
