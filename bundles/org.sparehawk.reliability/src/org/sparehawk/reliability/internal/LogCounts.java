package org.sparehawk.reliability.internal;

import java.util.Arrays;

/**
 * Distributions of a count as logarithms of probabilities, combined with no subtraction. The last
 * element stands for that count and all larger ones.
 */
final class LogCounts {
  static final double LOG_ZERO = Double.NEGATIVE_INFINITY;

  private LogCounts() {}

  /** The count that is always 0. */
  static double[] nothing(int last) {
    double[] counts = new double[last + 1];
    Arrays.fill(counts, 1, counts.length, LOG_ZERO);
    return counts;
  }

  static double[] copies(double[] unit, int count) {
    if (count <= 1) {
      return count == 0 ? nothing(unit.length - 1) : unit;
    }
    double[] half = copies(unit, count / 2);
    return count % 2 == 0 ? combine(half, half) : combine(combine(half, half), unit);
  }

  static double[] combine(double[] one, double[] other) {
    int last = one.length - 1;
    double[] sum = new double[last + 1];
    Arrays.fill(sum, LOG_ZERO);
    for (int j = 0; j <= last; j++) {
      for (int i = 0; i <= last && other[j] > LOG_ZERO; i++) {
        int count = Math.min(i + j, last);
        sum[count] = logSum(sum[count], one[i] + other[j]);
      }
    }
    return sum;
  }

  static double logSum(double one, double other) {
    double larger = Math.max(one, other);
    double smaller = Math.min(one, other);
    return smaller == LOG_ZERO ? larger : larger + Math.log1p(Math.exp(smaller - larger));
  }
}
