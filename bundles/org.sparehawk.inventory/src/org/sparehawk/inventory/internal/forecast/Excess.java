package org.sparehawk.inventory.internal.forecast;

import java.util.List;
import java.util.function.IntFunction;
import org.sparehawk.reliability.CountDistribution;

/** By how much the demand of some months exceeds each stock level, tabulated once. */
final class Excess {
  private final double[] above;

  /** At y, the sum of E[max(D - x, 0)] over all x from y up. */
  private final double[] summed;

  Excess(double months, IntFunction<CountDistribution> ofMonths) {
    List<Lead> leads = Lead.of(months);
    List<CountDistribution> counts = leads.stream().map(l -> ofMonths.apply(l.months())).toList();
    int largest = counts.stream().mapToInt(CountDistribution::largest).max().orElseThrow();
    above = new double[largest + 1];
    summed = new double[largest + 1];
    for (int i = 0; i < leads.size(); i++) {
      CountDistribution count = counts.get(i);
      double share = leads.get(i).share();
      double tail = 0;
      double excess = 0;
      double sum = 0;
      for (int y = count.largest() - 1; y >= 0; y--) {
        tail += share * count.probability(y + 1);
        excess += tail;
        sum += excess;
        above[y] += tail;
        summed[y] += sum;
      }
    }
  }

  /** P(D &gt; level). */
  double above(long level) {
    return Math.min(1, at(above, level));
  }

  /** E[max(D - y, 0)], averaged over this many levels y from the first. */
  double mean(long first, long levels) {
    return (at(summed, first) - at(summed, first + levels)) / levels;
  }

  private static double at(double[] table, long level) {
    return table[(int) Math.min(level, table.length - 1)];
  }
}
