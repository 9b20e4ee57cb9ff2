package org.sparehawk.reliability.internal.renewal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.RenewalLattice;

/**
 * A sum over lives as a function of time. A lattice is accurate only well away from its start, so
 * each doubling of time has its own, made when it is first needed. The doublings are tied to the
 * mean life: a value depends neither on the time unit nor on what else is asked.
 */
final class LatticeCurve {
  private static final double AGREEMENT = 1.5e-7;
  private static final double WORST_AGREEMENT = 1e-3;

  /** A threshold leaves corners in the curve, which finer lattices mend only slowly. */
  private static final int MOST_STEPS_AT_CORNERS = 1 << 15;

  private static final int STENCIL = 8;

  /** Extrapolated values at equal steps from 0 to the end, and their last change. */
  private record Stretch(double end, double[] values, double change) {
    double at(double time, boolean slope) {
      int steps = values.length - 1;
      double x = time / end * steps;
      int from = Math.clamp((int) x - STENCIL / 2 + 1, 0, steps + 1 - STENCIL);
      // Newton's forward differences, then Horner's rule for the polynomial and its derivative.
      double[] differences = Arrays.copyOfRange(values, from, from + STENCIL);
      for (int order = 1; order < STENCIL; order++) {
        for (int i = STENCIL - 1; i >= order; i--) {
          differences[i] = (differences[i] - differences[i - 1]) / order;
        }
      }
      double value = 0;
      double derivative = 0;
      for (int i = STENCIL - 1; i >= 0; i--) {
        derivative = derivative * (x - from - i) + value;
        value = value * (x - from - i) + differences[i];
      }
      return slope ? derivative * steps / end : value;
    }
  }

  private final Life first;
  private final Life life;
  private final UnaryOperator<Complex> later;
  private final double unit;
  private final Progress progress;
  private final Map<Integer, Stretch> stretches = new HashMap<>();

  /**
   * The curve of a first life followed by later ones.
   *
   * @param later turns the transform of one life into that of the later ones
   * @param progress is only asked whether to go on
   */
  LatticeCurve(Life first, Life life, UnaryOperator<Complex> later, Progress progress) {
    this.first = first;
    this.life = life;
    this.later = later;
    this.progress = progress;
    // Off the whole numbers, so that the usual multiples of the mean lie inside a stretch.
    unit = 1.3 * life.mean();
  }

  double value(double time) {
    return Math.max(0, stretch(time).at(time, false));
  }

  double slope(double time) {
    return Math.max(0, stretch(time).at(time, true));
  }

  /** An estimate of the largest error in the values given so far. */
  double error() {
    return stretches.values().stream().mapToDouble(Stretch::change).max().orElse(0) / 2;
  }

  private Stretch stretch(double time) {
    return stretches.computeIfAbsent(
        Math.getExponent(time / unit) + 1, doublings -> refined(Math.scalb(unit, doublings)));
  }

  private Stretch refined(double end) {
    RenewalLattice lattice = new RenewalLattice(life, end);
    int steps = lattice.fewestSteps();
    if (4 * steps > RenewalLattice.MOST_STEPS) {
      throw new NoAnswerException(RenewalLattice.TOO_LONG);
    }
    int most =
        life.threshold() > 0
            ? Math.clamp(32L * steps, MOST_STEPS_AT_CORNERS, RenewalLattice.MOST_STEPS)
            : RenewalLattice.MOST_STEPS;
    double[] coarse = lattice.cumulative(first, later, steps);
    Stretch best = new Stretch(end, coarse, Double.POSITIVE_INFINITY);
    for (int pass = 0; (pass < 2 || best.change() > AGREEMENT) && steps < most; pass++) {
      progress.report(0);
      double[] fine = lattice.cumulative(first, later, 2 * steps);
      double[] values = new double[steps + 1];
      double change = 0;
      for (int j = 0; j <= steps; j++) {
        values[j] = fine[2 * j] + (fine[2 * j] - coarse[j]) / 3;
        if (2 * j >= steps) {
          change = Math.max(change, Math.abs(values[j] - best.at(end * j / steps, false)));
        }
      }
      best = new Stretch(end, values, change);
      coarse = fine;
      steps *= 2;
    }
    if (!(best.change() <= WORST_AGREEMENT)) {
      throw new NoAnswerException(RenewalLattice.TOO_LONG);
    }
    return best;
  }
}
