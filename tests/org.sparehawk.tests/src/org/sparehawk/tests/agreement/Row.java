package org.sparehawk.tests.agreement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparehawk.analysis.Result;

/** A row of an input table or of a result. A blank cell is an empty text, NaN or null. */
final class Row {
  private final Map<String, String> cells = new LinkedHashMap<>();

  /** The rows of a result's table; none if it has no such table. */
  static List<Row> of(Result result, String name) {
    List<Row> rows = new ArrayList<>();
    result
        .table(name)
        .ifPresent(table -> {
          for (List<Object> values : table.rows()) {
            Row row = new Row();
            for (int i = 0; i < values.size(); i++) {
              row.set(table.columns().get(i).name(), values.get(i));
            }
            rows.add(row);
          }
        });
    return rows;
  }

  Row set(String column, Object value) {
    if (value == null || "".equals(value) || value instanceof Double number && number.isNaN()) {
      cells.remove(column);
    } else if (value instanceof Double number && Double.isFinite(number)) {
      cells.put(column, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    } else {
      cells.put(column, value.toString());
    }
    return this;
  }

  Row copy() {
    Row copy = new Row();
    copy.cells.putAll(cells);
    return copy;
  }

  Set<String> columns() {
    return cells.keySet();
  }

  boolean has(String column) {
    return cells.containsKey(column);
  }

  boolean is(String column, Object value) {
    return text(column).equals(value.toString());
  }

  String text(String column) {
    return cells.getOrDefault(column, "");
  }

  List<String> list(String column) {
    return has(column) ? List.of(text(column).split(";")) : List.of();
  }

  double number(String column) {
    return number(column, Double.NaN);
  }

  double number(String column, double ifBlank) {
    return has(column) ? Double.parseDouble(text(column)) : ifBlank;
  }

  LocalDate date(String column) {
    return has(column) ? LocalDate.parse(text(column)) : null;
  }

  /** Whether the column holds a date, and that is the day or an earlier one. */
  boolean by(String column, LocalDate day) {
    return has(column) && !date(column).isAfter(day);
  }

  @Override
  public String toString() {
    return cells.toString();
  }
}
