package org.sparehawk.benchmarks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** One made-up aircraft, flown day by day through its failures and its maintenance programme. */
final class MadeUpAircraft {
  /** A check or task, and the readings when it was last done. */
  private final class Job {
    final String[] cells;
    LocalDate day;
    double hoursThen;
    double cyclesThen;

    Job(String[] cells, LocalDate start, double hoursAgo) {
      this.cells = cells;
      day = start.minusDays(Math.round(hoursAgo / DAILY_HOURS));
      hoursThen = Math.rint(hours - hoursAgo);
      cyclesThen = Math.rint(cycles - hoursAgo / HOURS_PER_CYCLE);
    }

    /** Whether a limit would be passed within some more flying. */
    boolean isDue(LocalDate today, double more) {
      boolean begun = cells[7].isEmpty() || cycles + more / HOURS_PER_CYCLE >= limit(cells[7]);
      return begun
          && (hours + more - hoursThen > limit(cells[4])
              || cycles + more / HOURS_PER_CYCLE - cyclesThen > limit(cells[5])
              || today.toEpochDay() + more / DAILY_HOURS - day.toEpochDay() > 30 * limit(cells[6]));
    }

    void finish(LocalDate today) {
      day = today;
      hoursThen = hours;
      cyclesThen = cycles;
      if (cells[2].equals("discard") || cells[2].equals("restore")) {
        units.stream()
            .filter(unit -> unit.part.number().equals(cells[1]))
            .forEach(unit -> unit.remove(today, true, "Task " + cells[0], "", ""));
      }
    }
  }

  /** The unit at one position. */
  private final class Unit {
    final MadeUpProgramme.Rotable part;
    final int position;
    int serial = airline.nextNumber();
    double fittedAt;

    Unit(MadeUpProgramme.Rotable part, int position, double age) {
      this.part = part;
      this.position = position;
      fittedAt = Math.rint(hours - age);
    }

    void fly(LocalDate today, double flown, double trend) {
      double age = hours - fittedAt;
      double hazard =
          Math.pow(age / part.scale(), part.shape())
              - Math.pow(Math.max(0, age - flown) / part.scale(), part.shape());
      if (random.nextDouble()
          < hazard * (part.number().equals(MadeUpProgramme.TRENDING_PART) ? trend : 1)) {
        remove(today, false, part.reason(), "confirmed", part.finding());
      } else if (random.nextDouble() < part.noFault() * flown / 1000) {
        remove(today, false, part.reason(), "no-fault-found", "No fault found");
      }
    }

    void remove(LocalDate today, boolean scheduled, String reason, String outcome, String finding) {
      boolean reported = airline.hasShopReport(today);
      airline.row(
          "removals",
          today,
          today,
          registration,
          part.number(),
          "S" + serial,
          position,
          Math.max(1, Math.round(hours - fittedAt)),
          scheduled ? "yes" : "no",
          reason,
          reported ? outcome : "",
          reported ? finding : "");
      serial = airline.nextNumber();
      fittedAt = hours;
    }
  }

  static final double DAILY_HOURS = 8;
  static final double HOURS_PER_CYCLE = 1.6;

  final String registration;

  private final MadeUpAirline airline;
  private final SplittableRandom random;
  private final LocalDate inService;
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, Job> checks = new LinkedHashMap<>();
  private final List<Job> tasks = new ArrayList<>();
  private double hours;
  private double cycles;

  MadeUpAircraft(MadeUpAirline airline, int number, LocalDate start, SplittableRandom random) {
    this.airline = airline;
    this.random = random;
    registration = "XX-S" + (char) ('A' + number / 26) + (char) ('A' + number % 26);
    inService = start.minusDays(random.nextInt(900, 3900));
    hours = (start.toEpochDay() - inService.toEpochDay()) * DAILY_HOURS;
    cycles = Math.rint(hours / HOURS_PER_CYCLE);
    double sinceA = random.nextDouble(MadeUpProgramme.A_CHECK_HOURS - 50);
    double sinceC = random.nextDouble(MadeUpProgramme.C_CHECK_HOURS - 50);
    checks.put("A check", new Job("A check,,,,750,,4,".split(",", -1), start, sinceA));
    checks.put("C check", new Job("C check,,,,6000,,30,".split(",", -1), start, sinceC));
    Map<String, Double> renewed = new HashMap<>();
    for (String line : MadeUpProgramme.TASKS.lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      double every =
          Math.min(
              limit(cells[4]),
              Math.min(limit(cells[5]) * HOURS_PER_CYCLE, limit(cells[6]) * 30 * DAILY_HOURS));
      if (Double.isFinite(every)) {
        double ago =
            cells[3].isEmpty()
                ? random.nextDouble(0.8 * every)
                : sinceA
                    + MadeUpProgramme.A_CHECK_HOURS
                        * random.nextInt((int) (every / MadeUpProgramme.A_CHECK_HOURS));
        tasks.add(new Job(cells, start, ago));
        renewed.put(cells[2].equals("inspect") ? "" : cells[1], ago);
      }
    }
    for (MadeUpProgramme.Rotable part : MadeUpProgramme.ROTABLES) {
      for (int position = 1; position <= part.quantity(); position++) {
        units.add(
            new Unit(
                part,
                position,
                renewed.getOrDefault(
                    part.number(), random.nextDouble(Math.min(hours, 0.8 * part.scale())))));
      }
    }
  }

  private static double limit(String cell) {
    return cell.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
  }

  /** Flies a month, with more flying in summer, and writes its utilisation. */
  void fly(YearMonth month, double trend) {
    double hoursBefore = hours;
    double cyclesBefore = cycles;
    double flights =
        DAILY_HOURS
            / HOURS_PER_CYCLE
            * (1 - 0.12 * Math.cos((month.getMonthValue() - 1) * Math.PI / 6));
    for (LocalDate day = month.atDay(1);
        !day.isAfter(month.atEndOfMonth());
        day = day.plusDays(1)) {
      double flown = Math.floor(flights + random.nextDouble(-1, 2));
      cycles += flown;
      hours += flown * HOURS_PER_CYCLE;
      for (Unit unit : units) {
        unit.fly(day, flown * HOURS_PER_CYCLE, trend);
      }
      airline.events(registration, day, flown, trend);
      maintain(day);
    }
    airline.row(
        "utilisation",
        month.atDay(1),
        month,
        registration,
        tenths(hours - hoursBefore),
        (long) (cycles - cyclesBefore),
        tenths(hours),
        (long) cycles);
  }

  private void maintain(LocalDate today) {
    double margin = 2 * DAILY_HOURS;
    checks.forEach((name, check) -> {
      if (check.isDue(today, margin)) {
        check.finish(today);
        tasks.stream()
            .filter(task ->
                task.cells[3].equals(name) && task.isDue(today, limit(check.cells[4]) - margin))
            .forEach(task -> task.finish(today));
      }
    });
    tasks.stream().filter(task -> task.isDue(today, margin)).forEach(task -> task.finish(today));
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }

  /** Moves a task's last doing back to so many days before a day, as if it had been let slip. */
  void letSlip(String task, LocalDate today, int days) {
    tasks.replaceAll(
        job -> job.cells[0].equals(task) ? new Job(job.cells, today, days * DAILY_HOURS) : job);
  }

  /** Writes the records of work done since a day. */
  void writeLastDone(LocalDate since, LocalDate today) {
    for (Job job : Stream.concat(checks.values().stream(), tasks.stream()).toList()) {
      boolean begun =
          job.cells[7].isEmpty() || job.cyclesThen + 2 * DAILY_HOURS >= limit(job.cells[7]);
      boolean isCheck = checks.containsValue(job);
      if (begun && !job.day.isBefore(since) && !airline.isLost(registration, job.cells[0])) {
        airline.row(
            "last-done",
            today,
            registration,
            isCheck ? "" : job.cells[0],
            isCheck ? job.cells[0] : "",
            job.day,
            tenths(job.hoursThen),
            (long) job.cyclesThen);
      }
    }
  }

  /** Writes the aircraft and its units as they stand. */
  void writeState(LocalDate today) {
    airline.row(
        "aircraft",
        today,
        registration,
        MadeUpProgramme.TYPE,
        tenths(hours),
        (long) cycles,
        today,
        inService);
    for (Unit unit : units) {
      airline.row(
          "units",
          today,
          registration,
          unit.part.number(),
          "S" + unit.serial,
          unit.position,
          Math.round(hours - unit.fittedAt),
          "",
          "");
    }
    long pinCycles = (long) cycles % 23_900;
    for (int position = 1; position <= 2; position++) {
      airline.row(
          "units",
          today,
          registration,
          "PIN-32",
          "S" + airline.nextNumber(),
          position,
          Math.round(pinCycles * HOURS_PER_CYCLE),
          pinCycles,
          "");
    }
    long days = (today.toEpochDay() - inService.toEpochDay()) % 3600;
    airline.row(
        "units",
        today,
        registration,
        "OXY-35",
        "S" + airline.nextNumber(),
        1,
        Math.round(days * DAILY_HOURS),
        "",
        today.minusDays(days));
  }
}
