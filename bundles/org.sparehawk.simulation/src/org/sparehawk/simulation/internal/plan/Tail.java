package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * One aircraft at the start.
 *
 * @param hoursPerDay its steady flying while it is up; sortie waves do not use it
 * @param hoursFlown flight hours so far; checks fall due at multiples of their intervals
 * @param daysInService the same for calendar intervals
 * @param ages for an item's index, the flight hours of its fitted units; others count as new
 */
public record Tail(
    int station,
    double hoursPerDay,
    double hoursFlown,
    double daysInService,
    Map<Integer, List<Double>> ages) {
  public Tail {
    ages = Map.copyOf(ages);
  }

  public static Tail fresh(int station, double hoursPerDay) {
    return new Tail(station, hoursPerDay, 0, 0, Map.of());
  }
}
