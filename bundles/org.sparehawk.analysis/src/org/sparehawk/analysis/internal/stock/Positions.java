package org.sparehawk.analysis.internal.stock;

import java.util.Map;
import java.util.NavigableMap;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Renewal;

/**
 * Where a part is fitted in the fleet.
 *
 * @param byAge the number of positions whose unit has each age
 */
record Positions(Part part, Life life, NavigableMap<Double, Long> byAge) {
  long count() {
    return byAge.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * The replacements at all positions within a horizon.
   *
   * @throws NoAnswerException if there are too many to count
   */
  CountDistribution demand(double horizon, Progress progress) {
    Renewal renewal = new Renewal(life, horizon);
    CountDistribution demand = CountDistribution.ZERO;
    int done = 0;
    for (Map.Entry<Double, Long> age : byAge.entrySet()) {
      progress.report((double) done++ / byAge.size());
      demand = demand.plus(renewal.count(age.getKey()).times(age.getValue()));
    }
    return demand;
  }

  /** The hours until the survival of the first unit has fallen to a level. */
  double hoursUntil(double reliability) {
    return byAge.keySet().stream()
        .mapToDouble(age -> life.fromAge(age).timeAtReliability(reliability))
        .min()
        .orElseThrow();
  }
}
