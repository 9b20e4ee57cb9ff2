package org.sparehawk.planning.internal.units;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Keys;

/** Finds the unit that an entry names as its parent, by serial number alone. */
final class Parents {
  private static final Comparator<Entry> EARLIEST =
      Comparator.comparing(Entry::day).thenComparing(Entry::kind).thenComparing(Entry::aircraft);

  private final Book book;

  /** For each serial number that is named as a parent, the part numbers that records give it. */
  private final Map<String, Map<Family, String>> numbers = new HashMap<>();

  /** The earliest record of each of them. */
  private final Map<String, Entry> first = new HashMap<>();

  Parents(Book book, List<Entry> entries) {
    this.book = book;
    for (Entry entry : entries) {
      if (!entry.parentSerial().isEmpty()) {
        numbers.computeIfAbsent(Keys.of(entry.parentSerial()), any -> new LinkedHashMap<>());
      }
    }
    for (Entry entry : numbers.isEmpty() ? List.<Entry>of() : entries) {
      String serial = Keys.of(entry.serial());
      if (numbers.containsKey(serial)) {
        numbers.get(serial).putIfAbsent(book.family(entry.partNumber()), entry.partNumber());
        first.merge(serial, entry, BinaryOperator.minBy(EARLIEST));
      }
    }
  }

  /** Null if several units could be meant. */
  @Nullable
  Unit of(Entry entry) {
    Family inner = book.family(entry.partNumber());
    String serial = Keys.of(entry.parentSerial());
    Map<Family, String> named = numbers.get(serial);
    List<Family> families = named.keySet().stream().filter(family -> family != inner).toList();
    if (families.size() > 1) {
      families = families.stream().filter(family -> book.positions(family, inner) > 0).toList();
      if (families.size() != 1) {
        return null;
      }
    }
    String number = families.isEmpty() ? "" : named.get(families.getFirst());
    Unit parent = book.family(number).bySerial.get(serial);
    return parent == null ? book.create(number, entry.parentSerial(), entry) : parent;
  }

  /**
   * Whether its first record installs it on an aircraft, so that it may be built up for that one.
   */
  boolean isBoundFor(Unit parent, String aircraft) {
    return first.get(Keys.of(parent.serial)) instanceof Entry entry
        && entry.kind() == Entry.Kind.INSTALLATION
        && entry.aircraft().equals(aircraft);
  }
}
