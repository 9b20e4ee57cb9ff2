package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.compare.MatchedTable.Field;
import org.sparehawk.analysis.internal.compare.MatchedTable.Row;

/** The rows that differ as a narrow table: the key, one figure, and a note on the others. */
final class ChangedRows {
  /** The other changes of a row are named up to about this many characters, and then counted. */
  private static final int NOTE_WIDTH = 48;

  /** A figure leads if it changes in at least one of so many rows. */
  private static final int COMMON = 4;

  private ChangedRows() {}

  static Table empty(MatchedTable matched) {
    return matched.isSingle()
        ? sideBySide(matched.name(), matched.title(), List.of())
        : table(matched, matched.name(), List.of());
  }

  static String keyText(MatchedTable matched, Pair<Row> row, boolean inWords) {
    return matched.key().stream()
        .map(field ->
            switch (row.latest().get(field)) {
              case null -> "";
              case Number number -> FieldWording.number(number.doubleValue(), FieldWording.DIGITS);
              case Object cell ->
                  inWords ? field.wording().apply(cell.toString()) : cell.toString();
            })
        .collect(Collectors.joining(" / "));
  }

  /** A single row reads best with a line for each of its figures. */
  static Table figures(MatchedTable matched, String name, Pair<Row> row) {
    String key = keyText(matched, row, true);
    return sideBySide(
        name,
        matched.title() + (key.isEmpty() ? "" : ": " + key),
        matched.values().stream()
            .map(field -> MatchedTable.worded(row, field))
            .filter(Shift::differs)
            .toList());
  }

  private static Table sideBySide(String name, String title, List<Shift> figures) {
    Table.Builder table =
        Table.builder(
            name,
            title,
            Table.Layout.ROWS,
            Column.text("figure", "Figure"),
            Column.text("before", "Before"),
            Column.text("after", "After"),
            Column.text("change", "Change"));
    figures.forEach(
        one -> table.row(one.label(), one.beforeText(), one.afterText(), one.changeText()));
    return table.build();
  }

  static Table table(MatchedTable matched, String name, List<Pair<Row>> rows) {
    List<Field> key = matched.shownKey();
    List<Field> values = matched.values().stream().filter(Field::isShared).toList();
    Optional<Field> lead = lead(matched.name(), values, rows);
    List<Column> columns = new ArrayList<>(key.stream().map(Field::column).toList());
    Set<String> taken = columns.stream().map(Column::name).collect(Collectors.toSet());
    UnaryOperator<String> free = own -> taken.contains(own) ? "compared_" + own : own;
    Column was = lead.map(Field::was).orElse(Columns.NOTE);
    Column is = lead.map(Field::column).orElse(Columns.NOTE);
    Shift none = new Shift(was, null, is, null);
    columns.add(new Column(free.apply("before"), "Before", was.kind(), was.unit()));
    columns.add(new Column(free.apply("after"), "After", is.kind(), is.unit()));
    columns.add(
        new Column(
            free.apply("change"),
            "Change",
            is.isNumeric() ? is.kind() : Kind.NUMBER,
            Shift.isFraction(is) ? "points" : is.unit()));
    columns.add(Column.text(free.apply("note"), "Note"));
    String title =
        matched.title()
            + (lead.isPresent() && !matched.title().equals(none.label())
                ? " – " + none.label()
                : "");
    Table.Builder table =
        Table.builder(name, title, Table.Layout.ROWS, columns.toArray(Column[]::new));
    key.stream()
        .filter(field -> field.column().kind() == Kind.TEXT)
        .forEach(field -> table.words(field.column().name(), field.wording()));
    List<Field> others = values.stream().filter(field -> !lead.equals(Optional.of(field))).toList();
    for (Pair<Row> row : rows) {
      List<@Nullable Object> line = new ArrayList<>();
      key.forEach(field -> line.add(row.latest().get(field)));
      Shift shift = lead.map(field -> MatchedTable.worded(row, field)).orElse(none);
      // A figure whose change would not show is left blank rather than given twice.
      shift = shift.differs() && !shift.shows() ? none : shift;
      line.add(shift.before() instanceof String ? shift.beforeText() : shift.before());
      line.add(shift.after() instanceof String ? shift.afterText() : shift.after());
      line.add(shift.change());
      line.add(row.isMatched() ? note(row, others) : row.status());
      table.row(line.toArray());
    }
    return table.build();
  }

  /**
   * The figure after which the table is named, if it changed at all; else the first that changed in
   * many rows. Sentences come last.
   */
  private static Optional<Field> lead(String table, List<Field> values, List<Pair<Row>> rows) {
    List<Pair<Row>> matched = rows.stream().filter(Pair::isMatched).toList();
    Map<Field, Integer> ranks = new HashMap<>();
    for (Field field : values) {
      long changed =
          matched.stream()
              .filter(row -> MatchedTable.shift(row, field).shows())
              .limit(matched.size() / COMMON + 1)
              .count();
      boolean filled = rows.stream().flatMap(Pair::both).anyMatch(row -> row.get(field) != null);
      boolean prose =
          changed > 0
              && !field.column().isNumeric()
              && rows.stream()
                  .flatMap(Pair::both)
                  .anyMatch(
                      row -> row.get(field) instanceof String text && TextChange.isLong(text));
      boolean named = field.column().name().equals(table);
      if (changed > 0) {
        ranks.put(field, named ? 0 : prose ? 3 : changed * COMMON >= matched.size() ? 1 : 2);
      } else if (filled) {
        ranks.put(field, named ? 4 : field.column().isNumeric() ? 5 : 6);
      }
    }
    return values.stream().filter(ranks::containsKey).min(Comparator.comparing(ranks::get));
  }

  private static @Nullable String note(Pair<Row> row, List<Field> others) {
    StringBuilder note = new StringBuilder();
    int more = 0;
    for (Field field : others) {
      Shift shift = MatchedTable.worded(row, field);
      if (!shift.shows()) {
        continue;
      }
      String words = more > 0 ? "" : shift.label() + " " + shift.arrow();
      if (more == 0
          && (note.length() + words.length() <= NOTE_WIDTH
              || note.isEmpty() && field.column().isNumeric())) {
        note.append(note.isEmpty() ? "" : "; ").append(words);
      } else if (note.isEmpty()) {
        note.append('"').append(shift.label()).append("\" differs");
      } else {
        more++;
      }
    }
    return note.isEmpty() ? null : note + (more > 0 ? "; and " + more + " more" : "");
  }
}
