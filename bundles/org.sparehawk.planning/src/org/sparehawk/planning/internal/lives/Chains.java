package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.lives.Stay.End;

/** The positions of one part on one aircraft, each a chain of stays along the aircraft's clock. */
final class Chains {
  /** One position, and the clock at which its last unit so far left it. */
  static final class Position {
    String name = "";
    double free;
    boolean isUsed;
  }

  final WatchedAircraft aircraft;
  final long positions;

  /** The clocks at which assemblies that can hold the part were removed. */
  final NavigableSet<Double> parentChanges = new TreeSet<>();

  /** Whether some stay has no place on the clock, so that the units' hours must add up to it. */
  boolean isUndated;

  /** Whether some stay could have been in any position. */
  boolean isUnsure;

  private final boolean areNamesUnique;
  private final List<Position> used = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Shelf shelf;
  private long untouched;

  Chains(WatchedAircraft aircraft, long positions, boolean areNamesUnique, Shelf shelf) {
    this.shelf = shelf;
    this.aircraft = aircraft;
    this.positions = positions;
    this.areNamesUnique = areNamesUnique;
    untouched = positions;
  }

  /** The open positions that a record with this name, or with none, can mean. */
  private List<Position> meant(String name) {
    if (areNamesUnique && !name.isEmpty()) {
      List<Position> named = named(used, name);
      if (!named.isEmpty()) {
        return named;
      }
    }
    List<Position> open = new ArrayList<>(used);
    if (untouched > 0 || open.isEmpty()) {
      open.addFirst(new Position());
    }
    List<Position> nameless = areNamesUnique && !name.isEmpty() ? named(open, "") : List.of();
    return nameless.isEmpty() ? open : nameless;
  }

  private static List<Position> named(List<Position> positions, String name) {
    List<Position> found = new ArrayList<>(1);
    for (Position position : positions) {
      if (position.name.equals(name)) {
        found.add(position);
      }
    }
    return found;
  }

  /** Whether a record without hours tells its position. */
  boolean tells(String name) {
    return meant(name).size() == 1;
  }

  boolean hasParentChange(double from, double to) {
    return parentChanges.higher(from) instanceof Double next && next <= to + aircraft.noise();
  }

  /** A unit leaves a position at a clock. */
  void vacate(Position position, String name, double clock) {
    if (!position.isUsed) {
      used.add(position);
      untouched--;
    }
    position.isUsed = true;
    position.free = clock;
    position.name = name.isEmpty() ? position.name : name;
    names.add(name);
  }

  /** A unit stays in a position to the end. */
  void occupy(Position position, String name) {
    vacate(position, name, Double.NaN);
    used.remove(position);
  }

  /** The positions from which a unit was removed, and in which no record puts the next. */
  List<Position> vacated() {
    return used;
  }

  long untouched() {
    return Math.max(0, untouched);
  }

  long open() {
    return untouched() + used.size();
  }

  boolean hasName(String name) {
    return names.contains(name);
  }

  /**
   * The ledger counts whole days. A removal that has its own hours is put in the middle of its day.
   */
  double clock(Stay stay) {
    if (!stay.isOver()) {
      return aircraft.watched();
    } else if (stay.end() != End.LEFT
        && stay.record() instanceof Removal row
        && row.getAircraftHours() instanceof Double total
        && aircraft.before() >= 0) {
      return aircraft.clockAtTotal(total);
    }
    return stay.day()
        .map(day ->
            Double.isNaN(stay.stated()) ? aircraft.clockAtEndOf(day) : aircraft.clockAtNoon(day))
        .orElse(Double.NaN);
  }

  /** Looks ahead at a stay that may be placed here. */
  void expect(Stay stay) {
    isUndated = isUndated || Double.isNaN(clock(stay));
  }

  /** How badly a stay that began at a clock follows what a position has had. */
  double mismatch(Position position, double began) {
    if (Double.isNaN(began)) {
      return position.free;
    } else if (!position.isUsed) {
      return Math.max(0, began);
    }
    double excess = position.free - began;
    double asUsedUnit = Math.abs(excess - shelf.nearest(excess)) + aircraft.noise();
    return asUsedUnit < Math.abs(excess) ? asUsedUnit : Math.abs(excess);
  }

  double began(Stay stay) {
    return isUndated && stay.isOver() ? Double.NaN : clock(stay) - shelf.length(stay);
  }

  Position position(Stay stay) {
    List<Position> open = meant(stay.position());
    if (open.size() == 1) {
      return open.getFirst();
    }
    double began = began(stay);
    return Collections.min(open, Comparator.comparingDouble(one -> mismatch(one, began)));
  }
}
