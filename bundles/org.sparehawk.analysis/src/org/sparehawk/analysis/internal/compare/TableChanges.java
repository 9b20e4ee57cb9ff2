package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.reliability.Progress;

/** The rows in which the tables of two runs differ: briefly for people, and whole as data. */
final class TableChanges {
  /** The other changes of a row are named up to about this many characters, and then counted. */
  private static final int NOTE_WIDTH = 48;

  private static final String EXCERPT = "_shown";

  private final Result.Builder result;
  private final Set<String> names;
  private final Table.Builder cells =
      Table.builder(
          Comparison.DIFFERENCES,
          "Every value that differs",
          Table.Layout.DATA,
          Column.text("table", "Table"),
          Column.text("row", "Row"),
          Column.text("status", "Status"),
          Column.text("column", "Figure"),
          Columns.number("before", "Before"),
          Columns.number("after", "After"),
          Columns.number("change", "Change"),
          Column.text("before_text", "Before, if not a number"),
          Column.text("after_text", "After, if not a number"));
  private final Set<String> mixedUnits = new LinkedHashSet<>();
  private final List<String> tooFine = new ArrayList<>();
  private int changedTables;

  /**
   * @param taken the names of the comparison's own tables
   */
  TableChanges(Result.Builder result, Set<String> taken) {
    this.result = result;
    names = new HashSet<>(taken);
  }

  void add(Result before, Result after, Progress progress) {
    List<Pair<Table>> pairs = new ArrayList<>(Pair.byKey(whole(before), whole(after), Table::name));
    String main = after.mainTable().map(Table::name).orElse("");
    pairs.sort(Comparator.comparing(pair -> !pair.latest().name().equals(main)));
    for (int i = 0; i < pairs.size(); i++) {
      progress.report((double) i / pairs.size());
      Pair<Table> pair = pairs.get(i);
      String name = pair.latest().name();
      boolean printed =
          name.equals(main)
              || pair.both().anyMatch(table -> table.layout() != Table.Layout.DATA)
              || Stream.of(before, after).anyMatch(run -> run.table(name + EXCERPT).isPresent());
      add(new MatchedTable(pair), printed);
    }
    if (!tooFine.isEmpty()) {
      result.assumption(
          "Rows that differ by less than their figures show are only in the table of every value that differs: "
              + String.join("; ", tooFine)
              + ".");
    }
  }

  /** An excerpt says nothing that its whole table does not. */
  private static List<Table> whole(Result run) {
    Set<String> excerpts =
        run.tables().stream().map(table -> table.name() + EXCERPT).collect(Collectors.toSet());
    return run.tables().stream().filter(table -> !excerpts.contains(table.name())).toList();
  }

  private void add(MatchedTable matched, boolean printed) {
    List<MatchedTable.Field> values = matched.values();
    values.forEach(field -> noteUnits(new Shift(field.was(), null, field.column(), null)));
    List<Pair<MatchedTable.Row>> rows = matched.differing();
    if (rows.isEmpty()) {
      return;
    }
    changedTables++;
    List<Pair<MatchedTable.Row>> shown = new ArrayList<>();
    for (Pair<MatchedTable.Row> row : rows) {
      if (record(matched, values, row)) {
        shown.add(row);
      }
    }
    boolean single = matched.isSingle() && rows.getFirst().isMatched();
    if (!single && printed && shown.size() < rows.size()) {
      tooFine.add(
          Figures.decimals(rows.size() - shown.size(), 0)
              + " of \""
              + matched.table().title()
              + "\"");
    }
    if (single || !shown.isEmpty()) {
      String name = matched.table().name();
      while (!names.add(name)) {
        name += "_table";
      }
      Table table = single ? figures(matched, name, rows.getFirst()) : rows(matched, name, shown);
      if (printed) {
        Listing.add(result, table, "");
      } else {
        result.table(
            Listing.copy(table, name, table.title(), Table.Layout.DATA, table.rows().size()));
      }
    }
  }

  /** Keeps a row's differences as data, and says whether any would show in a printed table. */
  private boolean record(
      MatchedTable matched, List<MatchedTable.Field> values, Pair<MatchedTable.Row> row) {
    String table = matched.table().name();
    String key = keyText(matched, row);
    String status = row.isMatched() ? "changed" : status(row);
    boolean shows = !row.isMatched();
    boolean any = false;
    for (MatchedTable.Field field : values) {
      Shift shift = MatchedTable.shift(row, field);
      if (shift.differs()) {
        record(table, key, status, shift);
        shows = shows || shift.shows();
        any = true;
      }
    }
    if (!any) {
      cells.row(table, key, status, null, null, null, null, null, null);
    }
    return shows;
  }

  void record(String table, String key, String status, Shift shift) {
    Object before = shift.before();
    Object after = shift.after();
    cells.row(
        table,
        key,
        status,
        shift.column().name(),
        before instanceof Number ? before : null,
        after instanceof Number ? after : null,
        shift.change(),
        before == null || before instanceof Number ? null : before.toString(),
        after == null || after instanceof Number ? null : after.toString());
  }

  private static String keyText(MatchedTable matched, Pair<MatchedTable.Row> row) {
    return matched.key().stream()
        .map(field ->
            switch (row.latest().get(field)) {
              case null -> "";
              case Number number -> FieldWording.number(number.doubleValue(), FieldWording.DIGITS);
              case Object cell -> cell.toString();
            })
        .collect(Collectors.joining(" / "));
  }

  private static String status(Pair<MatchedTable.Row> row) {
    return row.after().isPresent() ? "added" : "removed";
  }

  static Table empty(MatchedTable matched) {
    Table table = matched.table();
    return matched.isSingle()
        ? sideBySide(table.name(), table.title(), List.of())
        : rows(matched, table.name(), List.of());
  }

  /** A single row reads best with a line for each of its figures. */
  private static Table figures(MatchedTable matched, String name, Pair<MatchedTable.Row> row) {
    String key = keyText(matched, row);
    return sideBySide(
        name,
        matched.table().title() + (key.isEmpty() ? "" : ": " + key),
        matched.values().stream()
            .map(field -> MatchedTable.shift(row, field))
            .filter(Shift::differs)
            .toList());
  }

  static Table sideBySide(String name, String title, List<Shift> figures) {
    Table.Builder table =
        Table.builder(
            name,
            title,
            Table.Layout.ROWS,
            Column.text("figure", "Figure"),
            Column.text("before", "Before"),
            Column.text("after", "After"),
            Column.text("change", "Change"));
    figures.forEach(one ->
        table.row(one.column().label(), one.beforeText(), one.afterText(), one.changeText()));
    return table.build();
  }

  /** The key, the first figure that changed, and a note on the others. */
  private static Table rows(MatchedTable matched, String name, List<Pair<MatchedTable.Row>> rows) {
    List<MatchedTable.Field> key = matched.shownKey();
    List<MatchedTable.Field> values = matched.values();
    Optional<MatchedTable.Field> lead = lead(values, rows);
    List<Column> columns = new ArrayList<>(key.stream().map(MatchedTable.Field::column).toList());
    Set<String> taken = columns.stream().map(Column::name).collect(Collectors.toSet());
    UnaryOperator<String> free = own -> taken.contains(own) ? "compared_" + own : own;
    Column was = lead.map(MatchedTable.Field::was).orElse(Columns.NOTE);
    Column is = lead.map(MatchedTable.Field::column).orElse(Columns.NOTE);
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
        matched.table().title() + lead.map(field -> " – " + field.column().label()).orElse("");
    Table.Builder table =
        Table.builder(name, title, Table.Layout.ROWS, columns.toArray(Column[]::new));
    List<MatchedTable.Field> others =
        values.stream().filter(field -> !lead.equals(Optional.of(field))).toList();
    for (Pair<MatchedTable.Row> row : rows) {
      List<@Nullable Object> line = new ArrayList<>();
      key.forEach(field -> line.add(row.latest().get(field)));
      Shift shift =
          lead.map(field -> MatchedTable.shift(row, field)).orElse(new Shift(was, null, is, null));
      // A figure whose change would not show is left blank rather than given twice.
      boolean blank = shift.differs() && !shift.shows();
      line.add(blank ? null : shift.before());
      line.add(blank ? null : shift.after());
      line.add(blank ? null : shift.change());
      line.add(row.isMatched() ? note(row, others) : status(row));
      table.row(line.toArray());
    }
    return table.build();
  }

  private static Optional<MatchedTable.Field> lead(
      List<MatchedTable.Field> values, List<Pair<MatchedTable.Row>> rows) {
    Predicate<MatchedTable.Field> filled =
        field -> rows.stream().anyMatch(row -> MatchedTable.shift(row, field).differs());
    return values.stream()
        .filter(field ->
            rows.stream()
                .anyMatch(row -> row.isMatched() && MatchedTable.shift(row, field).shows()))
        .findFirst()
        .or(() ->
            values.stream()
                .filter(filled)
                .min(Comparator.comparing(field -> !field.column().isNumeric())));
  }

  private static @Nullable String note(
      Pair<MatchedTable.Row> row, List<MatchedTable.Field> others) {
    StringBuilder note = new StringBuilder();
    int more = 0;
    for (MatchedTable.Field field : others) {
      Shift shift = MatchedTable.shift(row, field);
      if (!shift.shows()) {
        continue;
      }
      String words = more > 0 ? "" : shift.column().label() + " " + shift.arrow();
      if (more == 0 && note.length() + words.length() <= NOTE_WIDTH) {
        note.append(note.isEmpty() ? "" : "; ").append(words);
      } else if (note.isEmpty()) {
        note.append('"').append(shift.column().label()).append("\" differs");
      } else {
        more++;
      }
    }
    return note.isEmpty() ? null : note + (more > 0 ? "; and " + more + " more" : "");
  }

  void noteUnits(Shift shift) {
    if (!shift.inOneUnit()) {
      mixedUnits.add(unit(shift.was()) + " before and " + unit(shift.column()) + " after");
    }
  }

  private static String unit(Column column) {
    return Shift.isFraction(column) ? "%" : column.unit().isEmpty() ? "no unit" : column.unit();
  }

  /** Each as "USD before and EUR after". */
  Set<String> mixedUnits() {
    return mixedUnits;
  }

  int changedTables() {
    return changedTables;
  }

  Table everyValue() {
    return cells.build();
  }
}
