package org.sparehawk.analysis.spares.internal.due;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Remaining;
import org.sparehawk.reliability.internal.schedule.Replacements;

/**
 * The demand for parts on the aircraft of one type within a horizon in flight hours, under the
 * rules of {@link PartDemand}. An aircraft with records follows its due list; the others start new.
 */
public final class HorizonDemand {
  private record Unit(double age, double left) {}

  /**
   * So many aircraft that are alike.
   *
   * @param times the flight hours at which a task is done, up to a horizon
   */
  private record Group(
      long aircraft,
      Optional<AircraftPlan> plan,
      BiFunction<MaintenanceTask, Double, List<Double>> times) {}

  private static final int MOST_TIMES = 100_000;

  private final PartDemand demand;
  private final Map<Assembly, Long> fitted;
  private final List<Group> groups = new ArrayList<>();
  private final List<String> doubtful = new ArrayList<>();
  private final Map<Part, Replacements> replacements = new HashMap<>();

  /**
   * Prepares the aircraft of a type.
   *
   * @param fitted the units in one aircraft
   * @param listed those of the aircraft whose records are used
   * @param fleet present if any aircraft is listed
   */
  public HorizonDemand(
      PartDemand demand,
      Map<Assembly, Long> fitted,
      int size,
      List<Aircraft> listed,
      Optional<FleetPlan> fleet) {
    this.demand = demand;
    this.fitted = fitted;
    for (Aircraft aircraft : listed) {
      AircraftPlan plan = fleet.orElseThrow().of(aircraft);
      boolean tracked =
          !(aircraft.getLastDone().isEmpty() && plan.log.totals().isEmpty())
              && plan.log.pace.hoursPerYear().isPresent();
      groups.add(new Group(1, Optional.of(plan), tracked ? planned(plan) : this::fromNew));
      if (tracked
          && plan.items.stream()
              .anyMatch(item ->
                  item.task()
                          .filter(task -> Limits.replaces(task) || !task.getMaterials().isEmpty())
                          .isPresent()
                      && item.lastDone().isEmpty()
                      && item.firstDay(plan.log.pace).equals(Optional.of(0.0)))) {
        doubtful.add(plan.registration());
      }
    }
    if (size > listed.size()) {
      groups.add(new Group(size - listed.size(), Optional.empty(), this::fromNew));
    }
  }

  private static BiFunction<MaintenanceTask, Double, List<Double>> planned(AircraftPlan plan) {
    double daily = plan.log.pace.convert(1, Clock.CALENDAR, Clock.HOURS).orElseThrow();
    Map<Double, Map<Identified, List<Double>>> known = new HashMap<>();
    return (task, horizon) ->
        known
            .computeIfAbsent(
                horizon,
                hours ->
                    plan.work(hours / daily).stream()
                        .collect(
                            Collectors.groupingBy(
                                work -> work.item().subject(),
                                Collectors.mapping(
                                    work -> Math.min(hours, work.time() * daily),
                                    Collectors.toList()))))
            .getOrDefault(task, List.of());
  }

  private List<Double> fromNew(MaintenanceTask task, double horizon) {
    double repeat = demand.repeatHours(task);
    double first = Limits.threshold(task).isEmpty() ? repeat : demand.hours(Limits.threshold(task));
    if (horizon / repeat > MOST_TIMES) {
      throw new NoAnswerException("a task falls due over 100,000 times; choose a shorter horizon");
    }
    List<Double> times = new ArrayList<>();
    for (double time = first;
        time * PartDemand.JUST_BEFORE <= horizon;
        time = first + times.size() * repeat) {
      times.add(Math.min(time, horizon));
    }
    return times;
  }

  private long positions(Part part) {
    return demand.units(part, fitted.getOrDefault(part, 0L));
  }

  private NavigableSet<Double> changes(Group group, Part part, double horizon) {
    return demand.replacing(part).stream()
        .filter(demand::causesRemoval)
        .flatMap(task -> group.times().apply(task, horizon).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Map<Unit, Long> units(Group group, Part part) {
    double limit = demand.limitHours(part);
    Map<Unit, Long> units = new LinkedHashMap<>();
    group
        .plan()
        .ifPresent(plan ->
            plan.units.units(part).stream()
                .limit(positions(part))
                .forEach(unit -> {
                  double age = plan.units.hours(unit);
                  Remaining remaining = plan.units.remaining(unit);
                  double left =
                      remaining.first(Clock.HOURS, plan.log.pace).orElse(Double.POSITIVE_INFINITY);
                  units.merge(
                      new Unit(
                          age, remaining.unknown().isEmpty() ? left : Math.min(left, limit - age)),
                      1L,
                      Long::sum);
                }));
    long open = positions(part) - units.values().stream().mapToLong(Long::longValue).sum();
    if (open > 0) {
      units.merge(new Unit(0, limit), open, Long::sum);
    }
    return units;
  }

  /**
   * The units that tasks replace or consume. A material with a mean of 0.3 a time is taken as one
   * unit with that chance.
   *
   * @throws NoAnswerException if there are too many to count
   */
  public CountDistribution byTasks(Part part, double horizon) {
    double certain = 0;
    CountDistribution uncertain = CountDistribution.ZERO;
    for (Group group : groups) {
      certain += (double) group.aircraft() * positions(part) * changes(group, part, horizon).size();
      for (TaskMaterial used : demand.consuming(part)) {
        long times =
            group.aircraft()
                * group.times().apply((MaintenanceTask) used.eContainer(), horizon).size();
        double chance = used.getQuantity() % 1;
        certain += times * Math.floor(used.getQuantity());
        uncertain = uncertain.plus(CountDistribution.of(1 - chance, chance).times(times));
      }
    }
    return uncertain.plus(Replacements.exactly(certain));
  }

  /**
   * The units that fail or reach their limit between those tasks.
   *
   * @throws NoAnswerException if there are too many to count
   */
  public CountDistribution betweenTasks(Part part, double horizon, Progress progress) {
    CountDistribution sum = CountDistribution.ZERO;
    for (int i = 0; i < groups.size() && positions(part) > 0; i++) {
      progress.report((double) i / groups.size());
      Group group = groups.get(i);
      NavigableSet<Double> changes = changes(group, part, horizon);
      Map<Double, Long> stretches = new TreeMap<>();
      for (double change : changes) {
        Double next = changes.higher(change);
        // Rounded, so that equal intervals share one computation.
        double length = Math.rint(((next == null ? horizon : next) - change) * 1e6) / 1e6;
        stretches.merge(
            next == null ? Math.min(length, horizon) : length * PartDemand.JUST_BEFORE,
            positions(part),
            Long::sum);
      }
      Replacements counts =
          replacements.computeIfAbsent(
              part, any -> new Replacements(Lives.life(part), demand.limitHours(part)));
      CountDistribution one = CountDistribution.ZERO;
      // A unit past its limit is the one that a task due at once takes off.
      if (changes.isEmpty() || changes.first() > 0) {
        double first = changes.isEmpty() ? horizon : changes.first() * PartDemand.JUST_BEFORE;
        for (Map.Entry<Unit, Long> unit : units(group, part).entrySet()) {
          one =
              one.plus(
                  counts
                      .of(unit.getKey().age(), unit.getKey().left(), first)
                      .times(unit.getValue()));
        }
      }
      for (Map.Entry<Double, Long> stretch : stretches.entrySet()) {
        one = one.plus(counts.ofNew(stretch.getKey()).times(stretch.getValue()));
      }
      sum = sum.plus(one.times(group.aircraft()));
    }
    return sum;
  }

  /** The flight hours until a unit reaches a limit, or a task within the horizon needs the part. */
  public double firstNeed(Part part, double horizon) {
    return groups.stream()
        .flatMap(group ->
            Stream.concat(
                units(group, part).keySet().stream().map(unit -> Math.max(0, unit.left())),
                demand
                    .tasks(part)
                    .flatMap(task -> group.times().apply(task, horizon).stream().limit(1))))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** States how the programme enters the demand of these parts. */
  public void explain(Result.Builder result, Collection<Part> parts) {
    demand.explain(result, parts);
    if (!demand.taskParts().isEmpty()) {
      result.assumption(
          "Tasks are done as the due list plans them. An aircraft that has no hours and no last-done records starts new.");
    }
    if (!doubtful.isEmpty()) {
      result.warning(
          "Tasks without a last-done record on %s may be overdue, and are counted as done at once."
              .formatted(Words.list(doubtful)));
    }
  }
}
