package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Makes up types, sites, aircraft and fifteen months of their flying. */
final class RandomFleet {
  /** The day of the first totals. */
  static final LocalDate START = LocalDate.of(2023, 12, 31);

  /** The last day of the records. */
  static final LocalDate END = LocalDate.of(2025, 3, 31);

  /** How an aircraft's flying is recorded. The first four hold the same flying. */
  enum Log {
    DAYS,
    MONTHS,
    MONTHS_WITH_TOTALS,
    TOTALS,
    /** Months, with totals only at the end, so that earlier totals are worked back. */
    MONTHS_BEFORE_TOTALS,
    /** Some months are missing, and totals are read now and then. */
    GAPS,
    /** Each day has its own flying, and totals are read on any day. */
    UNEVEN_DAYS
  }

  private RandomFleet() {}

  /** Each aircraft's flying is recorded in one of the given ways. */
  static Tables of(Dice dice, Log... logs) {
    Tables tables = new Tables();
    List<String> types = dice.chance(0.4) ? List.of("JET", "PROP") : List.of("JET");
    for (String type : types) {
      tables
          .add("aircraft_types")
          .set("aircraft_type", type)
          .set("flight_hours_per_year", dice.oneOf(1000, 1825, 3000))
          .set("cycles_per_year", dice.maybe(0.6, dice.oneOf(730, 1500, 2000)));
    }
    List<String> sites = dice.chance(0.5) ? List.of("North", "South") : List.of("");
    if (sites.size() > 1) {
      tables.add("sites").set("site", "Depot");
      for (String site : sites) {
        tables
            .add("sites")
            .set("site", site)
            .set("parent", "Depot")
            .set("ship_days", 3)
            .set("flight_hours_per_year", dice.maybe(0.5, dice.oneOf(1460, 2400)));
      }
    }
    int count = types.size() + dice.between(0, 2);
    for (int i = 0; i < count; i++) {
      Row aircraft =
          tables
              .add("aircraft")
              .set("aircraft", "AC" + (i + 1))
              .set("aircraft_type", types.get(i % types.size()))
              .set("site", dice.among(sites))
              .set("serial_number", 98 + i);
      if (dice.chance(0.3)) {
        aircraft
            .set("flight_hours_per_year", dice.oneOf(730, 2000, 3650))
            .set("cycles_per_year", dice.maybe(0.5, dice.oneOf(500, 1095)));
      }
      boolean late = i > 0 && dice.chance(0.25);
      aircraft.set(
          "in_service",
          late
              ? dice.between(START.plusDays(2), START.plusDays(300))
              : dice.maybe(0.85, START.minusDays(dice.between(100, 900))));
      if (i > 0 && dice.chance(0.3)) {
        aircraft.set("withdrawn", dice.between(START.plusDays(320), END.plusDays(200)));
      }
      fly(tables, aircraft, dice.fork(), dice.fork().oneOf(logs));
    }
    return tables;
  }

  /** Totals on the first day, and then only what the whole fleet flew in each month. */
  static Tables withFlyingOfTheFleet(Dice dice) {
    Tables tables = of(dice, Log.MONTHS);
    tables.rows("utilisation").clear();
    // Cycles that follow from the hours would otherwise rest on the fleet's hours a cycle.
    tables.rows("aircraft_types").forEach(type -> type.set("cycles_per_year", 1500));
    tables.rows("sites").forEach(site -> site.set("flight_hours_per_year", ""));
    tables
        .aircraft()
        .forEach(row -> row.set("cycles_per_year", row.has("flight_hours_per_year") ? 900 : ""));
    for (int i = 1; i <= 15; i++) {
      tables
          .add("utilisation")
          .set("month", YearMonth.from(START).plusMonths(i))
          .set("flight_hours", dice.between(100, 400))
          .set("cycles", dice.between(50, 300));
    }
    return tables;
  }

  /** Any of the ways to record flying. */
  static Tables any(Dice dice) {
    return dice.chance(0.15) ? withFlyingOfTheFleet(dice) : of(dice, Log.values());
  }

  /** The day of an aircraft's first records: the eve of its entry, if that was late. */
  static LocalDate firstDay(Row aircraft) {
    return !aircraft.has("in_service") || aircraft.by("in_service", START)
        ? START
        : aircraft.date("in_service").minusDays(1);
  }

  /**
   * An aircraft keeps its hours a cycle, so that it does not matter over what time that is taken.
   */
  private static void fly(Tables tables, Row aircraft, Dice dice, Log log) {
    String name = aircraft.text("aircraft");
    double hoursPerCycle = dice.oneOf(0.5, 1.25, 2.0);
    int cycles = firstDay(aircraft).equals(START) ? dice.between(200, 2500) : dice.between(4, 40);
    read(aircraft, firstDay(aircraft), cycles, hoursPerCycle);
    LocalDate last = END.withDayOfMonth(1).minusMonths(dice.oneOf(-1, -1, 0, 3)).minusDays(1);
    int daily = 0;
    int inMonth = 0;
    for (LocalDate day = firstDay(aircraft).plusDays(1);
        !day.isAfter(last) && FlyingReplay.flies(aircraft, day);
        day = day.plusDays(1)) {
      boolean first = day.equals(firstDay(aircraft).plusDays(1));
      if (first || day.getDayOfMonth() == 1 || log == Log.UNEVEN_DAYS) {
        daily = dice.between(first ? 1 : 0, 6);
      }
      cycles += daily;
      inMonth += daily;
      boolean closes =
          day.getDayOfMonth() == day.lengthOfMonth()
              || !FlyingReplay.flies(aircraft, day.plusDays(1));
      if (log == Log.DAYS || log == Log.UNEVEN_DAYS) {
        tables
            .add("utilisation_by_day")
            .set("aircraft", name)
            .set("date", day)
            .set("flight_hours", daily * hoursPerCycle)
            .set("cycles", daily);
      } else if (closes && log != Log.TOTALS && (log != Log.GAPS || dice.chance(0.7))) {
        Row month =
            tables
                .add("utilisation")
                .set("aircraft", name)
                .set("month", YearMonth.from(day))
                .set("flight_hours", inMonth * hoursPerCycle)
                .set("cycles", inMonth);
        if (log == Log.MONTHS_WITH_TOTALS) {
          month.set("total_hours", cycles * hoursPerCycle).set("total_cycles", cycles);
        }
      }
      if (closes && log == Log.MONTHS_BEFORE_TOTALS) {
        read(aircraft, day, cycles, hoursPerCycle);
      } else if (closes && (log == Log.TOTALS || log == Log.GAPS && dice.chance(0.25))
          || log == Log.UNEVEN_DAYS && dice.chance(0.01)) {
        read(
            tables
                .add("aircraft")
                .set("aircraft", name)
                .set("aircraft_type", aircraft.text("aircraft_type")),
            day,
            cycles,
            hoursPerCycle);
      }
      inMonth = closes ? 0 : inMonth;
    }
  }

  private static void read(Row row, LocalDate day, int cycles, double hoursPerCycle) {
    row.set("as_of", day).set("flight_hours", cycles * hoursPerCycle).set("cycles", cycles);
  }
}
