package org.sparehawk.planning.internal.units;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Keys;

/** Finds the unit that an entry names as its parent, by serial number alone. */
final class Parents {
  private final Book book;

  /** For each serial number that is named as a parent, the part numbers that records give it. */
  private final Map<String, Map<Family, String>> numbers = new HashMap<>();

  /** Those that some record installs. The others are wherever their contents are said to be. */
  private final Set<String> installed = new HashSet<>();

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
        if (entry.kind() == Entry.Kind.INSTALLATION) {
          installed.add(serial);
        }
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

  boolean isEverInstalled(Unit parent) {
    return installed.contains(Keys.of(parent.serial));
  }
}
