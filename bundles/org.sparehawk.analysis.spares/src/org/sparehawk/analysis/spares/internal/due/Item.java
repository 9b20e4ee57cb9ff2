package org.sparehawk.analysis.spares.internal.due;

import java.util.Optional;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Planner;
import org.sparehawk.reliability.internal.schedule.Remaining;

/**
 * A check, a task or a unit's limit, as it stands on one aircraft.
 *
 * @param subject the check, the task, or the limited part
 * @param times the units that it stands for; 1 for a task or check
 */
record Item(
    Identified subject,
    String name,
    Interval repeat,
    Remaining remaining,
    Interval tolerance,
    boolean isMandatory,
    Optional<LastDone> lastDone,
    long times,
    Optional<String> note) {

  /** The gravest first. */
  enum Status {
    OVERDUE("overdue"),
    UNKNOWN("not known"),
    IN_TOLERANCE("in tolerance"),
    UNDATED("not dated"),
    DUE("due"),
    LATER("later"),
    DONE("done");

    final String words;

    Status(String words) {
      this.words = words;
    }

    boolean needsAttention() {
      return compareTo(DUE) < 0;
    }
  }

  Status status(Pace pace, double horizon) {
    if (remaining.plus(tolerance).isPassed()) {
      return Status.OVERDUE;
    }
    if (!remaining.unknown().isEmpty()) {
      return Status.UNKNOWN;
    }
    if (remaining.isPassed()) {
      return Status.IN_TOLERANCE;
    }
    if (remaining.left().isEmpty()) {
      return Status.DONE;
    }
    return remaining
        .days(pace)
        .map(days -> Planner.day(days) <= horizon ? Status.DUE : Status.LATER)
        .orElse(Status.UNDATED);
  }

  /** When to plan it for. What may be overdue is planned at once. */
  Optional<Double> firstDay(Pace pace) {
    return remaining.isPassed() || !remaining.unknown().isEmpty()
        ? Optional.of(0.0)
        : remaining.days(pace);
  }

  Optional<MaintenanceTask> task() {
    return subject instanceof MaintenanceTask task ? Optional.of(task) : Optional.empty();
  }

  Optional<Part> part() {
    return subject instanceof Part part ? Optional.of(part) : task().map(MaintenanceTask::getPart);
  }

  String kind() {
    return subject instanceof Part ? "limit" : subject instanceof CheckPackage ? "check" : "task";
  }

  Optional<String> description() {
    return task().map(MaintenanceTask::getDescription).or(() -> part().flatMap(Words::name));
  }
}
