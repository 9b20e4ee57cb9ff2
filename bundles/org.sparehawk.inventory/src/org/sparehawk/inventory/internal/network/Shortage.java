package org.sparehawk.inventory.internal.network;

import org.sparehawk.reliability.CountDistribution;

/**
 * The shortage at one stock, for a pipeline X of a given mean and variance. The searches ask this
 * hundreds of millions of times, so one instance is used again and again, by one thread.
 */
final class Shortage {
  /** Above this mean, and below this risk, subtracting from the whole would lose digits. */
  private static final double LARGE_MEAN = 60;

  private static final double SMALL_RISK = 1e-9;

  int stock;

  /** P(X &gt; stock), after {@link #step}. */
  private double risk;

  /** E[max(X - stock, 0)]. */
  double backorders;

  double backorderVariance;

  /**
   * The effort so far, in short pipelines. Searches are limited by it, since it is the same on any
   * machine.
   */
  long work;

  /** P(X &gt; units). */
  double risk(double mean, double variance, int units) {
    step(mean, variance, units, units, 1);
    return risk;
  }

  /** Takes the smallest stock within the limits whose risk is acceptable, or else the largest. */
  void find(double mean, double variance, int least, int most, double acceptableRisk) {
    // Most places hold nothing, and then owe their whole pipeline. P(X > 0) is at most its mean.
    if (least == 0 && (most == 0 || mean <= acceptableRisk)) {
      work++;
      stock = 0;
      backorders = mean;
      backorderVariance = Math.max(mean, variance);
    } else {
      step(mean, variance, least, most, acceptableRisk);
    }
  }

  /** By EBO(s + 1) = EBO(s) - P(X &gt; s) and E[B²](s + 1) = E[B²](s) - EBO(s) - EBO(s + 1). */
  private void step(double mean, double variance, int least, int most, double acceptableRisk) {
    if (mean <= 0 || mean > LARGE_MEAN) {
      findFromTail(mean, variance, least, most, acceptableRisk);
      return;
    }
    double excess = Math.max(0, variance / mean - 1);
    double chance = Math.exp(-mean * logRatio(excess));
    double shrink = 1 / (1 + excess);
    double above = 1 - chance;
    double expected = mean;
    double square = mean * (1 + excess + mean);
    int units = 0;
    while (units < most && (units < least || above > acceptableRisk)) {
      double next = expected - above;
      square -= expected + next;
      expected = next;
      chance *= (mean + units * excess) * shrink / (units + 1);
      above -= chance;
      units++;
      if (above < SMALL_RISK) {
        findFromTail(mean, variance, least, most, acceptableRisk);
        return;
      }
    }
    work += 1 + units / 16;
    keep(units, above, expected, square);
  }

  /** ln(1 + x) / x. The series is exact to rounding for small x, and much quicker. */
  private static double logRatio(double x) {
    if (x > 0.02) {
      return Math.log(1 + x) / x;
    }
    double square = x * x;
    return 1
        - x / 2
        + square * (1 / 3.0 - x / 4 + square * (0.2 - x * (1 / 6.0) + square * (1 / 7.0 - x / 8)));
  }

  private void findFromTail(
      double mean, double variance, int least, int most, double acceptableRisk) {
    CountDistribution count = CountDistribution.negativeBinomial(mean, variance);
    work += 4 + (count.largest() - count.smallest()) / 8;
    int units = Math.max(least, count.largest());
    double above = 0;
    double expected = 0;
    double square = 0;
    while (units > least
        && (units > most || Math.min(1, above + count.probability(units)) <= acceptableRisk)) {
      if (units <= count.smallest()) {
        int covered = acceptableRisk >= 1 ? least : most;
        keep(covered, 1, mean - covered, 0);
        backorderVariance = Math.max(mean, variance);
        return;
      }
      above += count.probability(units--);
      square += 2 * expected + above;
      expected += above;
    }
    keep(units, Math.min(1, above), expected, square);
  }

  private void keep(int units, double above, double expected, double square) {
    stock = units;
    risk = above;
    backorders = expected;
    backorderVariance = Math.max(0, square - expected * expected);
  }
}
