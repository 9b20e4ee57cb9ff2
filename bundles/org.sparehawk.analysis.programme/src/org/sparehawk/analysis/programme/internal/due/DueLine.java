package org.sparehawk.analysis.programme.internal.due;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.DueItem;
import org.sparehawk.planning.internal.programme.Remark;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;

/** An item on an aircraft, with its status and the first time that it is planned for. */
record DueLine(
    AircraftPlan plan,
    DueItem item,
    DueItem.Status status,
    Optional<AircraftPlan.Work> planned,
    Optional<String> note) {
  /** The horizon is in days. */
  static DueLine of(
      FleetState state,
      AircraftPlan plan,
      DueItem item,
      double horizon,
      Optional<AircraftPlan.Work> planned) {
    long positions =
        item.subject() instanceof Part part
            ? state.fitment(plan.aircraft().getType()).of(part).fitted()
            : 0;
    return new DueLine(
        plan, item, item.status(plan.pace(), horizon), planned, ItemWording.note(item, positions));
  }

  String registration() {
    return plan.aircraft().getRegistration();
  }

  Optional<Double> days() {
    return item.remaining().days(plan.pace());
  }

  Optional<String> dueDate() {
    return days().flatMap(plan::date).map(LocalDate::toString);
  }

  /** The aircraft's reading at which a limit is reached. */
  Optional<Double> dueAt(Clock clock) {
    return item.remaining()
        .on(clock)
        .flatMap(left -> plan.total(clock).known().map(now -> Math.rint((now + left) * 1e4) / 1e4));
  }

  Optional<String> calendarLimit() {
    return item.remaining().on(Clock.CALENDAR).flatMap(plan::date).map(LocalDate::toString);
  }

  /** "12,600 FH / 2027-01-05". */
  String limits() {
    Interval readings =
        new Interval(
            dueAt(Clock.HOURS).map(Math::floor),
            dueAt(Clock.CYCLES).map(Math::floor),
            Optional.empty(),
            Optional.empty());
    return Stream.of(ItemWording.text(readings), calendarLimit())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" / "));
  }

  /** "T6 on A1". */
  String label() {
    return ItemWording.name(item)
        + " on "
        + registration()
        + (status == DueItem.Status.OVERDUE && item.has(Remark.Kind.NO_RECORD)
            ? " (no last-done record)"
            : "");
  }

  /** With a star if it is mandatory. */
  String marked() {
    return ItemWording.name(item) + (item.isMandatory() ? " *" : "");
  }
}
