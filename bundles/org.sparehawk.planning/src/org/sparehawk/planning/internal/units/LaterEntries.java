package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.reliability.internal.schedule.Clock;

/** What the entries after the day asked about say of that day. */
final class LaterEntries {
  private final Book book;
  private final LocalDate day;
  private final Map<String, List<Entry>> byAircraft;

  LaterEntries(Book book, List<Entry> later) {
    this.book = book;
    day = book.state.day();
    byAircraft =
        later.stream()
            .collect(Collectors.groupingBy(Entry::aircraft, TreeMap::new, Collectors.toList()));
  }

  /** An age that was read later is worked back, if nothing can have changed in its place since. */
  void workBack(Arrivals arrivals) {
    byAircraft.forEach((key, entries) -> {
      List<Entry> changes =
          entries.stream().filter(entry -> entry.kind() != Entry.Kind.LISTING).toList();
      for (Entry entry : entries) {
        if (entry.kind() == Entry.Kind.LISTING) {
          Places places = book.airframe(key).places(book.family(entry.partNumber()));
          if (isOpen(places, entry)
              && changes.stream().noneMatch(change -> concerns(change, entry, places))) {
            earlier(entry, places.airframe.log).ifPresent(arrivals::place);
          }
        }
      }
      if (!changes.isEmpty() && !key.isEmpty()) {
        book.state.note(Note.of(Note.Kind.LATER_RECORDS, book.airframe(key).log.name()));
      }
    });
    arrivals.endDay(day);
  }

  private boolean isOpen(Places places, Entry listing) {
    return !(book.named(listing) instanceof Unit unit && unit.isTraced)
        && (places.positions == 0 || places.units.size() < places.positions)
        && places.units.stream()
            .noneMatch(unit -> unit.isAt(listing.position()) && unit.last.day().isBefore(day));
  }

  private boolean concerns(Entry change, Entry listing, Places places) {
    Family family = book.family(change.partNumber());
    boolean elsewhere =
        !change.position().isEmpty()
            && !listing.position().isEmpty()
            && !change.position().equalsIgnoreCase(listing.position());
    return !change.day().isAfter(listing.day())
        && (family == places.family
            ? !elsewhere
                || !listing.serial().isEmpty() && change.serial().equalsIgnoreCase(listing.serial())
            : family.lead.filter(places.enclosing::contains).isPresent());
  }

  /** Empty if the unit is younger than the flying since, and so was not there. */
  private Optional<Entry> earlier(Entry listing, AircraftLog log) {
    Amount hours = log.flown(day, listing.day(), Clock.HOURS);
    Amount cycles = log.flown(day, listing.day(), Clock.CYCLES);
    Double age =
        listing.hours().sinceOverhaul() instanceof Double own ? own : listing.hours().sinceNew();
    if (age != null && age < hours.value() - 1) {
      return Optional.empty();
    }
    if (hours.evidence() == Evidence.PLANNED) {
      book.state.note(Note.of(Note.Kind.PLANNED_FLYING, log.name()));
    }
    return Optional.of(
        new Entry(
            listing.kind(),
            day,
            listing.aircraft(),
            listing.partNumber(),
            listing.serial(),
            listing.position(),
            listing.parentSerial(),
            less(listing.hours(), hours),
            less(listing.cycles(), cycles),
            listing.made(),
            listing.record()));
  }

  private static Entry.Stated less(Entry.Stated stated, Amount flown) {
    return new Entry.Stated(
        less(stated.sinceNew(), flown), less(stated.sinceOverhaul(), flown), null);
  }

  private static @Nullable Double less(@Nullable Double age, Amount flown) {
    return age == null || !flown.isKnown()
        ? null
        : Double.valueOf(Math.max(0, age - flown.value()));
  }
}
