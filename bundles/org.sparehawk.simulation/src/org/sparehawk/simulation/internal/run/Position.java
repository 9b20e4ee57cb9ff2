package org.sparehawk.simulation.internal.run;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.simulation.internal.plan.Flying;

/** A slot of one aircraft: its unit, and when that next fails or reaches a limit. */
final class Position {
  /** Keeps rounding in a sum of sorties from deciding whether an interval is reached. */
  static final double SLACK = 1e-6;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  final Airframe aircraft;
  final int slot;
  final Shelf shelf;

  /** The flight hours that a new unit may run here, or infinite. */
  final double lifeLimit;

  /** It keeps up its rate of removals even while it is empty. */
  final boolean relentless;

  @Nullable Unit unit;

  /** The length of the work on it that is queued or under way; 0 if there is none. */
  double workHours;

  /** While it is empty: why, the flight hours of the unit that came off, and its place in line. */
  boolean afterFailure;

  double removedHours;
  long turn;

  /** A unit's hours matter here, because it has a limit, or may be moved or paused. */
  private final boolean clocked;

  /** Under sortie waves, a unit that starts on landing lasts until the next landing at least. */
  private final double shortestRun;

  /** The number of reasons why it is not running. */
  private int stops = 1;

  private double startedAt;
  private boolean fails = true;

  Position(Replication run, Airframe aircraft, int slot) {
    this.aircraft = aircraft;
    this.slot = slot;
    Layout layout = run.layout;
    shelf = run.shelf(layout.itemOf[slot], aircraft.station);
    relentless = layout.relentless[slot];
    Map<Integer, Double> own = layout.scenario.fleet().get(aircraft.index).lifeLimits();
    lifeLimit =
        own.isEmpty()
            ? shelf.upkeep.lifeLimit()
            : own.getOrDefault(shelf.item, shelf.upkeep.lifeLimit());
    clocked =
        Double.isFinite(Math.min(shelf.upkeep.replacementAge(), lifeLimit))
            || layout.cannibalises()
            || layout.hasRedundancy();
    shortestRun = layout.scenario.flying() instanceof Flying.Waves ? 2 * SLACK : 0;
  }

  Unit fitted() {
    return Objects.requireNonNull(unit);
  }

  /** Whether it holds a serviceable unit that nobody is working on. */
  boolean holdsUnit() {
    return unit != null && workHours == 0;
  }

  /** Lifts one reason for it to stand still. */
  void start(double now) {
    if (--stops == 0) {
      startedAt = aircraft.meter(now);
      if (!relentless) {
        Unit running = fitted();
        schedule(startedAt, running.lifeLeft, clocked ? hoursToChange(running) : NEVER);
      }
    }
  }

  /** Adds a reason for it to stand still, and books the hours that its unit has run. */
  void stop(double now) {
    if (stops++ == 0) {
      if (clocked) {
        Unit running = fitted();
        double flown = aircraft.meter(now) - startedAt;
        running.hours += flown;
        running.age += flown;
        running.lifeUsed += flown / lifeLimit;
        running.lifeLeft -= flown;
      }
      if (!relentless) {
        aircraft.due.set(slot, NEVER);
      }
    }
  }

  /** Sets the next failure and limit, in flight hours after a meter reading. */
  void schedule(double meter, double toFailure, double toChange) {
    fails = toFailure <= toChange;
    double first = fails ? toFailure : toChange;
    aircraft.due.set(slot, meter + (first > shortestRun ? first : shortestRun));
  }

  /** Whether what falls due next is a failure rather than a limit. */
  boolean fails() {
    return fails;
  }

  /** The flight hours since new of its unit. */
  double unitHours(double now) {
    return fitted().hours + unbooked(now);
  }

  private double unbooked(double now) {
    return stops == 0 ? aircraft.meter(now) - startedAt : 0;
  }

  boolean hasExpired(double now) {
    return clocked && (1 - fitted().lifeUsed) * lifeLimit - unbooked(now) <= SLACK;
  }

  /** The flight hours until a unit reaches its replacement age or its life limit here. */
  double hoursToChange(Unit running) {
    return running.hoursToChange(shelf.upkeep, lifeLimit);
  }
}
