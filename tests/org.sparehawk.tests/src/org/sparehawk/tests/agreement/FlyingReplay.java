package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One aircraft's hours and cycles, added up day by day from its records. */
final class FlyingReplay {
  private static final LocalDate FIRST = RandomFleet.START;
  private static final int DAYS = 600;

  /** The aircraft's first row. */
  final Row aircraft;

  final double hoursPerYear;
  final double cyclesPerYear;
  private final double[] hours;
  private final double[] cycles;

  private FlyingReplay(Tables tables, Row aircraft) {
    this.aircraft = aircraft;
    Row plan =
        Stream.of(
                aircraft,
                tables.first("sites", "site", aircraft.text("site")),
                tables.first("aircraft_types", "aircraft_type", aircraft.text("aircraft_type")))
            .filter(row -> row.has("flight_hours_per_year"))
            .findFirst()
            .orElseThrow();
    hoursPerYear = plan.number("flight_hours_per_year");
    cyclesPerYear =
        plan.number(
            "cycles_per_year",
            hoursPerYear * aircraft.number("cycles") / aircraft.number("flight_hours"));
    hours = totals(tables, "flight_hours", "total_hours", hoursPerYear);
    cycles = totals(tables, "cycles", "total_cycles", cyclesPerYear);
  }

  /** By registration. */
  static Map<String, FlyingReplay> of(Tables tables) {
    Map<String, FlyingReplay> all = new LinkedHashMap<>();
    tables.aircraft().forEach(row -> all.put(row.text("aircraft"), new FlyingReplay(tables, row)));
    return all;
  }

  static boolean inService(Row aircraft, LocalDate day) {
    return (!aircraft.has("in_service") || aircraft.by("in_service", day))
        && !aircraft.by("withdrawn", day);
  }

  /** It may still fly on the day of its withdrawal. */
  static boolean flies(Row aircraft, LocalDate day) {
    return inService(aircraft, day) || aircraft.is("withdrawn", day);
  }

  String name() {
    return aircraft.text("aircraft");
  }

  /** The total at the end of the day. */
  double hours(LocalDate day) {
    return hours[index(day)];
  }

  double cycles(LocalDate day) {
    return cycles[index(day)];
  }

  private static int index(LocalDate day) {
    return (int) ChronoUnit.DAYS.between(FIRST, day);
  }

  private double[] totals(Tables tables, String column, String totalColumn, double perYear) {
    double[] flown = new double[DAYS];
    Arrays.setAll(flown, i -> flies(aircraft, FIRST.plusDays(i)) ? Double.NaN : 0);
    TreeMap<Integer, Double> readings = new TreeMap<>();
    for (Row row : tables.where("aircraft", "aircraft", name())) {
      readings.put(index(row.date("as_of")), row.number(column));
    }
    for (Row row : tables.where("utilisation_by_day", "aircraft", name())) {
      flown[index(row.date("date"))] = row.number(column);
    }
    for (Row row : tables.where("utilisation", "aircraft", name())) {
      YearMonth month = YearMonth.parse(row.text("month"));
      share(flown, index(month.atDay(1)), index(month.atEndOfMonth()), row.number(column));
      if (row.has(totalColumn)) {
        readings.put(index(month.atEndOfMonth()), row.number(totalColumn));
      }
    }
    for (Row row : tables.where("utilisation", "aircraft", "")) {
      YearMonth month = YearMonth.parse(row.text("month"));
      List<LocalDate> days = month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList();
      long sharing =
          tables.aircraft().stream()
              .flatMap(one -> days.stream().filter(day -> flies(one, day)))
              .count();
      days.stream()
          .filter(day -> flies(aircraft, day))
          .forEach(day -> flown[index(day)] = row.number(column) / sharing);
    }
    readings.forEach((day, total) -> {
      Map.Entry<Integer, Double> before = readings.lowerEntry(day);
      if (before != null) {
        share(flown, before.getKey() + 1, day, total - before.getValue());
      }
    });
    double[] totals = new double[DAYS];
    for (int i = 1; i < DAYS; i++) {
      totals[i] = totals[i - 1] + (Double.isNaN(flown[i]) ? perYear / 365 : flown[i]);
    }
    double before = readings.firstEntry().getValue() - totals[readings.firstKey()];
    return Arrays.stream(totals).map(total -> total + before).toArray();
  }

  /** Gives the days without a figure equal shares of what the others leave of a sum. */
  private static void share(double[] flown, int first, int last, double sum) {
    int[] open = IntStream.rangeClosed(first, last).filter(i -> Double.isNaN(flown[i])).toArray();
    double left = sum - Arrays.stream(flown, first, last + 1).filter(Double::isFinite).sum();
    for (int i : open) {
      flown[i] = left / open.length;
    }
  }
}
