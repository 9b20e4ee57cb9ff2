package org.sparehawk.planning.internal.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Replacements;

/**
 * The removals of one part under the maintenance programme, in the long run, each counted once.
 *
 * <p>A life limit or a replacement age follows the unit, so a failure starts it again. A task is
 * recorded per aircraft, so one that discards or restores a part changes all its units at the
 * task's interval, whatever their ages.
 */
public final class ScheduledRemovals {
  /** Per flight hour: of one running unit for the failures, and of one aircraft for the rest. */
  record Rates(double failures, double restored, double discarded) {}

  /** With more distinct intervals than this, those within a percent share one count of failures. */
  private static final int MOST_EXACT = 12;

  private final FleetState state;
  private final Programme programme;
  private final Part part;
  private final Interval lifeLimit;
  private final Interval ageLimit;
  private final Map<List<Object>, double[]> counted = new HashMap<>();

  ScheduledRemovals(FleetState state, AircraftType type, Part part) {
    this.state = state;
    this.part = part;
    programme = state.programme(type);
    lifeLimit = programme.strictest(part, Limits::life);
    ageLimit = programme.strictest(part, Limits::age);
  }

  /**
   * @throws NoAnswerException if a task's interval holds too many lives to count
   */
  Rates perFlightHour(Optional<Life> life, Optional<Aircraft> aircraft, Pace pace) {
    List<MaintenanceTask> replacing = programme.replacing(part, aircraft);
    List<TaskMaterial> consuming = programme.consuming(part, aircraft);
    Stream<MaintenanceTask> tasks =
        Stream.concat(replacing.stream(), consuming.stream().map(Programme::task));
    if (!Stream.concat(Stream.of(lifeLimit), tasks.map(Limits::repeat))
        .allMatch(one -> one.convertsTo(Clock.HOURS, pace))) {
      state.note(Note.of(Note.Kind.LIMIT_NOT_IN_HOURS, part));
    }
    double block = least(replacing.stream(), pace);
    double discard =
        least(replacing.stream().filter(task -> task.getAction() == TaskAction.DISCARD), pace);
    Rates running =
        perUnit(
            life,
            CheckCycle.hours(ageLimit, pace),
            block,
            Math.min(discard, CheckCycle.hours(lifeLimit, pace)));
    double calendar = ofColdSpare(lifeLimit, pace);
    Rates waiting = perUnit(Optional.empty(), calendar, block, Math.min(discard, calendar));
    Fitment.Positions positions = programme.positions(part);
    long spares = positions.fitted() - positions.running();
    double materials =
        consuming.stream()
            .mapToDouble(
                used -> used.getQuantity() / CheckCycle.repeatHours(Programme.task(used), pace))
            .sum();
    return new Rates(
        running.failures,
        running.restored * positions.running() + waiting.restored * spares,
        running.discarded * positions.running() + waiting.discarded * spares + materials);
  }

  /** The limit in flight hours of a unit that runs up none, so that only the calendar takes it. */
  static double ofColdSpare(Interval lifeLimit, Pace pace) {
    return CheckCycle.hours(
        new Interval(Optional.empty(), Optional.empty(), lifeLimit.months(), Optional.empty()),
        pace);
  }

  private static double least(Stream<MaintenanceTask> tasks, Pace pace) {
    return tasks
        .mapToDouble(task -> CheckCycle.repeatHours(task, pace))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private Rates perUnit(Optional<Life> life, double limit, double block, double discard) {
    double all;
    double atLimit;
    if (Double.isInfinite(block)) {
      all =
          1
              / life.map(one -> Double.isFinite(limit) ? one.survivalIntegral(limit) : one.mean())
                  .orElse(limit);
      atLimit = Double.isFinite(limit) ? surviving(life, limit) * all : 0;
    } else {
      double step =
          life.isPresent() && counted.size() >= MOST_EXACT
              ? Math.pow(1.01, Math.rint(Math.log(block) / Math.log(1.01)))
              : block;
      double[] counts =
          counted.computeIfAbsent(
              List.of(life, limit < block ? limit * step / block : Double.POSITIVE_INFINITY, step),
              any ->
                  between(
                      life, limit < block ? limit * step / block : Double.POSITIVE_INFINITY, step));
      all = counts[0] / step;
      atLimit = counts[1] / step;
    }
    double planned = atLimit + 1 / block;
    // A discard takes the place of one of the restorations that come more often.
    double discarded = planned == 0 ? 0 : planned * Math.min(limit, block) / discard;
    return new Rates(Math.max(0, all - atLimit), planned - discarded, discarded);
  }

  /** The mean removals between two tasks: all of them, and those at the limit. */
  public static double[] between(Optional<Life> life, double limit, double block) {
    Replacements counts = new Replacements(life, limit);
    double end = block * CheckCycle.JUST_BEFORE;
    // Each unit fitted early enough reaches the limit with the same chance.
    return new double[] {
      counts.ofNew(end).mean(),
      limit < end ? surviving(life, limit) * (1 + counts.ofNew(end - limit).mean()) : 0
    };
  }

  private static double surviving(Optional<Life> life, double limit) {
    return life.map(one -> one.survival(limit)).orElse(1.0);
  }
}
