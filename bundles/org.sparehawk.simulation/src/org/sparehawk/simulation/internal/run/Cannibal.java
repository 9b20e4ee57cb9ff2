package org.sparehawk.simulation.internal.run;

import org.sparehawk.simulation.internal.plan.Rules;

/**
 * Frees grounded aircraft with units from others that wait for parts at the same station. Units
 * move only if that frees the aircraft, which rules out endless swapping. In a series structure it
 * still leaves the fewest aircraft down that can be: the largest of ceil(backorders / quantity).
 */
final class Cannibal {
  private final Replication run;
  private final Layout layout;
  private final Holes holes;
  private final Rules.Cannibalisation rule;

  /** The moves being planned for one aircraft: its slots, and the positions that give to them. */
  private final int[] into;

  private final int[] from;
  private int moves;

  Cannibal(Replication run) {
    this.run = run;
    layout = run.layout;
    holes = run.holes;
    rule = layout.scenario.rules().cannibalisation();
    into = new int[layout.slots];
    from = new int[layout.slots];
  }

  void consolidate() {
    if (rule == Rules.Cannibalisation.NONE) {
      return;
    }
    for (int station = 0; station < layout.stations; station++) {
      if (holes.takeChange(station)) {
        consolidate(station);
      }
    }
  }

  private void consolidate(int station) {
    // With any unit on offer in a series structure, one aircraft can be freed only if all can.
    boolean oneTellsAll = rule == Rules.Cannibalisation.ANY_UNIT && !layout.hasRedundancy();
    int link = holes.waiting.first(station);
    while (link != Queues.END) {
      int aircraft = holes.waiting.value(link);
      link = holes.waiting.next(link);
      if (isGrounded(aircraft) && !free(aircraft) && oneTellsAll) {
        return;
      }
    }
  }

  private boolean isGrounded(int aircraft) {
    return !holes.filled.isGood(aircraft) && !run.hangar.holds(aircraft);
  }

  private boolean free(int aircraft) {
    Queues gaps = holes.ofAircraft;
    moves = 0;
    for (int link = gaps.first(aircraft); link != Queues.END; link = gaps.next(link)) {
      int slot = gaps.value(link);
      int donor = holes.filled.grounds(aircraft, slot) ? donor(aircraft, slot) : EventLog.NONE;
      if (donor != EventLog.NONE) {
        into[moves] = slot;
        from[moves++] = donor;
        holes.filled.set(aircraft, slot, true);
      }
    }
    boolean freed = holes.filled.isGood(aircraft);
    for (int i = 0; i < moves; i++) {
      holes.filled.set(aircraft, into[i], false);
    }
    if (freed) {
      for (int i = 0; i < moves; i++) {
        holes.move(from[i], aircraft, into[i]);
      }
      run.readiness.refresh(aircraft);
    }
    return freed;
  }

  /** The position of the unit with the fewest flight hours that may be taken. */
  private int donor(int aircraft, int slot) {
    double fewest =
        rule == Rules.Cannibalisation.YOUNGER_UNIT
            ? holes.removedHours[aircraft * layout.slots + slot] - Wear.SLACK
            : Double.POSITIVE_INFINITY;
    int best = EventLog.NONE;
    Queues waiting = holes.waiting;
    int station = layout.stationOf[aircraft];
    for (int link = waiting.first(station); link != Queues.END; link = waiting.next(link)) {
      int other = waiting.value(link);
      if (other == aircraft || !isGrounded(other)) {
        continue;
      }
      for (int place : layout.slotsOf[layout.itemOf[slot]]) {
        if (run.line.holdsUnit(other, place)
            && run.wear.unitHours(other, place) < fewest
            && !isPromised(other * layout.slots + place)) {
          best = other * layout.slots + place;
          fewest = run.wear.unitHours(other, place);
        }
      }
    }
    return best;
  }

  private boolean isPromised(int position) {
    for (int i = 0; i < moves; i++) {
      if (from[i] == position) {
        return true;
      }
    }
    return false;
  }
}
