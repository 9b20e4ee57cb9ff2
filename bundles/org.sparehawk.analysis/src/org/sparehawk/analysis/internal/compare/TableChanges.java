package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.reliability.Progress;

/** The rows in which the tables of two runs differ: briefly for people, and whole as data. */
final class TableChanges {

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
              || Stream.of(before, after)
                  .anyMatch(run -> run.table(name + Listing.EXCERPT).isPresent());
      add(
          new MatchedTable(pair),
          printed,
          progress.stretch((double) i / pairs.size(), (i + 1.0) / pairs.size()));
    }
    if (!tooFine.isEmpty()) {
      result.assumption(
          "Rows that differ by less than their figures show, or only in a column that one run lacks, are left to the table of every value that differs: "
              + String.join("; ", tooFine)
              + ".");
    }
  }

  /** An excerpt says nothing that its whole table does not. */
  private static List<Table> whole(Result run) {
    Set<String> excerpts =
        run.tables().stream()
            .map(table -> table.name() + Listing.EXCERPT)
            .collect(Collectors.toSet());
    return run.tables().stream().filter(table -> !excerpts.contains(table.name())).toList();
  }

  private void add(MatchedTable matched, boolean printed, Progress progress) {
    List<MatchedTable.Field> values = matched.values();
    values.forEach(field -> noteUnits(new Shift(field.was(), null, field.column(), null)));
    List<Pair<MatchedTable.Row>> rows = matched.differing();
    if (rows.isEmpty()) {
      return;
    }
    changedTables++;
    List<Pair<MatchedTable.Row>> shown = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      progress.report(0.5 * i / rows.size());
      if (record(matched, values, rows.get(i))) {
        shown.add(rows.get(i));
      }
    }
    boolean single = matched.isSingle() && rows.getFirst().isMatched();
    if (!single && printed && shown.size() < rows.size()) {
      tooFine.add(
          Figures.decimals(rows.size() - shown.size(), 0) + " of \"" + matched.title() + "\"");
    }
    if (single || !shown.isEmpty()) {
      String name = matched.name();
      while (!names.add(name)) {
        name += "_table";
      }
      Table table =
          single
              ? ChangedRows.figures(matched, name, rows.getFirst())
              : ChangedRows.table(matched, name, shown);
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
    String table = matched.name();
    String key = ChangedRows.keyText(matched, row, false);
    String status = row.status();
    boolean shows = !row.isMatched();
    boolean any = false;
    for (MatchedTable.Field field : values) {
      Shift shift = MatchedTable.shift(row, field);
      if (shift.differs()) {
        record(table, key, status, shift);
        shows = shows || field.isShared() && shift.shows();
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
