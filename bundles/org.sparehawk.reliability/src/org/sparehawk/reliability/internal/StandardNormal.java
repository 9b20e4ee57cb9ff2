package org.sparehawk.reliability.internal;

/**
 * The standard normal distribution, with both tails right to about 15 digits. Everything comes from
 * Mills' ratio M(z) = Q(z) / phi(z). Commons Math's error function is many times slower, and its
 * tail underflows at z = 38.
 */
public final class StandardNormal {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  private static final int KNOTS_PER_UNIT = 8;
  private static final int LAST_KNOT = 8;
  private static final int TERMS = 14;
  private static final double[][] SERIES = series();

  private StandardNormal() {}

  /** ln phi(z). */
  public static double logDensity(double z) {
    return -z * z / 2 - LOG_ROOT_TWO_PI;
  }

  /** Phi(z). */
  public static double below(double z) {
    double tail = Math.exp(logDensity(z)) * mills(Math.abs(z));
    return z < 0 ? tail : 1 - tail;
  }

  /** -ln Q(z). */
  public static double cumulativeHazard(double z) {
    return z > 0 ? -logDensity(z) - Math.log(mills(z)) : -Math.log1p(-below(z));
  }

  /** phi(z) / Q(z). */
  public static double hazard(double z) {
    return z > 0 ? 1 / mills(z) : Math.exp(logDensity(z)) / below(-z);
  }

  /** The integral of the hazard over a stretch, which keeps its digits however short that is. */
  public static double hazardIntegral(double from, double width) {
    double used = cumulativeHazard(from);
    double difference = cumulativeHazard(from + width) - used;
    return difference >= 1e-2 * used
        ? difference
        : width * GaussRule.FINE.average(StandardNormal::hazard, from, width);
  }

  /** The z with Phi(z) = probability. */
  public static double quantile(double probability) {
    return atCumulativeHazard(-Math.log1p(-probability));
  }

  /** The z with -ln Q(z) = target, by Newton's method, which cannot fail on a convex function. */
  public static double atCumulativeHazard(double target) {
    if (target == 0 || target == Double.POSITIVE_INFINITY) {
      return target == 0 ? Double.NEGATIVE_INFINITY : target;
    }
    boolean upper = target >= Math.log(2);
    double tail = upper ? target : -Math.log(-Math.expm1(-target));
    double z = Math.sqrt(2 * tail);
    for (double step = 1; step > 1e-8; z -= step) {
      step = (cumulativeHazard(z) - tail) / hazard(z);
    }
    return upper ? z : -z;
  }

  /** For z of 0 or more: a Taylor series about the nearest knot, or Laplace's fraction. */
  private static double mills(double z) {
    if (z < LAST_KNOT) {
      int knot = (int) (z * KNOTS_PER_UNIT + 0.5);
      return sum(SERIES[knot], z - (double) knot / KNOTS_PER_UNIT);
    }
    double fraction = z;
    for (int n = 20; n > 0; n--) {
      fraction = z + n / fraction;
    }
    return 1 / fraction;
  }

  /** Solves M' = z M - 1 downwards from the last knot, the direction in which errors die away. */
  private static double[][] series() {
    double[][] series = new double[LAST_KNOT * KNOTS_PER_UNIT + 1][TERMS];
    double value = mills(LAST_KNOT);
    for (int knot = series.length - 1; knot >= 0; knot--) {
      double z = (double) knot / KNOTS_PER_UNIT;
      double[] terms = series[knot];
      terms[0] = value;
      terms[1] = z * value - 1;
      for (int n = 2; n < TERMS; n++) {
        terms[n] = (z * terms[n - 1] + terms[n - 2]) / n;
      }
      value = sum(terms, -1.0 / KNOTS_PER_UNIT);
    }
    return series;
  }

  private static double sum(double[] terms, double offset) {
    double sum = 0;
    for (int n = TERMS - 1; n >= 0; n--) {
      sum = sum * offset + terms[n];
    }
    return sum;
  }
}
