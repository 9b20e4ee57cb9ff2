package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Table;

/**
 * Rows by data set name, as template scripts read them: {@code open(name)} gives a cursor, whose
 * {@code next()} gives each row as a map and then null. It also notes what was read, because BIRT
 * prints an empty table, and no error, when a data set's script goes wrong.
 */
public final class DataSets {
  /** One pass over a set. */
  public final class Cursor {
    private final String name;
    private final Iterator<Map<String, @Nullable Object>> rows;

    private Cursor(String name, Iterator<Map<String, @Nullable Object>> rows) {
      this.name = name;
      this.rows = rows;
    }

    public @Nullable Map<String, @Nullable Object> next() {
      if (rows.hasNext()) {
        return rows.next();
      }
      unread.remove(name);
      return null;
    }
  }

  private final Map<String, List<Map<String, @Nullable Object>>> sets = new HashMap<>();
  private final Map<String, Table> offered = new TreeMap<>();
  private final Set<String> unread = new TreeSet<>();

  public Cursor open(String name) {
    if (offered.containsKey(name)) {
      Table table = offered.get(name);
      return new Cursor(name, table.rows().stream().map(row -> byName(table, row)).iterator());
    }
    if (!sets.containsKey(name)) {
      throw new IllegalArgumentException(
          "there is no data set "
              + name
              + "; those of the results are "
              + String.join(", ", offered.keySet()));
    }
    return new Cursor(name, sets.get(name).iterator());
  }

  private static Map<String, @Nullable Object> byName(Table table, List<@Nullable Object> cells) {
    Map<String, @Nullable Object> row = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      row.put(table.columns().get(i).name(), cells.get(i));
    }
    return row;
  }

  /** Makes a result's table readable with its raw values, unless one has that name already. */
  void offer(String name, Table table) {
    offered.putIfAbsent(name, table);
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
