package org.sparehawk.ui.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swtchart.Range;
import org.sparehawk.analysis.Chart;

/**
 * One axis of a chart, as it is drawn and read out. Categories are a marked scale too, so that bars
 * and lines can share them.
 *
 * @param marks empty for a plain scale
 * @param whole whether all its values are whole numbers, so that no tick is to lie between them
 */
record Scale(Chart.Axis axis, List<Chart.Tick> marks, boolean ofNames, boolean whole) {
  static Scale x(Chart chart) {
    List<String> names = chart.categories();
    return names.isEmpty()
        ? of(chart, chart.x(), Chart.Point::x)
        : new Scale(
            chart.x(),
            IntStream.range(0, names.size())
                .mapToObj(i -> new Chart.Tick(i, names.get(i)))
                .toList(),
            true,
            true);
  }

  static Scale y(Chart chart) {
    return of(chart, chart.y(), Chart.Point::y);
  }

  private static Scale of(Chart chart, Chart.Axis axis, ToDoubleFunction<Chart.Point> value) {
    return new Scale(
        axis,
        axis.ticks().stream()
            .map(tick -> new Chart.Tick(tick.at(), Numerals.label(tick.label())))
            .toList(),
        false,
        !axis.percent()
            && axis.ticks().isEmpty()
            && chart.series().stream()
                .allMatch(series ->
                    series.points().stream().mapToDouble(value).allMatch(at -> at % 1 == 0)));
  }

  /** The ticks in view. A scale that is zoomed in between its marks gets others, if it can. */
  List<Chart.Tick> ticks(Range view, int most) {
    List<Chart.Tick> inView =
        marks.stream().filter(tick -> tick.at() >= view.lower && tick.at() <= view.upper).toList();
    if (isMarked() && (inView.size() >= 2 || axis.mapping().isEmpty())) {
      return inView;
    }
    double least = Math.max((view.upper - view.lower) / most, whole ? 1 : Double.MIN_NORMAL);
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        Stream.of(1, 2, 5, 10)
            .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
            .filter(round -> round.doubleValue() >= least * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    double largest = Math.max(Math.abs(view.lower), Math.abs(view.upper));
    BigDecimal first =
        BigDecimal.valueOf(view.lower).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, at -> at.doubleValue() <= view.upper, step::add)
        .limit(most + 1)
        .map(at ->
            new Chart.Tick(
                at.doubleValue(),
                isMarked()
                    ? describe(at.doubleValue())
                    : Numerals.tick(at, largest, step.doubleValue())))
        .toList();
  }

  boolean isMarked() {
    return !marks.isEmpty();
  }

  /** Where a value lies in the units of the drawn axis. */
  double position(double value) {
    return axis.percent() && !isMarked() ? 100 * value : value;
  }

  /** What a position stands for, in words. */
  String describe(double position) {
    Object value = valueAt(position);
    if (value instanceof Double number) {
      boolean percent = axis.percent() || axis.label().endsWith("(%)");
      return percent ? Numerals.percent(number) : Numerals.exact(number);
    }
    return value.toString();
  }

  /** What a position stands for: a number in the unit of the label, or else a text. */
  Object valueAt(double position) {
    if (!isMarked()) {
      return position(position);
    }
    return axis.mapping()
        .map(mapping -> mapping.valueAt(position))
        .<Object>map(value -> value instanceof Double at ? Numerals.tidy(at) : value.toString())
        .orElseGet(() -> betweenMarks(position));
  }

  private String betweenMarks(double position) {
    double slack = 1e-9 * (marks.getLast().at() - marks.get(0).at());
    for (int i = 0; i < marks.size(); i++) {
      String label = marks.get(i).label();
      if (Math.abs(position - marks.get(i).at()) <= slack) {
        return label;
      }
      if (position < marks.get(i).at()) {
        return i == 0 || marks.get(i - 1).label().isEmpty()
            ? "under " + label
            : label.isEmpty()
                ? "over " + marks.get(i - 1).label()
                : marks.get(i - 1).label() + " to " + label;
      }
    }
    return "over " + marks.getLast().label();
  }

  /**
   * The range that shows some positions.
   *
   * @param share the margin, as a share of the whole
   * @param least the least margin, for what is drawn beside a position
   */
  Range range(DoubleSummaryStatistics positions, double share, double least) {
    double min = isMarked() ? marks.get(0).at() : positions.getMin();
    double max = isMarked() ? marks.getLast().at() : positions.getMax();
    double pad =
        max - min > 1e-9 * Math.abs(max) ? share * (max - min) : max == 0 ? 1 : 0.1 * Math.abs(max);
    pad = ofNames ? 0.5 : Math.max(pad, least);
    // No tick above 100% may come into view.
    double top =
        axis.percent() && max <= 100 && least == 0 ? Math.min(max + pad, 100 + pad / 4) : max + pad;
    return new Range(min == 0 && least == 0 && !isMarked() ? 0 : min - pad, top);
  }

  /** The columns of an export. Where only the marks give words, the position is added. */
  List<String> headers() {
    return isVague() ? List.of(axis.label(), axis.label() + ", as plotted") : List.of(axis.label());
  }

  List<Object> cells(double position) {
    return isVague() ? List.of(valueAt(position), position) : List.of(valueAt(position));
  }

  private boolean isVague() {
    return isMarked() && !ofNames && axis.mapping().isEmpty();
  }
}
