package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.IncompleteGamma;

/** The natural logarithm of the life is normal, with mean mu and standard deviation sigma. */
public record Lognormal(double mu, double sigma) implements Life {
  public Lognormal {
    Checks.finite("mu", mu);
    Checks.positive("sigma", sigma);
  }

  /** Uses 1 - Phi(|z|) = Q(1/2, z^2 / 2) / 2, with Q the upper incomplete gamma ratio. */
  @Override
  public double cumulativeHazard(double time) {
    double z = standardised(time);
    double logTail = IncompleteGamma.logUpper(0.5, z * z / 2) - Math.log(2);
    return z > 0 ? -logTail : -Math.log1p(-Math.exp(logTail));
  }

  @Override
  public double hazard(double time) {
    double z = standardised(time);
    if (time == 0) {
      return 0;
    }
    double standardHazard =
        z > 1
            ? z * IncompleteGamma.hazard(0.5, z * z / 2)
            : Math.exp(cumulativeHazard(time) - z * z / 2) / Math.sqrt(2 * Math.PI);
    return standardHazard / (sigma * time);
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  private double standardised(double time) {
    return (Math.log(Checks.time(time)) - mu) / sigma;
  }
}
