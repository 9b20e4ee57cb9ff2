package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Events and flying by month. A month whose flying is not known is absent. */
public record MonthlyTallies(Map<YearMonth, Tally> months) {
  public MonthlyTallies {
    months = Map.copyOf(months);
  }

  /** The known months among so many that end with the last, oldest first. */
  public List<Tally> each(YearMonth last, int count) {
    return Stream.iterate(last.minusMonths(count - 1L), month -> month.plusMonths(1))
        .limit(count)
        .filter(months::containsKey)
        .map(months::get)
        .toList();
  }

  /** Summed events and summed flying; its rate is not the mean of the monthly rates. */
  public Tally sum(YearMonth last, int count) {
    return each(last, count).stream().reduce(Tally.NOTHING, Tally::plus);
  }

  /** The rates of the months with flying. */
  public double[] rates(YearMonth last, int count) {
    return each(last, count).stream()
        .flatMap(month -> month.rate().stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
