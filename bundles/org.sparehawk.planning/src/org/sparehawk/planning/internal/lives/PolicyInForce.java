package org.sparehawk.planning.internal.lives;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.ScheduledRemovals;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;

/**
 * When the units of a part come off some aircraft, if they do not fail first. Each figure is in
 * flight hours at the flying of those aircraft, and infinite if there is none.
 *
 * @param lifeLimit the first of the limits in hours, cycles and months
 * @param taskInterval of the most frequent task that discards or restores all units
 * @param isComplete false if a limit is left out, as it cannot be put in hours
 */
public record PolicyInForce(
    double lifeLimit, double taskInterval, double replacementAge, boolean isComplete) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  public static final PolicyInForce NONE = new PolicyInForce(NEVER, NEVER, NEVER, true);

  /** Removals for each hour that a unit runs, in the long run. */
  public record Changes(double failures, double planned) {}

  /**
   * Those on the aircraft of some types, each with the hours a year that its aircraft fly together;
   * NaN if they are not known. A part that none of the types carries still has its own limits.
   */
  public static Map<PolicyInForce, Double> of(
      FleetState state, Part part, List<AircraftType> types, ToLongFunction<AircraftType> running) {
    Map<PolicyInForce, Double> hours = new LinkedHashMap<>();
    for (AircraftType type : types) {
      Programme programme = state.programme(type);
      if (programme.positions(part).fitted() == 0) {
        continue;
      }
      Fleet fleet = state.fleet().of(type);
      long units = running.applyAsLong(type);
      if (fleet.groups().isEmpty() || !programme.affects(part)) {
        hours.merge(
            on(programme, part, Optional.empty(), state.fleet().pace(type)),
            units * fleet.hours().orElse(Double.NaN),
            Double::sum);
        continue;
      }
      for (Fleet.Group group : fleet.groups()) {
        hours.merge(
            on(programme, part, group.aircraft(), group.flying().pace()),
            units * group.count() * group.flying().perYear(Clock.HOURS).orElse(Double.NaN),
            Double::sum);
      }
    }
    if (hours.isEmpty()) {
      Pace pace = new Pace(state.overrides().hoursPerYear(), state.overrides().cyclesPerYear());
      hours.put(of(Limits.life(part), List.of(), Limits.replacementAge(part), pace), Double.NaN);
    }
    return hours;
  }

  private static PolicyInForce on(
      Programme programme, Part part, Optional<Aircraft> aircraft, Pace pace) {
    return programme.affects(part)
        ? of(
            programme.strictest(part, Limits::life),
            programme.replacing(part, aircraft),
            programme.strictest(part, Limits::replacementAge),
            pace)
        : NONE;
  }

  private static PolicyInForce of(
      Interval life, List<MaintenanceTask> tasks, Interval age, Pace pace) {
    return new PolicyInForce(
        CheckCycle.hours(life, pace),
        tasks.stream()
            .mapToDouble(task -> CheckCycle.repeatHours(task, pace))
            .reduce(NEVER, Math::min),
        CheckCycle.hours(age, pace),
        Stream.concat(Stream.of(life), tasks.stream().map(Limits::repeat))
            .allMatch(limit -> limit.convertsTo(Clock.HOURS, pace)));
  }

  /** The age that no unit may pass. A replacement age is the operator's choice, and is no limit. */
  public double limit() {
    return Math.min(lifeLimit, taskInterval);
  }

  public PolicyInForce withReplacementAge(double age) {
    return new PolicyInForce(lifeLimit, taskInterval, age, isComplete);
  }

  /**
   * @throws org.sparehawk.reliability.NoAnswerException if a task's interval holds too many lives
   */
  public Changes changes(Life life) {
    double age = Math.min(lifeLimit, replacementAge);
    if (Double.isFinite(taskInterval)) {
      double[] counts =
          ScheduledRemovals.between(
              Optional.of(life), age < taskInterval ? age : NEVER, taskInterval);
      return new Changes((counts[0] - counts[1]) / taskInterval, (counts[1] + 1) / taskInterval);
    }
    if (Double.isInfinite(age)) {
      return new Changes(1 / life.mean(), 0);
    }
    double stay = life.survivalIntegral(age);
    return new Changes(life.failureProbability(age) / stay, life.survival(age) / stay);
  }
}
