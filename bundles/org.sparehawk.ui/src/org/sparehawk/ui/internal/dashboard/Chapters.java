package org.sparehawk.ui.internal.dashboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/** The rows of the analysis's table of chapters, each for one kind of event, and their charts. */
record Chapters(Table table, Table monthly) {
  private static final List<String> SHOWN =
      List.of("ata", "name", "type", "in_alert", "events", "rate_3_months", "alert_level");

  static Optional<Chapters> of(Result result) {
    return result
        .table("chapters")
        .flatMap(table -> result.table("monthly").map(monthly -> new Chapters(table, monthly)));
  }

  private static @Nullable Object cell(Table of, int row, String column) {
    return of.rows().get(row).get(of.indexOf(column));
  }

  List<Integer> columns() {
    return SHOWN.stream().map(table::indexOf).filter(table.filledColumns()::contains).toList();
  }

  boolean inAlert(int row) {
    return Boolean.TRUE.equals(cell(table, row, "in_alert"));
  }

  /** Those in alert come first. */
  List<Integer> rows() {
    return IntStream.range(0, table.rows().size())
        .boxed()
        .sorted(Comparator.comparing(row -> !inAlert(row)))
        .toList();
  }

  String ata(int row) {
    return String.valueOf(cell(table, row, "ata"));
  }

  String title(int row) {
    return "ATA %s %s, %s"
        .formatted(
            ata(row),
            Objects.requireNonNullElse(cell(table, row, "name"), ""),
            cell(table, row, "type"));
  }

  /** The rates against the alert level or, without utilisation, the counts. */
  Chart chart(int row) {
    List<Integer> months =
        IntStream.range(0, monthly.rows().size())
            .filter(month ->
                Stream.of("ata", "type")
                    .allMatch(
                        key -> Objects.equals(cell(table, row, key), cell(monthly, month, key))))
            .boxed()
            .toList();
    boolean rated = months.stream().anyMatch(month -> cell(monthly, month, "rate") != null);
    Column measure = monthly.columns().get(monthly.indexOf(rated ? "rate" : "events"));
    List<Chart.Tick> ticks =
        IntStream.range(0, months.size())
            .mapToObj(i -> new Chart.Tick(i, String.valueOf(cell(monthly, months.get(i), "month"))))
            .toList();
    return Chart.of(
        title(row),
        Chart.Axis.marked("", ticks),
        Chart.Axis.of(measure.unit().isEmpty() ? measure.label() : measure.unit()),
        List.of(
            series("Month", Chart.Style.BARS, months, measure.name()),
            series("3-month rate", Chart.Style.LINE, months, "rate_3_months"),
            series("Alert level", Chart.Style.DASHED, months, "alert_level")));
  }

  private Chart.Series series(String name, Chart.Style style, List<Integer> months, String column) {
    List<Chart.Point> points = new ArrayList<>();
    for (int month : months) {
      points.add(
          new Chart.Point(
              points.size(),
              cell(monthly, month, column) instanceof Number value
                  ? value.doubleValue()
                  : Double.NaN));
    }
    return new Chart.Series(name, style, points);
  }
}
