package org.sparehawk.reliability.internal.schedule;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What is left of an interval on each clock; negative once a limit is passed.
 *
 * @param unknown the clocks that have a limit, but whose start is not known
 */
public record Remaining(Map<Clock, Double> left, Set<Clock> unknown) {
  /** Far below the tenth of an hour in which flying is recorded, and far above rounding. */
  private static final double GRAIN = 1e6;

  public Remaining {
    left = Collections.unmodifiableMap(new TreeMap<>(left));
    unknown = Collections.unmodifiableSet(new TreeSet<>(unknown));
  }

  /**
   * What is left at the end of a day.
   *
   * @param used the hours and cycles since the interval began, where they are known
   */
  public static Remaining of(
      Interval interval, Map<Clock, Double> used, Optional<LocalDate> began, LocalDate day) {
    Map<Clock, Double> passed = new HashMap<>(used);
    began.ifPresent(
        start -> passed.put(Clock.CALENDAR, (double) (day.toEpochDay() - start.toEpochDay())));
    Map<Clock, Double> left = new HashMap<>();
    Set<Clock> unknown = new HashSet<>();
    interval
        .limitsFrom(began.orElse(day))
        .forEach((clock, limit) -> {
          if (passed.containsKey(clock)) {
            left.put(clock, Math.rint((limit - passed.get(clock)) * GRAIN) / GRAIN + 0.0);
          } else {
            unknown.add(clock);
          }
        });
    return new Remaining(left, unknown);
  }

  /** What is left until the first of these limits and some others. */
  public Remaining and(Remaining other) {
    Map<Clock, Double> least = new HashMap<>(left);
    other.left.forEach((clock, amount) -> least.merge(clock, amount, Math::min));
    Set<Clock> open = new HashSet<>(unknown);
    open.addAll(other.unknown);
    return new Remaining(least, open);
  }

  public Optional<Double> on(Clock clock) {
    return Optional.ofNullable(left.get(clock));
  }

  /** A limit that is only reached is not yet passed. */
  public boolean isPassed() {
    return left.values().stream().anyMatch(amount -> amount < 0);
  }

  /** What is left when each limit may be overrun by a tolerance on its own clock. */
  public Remaining plus(Interval tolerance) {
    Map<Clock, Double> more = new HashMap<>(left);
    tolerance
        .limits()
        .forEach((clock, extra) -> more.computeIfPresent(clock, (same, amount) -> amount + extra));
    return new Remaining(more, unknown);
  }

  /** The first known limit as read on one clock, among those that the pace can convert. */
  public Optional<Double> first(Clock clock, Pace pace) {
    return clock == Clock.CALENDAR
        ? left.keySet().stream().flatMap(own -> days(own, pace).stream()).min(Double::compare)
        : Interval.first(left, clock, pace);
  }

  /**
   * The days until the first limit. A limit that cannot be dated might be the first, so then none.
   */
  public Optional<Double> days(Pace pace) {
    boolean allDated =
        unknown.isEmpty()
            && left.keySet().stream().allMatch(clock -> days(clock, pace).isPresent());
    return first(Clock.CALENDAR, pace).filter(days -> allDated || days < 0);
  }

  /** The clock whose limit comes first. */
  public Optional<Clock> governing(Pace pace) {
    return days(pace)
        .flatMap(first ->
            left.keySet().stream()
                .filter(clock -> days(clock, pace).equals(Optional.of(first)))
                .findFirst());
  }

  /** What is left was rounded, so a limit within that rounding of a day's end is reached at it. */
  private Optional<Double> days(Clock clock, Pace pace) {
    double amount = left.get(clock);
    return pace.convert(amount, clock, Clock.CALENDAR)
        .map(days ->
            Math.abs(amount * (1 - Math.rint(days) / days)) < 0.6 / GRAIN ? Math.rint(days) : days);
  }
}
