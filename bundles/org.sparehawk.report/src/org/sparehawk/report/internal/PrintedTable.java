package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;

/** A table as a report shows it: without empty columns, and a record turned on its side. */
record PrintedTable(List<Column> columns, List<List<@Nullable Object>> rows) {
  static PrintedTable of(Table table, boolean keepNumbers) {
    List<Integer> filled = table.filledColumns();
    List<Column> columns =
        filled.stream().map(table.columns()::get).map(PrintedTable::withWholeUnit).toList();
    List<Function<@Nullable Object, String>> formats = filled.stream().map(table::format).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (List<@Nullable Object> row : table.rows()) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int i = 0; i < filled.size(); i++) {
        Object value = row.get(filled.get(i));
        if (keepNumbers && columns.get(i).isNumeric()) {
          cells.add(value instanceof Number number ? Double.valueOf(number.doubleValue()) : null);
        } else {
          cells.add(formats.get(i).apply(value));
        }
      }
      rows.add(cells);
    }
    if (columns.isEmpty()) {
      List<@Nullable Object> only = new ArrayList<>(List.of("There is no answer."));
      return new PrintedTable(List.of(Column.text("result", "Result")), List.of(only));
    }
    boolean turn = table.layout() == Table.Layout.RECORD && rows.size() == 1 && !keepNumbers;
    return turn ? turned(columns, rows.get(0)) : new PrintedTable(columns, rows);
  }

  boolean followsNumber(int column) {
    return column > 0 && columns.get(column - 1).isNumeric();
  }

  private static Column withWholeUnit(Column column) {
    return new Column(
        column.name(), column.label(), column.kind(), column.unit().replace(' ', '\u00a0'));
  }

  private static PrintedTable turned(List<Column> columns, List<@Nullable Object> values) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(columns.get(i).heading());
      row.add(values.get(i));
      rows.add(row);
    }
    return new PrintedTable(
        List.of(Column.text("figure", "Figure"), Column.of("value", "Value", Column.Kind.NUMBER)),
        rows);
  }
}
