package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.StandardNormal;

/** The natural logarithm of the life is normal, with mean mu and standard deviation sigma. */
public record Lognormal(double mu, double sigma) implements Life {
  public Lognormal {
    Checks.finite("mu", mu);
    Checks.positive("sigma", sigma);
  }

  @Override
  public double cumulativeHazard(double time) {
    return StandardNormal.cumulativeHazard(standardised(time));
  }

  @Override
  public double hazard(double time) {
    return time == 0 ? 0 : StandardNormal.hazard(standardised(time)) / (sigma * time);
  }

  @Override
  public double variance() {
    return mean() * mean() * Math.expm1(sigma * sigma);
  }

  /** t R(t) + mean * Phi(z - sigma). */
  @Override
  public double survivalIntegral(double time) {
    return time * survival(time) + mean() * StandardNormal.below(standardised(time) - sigma);
  }

  @Override
  public double timeAtCumulativeHazard(double cumulativeHazard) {
    return Math.exp(mu + sigma * StandardNormal.atCumulativeHazard(cumulativeHazard));
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  private double standardised(double time) {
    return (Math.log(Checks.time(time)) - mu) / sigma;
  }
}
