package org.sparehawk.reliability.internal.imperfect;

import java.util.OptionalDouble;
import org.sparehawk.reliability.internal.Checks;

/**
 * Where a system's time went, in any one unit. A measure whose denominator is 0 is empty.
 *
 * @param idle free and storage time, in which it could have been used
 * @param repair active corrective work
 * @param preventive active preventive work
 */
public record TimeAccount(
    double use,
    double idle,
    double repair,
    double preventive,
    double logisticWait,
    double administrativeWait) {
  public TimeAccount {
    for (double time :
        new double[] {use, idle, repair, preventive, logisticWait, administrativeWait}) {
      Checks.time(time);
    }
  }

  public double downtime() {
    return repair + preventive + logisticWait + administrativeWait;
  }

  public OptionalDouble operationalReadiness() {
    return ratio(use + idle, use + idle + downtime());
  }

  public OptionalDouble operationalAvailability() {
    return ratio(use, use + downtime());
  }

  /** MTBM / (MTBM + mean active time), in which the number of actions cancels. */
  public OptionalDouble achievedAvailability() {
    return ratio(use, use + repair + preventive);
  }

  public OptionalDouble inherentAvailability() {
    return ratio(use, use + repair);
  }

  /** The MTBF for a count of failures, or the MTBM for one of all maintenance actions. */
  public OptionalDouble meanUseBetween(double events) {
    return ratio(use, Checks.notNegative("a count", events));
  }

  /** A measure times the chances of independent further conditions. */
  public static OptionalDouble effectiveness(OptionalDouble measure, double one, double other) {
    if (!(one >= 0 && one <= 1 && other >= 0 && other <= 1)) {
      throw new IllegalArgumentException("a probability must be from 0 to 1");
    }
    return measure.stream().map(value -> value * one * other).findAny();
  }

  private static OptionalDouble ratio(double part, double whole) {
    return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / whole);
  }
}
