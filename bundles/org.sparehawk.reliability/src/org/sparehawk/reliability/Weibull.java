package org.sparehawk.reliability;

import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.internal.AgedWeibull;
import org.sparehawk.reliability.internal.Checks;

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

  @Override
  public double timeAtReliability(double reliability) {
    return scale * Math.pow(Checks.cumulativeHazardAt(reliability), 1 / shape);
  }

  @Override
  public Life fromAge(double age) {
    return Checks.notNegative("age", age) == 0 || shape == 1 ? this : new AgedWeibull(this, age);
  }
}
