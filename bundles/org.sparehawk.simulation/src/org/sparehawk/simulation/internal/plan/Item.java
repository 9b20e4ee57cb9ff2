package org.sparehawk.simulation.internal.plan;

import java.util.List;
import java.util.Optional;
import org.sparehawk.reliability.Life;

/**
 * A part number.
 *
 * @param life in flight hours
 * @param turnaround the shape of the shop's repair times, which each stock point scales to its own
 *     mean; empty for fixed times
 * @param points one for each station
 */
public record Item(
    Life life, Upkeep upkeep, Optional<Life> turnaround, Costs costs, List<StockPoint> points) {
  public Item {

    points = List.copyOf(points);
  }

  /**
   * What each event costs.
   *
   * @param failure a removal or a renewal after a failure
   * @param planned a change of a working unit
   * @param repair a repair in the shop, or an imperfect one on the aircraft
   * @param repairStep what each earlier imperfect repair adds to the next
   * @param purchase a new unit
   */
  public record Costs(
      double failure, double planned, double repair, double repairStep, double purchase) {
    public static final Costs NONE = new Costs(0, 0, 0, 0, 0);
  }
}
