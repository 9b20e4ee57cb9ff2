package org.sparehawk.planning.internal.demand;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** When tasks are done on one aircraft, in its own flight hours from the day of the state. */
@FunctionalInterface
interface TaskTimes {
  int MOST = 100_000;

  /**
   * @throws NoAnswerException if there are too many
   */
  List<Double> upTo(MaintenanceTask task, double horizon);

  /** As the due list plans them. The share is that which a job may lose to join a check. */
  static TaskTimes planned(FleetState state, AircraftPlan plan, Pace pace, double mostLost) {
    if (plan.items().stream()
        .anyMatch(item ->
            item.task()
                    .filter(task -> Limits.replaces(task) || !task.getMaterials().isEmpty())
                    .isPresent()
                && item.lastDone().isEmpty()
                && item.firstDay(plan.pace()).equals(Optional.of(0.0)))) {
      state.note(Note.of(Note.Kind.COUNTED_AS_DONE_AT_ONCE, plan.aircraft().getRegistration()));
    }
    double daily = pace.convert(1, Clock.CALENDAR, Clock.HOURS).orElseThrow();
    Map<Double, Map<Identified, List<Double>>> known = new HashMap<>();
    return (task, horizon) ->
        known
            .computeIfAbsent(
                horizon,
                hours ->
                    plan.work(hours / daily, mostLost).stream()
                        .collect(
                            Collectors.groupingBy(
                                work -> work.item().subject(),
                                Collectors.mapping(
                                    work -> Math.min(hours, work.time() * daily),
                                    Collectors.toList()))))
            .getOrDefault(task, List.of());
  }

  /** On an aircraft that is new on the day. */
  static TaskTimes fromNew(LocalDate day, Pace pace) {
    return (task, horizon) -> {
      double repeat = CheckCycle.repeatHours(task, pace);
      double first =
          Limits.threshold(task).isEmpty()
              ? repeat
              : CheckCycle.hours(Limits.threshold(task), pace);
      if (task.getComplyBy() != null) {
        double days = Math.max(0, task.getComplyBy().toEpochDay() - day.toEpochDay());
        first = Math.min(first, pace.convert(days, Clock.CALENDAR, Clock.HOURS).orElse(0.0));
      }
      if (horizon / repeat > MOST) {
        throw new NoAnswerException(
            "a task falls due over 100,000 times; choose a shorter horizon");
      }
      List<Double> times = new ArrayList<>();
      for (double time = first;
          time * CheckCycle.JUST_BEFORE <= horizon;
          time = first + times.size() * repeat) {
        times.add(Math.min(time, horizon));
      }
      return times;
    };
  }
}
