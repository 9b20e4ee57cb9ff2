package org.sparehawk.simulation.internal.run;

/** Whether each aircraft is up, and if not, the one cause that its downtime is booked to. */
final class Readiness {
  private final Replication run;
  private final double fittingDelay;

  Readiness(Replication run) {
    this.run = run;
    fittingDelay = run.layout.scenario.rules().fittingDelay();
  }

  /** To be called after anything has happened to an aircraft. */
  void refresh(Airframe aircraft) {
    Measure state = cause(aircraft);
    if (state != aircraft.state || state == Measure.DOWN_PARTS) {
      run.tally.book(aircraft);
      boolean wasUp = aircraft.isUp();
      aircraft.state = state;
      if (state == Measure.DOWN_PARTS) {
        run.holes.blame(aircraft);
      }
      if (wasUp != aircraft.isUp()) {
        run.log(wasUp ? EventLog.Kind.DOWN : EventLog.Kind.UP, aircraft);
      }
    }
    run.tempo.update(aircraft);
  }

  private Measure cause(Airframe aircraft) {
    if (aircraft.held) {
      return aircraft.queued ? Measure.DOWN_INSPECTION_CREW : Measure.DOWN_INSPECTION;
    }
    if (!run.holes.isComplete(aircraft)) {
      return Measure.DOWN_PARTS;
    }
    if (aircraft.owesDelay) {
      aircraft.owesDelay = false;
      aircraft.delayedUntil = run.now + fittingDelay;
      run.agenda.add(aircraft.delayedUntil, Agenda.Kind.DELAY_OVER, aircraft.index);
    }
    if (aircraft.delayedUntil > run.now) {
      return Measure.DOWN_DELAY;
    }
    if (run.line.works(aircraft)) {
      return Measure.AVAILABILITY;
    }
    if (aircraft.attended > 0) {
      return Measure.DOWN_REPAIR;
    }
    // With no work in hand, a failed changeover has left it waiting for the first unit's spare.
    return aircraft.unattended > 0 ? Measure.DOWN_REPAIR_CREW : Measure.DOWN_PARTS;
  }
}
