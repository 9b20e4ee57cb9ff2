package org.sparehawk.reliability.internal.fit;

import org.sparehawk.reliability.NoAnswerException;

/**
 * The Weibull fit to known failure times, survivors and entry ages. With y = ln(t / longest) and
 * S(k) the sum of exp(k y) at exit less that at entry, the best scale is known for any shape k,
 * which leaves 1 / k + mean y of failures - S'(k) / S(k) = 0. The left side only falls, so Newton's
 * method within a bracket cannot diverge, and no power can overflow in any unit of time.
 */
final class WeibullEquation {
  private static final int MOST_STEPS = 200;

  private final Sample sample;
  private final double[] logs;
  private final double[] weights;
  private final int terms;
  private final double meanFailureLog;

  /** S, and the mean and variance of y with its terms as weights. */
  private record Sums(double total, double mean, double variance) {}

  WeibullEquation(Sample sample) {
    this.sample = sample;
    logs = new double[sample.rows() * (sample.isTruncated() ? 2 : 1)];
    weights = new double[logs.length];
    int next = 0;
    double failureLogs = 0;
    for (int row = 0; row < sample.rows(); row++) {
      double log = Math.log(sample.lower(row) / sample.longest());
      failureLogs += sample.isRunning(row) ? 0 : sample.count(row) * log;
      logs[next] = log;
      weights[next++] = sample.count(row);
      if (sample.entry(row) > 0) {
        logs[next] = Math.log(sample.entry(row) / sample.longest());
        weights[next++] = -sample.count(row);
      }
    }
    terms = next;
    meanFailureLog = failureLogs / sample.failures();
  }

  /** Estimates shape and scale. */
  Fit solve() {
    requireRoot();
    // At this shape 1 / k + mean y is 0; without entry ages the root is at or above it.
    double shape = -1 / meanFailureLog;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    boolean settled = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      Sums sums = sums(shape);
      double information = 1 / (shape * shape) + sums.variance();
      double change = (1 / shape + meanFailureLog - sums.mean()) / information;
      if (settled || Math.abs(change) <= 1e-13 * shape) {
        return estimate(shape, sums, 1 / (sample.failures() * information));
      }
      low = change > 0 ? shape : low;
      high = change > 0 ? high : shape;
      settled = Math.abs(change) <= 1e-7 * shape;
      // The step is taken in 1 / k, in which the equation is nearly straight.
      double next = shape / Math.max(0.25, 1 - change / shape);
      shape = next > low && next < high ? next : (low + high) / 2;
    }
    throw new NoAnswerException(Estimability.RUNS_AWAY);
  }

  /** Estimates the scale alone. */
  Fit withShape(Family family, double shape) {
    Sums sums = sums(shape);
    double[][] variance = {{1 / (sample.failures() * shape * shape)}};
    return new Fit(
        parameters(family, shape, sums), 1, logLikelihood(shape, sums), variance, sample);
  }

  /** The scale at which the units' ages would lead one to expect so many failures. */
  double scaleForFailures(double shape, double failures) {
    return sample.longest() * Math.pow(sums(shape).total() / failures, 1 / shape);
  }

  /** If no unit was watched from new, the left side is finite at k = 0 and may be negative. */
  private void requireRoot() {
    if (terms < 2 * sample.rows()) {
      return;
    }
    double first = 0;
    double second = 0;
    for (int i = 0; i < terms; i++) {
      first += weights[i] * logs[i];
      second += weights[i] * logs[i] * logs[i];
    }
    if (!(meanFailureLog - second / (2 * first) > 1e-12)) {
      throw new NoAnswerException(
          "no unit was watched from new, and the failure rate falls faster than any Weibull life allows");
    }
  }

  private Sums sums(double shape) {
    double total = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < terms; i++) {
      double log = logs[i];
      double term = weights[i] * Math.exp(shape * log);
      total += term;
      first += term * log;
      second += term * log * log;
    }
    double mean = first / total;
    return new Sums(total, mean, second / total - mean * mean);
  }

  private Fit estimate(double shape, Sums sums, double shapeVariance) {
    double failures = sample.failures();
    double slope = (sums.mean() - Math.log(sums.total() / failures) / shape) / shape;
    double across = -slope * shapeVariance / shape;
    double[][] covariance = {
      {1 / (failures * shape * shape) + slope * slope * shapeVariance, across},
      {across, shapeVariance / (shape * shape)}
    };
    return new Fit(
        parameters(Family.WEIBULL, shape, sums), 2, logLikelihood(shape, sums), covariance, sample);
  }

  private Parameters parameters(Family family, double shape, Sums sums) {
    double location =
        Math.log(sample.longest()) + Math.log(sums.total() / sample.failures()) / shape;
    return new Parameters(family, location, -Math.log(shape), 0);
  }

  private double logLikelihood(double shape, Sums sums) {
    double failures = sample.failures();
    return failures
        * (Math.log(shape * failures / sums.total())
            + (shape - 1) * meanFailureLog
            - Math.log(sample.longest())
            - 1);
  }
}
