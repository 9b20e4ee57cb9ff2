package org.sparehawk.reliability.internal.replacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.Checks;

/**
 * Changing many like parts together every few periods, against changing each only when it fails.
 *
 * @param options the group change every 1, 2 and more periods
 * @param meanLife in periods, each failure counted at its period's end
 * @param singleCost the cost a period with no group change
 */
public record GroupReplacement(List<Option> options, double meanLife, double singleCost) {
  /** The expected failures in a period, and the cost a period of a group change at its end. */
  public record Option(int periods, double failures, double cost) {}

  public static final int MOST_PERIODS = 10_000;

  private static final double SUM_TOLERANCE = 1e-6;

  public GroupReplacement {
    options = List.copyOf(options);
  }

  /**
   * Rates each interval up to ten mean lives, beyond which a saving can only shrink.
   *
   * @param shares the chance that a life ends in each period
   * @param groupCost of one part in a group change
   * @param aloneCost of one part changed alone
   * @param lastPeriodWaits whether parts that fail in the last period wait for the group change
   */
  public static GroupReplacement of(
      double units,
      List<Double> shares,
      double groupCost,
      double aloneCost,
      boolean lastPeriodWaits) {
    Checks.positive("the number of parts", units);
    Checks.positive("the cost in a group change", groupCost);
    Checks.positive("the cost of a single change", aloneCost);
    double[] ends = shares.stream().mapToDouble(p -> Checks.notNegative("a share", p)).toArray();
    double sum = Arrays.stream(ends).sum();
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new IllegalArgumentException("the failure shares must sum to 1, not " + (float) sum);
    }
    double meanLife = 0;
    for (int j = 0; j < ends.length; j++) {
      ends[j] /= sum;
      meanLife += (j + 1) * ends[j];
    }
    int longest = (int) Math.clamp(10 * meanLife, ends.length, 2 * MOST_PERIODS);
    double[] failures = new double[longest + 1];
    failures[0] = units;
    List<Option> options = new ArrayList<>();
    double before = 0;
    for (int n = 1; n <= longest; n++) {
      for (int j = 1; j <= Math.min(n, ends.length); j++) {
        failures[n] += failures[n - j] * ends[j - 1];
      }
      double alone = before + (lastPeriodWaits ? 0 : failures[n]);
      options.add(new Option(n, failures[n], (groupCost * units + aloneCost * alone) / n));
      before += failures[n];
    }
    return new GroupReplacement(options, meanLife, aloneCost * units / meanLife);
  }

  /**
   * The chance that a life ends in each period of a given length.
   *
   * @throws NoAnswerException if it can last over {@link #MOST_PERIODS}
   */
  public static List<Double> shares(Life life, double period) {
    double periods =
        Math.ceil(life.timeAtReliability(1e-9) / Checks.positive("the period", period));
    if (periods > MOST_PERIODS) {
      throw new NoAnswerException("a life can last over 10,000 periods; choose a longer period");
    }
    return IntStream.range(0, Math.max(1, (int) periods))
        .mapToObj(j -> life.survival(j * period) - life.survival((j + 1) * period))
        .toList();
  }

  /** The cheapest group change, if it beats single changes. */
  public Optional<Option> best() {
    return options.stream()
        .min(Comparator.comparingDouble(Option::cost))
        .filter(option -> option.cost() < singleCost * (1 - 1e-9));
  }
}
