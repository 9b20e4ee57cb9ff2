package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that share one count of hangar visits.
 *
 * @param hours flight hours between visits, or infinite
 * @param days calendar days between visits, or infinite
 * @param start where the aircraft stands in it, unless ages are mixed
 */
public record VisitCycle(double hours, double days, List<Check> checks, Start start) {
  /** The visits that lie behind an aircraft, and the flight hours and days left to the next. */
  public record Start(long visits, double hours, double days) {}

  public VisitCycle {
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
   * @param every the visits from one time that it is done to the next
   * @param first the number of the visit from which those count
   * @param includes the aircraft's other cycles whose next visit is done with it, so that their
   *     intervals start again
   * @param condemns for each item that it inspects, the chance that a unit is scrapped
   * @param restores the items whose units it sends for overhaul
   * @param discards the items whose units it scraps
   */
  public record Check(
      int every,
      long first,
      Set<Integer> includes,
      double workingDays,
      double cost,
      Map<Integer, Double> condemns,
      Set<Integer> restores,
      Set<Integer> discards) {
    public Check {
      condemns = Map.copyOf(condemns);
      restores = Set.copyOf(restores);
      discards = Set.copyOf(discards);
      includes = Set.copyOf(includes);
    }

    public boolean isDoneAt(long visit) {
      return visit >= first && (visit - first) % every == 0;
    }
  }
}
