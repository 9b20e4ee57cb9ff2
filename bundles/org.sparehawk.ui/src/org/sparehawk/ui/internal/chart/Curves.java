package org.sparehawk.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Validation;
import org.sparehawk.reliability.Progress;

/**
 * The curves of some parts and assemblies, from the same analyses as the studies use.
 *
 * @param charts those of the three that have something to show
 * @param values the table: its header, then a row of texts for each point
 */
record Curves(List<Chart> charts, List<List<String>> values, String note) {
  private static final int STEPS = 50;
  private static final int SPARES_EVERY = 5;

  private static final Chart.Axis HOURS = Chart.Axis.of("Flight hours");

  static Curves of(List<Subject> subjects, Progress progress) throws InputException {
    double end = 0;
    List<Subject> living = new ArrayList<>();
    boolean partial = false;
    for (Subject subject : subjects) {
      InputException.throwErrors(Validation.check(subject.entered()));
      Optional<Result> result =
          subject.runAsEntered(
              "reliability", progress, "at", "0", "drivers", "0", "reliability", "0.01");
      double last =
          result.map(r -> subject.column(r, "lives", "hours_at_reliability")[0]).orElse(Double.NaN);
      if (last > 0) {
        living.add(subject);
        end = Math.max(end, last);
        partial |= !result.orElseThrow().warnings().isEmpty();
      }
    }
    if (living.isEmpty()) {
      return shortages(subjects, progress);
    }
    double power = Math.pow(10, Math.floor(Math.log10(end)));
    String note =
        living.size() < subjects.size()
            ? " Items without a life are left out."
            : partial ? " Some parts within are not counted; a reliability study names them." : "";
    return lives(living, Math.min(1e12, power / 2 * Math.ceil(2 * end / power)), note, progress);
  }

  private static Curves lives(List<Subject> subjects, double end, String note, Progress progress) {
    List<List<Chart.Series>> series =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<List<String>> values =
        new ArrayList<>(List.of(List.of("Item", "FH", "Reliability", "Hazard", "Spares")));
    for (Subject subject : subjects) {
      // The analysis gives a row for each part within, so a large assembly gets fewer points.
      int steps = subject.entered().getParts().size() > 2000 ? STEPS / SPARES_EVERY : STEPS;
      Optional<Result> result =
          subject.runAsEntered(
              "reliability",
              progress,
              "horizon",
              "" + end,
              "step",
              "" + end / steps,
              "drivers",
              "0");
      if (result.isEmpty()) {
        continue;
      }
      double[] hours = subject.column(result.get(), "reliability", "hours");
      double[] reliability = subject.column(result.get(), "reliability", "reliability");
      double[] hazard = subject.column(result.get(), "reliability", "hazard");
      List<List<Chart.Point>> points =
          List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int i = 0; i < hours.length; i++) {
        points.get(0).add(new Chart.Point(hours[i], reliability[i]));
        points.get(1).add(new Chart.Point(hours[i], 1000 * hazard[i]));
        if (i * STEPS / steps % SPARES_EVERY == 0) {
          double spares = spares(subject, hours[i], progress);
          points.get(2).add(new Chart.Point(hours[i], spares));
          values.add(
              List.of(
                  subject.label(),
                  Figures.number(hours[i]),
                  shown(Column.Kind.SHARE, reliability[i]),
                  shown(Column.Kind.NUMBER, 1000 * hazard[i]),
                  shown(Column.Kind.COUNT, spares)));
        }
      }
      for (int i = 0; i < points.size(); i++) {
        series.get(i).add(new Chart.Series(subject.label(), Chart.Style.LINE, points.get(i)));
      }
    }
    Stream<Chart> charts =
        Stream.of(
            Chart.of("", HOURS, Chart.Axis.percent("Reliability"), series.get(0)),
            Chart.of("", HOURS, Chart.Axis.of("Hazard"), series.get(1)),
            Chart.of("", HOURS, Chart.Axis.of("Spares"), series.get(2)));
    return new Curves(
        charts.filter(chart -> !chart.series().isEmpty()).toList(),
        values,
        "From new. The hazard is per 1,000 FH. Spares are for the whole fleet, at 95% service for each part, without tasks."
            + note);
  }

  private static String shown(Column.Kind kind, double value) {
    return !Double.isFinite(value) ? "–" : Figures.of(kind, value);
  }

  private static double spares(Subject subject, double hours, Progress progress) {

    var table =
        subject
            .runAsPlanned("stock", progress, "horizon", "" + hours)
            .flatMap(result -> result.table("stock"));
    return table
        .map(t ->
            t.rows().stream()
                .mapToDouble(row ->
                    row.get(t.indexOf("stock")) instanceof Number n ? n.doubleValue() : Double.NaN)
                .sum())
        .orElse(Double.NaN);
  }

  /** For parts that have a demand but no life. */
  private static Curves shortages(List<Subject> subjects, Progress progress) {
    List<Chart.Series> risks = new ArrayList<>();
    List<Chart.Series> fills = new ArrayList<>();
    List<List<String>> values =
        new ArrayList<>(List.of(List.of("Item", "Stock", "Risk", "Backorders", "Fill rate")));
    for (Subject subject : subjects) {
      Optional<Result> result =
          subject.entered().getParts().size() == 1
              ? subject.runAsPlanned("provision", progress, "levels", "true")
              : Optional.empty();
      if (result.isPresent()) {
        double[][] columns =
            Stream.of("stock", "risk_of_shortage", "backorders", "fill_rate")
                .map(name -> subject.column(result.get(), "levels", name))
                .toArray(double[][]::new);
        List<Integer> rows = IntStream.range(0, columns[0].length).boxed().toList();
        risks.add(
            new Chart.Series(
                subject.label(),
                Chart.Style.LINE,
                rows.stream().map(i -> new Chart.Point(columns[0][i], columns[1][i])).toList()));
        fills.add(
            new Chart.Series(
                subject.label(),
                Chart.Style.LINE,
                rows.stream().map(i -> new Chart.Point(columns[0][i], columns[3][i])).toList()));
        rows.forEach(i ->
            values.add(
                List.of(
                    subject.label(),
                    Figures.number(columns[0][i]),
                    shown(Column.Kind.SHARE, columns[1][i]),
                    Figures.number(columns[2][i]),
                    shown(Column.Kind.SHARE, columns[3][i]))));
      }
    }
    if (risks.isEmpty()) {
      return new Curves(
          List.of(),
          List.of(),
          "No curves: select a part with a life, an MTBUR, or a demand and a repair time.");
    }
    Chart.Axis stock = Chart.Axis.of("Stock (units)");
    return new Curves(
        List.of(
            Chart.of("", stock, Chart.Axis.percent("Risk of shortage"), risks),
            Chart.of("", stock, Chart.Axis.percent("Fill rate"), fills)),
        values,
        "Without a life there is no reliability curve; these follow from demand and resupply time, in one store.");
  }
}
