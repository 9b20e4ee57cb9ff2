package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.IncompleteGamma;

/** f(t) = t^(shape - 1) exp(-t / scale) / (Gamma(shape) scale^shape). */
public record GammaLife(double shape, double scale) implements Life {
  public GammaLife {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
  }

  @Override
  public double cumulativeHazard(double time) {
    return -IncompleteGamma.logUpper(shape, Checks.time(time) / scale);
  }

  @Override
  public double hazard(double time) {
    return IncompleteGamma.hazard(shape, Checks.time(time) / scale) / scale;
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double variance() {
    return shape * scale * scale;
  }

  /** t R(t) + mean * P(shape + 1, t / scale), with P the lower incomplete gamma ratio. */
  @Override
  public double survivalIntegral(double time) {
    return time * survival(time)
        - mean() * Math.expm1(IncompleteGamma.logUpper(shape + 1, time / scale));
  }
}
