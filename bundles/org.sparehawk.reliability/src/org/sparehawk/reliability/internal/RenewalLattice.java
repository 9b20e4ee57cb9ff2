package org.sparehawk.reliability.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * Sums of lives up to one horizon: P(N &gt;= k) for every k at the horizon, or one sum at every
 * time.
 *
 * <p>Each life is moved to a lattice in a way that keeps its mean, working from F and not from the
 * density, which may be infinite at 0. Sums of lives are then powers of one damped Fourier
 * transform. The error falls with the square of the step, so two lattices are extrapolated, and the
 * step is halved until two extrapolations agree.
 */
public final class RenewalLattice {
  public static final int MOST_STEPS = 1 << 19;
  public static final String TOO_LONG =
      "the horizon is too long for this life; choose a shorter one";

  private static final double AGREEMENT = 2e-7;
  private static final double NEGLIGIBLE = 1e-11;
  private static final int PADDING = 4;

  /** Damping over one horizon: it leaves DAMPING^PADDING of wrap-around, and scales rounding. */
  private static final double DAMPING = 1e-3;

  private final Life life;
  private final double horizon;
  private final Map<Integer, double[][]> transforms = new HashMap<>();

  public RenewalLattice(Life life, double horizon) {
    this.life = life;
    this.horizon = horizon;
  }

  /** Element k is P(N &gt;= k); the values never rise, and those left off are negligible. */
  public double[] atLeast(Life first) {
    double any = first.failureProbability(horizon);
    if (any * life.failureProbability(horizon) < NEGLIGIBLE) {
      return new double[] {1, any};
    }
    int steps = fewestSteps();
    double[] coarse = {};
    double[] previous = {};
    for (int pass = 0; steps << Math.max(0, 2 - pass) <= MOST_STEPS; pass++, steps *= 2) {
      double[] fine = onLattice(first, any, steps);
      double[] estimate = new double[Math.max(fine.length, coarse.length)];
      double change = 0;
      for (int k = 0; k < estimate.length; k++) {
        estimate[k] = at(fine, k) + (at(fine, k) - at(coarse, k)) / 3;
        change = Math.max(change, Math.abs(estimate[k] - at(previous, k)));
      }
      if (pass >= 2 && change <= AGREEMENT) {
        return tidied(estimate);
      }
      coarse = fine;
      previous = estimate;
    }
    throw new NoAnswerException(TOO_LONG);
  }

  /** The coarsest lattice that shows the life's shape; it may be above {@link #MOST_STEPS}. */
  public int fewestSteps() {
    double spread = life.timeAtReliability(0.25) - life.timeAtReliability(0.75);
    // A life that scatters widely makes no waves in the count, so its mean is fine enough.
    double detail = spread > life.timeAtReliability(0.5) ? Math.max(spread, life.mean()) : spread;
    int steps = 16;
    while (steps < 4 * horizon / detail && steps <= MOST_STEPS) {
      steps *= 2;
    }
    return steps;
  }

  /**
   * The chance that the first life and some later ones have ended, at each point of one lattice.
   *
   * @param later turns the transform of one life into that of the later ones
   */
  public double[] cumulative(Life first, UnaryOperator<Complex> later, int steps) {
    double[][] next = transform(life, steps);
    double[][] data = first == life ? next : transform(first, steps);
    int size = PADDING * steps;
    for (int j = 0; j <= size / 2; j++) {
      Complex factor = later.apply(new Complex(next[0][j], next[1][j]));
      multiply(data[0], data[1], j, factor.getReal(), factor.getImaginary());
      data[0][(size - j) % size] = data[0][j];
      data[1][(size - j) % size] = -data[1][j];
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] cumulative = new double[steps + 1];
    double logDamping = Math.log(DAMPING) / steps;
    double sum = 0;
    for (int j = 0; j <= steps; j++) {
      double mass = data[0][j] * Math.exp(-j * logDamping);
      cumulative[j] = sum + mass / 2;
      sum += mass;
    }
    return cumulative;
  }

  private static double at(double[] values, int index) {
    return index < values.length ? values[index] : 0;
  }

  private static double[] tidied(double[] atLeast) {
    for (int k = 2; k < atLeast.length; k++) {
      double value = atLeast[k] < NEGLIGIBLE ? 0 : atLeast[k];
      atLeast[k] = value > atLeast[k - 1] - NEGLIGIBLE && value > 0.5 ? atLeast[k - 1] : value;
      atLeast[k] = Math.min(atLeast[k], atLeast[k - 1]);
    }
    return atLeast;
  }

  private double[] onLattice(Life first, double any, int steps) {
    double[][] next = transforms.computeIfAbsent(steps, unused -> transform(life, steps));
    double[][] start = first == life ? next : transform(first, steps);
    int size = PADDING * steps;
    int live = size / 2 + 1;
    double[] real = new double[live];
    double[] imaginary = new double[live];
    double radius = Math.pow(DAMPING, 1.0 / steps);
    for (int j = 0; j < live; j++) {
      // (1 + z) / (2 (1 - z)) sums the lattice up to the horizon, with half of the last point.
      double angle = -2 * Math.PI * j / size;
      double halfSine = Math.sin(angle / 2);
      double divisor = 2 * ((1 - radius) * (1 - radius) + 4 * radius * halfSine * halfSine);
      double scale = (j == 0 || j == size / 2 ? 1 : 2) / (divisor * size * DAMPING);
      real[j] = scale * (1 - radius * radius);
      imaginary[j] = scale * 2 * radius * Math.sin(angle);
      double shift = 2 * Math.PI * (j % PADDING) / PADDING;
      multiply(real, imaginary, j, Math.cos(shift), Math.sin(shift));
      multiply(real, imaginary, j, start[0][j], start[1][j]);
    }
    double[] atLeast = {1, any};
    int k = 2;
    for (; atLeast[k - 1] > NEGLIGIBLE / 2; k++) {
      double sum = 0;
      for (int j = 0; j < live; j++) {
        multiply(real, imaginary, j, next[0][j], next[1][j]);
        sum += real[j];
      }
      while (live > 1 && Math.abs(real[live - 1]) + Math.abs(imaginary[live - 1]) < 1e-19) {
        live--;
      }
      atLeast = k < atLeast.length ? atLeast : Arrays.copyOf(atLeast, 2 * k);
      atLeast[k] = sum;
    }
    return Arrays.copyOf(atLeast, k);
  }

  private static void multiply(double[] real, double[] imaginary, int j, double re, double im) {
    double product = real[j] * re - imaginary[j] * im;
    // Flushing to 0 keeps the slow subnormal numbers out of the loop.
    boolean spent = Math.abs(real[j]) + Math.abs(imaginary[j]) < 1e-100;
    imaginary[j] = spent ? 0 : real[j] * im + imaginary[j] * re;
    real[j] = spent ? 0 : product;
  }

  /** The mass at point j is the average of F over cell j less that over cell j - 1. */
  private double[][] transform(Life of, int steps) {
    double step = horizon / steps;
    double[][] data = new double[2][PADDING * steps];
    double logDamping = Math.log(DAMPING) / steps;
    double before = 0;
    for (int j = 0; j <= steps; j++) {
      GaussRule rule = j < 4 ? GaussRule.FINE : GaussRule.COARSE;
      double average =
          j == 0 ? firstCell(of, step) : rule.average(of::failureProbability, j * step, step);
      data[0][j] = (average - before) * Math.exp(j * logDamping);
      before = average;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    return data;
  }

  /** F may be steep at 0, so the first cell is cut into ever smaller pieces towards 0. */
  private static double firstCell(Life of, double step) {
    double average = 0;
    for (double end = 1; end * of.failureProbability(end * step) > 1e-14; end /= 8) {
      double width = end * 7 / 8;
      average +=
          width * GaussRule.FINE.average(of::failureProbability, end / 8 * step, width * step);
    }
    return average;
  }
}
