package org.sparehawk.simulation.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One aircraft. Each group of fields is kept by the class that its comment names. */
final class Airframe {
  final int index;
  final int station;
  final Position[] positions;

  /** By slot: the meter reading at which its unit fails or reaches a limit. */
  final Earliest due;

  /** {@link Holes}: the empty positions, oldest first, and its place in the order of waiting. */
  final List<Position> holes = new ArrayList<>();

  long turn;

  /** {@link FlightLine}: the positions at which a crew works, and those that wait for one. */
  int attended;

  int unattended;

  /** {@link Hangar}: it is in a check or in the queue for one. */
  boolean held;

  boolean queued;

  /** The meter reading at which the next check is due; infinite during a visit. */
  double nextCheck;

  /**
   * {@link Readiness}: the measure that its time is booked to, the items to blame, and since when.
   */
  Measure state = Measure.AVAILABILITY;

  int[] blamed = new int[1];
  int blamedCount;
  double since;
  int closesSince;
  boolean owesDelay;
  double delayedUntil;

  /** The score, and the closes of day, for which it was up. */
  double scoreUp;

  double closesUp;

  private double reading;
  private double readAt;
  private double pace;

  Airframe(Replication run, int index) {
    this.index = index;
    station = run.layout.stationOf[index];
    positions = new Position[run.layout.slots];
    due = new Earliest(positions.length);
    Arrays.setAll(positions, slot -> new Position(run, this, slot));
  }

  boolean isUp() {
    return state == Measure.AVAILABILITY;
  }

  /** Its flight hours since the run began. Units count against this, so flying touches none. */
  double meter(double now) {
    return reading + pace * (now - readAt);
  }

  void setMeter(double now, double hours) {
    reading = hours;
    readAt = now;
  }

  /** Flight hours per clock hour, under steady flying. */
  double pace() {
    return pace;
  }

  void setPace(double now, double hoursPerHour) {
    setMeter(now, meter(now));
    pace = hoursPerHour;
  }

  /** The meter reading of its next failure, limit or check. */
  double nextDue() {
    double unit = due.least();
    return unit < nextCheck ? unit : nextCheck;
  }
}
