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
}
