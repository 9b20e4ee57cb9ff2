package org.sparehawk.analysis.spares.internal.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.HorizonDemand;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Renewal;

/**
 * A part and its family, over all aircraft in scope.
 *
 * @param life that on the first type where it fails; empty if only tasks or a limit use it up
 * @param aged the running units whose ages are on record
 * @param isScheduled whether a task or a limit is counted
 * @param asEntered whether the life is the one entered, for a published method, and every aircraft
 *     flies the same
 */
record StockedPart(
    Part part,
    Optional<Life> life,
    List<OnType> types,
    List<HorizonDemand.Unit> aged,
    boolean isScheduled,
    boolean asEntered) {

  /**
   * The part on the aircraft of one type.
   *
   * @param flown their mean flight hours for each one of an average aircraft of all types
   * @param unfitted the random demand in such an hour that comes from no running unit's life
   */
  record OnType(
      HorizonDemand demand,
      int aircraft,
      double flown,
      Fitment.Positions positions,
      double unfitted) {}

  long fitted() {
    return types.stream().mapToLong(on -> on.aircraft * on.positions.fitted()).sum();
  }

  long running() {
    return types.stream().mapToLong(on -> on.aircraft * on.positions.running()).sum();
  }

  /** The running units whose ages are known in full. */
  long known() {
    return aged.stream().filter(HorizonDemand.Unit::isKnown).count();
  }

  /**
   * The replacements at all positions within a horizon, and the units that tasks consume.
   *
   * @throws NoAnswerException if there are too many to count
   */
  CountDistribution demand(double horizon, Progress progress) {
    if (asEntered) {
      return enteredDemand(horizon, progress);
    }
    CountDistribution demand = CountDistribution.ZERO;
    for (OnType on : types) {
      double hours = horizon * on.flown;
      demand =
          demand
              .plus(on.demand.byTasks(part, on.positions, hours))
              .plus(on.demand.betweenTasks(part, on.positions, hours, progress));
      if (on.unfitted > 0) {
        demand = demand.plus(CountDistribution.poisson(on.unfitted * horizon));
      }
    }
    return demand;
  }

  private CountDistribution enteredDemand(double horizon, Progress progress) {
    Map<Double, Long> byAge = new TreeMap<>(Map.of(0.0, running() - aged.size()));
    aged.forEach(unit -> byAge.merge(unit.age(), 1L, Long::sum));
    Renewal renewal = new Renewal(life.orElseThrow(), horizon);
    CountDistribution demand = CountDistribution.ZERO;
    int done = 0;
    for (Map.Entry<Double, Long> age : byAge.entrySet()) {
      progress.report((double) done++ / byAge.size());
      demand = demand.plus(renewal.count(age.getKey()).times(age.getValue()));
    }
    return demand;
  }

  /** The mean of the units that tasks replace or consume. */
  double byTasks(double horizon) {
    return types.stream()
        .mapToDouble(on -> on.demand.byTasks(part, on.positions, horizon * on.flown).mean())
        .sum();
  }

  /**
   * The hours until the survival of some unit has fallen to a level, or a limit or a task within
   * the horizon needs one; infinite for never.
   */
  double firstNeed(double reliability, double horizon) {
    double first = Double.POSITIVE_INFINITY;
    try {
      for (OnType on : types) {
        double own = on.demand.hoursUntil(part, on.positions, reliability);
        if (isScheduled) {
          own = Math.min(own, on.demand.firstNeed(part, on.positions, horizon * on.flown));
        }
        first = Math.min(first, own == 0 ? 0 : own / on.flown);
      }
    } catch (NoAnswerException e) {
      return Double.NaN;
    }
    return first;
  }
}
