package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Events and flying by month. A month whose flying is not known is absent. */
public record MonthlyTallies(Map<YearMonth, Tally> months) {
  public MonthlyTallies {
    months = Map.copyOf(months);
  }

  /** The known months among so many that end with the last, oldest first. */
  public List<Tally> each(YearMonth last, int count) {
    List<Tally> known = new ArrayList<>(count);
    for (int back = count - 1; back >= 0; back--) {
      Tally month = months.get(last.minusMonths(back));
      if (month != null) {
        known.add(month);
      }
    }
    return known;
  }

  /** Those of so many months that have under a quarter of the median flying of those with any. */
  public List<YearMonth> shortMonths(YearMonth last, int count) {
    double[] flown =
        each(last, count).stream().mapToDouble(Tally::exposure).filter(one -> one > 0).toArray();
    double least = new Median().evaluate(flown) / 4 * (1 - 1e-12);
    return Stream.iterate(last.minusMonths(count - 1L), month -> month.plusMonths(1))
        .limit(count)
        .filter(month -> months.containsKey(month) && months.get(month).exposure() < least)
        .toList();
  }

  /** The same, without the events and flying of some months. */
  public MonthlyTallies without(List<YearMonth> some) {
    if (some.isEmpty()) {
      return this;
    }
    Map<YearMonth, Tally> rest = new HashMap<>(months);
    some.forEach(month -> rest.put(month, Tally.NOTHING));
    return new MonthlyTallies(rest);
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
