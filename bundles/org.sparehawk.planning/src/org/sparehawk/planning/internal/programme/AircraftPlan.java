package org.sparehawk.planning.internal.programme;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Planner;

/** What stands to be done on one aircraft, packed into its checks. */
public final class AircraftPlan {
  /** One doing of an item, at a check or by itself; the time is in days. */
  public record Work(DueItem item, double time, Optional<CheckPackage> check) {}

  private final FleetState state;
  private final Aircraft aircraft;
  private final Pace pace;
  private final CheckCycle cycle;
  private final TaskItems tasks;
  private final UnitItems units;
  private final List<DueItem> items;

  public AircraftPlan(FleetState state, Aircraft aircraft) {
    this.state = state;
    this.aircraft = aircraft;
    pace = state.fleet().flying(aircraft).pace();
    cycle = new CheckCycle(aircraft.getType(), pace);
    tasks = new TaskItems(state, aircraft, cycle);
    units = new UnitItems(state, aircraft, pace);
    items = Stream.concat(tasks.all().stream(), units.all().stream()).toList();
    state.log().of(aircraft).noteEstimates(state.day());
  }

  public Aircraft aircraft() {
    return aircraft;
  }

  public Pace pace() {
    return pace;
  }

  /** The checks, the tasks in force, and the limited units. */
  public List<DueItem> items() {
    return items;
  }

  /** The aircraft's hours or cycles on the day. */
  public Amount total(Clock clock) {
    return state.log().of(aircraft).total(state.day(), clock);
  }

  /** The days since the aircraft entered service, if that day is known. */
  public Optional<Long> daysInService() {
    return Optional.ofNullable(aircraft.getInService())
        .map(first -> state.day().toEpochDay() - first.toEpochDay());
  }

  /** A task's own record, whether or not the task is still in force. */
  public Optional<LastDone> record(MaintenanceTask task) {
    return tasks.ownRecord(task);
  }

  /** The life limits that hold for a unit of a part, without any replacement age. */
  public Interval lifeLimit(Part part) {
    return units.lifeLimit(part);
  }

  /** A limited unit's item as it stands against its life limits alone. */
  public DueItem againstLifeLimit(DueItem item) {
    Interval life = lifeLimit(item.part().orElseThrow());
    return new DueItem(
        item.subject(),
        life,
        item.unit()
            .map(unit -> DueItem.ofLife(unit, life, state.day(), new ArrayList<>()))
            .orElseGet(() -> DueItem.unknown(life)),
        Interval.NONE,
        true,
        Optional.empty(),
        item.unit(),
        item.times(),
        item.remarks());
  }

  public Optional<LocalDate> date(double time) {
    return Planner.date(state.day(), time);
  }

  /**
   * All work up to a time in days, or until the aircraft is withdrawn; in order of time.
   *
   * @param mostLost the share of its interval that a job without a check may lose to join one
   * @throws NoAnswerException if there is too much of it
   */
  public List<Work> work(double horizon, double mostLost) {
    LocalDate withdrawn = aircraft.getWithdrawn();
    Planner planner =
        new Planner(
            state.day(),
            pace,
            withdrawn == null
                ? horizon
                : Math.min(horizon, withdrawn.toEpochDay() - state.day().toEpochDay()));
    List<Work> work = new ArrayList<>();
    Map<CheckPackage, NavigableMap<Double, CheckPackage>> visits = visits(planner, work);
    NavigableMap<Double, CheckPackage> anyVisit = new TreeMap<>();
    cycle
        .largestFirst()
        .reversed()
        .forEach(
            check -> anyVisit.putAll(visits.getOrDefault(check, Collections.emptyNavigableMap())));
    for (DueItem item : items) {
      Optional<Double> first = item.firstDay(pace);
      if (first.isPresent() && !(item.subject() instanceof CheckPackage)) {
        Optional<NavigableMap<Double, CheckPackage>> own =
            item.task().map(task -> visits.get(task.getCheck()));
        planner
            .place(first.get(), item.repeat(), own.orElse(anyVisit), own.isPresent() ? 1 : mostLost)
            .forEach(slot -> work.add(new Work(item, slot.time(), slot.visit())));
      }
    }
    work.sort(Comparator.comparingDouble(Work::time));
    return withoutOvertaken(work, mostLost);
  }

  /** The times of each check, and the check under whose name it is then done. */
  private Map<CheckPackage, NavigableMap<Double, CheckPackage>> visits(
      Planner planner, List<Work> work) {
    Map<CheckPackage, NavigableMap<Double, CheckPackage>> visits = new LinkedHashMap<>();
    for (CheckPackage check : cycle.largestFirst()) {
      NavigableMap<Double, CheckPackage> larger = new TreeMap<>();
      visits.forEach((other, times) -> {
        if (cycle.includes(other, check)) {
          times.forEach(larger::putIfAbsent);
        }
      });
      Optional<DueItem> item = items.stream().filter(one -> one.subject() == check).findFirst();
      Optional<Double> first = item.flatMap(one -> one.firstDay(pace));
      if (first.isPresent()) {
        NavigableMap<Double, CheckPackage> own = new TreeMap<>();
        planner
            .visits(first.get(), item.get().repeat(), larger.navigableKeySet())
            .forEach(time -> own.put(time, larger.getOrDefault(time, check)));
        own.headMap(planner.horizon() + 1e-9)
            .forEach((time, at) -> work.add(new Work(item.get(), time, Optional.of(at))));
        visits.put(check, own);
      } else if (!larger.isEmpty()) {
        visits.put(check, larger);
      }
    }
    return visits;
  }

  /**
   * A unit that a task takes off first never reaches its limit on this aircraft, and a task is not
   * done again after the one that terminates it.
   */
  private List<Work> withoutOvertaken(List<Work> work, double mostLost) {
    Map<Part, Double> replaced = new HashMap<>();
    Map<MaintenanceTask, Double> done = new HashMap<>();
    List<Work> kept = new ArrayList<>();
    for (Work one : work) {
      Optional<MaintenanceTask> task = one.item().task();
      task.ifPresent(own -> done.putIfAbsent(own, one.time()));
      task.filter(Limits::replaces)
          .ifPresent(own -> replaced.put(state.families().lead(own.getPart()), one.time()));
      Double changed =
          one.item().subject() instanceof Part part
              ? replaced.get(state.families().lead(part))
              : null;
      boolean overtaken =
          changed != null
              && one.time() - changed
                  < (1 - mostLost)
                      * one.item()
                          .repeat()
                          .on(Clock.CALENDAR, pace)
                          .orElse(Double.POSITIVE_INFINITY);
      boolean ended =
          task.map(MaintenanceTask::getTerminatedBy)
                  .map(done::get)
                  .filter(time -> time < one.time())
                  .isPresent()
              || task.map(MaintenanceTask::getTerminated)
                  .filter(day -> !day.isAfter(date(one.time()).orElseThrow()))
                  .isPresent();
      if (!overtaken && !ended) {
        kept.add(one);
      }
    }
    return kept;
  }
}
