package org.sparehawk.analysis.spares.internal.due;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** The limits of tasks, checks and parts, as the engine takes them and as people read them. */
public final class Limits {
  private Limits() {}

  public static Interval repeat(CheckPackage check) {
    return Interval.of(
        check.getIntervalHours(),
        check.getIntervalCycles(),
        check.getIntervalMonths(),
        check.getIntervalDays());
  }

  private static Interval ownRepeat(MaintenanceTask task) {
    return Interval.of(
        task.getIntervalHours(),
        task.getIntervalCycles(),
        task.getIntervalMonths(),
        task.getIntervalDays());
  }

  /** A task without an interval of its own is done at every one of its checks. */
  public static Interval repeat(MaintenanceTask task) {
    return task.getCheck() == null ? ownRepeat(task) : ownRepeat(task).or(repeat(task.getCheck()));
  }

  static Interval threshold(MaintenanceTask task) {
    return Interval.of(
        task.getThresholdHours(),
        task.getThresholdCycles(),
        task.getThresholdMonths(),
        task.getThresholdDays());
  }

  /** The limits of the first time, counted from new. */
  static Interval first(MaintenanceTask task) {
    return threshold(task).or(repeat(task));
  }

  static Interval tolerance(MaintenanceTask task) {
    return Interval.of(
        task.getToleranceHours(), task.getToleranceCycles(), null, task.getToleranceDays());
  }

  public static Interval life(Part part) {
    return Interval.of(
        part.getLifeLimitHours(), part.getLifeLimitCycles(), part.getLifeLimitMonths(), null);
  }

  private static Interval replacementAge(Part part) {
    return Interval.of(part.getReplacementAgeHours(), null, null, null);
  }

  /** The life limits, with the replacement age if that is sooner. */
  static Interval age(Part part) {
    Interval life = life(part);
    Optional<Double> hours =
        Stream.of(life, replacementAge(part))
            .flatMap(one -> one.hours().stream())
            .reduce(Math::min);
    return new Interval(hours, life.cycles(), life.months(), life.days());
  }

  public static boolean hasAgeLimit(Part part) {
    return !age(part).isEmpty();
  }

  /** Whether a task has a check, and is due before a second one of them could have passed. */
  static boolean isInEveryCheck(MaintenanceTask task) {
    if (task.getCheck() == null) {
      return false;
    }
    Map<Clock, Double> check = repeat(task.getCheck()).limits();
    return repeat(task).limits().entrySet().stream()
        .anyMatch(own -> own.getValue() < 2 * check.getOrDefault(own.getKey(), 0.0));
  }

  /** Whether a task takes its part off the aircraft. */
  public static boolean replaces(MaintenanceTask task) {
    return task.getPart() != null
        && (task.getAction() == TaskAction.DISCARD || task.getAction() == TaskAction.RESTORE);
  }

  /** "600 FH / 400 FC / 3 mo", or nothing. */
  static Optional<String> text(Interval interval) {
    String text =
        Stream.of(
                interval.hours().map(limit -> amount(limit, Columns.FLIGHT_HOURS)),
                interval.cycles().map(limit -> amount(limit, "FC")),
                interval.months().map(limit -> amount(limit, "mo")),
                interval.days().map(limit -> amount(limit, "d")))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" / "));
    return Optional.of(text).filter(any -> !interval.isEmpty());
  }

  /** "120 FH / 45 d", in whole units that never overstate what is left; or nothing. */
  static Optional<String> text(Remaining remaining) {
    Function<Clock, Optional<Double>> whole = clock -> remaining.on(clock).map(Math::floor);
    return text(
        new Interval(
            whole.apply(Clock.HOURS),
            whole.apply(Clock.CYCLES),
            Optional.empty(),
            whole.apply(Clock.CALENDAR)));
  }

  /** "hours and days". */
  static String words(Set<Clock> clocks) {
    return Words.list(
        clocks.stream()
            .map(clock -> clock == Clock.CALENDAR ? "days" : clock.name().toLowerCase(Locale.ROOT))
            .toList());
  }

  private static String amount(double limit, String unit) {
    return Figures.exact(limit) + "\u00a0" + unit;
  }
}
