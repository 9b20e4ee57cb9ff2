package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Lazy;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.reliability.Progress;

/** Goes through the installations, listed ages and removals in the order of their days. */
final class Replay {
  private static final int ENTRIES_BETWEEN_REPORTS = 10_000;

  /** Ends the walk through units that are said to hold each other. */
  private static final int MOST_LEVELS = 20;

  /** The order of the rows in their tables must not decide anything. Parents come first. */
  private static final Comparator<Entry> ORDER =
      (one, other) -> {
        int order = Integer.compare(rank(one), rank(other));
        order = order != 0 ? order : one.serial().compareTo(other.serial());
        order = order != 0 ? order : one.aircraft().compareTo(other.aircraft());
        return order != 0 ? order : one.position().compareTo(other.position());
      };

  private final FleetState state;
  private final Book book;
  private final NavigableMap<LocalDate, List<Entry>> days;
  private final List<Entry> entries = new ArrayList<>();
  private final Departures departures;
  private final Arrivals arrivals;

  Replay(FleetState state, Optional<Predicate<String>> only, Predicate<Unit> watched) {
    this.state = state;
    book = new Book(state, watched);
    for (Aircraft aircraft : state.model().getAircraft()) {
      aircraft.getUnits().forEach(unit -> entries.add(Entry.of(unit, aircraft, state)));
    }
    state.history().getInstallations().stream()
        .filter(row -> row.getDate() != null)
        .map(Entry::of)
        .forEach(entries::add);
    state.history().getRemovals().stream().map(Entry::of).forEach(entries::add);
    entries.removeIf(entry -> state.ignores(entry.day()));
    only.ifPresent(this::dropOthers);
    days = new TreeMap<>(entries.stream().collect(Collectors.groupingBy(Entry::day)));
    Enclosures enclosures = new Enclosures(book);
    departures = new Departures(book, enclosures);
    arrivals = new Arrivals(book, enclosures, new Parents(book, entries));
  }

  /** Another part matters only if it may hold a unit, or if its records place one that does. */
  private void dropOthers(Predicate<String> numbers) {
    Set<String> parents = new HashSet<>();
    Set<Family> needed = new HashSet<>();
    for (Entry entry : entries) {
      if (!entry.parentSerial().isEmpty()) {
        parents.add(Keys.of(entry.parentSerial()));
        needed.add(book.family(entry.partNumber()));
      }
    }
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      String number = entry.partNumber();
      if (seen.add(number) && (numbers.test(number) || mayHoldOthers(book.family(number)))
          || !parents.isEmpty() && parents.contains(Keys.of(entry.serial()))) {
        needed.add(book.family(number));
      }
    }
    entries.removeIf(entry -> !needed.contains(book.family(entry.partNumber())));
  }

  private boolean mayHoldOthers(Family family) {
    return family
        .lead
        .map(lead ->
            state.families().members(lead).stream().anyMatch(part -> !part.getLines().isEmpty()))
        .orElse(true);
  }

  /** By kind, and then those that name no parent, a serial number, and a position. */
  private static int rank(Entry entry) {
    return entry.kind().ordinal() * 8
        + (entry.parentSerial().isEmpty() ? 0 : 4)
        + (entry.serial().isEmpty() ? 2 : 0)
        + (entry.position().isEmpty() ? 1 : 0);
  }

  Book run(Progress progress) {
    long done = 0;
    for (List<Entry> day : days.subMap(LocalDate.MIN, false, state.day(), true).values()) {
      if ((done + day.size()) / ENTRIES_BETWEEN_REPORTS > done / ENTRIES_BETWEEN_REPORTS) {
        progress.report((double) done / entries.size());
      }
      done += day.size();
      day(inOrder(day));
    }
    new LaterEntries(
            book, days.tailMap(state.day(), false).values().stream().flatMap(List::stream).toList())
        .workBack(arrivals);
    days.getOrDefault(LocalDate.MIN, List.of()).forEach(this::undated);
    return book;
  }

  /** Each entry's turn is looked up once, and not for every comparison. */
  private List<Entry> inOrder(List<Entry> day) {
    Map<Integer, List<Entry>> turns =
        day.stream().collect(Collectors.groupingBy(this::turn, TreeMap::new, Collectors.toList()));
    List<Entry> sorted = new ArrayList<>(day.size());
    for (List<Entry> some : turns.values()) {
      some.sort(ORDER);
      sorted.addAll(some);
    }
    return sorted;
  }

  /**
   * A removal without a serial number may mean a unit in an assembly that leaves on the same day,
   * so the innermost parts come off first.
   */
  private int turn(Entry entry) {
    return entry.kind() != Entry.Kind.REMOVAL || entry.aircraft().isEmpty()
        ? 0
        : -book.airframe(entry.aircraft()).places(book.family(entry.partNumber())).enclosing.size();
  }

  /** Removals come first, but for that of a unit which is only installed on that day. */
  private void day(List<Entry> day) {
    Lazy<Map<List<Object>, Entry>> installations = new Lazy<>(() -> installations(day));
    List<Entry> brief = new ArrayList<>();
    Set<Entry> early = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Entry> afterMove = new ArrayList<>();
    for (Entry entry : day) {
      if (entry.kind() == Entry.Kind.REMOVAL) {
        Entry installation = isFitted(entry) ? null : installations.get().get(key(entry));
        if (installation != null && early.add(installation)) {
          brief.addAll(List.of(installation, entry));
        } else if (isInAssemblyElsewhere(entry)) {
          afterMove.add(entry);
        } else {
          departures.remove(entry);
        }
      }
    }
    afterMove.forEach(departures::remove);
    for (Entry entry : brief) {
      if (entry.kind() == Entry.Kind.REMOVAL) {
        departures.remove(entry);
      } else {
        arrivals.place(entry);
      }
    }
    List<Entry> waiting = new ArrayList<>();
    for (Entry entry : day) {
      if (entry.kind() != Entry.Kind.REMOVAL && (early.isEmpty() || !early.contains(entry))) {
        check(entry);
        waiting.add(entry);
      }
    }
    parentsFirst(waiting);
    // A unit that is still fitted may yet give way to another on this day, which frees it.
    for (int before = -1; waiting.size() != before; ) {
      before = waiting.size();
      waiting = placeFree(waiting);
    }
    arrivals.exchange(waiting);
    waiting.forEach(arrivals::place);
    arrivals.endDay(day.getFirst().day());
  }

  /** Its assembly may yet leave today, and be opened on the aircraft that the removal names. */
  private boolean isInAssemblyElsewhere(Entry removal) {
    return !removal.aircraft().isEmpty()
        && book.named(removal) instanceof Unit unit
        && unit.parent != null
        && unit.airframe != null
        && unit.airframe != book.airframe(removal.aircraft());
  }

  /** A module is put into its engine before a disk is put into the module. */
  private static void parentsFirst(List<Entry> entries) {
    Map<String, String> holders = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.kind() == Entry.Kind.INSTALLATION
          && !entry.serial().isEmpty()
          && !entry.parentSerial().isEmpty()) {
        holders.put(Keys.of(entry.serial()), Keys.of(entry.parentSerial()));
      }
    }
    if (!holders.isEmpty()) {
      entries.sort(
          Comparator.comparing(Entry::kind).thenComparingInt(entry -> depth(entry, holders)));
    }
  }

  private static int depth(Entry entry, Map<String, String> holders) {
    int depth = 0;
    String at = Keys.of(entry.parentSerial());
    while (entry.kind() == Entry.Kind.INSTALLATION && !at.isEmpty() && depth < MOST_LEVELS) {
      at = holders.getOrDefault(at, "");
      depth++;
    }
    return depth;
  }

  private Map<List<Object>, Entry> installations(List<Entry> day) {
    return day.stream()
        .filter(entry -> entry.kind() == Entry.Kind.INSTALLATION && !entry.serial().isEmpty())
        .collect(Collectors.toMap(this::key, entry -> entry, (first, second) -> first));
  }

  /** Returns the installations of units that are still fitted, and the listed ages after them. */
  private List<Entry> placeFree(List<Entry> entries) {
    List<Entry> left = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.kind() == Entry.Kind.LISTING
          ? !left.isEmpty()
          : book.named(entry) instanceof Unit unit && unit.isTraced && unit.airframe != null) {
        left.add(entry);
      } else {
        arrivals.place(entry);
      }
    }
    return left;
  }

  private List<Object> key(Entry entry) {
    return List.of(book.family(entry.partNumber()), Keys.of(entry.serial()), entry.aircraft());
  }

  private boolean isFitted(Entry removal) {
    return book.named(removal) instanceof Unit unit
        && (unit.parent != null
            || unit.airframe != null
                && (removal.aircraft().isEmpty()
                    || unit.airframe == book.airframe(removal.aircraft())));
  }

  private void check(Entry entry) {
    if (book.family(entry.partNumber()).lead.isEmpty()) {
      state.note(Note.of(Note.Kind.UNKNOWN_PART, entry.partNumber()));
    }
    if (!entry.aircraft().isEmpty() && state.log().listed(entry.aircraft()).isEmpty()) {
      state.note(Note.of(Note.Kind.UNKNOWN_AIRCRAFT, entry.aircraft()));
    }
  }

  /** A removal without a date may have come after the last record of the unit that it names. */
  private void undated(Entry entry) {
    if (book.named(entry) instanceof Unit unit
        && unit.airframe != null
        && (entry.aircraft().isEmpty() || unit.airframe == book.airframe(entry.aircraft()))
        && !(((Removal) entry.record()).getHours() instanceof Double hours
            && hours < unit.hours.ages.sinceRestored().value())) {
      Book.doubt(unit, entry, false);
    }
  }
}
