package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** A row read as the header of a kind of table: the cell index of each column found. */
record Header(TableKind kind, Grid.Row row, Map<Field, Integer> columns) {
  static Optional<Header> of(Grid.Row row, ImportOptions options) {
    // In "Part #" the sign stands for "number".
    List<String> keys = row.texts().stream().map(t -> Texts.key(t.replace("#", " no"))).toList();
    Set<TableKind> outdone = EnumSet.noneOf(TableKind.class);
    for (TableKind kind : TableKind.values()) {
      Header header = new Header(kind, row, columns(kind, row, keys, options));
      if (header.columns.keySet().containsAll(kind.required) && !outdone.contains(kind)) {
        return Optional.of(header);
      }
      // Parts whose number column is not known must not pass for a list of aircraft.
      if (kind == TableKind.PARTS && header.hasPartData()) {
        outdone.addAll(EnumSet.allOf(TableKind.class));
      }
    }
    return Optional.empty();
  }

  private boolean hasPartData() {
    return columns.keySet().stream()
        .anyMatch(field -> field.compareTo(Field.UNIT_COST) >= 0 && field != Field.AIRCRAFT_TYPE);
  }

  private static Map<Field, Integer> columns(
      TableKind kind, Grid.Row row, List<String> keys, ImportOptions options) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    for (Field field : kind.fields) {
      String given = options.headers().getOrDefault(field.column(), "");
      for (int i = keys.size() - 1; i >= 0 && !given.isEmpty(); i--) {
        if (row.cell(i).text().equalsIgnoreCase(Texts.clean(given))) {
          columns.put(field, i);
        }
      }
    }
    for (Field field : kind.fields) {
      boolean leftOut = "".equals(options.headers().get(field.column()));
      int bestRank = Integer.MAX_VALUE;
      if (!columns.containsKey(field) && !leftOut) {
        for (int i = 0; i < keys.size(); i++) {
          int rank = field.rank(keys.get(i));
          if (rank >= 0 && rank < bestRank && !columns.containsValue(i)) {
            bestRank = rank;
            columns.put(field, i);
          }
        }
      }
    }
    return columns;
  }

  String text(Field field) {
    return columns.containsKey(field) ? row.cell(columns.get(field)).text() : field.column();
  }

  /** What the user should know about how the headers were read. */
  List<Problem> problems(Place place, ImportOptions options) {
    List<Problem> problems = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    Place here = place.atRow(row.number());
    for (int i = 0; i < row.width(); i++) {
      String text = row.cell(i).text();
      if (!columns.containsValue(i) && !text.isEmpty()) {
        if (columns.keySet().stream().anyMatch(field -> text(field).equalsIgnoreCase(text))) {
          problems.add(Problem.error(here.atColumn(text), "two columns have this header"));
        } else {
          ignored.add('"' + text + '"');
        }
      }
    }
    if (!ignored.isEmpty()) {
      String cause = "columns not read: %s; to read one, map it, as in --map name=Header";
      problems.add(Problem.warning(place, cause.formatted(String.join(", ", ignored))));
    }
    for (Field field : columns.keySet()) {
      String key = Texts.key(text(field));
      Place column = here.atColumn(text(field));
      boolean guessed = !options.headers().containsKey(field.column());
      if (guessed && field.unit == Field.Unit.DAYS && !key.matches(".*(d|days?)(?<!around)")) {
        problems.add(Problem.warning(column, "the header names no unit; read as days"));
      } else if (guessed && field == Field.MTBUR && key.startsWith("mtbf")) {
        String cause = "read as MTBUR; removals without a fault make the true demand higher";
        problems.add(Problem.warning(column, cause));
      }
    }
    return problems;
  }
}
