package org.sparehawk.planning.internal.units;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;

/** Enters removals in the ledger: by serial number, or else by position. */
final class Departures {
  private final Book book;
  private final Enclosures enclosures;

  Departures(Book book, Enclosures enclosures) {
    this.book = book;
    this.enclosures = enclosures;
  }

  void remove(Entry entry) {
    Family family = book.family(entry.partNumber());
    Unit unit = book.named(entry);
    Airframe named = entry.aircraft().isEmpty() ? null : book.airframe(entry.aircraft());
    if (family.lead.isEmpty() && unit == null && named != null) {
      doubtNamesakes(named, entry);
    }
    if (unit != null && named != null && book.hasLeft(unit, named, false, entry)) {
      unit.replacedOn = null;
    }
    if (unit != null && isWhereNamed(unit, named)) {
      takeOff(unit, entry);
    } else if (unit != null
        && unit.airframe == null
        && (unit.last.kind() == Entry.Kind.REMOVAL && unit.last.day().equals(entry.day())
            || named != null && unit.replacedOn == named)) {
      // The same removal again, or one that is dated after its successor's installation.
      unit.replacedOn = null;
      restore(unit, entry);
    } else if (named != null) {
      removeFrom(named.places(family), unit, entry);
    } else {
      for (Places places : List.copyOf(family.places.values())) {
        candidates(places, entry).forEach(one -> Book.doubt(one, entry, false));
      }
    }
  }

  /**
   * A part number that the catalogue lacks may be a fitted unit's, with a dash number or without.
   */
  private static void doubtNamesakes(Airframe airframe, Entry entry) {
    String number = Keys.of(entry.partNumber()).replace("-", "");
    for (Places places : airframe.all()) {
      if (places.family.bySerial.get(Keys.of(entry.serial())) instanceof Unit unit
          && unit.airframe == airframe
          && places.family.lead.isPresent()) {
        String own = Keys.of(unit.partNumber).replace("-", "");
        if (own.startsWith(number) || number.startsWith(own)) {
          Book.doubt(unit, entry, false);
        }
      }
    }
  }

  /** In the shop, a unit is taken out of its parent whichever aircraft the row names. */
  private static boolean isWhereNamed(Unit unit, @Nullable Airframe named) {
    return unit.airframe == null ? unit.parent != null : named == null || unit.airframe == named;
  }

  private void takeOff(Unit unit, Entry entry) {
    if (unit.airframe instanceof Airframe from) {
      Places places = from.places(unit.family);
      enclosures.leave(places, unit, entry);
      places.vacancies++;
    }
    book.takeOff(unit, entry, Movement.Kind.REMOVED);
    restore(unit, entry);
  }

  private static void restore(Unit unit, Entry entry) {
    if (entry.record() instanceof Removal row) {
      unit.hours.remove(row);
      unit.cycles.remove(row);
    }
  }

  /** The units that a removal could mean, if the ledger has none with its serial number there. */
  private static List<Unit> candidates(Places places, Entry entry) {
    if (places.units.isEmpty()) {
      return List.of();
    }
    boolean positionKnown = places.units.stream().anyMatch(unit -> unit.isAt(entry.position()));
    boolean allElsewhere =
        places.units.size() >= places.positions
            && places.positions > 0
            && places.units.stream().noneMatch(unit -> unit.position.isEmpty());
    return places.units.stream()
        .filter(unit -> entry.serial().isEmpty() || unit.serial.isEmpty())
        .filter(unit ->
            positionKnown
                ? unit.isAt(entry.position())
                : entry.position().isEmpty() || unit.position.isEmpty() || allElsewhere)
        .toList();
  }

  private void removeFrom(Places places, @Nullable Unit named, Entry entry) {
    List<Unit> meant = candidates(places, entry);
    boolean certain =
        meant.size() == 1
            && (places.positions == 1
                || meant.getFirst().isAt(entry.position())
                    && !places.sharedNames.contains(Keys.of(entry.position())));
    if (named != null && named.airframe != null) {
      book.contradict(Note.Kind.UNIT_IN_TWO_PLACES, entry, named.last.record());
      Book.doubt(named, entry, true);
    } else if (certain && named == null) {
      Unit unit = meant.getFirst();
      if (!entry.serial().isEmpty()) {
        unit.serial = entry.serial();
        unit.family.bySerial.put(Keys.of(entry.serial()), unit);
      }
      takeOff(unit, entry);
      return;
    }
    if (meant.isEmpty() && !entry.serial().isEmpty() && !places.units.isEmpty()) {
      disputeOthers(places, entry);
    }
    meant.forEach(unit -> Book.doubt(unit, entry, false));
    places.vacancies++;
    places.lastDeparture = entry.record();
    if (entry.serial().isEmpty() || named != null && named.airframe != null) {
      enclosures.leave(places, null, entry);
    } else {
      stray(
          named == null ? book.create(entry.partNumber(), entry.serial(), entry) : named,
          places,
          entry);
    }
  }

  /** The unit removed has no room on the aircraft: the ledger has others in its place. */
  private void disputeOthers(Places places, Entry entry) {
    List<Unit> others = places.units.stream().filter(unit -> unit.isAt(entry.position())).toList();
    boolean full = places.positions > 0 && places.units.size() >= places.positions;
    if (others.isEmpty() || places.sharedNames.contains(Keys.of(entry.position()))) {
      others = full ? places.units : List.of();
    }
    if (!others.isEmpty() && others.stream().allMatch(unit -> unit.doubt().isEmpty())) {
      book.contradict(Note.Kind.OTHER_UNIT_REMOVED, entry, others.getFirst().last.record());
      others.forEach(unit -> Book.doubt(unit, entry, true));
    }
  }

  /** A unit leaves an aircraft on which no record put it, so some of its flying is not known. */
  private void stray(Unit unit, Places places, Entry entry) {
    unit.withContents(one -> one.weaken(Evidence.INCOMPLETE));
    unit.position = entry.position();
    unit.settle(entry, false);
    unit.moveTo(places.airframe, entry);
    unit.contents.forEach(inner -> inner.withContents(one -> one.settle(entry, false)));
    enclosures.leave(places, unit, entry);
    book.takeOff(unit, entry, Movement.Kind.REMOVED);
    restore(unit, entry);
    unit.strayRemoval = entry;
  }
}
