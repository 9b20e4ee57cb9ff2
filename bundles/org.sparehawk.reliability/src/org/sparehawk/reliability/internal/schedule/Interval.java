package org.sparehawk.reliability.internal.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Limits in flight hours, cycles, months and days, of which the first to be reached counts.
 *
 * @param toMonthEnd whether a calendar limit runs to the last day of its month
 */
public record Interval(
    Optional<Double> hours,
    Optional<Double> cycles,
    Optional<Double> months,
    Optional<Double> days,
    boolean toMonthEnd) {
  public static final Interval NONE = of(null, null, null, null);

  private static final double DAYS_PER_MONTH = Pace.DAYS_PER_YEAR / 12;

  public Interval(
      Optional<Double> hours,
      Optional<Double> cycles,
      Optional<Double> months,
      Optional<Double> days) {
    this(hours, cycles, months, days, false);
  }

  public static Interval of(
      @Nullable Double hours,
      @Nullable Double cycles,
      @Nullable Double months,
      @Nullable Double days) {
    return new Interval(given(hours), given(cycles), given(months), given(days));
  }

  private static Optional<Double> given(@Nullable Double limit) {
    return limit == null ? Optional.empty() : Optional.of(limit);
  }

  /** The same limits, running to the month's end if that is asked for. */
  public Interval toMonthEnd(boolean asked) {
    return new Interval(
        hours,
        cycles,
        months,
        days,
        (toMonthEnd || asked) && (months.isPresent() || days.isPresent()));
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** These limits, or the others if there are none. */
  public Interval or(Interval other) {
    return isEmpty() ? other : this;
  }

  /** The limit on each clock that has one, with months of average length. */
  public Map<Clock, Double> limits() {
    return limits(count -> count * DAYS_PER_MONTH);
  }

  /**
   * The limit on each clock that has one, counted from a day. Months end on the same day of the
   * month, or on the last day of a month that is too short.
   */
  public Map<Clock, Double> limitsFrom(LocalDate start) {
    Map<Clock, Double> limits =
        limits(count ->
            start.plusMonths((long) count).toEpochDay()
                - start.toEpochDay()
                + Math.floor(count % 1 * DAYS_PER_MONTH));
    if (toMonthEnd) {
      LocalDate end = start.plusDays(limits.get(Clock.CALENDAR).longValue());
      limits.put(
          Clock.CALENDAR,
          (double) (YearMonth.from(end).atEndOfMonth().toEpochDay() - start.toEpochDay()));
    }
    return limits;
  }

  private Map<Clock, Double> limits(DoubleUnaryOperator monthsToDays) {
    Map<Clock, Double> limits = new EnumMap<>(Clock.class);
    hours.ifPresent(limit -> limits.put(Clock.HOURS, limit));
    cycles.ifPresent(limit -> limits.put(Clock.CYCLES, limit));
    days.ifPresent(limit -> limits.put(Clock.CALENDAR, limit));
    months.ifPresent(
        count -> limits.merge(Clock.CALENDAR, monthsToDays.applyAsDouble(count), Math::min));
    return limits;
  }

  /** The first limit as read on one clock, among those that the pace can convert. */
  public Optional<Double> on(Clock clock, Pace pace) {
    return first(limits(), clock, pace);
  }

  /** Whether the pace can convert every limit to a clock. */
  public boolean convertsTo(Clock clock, Pace pace) {
    return limits().keySet().stream().allMatch(own -> pace.convert(1, own, clock).isPresent());
  }

  static Optional<Double> first(Map<Clock, Double> amounts, Clock clock, Pace pace) {
    return amounts.entrySet().stream()
        .flatMap(amount -> pace.convert(amount.getValue(), amount.getKey(), clock).stream())
        .min(Comparator.naturalOrder());
  }
}
