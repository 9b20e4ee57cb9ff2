package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One aircraft's checks and tasks, found by reading its last-done records day by day. */
final class ProgrammeReplay {
  private static final List<String> UNITS = List.of("_hours", "_cycles", "_months", "_days");

  /**
   * A check or task that the aircraft needs.
   *
   * @param left null if it is done for good or has no limit
   * @param redone whether a record after the day has taken the place of the one that counts
   * @param byCheck whether it counts from the record of a check other than itself
   */
  record Item(Row row, String status, Standing left, boolean redone, boolean byCheck) {}

  private final Tables tables;
  private final FlyingReplay flying;
  private final LocalDate day;
  private final List<Row> checks;
  private final List<Row> tasks;
  private final Map<String, Row> lastDone = new HashMap<>();
  private final Set<String> redone = new HashSet<>();

  ProgrammeReplay(Tables tables, FlyingReplay flying, LocalDate day) {
    this.tables = tables;
    this.flying = flying;
    this.day = day;
    checks = tables.where("checks", "aircraft_type", flying.aircraft.text("aircraft_type"));
    tasks = tables.where("tasks", "aircraft_type", flying.aircraft.text("aircraft_type"));
    List<Row> records = new ArrayList<>(tables.where("last_done", "aircraft", flying.name()));
    records.sort(Comparator.comparing(row -> row.date("last_done_date")));
    for (Row record : records) {
      for (String name :
          record.has("task")
              ? Set.of(record.text("task"))
              : doneWith(record.text("check"), record)) {
        if (record.by("last_done_date", day)) {
          lastDone.put(name, record);
        } else {
          redone.add(name);
        }
      }
    }
  }

  /** By name. */
  Map<String, Item> items() {
    Map<String, Item> items = new TreeMap<>();
    checks.forEach(
        check -> items.put(check.text("check"), item(check.text("check"), check, check)));
    for (Row task : tasks) {
      boolean replaced =
          task.has("superseded_by")
              && applies(tables.first("tasks", "task", task.text("superseded_by")));
      if (applies(task) && !replaced && !task.by("terminated", day) && !ended(task)) {
        boolean inherits = !has(task, "interval") && !once(task);
        items.put(
            task.text("task"),
            item(task.text("task"), task, inherits ? check(task.text("check")) : task));
      }
    }
    return items;
  }

  private boolean ended(Row task) {
    return task.has("terminated_by")
        && tables.where("last_done", "task", task.text("terminated_by")).stream()
            .anyMatch(row -> row.is("aircraft", flying.name()) && row.by("last_done_date", day));
  }

  private Row check(String name) {
    return name.isEmpty() ? new Row() : tables.first("checks", "check", name);
  }

  private boolean applies(Row task) {
    double serial = flying.aircraft.number("serial_number");
    return !task.has("applies_to")
        || task.list("applies_to").stream()
            .anyMatch(entry -> {
              String[] ends = entry.split("-");
              return entry.startsWith("AC")
                  ? entry.equals(flying.name())
                  : Integer.parseInt(ends[0]) <= serial
                      && serial <= Integer.parseInt(ends[ends.length - 1]);
            });
  }

  /** The check, and the checks and tasks that its record stands for. */
  private Set<String> doneWith(String name, Row record) {
    Row check = check(name);
    Set<String> names = new HashSet<>(Set.of(name));
    for (Row other : checks) {
      double times = days(check) / days(other);
      if (check.has("includes")
          ? check.list("includes").contains(other.text("check"))
          : times > 1.5 && Math.abs(times - Math.rint(times)) < 1e-9) {
        names.addAll(doneWith(other.text("check"), record));
      }
    }
    for (Row task : tasks) {
      Optional<Row> own =
          tables.where("last_done", "task", task.text("task")).stream()
              .filter(row -> row.is("aircraft", flying.name()))
              .findAny();
      boolean keepsItsOwn = task.is("mandatory", "yes") && own.isPresent();
      boolean begun = own.filter(row -> row.by("last_done_date", day)).isPresent();
      boolean cannotWait = !has(task, "interval") || days(task) < 2 * days(check) - 1e-9;
      if (task.is("check", name)
          && cannotWait
          && !keepsItsOwn
          && !once(task)
          && (begun || beginsAt(task, check, record))) {
        names.add(task.text("task"));
      }
    }
    return names;
  }

  /**
   * A date to comply by needs the task's own record. A threshold must come before the next check.
   */
  private boolean beginsAt(Row task, Row check, Row record) {
    if (task.has("comply_by") || !has(task, "threshold")) {
      return !task.has("comply_by");
    }
    LocalDate then = record.date("last_done_date");
    Standing left =
        left(
            task,
            "threshold",
            flying.hours(day) - flying.hours(then),
            flying.cycles(day) - flying.cycles(then),
            flying.aircraft.date("in_service"));
    return DoubleStream.of(
            left.hours() * 365 / flying.hoursPerYear,
            left.cycles() * 365 / flying.cyclesPerYear,
            left.calendar() == null ? Double.NaN : ChronoUnit.DAYS.between(then, left.calendar()))
        .anyMatch(days -> days < days(check) - 1e-6);
  }

  /** The interval that binds at this aircraft's flying. */
  private double days(Row item) {
    double[] daysEach = {365 / flying.hoursPerYear, 365 / flying.cyclesPerYear, 365 / 12.0, 1};
    return IntStream.range(0, 4)
        .mapToDouble(i -> item.number("interval" + UNITS.get(i), Standing.NO_LIMIT) * daysEach[i])
        .min()
        .orElseThrow();
  }

  private static boolean has(Row item, String kind) {
    return UNITS.stream().anyMatch(unit -> item.has(kind + unit));
  }

  private static boolean once(Row task) {
    return !has(task, "interval") && (has(task, "threshold") || task.has("comply_by"));
  }

  private Item item(String name, Row item, Row limits) {
    Row record = lastDone.get(name);
    boolean hidden = redone.contains(name) || redone.contains(item.text("check"));
    if (once(item) ? record != null : !has(limits, "interval")) {
      return new Item(item, once(item) ? "done" : "not known", null, hidden, false);
    }
    Standing left;
    if (record == null) {
      // A date to comply by takes the place of the first interval.
      left =
          left(
              limits,
              has(item, "threshold") || item.has("comply_by") ? "threshold" : "interval",
              0,
              0,
              flying.aircraft.date("in_service"));
      if (item.has("comply_by")
          && (left.calendar() == null
              ? item.by("comply_by", day.minusDays(1))
              : item.by("comply_by", left.calendar()))) {
        left = new Standing(left.hours(), left.cycles(), item.date("comply_by"));
      }
    } else {
      LocalDate done = record.date("last_done_date");
      left =
          left(
              limits,
              "interval",
              record.number("last_done_hours", flying.hours(done)),
              record.number("last_done_cycles", flying.cycles(done)),
              done);
    }
    String status = left.status(flying, day, item.is("mandatory", "yes") ? new Row() : item);
    return new Item(
        item,
        status,
        left,
        hidden,
        record != null && record.has("check") && !record.is("check", name));
  }

  private Standing left(Row limits, String kind, double hours, double cycles, LocalDate from) {
    LocalDate calendar = LocalDate.MAX;
    if (limits.has(kind + "_months") || limits.has(kind + "_days")) {
      calendar =
          from == null
              ? null
              : from.plusMonths((long) limits.number(kind + "_months", 0))
                  .plusDays((long) limits.number(kind + "_days", 0));
      if (calendar != null && limits.has("to_month_end")) {
        calendar = YearMonth.from(calendar).atEndOfMonth();
      }
    }
    return new Standing(
        hours + limits.number(kind + "_hours", Standing.NO_LIMIT) - flying.hours(day),
        cycles + limits.number(kind + "_cycles", Standing.NO_LIMIT) - flying.cycles(day),
        calendar);
  }
}
