package org.sparehawk.simulation.internal.run;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.simulation.internal.plan.Station;

/** What happens on the aircraft: failures, planned changes, and the work that puts them right. */
final class FlightLine implements GoodNodes.Switchgear {
  private static final int VICTIM_TRIES = 32;

  private final Replication run;
  private final Layout layout;
  private final List<Crews<Position>> crews;
  private final boolean redundant;

  /** Good where a unit works. A series structure needs no diagram to tell. */
  private final GoodNodes working;

  FlightLine(Replication run) {
    this.run = run;
    layout = run.layout;
    crews = Crews.atEach(layout, Station::repairCrews);
    redundant = layout.hasRedundancy();
    working = new GoodNodes(layout, this);
  }

  void begin(Airframe aircraft) {
    working.park(aircraft.index);
  }

  /** Whether an aircraft that has all the parts it needs can also fly. */
  boolean works(Airframe aircraft) {
    return redundant
        ? working.isGood(aircraft.index)
        : aircraft.attended + aircraft.unattended == 0;
  }

  void setWorking(Position position, boolean works) {
    if (redundant) {
      working.set(position.aircraft.index, position.slot, works);
    }
  }

  @Override
  public boolean changesOver(int aircraft, int group) {
    boolean works = run.draws.changeovers.nextDouble() < layout.changeover[group];
    if (!works) {
      run.log(EventLog.Kind.CHANGEOVER_FAILED, run.fleet[aircraft]);
    }
    return works;
  }

  @Override
  public void switched(int aircraft, int node, boolean on) {
    for (int slot = layout.firstSlot[node]; slot < layout.endSlot[node]; slot++) {
      if (on) {
        run.fleet[aircraft].positions[slot].start(run.now);
      } else {
        run.fleet[aircraft].positions[slot].stop(run.now);
      }
    }
  }

  /** Deals with the failure or limit that is due first. */
  void wearOut(Airframe aircraft) {
    Position position = aircraft.positions[aircraft.due.first()];
    Shelf shelf = position.shelf;
    boolean failed = position.fails();
    shelf.tally.count(failed ? PartMeasure.FAILURES : PartMeasure.PLANNED_CHANGES);
    run.log(failed ? EventLog.Kind.FAILURE : EventLog.Kind.PLANNED_CHANGE, position);
    if (position.relentless) {
      demandAnyway(position, failed);
    } else if (shelf.upkeep.inPlace() && !position.hasExpired(run.now)) {
      mend(position, failed);
    } else {
      change(position, failed, position.hasExpired(run.now));
    }
    if (failed && shelf.plan.varianceToMean() > 1) {
      burst(shelf);
    }
  }

  /** A task takes off a working unit; one that is only to be restored may be so in place. */
  void changeOnSchedule(Position position, boolean discard) {
    position.shelf.tally.count(PartMeasure.PLANNED_CHANGES);
    run.log(EventLog.Kind.PLANNED_CHANGE, position);
    if (position.relentless) {
      // A limit that ends with the task's interval is the same removal, so the task must come
      // first.
      renewAnyway(position, false, discard, Position.SLACK);
    } else if (position.shelf.upkeep.inPlace() && !discard) {
      mend(position, false);
    } else {
      change(position, false, discard);
    }
  }

  void condemn(Position position) {
    position.shelf.tally.count(PartMeasure.CONDEMNED);
    run.log(EventLog.Kind.CONDEMNED, position);
    change(position, false, true);
  }

  private void mend(Position position, boolean failed) {
    Shelf shelf = position.shelf;
    Unit unit = position.fitted();
    position.stop(run.now);
    int earlier = unit.repairs;
    unit.repair(shelf.upkeep, !failed);
    boolean renewed = unit.repairs == 0;
    shelf.tally.repairCost +=
        !failed
            ? shelf.costs.planned()
            : renewed ? shelf.costs.failure() : shelf.repairCost(earlier);
    double hours = failed ? shelf.repairHours(restoreHours(position), earlier) : 0;
    boolean instant = renewed && earlier > 0 && layout.scenario.rules().instantRenewal();
    unit.lifeLeft = shelf.drawLife(unit.repairs);
    restore(position, instant ? 0 : hours);
  }

  /** Work that falls due as an aircraft goes in for a check is done within the visit. */
  private static double restoreHours(Position position) {
    if (position.shelf.upkeep.restoreTime().isEmpty()) {
      return 0;
    }
    double hours = position.shelf.draws.restoreTime.sample();
    return position.aircraft.held ? 0 : hours;
  }

  /**
   * Demand that goes on belongs to the position, not to its unit. If the position is empty, another
   * unit of the station comes off instead: the aircraft that are up do the flying of the others.
   */
  private void demandAnyway(Position position, boolean failed) {
    boolean expired = !failed && position.lifeLimit <= position.shelf.upkeep.replacementAge();
    renewAnyway(position, failed, expired, 0);
  }

  private void renewAnyway(Position position, boolean failed, boolean scrap, double slack) {
    Shelf shelf = position.shelf;
    double toChange = Math.min(shelf.upkeep.replacementAge(), position.lifeLimit) + slack;
    position.schedule(position.aircraft.meter(run.now), shelf.drawLife(0), toChange);
    takeOff(position.holdsUnit() ? position : victim(shelf), shelf, failed, scrap);
  }

  /** The further removals of a burst, whose size is logarithmic (Kemp's mixture of geometrics). */
  private void burst(Shelf shelf) {
    double more = 1 - Math.pow(shelf.plan.varianceToMean(), -shelf.draws.places.nextDouble());
    while (shelf.draws.places.nextDouble() < more) {
      run.countEvent();
      Position victim = victim(shelf);
      if (victim != null || layout.scenario.rules().demandGoesOn()) {
        shelf.tally.count(PartMeasure.FAILURES);
        takeOff(victim, shelf, true, false);
      }
    }
  }

  private void takeOff(@Nullable Position victim, Shelf shelf, boolean failed, boolean expired) {
    if (victim != null) {
      change(victim, failed, expired);
      run.readiness.refresh(victim.aircraft);
      return;
    }
    Unit spare = run.stores.exchange(shelf, run.units.create(), failed, expired);
    if (spare == null) {
      run.holes.openUnplaced(shelf);
    } else {
      run.units.scrap(spare);
    }
  }

  /** A random position with a unit; the last resort is a search from a random place. */
  private @Nullable Position victim(Shelf shelf) {
    int[] based = layout.based[shelf.station];
    int[] slots = layout.slotsOf[shelf.item];
    int count = based.length * slots.length;
    int pick = 0;
    for (int tries = 0; tries < VICTIM_TRIES + count; tries++) {
      pick = tries < VICTIM_TRIES ? shelf.draws.places.nextInt(count) : (pick + 1) % count;
      Position position =
          run.fleet[based[pick / slots.length]].positions[slots[pick % slots.length]];
      if (position.holdsUnit()) {
        return position;
      }
    }
    return null;
  }

  /** Takes a unit off and asks the store for another. */
  private void change(Position position, boolean failed, boolean scrap) {
    Unit unit = remove(position);
    position.removedHours = unit.hours;
    Unit spare = run.stores.exchange(position.shelf, unit, failed, scrap);
    if (spare == null) {
      run.log(EventLog.Kind.BACKORDER, position);
      run.holes.open(position, failed);
    } else {
      run.holes.noteSwap(position);
      fitSpare(position, spare, failed);
    }
  }

  /** Gives the unit; the caller fits another or opens a hole. */
  Unit remove(Position position) {
    Unit unit = position.fitted();
    position.stop(run.now);
    run.log(EventLog.Kind.REMOVED, position);
    position.unit = null;
    return unit;
  }

  void fitSpare(Position position, Unit unit, boolean afterFailure) {
    if (!position.relentless) {
      unit.lifeLeft = position.shelf.drawLife(unit.repairs);
    }
    fit(position, unit, afterFailure);
  }

  /** Fits a unit that keeps the life that it has left. */
  void fit(Position position, Unit unit, boolean afterFailure) {
    position.unit = unit;
    run.log(EventLog.Kind.FITTED, position);
    restore(position, afterFailure ? restoreHours(position) : 0);
  }

  private void restore(Position position, double hours) {
    position.workHours = hours;
    setWorking(position, hours == 0);
    if (hours == 0) {
      position.start(run.now);
    } else {
      position.aircraft.unattended++;
      if (crews.get(position.aircraft.station).seize(position)) {
        attend(position);
      }
    }
  }

  private void attend(Position position) {
    Airframe aircraft = position.aircraft;
    aircraft.unattended--;
    aircraft.attended++;
    run.agenda.add(
        run.now + position.workHours,
        Agenda.Kind.RESTORED,
        aircraft.index * layout.slots + position.slot);
  }

  void restored(int number) {
    Airframe aircraft = run.fleet[number / layout.slots];
    Position position = aircraft.positions[number % layout.slots];
    aircraft.attended--;
    run.log(EventLog.Kind.RESTORED, position);
    restore(position, 0);
    run.cannibal.reconsider(aircraft);
    run.readiness.refresh(aircraft);
    Position next = crews.get(aircraft.station).release();
    if (next != null) {
      attend(next);
      run.readiness.refresh(next.aircraft);
    }
  }
}
