package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;

/**
 * The repair rate mu that a repairable item needs for an availability A, given its failure rate
 * lambda on the same clock. With K = A / (1 - A), each method gives mu = factor * K * lambda.
 *
 * <p>In the two mixed methods (Kontrec, 2015) the life is Rayleigh, and its mean square is itself
 * exponential with mean x0. The required rate is then random, with P(rate &lt;= mu) = exp(-4 K^2 /
 * (pi x0 mu^2)) and mean 2 K / sqrt(x0).
 */
public enum RepairRate {
  /** From A = mu / (lambda + mu). */
  STEADY_STATE(1),
  /** The mixed model's mean with the consistent x0 = 4 / (pi lambda^2). */
  MIXED_MEAN(Math.sqrt(Math.PI)),
  /** The mixed model's mean with x0 = pi / (4 lambda^2), inverted as the source prints it. */
  TABLE_5_1(4 / Math.sqrt(Math.PI));

  private final double factor;

  RepairRate(double factor) {
    this.factor = factor;
  }

  public double required(double failureRate, double availability) {
    Checks.positive("failure rate", failureRate);
    Checks.probability("availability", availability);
    return factor * failureRate * availability / (1 - availability);
  }

  /** The mixed model's density at a rate, when the mean required rate is as given. */
  public static double mixedDensity(double meanRate, double rate) {
    double exponent = meanRate * meanRate / (Math.PI * rate * rate);
    return Checks.notNegative("rate", rate) == 0 ? 0 : 2 * exponent / rate * Math.exp(-exponent);
  }

  /** The rate that suffices with the given probability in the mixed model. */
  public static double mixedQuantile(double meanRate, double probability) {
    return meanRate / Math.sqrt(-Math.PI * Math.log(Checks.probability("level", probability)));
  }
}
