package org.sparehawk.reliability.internal.renewal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Renewal;
import org.sparehawk.reliability.internal.Checks;

/**
 * The replacements at one position over time, when each failed unit is replaced at once by a new
 * one. The first unit may have a life of its own. An instance keeps its work, and is for one
 * thread. Any method may throw {@link NoAnswerException} for a time that holds too many lives.
 */
public final class RenewalProcess {
  /** The time to a replacement. The chance that it has come is given by {@link #quantile}. */
  public final class Arrival {
    private final int number;
    private final LatticeCurve curve;

    private Arrival(int number) {
      this.number = number;
      curve = new LatticeCurve(first, life, one -> power(one, number - 1), progress);
    }

    public double mean() {
      return first.mean() + (number - 1) * meanLife;
    }

    public double standardDeviation() {
      return Math.sqrt(first.variance() + (number - 1) * life.variance());
    }

    /** The chance that this replacement has been made by the time. */
    public double probabilityBy(double time) {
      double any = first.failureProbability(time);
      return number == 1 || any * life.failureProbability(time) < NEGLIGIBLE
          ? (number == 1 ? any : 0)
          : Math.min(any, curve.value(time));
    }

    /** The time by which it has been made with a chance that is not near 0 or 1. */
    public double quantile(double probability) {
      double earliest = first.quantile(probability);
      if (number == 1) {
        return earliest;
      }
      // Cantelli's inequality bounds any quantile by the mean and the standard deviation.
      double odds = Math.sqrt(probability / (1 - probability));
      double from = Math.max(earliest / 2, mean() - standardDeviation() / odds);
      double to = Math.min(mean() + standardDeviation() * odds, mean() / (1 - probability));
      return from
          * Math.exp(
              new BrentSolver(1e-10)
                  .solve(
                      1000,
                      x -> probabilityBy(from * Math.exp(x)) - probability,
                      0,
                      Math.log(to / from)));
    }
  }

  private static final double NEGLIGIBLE = 1e-9;
  private static final double SETTLED = 1e-7;

  private final Life first;
  private final Life life;
  private final double meanLife;
  private final boolean linear;
  private final Progress progress;

  /** Replacements after the first: the first itself is known exactly, however steep it is. */
  private final LatticeCurve later;

  private RenewalProcess(Life first, Life life, boolean stationary, Progress progress) {
    this.first = first;
    this.life = life;
    this.progress = progress;
    meanLife = life.mean();
    linear = stationary || first.equals(life) && EquilibriumLife.of(life) == life;
    later = new LatticeCurve(first, life, one -> one.divide(Complex.ONE.subtract(one)), progress);
  }

  /**
   * A process that starts with a new unit. With an exponential life it is the Poisson process.
   *
   * @param progress is only asked whether to go on
   */
  public static RenewalProcess ordinary(Life life, Progress progress) {
    return new RenewalProcess(life, life, false, progress);
  }

  public static RenewalProcess delayed(Life first, Life life, Progress progress) {
    return new RenewalProcess(first, life, false, progress);
  }

  /** A process that started long ago. */
  public static RenewalProcess stationary(Life life, Progress progress) {
    return new RenewalProcess(EquilibriumLife.of(life), life, true, progress);
  }

  /** The renewal function H(t) = E[N(t)]. */
  public double expected(double time) {
    if (linear) {
      return Checks.time(time) / meanLife;
    }
    if (isSettledBy(time)) {
      return asymptote(time);
    }
    return fromLattice(time);
  }

  private double fromLattice(double time) {
    return first.failureProbability(time) + (secondIsRare(time) ? 0 : later.value(time));
  }

  /** The renewal density H'(t); infinite where the first life's density is. */
  public double density(double time) {
    if (linear || isSettledBy(time)) {
      return 1 / meanLife;
    }
    return first.density(time) + (secondIsRare(time) ? 0 : later.slope(time));
  }

  /** The line that H approaches: (t - mean first life) / T0 + (cv^2 + 1) / 2. */
  public double asymptote(double time) {
    return (time - first.mean()) / meanLife + (life.variance() / meanLife / meanLife + 1) / 2;
  }

  /** An estimate of the largest error in the values of H given so far. */
  public double error() {
    return later.error();
  }

  /** The distribution of N(t). */
  public CountDistribution count(double time) {
    return new Renewal(life, time).count(first);
  }

  /** The time to the replacement of this number, from 1. */
  public Arrival arrival(int number) {
    Checks.positive("number", number);
    return new Arrival(number);
  }

  /** Two lives can end by t only if one ends by t / 2, and at most 1 / R(t) more then follow. */
  private boolean secondIsRare(double time) {
    double any = first.failureProbability(time);
    double both =
        any * life.failureProbability(time / 2)
            + first.failureProbability(time / 2) * life.failureProbability(time);
    return both <= NEGLIGIBLE * any * life.survival(time) && life.survival(time) > 0;
  }

  /** Whether H has kept to its asymptote for a whole mean life, well before the time. */
  private boolean isSettledBy(double time) {
    for (double end = 32 * meanLife; 2 * end < time; end *= 4) {
      boolean settled = first.survival(end / 2) < NEGLIGIBLE;
      for (int i = 0; i < 8 && settled; i++) {
        double at = end - i * meanLife / 8;
        settled = Math.abs(fromLattice(at) - asymptote(at)) < SETTLED;
      }
      if (settled) {
        return true;
      }
    }
    return false;
  }

  private static Complex power(Complex base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? Complex.ONE : base;
    }
    Complex half = power(base, exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(base);
  }
}
