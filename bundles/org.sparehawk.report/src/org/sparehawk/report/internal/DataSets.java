package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Rows by data set name, as template scripts read them: {@code open(name)} gives a cursor, whose
 * {@code next()} gives each row as a map and then null. It also notes what was read, because BIRT
 * prints an empty table, and no error, when a data set's script goes wrong.
 */
public final class DataSets {
  /** One pass over a set. */
  public final class Cursor {
    private final String name;
    private int position;

    private Cursor(String name) {
      this.name = name;
    }

    public @Nullable Map<String, @Nullable Object> next() {
      List<Map<String, @Nullable Object>> rows = sets.get(name);
      if (position < rows.size()) {
        return rows.get(position++);
      }
      unread.remove(name);
      return null;
    }
  }

  private final Map<String, List<Map<String, @Nullable Object>>> sets = new HashMap<>();
  private final Set<String> unread = new TreeSet<>();

  public Cursor open(String name) {
    if (!sets.containsKey(name)) {
      throw new IllegalArgumentException("there is no data set " + name);
    }
    return new Cursor(name);
  }

  /** The rows of a set, to add to. Maps must be HashMaps: scripts cannot call hidden classes. */
  List<Map<String, @Nullable Object>> rows(String name) {
    unread.add(name);
    return sets.computeIfAbsent(name, any -> new ArrayList<>());
  }

  /** The sets that were not read to their end. */
  Set<String> unread() {
    return unread;
  }
}
