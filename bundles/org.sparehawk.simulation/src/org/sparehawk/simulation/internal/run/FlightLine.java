package org.sparehawk.simulation.internal.run;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** What happens on the aircraft: failures, planned changes, and the work that puts them right. */
final class FlightLine {
  private static final int VICTIM_TRIES = 32;

  private final Replication run;
  private final Layout layout;
  private final Units units;
  private final Wear wear;
  private final Tally tally;
  private final Crews crews;
  private final int slots;
  private final boolean bursts;

  /** Good where a unit works. */
  private final Diagram working;

  /** By position: work on it is queued or under way, and how long that takes. */
  private final boolean[] inWork;

  private final double[] workHours;

  /** By aircraft: positions at which a crew works, and positions that wait for one. */
  final int[] attended;

  final int[] unattended;

  FlightLine(Replication run) {
    this.run = run;
    layout = run.layout;
    units = run.units;
    wear = run.wear;
    tally = run.tally;
    slots = layout.slots;
    bursts = Stream.of(layout.points).anyMatch(point -> point.varianceToMean() > 1);
    crews = new Crews(layout.scenario.stations(), Station::repairCrews);
    working = new Diagram(layout, wear);
    inWork = new boolean[layout.aircraft * slots];
    workHours = new double[inWork.length];
    attended = new int[layout.aircraft];
    unattended = new int[layout.aircraft];
  }

  void begin(int aircraft) {
    working.park(aircraft);
  }

  boolean works(int aircraft) {
    return working.isGood(aircraft);
  }

  /** Whether a position holds a serviceable unit that nobody is working on. */
  boolean holdsUnit(int aircraft, int slot) {
    int position = aircraft * slots + slot;
    return wear.unitAt[position] != EventLog.NONE && !inWork[position];
  }

  /** Deals with the failure or limit that is due first. */
  void wearOut(int aircraft) {
    int slot = wear.nextSlot(aircraft);
    int item = layout.itemOf[slot];
    boolean failed = wear.fails(aircraft, slot);
    tally.count(failed ? PartMeasure.FAILURES : PartMeasure.PLANNED_CHANGES, item);
    int unit = wear.unitAt[aircraft * slots + slot];
    run.log(failed ? EventLog.Kind.FAILURE : EventLog.Kind.PLANNED_CHANGE, aircraft, item, unit);
    Upkeep upkeep = layout.upkeep[item];
    if (layout.relentless[slot]) {
      demandAnyway(aircraft, slot, failed);
    } else {
      boolean expired = wear.hasExpired(aircraft, slot);
      if (upkeep.inPlace() && !expired) {
        mend(aircraft, slot, failed);
      } else {
        change(aircraft, slot, failed, expired);
      }
    }
    if (failed && bursts) {
      burst(item, layout.stationOf[aircraft]);
    }
  }

  /** The further removals of a burst, whose size is logarithmic (Kemp's mixture of geometrics). */
  private void burst(int item, int station) {
    double ratio = layout.points[layout.point(item, station)].varianceToMean();
    UniformRandomProvider random = run.draws.parts[item].places;
    double more = 1 - Math.pow(ratio, -random.nextDouble());
    while (random.nextDouble() < more) {
      run.countEvent();
      int victim = victim(item, station);
      if (victim != EventLog.NONE || layout.scenario.rules().demandGoesOn()) {
        tally.count(PartMeasure.FAILURES, item);
        takeOff(victim, layout.point(item, station), true, false);
      }
    }
  }

  /** A task takes off a working unit; one that is only to be restored may be so in place. */
  void changeOnSchedule(int aircraft, int slot, boolean discard) {
    int item = layout.itemOf[slot];
    tally.count(PartMeasure.PLANNED_CHANGES, item);
    run.log(EventLog.Kind.PLANNED_CHANGE, aircraft, item, wear.unitAt[aircraft * slots + slot]);
    if (layout.upkeep[item].inPlace() && !discard) {
      mend(aircraft, slot, false);
    } else {
      change(aircraft, slot, false, discard);
    }
  }

  void condemn(int aircraft, int slot) {
    int item = layout.itemOf[slot];
    tally.count(PartMeasure.CONDEMNED, item);
    run.log(EventLog.Kind.CONDEMNED, aircraft, item, wear.unitAt[aircraft * slots + slot]);
    change(aircraft, slot, false, true);
  }

  private void mend(int aircraft, int slot, boolean failed) {
    int item = layout.itemOf[slot];
    int unit = wear.unitAt[aircraft * slots + slot];
    wear.stop(aircraft, slot);
    int earlier = units.repairs[unit];
    wear.repair(item, unit, !failed);
    boolean renewed = units.repairs[unit] == 0;
    Item.Costs costs = layout.items[item].costs();
    double repairCost = costs.repair() + earlier * costs.repairStep();
    tally.spend(
        Measure.REPAIR_COST, !failed ? costs.planned() : renewed ? costs.failure() : repairCost);
    double hours = failed ? restoreHours(aircraft, item) : 0;
    if (earlier > 0 && hours > 0) {
      boolean instant = renewed && layout.scenario.rules().instantRenewal();
      hours *= instant ? 0 : Math.pow(layout.upkeep[item].repairTimeFactor(), earlier);
    }
    units.lifeLeft[unit] = wear.drawLife(aircraft, slot, units.repairs[unit]);
    restore(aircraft, slot, hours);
  }

  /** Work that falls due as an aircraft goes in for a check is done within the visit. */
  private double restoreHours(int aircraft, int item) {
    double hours = run.draws.parts[item].restoreTime.sample();
    return run.hangar.holds(aircraft) ? 0 : hours;
  }

  /**
   * Demand that goes on belongs to the position, not to its unit. If the position is empty, another
   * unit of the station comes off instead: the aircraft that are up do the flying of the others.
   */
  private void demandAnyway(int aircraft, int slot, boolean failed) {
    int item = layout.itemOf[slot];
    Upkeep upkeep = layout.upkeep[item];
    double toChange = Math.min(upkeep.replacementAge(), upkeep.lifeLimit());
    wear.schedule(aircraft, slot, wear.drawLife(aircraft, slot, 0), toChange);
    boolean expired = !failed && upkeep.lifeLimit() <= upkeep.replacementAge();
    int station = layout.stationOf[aircraft];
    int victim = holdsUnit(aircraft, slot) ? aircraft * slots + slot : victim(item, station);
    takeOff(victim, layout.point(item, station), failed, expired);
  }

  private void takeOff(int victim, int point, boolean failed, boolean expired) {
    if (victim == EventLog.NONE) {
      int spare = run.stores.exchange(point, units.create(), failed, expired);
      if (spare == EventLog.NONE) {
        run.holes.openUnplaced(point);
      } else {
        units.scrap(spare);
      }
    } else {
      change(victim / slots, victim % slots, failed, expired);
      run.readiness.refresh(victim / slots);
    }
  }

  /** A random position with a unit; the last resort is a search from a random place. */
  private int victim(int item, int station) {
    int[] fleet = layout.based[station];
    int[] places = layout.slotsOf[item];
    int count = fleet.length * places.length;
    int pick = 0;
    for (int tries = 0; tries < VICTIM_TRIES + count; tries++) {
      pick =
          tries < VICTIM_TRIES ? run.draws.parts[item].places.nextInt(count) : (pick + 1) % count;
      if (holdsUnit(fleet[pick / places.length], places[pick % places.length])) {
        return fleet[pick / places.length] * slots + places[pick % places.length];
      }
    }
    return EventLog.NONE;
  }

  /** Takes a unit off and asks the store for another. */
  private void change(int aircraft, int slot, boolean failed, boolean scrap) {
    int item = layout.itemOf[slot];
    int unit = remove(aircraft, slot);
    double hours = units.hours[unit];
    int point = layout.point(item, layout.stationOf[aircraft]);
    int spare = run.stores.exchange(point, unit, failed, scrap);
    if (spare == EventLog.NONE) {
      run.log(EventLog.Kind.BACKORDER, aircraft, item, EventLog.NONE);
      leaveEmpty(aircraft, slot);
      run.holes.open(aircraft, slot, hours, failed);
    } else {
      run.holes.noteSwap(aircraft, slot);
      fitSpare(aircraft, slot, spare, failed);
    }
  }

  /** Gives the unit; the caller fits another or leaves the position empty. */
  int remove(int aircraft, int slot) {
    int position = aircraft * slots + slot;
    int unit = wear.unitAt[position];
    wear.stop(aircraft, slot);
    wear.unitAt[position] = EventLog.NONE;
    run.log(EventLog.Kind.REMOVED, aircraft, layout.itemOf[slot], unit);
    return unit;
  }

  void leaveEmpty(int aircraft, int slot) {
    working.set(aircraft, slot, false);
  }

  void fitSpare(int aircraft, int slot, int unit, boolean afterFailure) {
    if (!layout.relentless[slot]) {
      units.lifeLeft[unit] = wear.drawLife(aircraft, slot, units.repairs[unit]);
    }
    fit(aircraft, slot, unit, afterFailure);
  }

  /** Fits a unit that keeps the life that it has left. */
  void fit(int aircraft, int slot, int unit, boolean afterFailure) {
    int item = layout.itemOf[slot];
    wear.unitAt[aircraft * slots + slot] = unit;
    run.log(EventLog.Kind.FITTED, aircraft, item, unit);
    boolean takesTime = afterFailure && layout.upkeep[item].restoreTime().isPresent();
    restore(aircraft, slot, takesTime ? restoreHours(aircraft, item) : 0);
  }

  private void restore(int aircraft, int slot, double hours) {
    if (hours == 0) {
      working.set(aircraft, slot, true);
      wear.start(aircraft, slot);
      return;
    }
    int position = aircraft * slots + slot;
    working.set(aircraft, slot, false);
    inWork[position] = true;
    workHours[position] = hours;
    unattended[aircraft]++;
    if (crews.seize(layout.stationOf[aircraft], position)) {
      attend(position);
    }
  }

  private void attend(int position) {
    unattended[position / slots]--;
    attended[position / slots]++;
    run.agenda.add(run.now + workHours[position], Agenda.Kind.RESTORED, position);
  }

  void restored(int position) {
    int aircraft = position / slots;
    int slot = position % slots;
    inWork[position] = false;
    attended[aircraft]--;
    run.log(EventLog.Kind.RESTORED, aircraft, layout.itemOf[slot], wear.unitAt[position]);
    restore(aircraft, slot, 0);
    run.holes.markChanged(aircraft);
    run.readiness.refresh(aircraft);
    int next = crews.release(layout.stationOf[aircraft]);
    if (next != Crews.NOBODY) {
      attend(next);
      run.readiness.refresh(next / slots);
    }
  }
}
