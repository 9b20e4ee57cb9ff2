package org.sparehawk.planning.internal.demand;

import java.util.List;
import org.sparehawk.planning.internal.Source;

/**
 * The removals a year of a part and its family from the aircraft of one type.
 *
 * @param source that of the unscheduled removals
 * @param atSites all removals, by the number of the site
 * @param inFleet the part's figure for the whole fleet; the sites' own figures may add up to
 *     another
 * @param restored planned removals that go the way of a failed unit: to the shop, if it has one
 * @param discarded planned removals and task materials that must be bought new
 */
public record PartDemand(
    Source source, List<Double> atSites, double inFleet, double restored, double discarded) {
  public double perYear() {
    double sum = 0;
    for (double each : atSites) {
      sum += each;
    }
    return sum;
  }

  public double scheduled() {
    return restored + discarded;
  }

  public double scheduledShare() {
    return scheduled() == 0 ? 0 : Math.min(1, scheduled() / perYear());
  }

  public double discardedShare() {
    return discarded == 0 ? 0 : Math.min(1, discarded / perYear());
  }
}
