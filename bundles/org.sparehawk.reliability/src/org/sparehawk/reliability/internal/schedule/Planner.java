package org.sparehawk.reliability.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import org.sparehawk.reliability.NoAnswerException;

/**
 * Lays out the work on one aircraft. Times are days from the end of the start day, and keep their
 * fractions so that rounding does not add up over many intervals. Tolerances are not planned on.
 *
 * @param horizon the last time of the plan
 */
public record Planner(LocalDate start, Pace pace, double horizon) {
  /** One doing of a job, at a visit or by itself. */
  public record Slot<V>(double time, Optional<V> visit) {}

  private static final int MOST_TIMES = 20_000;
  private static final double LONGEST = 1000 * Pace.DAYS_PER_YEAR;

  /** The last day by whose end a time has not been passed. */
  public static long day(double time) {
    return (long) Math.floor(time + 1e-9);
  }

  /** The date of a time, unless it is too far off to mean anything. */
  public static Optional<LocalDate> date(LocalDate start, double time) {
    return Math.abs(time) > LONGEST ? Optional.empty() : Optional.of(start.plusDays(day(time)));
  }

  /**
   * The times of a check, and the first beyond the horizon, which later jobs can wait for.
   *
   * @param larger the times of checks that include it; each starts its interval again
   */
  public List<Double> visits(double first, Interval repeat, NavigableSet<Double> larger) {
    List<Double> times = new ArrayList<>();
    double due = Math.max(0, first);
    while (times.isEmpty() || isWithin(times.getLast())) {
      requireFew(times);
      Double included = larger.higher(times.isEmpty() ? -1 : times.getLast());
      times.add(
          included != null && (included <= due || day(included) == day(due)) ? included : due);
      due = isWithin(times.getLast()) ? times.getLast() + days(repeat, times.getLast()) : due;
    }
    return times;
  }

  /**
   * Puts a job into the last visit before each time that it falls due. The next interval counts
   * from when it is done, and a job that is overdue is done at once.
   *
   * @param mostLost the share of its interval that it may lose to reach a visit
   * @throws NoAnswerException if it falls due too often
   */
  public <V> List<Slot<V>> place(
      double first, Interval repeat, NavigableMap<Double, V> visits, double mostLost) {
    List<Slot<V>> slots = new ArrayList<>();
    double before = -1;
    double due = Math.max(0, first);
    double length = days(repeat, 0);
    double mostEarly = mostLost * (Double.isFinite(length) ? length : due);
    while (Double.isFinite(due)) {
      Map.Entry<Double, V> visit = visits.lowerEntry(day(due) + 1 - 1e-9);
      boolean fits =
          visit != null
              && visit.getKey() > before
              && (mostLost >= 1 || due - visit.getKey() <= mostEarly);
      Slot<V> slot =
          visit != null && fits
              ? new Slot<>(visit.getKey(), Optional.of(visit.getValue()))
              : new Slot<>(due, Optional.empty());
      if (!isWithin(slot.time())) {
        break;
      }
      requireFew(slots);
      slots.add(slot);
      before = slot.time();
      due = before + days(repeat, before);
    }
    return slots;
  }

  private boolean isWithin(double time) {
    return time <= horizon + 1e-9;
  }

  private double days(Interval interval, double from) {
    LocalDate day =
        date(start, from)
            .orElseThrow(() -> new NoAnswerException("the plan would be longer than 1,000 years"));
    return Interval.first(interval.limitsFrom(day), Clock.CALENDAR, pace)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void requireFew(List<?> times) {
    if (times.size() >= MOST_TIMES) {
      throw new NoAnswerException(
          "a task or check falls due over 20,000 times; choose a shorter horizon");
    }
  }
}
