package org.sparehawk.simulation.internal.run;

import java.util.Arrays;

/** Whether each aircraft is up, and if not, the one cause that its downtime is booked to. */
final class Readiness {
  private static final int UP = Measure.AVAILABILITY.ordinal();

  private final Replication run;
  private final double fittingDelay;

  /** By aircraft: the ordinal of the measure that its time is booked to. */
  private final int[] state;

  private final int[] blamed;
  private final double[] since;
  private final int[] closesSince;
  private final boolean[] owesDelay;
  private final double[] delayedUntil;

  Readiness(Replication run) {
    this.run = run;
    fittingDelay = run.layout.scenario.rules().fittingDelay();
    int aircraft = run.layout.aircraft;
    state = new int[aircraft];
    Arrays.fill(state, UP);
    blamed = new int[aircraft];
    since = new double[aircraft];
    closesSince = new int[aircraft];
    owesDelay = new boolean[aircraft];
    delayedUntil = new double[aircraft];
  }

  boolean isUp(int aircraft) {
    return state[aircraft] == UP;
  }

  /** Notes a fitted part; the delay runs once the aircraft has all that it needs. */
  void oweDelay(int aircraft) {
    owesDelay[aircraft] = true;
  }

  /** To be called after anything has happened to an aircraft. */
  void refresh(int aircraft) {
    Measure now = cause(aircraft);
    int item = now == Measure.DOWN_PARTS ? run.holes.blamed(aircraft) : 0;
    if (now.ordinal() != state[aircraft] || item != blamed[aircraft]) {
      book(aircraft);
      boolean wasUp = isUp(aircraft);
      state[aircraft] = now.ordinal();
      blamed[aircraft] = item;
      if (wasUp != isUp(aircraft)) {

        run.log(wasUp ? EventLog.Kind.DOWN : EventLog.Kind.UP, aircraft);
      }
    }
    run.tempo.update(aircraft, isUp(aircraft));
  }

  private Measure cause(int aircraft) {
    if (run.hangar.holds(aircraft)) {
      return run.hangar.isQueued(aircraft) ? Measure.DOWN_INSPECTION_CREW : Measure.DOWN_INSPECTION;
    }
    if (!run.holes.filled.isGood(aircraft)) {
      return Measure.DOWN_PARTS;
    }
    if (owesDelay[aircraft]) {
      owesDelay[aircraft] = false;
      delayedUntil[aircraft] = run.now + fittingDelay;
      run.agenda.add(delayedUntil[aircraft], Agenda.Kind.DELAY_OVER, aircraft);
    }
    if (delayedUntil[aircraft] > run.now) {
      return Measure.DOWN_DELAY;
    }
    if (run.line.works(aircraft)) {
      return Measure.AVAILABILITY;
    }
    if (run.line.attended[aircraft] > 0) {
      return Measure.DOWN_REPAIR;
    }
    // With no work in hand, a failed changeover has left it waiting for the first unit's spare.
    return run.line.unattended[aircraft] > 0 ? Measure.DOWN_REPAIR_CREW : Measure.DOWN_PARTS;
  }

  /** Books an aircraft's time up to now. */
  void book(int aircraft) {
    double clock = run.tempo.score();
    int closes = run.tempo.closes();
    if (isUp(aircraft)) {
      run.tally.up(aircraft, clock - since[aircraft], closes - closesSince[aircraft]);
    } else {
      run.tally.down(state[aircraft], blamed[aircraft], clock - since[aircraft]);
    }
    since[aircraft] = clock;
    closesSince[aircraft] = closes;
  }
}
