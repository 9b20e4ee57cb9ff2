package org.sparehawk.reliability.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * Tests of a maximum-likelihood fit to complete data. Tables of p-values assume known parameters
 * and are too kind to fitted ones, so each p-value is the share of samples, drawn from the fit and
 * fitted again, that lie at least as far from their own fit.
 *
 * @param chiSquare over cells of equal chance; its statistic is NaN for fewer than 20 units
 */
public record GoodnessOfFit(Test kolmogorovSmirnov, Test andersonDarling, Test chiSquare) {
  private static final int LEAST_EXPECTED = 5;
  private static final int FEWEST_CELLS = 4;

  /** A statistic, with its p-value if enough samples were drawn and could be fitted. */
  public record Test(double statistic, OptionalDouble p) {}

  public static GoodnessOfFit of(Fit fit, int resamples, long seed, Progress progress) {
    if (!fit.sample().isComplete()) {
      throw new IllegalArgumentException("the tests need complete data");
    }
    double[] observed = statistics(fit);
    int[] asFar = new int[observed.length];
    int fitted = 0;
    DoubleSupplier draw = sampler(fit.parameters(), new Well19937c(seed));
    for (int resample = 0; resample < resamples; resample++) {
      progress.report((double) resample / resamples);
      Sample.Builder drawn = Sample.builder((int) fit.sample().units());
      for (int unit = 0; unit < fit.sample().units(); unit++) {
        drawn.failed(Math.clamp(draw.getAsDouble(), 1e-300, 1e300), 1, 0);
      }
      try {
        double[] distances =
            statistics(
                fit.estimated() == 1
                    ? MaximumLikelihood.weibayes(drawn.build(), fit.parameters().shape())
                    : MaximumLikelihood.fit(drawn.build(), fit.family()));
        fitted++;
        for (int i = 0; i < observed.length; i++) {
          asFar[i] += distances[i] >= observed[i] - 1e-9 ? 1 : 0;
        }
      } catch (NoAnswerException none) {
        // The data had an estimate, so they are compared with the samples that have one.
        continue;
      }
    }
    // With a parameter for each unit, every sample lies equally far from its fit.
    int usable = 2 * fitted > resamples && fit.sample().units() > fit.estimated() ? fitted : 0;
    List<Test> tests =
        IntStream.range(0, observed.length)
            .mapToObj(i ->
                new Test(
                    observed[i],
                    usable == 0 || Double.isNaN(observed[i])
                        ? OptionalDouble.empty()
                        : OptionalDouble.of((asFar[i] + 1.0) / (usable + 1))))
            .toList();
    return new GoodnessOfFit(tests.get(0), tests.get(1), tests.get(2));
  }

  private static DoubleSupplier sampler(Parameters fitted, RandomGenerator random) {
    if (fitted.family() == Family.GAMMA) {
      return new GammaDistribution(random, fitted.shape(), 1)::sample;
    }
    if (fitted.family() == Family.NORMAL) {
      // The statistics do not depend on mu and sigma, and these keep every draw above 0.
      return () -> 100 + random.nextGaussian();
    }
    Life life = fitted.life();
    return () -> life.quantile(random.nextDouble());
  }

  private static double[] statistics(Fit fit) {
    Sample sample = fit.sample();
    double n = sample.units();
    double[] cells =
        new double[(int) Math.min(n / LEAST_EXPECTED, Math.ceil(2 * Math.pow(n, 0.4)))];
    double distance = 0;
    double weighted = 0;
    double before = 0;
    for (int row :
        IntStream.range(0, sample.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(sample::lower))
            .toList()) {
      double hazard = fit.parameters().cumulativeHazard(sample.lower(row));
      double share = -Math.expm1(-hazard);
      double count = sample.count(row);
      double after = before + count;
      distance = Math.max(distance, Math.max(after / n - share, share - before / n));
      // The sums of 2 i - 1 and of 2 (n - i) + 1 over the ranks i of the row.
      weighted += count * ((before + after) * Math.log(share) - (2 * n - before - after) * hazard);
      if (cells.length > 0) {
        cells[Math.min(cells.length - 1, (int) (share * cells.length))] += count;
      }
      before = after;
    }
    double chiSquare = cells.length < FEWEST_CELLS ? Double.NaN : 0;
    for (double seen : cells) {
      chiSquare += Math.pow(seen - n / cells.length, 2) * cells.length / n;
    }
    return new double[] {distance, -n - weighted / n, chiSquare};
  }
}
