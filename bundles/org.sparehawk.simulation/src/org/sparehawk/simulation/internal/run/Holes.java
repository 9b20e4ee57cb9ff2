package org.sparehawk.simulation.internal.run;

import java.util.ArrayDeque;

/** The positions that wait for a unit, and which of them gets the next one. */
final class Holes {
  private final Replication run;
  private final boolean redundant;
  private final boolean cannibalises;
  private final boolean delays;

  /** Good where a unit is fitted, whether or not it works yet. A series structure needs none. */
  private final GoodNodes filled;

  private long turns;

  Holes(Replication run) {
    this.run = run;
    redundant = run.layout.hasRedundancy();
    cannibalises = run.layout.cannibalises();
    delays = run.layout.scenario.rules().fittingDelay() > 0;
    filled = new GoodNodes(run.layout, null);
  }

  /** Whether an aircraft has all the parts that it needs to fly. */
  boolean isComplete(Airframe aircraft) {
    return redundant ? filled.isGood(aircraft.index) : aircraft.holes.isEmpty();
  }

  /** Whether an empty position is a reason why its aircraft is not complete. */
  boolean grounds(Position position) {
    return !redundant || filled.grounds(position.aircraft.index, position.slot);
  }

  /** Only tells the diagram, so that a move can be tried out. */
  void setFilled(Position position, boolean isFilled) {
    if (redundant) {
      filled.set(position.aircraft.index, position.slot, isFilled);
    }
  }

  void open(Position position, boolean afterFailure) {
    position.afterFailure = afterFailure;
    position.turn = ++turns;
    position.aircraft.holes.add(position);
    position.shelf.holes.add(position);
    position.shelf.tally.backorders(1, run.now);
    setFilled(position, false);
    run.line.setWorking(position, false);
    if (cannibalises) {
      run.cannibal.opened(position);
    }
  }

  void openUnplaced(Shelf shelf) {
    shelf.unplaced++;
    shelf.tally.backorders(1, run.now);
  }

  /** A change from the shelf leaves no hole, but costs the fitting delay if it grounds. */
  void noteSwap(Position position) {
    if (delays) {
      setFilled(position, false);
      markFilled(position);
    }
  }

  private void markFilled(Position position) {
    position.aircraft.owesDelay |= delays && !(redundant && isComplete(position.aircraft));
    setFilled(position, true);
  }

  private void close(Position position) {
    markFilled(position);
    position.aircraft.holes.remove(position);
    position.shelf.tally.backorders(-1, run.now);
    if (cannibalises) {
      run.cannibal.closed(position);
    }
  }

  /** Puts a spare into the hole that has waited longest, of those that ground an aircraft first. */
  void fill(Shelf shelf, Unit unit) {
    shelf.tally.count(PartMeasure.USED);
    if (shelf.unplaced > 0) {
      shelf.unplaced--;
      shelf.tally.backorders(-1, run.now);
      run.units.scrap(unit);
      return;
    }
    Position position =
        redundant || cannibalises ? takeNeediest(shelf.holes) : shelf.holes.remove();
    close(position);
    run.line.fitSpare(position, unit, position.afterFailure);
    run.readiness.refresh(position.aircraft);
  }

  /** Passes the holes once round their queue, and keeps out the best. */
  private Position takeNeediest(ArrayDeque<Position> holes) {
    Position best = holes.remove();
    for (int left = holes.size(); left > 0; left--) {
      Position other = holes.remove();
      boolean better = grounds(other) == grounds(best) ? other.turn < best.turn : grounds(other);
      holes.add(better ? best : other);
      best = better ? other : best;
    }
    return best;
  }

  /** Moves a unit from a donor into a hole. The donor's aircraft keeps its place in the queue. */
  void move(Position donor, Position hole) {
    hole.shelf.tally.count(PartMeasure.CANNIBALISED);
    run.log(EventLog.Kind.CANNIBALISED, donor);
    Unit unit = run.line.remove(donor);
    donor.removedHours = unit.hours;
    open(donor, hole.afterFailure);
    donor.turn = donor.aircraft.turn;
    hole.shelf.holes.remove(hole);
    close(hole);
    run.line.fit(hole, unit, hole.afterFailure);
    run.readiness.refresh(donor.aircraft);
  }

  /** Blames the holes that ground an aircraft; after a failed changeover, all that it has. */
  void blame(Airframe aircraft) {
    if (aircraft.blamed.length < aircraft.holes.size()) {
      aircraft.blamed = new int[2 * aircraft.holes.size()];
    }
    boolean all = isComplete(aircraft);
    int count = 0;
    for (int i = 0; i < aircraft.holes.size(); i++) {
      Position hole = aircraft.holes.get(i);
      if (all || grounds(hole)) {
        aircraft.blamed[count++] = hole.shelf.item;
      }
    }
    aircraft.blamedCount = count;
  }
}
