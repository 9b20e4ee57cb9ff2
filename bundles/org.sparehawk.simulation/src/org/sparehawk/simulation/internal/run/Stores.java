package org.sparehawk.simulation.internal.run;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.simulation.internal.plan.Delivery;
import org.sparehawk.simulation.internal.plan.Station;

/**
 * Shops and shipments. Resupply is one for one, and each shelf serves its backorders first come,
 * first served, whether they are from aircraft, lower sites or assemblies in its shop.
 */
final class Stores {
  private final Replication run;
  private final Units units;
  private final int[] parents;
  private final List<Crews<Unit>> benches;

  Stores(Replication run) {
    this.run = run;
    units = run.units;
    parents = run.layout.scenario.stations().stream().mapToInt(Station::parent).toArray();
    benches = Crews.atEach(run.layout, Station::repairCapacity);
  }

  void begin() {
    for (Shelf shelf : run.shelves) {
      if (shelf.plan.delivery().isPresent()) {
        run.agenda.add(0, Agenda.Kind.DELIVERY, shelf.index);
      }
    }
    for (int station = 0; station < parents.length; station++) {
      if (parents[station] < 0 && run.layout.scenario.rules().assorted().isPresent()) {
        run.agenda.add(0, Agenda.Kind.ASSORTED_DELIVERY, station);
      }
    }
  }

  /** Takes in an aircraft's removed unit, and gives a spare; without one, it notes a backorder. */
  @Nullable
  Unit exchange(Shelf shelf, Unit removed, boolean failed, boolean scrap) {
    Unit spare = issue(shelf, Shelf.AnyAircraft.INSTANCE);
    shelf.tally.count(PartMeasure.DEMANDS);
    shelf.tally.repairCost += failed ? shelf.costs.failure() : shelf.costs.planned();
    if (spare != null) {
      shelf.tally.count(PartMeasure.MET_AT_ONCE);
      shelf.tally.count(PartMeasure.USED);
    }
    removed.failed = failed;
    replenish(shelf, removed, scrap);
    return spare;
  }

  private @Nullable Unit issue(Shelf shelf, Shelf.Claimant claimant) {
    if (!shelf.repaired.isEmpty()) {
      return shelf.repaired.remove();
    }
    if (shelf.unused > 0) {
      shelf.unused--;
      Unit unit = units.create();
      if (shelf.seasoned > 0) {
        shelf.seasoned--;
        unit.repairs = shelf.draws.places.nextInt(shelf.upkeep.repairLimit() + 1);
      }
      return unit;
    }
    shelf.backorders.add(claimant);
    return null;
  }

  /** Repairs a unit here, or else passes it up and orders another. */
  private void replenish(Shelf shelf, Unit unit, boolean scrap) {
    double share = scrap ? 0 : shelf.plan.repairShare();
    if (share == 1 || share > 0 && shelf.draws.routes.nextDouble() < share) {
      takeIn(shelf, unit);
    } else if (parents[shelf.station] >= 0) {
      Shelf above = run.shelf(shelf.item, parents[shelf.station]);
      Unit spare = issue(above, shelf.claim);
      if (spare != null) {
        ship(shelf, spare);
      }
      replenish(above, unit, scrap);
    } else {
      units.scrap(unit);
      if (Double.isFinite(shelf.plan.resupplyHours())) {
        run.agenda.add(run.now + shelf.plan.resupplyHours(), Agenda.Kind.PURCHASE, shelf.index);
      }
    }
  }

  private void ship(Shelf to, Unit unit) {
    unit.shelf = to.index;
    run.log(EventLog.Kind.SHIPPED, to, unit);
    run.agenda.add(run.now + to.plan.resupplyHours(), Agenda.Kind.ARRIVAL, unit.index);
  }

  /**
   * One random number picks the sub-items by steps of 1 along their summed shares. Each is then
   * needed as often as its share says, and never two while the shares add up to 1 or less.
   */
  private void takeIn(Shelf shelf, Unit unit) {
    unit.shelf = shelf.index;
    unit.awaited = 1;
    double left = shelf.subItems.length == 0 ? 0 : shelf.draws.routes.nextDouble();
    for (int i = 0; i < shelf.subItems.length; i++) {
      for (left -= shelf.subShares[i]; left < 0; left++) {
        changeSubItem(run.shelf(shelf.subItems[i], shelf.station), unit);
      }
    }
    oneLessAwaited(shelf, unit);
  }

  private void changeSubItem(Shelf shelf, Unit assembly) {
    run.countEvent();
    shelf.tally.count(PartMeasure.FAILURES);
    shelf.tally.repairCost += shelf.costs.failure();
    assembly.awaited++;
    Unit spare = issue(shelf, assembly);
    if (spare != null) {
      buildIn(shelf, spare, assembly);
    }
    replenish(shelf, units.create(), false);
  }

  private void buildIn(Shelf shelf, Unit spare, Unit assembly) {
    shelf.tally.count(PartMeasure.USED);
    units.scrap(spare);
    oneLessAwaited(run.shelves[assembly.shelf], assembly);
  }

  private void oneLessAwaited(Shelf shelf, Unit unit) {
    if (--unit.awaited == 0 && benches.get(shelf.station).seize(unit)) {
      startRepair(shelf, unit);
    }
  }

  private void startRepair(Shelf shelf, Unit unit) {
    double hours =
        shelf.repairHours(shelf.plan.repairHours() * shelf.draws.turnaround.sample(), unit.repairs);
    shelf.tally.repairCost += shelf.repairCost(unit.repairs);
    unit.repair(shelf.upkeep, !unit.failed);
    run.log(EventLog.Kind.SHOP_STARTED, shelf, unit);
    run.agenda.add(run.now + hours, Agenda.Kind.SHOP_DONE, unit.index);
  }

  void shopDone(Unit unit) {
    Unit next = benches.get(run.shelves[unit.shelf].station).release();
    if (next != null) {
      startRepair(run.shelves[next.shelf], next);
    }
    arrive(unit);
  }

  void arrive(Unit unit) {
    Shelf shelf = run.shelves[unit.shelf];
    run.log(EventLog.Kind.ARRIVED, shelf, unit);
    if (shelf.backorders.isEmpty()) {
      shelf.repaired.add(unit);
    } else {
      serve(shelf, unit);
    }
  }

  private void serve(Shelf shelf, Unit unit) {
    Shelf.Claimant claimant = shelf.backorders.remove();
    if (claimant instanceof Shelf.Lower lower) {
      ship(run.shelves[lower.shelf()], unit);
    } else if (claimant instanceof Unit assembly) {
      buildIn(shelf, unit, assembly);
    } else if (run.tempo.workshopOpens() > run.now) {
      unit.shelf = shelf.index;
      shelf.tally.setAside++;
      run.agenda.add(run.tempo.workshopOpens(), Agenda.Kind.FITTING, unit.index);
    } else {
      run.holes.fill(shelf, unit);
    }
  }

  void fitting(Unit unit) {
    Shelf shelf = run.shelves[unit.shelf];
    shelf.tally.setAside--;
    run.holes.fill(shelf, unit);
  }

  /** One new unit from outside. */
  void receive(Shelf shelf) {
    shelf.tally.count(PartMeasure.DELIVERED);
    run.tally.add(Measure.PURCHASE_COST, shelf.costs.purchase());
    run.log(EventLog.Kind.DELIVERY, shelf, null);
    if (shelf.backorders.isEmpty()) {
      shelf.unused++;
    } else {
      serve(shelf, units.create());
    }
  }

  void deliver(Shelf shelf) {
    Delivery delivery = shelf.plan.delivery().orElseThrow();
    for (int i = 0; i < delivery.quantity(); i++) {
      run.countEvent();
      receive(shelf);
    }
    run.agenda.add(run.now + delivery.everyHours(), Agenda.Kind.DELIVERY, shelf.index);
  }

  void deliverAssorted(int station) {
    Delivery delivery = run.layout.scenario.rules().assorted().orElseThrow();
    for (int i = 0; i < delivery.quantity(); i++) {
      run.countEvent();
      receive(run.shelf(run.draws.deliveries.nextInt(run.layout.items.length), station));
    }
    run.agenda.add(run.now + delivery.everyHours(), Agenda.Kind.ASSORTED_DELIVERY, station);
  }
}
