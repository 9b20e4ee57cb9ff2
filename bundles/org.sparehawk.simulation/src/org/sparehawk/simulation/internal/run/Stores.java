package org.sparehawk.simulation.internal.run;

import java.util.stream.Stream;
import org.sparehawk.simulation.internal.plan.Delivery;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;

/**
 * Shelves, shops and shipments. Resupply is one for one, and each shelf serves its backorders first
 * come, first served, whether they are from aircraft, lower sites or assemblies in its shop.
 */
final class Stores {
  /** A backorder is this, or 2 * station for a lower site, or 2 * unit + 1 for an assembly. */
  private static final int FOR_AIRCRAFT = -1;

  private static final int NONE = EventLog.NONE;

  private final Replication run;
  private final Layout layout;
  private final Units units;
  private final Tally tally;
  private final int stations;
  private final int[] parents;

  /** By point. New units are only counted until they are issued, so a glut takes no memory. */
  private final long[] unused;

  private final Queues repaired;
  private final Queues backorders;
  private final Crews benches;

  Stores(Replication run) {
    this.run = run;
    layout = run.layout;
    units = run.units;
    tally = run.tally;
    stations = layout.stations;
    parents = layout.scenario.stations().stream().mapToInt(Station::parent).toArray();
    unused = Stream.of(layout.points).mapToLong(StockPoint::stock).toArray();
    repaired = new Queues(unused.length);
    backorders = new Queues(unused.length);
    benches = new Crews(layout.scenario.stations(), Station::repairCapacity);
  }

  void begin() {
    for (int point = 0; point < unused.length; point++) {
      if (layout.points[point].delivery().isPresent()) {
        run.agenda.add(0, Agenda.Kind.DELIVERY, point);
      }
    }
    for (int station = 0; station < stations; station++) {
      if (parents[station] < 0 && layout.scenario.rules().assorted().isPresent()) {
        run.agenda.add(0, Agenda.Kind.ASSORTED_DELIVERY, station);
      }
    }
  }

  /** Takes in an aircraft's removed unit, and gives a spare; without one, it notes a backorder. */
  int exchange(int point, int removed, boolean failed, boolean scrap) {
    int item = layout.itemAt[point];
    int spare = issue(point, FOR_AIRCRAFT);
    tally.count(PartMeasure.DEMANDS, item);
    Item.Costs costs = layout.items[item].costs();
    tally.spend(Measure.REPAIR_COST, failed ? costs.failure() : costs.planned());
    if (spare != NONE) {
      tally.count(PartMeasure.MET_AT_ONCE, item);
      tally.count(PartMeasure.USED, item);
    }
    units.failed[removed] = failed;
    replenish(point, removed, scrap);
    return spare;
  }

  private int issue(int point, int backorder) {
    if (!repaired.isEmpty(point)) {
      return repaired.take(point);
    }
    if (unused[point] > 0) {
      unused[point]--;
      return units.create();
    }
    backorders.add(point, backorder);
    return NONE;
  }

  /** Repairs a unit here, or else passes it up and orders another. */
  private void replenish(int point, int unit, boolean scrap) {
    int item = layout.itemAt[point];
    int station = layout.stationAt[point];
    StockPoint here = layout.points[point];
    double share = scrap ? 0 : here.repairShare();
    if (share == 1 || share > 0 && run.draws.parts[item].routes.nextDouble() < share) {
      takeIn(point, unit);
    } else if (parents[station] >= 0) {
      int above = layout.point(item, parents[station]);
      int spare = issue(above, 2 * station);
      if (spare != NONE) {
        ship(point, spare);
      }
      replenish(above, unit, scrap);
    } else {
      units.scrap(unit);
      if (Double.isFinite(here.resupplyHours())) {
        run.agenda.add(run.now + here.resupplyHours(), Agenda.Kind.PURCHASE, point);
      }
    }
  }

  private void ship(int point, int unit) {
    units.point[unit] = point;
    log(EventLog.Kind.SHIPPED, point, unit);
    run.agenda.add(run.now + layout.points[point].resupplyHours(), Agenda.Kind.ARRIVAL, unit);
  }

  /**
   * One random number picks the sub-items by steps of 1 along their summed shares. Each is then
   * needed as often as its share says, and never two while the shares add up to 1 or less.
   */
  private void takeIn(int point, int unit) {
    int item = layout.itemAt[point];
    units.point[unit] = point;
    units.awaited[unit] = 1;
    int[] subItems = layout.subItems[point];
    double left = subItems.length == 0 ? 0 : run.draws.parts[item].routes.nextDouble();
    for (int i = 0; i < subItems.length; i++) {
      for (left -= layout.subShares[point][i]; left < 0; left++) {
        changeSubItem(layout.point(subItems[i], layout.stationAt[point]), unit);
      }
    }
    oneLessAwaited(unit);
  }

  private void changeSubItem(int point, int assembly) {
    run.countEvent();
    tally.count(PartMeasure.FAILURES, layout.itemAt[point]);
    tally.spend(Measure.REPAIR_COST, layout.items[layout.itemAt[point]].costs().failure());
    units.awaited[assembly]++;
    int spare = issue(point, 2 * assembly + 1);
    if (spare != NONE) {
      buildIn(point, spare, assembly);
    }
    replenish(point, units.create(), false);
  }

  private void buildIn(int point, int spare, int assembly) {
    tally.count(PartMeasure.USED, layout.itemAt[point]);
    units.scrap(spare);
    oneLessAwaited(assembly);
  }

  private void oneLessAwaited(int unit) {
    if (--units.awaited[unit] == 0 && benches.seize(layout.stationAt[units.point[unit]], unit)) {
      startRepair(unit);
    }
  }

  private void startRepair(int unit) {
    int point = units.point[unit];
    int item = layout.itemAt[point];
    int earlier = units.repairs[unit];
    double hours = layout.points[point].repairHours() * run.draws.parts[item].turnaround.sample();
    if (earlier > 0 && hours > 0) {
      hours *= Math.pow(layout.upkeep[item].repairTimeFactor(), earlier);
    }
    run.wear.repair(item, unit, !units.failed[unit]);
    Item.Costs costs = layout.items[item].costs();
    tally.spend(Measure.REPAIR_COST, costs.repair() + earlier * costs.repairStep());
    log(EventLog.Kind.SHOP_STARTED, point, unit);
    run.agenda.add(run.now + hours, Agenda.Kind.SHOP_DONE, unit);
  }

  void shopDone(int unit) {
    int next = benches.release(layout.stationAt[units.point[unit]]);
    if (next != Crews.NOBODY) {
      startRepair(next);
    }
    arrive(unit);
  }

  void arrive(int unit) {
    int point = units.point[unit];
    log(EventLog.Kind.ARRIVED, point, unit);
    if (backorders.isEmpty(point)) {
      repaired.add(point, unit);
    } else {
      serve(point, unit);
    }
  }

  private void serve(int point, int unit) {
    int backorder = backorders.take(point);
    if (backorder == FOR_AIRCRAFT) {
      double when = run.tempo.workshopOpens();
      if (when > run.now) {
        units.point[unit] = point;
        tally.setAside(layout.itemAt[point], 1);
        run.agenda.add(when, Agenda.Kind.FITTING, unit);
      } else {
        run.holes.fill(point, unit);
      }
    } else if (backorder % 2 == 0) {
      ship(layout.point(layout.itemAt[point], backorder / 2), unit);
    } else {
      buildIn(point, unit, backorder / 2);
    }
  }

  void fitting(int unit) {
    tally.setAside(layout.itemAt[units.point[unit]], -1);
    run.holes.fill(units.point[unit], unit);
  }

  /** One new unit from outside. */
  void receive(int point) {
    int item = layout.itemAt[point];
    tally.count(PartMeasure.DELIVERED, item);
    tally.spend(Measure.PURCHASE_COST, layout.items[item].costs().purchase());
    log(EventLog.Kind.DELIVERY, point, NONE);
    if (backorders.isEmpty(point)) {
      unused[point]++;
    } else {
      serve(point, units.create());
    }
  }

  void deliver(int point) {
    Delivery delivery = layout.points[point].delivery().orElseThrow();
    for (int i = 0; i < delivery.quantity(); i++) {
      run.countEvent();
      receive(point);
    }
    run.agenda.add(run.now + delivery.everyHours(), Agenda.Kind.DELIVERY, point);
  }

  void deliverAssorted(int station) {
    Delivery delivery = layout.scenario.rules().assorted().orElseThrow();
    for (int i = 0; i < delivery.quantity(); i++) {
      run.countEvent();
      receive(layout.point(run.draws.deliveries.nextInt(layout.items.length), station));
    }
    run.agenda.add(run.now + delivery.everyHours(), Agenda.Kind.ASSORTED_DELIVERY, station);
  }

  /** The serviceable units of an item on all shelves. */
  long onShelves(int item) {
    long count = 0;
    for (int point = item * stations; point < (item + 1) * stations; point++) {
      count += unused[point];
      for (int link = repaired.first(point); link != Queues.END; link = repaired.next(link)) {
        count++;
      }
    }
    return count;
  }

  private void log(EventLog.Kind kind, int point, int unit) {
    if (run.logs()) {
      run.log(kind, layout.stationAt[point], NONE, layout.itemAt[point], unit);
    }
  }
}
