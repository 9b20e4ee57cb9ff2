package org.sparehawk.analysis.internal.compare;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Chart.Axis;
import org.sparehawk.analysis.Chart.Tick;

/**
 * One axis for two charts, with the place on it of each chart's positions.
 *
 * @param ofNames whether it has a row for each of some names
 */
record SharedAxis(
    Axis axis, DoubleUnaryOperator earlier, DoubleUnaryOperator later, boolean ofNames) {
  private static final DoubleUnaryOperator SAME = DoubleUnaryOperator.identity();
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("[uuuu-MM][MMM uuuu][MMM uu]", Locale.ENGLISH);
  private static final List<DoubleUnaryOperator> SCALES = List.of(SAME, Math::log, Math::log10);
  private static final double NEAR = 1e-9;
  private static final double FARTHEST = 1e18;
  private static final int HALVINGS = 64;

  /** Empty if it is not certain that a place can mean the same for both. */
  static Optional<SharedAxis> of(Axis before, Axis after) {
    if (!before.label().equals(after.label())
        || before.percent() != after.percent()
        || before.ticks().isEmpty() != after.ticks().isEmpty()) {
      return Optional.empty();
    }
    if (!after.ticks().isEmpty() && before.mapping().isPresent() && after.mapping().isPresent()) {
      return conversion(before.mapping().get(), after.mapping().get())
          .filter(move ->
              before.ticks().stream()
                  .allMatch(tick -> Double.isFinite(move.applyAsDouble(tick.at()))))
          .map(move -> widened(before, move, after));
    }
    List<Tick> was = labelled(before);
    List<Tick> is = labelled(after);
    List<Tick> all = Stream.concat(was.stream(), is.stream()).toList();
    if (all.isEmpty()) {
      return before.ticks().equals(after.ticks())
          ? Optional.of(new SharedAxis(after, SAME, SAME, false))
          : Optional.empty();
    }
    if (was.isEmpty() || is.isEmpty()) {
      return Optional.empty();
    }
    if (all.stream().allMatch(tick -> month(tick).isPresent())) {
      return calendarShift(was, is).map(shift -> widened(before, at -> at + shift, after));
    }
    if (hasRows(before) && hasRows(after)) {
      return Optional.of(names(before, after));
    }
    return before.ticks().equals(after.ticks()) || isOneScale(was, is)
        ? Optional.of(widened(before, SAME, after))
        : Optional.empty();
  }

  /** From a position on the one scale to the position of the same value on the other. */
  private static Optional<DoubleUnaryOperator> conversion(Chart.Mapping from, Chart.Mapping to) {
    if (from.equals(to)) {
      return Optional.of(SAME);
    }
    if (from instanceof Chart.Months was && to instanceof Chart.Months is) {
      return Optional.of(at -> at + is.zero().until(was.zero(), ChronoUnit.MONTHS));
    }
    if (from instanceof Chart.Days was && to instanceof Chart.Days is) {
      return Optional.of(at -> at + is.zero().until(was.zero(), ChronoUnit.DAYS));
    }
    return from.valueAt(0) instanceof Number && to.valueAt(0) instanceof Number
        ? Optional.of(at -> position(to, value(from, at)))
        : Optional.empty();
  }

  private static double value(Chart.Mapping scale, double at) {
    return scale.valueAt(at) instanceof Number value ? value.doubleValue() : Double.NaN;
  }

  /** By bisection on a rising scale; NaN if it has no place for the value. */
  private static double position(Chart.Mapping scale, double value) {
    double low = -1;
    double high = 1;
    while (value(scale, low) >= value && low > -FARTHEST) {
      low *= 2;
    }
    while (value(scale, high) <= value && high < FARTHEST) {
      high *= 2;
    }
    if (!(value(scale, low) < value && value < value(scale, high))) {
      return Double.NaN;
    }
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (value(scale, middle) < value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static List<Tick> labelled(Axis axis) {
    return axis.ticks().stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  private static Optional<YearMonth> month(Tick tick) {
    try {
      return Optional.of(YearMonth.parse(tick.label().replace('\u00a0', ' '), MONTH));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static double number(Tick tick) {
    try {
      return Double.parseDouble(tick.label().replace(",", "").replace("%", ""));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Both count months, or both count days, each from its own origin. */
  private static Optional<Double> calendarShift(List<Tick> before, List<Tick> after) {
    List<Function<YearMonth, Long>> counts =
        List.of(
            month -> 12L * month.getYear() + month.getMonthValue(),
            month -> month.atDay(1).toEpochDay());
    for (Function<YearMonth, Long> count : counts) {
      Function<List<Tick>, List<Double>> origins =
          ticks ->
              ticks.stream()
                  .map(tick -> count.apply(month(tick).orElseThrow()) - tick.at())
                  .distinct()
                  .toList();
      List<Double> was = origins.apply(before);
      List<Double> is = origins.apply(after);
      if (was.size() == 1 && is.size() == 1) {
        return Optional.of(was.getFirst() - is.getFirst());
      }
    }
    return before.equals(after) ? Optional.of(0.0) : Optional.empty();
  }

  /** Names that stand one apart, each once. Figures count as names only between blank ends. */
  private static boolean hasRows(Axis axis) {
    List<Tick> ticks = labelled(axis);
    boolean framed =
        axis.ticks().getFirst().label().isEmpty() && axis.ticks().getLast().label().isEmpty();
    return (framed || ticks.stream().anyMatch(tick -> Double.isNaN(number(tick))))
        && ticks.stream().map(Tick::label).distinct().count() == ticks.size()
        && IntStream.range(1, ticks.size())
            .allMatch(i -> ticks.get(i).at() - ticks.get(i - 1).at() == 1);
  }

  private static SharedAxis names(Axis before, Axis after) {
    // Rows are read from the top, so those of the earlier run alone go below.
    Set<String> later = labelled(after).stream().map(Tick::label).collect(Collectors.toSet());
    List<String> names =
        Stream.concat(
                labelled(before).stream().filter(tick -> !later.contains(tick.label())),
                labelled(after).stream())
            .map(Tick::label)
            .toList();
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(0.5, "")));
    names.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
    ticks.add(new Tick(names.size() + 0.5, ""));
    return new SharedAxis(
        new Axis(after.label(), after.percent(), ticks),
        toRow(before, names),
        toRow(after, names),
        true);
  }

  private static DoubleUnaryOperator toRow(Axis axis, List<String> names) {
    List<Tick> own = labelled(axis);
    return at -> {
      Tick nearest = own.get(Math.clamp(Math.round(at - own.getFirst().at()), 0, own.size() - 1));
      return names.indexOf(nearest.label()) + 1 + at - nearest.at();
    };
  }

  /** Both are plain or logarithmic, or they agree wherever both have a mark. */
  private static boolean isOneScale(List<Tick> before, List<Tick> after) {
    List<Tick> all =
        Stream.concat(before.stream(), after.stream())
            .sorted(Comparator.comparingDouble(Tick::at))
            .toList();
    if (SCALES.stream()
        .anyMatch(scale ->
            all.stream().allMatch(tick -> near(scale.applyAsDouble(number(tick)), tick.at())))) {
      return true;
    }
    int shared = 0;
    for (int i = 1; i < all.size(); i++) {
      boolean together = near(all.get(i - 1).at(), all.get(i).at());
      double step = number(all.get(i)) - number(all.get(i - 1));
      if (!(together ? step == 0 : step > 0)) {
        return false;
      }
      shared += together ? 1 : 0;
    }
    return shared >= 2;
  }

  private static boolean near(double a, double b) {
    return Math.abs(a - b) <= NEAR * Math.max(1, Math.abs(b));
  }

  /** The later axis, lengthened by the earlier one's marks, with no more labels than have room. */
  private static SharedAxis widened(Axis before, DoubleUnaryOperator move, Axis after) {
    List<Tick> all = new ArrayList<>(after.ticks());
    before.ticks().stream()
        .map(tick -> new Tick(move.applyAsDouble(tick.at()), tick.label()))
        .filter(tick ->
            tick.at() < after.ticks().getFirst().at() - NEAR
                || tick.at() > after.ticks().getLast().at() + NEAR)
        .forEach(all::add);
    all.sort(Comparator.comparingDouble(Tick::at));
    List<Tick> ticks = all;
    if (all.size() > after.ticks().size()) {
      double room =
          (all.getLast().at() - all.getFirst().at()) * Math.min(closest(before), closest(after));
      ticks = new ArrayList<>();
      double last = Double.NEGATIVE_INFINITY;
      for (Tick tick : all) {
        if (!tick.label().isEmpty() && tick.at() - last >= 0.8 * room) {
          ticks.add(tick);
          last = tick.at();
        } else if (tick == all.getFirst() || tick == all.getLast()) {
          ticks.add(new Tick(tick.at(), ""));
        }
      }
    }
    return new SharedAxis(
        new Axis(after.label(), after.percent(), ticks, after.mapping()), move, SAME, false);
  }

  /** The least distance between two labels, as a share of the axis. */
  private static double closest(Axis axis) {
    List<Tick> ticks = labelled(axis);
    double length = axis.ticks().getLast().at() - axis.ticks().getFirst().at();
    return IntStream.range(1, ticks.size())
        .mapToDouble(i -> (ticks.get(i).at() - ticks.get(i - 1).at()) / length)
        .reduce(1.0 / 7, Math::min);
  }
}
