package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Upkeep;

/**
 * The flight hours of aircraft and units, and the next failure or limit of each position. Times due
 * are readings of the aircraft's own hour meter, so flying touches no unit.
 */
final class Wear implements Diagram.Switchgear {
  /** Keeps rounding in a sum of sorties from deciding whether an interval is reached. */
  static final double SLACK = 1e-6;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By position; {@link EventLog#NONE} for an empty one. */
  final int[] unitAt;

  private final Replication run;
  private final Layout layout;
  private final Units units;
  private final int slots;
  private final Meter[] meters;

  /** Under sortie waves, a unit that starts on landing lasts until the next landing at least. */
  private final double shortestRun;

  private final Earliest due;
  private final double[] startedAt;
  private final double[] failsAt;

  /** By slot: a unit's hours matter, because it has a limit, or may be moved or paused. */
  private final boolean[] clocked;

  /** By position: the number of reasons why it is not running. */
  private final int[] stops;

  /** An aircraft's flight hours since the run began. */
  private static final class Meter {
    double reading;
    double readAt;

    /** Flight hours per clock hour now, which only steady flying sets. */
    double pace;
  }

  Wear(Replication run) {
    this.run = run;
    layout = run.layout;
    units = run.units;
    slots = layout.slots;
    shortestRun = layout.scenario.flying() instanceof Flying.Waves ? 2 * SLACK : 0;
    meters = Stream.generate(Meter::new).limit(layout.aircraft).toArray(Meter[]::new);
    due = new Earliest(layout.aircraft, slots);
    unitAt = new int[layout.aircraft * slots];
    startedAt = new double[unitAt.length];
    failsAt = new double[unitAt.length];
    stops = new int[unitAt.length];
    Arrays.fill(stops, 1);
    clocked = new boolean[slots];
    for (int slot = 0; slot < slots; slot++) {
      Upkeep upkeep = layout.upkeep[layout.itemOf[slot]];
      clocked[slot] =
          Double.isFinite(Math.min(upkeep.replacementAge(), upkeep.lifeLimit()))
              || layout.scenario.rules().cannibalisation() != Rules.Cannibalisation.NONE
              || layout.hasRedundancy();
    }
  }

  /** The flight hours of an aircraft since the run began. */
  double meter(int aircraft) {
    Meter meter = meters[aircraft];
    return meter.reading + meter.pace * (run.now - meter.readAt);
  }

  void setMeter(int aircraft, double hours) {
    meters[aircraft].reading = hours;
    meters[aircraft].readAt = run.now;
  }

  void setPace(int aircraft, double hoursPerHour) {
    setMeter(aircraft, meter(aircraft));
    meters[aircraft].pace = hoursPerHour;
  }

  /** The meter reading at which something next falls due, and its slot. */
  double nextDue(int aircraft) {
    return due.time(aircraft, due.first(aircraft));
  }

  int nextSlot(int aircraft) {
    return due.first(aircraft);
  }

  /** Whether what falls due at a slot is a failure rather than a limit. */
  boolean fails(int aircraft, int slot) {
    return !clocked[slot] || failsAt[aircraft * slots + slot] <= due.time(aircraft, slot);
  }

  /** The flight hours to the next failure of a unit that starts a life in this slot. */
  double drawLife(int aircraft, int slot, int repairs) {
    int item = layout.itemOf[slot];
    double life = run.draws.parts[item].life.sample();
    double wear = layout.wear[layout.point(item, layout.stationOf[aircraft])];
    life = repairs == 0 ? life : life * Math.pow(layout.upkeep[item].lifeFactor(), repairs);
    return wear == 1 ? life : wear == 0 ? NEVER : life / wear;
  }

  /** Lifts one reason for a position to stand still. */
  void start(int aircraft, int slot) {
    int position = aircraft * slots + slot;
    if (--stops[position] == 0) {
      int unit = unitAt[position];
      double now = meter(aircraft);
      startedAt[position] = now;
      if (!layout.relentless[slot]) {
        schedule(
            aircraft,
            slot,
            now,
            units.lifeLeft[unit],
            clocked[slot] ? hoursToChange(slot, unit) : NEVER);
      }
    }
  }

  /** Adds a reason for a position to stand still, and books the hours that its unit has run. */
  void stop(int aircraft, int slot) {
    int position = aircraft * slots + slot;
    if (stops[position]++ == 0) {
      if (clocked[slot]) {
        book(aircraft, position);
      }
      if (!layout.relentless[slot]) {
        due.set(aircraft, slot, NEVER);
      }
    }
  }

  /** Whether the unit in a position has reached its life limit. */
  boolean hasExpired(int aircraft, int slot) {
    return clocked[slot]
        && unitHours(aircraft, slot) >= layout.upkeep[layout.itemOf[slot]].lifeLimit() - SLACK;
  }

  /** The flight hours since new of the unit in a position. */
  double unitHours(int aircraft, int slot) {
    int position = aircraft * slots + slot;
    double running = stops[position] == 0 ? meter(aircraft) - startedAt[position] : 0;
    return units.hours[unitAt[position]] + running;
  }

  private void book(int aircraft, int position) {
    int unit = unitAt[position];
    double flown = meter(aircraft) - startedAt[position];
    units.hours[unit] += flown;
    units.age[unit] += flown;
    units.lifeLeft[unit] -= flown;
  }

  /** Sets the next failure and limit of a position, in flight hours from now. */
  void schedule(int aircraft, int slot, double toFailure, double toChange) {
    schedule(aircraft, slot, meter(aircraft), toFailure, toChange);
  }

  private void schedule(int aircraft, int slot, double now, double toFailure, double toChange) {
    double first = toChange < toFailure ? toChange : toFailure;
    failsAt[aircraft * slots + slot] = now + toFailure;
    due.set(aircraft, slot, now + (first > shortestRun ? first : shortestRun));
  }

  /** The flight hours until a unit reaches its replacement age or its life limit. */
  double hoursToChange(int slot, int unit) {
    Upkeep upkeep = layout.upkeep[layout.itemOf[slot]];
    boolean repairsLeft = upkeep.imperfect() && units.repairs[unit] < upkeep.repairLimit();
    double toAge = repairsLeft ? NEVER : upkeep.replacementAge() - units.age[unit];
    double toLimit = upkeep.lifeLimit() - units.hours[unit];
    return toAge < toLimit ? toAge : toLimit;
  }

  /** Gives a unit the state that a repair leaves it in; a planned change renews it. */
  void repair(int item, int unit, boolean renew) {
    Upkeep upkeep = layout.upkeep[item];
    int repairs = renew ? 0 : upkeep.afterRepair(units.repairs[unit]);
    units.repairs[unit] = repairs;
    if (repairs == 0 || upkeep.repairLimit() > 0) {
      units.age[unit] = 0;
    }
  }

  @Override
  public boolean changesOver(int aircraft, int group) {
    boolean works = run.draws.changeovers.nextDouble() < layout.changeover[group];
    if (!works) {
      run.log(EventLog.Kind.CHANGEOVER_FAILED, aircraft);
    }
    return works;
  }

  @Override
  public void switched(int aircraft, int node, boolean on) {
    for (int slot = layout.firstSlot[node]; slot < layout.endSlot[node]; slot++) {
      if (on) {
        start(aircraft, slot);
      } else {
        stop(aircraft, slot);
      }
    }
  }
}
