package org.sparehawk.reliability.internal.renewal;

import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;

/** The life left to the unit that is found in a position long in service. Its density is R / T0. */
public final class EquilibriumLife implements Life {
  /** Beyond this cumulative hazard R is out of range, and the life left is 1 / hazard. */
  private static final double FAR_OUT = 600;

  private final Life life;
  private final double meanLife;

  private EquilibriumLife(Life life) {
    this.life = life;
    this.meanLife = life.mean();
  }

  public static Life of(Life life) {
    return life instanceof Weibull weibull && weibull.shape() == 1
        ? life
        : new EquilibriumLife(life);
  }

  @Override
  public double failureProbability(double time) {
    return Math.min(1, life.survivalIntegral(time) / meanLife);
  }

  @Override
  public double cumulativeHazard(double time) {
    double failed = failureProbability(time);
    if (failed < 0.999) {
      return -Math.log1p(-failed);
    }
    double used = life.cumulativeHazard(time);
    return Double.isInfinite(used) ? used : used - Math.log(lifeLeft(time) / meanLife);
  }

  @Override
  public double hazard(double time) {
    double failed = failureProbability(time);
    return failed < 0.999 ? life.survival(time) / meanLife / (1 - failed) : 1 / lifeLeft(time);
  }

  private double lifeLeft(double age) {
    return life.cumulativeHazard(age) > FAR_OUT ? 1 / life.hazard(age) : life.fromAge(age).mean();
  }

  /** E[X^2] / (2 T0). */
  @Override
  public double mean() {
    return (life.variance() / meanLife + meanLife) / 2;
  }
}
