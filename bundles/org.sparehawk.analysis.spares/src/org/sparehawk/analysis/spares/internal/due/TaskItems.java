package org.sparehawk.analysis.spares.internal.due;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** Works out where each check and task stands on one aircraft, from its last-done records. */
final class TaskItems {
  private static final Comparator<LastDone> BY_HOURS =
      Comparator.comparing(
              LastDone::getFlightHours, Comparator.nullsFirst(Comparator.<Double>naturalOrder()))
          .thenComparing(
              LastDone::getCycles, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

  private final Logbook log;
  private final Map<Identified, LastDone> records = new HashMap<>();

  /** What has only a record after the day. That may have replaced the one that applied then. */
  private final Set<Identified> superseded = new HashSet<>();

  TaskItems(Logbook log) {
    this.log = log;
    for (LastDone done : log.aircraft.getLastDone()) {
      Identified subject = done.getTask() != null ? done.getTask() : done.getCheck();
      if (subject != null && (done.getDate() == null || !done.getDate().isAfter(log.day))) {
        records.merge(subject, done, TaskItems::later);
      } else if (subject != null) {
        superseded.add(subject);
      }
    }
    superseded.removeAll(records.keySet());
  }

  private static LastDone later(LastDone one, LastDone other) {
    int order =
        one.getDate() == null || other.getDate() == null
            ? 0
            : one.getDate().compareTo(other.getDate());
    return (order == 0 ? BY_HOURS.compare(one, other) : order) >= 0 ? one : other;
  }

  List<Item> all() {
    List<Item> items = new ArrayList<>();
    AircraftType type = log.aircraft.getType();
    for (CheckPackage check : type.getChecks()) {
      Interval repeat = Limits.repeat(check);
      if (!repeat.isEmpty()) {
        items.add(
            item(check, check.getName(), repeat, repeat, Optional.ofNullable(records.get(check))));
      }
    }
    for (MaintenanceTask task : type.getTasks()) {
      if (!Limits.first(task).isEmpty()) {
        items.add(
            item(task, task.getCode(), Limits.first(task), Limits.repeat(task), lastDone(task)));
      }
    }
    return items;
  }

  /** A check's record proves nothing of a task that is not done at every one of those checks. */
  private Optional<LastDone> lastDone(MaintenanceTask task) {
    Optional<LastDone> own = Optional.ofNullable(records.get(task));
    Optional<LastDone> ofCheck = Optional.ofNullable(records.get(task.getCheck()));
    if (ofCheck.isEmpty()) {
      return own;
    }
    boolean everyTime = Limits.isInEveryCheck(task);
    if (own.isPresent()) {
      return everyTime ? Optional.of(later(own.get(), ofCheck.get())) : own;
    }
    Interval threshold = Limits.threshold(task);
    return ofCheck.filter(any ->
        everyTime && (threshold.isEmpty() || sinceNew(threshold).isPassed())
            || Limits.repeat(task.getCheck()).isEmpty() && !Limits.repeat(task).isEmpty());
  }

  private Remaining sinceNew(Interval first) {
    return Remaining.of(
        first, log.totals(), Optional.ofNullable(log.aircraft.getInService()), log.day);
  }

  private Item item(
      Identified subject,
      @Nullable String name,
      Interval first,
      Interval repeat,
      Optional<LastDone> done) {
    List<String> notes = new ArrayList<>();
    Remaining remaining =
        done.map(record ->
                Remaining.of(
                    repeat,
                    used(record, repeat, notes),
                    Optional.ofNullable(record.getDate()),
                    log.day))
            .orElseGet(() -> sinceNew(first));
    if (remaining.isPassed() && isSuperseded(subject)) {
      remaining = Remaining.of(first, Map.of(), Optional.empty(), log.day);
      notes.add("Its last-done record is later than this list");
    } else {
      notes.addAll(notes(subject, done, remaining));
    }
    boolean mandatory = subject instanceof MaintenanceTask task && task.isMandatory();
    Interval tolerance =
        subject instanceof MaintenanceTask task && !mandatory
            ? Limits.tolerance(task)
            : Interval.NONE;
    return new Item(
        subject,
        Objects.requireNonNullElse(name, ""),
        repeat,
        remaining,
        tolerance,
        mandatory,
        done,
        1,
        Optional.of(String.join(". ", notes)).filter(text -> !text.isEmpty()));
  }

  private boolean isSuperseded(Identified subject) {
    return superseded.contains(subject)
        || subject instanceof MaintenanceTask task
            && Limits.isInEveryCheck(task)
            && superseded.contains(task.getCheck());
  }

  private static List<String> notes(
      Identified subject, Optional<LastDone> done, Remaining remaining) {
    List<String> notes = new ArrayList<>();
    if (done.isEmpty()) {
      notes.add(
          remaining.unknown().isEmpty()
              ? "No last-done record, so counted from new"
              : "No last-done record");
    } else if (subject instanceof MaintenanceTask && done.get().getTask() == null) {
      notes.add("By the record of " + done.get().getCheck().getName());
    }
    if (!remaining.unknown().isEmpty()) {
      notes.add(
          "The %s since %s are not known"
              .formatted(Limits.words(remaining.unknown()), done.isEmpty() ? "new" : "then"));
    }
    return notes;
  }

  private Map<Clock, Double> used(LastDone done, Interval repeat, List<String> notes) {
    Map<Clock, Double> used = new EnumMap<>(Clock.class);
    for (Clock clock : List.of(Clock.HOURS, Clock.CYCLES)) {
      if (!repeat.limits().containsKey(clock)) {
        continue;
      }
      String unit = Limits.words(Set.of(clock));
      Optional<Double> read =
          Optional.ofNullable(clock == Clock.HOURS ? done.getFlightHours() : done.getCycles())
              .flatMap(then -> log.total(clock).map(now -> now - then));
      if (read.isEmpty()) {
        Optional.ofNullable(done.getDate())
            .flatMap(day -> log.flownSince(day, clock))
            .ifPresent(flown -> {
              used.put(clock, flown);
              notes.add("The %s are estimated from the date".formatted(unit));
            });
      } else if (read.get() < -1e-6) {
        notes.add("Last done at more %s than the aircraft has".formatted(unit));
      } else {
        used.put(clock, read.get());
      }
    }
    return used;
  }
}
