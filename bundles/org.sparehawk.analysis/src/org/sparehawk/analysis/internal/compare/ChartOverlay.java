package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Point;
import org.sparehawk.analysis.Chart.Series;
import org.sparehawk.analysis.Chart.Style;
import org.sparehawk.analysis.Column.Kind;

/** Two charts as one, with each series named by its run. */
final class ChartOverlay {
  /**
   * A series with those that follow it in its colour: its bounds, its rug, and any of the same
   * name.
   */
  private record Curve(List<Series> series) {
    String name() {
      return series.getFirst().name();
    }

    /** The height of a rug stands for nothing. */
    List<Point> points() {
      return series.stream()
          .flatMap(one ->
              one.points().stream()
                  .map(point -> one.style() == Style.RUG ? new Point(point.x(), 0) : point))
          .toList();
    }
  }

  /** There are eight colours. */
  private static final int MOST_CURVES = 8;

  /** In rows of names, the runs stand this far above and below the line. */
  private static final double APART = 0.15;

  private final String earlier;
  private final String later;

  ChartOverlay(String earlier, String later) {
    this.earlier = earlier;
    this.later = later;
  }

  /** A title may hold figures, or name a subject, that differ between the runs. */
  static List<Pair<Chart>> match(List<Chart> before, List<Chart> after) {
    List<Pair<Chart>> pairs = Pair.byKey(before, after, Chart::title);
    pairs = Pair.joinRest(pairs, chart -> withoutBrackets(chart.title()));
    pairs =
        Pair.joinRest(
            pairs,
            chart -> withoutBrackets(chart.title()).replaceAll("(?<!\\S)[-<>]?\\d\\S*", "#"));
    pairs = Pair.joinRest(pairs, chart -> List.of(chart.x().label(), chart.y().label()));
    return pairs;
  }

  private static String withoutBrackets(String title) {
    return title.replaceAll("\\s*\\(.*?\\)", "");
  }

  /** Empty if a place in the one would mean something else in the other. */
  Optional<Chart> of(Chart before, Chart after) {
    Optional<SharedAxis> across = SharedAxis.of(before.x(), after.x());
    Optional<SharedAxis> up = SharedAxis.of(before.y(), after.y());
    if (across.isEmpty()
        || up.isEmpty()
        || before.categories().isEmpty() != after.categories().isEmpty()) {
      return Optional.empty();
    }
    SharedAxis x = across.get();
    SharedAxis y = up.get();
    List<Pair<Integer>> bars = categories(before, after);
    List<Curve> was =
        curves(before, bars.isEmpty() ? x.earlier() : toBar(bars, Pair::before), y.earlier());
    List<Curve> is =
        curves(after, bars.isEmpty() ? x.later() : toBar(bars, Pair::after), y.later());
    List<Pair<Curve>> all = Pair.byKey(was, is, Curve::name);
    if (was.size() == 1 && is.size() == 1) {
      all = Pair.joinRest(all, any -> "");
    }
    List<Pair<Curve>> drawn = mostChanged(all);
    List<Series> series = new ArrayList<>();
    for (Pair<Curve> pair : drawn) {
      boolean alone = all.size() == 1 && pair.earliest().name().equals(pair.latest().name());
      if (isSame(pair)) {
        series.addAll(named(pair.latest(), "both runs", alone, 0));
      } else {
        double apart = y.ofNames() ? APART : 0;
        pair.before().ifPresent(curve -> series.addAll(named(curve, earlier, alone, apart)));
        pair.after().ifPresent(curve -> series.addAll(named(curve, later, alone, -apart)));
      }
    }
    series.replaceAll(one -> atFoot(one, y.axis()));
    String title =
        TextChange.merged(before.title(), after.title())
            + (drawn.size() < all.size()
                ? " (%s of %s series, by how much they moved)".formatted(drawn.size(), all.size())
                : "");
    List<String> categories =
        bars.stream()
            .map(bar -> (bar.after().isPresent() ? after : before).categories().get(bar.latest()))
            .toList();
    return Optional.of(new Chart(title, x.axis(), y.axis(), categories, series));
  }

  /** The axis may reach lower than in the chart from which a rug comes. */
  private static Series atFoot(Series series, Chart.Axis y) {
    return series.style() != Style.RUG || y.ticks().isEmpty()
        ? series
        : new Series(
            series.name(),
            Style.RUG,
            series.points().stream()
                .map(point -> new Point(point.x(), y.ticks().getFirst().at()))
                .toList());
  }

  /** The bars of both charts, each by its index in either. Bars named by numbers stay in order. */
  private static List<Pair<Integer>> categories(Chart before, Chart after) {
    List<Pair<Map.Entry<Integer, String>>> bars =
        new ArrayList<>(Pair.byKey(indexed(before), indexed(after), Map.Entry::getValue));
    if (bars.stream().allMatch(bar -> bar.latest().getValue().matches("\\d[\\d,]*"))) {
      bars.sort(
          Comparator.comparingDouble(
              bar -> Double.parseDouble(bar.latest().getValue().replace(",", ""))));
    }
    return bars.stream()
        .map(bar ->
            new Pair<Integer>(
                bar.before().map(one -> one.getKey()), bar.after().map(one -> one.getKey())))
        .toList();
  }

  private static List<Map.Entry<Integer, String>> indexed(Chart chart) {
    return IntStream.range(0, chart.categories().size())
        .mapToObj(i -> Map.entry(i, chart.categories().get(i)))
        .toList();
  }

  private static DoubleUnaryOperator toBar(
      List<Pair<Integer>> bars, Function<Pair<Integer>, Optional<Integer>> side) {
    Map<Integer, Double> places = new HashMap<>();
    for (int i = 0; i < bars.size(); i++) {
      double place = i;
      side.apply(bars.get(i)).ifPresent(index -> places.put(index, place));
    }
    return at -> places.getOrDefault((int) Math.round(at), Double.NaN);
  }

  private static List<Curve> curves(Chart chart, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    List<Curve> curves = new ArrayList<>();
    for (Series series : chart.series()) {
      if (curves.isEmpty()
          || series.style() != Style.DASHED
              && series.style() != Style.RUG
              && !series.name().equals(curves.getLast().name())) {
        curves.add(new Curve(new ArrayList<>()));
      }
      Stream<Point> moved =
          series.points().stream()
              .map(point -> new Point(x.applyAsDouble(point.x()), y.applyAsDouble(point.y())));
      List<Point> points =
          (chart.categories().isEmpty()
                  ? moved
                  : moved.sorted(Comparator.comparingDouble(Point::x)))
              .toList();
      curves.getLast().series().add(new Series(series.name(), series.style(), points));
    }
    return curves;
  }

  static boolean isSame(Chart before, Chart after) {
    DoubleUnaryOperator same = DoubleUnaryOperator.identity();
    return before.categories().equals(after.categories())
        && before.x().ticks().equals(after.x().ticks())
        && before.y().ticks().equals(after.y().ticks())
        && Pair.byKey(curves(before, same, same), curves(after, same, same), Curve::name).stream()
            .allMatch(ChartOverlay::isSame);
  }

  private static boolean isSame(Pair<Curve> pair) {
    List<Point> was = pair.earliest().points();
    List<Point> is = pair.latest().points();
    return pair.isMatched()
        && pair.earliest().name().equals(pair.latest().name())
        && was.size() == is.size()
        && IntStream.range(0, is.size())
            .allMatch(i ->
                Shift.isSame(Kind.RATE, was.get(i).x(), is.get(i).x())
                    && Shift.isSame(Kind.RATE, was.get(i).y(), is.get(i).y()));
  }

  /** As many as there are colours for, in the chart's order. The first is always among them. */
  private static List<Pair<Curve>> mostChanged(List<Pair<Curve>> all) {
    double[] gaps = all.stream().mapToDouble(ChartOverlay::gap).toArray();
    List<Integer> kept = new ArrayList<>();
    int colours = 0;
    // Among series that only one run has, the runs take turns.
    int[] turns = new int[all.size()];
    int[] seen = new int[2];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = all.get(i).isMatched() ? 0 : seen[all.get(i).after().isPresent() ? 0 : 1]++;
    }
    Comparator<Integer> worth =
        Comparator.<Integer, Boolean>comparing(i -> i > 0)
            .thenComparingDouble(i -> -gaps[i])
            .thenComparingInt(i -> turns[i]);
    for (int i : IntStream.range(0, all.size()).boxed().sorted(worth).toList()) {
      colours += all.get(i).isMatched() && gaps[i] > 0 ? 2 : 1;
      if (colours > MOST_CURVES) {
        break;
      }
      kept.add(i);
    }
    return kept.stream().sorted().map(all::get).toList();
  }

  /** How far a curve's mean height has moved; above zero for any that differs. */
  private static double gap(Pair<Curve> pair) {
    if (isSame(pair)) {
      return 0;
    }
    return Math.max(Double.MIN_VALUE, Math.abs(height(pair.latest()) - height(pair.earliest())));
  }

  private static double height(Curve curve) {
    return curve.series().getFirst().points().stream().mapToDouble(Point::y).average().orElse(0);
  }

  private static List<Series> named(Curve curve, String run, boolean alone, double lift) {
    List<Series> named = new ArrayList<>();
    for (Series series : curve.series()) {
      String name =
          alone && curve.series().size() == 1 || named.isEmpty() && series.name().isEmpty()
              ? run
              : series.name().isEmpty() ? "" : series.name() + " (" + run + ")";
      named.add(
          new Series(
              name,
              series.style(),
              series.points().stream()
                  .map(point -> new Point(point.x(), point.y() + lift))
                  .toList()));
    }
    return named;
  }
}
