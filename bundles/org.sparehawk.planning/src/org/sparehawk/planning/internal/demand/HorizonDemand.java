package org.sparehawk.planning.internal.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Remaining;
import org.sparehawk.reliability.internal.schedule.Replacements;

/**
 * The demand for parts on the aircraft of one type within a horizon in flight hours of an average
 * aircraft. One that has records follows its due list and its units' ages; the others start new.
 */
public final class HorizonDemand {
  /**
   * A unit's hours since it was restored, and the flight hours until its limit.
   *
   * @param isKnown false if an age that bears on it is missing, and is taken as no more than is
   *     known
   */
  public record Unit(double age, double left, boolean isKnown) {}

  /** The life and the age limit of a part's new units. */
  private record Wear(Optional<Life> life, double limit) {}

  /** So many flight hours at one position, which starts with this unit. */
  private record Stretch(Wear wear, double age, double left, double hours) {}

  /**
   * So many aircraft that are alike.
   *
   * @param flown their flight hours for each one of an average aircraft
   */
  private record Group(Fleet.Group of, Pace pace, double flown, TaskTimes times) {}

  /** Stands for no flying, so that calendar limits can still be put in hours. */
  private static final Pace PARKED = new Pace(Optional.of(1e-3), Optional.of(1e-3));

  private final FleetState state;
  private final AircraftType type;
  private final Programme programme;

  private final boolean hasLedger;
  private final List<Group> groups = new ArrayList<>();
  private final Map<Aircraft, Map<Optional<Part>, List<UnitState>>> fitted = new HashMap<>();

  /** The fleet's size must be known. The share is that which a job may lose to join a check. */
  public HorizonDemand(FleetState state, AircraftType type, double mostLost) {
    this.state = state;
    this.type = type;

    hasLedger = !state.ledger().isEmpty();
    programme = state.programme(type);
    Optional<Double> average = state.fleet().pace(type).hoursPerYear();
    for (Fleet.Group group : state.fleet().of(type).groups()) {
      Pace pace = average.isPresent() && isParked(group) ? PARKED : group.flying().pace();
      double flown =
          average.flatMap(mean -> pace.hoursPerYear().map(own -> own / mean)).orElse(1.0);
      Optional<AircraftPlan> plan =
          group
              .aircraft()
              .filter(any -> !programme.taskParts().isEmpty() && pace.hoursPerYear().isPresent())
              .map(state::plan)
              .filter(one ->
                  !one.aircraft().getLastDone().isEmpty()
                      || one.total(Clock.HOURS).isKnown()
                      || one.total(Clock.CYCLES).isKnown());
      groups.add(
          new Group(
              group,
              pace,
              flown,
              plan.isPresent()
                  ? TaskTimes.planned(state, plan.get(), pace, mostLost)
                  : TaskTimes.fromNew(state.day(), pace)));
    }
  }

  private static boolean isParked(Fleet.Group group) {
    return group.flying().perYear(Clock.HOURS).equals(Optional.of(0.0));
  }

  private NavigableSet<Double> changes(Group group, Part part, double horizon) {
    if (!programme.isReplacedByATask(part)) {
      return Collections.emptyNavigableSet();
    }
    return programme.removing(part, group.of.aircraft(), group.pace).stream()
        .flatMap(task -> group.times.upTo(task, horizon).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private double limit(Group group, Part part) {
    if (!programme.affects(part)) {
      return Double.POSITIVE_INFINITY;
    }
    Interval limits = programme.strictest(part, Limits::age);
    if (!limits.convertsTo(Clock.HOURS, group.pace)) {
      state.note(Note.of(Note.Kind.LIMIT_NOT_IN_HOURS, part));
    }
    return CheckCycle.hours(limits, group.pace);
  }

  /** The units on one aircraft of a group whose ages are known, as many as are running. */
  private List<Unit> aged(Group group, Part part, long running) {
    if (group.of.aircraft().isEmpty() || !hasLedger) {
      return List.of();
    }
    Aircraft aircraft = group.of.aircraft().get();
    List<UnitState> there =
        fitted
            .computeIfAbsent(
                aircraft,
                any ->
                    state.ledger().on(aircraft).stream()
                        .collect(
                            Collectors.groupingBy(unit -> unit.part().map(state.families()::lead))))
            .getOrDefault(Optional.of(state.families().lead(part)), List.of());
    if (there.isEmpty()) {
      return List.of();
    }
    double limit = limit(group, part);
    Map<EObject, Remaining> left = new IdentityHashMap<>();
    if (programme.limitedParts().containsKey(state.families().lead(part))) {
      state
          .plan(aircraft)
          .items()
          .forEach(
              item -> item.unit().ifPresent(unit -> left.put(unit.record(), item.remaining())));
    }
    return there.stream()
        .filter(unit ->
            unit.doubt().isEmpty()
                && (unit.hours().sinceRestored().isKnown()
                    || unit.hours().sinceRestored().value() > 0
                    || left.containsKey(unit.record())))
        .limit(running)
        .map(unit -> {
          double age = unit.hours().sinceRestored().value();
          Optional<Remaining> remaining = Optional.ofNullable(left.get(unit.record()));
          double known =
              remaining
                  .flatMap(own -> own.first(Clock.HOURS, group.pace))
                  .orElse(Double.POSITIVE_INFINITY);
          return new Unit(
              age,
              remaining.filter(own -> own.unknown().isEmpty()).isPresent()
                  ? known
                  : Math.min(known, limit - unit.hours().sinceNew().value()),
              remaining.map(own -> own.unknown().isEmpty()).orElse(true)
                  && (unit.hours().sinceRestored().isKnown() || !state.rates().hasRate(part)));
        })
        .toList();
  }

  private Map<Unit, Long> units(Group group, Part part, long running) {
    return filled(aged(group, part, running), running, limit(group, part));
  }

  /** The known units, and new ones at the other positions. */
  private static Map<Unit, Long> filled(List<Unit> aged, long positions, double limit) {
    Map<Unit, Long> units = new LinkedHashMap<>();
    aged.forEach(unit -> units.merge(unit, 1L, Long::sum));
    if (positions > aged.size()) {
      units.merge(new Unit(0, limit, false), positions - aged.size(), Long::sum);
    }
    return units;
  }

  /** The running units of the whole fleet whose ages are on record. The others start new. */
  public List<Unit> aged(Part part, Fitment.Positions positions) {
    return groups.stream()
        .flatMap(group -> aged(group, part, positions.running()).stream())
        .toList();
  }

  /**
   * The units that tasks replace or consume. A material with a mean of 0.3 a time is taken as one
   * unit with that chance.
   *
   * @param positions those of the part on one aircraft
   * @throws NoAnswerException if there are too many to count
   */
  public CountDistribution byTasks(Part part, Fitment.Positions positions, double horizon) {
    if (!programme.affects(part)) {
      return CountDistribution.ZERO;
    }
    double certain = 0;
    CountDistribution uncertain = CountDistribution.ZERO;
    for (Group group : groups) {
      double hours = horizon * group.flown;
      certain +=
          (double) group.of.count() * positions.fitted() * changes(group, part, hours).size();
      for (TaskMaterial used : programme.consuming(part, group.of.aircraft())) {
        long times = (long) group.of.count() * group.times.upTo(Programme.task(used), hours).size();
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
  public CountDistribution betweenTasks(
      Part part, Fitment.Positions positions, double horizon, Progress progress) {
    Map<Stretch, Long> stretches = new LinkedHashMap<>();
    Map<Integer, Optional<Life>> lives = new HashMap<>();
    for (Group group : positions.running() > 0 ? groups : List.<Group>of()) {
      Wear wear = new Wear(life(group, part, lives), limit(group, part));
      double hours = horizon * group.flown;
      addStretches(stretches, group, part, wear, units(group, part, positions.running()), hours);
      long spares = positions.fitted() - positions.running();
      if (spares > 0 && programme.affects(part)) {
        double limit =
            ScheduledRemovals.ofColdSpare(programme.strictest(part, Limits::life), group.pace);
        List<Unit> aged =
            aged(group, part, positions.fitted()).stream().skip(positions.running()).toList();
        addStretches(
            stretches,
            group,
            part,
            new Wear(Optional.empty(), limit),
            filled(aged, spares, limit),
            hours);
      }
    }
    Map<Wear, Replacements> counts = new HashMap<>();
    CountDistribution sum = CountDistribution.ZERO;
    int done = 0;
    for (Map.Entry<Stretch, Long> alike : stretches.entrySet()) {
      progress.report((double) done++ / stretches.size());
      Stretch one = alike.getKey();
      sum =
          sum.plus(
              counts
                  .computeIfAbsent(one.wear, wear -> new Replacements(wear.life, wear.limit))
                  .of(one.age, one.left, one.hours)
                  .times(alike.getValue()));
    }
    return sum;
  }

  private Optional<Life> life(Group group, Part part, Map<Integer, Optional<Life>> bySite) {
    return group.pace == PARKED
        ? Optional.empty()
        : bySite.computeIfAbsent(group.of.site(), site -> state.rates().life(part, type, site));
  }

  private void addStretches(
      Map<Stretch, Long> stretches,
      Group group,
      Part part,
      Wear wear,
      Map<Unit, Long> units,
      double horizon) {
    NavigableSet<Double> changes = changes(group, part, horizon);
    // A unit past its limit is the one that a task due at once takes off.
    if (horizon > 0 && (changes.isEmpty() || changes.first() > 0)) {
      double first = changes.isEmpty() ? horizon : changes.first() * CheckCycle.JUST_BEFORE;
      units.forEach((unit, count) ->
          stretches.merge(
              new Stretch(wear, unit.age, unit.left, first), count * group.of.count(), Long::sum));
    }
    for (double change : changes) {
      Double next = changes.higher(change);
      // Rounded, so that equal intervals share one computation.
      double length = Math.rint(((next == null ? horizon : next) - change) * 1e6) / 1e6;
      stretches.merge(
          new Stretch(
              wear,
              0,
              wear.limit,
              next == null ? Math.min(length, horizon) : length * CheckCycle.JUST_BEFORE),
          units.values().stream().mapToLong(count -> count).sum() * group.of.count(),
          Long::sum);
    }
  }

  /** The flight hours until the chance that it still works has fallen to a level for some unit. */
  public double hoursUntil(Part part, Fitment.Positions positions, double reliability) {
    Map<Integer, Optional<Life>> lives = new HashMap<>();
    Map<Life, Double> fastest = new HashMap<>();
    for (Group group : groups) {
      life(group, part, lives)
          .ifPresent(life ->
              units(group, part, positions.running())
                  .keySet()
                  .forEach(unit -> fastest.merge(life.fromAge(unit.age), group.flown, Math::max)));
    }
    return fastest.entrySet().stream()
        .mapToDouble(one -> one.getKey().timeAtReliability(reliability) / one.getValue())
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** The flight hours until a unit reaches a limit, or a task within the horizon needs the part. */
  public double firstNeed(Part part, Fitment.Positions positions, double horizon) {
    double first = Double.POSITIVE_INFINITY;
    for (Group group : groups) {
      Optional<Aircraft> aircraft = group.of.aircraft();
      Stream<MaintenanceTask> tasks =
          Stream.concat(
              programme.replacing(part, aircraft).stream(),
              programme.consuming(part, aircraft).stream().map(Programme::task));
      double own =
          Stream.concat(
                  units(group, part, positions.fitted()).keySet().stream()
                      .map(unit -> Math.max(0, unit.left)),
                  tasks.flatMap(
                      task -> group.times.upTo(task, horizon * group.flown).stream().limit(1)))
              .reduce(Double.POSITIVE_INFINITY, Math::min);
      first = Math.min(first, own == 0 ? 0 : own / group.flown);
    }
    return first;
  }
}
