package org.sparehawk.reliability;

import java.util.Arrays;
import org.sparehawk.reliability.internal.Checks;

/** The distribution of a count. Tails below 1e-22 of the largest probability are dropped. */
public final class CountDistribution {
  /** The count that is always 0. */
  public static final CountDistribution ZERO = new CountDistribution(0, new double[] {1});

  private static final double NEGLIGIBLE = 1e-22;
  private static final double LARGEST_MEAN = 1e6;
  private static final double LARGEST_RATIO = 1e4;

  private final int first;
  private final double[] probabilities;

  private CountDistribution(int first, double[] weights) {
    double largest = 0;
    double total = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Checks.notNegative("probability", weight));
      total += weight;
    }
    Checks.positive("the sum of the probabilities", total);
    int from = 0;
    int to = weights.length;
    while (weights[from] < NEGLIGIBLE * largest) {
      from++;
    }
    while (weights[to - 1] < NEGLIGIBLE * largest) {
      to--;
    }
    this.first = first + from;
    this.probabilities = Arrays.copyOfRange(weights, from, to);
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] /= total;
    }
  }

  /** From the probabilities of 0, 1, 2 and so on, which are scaled to sum to 1. */
  public static CountDistribution of(double... probabilities) {
    return new CountDistribution(0, probabilities);
  }

  /**
   * Built outwards from the mode by p(x + 1) = p(x) mean / (x + 1), so nothing underflows.
   *
   * @throws NoAnswerException if the mean is above a million
   */
  public static CountDistribution poisson(double mean) {
    requireTractable(mean);
    int mode = (int) Checks.notNegative("mean", mean);
    int reach = (int) (11 * Math.sqrt(mean)) + 25;
    int first = Math.max(0, mode - reach);
    double[] weights = new double[mode + reach - first + 1];
    weights[mode - first] = 1;
    for (int x = mode + 1; x <= mode + reach; x++) {
      weights[x - first] = weights[x - first - 1] * mean / x;
    }
    for (int x = mode - 1; x >= first; x--) {
      weights[x - first] = weights[x - first + 1] * (x + 1) / mean;
    }
    return new CountDistribution(first, weights);
  }

  /**
   * The negative binomial with this mean and variance; the Poisson where the variance is not above
   * the mean. With r = variance / mean, p(x + 1) = p(x) (mean + x (r - 1)) / (r (x + 1)).
   *
   * @throws NoAnswerException if the mean is above a million, or r is above 10,000
   */
  public static CountDistribution negativeBinomial(double mean, double variance) {
    if (Checks.notNegative("variance", variance) <= mean || mean <= 0) {
      return poisson(mean);
    }
    requireTractable(Checks.positive("mean", mean));
    double ratio = variance / mean;
    if (ratio > LARGEST_RATIO) {
      throw new NoAnswerException("the variance is above the limit of 10,000 times the mean");
    }
    int mode = (int) Math.max(0, mean - ratio + 1);
    int reach = (int) (11 * Math.sqrt(variance)) + 25;
    int first = Math.max(0, mode - reach);
    // The upper tail ends geometric, and falls by a factor e every r counts.
    int last = mode + reach + (int) (52 * (ratio - 1));
    double[] weights = new double[last - first + 1];
    weights[mode - first] = 1;
    for (int x = mode; x < last; x++) {
      weights[x + 1 - first] = weights[x - first] * (mean + x * (ratio - 1)) / (ratio * (x + 1));
    }
    for (int x = mode - 1; x >= first; x--) {
      weights[x - first] = weights[x + 1 - first] * ratio * (x + 1) / (mean + x * (ratio - 1));
    }
    return new CountDistribution(first, weights);
  }

  private static void requireTractable(double mean) {
    if (mean > LARGEST_MEAN) {
      throw new NoAnswerException("the expected count is above the limit of 1,000,000");
    }
  }

  /** The smallest count whose probability is kept. */
  public int smallest() {
    return first;
  }

  /** The largest count whose probability is kept. */
  public int largest() {
    return first + probabilities.length - 1;
  }

  public double probability(int count) {
    return count < first || count > largest() ? 0 : probabilities[count - first];
  }

  /** P(X &lt;= count). */
  public double atMost(int count) {
    if (count >= largest()) {
      return 1;
    }
    double sum = 0;
    for (int x = first; x <= count; x++) {
      sum += probabilities[x - first];
    }
    return Math.min(1, sum);
  }

  /** P(X &gt; count), summed from the tail so that small values stay accurate. */
  public double above(int count) {
    double sum = 0;
    for (int x = largest(); x > count && x >= first; x--) {
      sum += probabilities[x - first];
    }
    return Math.min(1, sum);
  }

  public double mean() {
    return expectedExcess(0);
  }

  /** E[max(X - count, 0)]. */
  public double expectedExcess(int count) {
    double sum = 0;
    for (int x = largest(); x > count && x >= first; x--) {
      sum += (double) (x - count) * probabilities[x - first];
    }
    return sum;
  }

  /** The smallest count s with P(X &lt;= s) at least the given probability. */
  public int quantile(double probability) {
    Checks.probability("probability", probability);
    double sum = 0;
    for (int x = first; x < largest(); x++) {
      sum += probabilities[x - first];
      if (sum >= probability) {
        return x;
      }
    }
    return largest();
  }

  /**
   * The sum of this count and an independent other.
   *
   * @throws NoAnswerException if the mean would be above a million
   */
  public CountDistribution plus(CountDistribution other) {
    requireTractable(mean() + other.mean());
    double[] sum = new double[probabilities.length + other.probabilities.length - 1];
    for (int i = 0; i < probabilities.length; i++) {
      for (int j = 0; j < other.probabilities.length; j++) {
        sum[i + j] += probabilities[i] * other.probabilities[j];
      }
    }
    return new CountDistribution(first + other.first, sum);
  }

  /**
   * The sum of independent copies of this count.
   *
   * @throws NoAnswerException if the mean would be above a million
   */
  public CountDistribution times(long copies) {
    requireTractable(Checks.notNegative("copies", copies) * mean());
    if (copies <= 1) {
      return copies == 0 ? ZERO : this;
    }
    CountDistribution half = times(copies / 2);
    return copies % 2 == 0 ? half.plus(half) : half.plus(half).plus(this);
  }
}
