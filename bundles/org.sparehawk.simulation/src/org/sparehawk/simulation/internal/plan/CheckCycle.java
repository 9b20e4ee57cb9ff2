package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that share one count of hangar visits.
 *
 * @param hours flight hours between visits, or infinite
 * @param days calendar days between visits, or infinite
 */
public record CheckCycle(double hours, double days, List<Check> checks) {
  public CheckCycle {
    checks = List.copyOf(checks);
  }

  /** The days from the end of one visit to the start of the next, for an aircraft that is up. */
  public double daysApart(double hoursPerDay) {
    return Math.min(days, hours / hoursPerDay);
  }

  /**
   * A check or task. Those of one visit run side by side, so the longest sets its length. A visit
   * that takes no time needs no crew. Items are given by index.
   *
   * @param every it is done at each visit whose number is a multiple of this
   * @param condemns for each item that it inspects, the chance that a unit is scrapped
   * @param restores the items whose units it sends for overhaul
   * @param discards the items whose units it scraps
   */
  public record Check(
      int every,
      double workingDays,
      double cost,
      Map<Integer, Double> condemns,
      Set<Integer> restores,
      Set<Integer> discards) {
    public Check {
      condemns = Map.copyOf(condemns);
      restores = Set.copyOf(restores);
      discards = Set.copyOf(discards);
    }
  }
}
