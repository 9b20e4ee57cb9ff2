package org.sparehawk.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the tables of a made-up airline, the same for the same size: the example, and the large
 * cases of the benchmark. Bleed faults rise in the last months. The folder {@code next} gets the
 * exports of one more month.
 */
public final class MadeUpAirline {
  static final YearMonth LAST = YearMonth.of(2025, 12);

  private static final long SEED = 1;
  private static final double[] TREND = {1.4, 2.3, 3.4, 4.6, 5.2};
  private static final Map<String, String> HEADERS =
      Map.of(
          "aircraft", "aircraft,aircraft_type,flight_hours,cycles,as_of,in_service",
          "units", "aircraft,part_number,serial_number,position,age_hours,age_cycles,made",
          "last-done", "aircraft,task,check,last_done_date,last_done_hours,last_done_cycles",
          "utilisation", "month,aircraft,flight_hours,cycles,total_hours,total_cycles",
          "events",
              "reference,date,aircraft,ata,type,delay_minutes,description,action,deferred,closed,non_technical",
          "removals",
              "date,aircraft,part_number,serial_number,position,hours,scheduled,reason,outcome,finding");

  private static final String ACTIONS =
      """
      reference,raised,ata,part_number,description,owner,due,status,closed
      CA-01,2024-09-12,25,,Fit stronger recline locks,Cabin engineering,2025-02-28,closed,2025-02-20
      CA-02,2025-06-10,34,WXR-34,Revise radar troubleshooting to cut removals with no fault found,Avionics engineering,2025-11-30,in-progress,
      CA-03,2025-08-14,32,,Brief crews on brake cooling at short turnarounds,Flight operations,2025-12-15,closed,2025-12-09
      CA-04,2025-12-11,36,BLV-36,Have the shop find why the bleed valve diaphragms crack,Powerplant engineering,2026-02-13,open,
      """;

  private static final String NEXT_ACTIONS =
      """
      reference,raised,ata,part_number,description,owner,due,status,closed
      CA-02,2025-06-10,34,WXR-34,Revise radar troubleshooting to cut removals with no fault found,Avionics engineering,2025-11-30,closed,2026-01-20
      CA-05,2026-01-12,24,,Review the generator and battery findings of December,Systems engineering,2026-02-27,open,
      """;

  private final Path folder;
  private final double reportsPerCycle;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Map<Path, BufferedWriter> files = new HashMap<>();
  private int number = 1000;
  private int events;

  private MadeUpAirline(Path folder, double reportsPerCycle) {
    this.folder = folder;
    this.reportsPerCycle = reportsPerCycle;
  }

  /** Writes the tables of the example into the folder given. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0]), 12, 24, 0.04);
  }

  /** Gives the number of events up to the last month. */
  static int write(Path folder, int aircraft, int months, double reportsPerCycle)
      throws IOException {
    Files.createDirectories(folder.resolve("next"));
    Map<String, String> fixed =
        Map.of(
            "types",
            "aircraft_type,flight_hours_per_year,cycles_per_year\n"
                + MadeUpProgramme.TYPE
                + ",2920,1825\n",
            "parts",
            MadeUpProgramme.PARTS,
            "checks",
            MadeUpProgramme.CHECKS,
            "tasks",
            MadeUpProgramme.TASKS,
            "materials",
            MadeUpProgramme.MATERIALS,
            "document",
            MadeUpProgramme.DOCUMENT,
            "studies",
            MadeUpProgramme.STUDIES,
            "actions",
            ACTIONS,
            "next/actions",
            NEXT_ACTIONS);
    for (Map.Entry<String, String> table : fixed.entrySet()) {
      Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
    }
    MadeUpAirline airline = new MadeUpAirline(folder, reportsPerCycle);
    try {
      return airline.fly(aircraft, LAST.minusMonths(months - 1));
    } finally {
      for (BufferedWriter file : airline.files.values()) {
        file.close();
      }
    }
  }

  private int fly(int size, YearMonth first) {
    List<MadeUpAircraft> fleet =
        IntStream.range(0, size)
            .mapToObj(i -> new MadeUpAircraft(this, i, first.atDay(1), random.split()))
            .toList();
    for (YearMonth month = first; !month.isAfter(LAST); month = month.plusMonths(1)) {
      fly(fleet, month);
    }
    LocalDate end = LAST.atEndOfMonth();
    plant(end);
    fleet.get(3).letSlip("26-010", end, 190);
    fleet.get(6).letSlip("32-020", end, 184);
    for (MadeUpAircraft aircraft : fleet) {
      aircraft.writeState(end);
      aircraft.writeLastDone(LocalDate.MIN, end);
    }
    int written = events;
    YearMonth next = LAST.plusMonths(1);
    fly(fleet, next);
    fleet.forEach(aircraft -> aircraft.writeLastDone(next.atDay(1), next.atEndOfMonth()));
    row(
        "events",
        next.atDay(1),
        "D1",
        end.minusDays(9),
        "XX-SAC",
        "3611",
        "delay",
        95,
        "Bleed trips on taxi",
        "",
        "",
        "",
        "");
    return written;
  }

  private void fly(List<MadeUpAircraft> fleet, YearMonth month) {
    long step = TREND.length - 2 - month.until(LAST, ChronoUnit.MONTHS);
    fleet.forEach(aircraft -> aircraft.fly(month, step < 0 ? 1 : TREND[(int) step]));
  }

  /** What a report must show though chance might not supply it. The next month corrects D1. */
  private void plant(LocalDate end) {
    for (int days : new int[] {14, 9, 3}) {
      event(
          end.minusDays(days),
          "XX-SAC",
          "3611",
          "pirep",
          "",
          "Bleed trips in climb",
          "Valve tested",
          "",
          "");
    }
    event(
        end.minusDays(47),
        "XX-SAE",
        "2531",
        "pirep",
        "",
        "Galley oven dead",
        "Awaits a part",
        "yes",
        "");
    event(
        end.minusMonths(7),
        "XX-SAH",
        "7930",
        "shutdown",
        "",
        "Oil pressure lost in cruise",
        "Oil line changed",
        "",
        "");
    event(end.minusDays(20), "XX-SZZ", "3245", "marep", "", "Tyre cut", "Wheel changed", "", "");
    row(
        "events",
        end,
        "D1",
        end.minusDays(9),
        "XX-SAC",
        "3611",
        "delay",
        59,
        "Bleed trips on taxi",
        "",
        "",
        "",
        "");
  }

  /** Writes what happens to an aircraft in a day of so many flights. */
  void events(String aircraft, LocalDate day, double flights, double trend) {
    for (MadeUpProgramme.Defect defect : MadeUpProgramme.DEFECTS) {
      double usual = flights * reportsPerCycle * defect.weight() / 81;
      double mean = usual * (defect.ata().startsWith(MadeUpProgramme.TRENDING_CHAPTER) ? trend : 1);
      for (double wait = random.nextExponential(); wait < mean; wait += random.nextExponential()) {
        report(aircraft, day, defect);
      }
    }
    if (random.nextDouble() < flights / 2000) {
      row(
          "events",
          day,
          "E" + ++events,
          day,
          aircraft,
          "",
          "delay",
          random.nextInt(20, 120),
          "Weather",
          "",
          "",
          "",
          "yes");
    }
  }

  private void report(String aircraft, LocalDate day, MadeUpProgramme.Defect defect) {
    boolean deferred = random.nextDouble() < 0.05;
    LocalDate cleared = day.plusDays(random.nextInt(1, 11));
    String type = random.nextDouble() < 0.62 ? "pirep" : "marep";
    event(
        day,
        aircraft,
        defect.ata(),
        type,
        "",
        defect.report(),
        defect.action(),
        deferred ? "yes" : "",
        deferred ? cleared : "");
    // Interruptions stay at about 0.7% of departures, however many reports there are.
    double draw = defect.ata().startsWith("25") ? 1 : random.nextDouble() * reportsPerCycle / 0.01;
    if (draw < 1) {
      String kind = draw < 0.9 ? "delay" : draw < 0.98 ? "cancellation" : "diversion";
      event(
          day,
          aircraft,
          defect.ata(),
          kind,
          draw < 0.9 ? 5 + Math.round(45 * random.nextExponential()) : "",
          defect.report(),
          "",
          "",
          "");
    }
  }

  private void event(
      LocalDate day,
      String aircraft,
      String ata,
      String type,
      Object minutes,
      String text,
      String action,
      String deferred,
      Object closed) {
    row(
        "events",
        day,
        "E" + ++events,
        day,
        aircraft,
        ata,
        type,
        minutes,
        text,
        action,
        deferred,
        closed,
        "");
  }

  /** Adds a row to a table, in the folder that its day belongs to. */
  void row(String table, LocalDate day, Object... cells) {
    Path file =
        (day.isAfter(LAST.atEndOfMonth()) ? folder.resolve("next") : folder)
            .resolve(table + ".csv");
    try {
      if (!files.containsKey(file)) {
        files.put(file, Files.newBufferedWriter(file));
        files.get(file).write(HEADERS.get(table) + "\n");
      }
      files
          .get(file)
          .write(
              Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int nextNumber() {
    return ++number;
  }

  /** The shop has not yet reported on the latest removals. */
  boolean hasShopReport(LocalDate removed) {
    return removed.isBefore(LAST.atDay(10));
  }

  /** One last-done record is missing, so that the due list has that to flag. */
  boolean isLost(String aircraft, String task) {
    return aircraft.equals("XX-SAK") && task.equals("25-010");
  }
}
