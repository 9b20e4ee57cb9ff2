package org.sparehawk.simulation.internal.run;

import java.util.ArrayDeque;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** A part at a station: its spares, and who waits for one. */
final class Shelf {
  /** Whom a backorder is for: a lower shelf, an assembly in the shop, or an aircraft. */
  sealed interface Claimant permits Unit, Lower, AnyAircraft {}

  record Lower(int shelf) implements Claimant {}

  /** Which aircraft is decided when the unit comes. */
  enum AnyAircraft implements Claimant {
    INSTANCE
  }

  final int index;
  final int item;
  final int station;
  final StockPoint plan;
  final Upkeep upkeep;
  final Item.Costs costs;
  final Draws.Part draws;
  final Tally.OfPart tally;

  /** This shelf as a claimant on the one above. */
  final Lower claim;

  /** The items that a repair here needs, and how many on average. */
  final int[] subItems;

  final double[] subShares;

  /** What the part's lives are multiplied by here, to give the time between bursts of removals. */
  final double stretch;

  final ArrayDeque<Unit> repaired = new ArrayDeque<>(0);
  final ArrayDeque<Claimant> backorders = new ArrayDeque<>(0);

  /** The empty positions of the station's aircraft, in the order in which they were emptied. */
  final ArrayDeque<Position> holes = new ArrayDeque<>(0);

  /** New units are only counted until they are issued, so a glut takes no memory. */
  long unused;

  /** Those of them that stand for spares long in use, with any number of repairs behind them. */
  int seasoned;

  /** Demand that went on when no unit was left to take off. */
  int unplaced;

  Shelf(Replication run, int item, int station) {
    this.item = item;
    this.station = station;
    index = run.layout.point(item, station);
    Item part = run.layout.items[item];
    plan = part.points().get(station);
    upkeep = part.upkeep();
    costs = part.costs();
    draws = run.draws.parts[item];
    tally = run.tally.of(item);
    claim = new Lower(index);
    subItems = run.layout.subItems[index];
    subShares = run.layout.subShares[index];
    stretch = plan.meanBurst() / plan.wear();
    unused = plan.stock();
    boolean circulate = upkeep.hasRepairLimit() && !upkeep.inPlace();
    seasoned = circulate && run.layout.scenario.rules().mixedAges() ? plan.stock() : 0;
  }

  /** The flight hours to failure of a unit that has had so many imperfect repairs. */
  double drawLife(int repairs) {
    double life = draws.life.sample();
    life = repairs == 0 ? life : life * Math.pow(upkeep.lifeFactor(), repairs);
    return stretch == Double.POSITIVE_INFINITY ? stretch : life * stretch;
  }

  /** The cost of repairing a unit that has had so many imperfect repairs. */
  double repairCost(int repairs) {
    return costs.repair() + repairs * costs.repairStep();
  }

  /** The length of such a repair, given that of a first one. */
  double repairHours(double hours, int repairs) {
    return repairs > 0 && hours > 0 ? hours * Math.pow(upkeep.repairTimeFactor(), repairs) : hours;
  }
}
