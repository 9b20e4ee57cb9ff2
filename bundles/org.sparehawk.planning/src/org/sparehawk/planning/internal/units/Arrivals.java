package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;

/** Enters installations and listed ages in the ledger. */
final class Arrivals {
  private final Book book;
  private final Enclosures enclosures;
  private final Parents parents;
  private final List<Unit> today = new ArrayList<>();

  /** The places that the day's own units overfill, which are disputed once and for all. */
  private final Set<List<Unit>> overfilled = Collections.newSetFromMap(new IdentityHashMap<>());

  Arrivals(Book book, Enclosures enclosures, Parents parents) {
    this.book = book;
    this.enclosures = enclosures;
    this.parents = parents;
  }

  void place(Entry entry) {
    enter(isLeftBehind(entry) ? entry.inShop() : entry);
  }

  /**
   * Whether a unit was built into an assembly that then left the aircraft named, on the same day.
   * It goes where the assembly went.
   */
  private boolean isLeftBehind(Entry entry) {
    if (entry.kind() != Entry.Kind.INSTALLATION
        || entry.parentSerial().isEmpty()
        || entry.aircraft().isEmpty()) {
      return false;
    }
    Airframe named = book.airframe(entry.aircraft());
    return parents.of(entry) instanceof Unit parent
        && parent.airframe != named
        && parent.cameOff(named, entry.day());
  }

  private void enter(Entry entry) {
    Airframe named = entry.aircraft().isEmpty() ? null : book.airframe(entry.aircraft());
    Unit unit = unitOf(entry, named);
    boolean listing = entry.kind() == Entry.Kind.LISTING;
    Unit found = entry.parentSerial().isEmpty() ? null : parents.of(entry);
    Unit parent = found == null || unit.holds(found) ? null : found;
    boolean disputed = parent == null && !entry.parentSerial().isEmpty();
    if (disputed) {
      book.contradict(Note.Kind.PARENT_NOT_CLEAR, entry, entry.record());
    }
    if (parent != null && named != null) {
      disputed = !agrees(parent, named, entry);
    }
    Airframe target = parent != null && !disputed ? parent.airframe : named;
    book.hasLeft(unit, target, !listing, entry);
    boolean stays =
        unit.airframe == target && (target != null || unit.parent == parent) && unit.isTraced;
    if (stays
            && !listing
            && !unit.isAt(entry.position())
            && !entry.position().isEmpty()
            && !unit.position.isEmpty()
            && unit.last.day().equals(entry.day())
        || !stays && unit.airframe != null) {
      book.contradict(Note.Kind.UNIT_IN_TWO_PLACES, entry, unit.last.record());
      disputed = true;
    }
    disputed |= precedesItsRemoval(unit, target, entry);
    Book.trace(unit, entry);
    if (target != null && !stays) {
      disputed |= makeRoom(target.places(unit.family), parent, entry);
    }
    move(unit, target, entry, stays);
    if (parent != null || !stays) {
      unit.putInto(parent);
    }
    unit.doubt = disputed ? new UnitState.Doubt(true, entry.record()) : null;
    restate(unit, entry, stays);
    book.tell(unit, listing ? Movement.Kind.READ : Movement.Kind.INSTALLED, entry);
    if (!stays && target != null) {
      unit.contents.forEach(
          inner -> inner.withContents(one -> book.tell(one, Movement.Kind.CARRIED_ON, entry)));
    }
    today.add(unit);
  }

  /** An age that is listed by position alone is that of the unit which the ledger has there. */
  private Unit unitOf(Entry entry, @Nullable Airframe airframe) {
    Unit unit = book.named(entry);
    if (unit == null
        && airframe != null
        && entry.kind() == Entry.Kind.LISTING
        && entry.serial().isEmpty()) {
      List<Unit> there =
          airframe.places(book.family(entry.partNumber())).units.stream()
              .filter(one ->
                  one.isAt(entry.position())
                      && one.doubt().isEmpty()
                      && one.last.kind() == Entry.Kind.INSTALLATION)
              .toList();
      unit = there.size() == 1 ? there.getFirst() : null;
    }
    return unit != null ? unit : book.create(entry.partNumber(), entry.serial(), entry);
  }

  /**
   * Whether the parent can be on the aircraft that the entry names. If nothing places it, it is.
   */
  private boolean agrees(Unit parent, Airframe named, Entry entry) {
    if (book.hasLeft(parent, named, false, entry)) {
      parent.isTraced = false;
    }
    Unit outermost = parent.outermost();
    boolean listing = entry.kind() == Entry.Kind.LISTING;
    if (parent.airframe == null
        && !outermost.isTraced
        && (listing
            || !parents.isBoundFor(outermost, entry.aircraft())
            || named.places(outermost.family).isOpen())) {
      outermost.withContents(one ->
          one.weaken(one.isReadBefore(entry.day()) ? Evidence.INCOMPLETE : Evidence.READING));
      outermost.isTraced = true;
      move(outermost, named, entry, false);
      // It has filled a position that was empty, so the next to arrive there takes its place.
      for (Part assembly : named.places(book.family(entry.partNumber())).enclosing) {
        named.places(book.family(assembly.getPartNumber())).vacancies = 0;
      }
    } else if (parent.airframe != named && (parent.airframe != null || listing)) {
      book.contradict(Note.Kind.UNIT_IN_TWO_PLACES, entry, parent.last.record());
      return false;
    }
    return true;
  }

  /**
   * A removal that found no such unit, then its installation on that aircraft with no other unit
   * between: the dates are more likely the wrong way round than the position empty all that time.
   */
  private boolean precedesItsRemoval(Unit unit, @Nullable Airframe target, Entry entry) {
    Entry removal = unit.strayRemoval;
    unit.strayRemoval = null;
    if (removal == null
        || target == null
        || entry.kind() != Entry.Kind.INSTALLATION
        || book.airframe(removal.aircraft()) != target
        || !target.places(unit.family).lastArrival.isBefore(removal.day())) {
      return false;
    }
    book.contradict(Note.Kind.REMOVED_BEFORE_INSTALLED, entry, removal.record());
    return true;
  }

  private static void move(Unit unit, @Nullable Airframe target, Entry entry, boolean stays) {
    if (stays) {
      unit.settle(entry, true);
      return;
    }
    unit.withContents(one -> {
      if (one.airframe != null) {
        one.weaken(Evidence.DISPUTED);
        one.moveTo(null, entry);
      }
      one.settle(entry, true);
      one.moveTo(target, entry);
    });
  }

  private void restate(Unit unit, Entry entry, boolean stays) {
    if (!unit.contents.isEmpty()) {
      UnrecordedFlying.passOn(unit, entry, book);
    }
    for (Ageing ageing : List.of(unit.hours, unit.cycles)) {
      ageing.refit(unit.last.day().equals(entry.day()));
      ageing
          .restate(entry)
          .ifPresent(other -> book.contradict(Note.Kind.AGES_RUN_BACKWARDS, entry, other));
      if (entry.kind() == Entry.Kind.INSTALLATION) {
        ageing.ages = ageing.ages.installed();
        unit.installed = entry.day();
      }
    }
    unit.partNumber = entry.partNumber();
    unit.position = stays && entry.position().isEmpty() ? unit.position : entry.position();
    if (entry.made() instanceof LocalDate made
        && !(unit.made instanceof LocalDate known && known.isBefore(made))) {
      unit.made = made;
    }
    unit.last = entry;
    unit.replacedOn = null;
  }

  /**
   * A unit that arrives in a named position takes the place of the one that is there.
   *
   * @return whether another was installed there on the same day
   */
  private boolean makeRoom(Places places, @Nullable Unit parent, Entry entry) {
    boolean shared = false;
    List<Unit> there = new ArrayList<>();
    for (Unit other : places.units) {
      if (!other.isAt(entry.position())) {
        continue;
      }
      boolean sameDay = other.last.day().equals(entry.day()) && other.last.kind() == entry.kind();
      if (sameDay
          && entry.kind() == Entry.Kind.INSTALLATION
          && places.enclosing.isEmpty()
          && places.sharedNames.isEmpty()) {
        book.contradict(Note.Kind.TOO_MANY_UNITS, entry, other.last.record());
        Book.doubt(other, entry, true);
        shared = true;
      } else if (sameDay || other.parent != parent && parent != null && other.parent != null) {
        places.sharedNames.add(Keys.of(entry.position()));
      } else if (other.parent == parent) {
        there.add(other);
      }
    }
    if (there.size() == 1
        && (parent != null || !places.sharedNames.contains(Keys.of(entry.position())))) {
      replace(there.getFirst(), entry);
    } else if (places.vacancies > 0) {
      places.vacancies--;
    } else if (entry.kind() == Entry.Kind.INSTALLATION && places.units.size() < places.positions) {
      // The assembly that it follows is not on record, though some of its contents may be.
      enclosures.leave(places, null, entry);
    }
    places.lastArrival = entry.day();
    return shared;
  }

  /** Units that are installed in each other's places on one day have all left their own. */
  void exchange(List<Entry> entries) {
    List<Entry> moves =
        entries.stream()
            .filter(entry -> entry.kind() == Entry.Kind.INSTALLATION && !entry.aircraft().isEmpty())
            .toList();
    Set<@Nullable Unit> moving = new HashSet<>();
    moves.forEach(entry -> moving.add(book.named(entry)));
    for (Entry entry : moves) {
      Places places = book.airframe(entry.aircraft()).places(book.family(entry.partNumber()));
      List<Unit> there =
          places.units.stream()
              .filter(one -> places.positions == 1 || one.isAt(entry.position()))
              .toList();
      if (there.size() == 1
          && there.getFirst() != book.named(entry)
          && there.getFirst().last.day().isBefore(entry.day())
          && moving.contains(there.getFirst())) {
        replace(there.getFirst(), entry);
      }
    }
  }

  private void replace(Unit old, Entry entry) {
    if (old.airframe instanceof Airframe from) {
      enclosures.leave(from.places(old.family), old, entry);
    }
    if (old.doubt().isEmpty() && !old.serial.isEmpty()) {
      book.state.note(
          Note.between(
              Note.Kind.REPLACED_WITHOUT_REMOVAL,
              old.partNumber + " " + old.serial,
              old.last.record(),
              entry.record()));
    }
    book.takeOff(old, entry, Movement.Kind.REPLACED);
  }

  /** Once all of a day's units are in, those for which no room is left must have gone. */
  void endDay(LocalDate day) {
    for (Unit unit : today) {
      if (unit.parent == null && unit.airframe instanceof Airframe on) {
        enclosures.adopt(unit, on);
      }
    }
    for (Unit unit : today) {
      if (unit.parent instanceof Unit holder && holder.contents.size() > 1) {
        List<Unit> alike =
            holder.contents.stream().filter(one -> one.family == unit.family).toList();
        if (alike.size() > 1) {
          evict(alike, book.positions(holder.family, unit.family), unit, day);
        }
      }
      if (unit.airframe instanceof Airframe on) {
        Places places = on.places(unit.family);
        evict(places.units, places.positions, unit, day);
      }
    }
    today.clear();
    overfilled.clear();
  }

  private void evict(List<Unit> units, long positions, Unit arrived, LocalDate day) {
    long excess = units.size() - positions;
    if (positions == 0
        || excess <= 0
        || overfilled.contains(units)
        || arrived.last.kind() == Entry.Kind.REMOVAL) {
      return;
    }
    Entry entry = arrived.last;
    List<Unit> older = units.stream().filter(one -> one.last.day().isBefore(day)).toList();
    if (older.size() < excess) {
      overfilled.add(units);
      List<Unit> rivals = List.copyOf(units);
      if (rivals.stream().anyMatch(one -> one.doubt().isEmpty())) {
        book.contradict(Note.Kind.TOO_MANY_UNITS, entry, rivals.getFirst().last.record());
      }
      rivals.forEach(one -> Book.doubt(one, entry, true));
      older.forEach(one -> replace(one, entry));
      return;
    }
    List<Unit> inPlace =
        older.stream()
            .filter(one -> one.isAt(entry.position()) && !isInOtherAssembly(one, arrived))
            .toList();
    List<Unit> doubtful = older.stream().filter(one -> one.doubt().isPresent()).toList();
    if (older.size() == excess || inPlace.size() == 1) {
      (older.size() == excess ? older : inPlace).forEach(one -> replace(one, entry));
      return;
    }
    if (doubtful.size() < excess) {
      older.forEach(one -> Book.doubt(one, entry, false));
    }
    // Which of them have gone is not known, and those that stay are in doubt too.
    (doubtful.size() < excess ? older : doubtful)
        .stream().limit(excess).forEach(one -> replace(one, entry));
  }

  /** Each assembly has its own positions, though they have the same names. */
  private static boolean isInOtherAssembly(Unit one, Unit arrived) {
    return one.parent instanceof Unit holder
        && holder.family.lead.isPresent()
        && arrived.parent instanceof Unit own
        && !holder.holds(own)
        && !own.holds(holder);
  }
}
