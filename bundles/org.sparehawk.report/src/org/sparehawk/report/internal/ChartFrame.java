package org.sparehawk.report.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sparehawk.analysis.Chart;

/** The ranges and the size of a chart, which BIRT's drawing and our additions to it share. */
record ChartFrame(Chart chart, AxisScale x, AxisScale y) {
  /** In points. */
  static final int WIDTH = 490;

  private static final int LEAST_HEIGHT = 196;
  private static final int MOST_HEIGHT = 560;
  private static final int ROW_HEIGHT = 13;
  private static final int AXIS_HEIGHT = 50;
  private static final int LONGEST_LABEL = 32;

  static ChartFrame of(Chart source) {
    Chart chart =
        source.categories().isEmpty() || allBars(source) ? source : withMarkedCategories(source);
    List<Chart.Point> points = chart.series().stream().flatMap(s -> s.points().stream()).toList();
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Chart.Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Chart.Point::y).summaryStatistics();
    if (chart.series().stream().anyMatch(one -> one.style() == Chart.Style.BARS)) {
      ys.accept(0);
    }
    // With categories the chart lies on its side.
    boolean upright = chart.categories().isEmpty();
    return new ChartFrame(chart, scale(chart.x(), xs, upright), scale(chart.y(), ys, !upright));
  }

  private static boolean allBars(Chart chart) {
    return chart.series().stream().allMatch(one -> one.style() == Chart.Style.BARS);
  }

  /** Bars alone lie on their sides, to leave room for long names. With lines, they stand. */
  private static Chart withMarkedCategories(Chart chart) {
    List<Chart.Tick> ticks = new ArrayList<>(List.of(new Chart.Tick(-0.5, "")));
    chart.categories().forEach(name -> ticks.add(new Chart.Tick(ticks.size() - 1, name)));
    ticks.add(new Chart.Tick(chart.categories().size() - 0.5, ""));
    return Chart.of(
        chart.title(), Chart.Axis.marked(chart.x().label(), ticks), chart.y(), chart.series());
  }

  private static AxisScale scale(Chart.Axis axis, DoubleSummaryStatistics values, boolean across) {
    double factor = factor(axis);
    if (!axis.ticks().isEmpty()) {
      return new AxisScale(
          factor * axis.ticks().getFirst().at(), factor * axis.ticks().getLast().at(), 1);
    }
    double least = factor * values.getMin();
    double most = factor * values.getMax();
    return across ? AxisScale.across(least, most) : AxisScale.covering(least, most);
  }

  static double factor(Chart.Axis axis) {
    return axis.percent() ? 100 : 1;
  }

  static String shortened(String text) {
    return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL - 1) + "…";
  }

  boolean hasCategories() {
    return !chart.categories().isEmpty();
  }

  /** Tall enough for its rows of names. */
  int height() {
    int rows =
        Math.max(
            chart.categories().size(),
            Math.max(chart.y().ticks().size(), chart.series().size() - 3));
    return Math.clamp(AXIS_HEIGHT + (long) ROW_HEIGHT * rows, LEAST_HEIGHT, MOST_HEIGHT);
  }

  /** From 0 at the left edge to 1 at the right. */
  double across(double value) {
    return (factor(chart.x()) * value - x.from()) / (x.to() - x.from());
  }

  /** From 0 at the lower edge to 1 at the upper. */
  double up(double value) {
    return (factor(chart.y()) * value - y.from()) / (y.to() - y.from());
  }

  /** The pieces of a line that lie inside the frame. */
  List<List<Chart.Point>> clip(List<Chart.Point> line) {
    List<List<Chart.Point>> pieces = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      Chart.Point a = line.get(i - 1);
      Chart.Point b = line.get(i);
      double[] inside = {0, 1};
      narrow(inside, across(a.x()), across(b.x()));
      narrow(inside, up(a.y()), up(b.y()));
      if (inside[0] < inside[1]) {
        extend(pieces, between(a, b, inside[0]), between(a, b, inside[1]));
      }
    }
    return pieces;
  }

  /** Keeps the stretch of a segment whose share of an axis is from 0 to 1 (Liang and Barsky). */
  private static void narrow(double[] stretch, double from, double to) {
    if (from == to) {
      stretch[1] = from < -1e-9 || from > 1 + 1e-9 ? 0 : stretch[1];
      return;
    }
    double low = -from / (to - from);
    double high = (1 - from) / (to - from);
    stretch[0] = Math.max(stretch[0], Math.min(low, high));
    stretch[1] = Math.min(stretch[1], Math.max(low, high));
  }

  private static Chart.Point between(Chart.Point a, Chart.Point b, double share) {
    return share == 1
        ? b
        : new Chart.Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  private static void extend(List<List<Chart.Point>> pieces, Chart.Point from, Chart.Point to) {
    if (pieces.isEmpty() || !pieces.getLast().getLast().equals(from)) {
      pieces.add(new ArrayList<>(List.of(from)));
    }
    pieces.getLast().add(to);
  }
}
