package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Axis;
import org.sparehawk.analysis.Chart.Point;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.run.Block;
import org.sparehawk.simulation.internal.run.Measure;

/** The charts of a simulation. */
final class SimulationCharts {
  private static final int MOST_LINES = 5;
  private static final int MOST_NAMES = 24;
  private static final Axis AVAILABILITY = Axis.percent("Availability");

  private SimulationCharts() {}

  /** One scenario with the band that holds nine runs in ten, or the means of a few. */
  static Optional<Chart> overTime(Findings found) {
    if (found.size() > MOST_LINES || found.horizon().steps() < 2) {
      return Optional.empty();
    }
    List<Series> lines = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Summary summary = found.summary(i);
      String name =
          found.size() > 1
              ? found.words(i)
              : found.replications() > 1 ? "Mean of the runs" : "This run";
      lines.add(
          line(
              found, name, Style.LINE, step -> summary.of(Block.AVAILABILITY_SERIES, step).mean()));
    }
    if (found.size() == 1 && found.replications() > 1) {
      for (int percent : List.of(5, 95)) {
        lines.add(
            line(
                found,
                "Band of 9 runs in 10",
                Style.DASHED,
                step -> found.summary(0).percentile(step, percent)));
      }
    }
    int days = found.horizon().stepDays();
    String title =
        "Availability over time" + (days > 1 ? ", in steps of " + Words.count(days, "day") : "");
    return Optional.of(Chart.of(title, Axis.of("Days"), AVAILABILITY, lines));
  }

  private static Series line(Findings found, String name, Style style, IntToDoubleFunction value) {
    Horizon horizon = found.horizon();
    return new Series(
        name,
        style,
        IntStream.range(0, horizon.steps())
            .mapToObj(step -> new Point(horizon.endOf(step), value.applyAsDouble(step)))
            .toList());
  }

  static Optional<Chart> downtime(Findings found) {
    Map<String, Double> bars = new LinkedHashMap<>();
    found
        .causes()
        .forEach(cause ->
            bars.put(
                DetailTables.capitalised(Findings.CAUSES.get(cause)), found.of(0, cause).mean()));
    return Optional.of(
            Chart.bars(
                "Downtime by cause",
                Axis.of("Cause"),
                Axis.percent("Share of the fleet's time"),
                bars))
        .filter(any -> bars.size() > 1);
  }

  /** A curve for a sweep of one number; otherwise each scenario by name, with its interval. */
  static Optional<Chart> scenarios(Findings found) {
    return sweep(found)
        .or(() ->
            Optional.of(found)
                .filter(any -> found.size() <= MOST_NAMES)
                .map(SimulationCharts::byName));
  }

  private static Optional<Chart> sweep(Findings found) {
    Set<String> varied = found.cases().get(0).variation().changes().keySet();
    if (varied.size() != 1 || found.size() < 3) {
      return Optional.empty();
    }
    String name = varied.iterator().next();
    Map<Double, Estimate> curve = new TreeMap<>();
    for (int i = 0; i < found.size(); i++) {
      Map<String, String> changes = found.cases().get(i).variation().changes();
      if (!changes.keySet().equals(varied)
          || Variation.meansNone(name, changes.get(name))
          || !changes.get(name).matches("[-+]?\\d+(\\.\\d+)?")) {
        return Optional.empty();
      }
      curve.put(Double.valueOf(changes.get(name)), found.of(i, Measure.AVAILABILITY));
    }
    List<Series> lines = new ArrayList<>();
    for (int side : List.of(0, -1, 1)) {
      List<Point> points =
          curve.entrySet().stream()
              .map(at -> new Point(at.getKey(), bound(at.getValue(), side)))
              .toList();
      lines.add(
          side == 0
              ? new Series("Mean", Style.LINE, points)
              : new Series("95% interval", Style.DASHED, points));
    }
    Setting<?> setting = Variation.varied(name).orElseThrow();
    Axis x =
        Axis.of(setting.label() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")"));
    return Optional.of(
        Chart.of("Availability against " + name.replace('-', ' '), x, AVAILABILITY, lines));
  }

  private static double bound(Estimate value, int side) {
    return side == 0
        ? value.mean()
        : Math.clamp(value.mean() + side * value.halfWidth().orElse(Double.NaN), 0, 1);
  }

  private static Chart byName(Findings found) {
    List<Chart.Tick> names = new ArrayList<>(List.of(new Chart.Tick(0.5, "")));
    List<Point> means = new ArrayList<>();
    List<Series> lines = new ArrayList<>();
    for (int row = 1; row <= found.size(); row++) {
      Estimate value = found.of(found.size() - row, Measure.AVAILABILITY);
      names.add(new Chart.Tick(row, found.words(found.size() - row)));
      means.add(new Point(value.mean(), row));
      lines.add(
          new Series(
              "95% interval",
              Style.DASHED,
              List.of(new Point(bound(value, -1), row), new Point(bound(value, 1), row))));
    }
    names.add(new Chart.Tick(found.size() + 0.5, ""));
    lines.addFirst(new Series("Mean", Style.MARKS, means));
    return Chart.of(
        "Availability of each scenario", AVAILABILITY, Axis.marked("Scenario", names), lines);
  }
}
