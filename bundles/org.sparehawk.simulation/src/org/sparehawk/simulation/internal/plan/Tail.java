package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * One aircraft at the start.
 *
 * @param hoursPerDay its steady flying while it is up; sortie waves do not use it
 * @param programme its scheduled checks; each cycle counts its own intervals
 * @param lifeLimits for an item's index, the flight hours that the life limits allow at this
 *     aircraft's flying, where those are not the item's
 * @param ages for an item's index, those of its fitted units; others count as new
 */
public record Tail(
    int station,
    double hoursPerDay,
    List<VisitCycle> programme,
    Map<Integer, Double> lifeLimits,
    Map<Integer, List<Age>> ages) {
  /**
   * The ages of a unit in flight hours.
   *
   * @param sinceOverhaul what its replacement age counts
   * @param sinceRestored what it has worn for
   * @param lifeUsed the share of its life limit
   */
  public record Age(double sinceNew, double sinceOverhaul, double sinceRestored, double lifeUsed) {}

  public Tail {
    programme = List.copyOf(programme);
    lifeLimits = Map.copyOf(lifeLimits);
    ages = Map.copyOf(ages);
  }

  /** One without checks, whose units are new. */
  public static Tail fresh(int station, double hoursPerDay) {
    return new Tail(station, hoursPerDay, List.of(), Map.of(), Map.of());
  }
}
