package org.sparehawk.analysis.spares.internal.due;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Planner;

/** What stands to be done on one aircraft, packed into its checks. */
final class AircraftPlan {
  /** One doing of an item, at a check or by itself; the time is in days. */
  record Work(Item item, double time, Optional<CheckPackage> check) {}

  final Logbook log;
  final UnitItems units;
  final List<Item> items;

  private final double mostLost;

  AircraftPlan(Logbook log, List<Removal> removals, Map<Part, Long> limited, double mostLost) {
    this.log = log;
    this.mostLost = mostLost;
    units = new UnitItems(log, removals);
    items = Stream.concat(new TaskItems(log).all().stream(), units.all(limited).stream()).toList();
  }

  String registration() {
    return log.aircraft.getRegistration();
  }

  Optional<LocalDate> date(double time) {
    return Planner.date(log.day, time);
  }

  /**
   * All work up to a time in days, or until the aircraft is withdrawn; in order of time.
   *
   * @throws NoAnswerException if there is too much of it
   */
  List<Work> work(double horizon) {
    LocalDate withdrawn = log.aircraft.getWithdrawn();
    Planner planner =
        new Planner(
            log.day,
            log.pace,
            withdrawn == null
                ? horizon
                : Math.min(horizon, withdrawn.toEpochDay() - log.day.toEpochDay()));
    Map<CheckPackage, NavigableMap<Double, CheckPackage>> visits = new HashMap<>();
    NavigableMap<Double, CheckPackage> anyVisit = new TreeMap<>();
    List<Work> work = new ArrayList<>();
    for (Item item : items) {
      Optional<Double> first = item.firstDay(log.pace);
      if (first.isPresent() && item.subject() instanceof CheckPackage check) {
        NavigableMap<Double, CheckPackage> own = new TreeMap<>();
        planner
            .visits(first.get(), item.repeat(), new TreeSet<>())
            .forEach(time -> own.put(time, check));
        own.headMap(planner.horizon() + 1e-9)
            .keySet()
            .forEach(time -> work.add(new Work(item, time, Optional.of(check))));
        visits.put(check, own);
        anyVisit.putAll(own);
      } else if (first.isPresent()) {
        Optional<NavigableMap<Double, CheckPackage>> own =
            item.task().map(task -> visits.get(task.getCheck()));
        planner
            .place(first.get(), item.repeat(), own.orElse(anyVisit), own.isPresent() ? 1 : mostLost)
            .forEach(slot -> work.add(new Work(item, slot.time(), slot.visit())));
      }
    }
    work.sort(Comparator.comparingDouble(Work::time));
    return withoutOvertakenLimits(work);
  }

  /** A unit that a task takes off first never reaches its limit on this aircraft. */
  private List<Work> withoutOvertakenLimits(List<Work> work) {
    Map<Part, Double> replaced = new HashMap<>();
    List<Work> kept = new ArrayList<>();
    for (Work one : work) {
      one.item()
          .task()
          .filter(Limits::replaces)
          .ifPresent(task -> replaced.put(task.getPart(), one.time()));
      boolean overtaken =
          one.item().subject() instanceof Part part
              && replaced.containsKey(part)
              && one.time() - replaced.get(part)
                  < (1 - mostLost)
                      * one.item()
                          .repeat()
                          .on(Clock.CALENDAR, log.pace)
                          .orElse(Double.POSITIVE_INFINITY);
      if (!overtaken) {
        kept.add(one);
      }
    }
    return kept;
  }
}
