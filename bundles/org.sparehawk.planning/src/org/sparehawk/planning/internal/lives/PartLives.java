package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.lives.Balance.Fault;
import org.sparehawk.planning.internal.lives.Chains.Position;
import org.sparehawk.planning.internal.lives.Stay.End;
import org.sparehawk.planning.internal.lives.UnitLife.Kind;

/**
 * The lives of one part's units, failed and running.
 *
 * <p>A position always holds a unit, so its stays follow each other without a gap. A unit that was
 * removed at the clock b with h hours was fitted at b − h, which tells whose place it took where no
 * record does. The hours that then remain in each position are those of the unit that flies there.
 */
public final class PartLives {
  /** Among so many aircraft is a place sought for a removal that names none. */
  private static final int MOST_TRIED = 200;

  private final Observation observation;
  private final PartRecords records;
  private final Map<String, Chains> chains = new LinkedHashMap<>();
  private final List<Chains> carriers;
  private final Shelf shelf = new Shelf();
  private final Balance balance = new Balance();
  private final FirstUnits first = new FirstUnits();
  private final List<UnitLife> lives;
  private int turn;

  public PartLives(Observation observation, PartRecords records) {
    this.observation = observation;
    this.records = records;
    for (WatchedAircraft aircraft : observation.aircraft().values()) {
      if (records.positions(aircraft) > 0 || !records.flying(aircraft).isEmpty()) {
        chains.put(
            aircraft.name(),
            new Chains(
                aircraft, records.positions(aircraft), records.areNamesUnique(aircraft), shelf));
      }
    }
    carriers = List.copyOf(chains.values());
    prepare();
    records.over().forEach(this::end);
    carriers.forEach(this::stillFlying);
    carriers.forEach(this::fillOpen);
    balance.flown =
        carriers.isEmpty()
            ? Double.NaN
            : carriers.stream().mapToDouble(one -> one.positions * one.aircraft.watched()).sum();
    balance.uncounted += carriers.isEmpty() ? 1 : 0;
    lives = shelf.lives();
  }

  private void prepare() {
    for (Stay stay : records.over()) {
      if (stay.end() != End.REMOVED_IN_THE_SHOP) {
        if (stay.aircraft().isEmpty() && stay.day().isEmpty()) {
          carriers.forEach(on -> on.expect(stay));
        } else if (chains.get(stay.aircraft()) instanceof Chains on) {
          on.expect(stay);
        }
      }
    }
    for (Part assembly : records.enclosing()) {
      for (Removal row : observation.removalsOf(assembly)) {
        if (row.getDate() != null
            && chains.get(Keys.ofAircraft(row.getAircraft())) instanceof Chains on) {
          on.parentChanges.add(on.aircraft.clockAtNoon(row.getDate()));
        }
      }
    }
  }

  private void end(Stay stay) {
    if (stay.end() == End.REMOVED_IN_THE_SHOP) {
      endInTheShop(stay);
    } else if (chains.get(stay.aircraft()) instanceof Chains on) {
      place(stay, on);
    } else if (stay.end() == End.DISPUTED) {
      leaveOut(stay, Fault.DISPUTED, 0);
    } else if (!carriers.isEmpty()) {
      int from = turn++;
      place(
          stay,
          IntStream.range(from, from + Math.min(MOST_TRIED, carriers.size()))
              .mapToObj(i -> carriers.get(i % carriers.size()))
              .map(on -> Map.entry(on, on.mismatch(on.position(stay), on.began(stay))))
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey());
    } else if (Double.isNaN(shelf.age(stay))) {
      leaveOut(stay, Fault.NO_AGE, 0);
    } else {
      add(stay, "", shelf.age(stay), shelf.carried(stay, shelf.age(stay)), 0);
    }
  }

  /** The shop's finding is about the life with which the unit left its aircraft. */
  private void endInTheShop(Stay stay) {
    shelf
        .of(stay.serial())
        .ifPresentOrElse(
            life ->
                shelf.add(
                    new UnitLife(
                        stay.kind(),
                        life.aircraft(),
                        life.serial(),
                        life.position(),
                        stay.stated() > life.entry() ? stay.stated() : life.hours(),
                        life.entry()),
                    true,
                    stay.leavesUnrestored()),
            () -> leaveOut(stay, Fault.NO_AGE, 0));
  }

  private void place(Stay stay, Chains on) {
    Position position = on.position(stay);
    double age = shelf.age(stay);
    double length = shelf.length(stay);
    double end =
        on.isUndated && stay.isOver() ? position.free + (length > 0 ? length : 0) : on.clock(stay);
    double room = end - position.free;
    if (stay.end() == End.DISPUTED || stay.end() == End.DISPUTED_FLYING) {
      leaveOut(stay, Fault.DISPUTED, room);
      on.isUnsure |= !on.tells(stay.position());
    } else if (Double.isNaN(age)) {
      chain(stay, on, position, end);
    } else {
      double entry =
          Double.isNaN(stay.aboard())
              ? entryByPosition(stay, on, position, end)
              : entryByLedger(stay, on, end);
      if (!position.isUsed && stay.isOver() && !on.isUndated && Double.isFinite(end)) {
        first.add(on.aircraft, age - end, age);
      }
      double gap = room - (age - entry);
      if (gap > on.aircraft.noise() && on.hasParentChange(position.free, end)) {
        leftWithParent(on, position, gap);
      }
      add(stay, on.aircraft.name(), age, entry, on.aircraft.tolerance(age));
    }
    if (stay.isOver()) {
      on.vacate(position, stay.position(), Double.isNaN(end) ? position.free : end);
    } else {
      on.occupy(position, stay.position());
    }
  }

  private void leftWithParent(Chains on, Position position, double hours) {
    if (position.isUsed || isFromNew(on)) {
      shelf.add(
          new UnitLife(
              Kind.LEFT_WITHOUT_A_REMOVAL, on.aircraft.name(), "", position.name, hours, 0),
          false,
          false);
    } else {
      balance.leftOut += hours;
    }
  }

  private boolean isFromNew(Chains on) {
    return observation.start().isEmpty() || on.aircraft.before() <= on.aircraft.noise();
  }

  /** A removal without hours has those that its position flew since it was filled. */
  private void chain(Stay stay, Chains on, Position position, double end) {
    double room = end - position.free;
    boolean isTold = on.tells(stay.position()) && !stay.aircraft().isEmpty();
    on.isUnsure |= !isTold;
    if (on.isUnsure
        || on.isUndated
        || Double.isNaN(room)
        || on.hasParentChange(position.free, end)) {
      leaveOut(stay, Fault.NO_AGE, room);
    } else if (position.isUsed || isFromNew(on)) {
      double carried = shelf.carried(stay, Double.NaN);
      add(stay, on.aircraft.name(), carried + room, carried, 0);
    } else {
      first.addUnknown();
      leaveOut(stay, Fault.NO_AGE, room);
    }
  }

  /** The age from which a stay is watched, if the ledger has its beginning. */
  private double entryByLedger(Stay stay, Chains on, double end) {
    double age = shelf.age(stay);
    boolean isCut =
        observation.start().isPresent()
            && !on.isUndated
            && stay.aboard() > end + (Double.isNaN(stay.stated()) ? 0 : on.aircraft.noise());
    double entry = Math.max(0, age - (isCut ? end : stay.aboard()));
    if (Double.isNaN(stay.stated())) {
      return entry;
    }
    double expected =
        Double.isNaN(stay.booked()) ? shelf.carried(stay, age) + stay.installed() : stay.booked();
    // Units that are entered when the records begin may be of any age.
    if (!Double.isNaN(stay.booked()) || end - stay.aboard() > on.aircraft.tolerance(0)) {
      check(stay, age - expected <= on.aircraft.tolerance(age));
    }
    boolean agrees = Math.abs(age - expected) <= on.aircraft.tolerance(0);
    return agrees && !isCut ? Math.max(0, expected - stay.aboard()) : entry;
  }

  /** The same, if only the position's earlier stays tell. */
  private double entryByPosition(Stay stay, Chains on, Position position, double end) {
    double age = shelf.age(stay);
    double carried = shelf.carried(stay, age);
    double tolerance = on.aircraft.tolerance(age);
    double excess = age - carried - (end - position.free);
    if (!position.isUsed) {
      boolean isLate =
          observation.start().isPresent()
              && carried == 0
              && excess > (isFromNew(on) ? on.aircraft.tolerance(0) : on.aircraft.noise());
      return isLate ? excess : carried;
    }
    boolean isChecked =
        !Double.isNaN(stay.stated())
            && !stay.aircraft().isEmpty()
            && !on.isUnsure
            && (!records.arePositionsGuessed() || !stay.position().isEmpty());
    if (on.isUndated) {
      if (isChecked && on.aircraft.watched() >= 0) {
        check(stay, (isFromNew(on) ? end : age) <= on.aircraft.watched() + tolerance);
      }
      return carried;
    }
    double used = shelf.nearest(excess);
    if (excess > on.aircraft.noise()
        && Math.abs(excess - used) <= Math.min(excess / 2, on.aircraft.tolerance(0))) {
      shelf.take(used);
      return excess;
    } else if (excess > on.aircraft.noise()
        && (on.hasParentChange(position.free, end) || !stay.isOver())) {
      return carried + excess;
    } else if (isChecked) {
      check(stay, !(excess > tolerance));
    }
    return isChecked && excess > tolerance ? carried + excess : carried;
  }

  private void check(Stay stay, boolean agrees) {
    if (agrees) {
      balance.agreeing++;
    } else {
      balance.add(Fault.TOO_OLD, stay.record());
    }
  }

  /** A unit that goes on from the age at which it left has one life. */
  private void add(Stay stay, String aircraft, double age, double entry, double tolerance) {
    if (age == 0 && stay.kind() == Kind.FAILED) {
      leaveOut(stay, Fault.FAILED_AT_ZERO, 0);
      return;
    }
    Optional<UnitLife> earlier =
        shelf
            .of(stay.serial())
            .filter(life ->
                entry > 0 && life.hours() <= age && Math.abs(life.hours() - entry) <= tolerance);
    shelf.add(
        new UnitLife(
            stay.kind(),
            aircraft,
            stay.serial(),
            stay.position(),
            age,
            Math.min(earlier.map(UnitLife::entry).orElse(entry), age * (1 - 1e-9))),
        earlier.isPresent(),
        stay.leavesUnrestored());
  }

  private void leaveOut(Stay stay, Fault fault, double hours) {
    balance.add(fault, stay.record());
    balance.leftOut += hours > 0 ? hours : 0;
    shelf.forget(stay.serial());
  }

  /** The youngest are placed first, as their hours point to their positions most closely. */
  private void stillFlying(Chains on) {
    List<Stay> stays =
        records.flying(on.aircraft).stream()
            .filter(stay -> stay.end() == End.DISPUTED_FLYING || shelf.age(stay) >= 0)
            .sorted(
                Comparator.comparing(Stay::end)
                    .thenComparing(stay -> stay.position().isEmpty())
                    .thenComparingDouble(shelf::age))
            .collect(Collectors.toCollection(ArrayList::new));
    if (stays.stream().anyMatch(stay -> stay.end() == End.PERHAPS_FLYING)) {
      dropRemoved(stays, on);
    }
    for (Stay stay : stays) {
      if (stay.end() != End.PERHAPS_FLYING || hasRoom(stay, on)) {
        place(stay, on);
      }
    }
  }

  /** Each removal that names no unit takes the one in doubt whose hours are nearest to its own. */
  private void dropRemoved(List<Stay> stays, Chains on) {
    for (Stay gone : records.over()) {
      if (gone.end() == End.REMOVED
          && Double.isNaN(gone.booked())
          && gone.aircraft().equals(on.aircraft.name())) {
        double began = on.clock(gone) - gone.stated();
        ToDoubleFunction<Stay> distance =
            stay -> Math.abs(on.aircraft.watched() - shelf.age(stay) - began);
        stays.stream()
            .filter(stay ->
                stay.end() == End.PERHAPS_FLYING
                    && !(distance.applyAsDouble(stay) > on.aircraft.tolerance(gone.stated())))
            .min(Comparator.comparingDouble(distance))
            .ifPresent(stays::remove);
      }
    }
  }

  /** Whether a unit in doubt can have stayed, as no removal from its position came after it. */
  private boolean hasRoom(Stay stay, Chains on) {
    Position position = on.position(stay);
    return on.open() > 0
        && !on.isUnsure
        && !(position.isUsed && position.free - on.began(stay) > on.aircraft.noise());
  }

  /** Each position in which no record puts a unit holds a survivor. */
  private void fillOpen(Chains on) {
    String name = on.aircraft.name();
    double watched = on.aircraft.watched();
    if (Double.isNaN(watched)) {
      balance.uncounted += on.open();
      return;
    }
    for (Position position : on.vacated()) {
      shelf.add(
          new UnitLife(
              Kind.FITTED_AT_A_REMOVAL,
              name,
              "",
              position.name,
              Math.max(0, watched - position.free),
              0),
          false,
          false);
    }
    if (first.areUnknown() && !isFromNew(on)) {
      balance.leftOut += on.untouched() * watched;
      return;
    }
    Iterator<String> free =
        records.names().stream()
            .filter(one -> records.names().size() <= on.positions && !on.hasName(one))
            .iterator();
    for (long i = on.untouched(); i > 0 && watched > 0; i--) {
      double age =
          !first.areOriginal() && !isFromNew(on)
              ? first.borrow(on.aircraft)
              : on.aircraft.before() > 0 ? on.aircraft.before() : 0;
      shelf.add(
          new UnitLife(
              Kind.NEVER_REMOVED,
              name,
              "",
              free.hasNext() ? free.next() : "",
              age + watched,
              age > 1 ? age : 0),
          false,
          false);
    }
  }

  public List<UnitLife> lives() {
    return lives;
  }

  public PartRecords records() {
    return records;
  }

  public Balance balance() {
    return balance;
  }

  public FirstUnits firstUnits() {
    return first;
  }

  /** The hours of all lives, each from the age at which it was taken up. */
  public double watched() {
    return lives.stream().mapToDouble(life -> life.hours() - life.entry()).sum();
  }

  /** Whether the age of any unit that was removed is known. */
  public boolean hasRemoved() {
    return lives.stream()
        .anyMatch(life -> life.kind() == Kind.FAILED || life.kind() == Kind.SUSPENDED);
  }

  /** Whether over a tenth of the units that still fly could not be counted. */
  public boolean missesManySurvivors() {
    return 9 * balance.uncounted > lives.stream().filter(life -> life.kind().isFlying()).count();
  }
}
