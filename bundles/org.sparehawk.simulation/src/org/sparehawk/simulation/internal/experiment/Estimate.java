package org.sparehawk.simulation.internal.experiment;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A mean over independent replications, with Student's confidence interval.
 *
 * @param deviation the standard deviation of one replication, with divisor n - 1
 */
public record Estimate(int count, double mean, double deviation) {
  public static final double CONFIDENCE = 0.95;

  /** The same few quantiles are asked for by every output of every scenario. */
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  public static Estimate of(double... values) {
    double mean = StatUtils.mean(values);
    return new Estimate(values.length, mean, Math.sqrt(StatUtils.variance(values, mean)));
  }

  /** The mean of the differences between replications that shared their random numbers. */
  public static Estimate ofDifferences(double[] values, double[] from) {
    return of(MathArrays.ebeSubtract(values, from));
  }

  /** t(n - 1, 0.975) s / sqrt(n); empty for fewer than two replications. */
  public OptionalDouble halfWidth() {
    return count < 2 ? OptionalDouble.empty() : OptionalDouble.of(halfWidthOf(count));
  }

  private double halfWidthOf(int replications) {
    double t = QUANTILES.computeIfAbsent(replications, n -> quantile(n, 1 - CONFIDENCE));
    return t * deviation / Math.sqrt(replications);
  }

  private static double quantile(int replications, double risk) {
    return new TDistribution(null, replications - 1, 1e-12)
        .inverseCumulativeProbability(1 - risk / 2);
  }

  /**
   * Whether the interval excludes 0.
   *
   * @param tests the number of such tests among which the 5% risk is shared (Bonferroni)
   */
  public boolean differsFromZero(int tests) {
    if (count < 2) {
      return false;
    }
    double t = quantile(count, (1 - CONFIDENCE) / tests);
    // Rounding in sums of hours is not a difference.
    return Math.abs(mean) > t * deviation / Math.sqrt(count) + 1e-12 * Math.max(1, Math.abs(mean));
  }

  /** The least m of 2 or more with t(m - 1, 0.975) s / sqrt(m) at most the target. */
  public long replicationsFor(double halfWidth) {
    // The normal quantile is below every t, so this is never too many.
    double least = Math.max(2, Math.floor(Math.pow(1.959963 * deviation / halfWidth, 2)));
    if (least > 1e7) {
      return (long) least;
    }
    int needed = (int) least;
    while (halfWidthOf(needed) > halfWidth) {
      needed++;
    }
    return needed;
  }
}
