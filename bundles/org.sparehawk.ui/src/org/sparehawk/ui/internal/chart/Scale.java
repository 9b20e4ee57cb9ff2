package org.sparehawk.ui.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swtchart.Range;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Figures;

/**
 * One axis of a chart, as it is drawn and read out. Categories are a marked scale too, so that bars
 * and lines can share them.
 *
 * @param ticks empty for a plain scale
 */
record Scale(Chart.Axis axis, List<Chart.Tick> ticks, boolean ofNames) {
  static Scale x(Chart chart) {
    List<String> names = chart.categories();
    return names.isEmpty()
        ? new Scale(chart.x(), chart.x().ticks(), false)
        : new Scale(
            chart.x(),
            IntStream.range(0, names.size())
                .mapToObj(i -> new Chart.Tick(i, names.get(i)))
                .toList(),
            true);
  }

  static Scale y(Chart chart) {
    return new Scale(chart.y(), chart.y().ticks(), false);
  }

  boolean isMarked() {
    return !ticks.isEmpty();
  }

  /** Where a value lies in the units of the drawn axis. */
  double position(double value) {
    return axis.percent() && !isMarked() ? 100 * value : value;
  }

  /** A marked scale's points are transformed, so only its ticks say what they stand for. */
  String describe(double value) {
    if (!isMarked()) {
      return axis.percent() ? Figures.percent(value, 4) : Figures.number(value);
    }
    double slack = 1e-9 * (ticks.getLast().at() - ticks.get(0).at());
    for (int i = 0; i < ticks.size(); i++) {
      String label = ticks.get(i).label();
      if (Math.abs(value - ticks.get(i).at()) <= slack) {
        return label;
      }
      if (value < ticks.get(i).at()) {
        return i == 0 || ticks.get(i - 1).label().isEmpty()
            ? "under " + label
            : label.isEmpty()
                ? "over " + ticks.get(i - 1).label()
                : ticks.get(i - 1).label() + " to " + label;
      }
    }
    return "over " + ticks.getLast().label();
  }

  /**
   * The range that shows some positions.
   *
   * @param share the margin, as a share of the whole
   * @param least the least margin, for what is drawn beside a position
   */
  Range range(DoubleSummaryStatistics positions, double share, double least) {
    double min = isMarked() ? ticks.get(0).at() : positions.getMin();
    double max = isMarked() ? ticks.getLast().at() : positions.getMax();
    double pad =
        max - min > 1e-9 * Math.abs(max)
            ? share * (max - min)
            : Math.max(0.1 * Math.abs(max), 1e-9) + (max == 0 ? 1 : 0);
    pad = ofNames ? 0.5 : Math.max(pad, least);
    // No tick above 100% may come into view.
    double top =
        axis.percent() && max <= 100 && least == 0 ? Math.min(max + pad, 100 + pad / 4) : max + pad;
    return new Range(min == 0 && least == 0 && !isMarked() ? 0 : min - pad, top);
  }

  /** The columns of an export. A marked scale has its words, and the position that is plotted. */
  List<String> headers() {
    return isMarked() && !ofNames
        ? List.of(axis.label(), axis.label() + ", as plotted")
        : List.of(axis.label());
  }

  List<Object> cells(double value) {
    if (!isMarked()) {
      return List.of(position(value));
    }
    return ofNames ? List.of(describe(value)) : List.of(describe(value), value);
  }
}
