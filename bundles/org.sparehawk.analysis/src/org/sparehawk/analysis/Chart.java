package org.sparehawk.analysis;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A chart as data; the report and the workbench each draw it in their own way.
 *
 * @param categories the names of a bar chart's bars; empty for other charts
 */
public record Chart(String title, Axis x, Axis y, List<String> categories, List<Series> series)
    implements Piece {
  /** A labelled place on an axis. */
  public record Tick(double at, String label) {}

  /** What the positions on a marked axis stand for, so that any point can be read out. */
  public interface Mapping {
    /** A number in the unit of the axis's label, a {@link LocalDate} or a {@link YearMonth}. */
    Object valueAt(double position);
  }

  /** A position is the natural logarithm of a value. */
  public record Logarithmic() implements Mapping {
    @Override
    public Object valueAt(double position) {
      return Math.exp(position);
    }
  }

  /** A position is the value itself. */
  public record Linear() implements Mapping {
    @Override
    public Object valueAt(double position) {
      return position;
    }
  }

  /** A position is a number of months after the one at 0. */
  public record Months(YearMonth zero) implements Mapping {
    @Override
    public Object valueAt(double position) {
      return zero.plusMonths(Math.round(position));
    }
  }

  /** A position is a number of days after the one at 0; a day that has begun counts. */
  public record Days(LocalDate zero) implements Mapping {
    @Override
    public Object valueAt(double position) {
      return zero.plusDays((long) Math.ceil(position));
    }
  }

  /**
   * An axis; its label names the unit. A percentage axis takes fractions.
   *
   * @param ticks empty for a plain scale. Otherwise two or more, rising: the axis runs from the
   *     first to the last and shows only these. That gives logarithmic and probability scales
   *     (points hold the transformed values), months, and rows of names.
   * @param mapping for a marked axis; without it, only the ticks say what a position stands for
   */
  public record Axis(String label, boolean percent, List<Tick> ticks, Optional<Mapping> mapping) {
    public Axis {
      ticks = List.copyOf(ticks);
    }

    public Axis(String label, boolean percent, List<Tick> ticks) {
      this(label, percent, ticks, Optional.empty());
    }

    public Axis(String label, boolean percent) {
      this(label, percent, List.of());
    }

    public static Axis marked(String label, List<Tick> ticks) {
      return new Axis(label, false, ticks);
    }

    public static Axis marked(String label, List<Tick> ticks, Mapping mapping) {
      return new Axis(label, false, ticks, Optional.of(mapping));
    }

    public static Axis of(String label) {
      return new Axis(label, false);
    }

    public static Axis percent(String label) {
      return new Axis(label + " (%)", true);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    /** Small dots, for a cloud. */
    DOTS,
    /** Large symbols, for points of note. */
    MARKS,
    BARS,
    /**
     * A bound or a limit, in the colour of the nearest series before it that is not dashed. Dashed
     * series in a row with one name share an entry in the legend.
     */
    DASHED,
    /**
     * Small marks along the foot of the chart, for what has only an x, such as suspensions. Their y
     * is that of the foot and stands for nothing. They belong to the series before them.
     */
    RUG
  }

  /** A point; for bars, x is the index of the category. */
  public record Point(double x, double y) {}

  /** Points that are not finite are left out. */
  public record Series(String name, Style style, List<Point> points) {
    public Series {
      points = points.stream().filter(p -> Double.isFinite(p.x() + p.y())).toList();
    }

    /** A line through 81 values of a function from 0 to the end. */
    public static Series of(String name, double end, DoubleUnaryOperator function) {
      List<Point> points = new ArrayList<>();
      for (int i = 0; i <= 80; i++) {
        points.add(new Point(end * i / 80, function.applyAsDouble(end * i / 80)));
      }
      return new Series(name, Style.LINE, points);
    }
  }

  public Chart {
    categories = List.copyOf(categories);
    series = series.stream().filter(one -> !one.points().isEmpty()).toList();
  }

  public static Chart of(String title, Axis x, Axis y, List<Series> series) {
    return new Chart(title, x, y, List.of(), series);
  }

  public static Chart bars(String title, Axis x, Axis y, Map<String, Double> values) {
    List<Point> points = new ArrayList<>();
    values.values().forEach(value -> points.add(new Point(points.size(), value)));
    Series bars = new Series(y.label(), Style.BARS, points);
    return new Chart(title, x, y, List.copyOf(values.keySet()), List.of(bars));
  }
}
