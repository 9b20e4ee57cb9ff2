package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.AgedLife;
import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.LifeQuadrature;
import org.sparehawk.reliability.internal.Quantiles;

/**
 * The distribution of the time to failure. Times are not negative and may be in any one unit. Both
 * tails keep their relative accuracy, because everything derives from the cumulative hazard.
 */
public interface Life {
  /** H(t) = -ln R(t). */
  double cumulativeHazard(double time);

  /** h(t) = f(t) / R(t): a rate, not a probability. Infinite at 0 for a shape below 1. */
  double hazard(double time);

  /** R(t), the chance of no failure up to the time. */
  default double survival(double time) {
    return Math.exp(-cumulativeHazard(time));
  }

  /** F(t) = 1 - R(t). */
  default double failureProbability(double time) {
    return -Math.expm1(-cumulativeHazard(time));
  }

  /** f(t) = h(t) R(t). */
  default double density(double time) {
    double survival = survival(time);
    return survival == 0 ? 0 : hazard(time) * survival;
  }

  /** The integral of R over all time. */
  default double mean() {
    return LifeQuadrature.of(this).mean();
  }

  /** The mean square distance of the life from its mean. */
  default double variance() {
    return LifeQuadrature.variance(this);
  }

  /** The integral of R from 0 to the time: the mean use of a unit that is withdrawn then. */
  default double survivalIntegral(double time) {
    return LifeQuadrature.survivalIntegral(this, time);
  }

  /** An age before which no unit fails. F is not smooth there, which numerical work must heed. */
  default double threshold() {
    return 0;
  }

  /** The time at which H reaches the given value; 0 for 0. */
  default double timeAtCumulativeHazard(double cumulativeHazard) {
    return Quantiles.timeAtCumulativeHazard(this, cumulativeHazard);
  }

  /** The time by which the given share has failed, which is 0 or more and below 1. */
  default double quantile(double probability) {
    return probability == 0
        ? 0
        : timeAtCumulativeHazard(-Math.log1p(-Checks.probability("probability", probability)));
  }

  /** The time at which R has fallen to the given value, which is above 0 and at most 1. */
  default double timeAtReliability(double reliability) {
    return timeAtCumulativeHazard(Checks.cumulativeHazardAt(reliability));
  }

  /** The life left to a unit that works at the given age: R(x | a) = R(a + x) / R(a). */
  default Life fromAge(double age) {
    return Checks.notNegative("age", age) == 0 ? this : new AgedLife(this, age);
  }
}
