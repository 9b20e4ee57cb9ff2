package org.sparehawk.reliability.internal.renewal;

import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.TabulatedLife;
import org.sparehawk.reliability.internal.replacement.Minima;

/** The life left to the unit that is found in a position long in service. Its density is R / T0. */
public final class EquilibriumLife implements Life {
  /** Beyond this, 1 - F has too few digits, and R(t) (mean life left at t) / T0 takes over. */
  private static final double TAIL = 0.999;

  private static final double LATEST_HAZARD = 600;

  /** The tail, with the shift that joins its cumulative hazard to the rest without a step. */
  private record Tail(Life life, double shift) {}

  private final Life life;
  private final double meanLife;
  private volatile @Nullable Tail tail;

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
    return failed < TAIL
        ? -Math.log1p(-failed)
        : tail().life().cumulativeHazard(time) + tail().shift();
  }

  @Override
  public double hazard(double time) {
    double failed = failureProbability(time);
    return failed < TAIL
        ? life.survival(time) / meanLife / (1 - failed)
        : tail().life().hazard(time);
  }

  /** Made when first needed: each of its points is an integral, and a mission needs none. */
  private Tail tail() {
    Tail known = tail;
    if (known == null) {
      double end = life.timeAtCumulativeHazard(LATEST_HAZARD);
      double start = Minima.lastWhere(time -> failureProbability(time) < TAIL, meanLife / 2, end);
      Life table =
          TabulatedLife.of(
              time -> life.cumulativeHazard(time) - Math.log(life.fromAge(time).mean() / meanLife),
              start,
              end);
      known = new Tail(table, -Math.log1p(-TAIL) - table.cumulativeHazard(start));
      tail = known;
    }
    return known;
  }

  /** E[X^2] / (2 T0). */
  @Override
  public double mean() {
    return (life.variance() / meanLife + meanLife) / 2;
  }
}
