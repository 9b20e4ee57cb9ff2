package org.sparehawk.simulation.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.simulation.internal.plan.Rules;

/**
 * Frees grounded aircraft with units from others that wait for parts at the same station. Units
 * move only if that frees the aircraft, which rules out endless swapping. In a series structure it
 * still leaves the fewest aircraft down that can be: the largest of ceil(backorders / quantity).
 */
final class Cannibal {
  private final Replication run;
  private final boolean youngerOnly;

  /** By station: the aircraft that have holes, in the order in which they got them. */
  private final List<List<Airframe>> waiting = new ArrayList<>();

  /** By station: something has happened that may let an aircraft be freed. */
  private final boolean[] changed;

  /** The moves being planned for one aircraft. */
  private final List<Position> into = new ArrayList<>();

  private final List<Position> from = new ArrayList<>();

  Cannibal(Replication run) {
    this.run = run;
    youngerOnly =
        run.layout.scenario.rules().cannibalisation() == Rules.Cannibalisation.YOUNGER_UNIT;
    changed = new boolean[run.layout.stations];
    while (waiting.size() < changed.length) {
      waiting.add(new ArrayList<>());
    }
  }

  void opened(Position hole) {
    Airframe aircraft = hole.aircraft;
    changed[aircraft.station] = true;
    if (aircraft.holes.size() == 1) {
      waiting.get(aircraft.station).add(aircraft);
      aircraft.turn = hole.turn;
    }
  }

  void closed(Position hole) {
    Airframe aircraft = hole.aircraft;
    changed[aircraft.station] = true;
    if (aircraft.holes.isEmpty()) {
      waiting.get(aircraft.station).remove(aircraft);
    }
  }

  /** Hears that an aircraft may now give or take units that it could not before. */
  void reconsider(Airframe aircraft) {
    changed[aircraft.station] |= !aircraft.holes.isEmpty();
  }

  void consolidate() {
    for (int station = 0; station < changed.length; station++) {
      if (changed[station]) {
        changed[station] = false;
        consolidate(waiting.get(station));
      }
    }
  }

  private void consolidate(List<Airframe> queue) {
    // With any unit on offer in a series structure, one aircraft can be freed only if all can.
    boolean oneTellsAll = !youngerOnly && !run.layout.hasRedundancy();
    for (int i = 0; i < queue.size(); ) {
      Airframe aircraft = queue.get(i);
      if (isGrounded(aircraft) && !free(aircraft, queue) && oneTellsAll) {
        return;
      }
      i += aircraft.holes.isEmpty() ? 0 : 1;
    }
  }

  private boolean isGrounded(Airframe aircraft) {
    return !aircraft.held && !run.holes.isComplete(aircraft);
  }

  private boolean free(Airframe aircraft, List<Airframe> queue) {
    Holes holes = run.holes;
    into.clear();
    from.clear();
    for (int i = 0; i < aircraft.holes.size(); i++) {
      Position hole = aircraft.holes.get(i);
      Position donor = holes.grounds(hole) ? donor(hole, queue) : null;
      if (donor != null) {
        into.add(hole);
        from.add(donor);
        holes.setFilled(hole, true);
      }
    }
    boolean freed = into.size() == aircraft.holes.size() || holes.isComplete(aircraft);
    for (int i = 0; i < into.size(); i++) {
      holes.setFilled(into.get(i), false);
    }
    if (freed) {
      for (int i = 0; i < into.size(); i++) {
        holes.move(from.get(i), into.get(i));
      }
      run.readiness.refresh(aircraft);
    }
    return freed;
  }

  /** The position of the unit with the fewest flight hours that may be taken. */
  private @Nullable Position donor(Position hole, List<Airframe> queue) {
    double fewest = youngerOnly ? hole.removedHours - Position.SLACK : Double.POSITIVE_INFINITY;
    Position best = null;
    for (int i = 0; i < queue.size(); i++) {
      Airframe other = queue.get(i);
      if (other == hole.aircraft || !isGrounded(other)) {
        continue;
      }
      for (int slot : run.layout.slotsOf[hole.shelf.item]) {
        Position offer = other.positions[slot];
        if (offer.holdsUnit() && offer.unitHours(run.now) < fewest && !from.contains(offer)) {
          best = offer;
          fewest = offer.unitHours(run.now);
        }
      }
    }
    return best;
  }
}
