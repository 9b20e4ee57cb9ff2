package org.sparehawk.simulation.internal.run;

import org.sparehawk.simulation.internal.plan.Rules;

/** The positions that wait for a unit, and which of them gets the next one. */
final class Holes {
  /** Good where a unit is fitted, whether or not it works yet. */
  final Diagram filled;

  /** The empty slots of each aircraft, oldest first. */
  final Queues ofAircraft;

  /** Under cannibalisation: each station's aircraft with empty slots, in order of waiting. */
  final Queues waiting;

  /** By position: the flight hours of the unit that came off. */
  final double[] removedHours;

  private final Replication run;
  private final Layout layout;
  private final int slots;
  private final Queues ofPoint;
  private final boolean[] afterFailure;

  /** By position and by aircraft: places in the order of waiting. */
  private final long[] turn;

  private final long[] aircraftTurn;

  /** By point: demand that went on when no unit was left to take off. */
  private final int[] unplaced;

  private final boolean[] changed;
  private final boolean delays;
  private final boolean cannibalises;

  /** Holes are filled just as they were made, so no order has to be worked out. */
  private final boolean inOrder;

  private long turns;

  Holes(Replication run) {
    this.run = run;
    layout = run.layout;
    slots = layout.slots;
    filled = new Diagram(layout, null);
    ofAircraft = new Queues(layout.aircraft);
    waiting = new Queues(layout.stations);
    ofPoint = new Queues(layout.points.length);
    removedHours = new double[layout.aircraft * slots];
    afterFailure = new boolean[removedHours.length];
    turn = new long[removedHours.length];
    aircraftTurn = new long[layout.aircraft];
    unplaced = new int[layout.points.length];
    changed = new boolean[layout.stations];
    cannibalises = layout.scenario.rules().cannibalisation() != Rules.Cannibalisation.NONE;
    inOrder = !cannibalises && !layout.hasRedundancy();
    delays = layout.scenario.rules().fittingDelay() > 0;
  }

  private int point(int aircraft, int slot) {
    return layout.point(layout.itemOf[slot], layout.stationOf[aircraft]);
  }

  void open(int aircraft, int slot, double hours, boolean failed) {
    int position = aircraft * slots + slot;
    if (!inOrder) {
      turn[position] = ++turns;
    }
    if (cannibalises) {
      removedHours[position] = hours;
      markChanged(aircraft);
      if (ofAircraft.isEmpty(aircraft)) {
        waiting.add(layout.stationOf[aircraft], aircraft);
        aircraftTurn[aircraft] = turns;
      }
    }
    afterFailure[position] = failed;
    ofAircraft.add(aircraft, slot);
    ofPoint.add(point(aircraft, slot), position);
    filled.set(aircraft, slot, false);
    run.tally.backorders(layout.itemOf[slot], 1);
  }

  void openUnplaced(int point) {
    unplaced[point]++;
    run.tally.backorders(layout.itemAt[point], 1);
  }

  /** A change from the shelf leaves no hole, but costs the fitting delay if it grounds. */
  void noteSwap(int aircraft, int slot) {
    if (delays) {
      filled.set(aircraft, slot, false);
      markFilled(aircraft, slot);
    }
  }

  private void markFilled(int aircraft, int slot) {
    if (delays && !filled.isGood(aircraft)) {
      run.readiness.oweDelay(aircraft);
    }
    filled.set(aircraft, slot, true);
  }

  private void close(int aircraft, int slot) {
    ofAircraft.remove(aircraft, slot);
    if (cannibalises) {
      markChanged(aircraft);
      if (ofAircraft.isEmpty(aircraft)) {
        waiting.remove(layout.stationOf[aircraft], aircraft);
      }
    }
    markFilled(aircraft, slot);
    run.tally.backorders(layout.itemOf[slot], -1);
  }

  /** Puts a spare into the hole that has waited longest, of those that ground an aircraft first. */
  void fill(int point, int unit) {
    run.tally.count(PartMeasure.USED, layout.itemAt[point]);
    if (unplaced[point] > 0) {
      unplaced[point]--;
      run.tally.backorders(layout.itemAt[point], -1);
      run.units.scrap(unit);
      return;
    }
    int position = inOrder ? ofPoint.take(point) : takeNeediest(point);
    int aircraft = position / slots;
    int slot = position - aircraft * slots;
    close(aircraft, slot);
    run.line.fitSpare(aircraft, slot, unit, afterFailure[position]);
    run.readiness.refresh(aircraft);
  }

  private int takeNeediest(int point) {
    int best = 0;
    long bestRank = Long.MAX_VALUE;
    for (int link = ofPoint.first(point); link != Queues.END; link = ofPoint.next(link)) {
      int position = ofPoint.value(link);
      boolean grounds = filled.grounds(position / slots, position % slots);
      long rank = turn[position] + (grounds ? 0 : turns);
      if (rank < bestRank) {
        best = position;
        bestRank = rank;
      }
    }
    ofPoint.remove(point, best);
    return best;
  }

  /** Moves a unit from a donor's position into a hole. The donor keeps its place in the queue. */
  void move(int from, int aircraft, int slot) {
    int donor = from / slots;
    boolean failed = afterFailure[aircraft * slots + slot];
    run.tally.count(PartMeasure.CANNIBALISED, layout.itemOf[slot]);
    run.log(EventLog.Kind.CANNIBALISED, donor, layout.itemOf[slot], run.wear.unitAt[from]);
    int unit = run.line.remove(donor, from % slots);
    run.line.leaveEmpty(donor, from % slots);
    open(donor, from % slots, run.units.hours[unit], failed);
    turn[from] = aircraftTurn[donor];
    ofPoint.remove(point(aircraft, slot), aircraft * slots + slot);
    close(aircraft, slot);
    run.line.fit(aircraft, slot, unit, failed);
    run.readiness.refresh(donor);
  }

  /** The item of the oldest hole that grounds an aircraft, or else of its oldest hole. */
  int blamed(int aircraft) {
    int first = ofAircraft.first(aircraft);
    for (int link = first; !inOrder && link != Queues.END; link = ofAircraft.next(link)) {
      if (filled.grounds(aircraft, ofAircraft.value(link))) {
        return layout.itemOf[ofAircraft.value(link)];
      }
    }
    return layout.itemOf[ofAircraft.value(first)];
  }

  /** Notes that cannibalisation may now free an aircraft at this one's station. */
  void markChanged(int aircraft) {
    changed[layout.stationOf[aircraft]] = true;
  }

  /** Whether a station was marked; it no longer is. */
  boolean takeChange(int station) {
    boolean was = changed[station];
    changed[station] = false;
    return was;
  }
}
