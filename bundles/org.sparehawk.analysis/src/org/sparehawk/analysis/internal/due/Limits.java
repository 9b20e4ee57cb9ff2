package org.sparehawk.analysis.internal.due;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.reliability.internal.schedule.Interval;

/** The limits of tasks, checks and parts, as the engine takes them and as people read them. */
final class Limits {
  private Limits() {}

  static Interval repeat(CheckPackage check) {
    return Interval.of(
        check.getIntervalHours(),
        check.getIntervalCycles(),
        check.getIntervalMonths(),
        check.getIntervalDays());
  }

  static Interval ownRepeat(MaintenanceTask task) {
    return Interval.of(
        task.getIntervalHours(),
        task.getIntervalCycles(),
        task.getIntervalMonths(),
        task.getIntervalDays());
  }

  /** A task without an interval of its own is done at every one of its checks. */
  static Interval repeat(MaintenanceTask task) {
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

  static Interval life(Part part) {
    return Interval.of(
        part.getLifeLimitHours(), part.getLifeLimitCycles(), part.getLifeLimitMonths(), null);
  }

  static Interval replacementAge(Part part) {
    return Interval.of(part.getReplacementAgeHours(), null, null, null);
  }

  static boolean hasAgeLimit(Part part) {
    return !life(part).or(replacementAge(part)).isEmpty();
  }

  /** Whether a task takes its part off the aircraft. */
  static boolean replaces(MaintenanceTask task) {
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

  private static String amount(double limit, String unit) {
    return Figures.exact(limit) + " " + unit;
  }
}
