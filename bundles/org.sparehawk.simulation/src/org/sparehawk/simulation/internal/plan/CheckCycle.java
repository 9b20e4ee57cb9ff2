package org.sparehawk.simulation.internal.plan;

import java.util.List;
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

  /**
   * A check. Those of one visit run side by side, so the longest sets its length.
   *
   * @param every it is done at each visit whose number is a multiple of this
   * @param inspected the indexes of the items that it can condemn
   */
  public record Check(
      int every, double workingDays, double condemnShare, Set<Integer> inspected, double cost) {
    public Check {
      inspected = Set.copyOf(inspected);
    }
  }
}
