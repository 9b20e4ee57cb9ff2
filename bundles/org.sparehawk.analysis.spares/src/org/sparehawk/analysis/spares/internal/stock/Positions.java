package org.sparehawk.analysis.spares.internal.stock;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.sparehawk.analysis.spares.internal.due.HorizonDemand;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Renewal;

/**
 * Where a part is fitted in the fleet.
 *
 * @param life empty for a part that only tasks or a limit use up
 * @param byAge the number of positions whose unit has each age
 * @param programmes one for each aircraft type if a task or limit bears on the part, or else none
 */
record Positions(
    Part part,
    Optional<Life> life,
    NavigableMap<Double, Long> byAge,
    List<HorizonDemand> programmes) {
  long count() {
    return byAge.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * The replacements at all positions within a horizon, and the units that tasks consume.
   *
   * @throws NoAnswerException if there are too many to count
   */
  CountDistribution demand(double horizon, Progress progress) {
    CountDistribution demand = CountDistribution.ZERO;
    if (!programmes.isEmpty()) {
      for (HorizonDemand type : programmes) {
        demand =
            demand
                .plus(type.byTasks(part, horizon))
                .plus(type.betweenTasks(part, horizon, progress));
      }
      return demand;
    }
    Renewal renewal = new Renewal(life.orElseThrow(), horizon);
    int done = 0;
    for (Map.Entry<Double, Long> age : byAge.entrySet()) {
      progress.report((double) done++ / byAge.size());
      demand = demand.plus(renewal.count(age.getKey()).times(age.getValue()));
    }
    return demand;
  }

  /** The hours until the survival of the first unit has fallen to a level. */
  double hoursUntil(double reliability) {
    return life.stream()
        .flatMap(one -> byAge.keySet().stream().map(one::fromAge))
        .mapToDouble(left -> left.timeAtReliability(reliability))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** The hours until a limit, or a task within the horizon, needs a unit; infinite for never. */
  double hoursUntilScheduled(double horizon) {
    try {
      return programmes.stream()
          .mapToDouble(type -> type.firstNeed(part, horizon))
          .reduce(Double.POSITIVE_INFINITY, Math::min);
    } catch (NoAnswerException e) {
      return Double.NaN;
    }
  }
}
