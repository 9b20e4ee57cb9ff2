package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.LifeQuadrature;
import org.sparehawk.reliability.internal.StandardNormal;

/**
 * A normal life, cut off at 0: R(t) = Q((t - mu) / sigma) / Q(-mu / sigma), with Q the upper tail
 * of the standard normal. The cut matters only where mu is less than about four sigma.
 */
public record NormalLife(double mu, double sigma) implements Life {
  /** Beyond this many sigma the closed form of the variance has lost too many digits. */
  private static final double FAR_TAIL = 10;

  public NormalLife {
    Checks.finite("mu", mu);
    Checks.positive("sigma", sigma);
  }

  @Override
  public double cumulativeHazard(double time) {
    return StandardNormal.hazardIntegral(-mu / sigma, Checks.time(time) / sigma);
  }

  @Override
  public double hazard(double time) {
    return StandardNormal.hazard((Checks.time(time) - mu) / sigma) / sigma;
  }

  @Override
  public double mean() {
    return mu + sigma * sigma * hazard(0);
  }

  @Override
  public double variance() {
    return -mu / sigma > FAR_TAIL
        ? Life.super.variance()
        : sigma * sigma * (1 - hazard(0) * mean());
  }

  @Override
  public double survivalIntegral(double time) {
    return LifeQuadrature.fromMeanResidualLives(this, time);
  }

  @Override
  public double timeAtCumulativeHazard(double cumulativeHazard) {
    double used = StandardNormal.cumulativeHazard(-mu / sigma);
    double time = mu + sigma * StandardNormal.atCumulativeHazard(used + cumulativeHazard);
    return cumulativeHazard > 1e-2 * used
        ? time
        : Life.super.timeAtCumulativeHazard(cumulativeHazard);
  }

  @Override
  public Life fromAge(double age) {
    return new NormalLife(mu - Checks.notNegative("age", age), sigma);
  }
}
