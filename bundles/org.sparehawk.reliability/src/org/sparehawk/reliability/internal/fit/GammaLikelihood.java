package org.sparehawk.reliability.internal.fit;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.IncompleteGamma;

/** The likelihood of the gamma family. Known failure times enter through two sums. */
final class GammaLikelihood implements Likelihood {
  /** Above this shape a gamma life is a normal one for all purposes, and is slow to work out. */
  private static final double LARGEST_SHAPE = 1e4;

  private static final double LARGEST_TRIAL_SHAPE = 1e6;
  private static final double SMALLEST_TRIAL_SHAPE = 1e-4;

  private final Sample sample;
  private final int[] tailRows;
  private final double logUnit;
  private double exactFailures;
  private double times;
  private double logTimes;

  GammaLikelihood(Sample sample) {
    this.sample = sample;
    logUnit = Math.log(sample.longest());
    tailRows =
        IntStream.range(0, sample.rows())
            .filter(row -> !sample.isExact(row) || sample.entry(row) > 0)
            .toArray();
    for (int row = 0; row < sample.rows(); row++) {
      if (sample.isExact(row)) {
        double time = sample.lower(row) / sample.longest();
        exactFailures += sample.count(row);
        times += sample.count(row) * time;
        logTimes += sample.count(row) * Math.log(time);
      }
    }
  }

  @Override
  public double at(double location, double logSpread) {
    double shape = Math.exp(-logSpread);
    double logRate = logUnit - location - logSpread;
    if (!(shape < LARGEST_TRIAL_SHAPE && shape > SMALLEST_TRIAL_SHAPE && Math.abs(logRate) < 600)) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum =
        exactFailures * (shape * logRate - Gamma.logGamma(shape) - logUnit)
            + (shape - 1) * logTimes
            - Math.exp(logRate) * times;
    double rate = Math.exp(logRate) / sample.longest();
    for (int row : tailRows) {
      double term =
          sample.isExact(row) ? 0 : IncompleteGamma.logUpper(shape, rate * sample.lower(row));
      if (!sample.isExact(row) && !sample.isRunning(row)) {
        term +=
            Math.log(-Math.expm1(IncompleteGamma.logUpper(shape, rate * sample.upper(row)) - term));
      }
      sum += sample.count(row) * (term - IncompleteGamma.logUpper(shape, rate * sample.entry(row)));
    }
    return sum;
  }

  Fit fit() {
    Parameters start = start();
    double unit = Math.sqrt(start.spread());
    ToDoubleFunction<double[]> height =
        p -> at(start.location() + unit * p[0], start.logSpread() + p[1]);
    Newton.Summit top = Newton.climb(height, p -> Surface.numerical(height, p), new double[2]);
    Parameters estimate =
        new Parameters(
            Family.GAMMA,
            start.location() + unit * top.point()[0],
            start.logSpread() + top.point()[1],
            0);
    return new Fit(
        estimate, 2, top.value(), top.covarianceOf(new double[][] {{unit, 0}, {0, 1}}), sample);
  }

  /** The gamma life that is like the Weibull fit near the failures, or else an exponential one. */
  private Parameters start() {
    Parameters weibull;
    try {
      weibull = MaximumLikelihood.fit(sample, Family.WEIBULL).parameters();
    } catch (NoAnswerException none) {
      weibull = MaximumLikelihood.fit(sample, Family.EXPONENTIAL).parameters();
    }
    double shape = Math.max(weibull.shape(), 0.6 * weibull.shape() * weibull.shape());
    if (shape > LARGEST_SHAPE) {
      throw new NoAnswerException(
          "the lives scatter too little for a gamma fit; the normal fit is all but the same");
    }
    double share =
        Math.clamp(-Math.expm1(-weibull.cumulativeHazard(sample.longest())) / 2, 1e-12, 0.5);
    double location =
        Math.log(weibull.quantile(share)) - Family.GAMMA.quantileOffset(1 / shape, share);
    return new Parameters(Family.GAMMA, location, -Math.log(shape), 0);
  }
}
