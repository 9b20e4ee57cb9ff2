package org.sparehawk.analysis.programme.internal.due;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;

/**
 * A task on a part, or else a part's own age limit, whose interval is under review.
 *
 * @param pace that of an average aircraft of its type, which turns its limits into flight hours
 */
record Reviewed(AircraftType type, Pace pace, Part part, Optional<MaintenanceTask> task) {
  String name() {
    return task.map(MaintenanceTask::getCode).orElse(part.getPartNumber() + " age");
  }

  Interval interval() {
    return task.map(Limits::repeat).orElse(Limits.age(part));
  }

  /** The flying between two doings; empty unless every limit can be put in hours. */
  Optional<Double> hours() {
    double hours =
        task.map(own -> CheckCycle.repeatHours(own, pace)).orElse(inHours(Limits.age(part)));
    return Optional.of(hours)
        .filter(any -> Double.isFinite(hours) && interval().convertsTo(Clock.HOURS, pace));
  }

  private double inHours(Interval limits) {
    return CheckCycle.hours(limits, pace);
  }

  boolean isMandatory() {
    return task.map(Limits::isMandatory)
        .orElse(
            inHours(Limits.life(part)) <= inHours(Limits.age(part))
                && !Limits.life(part).isEmpty());
  }

  /** A life in flight hours says nothing of ageing with time, and nothing lifts a life limit. */
  double longestHours() {
    Interval calendar =
        new Interval(Optional.empty(), Optional.empty(), interval().months(), interval().days());
    return Math.min(inHours(calendar), inHours(Limits.life(part)));
  }

  /** The nearest below and above: whole numbers of the task's checks, or two significant digits. */
  Stream<Double> roundValues(double hours) {
    double check =
        task.map(MaintenanceTask::getCheck)
            .map(own -> inHours(Limits.repeat(own)))
            .orElse(Double.POSITIVE_INFINITY);
    double step = hours >= check ? check : Math.pow(10, Math.floor(Math.log10(hours)) - 1);
    double steps = Math.floor(hours / step / CheckCycle.JUST_BEFORE);
    return Stream.of(steps * step, (steps + 1) * step);
  }

  /** The change that gives it an interval, in any copy of the model. */
  Consumer<FleetModel> change(double hours) {
    String number = part.getPartNumber();
    if (task.isEmpty()) {
      return model ->
          model.getParts().stream()
              .filter(one -> number.equals(one.getPartNumber()))
              .forEach(one -> one.setReplacementAgeHours(hours));
    }
    Interval old = interval();
    Optional<Double> cycles =
        old.cycles()
            .map(limit ->
                Math.max(
                    limit,
                    Math.ceil(pace.convert(hours, Clock.HOURS, Clock.CYCLES).orElseThrow())));
    String typeName = type.getName();
    String code = name();
    return model ->
        model.getAircraftTypes().stream()
            .filter(one -> typeName.equals(one.getName()))
            .flatMap(one -> one.getTasks().stream())
            .filter(one -> code.equals(one.getCode()))
            .forEach(one -> {
              // With an interval of its own, a task no longer has its check's other limits.
              one.setIntervalHours(hours);
              cycles.ifPresent(one::setIntervalCycles);
              old.months().ifPresent(one::setIntervalMonths);
              old.days().ifPresent(one::setIntervalDays);
              one.setToMonthEnd(old.toMonthEnd());
            });
  }
}
