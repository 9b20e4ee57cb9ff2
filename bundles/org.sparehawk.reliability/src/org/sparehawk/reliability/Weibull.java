package org.sparehawk.reliability;

import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.internal.AgedWeibull;
import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.IncompleteGamma;

/** R(t) = exp(-(t / scale)^shape). The exponential and Rayleigh lives are shapes 1 and 2. */
public record Weibull(double shape, double scale) implements Life {
  public Weibull {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
  }

  /** The life with the constant hazard 1 / mean. */
  public static Weibull exponential(double mean) {
    return new Weibull(1, Checks.positive("mean", mean));
  }

  /** R(t) = exp(-pi t^2 / (4 mean^2)). */
  public static Weibull rayleigh(double mean) {
    return new Weibull(2, 2 * Checks.positive("mean", mean) / Math.sqrt(Math.PI));
  }

  @Override
  public double cumulativeHazard(double time) {
    return Math.pow(Checks.time(time) / scale, shape);
  }

  @Override
  public double hazard(double time) {
    return shape / scale * Math.pow(Checks.time(time) / scale, shape - 1);
  }

  /** scale * Gamma(1 + 1 / shape). */
  @Override
  public double mean() {
    return scale * Math.exp(Gamma.logGamma(1 + 1 / shape));
  }

  /** scale^2 Gamma(1 + 2 / shape) - mean^2. */
  @Override
  public double variance() {
    double mean = mean();
    return mean * mean * Math.expm1(logFactorial(2 / shape) - 2 * logFactorial(1 / shape));
  }

  private static double logFactorial(double x) {
    return x < 1 ? Gamma.logGamma1p(x) : Gamma.logGamma(1 + x);
  }

  /** mean * P(1 / shape, H(t)), with P the lower incomplete gamma ratio. */
  @Override
  public double survivalIntegral(double time) {
    double used = cumulativeHazard(time);
    return used < 1e-16 ? time : mean() * -Math.expm1(IncompleteGamma.logUpper(1 / shape, used));
  }

  @Override
  public double timeAtCumulativeHazard(double cumulativeHazard) {
    return scale * Math.pow(cumulativeHazard, 1 / shape);
  }

  @Override
  public Life fromAge(double age) {
    return Checks.notNegative("age", age) == 0 || shape == 1 ? this : new AgedWeibull(this, age);
  }
}
