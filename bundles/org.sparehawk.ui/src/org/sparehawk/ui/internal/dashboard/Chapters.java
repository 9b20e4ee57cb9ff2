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
record Chapters(Table table, Table monthly, Table alerts) {
  private static final List<String> SHOWN =
      List.of("status", "ata", "name", "type", "events", "rate_3_months", "alert_level");
  private static final List<String> WORST_FIRST =
      List.of("alert", "continuing", "watch", "no level", "clear");

  static Optional<Chapters> of(Result result) {
    return result
        .table("chapters")
        .flatMap(table ->
            result
                .table("monthly")
                .flatMap(monthly ->
                    result.table("alerts").map(alerts -> new Chapters(table, monthly, alerts))));
  }

  private static @Nullable Object cell(Table of, int row, String column) {
    return of.rows().get(row).get(of.indexOf(column));
  }

  List<Integer> columns() {
    return SHOWN.stream().map(table::indexOf).filter(table.filledColumns()::contains).toList();
  }

  private String status(int row) {
    return String.valueOf(cell(table, row, "status"));
  }

  /** The rows of another table that are about the same chapter and kind of event. */
  private List<Integer> rowsIn(Table other, int row) {
    return IntStream.range(0, other.rows().size())
        .filter(at ->
            Stream.of("ata", "type")
                .allMatch(key -> Objects.equals(cell(table, row, key), cell(other, at, key))))
        .boxed()
        .toList();
  }

  /** Whether it is in alert or continuing. */
  boolean isRaised(int row) {
    return WORST_FIRST.indexOf(status(row)) <= WORST_FIRST.indexOf("continuing");
  }

  /**
   * The worst come first: by status, then as the table of alerts ranks them, and the others by how
   * near they are to their level or, without one, by their events.
   */
  List<Integer> rows() {
    return IntStream.range(0, table.rows().size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(row -> WORST_FIRST.indexOf(status(row)))
                .thenComparingInt(row -> isRaised(row) ? rowsIn(alerts, row).getFirst() : 0)
                .thenComparingDouble(row -> -nearness(row)))
        .toList();
  }

  private double nearness(int row) {
    if (cell(table, row, "rate_3_months") instanceof Number rate
        && cell(table, row, "alert_level") instanceof Number level) {
      return rate.doubleValue() == 0 ? 0 : rate.doubleValue() / level.doubleValue();
    }
    return cell(table, row, "events") instanceof Number events ? events.doubleValue() : 0;
  }

  String heading(int row) {
    return title(row)
        + switch (status(row)) {
          case "alert" -> ": in alert";
          case "continuing" -> ": alert continuing";
          case "watch" -> ": to be watched";
          case "no level" -> ": not judged";
          default -> "";
        };
  }

  String ata(int row) {
    return String.valueOf(cell(table, row, "ata"));
  }

  String title(int row) {
    return "ATA %s %s, %s"
        .formatted(
            ata(row),
            Objects.requireNonNullElse(cell(table, row, "name"), ""),
            table.format(table.indexOf("type")).apply(cell(table, row, "type")));
  }

  /** The rates against the alert level or, without utilisation, the counts. */
  Chart chart(int row) {
    List<Integer> months = rowsIn(monthly, row);
    boolean rated = months.stream().anyMatch(month -> cell(monthly, month, "rate") != null);
    Column measure = monthly.columns().get(monthly.indexOf(rated ? "rate" : "events"));
    List<Chart.Tick> ticks =
        IntStream.range(0, months.size())
            .mapToObj(i -> new Chart.Tick(i, String.valueOf(cell(monthly, months.get(i), "month"))))
            .toList();
    List<Chart.Series> series =
        new ArrayList<>(
            List.of(
                series("Month", Chart.Style.BARS, months, measure.name()),
                series("3-month rate", Chart.Style.LINE, months, "rate_3_months"),
                series("Alert level", Chart.Style.DASHED, months, "alert_level")));
    if (status(row).equals("continuing")
        && cell(alerts, rowsIn(alerts, row).getFirst(), "raising_level") instanceof Number level) {
      // A dashed line takes the colour of the series before it, which tells the two levels apart.
      series.add(
          1,
          new Chart.Series(
              "Level that raised it",
              Chart.Style.DASHED,
              IntStream.range(0, months.size())
                  .mapToObj(i -> new Chart.Point(i, level.doubleValue()))
                  .toList()));
    }
    return Chart.of(
        title(row),
        Chart.Axis.marked("", ticks),
        Chart.Axis.of(measure.unit().isEmpty() ? measure.label() : measure.unit()),
        series);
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
