package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.sparehawk.reliability.CountDistribution;

/** A way to set the level that the 3-month rate is compared with. */
public sealed interface AlertMethod {
  /** The months of the running rate. */
  int RUNNING = 3;

  /** Below this count in a baseline, the spread of the monthly rates says little. */
  int FEW_EVENTS = 10;

  /**
   * The level from a baseline that has at least two months with flying.
   *
   * @param exposure the flying behind the rate that will be compared with it
   */
  Optional<Double> level(MonthlyTallies tallies, YearMonth last, int months, double exposure);

  /** The mean of the monthly rates plus k standard deviations, with divisor n - 1 or n. */
  record MeanSd(double k, boolean sample) implements AlertMethod {
    @Override
    public Optional<Double> level(
        MonthlyTallies tallies, YearMonth last, int months, double exposure) {
      double[] rates = tallies.rates(last, months);
      return Optional.of(
          Arrays.stream(rates).average().orElseThrow()
              + k * new StandardDeviation(sample).evaluate(rates));
    }
  }

  /** A multiple of the mean of the running rates whose three months all lie in the baseline. */
  record Factor(double factor) implements AlertMethod {
    @Override
    public Optional<Double> level(
        MonthlyTallies tallies, YearMonth last, int months, double exposure) {
      OptionalDouble mean =
          IntStream.rangeClosed(0, months - RUNNING)
              .mapToObj(last::minusMonths)
              .filter(end -> tallies.each(end, RUNNING).size() == RUNNING)
              .flatMap(end -> tallies.sum(end, RUNNING).rate().stream())
              .mapToDouble(Double::doubleValue)
              .average();
      return mean.isPresent() ? Optional.of(factor * mean.getAsDouble()) : Optional.empty();
    }
  }

  /** The count that the baseline's rate keeps within with a probability, as a rate. */
  record Poisson(double probability) implements AlertMethod {
    @Override
    public Optional<Double> level(
        MonthlyTallies tallies, YearMonth last, int months, double exposure) {
      return tallies
          .sum(last, months)
          .rate()
          .map(rate -> CountDistribution.poisson(rate * exposure).quantile(probability))
          .flatMap(count -> new Tally(count, exposure).rate());
    }
  }
}
