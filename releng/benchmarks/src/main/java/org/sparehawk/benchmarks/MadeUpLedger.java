package org.sparehawk.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * Twenty made-up years of a fleet whose units go from aircraft to aircraft through a pool. Each
 * engine holds disks that travel with it.
 */
final class MadeUpLedger {
  private static final LocalDate START = LocalDate.of(2005, 12, 31);
  private static final LocalDate END = LocalDate.of(2025, 12, 31);

  /** The first is the engine, and every fifth of the others has a life limit. */
  private static final int PARTS = 100;

  private static final int POSITIONS = 2;
  private static final int DISKS = 8;
  private static final int SPARES = 5;
  private static final int CHANGES_AN_AIRCRAFT = 2_400;

  private final Random random = new Random(12);
  private final List<Deque<String>> pools = new ArrayList<>();
  private final Writer installations;
  private final Writer removals;
  private int units;
  private int rows;

  private MadeUpLedger(Writer installations, Writer removals) throws IOException {
    this.installations = installations;
    this.removals = removals;
    installations.write("date,aircraft,part_number,serial_number,position,parent_serial,tsn,csn\n");
    removals.write("date,aircraft,part_number,serial_number,position,scheduled\n");
  }

  /** Writes the tables, and gives the number of installations and removals. */
  static int write(Path folder, int aircraft) throws IOException {
    Files.createDirectories(folder);
    StringBuilder parts = new StringBuilder("part_number,parent,quantity,life_limit_cycles\n");
    for (int part = 0; part < PARTS; part++) {
      parts.append("P" + part + ",," + POSITIONS + "," + (part % 5 == 1 ? "40000" : "") + "\n");
    }
    for (int disk = 0; disk < DISKS; disk++) {
      parts.append("DISK" + disk + ",P0,1,40000\n");
    }
    Files.writeString(folder.resolve("parts.csv"), parts);
    StringBuilder fleet = new StringBuilder("aircraft,flight_hours,cycles,as_of\n");
    StringBuilder flown = new StringBuilder("aircraft,month,flight_hours,cycles\n");
    for (int one = 0; one < aircraft; one++) {
      fleet.append("XX-" + one + ",0,0," + START + "\n");
      for (YearMonth month = YearMonth.from(START).plusMonths(1);
          !month.atDay(1).isAfter(END);
          month = month.plusMonths(1)) {
        flown.append(
            "XX-" + one + "," + month + "," + (200 + one % 90) + "," + (100 + one % 50) + "\n");
      }
    }
    Files.writeString(folder.resolve("aircraft.csv"), fleet);
    Files.writeString(folder.resolve("utilisation.csv"), flown);
    try (Writer installations = Files.newBufferedWriter(folder.resolve("installations.csv"));
        Writer removals = Files.newBufferedWriter(folder.resolve("removals.csv"))) {
      MadeUpLedger ledger = new MadeUpLedger(installations, removals);
      ledger.fly(aircraft);
      return ledger.rows;
    }
  }

  private void fly(int aircraft) throws IOException {
    String[] fitted = new String[aircraft * PARTS * POSITIONS];
    for (int part = 0; part < PARTS; part++) {
      pools.add(new ArrayDeque<>());
    }
    for (int place = 0; place < fitted.length; place++) {
      fitted[place] = install(START, place);
    }
    long days = END.toEpochDay() - START.toEpochDay();
    int changes = aircraft * CHANGES_AN_AIRCRAFT;
    for (int change = 0; change < changes; change++) {
      LocalDate day = START.plusDays(1 + change * days / changes);
      int place = random.nextInt(fitted.length);
      removals.write(row(day, place, fitted[place]) + ",no\n");
      rows++;
      String removed = fitted[place];
      fitted[place] = install(day, place);
      pools.get(part(place)).addLast(removed);
    }
  }

  private static int part(int place) {
    return place / POSITIONS % PARTS;
  }

  private static String row(LocalDate day, int place, String serial) {
    return day
        + ",XX-"
        + place / POSITIONS / PARTS
        + ",P"
        + part(place)
        + ","
        + serial
        + ","
        + (1 + place % POSITIONS);
  }

  /** A unit from the pool states no ages, so that they have to be carried through its history. */
  private String install(LocalDate day, int place) throws IOException {
    Deque<String> pool = pools.get(part(place));
    boolean isNew = pool.size() < SPARES;
    String serial = isNew ? "S" + units++ : pool.removeFirst();
    installations.write(row(day, place, serial) + (isNew ? ",,0,0\n" : ",,,\n"));
    rows++;
    for (int disk = 0; isNew && part(place) == 0 && disk < DISKS; disk++) {
      installations.write(day + ",,DISK" + disk + ",S" + units++ + ",," + serial + ",0,0\n");
      rows++;
    }
    return serial;
  }
}
