package org.sparehawk.tests.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes up parts with limits, lets their units live from day to day, and writes the records that a
 * busy hangar would. Every change leaves a record and no record is false, but many say too little.
 */
final class RandomUnits {
  /** A unit that is on an aircraft, and what it has left. */
  record Fitted(String aircraft, String part, String serial, String position, Standing left) {
    /** The units on an aircraft whose parts have a limit. */
    static List<Fitted> on(Unit aircraft, Tables tables) {
      List<Fitted> fitted = new ArrayList<>();
      for (Unit unit : aircraft.all()) {
        Row part = tables.first("parts", "part_number", unit.part);
        if (part.columns().stream()
            .anyMatch(column -> column.matches("life_limit.*|replacement_age.*"))) {
          fitted.add(
              new Fitted(aircraft.serial, unit.part, unit.serial, unit.position, unit.left(part)));
        }
      }
      return fitted;
    }

    boolean isShownBy(Row row) {
      return row.is("aircraft", aircraft)
          && row.is("part_number", part)
          && (row.has("serial_number")
              ? row.is("serial_number", serial)
              : row.is("position", position))
          && left.isShownBy(row);
    }
  }

  private final Dice dice;
  private final Tables tables;
  private final Trials trials;
  private final Map<String, FlyingReplay> flying;
  private final Map<String, Unit> fleet = new LinkedHashMap<>();
  private final List<Unit> shelf = new ArrayList<>();

  /**
   * Units and aircraft that have had a change today, after which the order of rows must not matter.
   */
  private final Set<Unit> touched = new HashSet<>();

  private final double careless;
  private LocalDate today = RandomFleet.START;
  private int serials;

  private RandomUnits(Tables tables, Dice dice, Trials trials, double careless) {
    this.tables = tables;
    this.dice = dice;
    this.trials = trials;
    this.careless = careless;
    flying = FlyingReplay.of(tables);
  }

  /**
   * Adds parts, ages, installations and removals.
   *
   * @param careless the chance that a record is missing or leaves out what would name its unit
   * @return what was truly fitted at the end of the day
   */
  static List<Fitted> addTo(
      Tables tables, Dice dice, Trials trials, double careless, LocalDate day) {
    RandomUnits units = new RandomUnits(tables, dice, trials, careless);
    units.parts();
    return units.live(day);
  }

  private void parts() {
    Map<String, Row> parts = new HashMap<>();
    for (String part : List.of("ENG", "MOD", "DISK", "PUMP")) {
      int which = dice.oneOf(part.matches("ENG|MOD") ? 0 : 1, 1, 2, 3, 5, 6, 8, 9, 10, 15);
      parts.put(
          part,
          new Row()
              .set("part_number", part)
              .set("life_limit_hours", (which & 1) == 0 ? "" : 5000)
              .set("life_limit_cycles", (which & 2) == 0 ? "" : 3500)
              .set("life_limit_months", (which & 4) == 0 ? "" : 48)
              .set("replacement_age_hours", (which & 8) == 0 ? "" : 3000));
    }
    List<Row> rows = tables.rows("parts");
    boolean engines = dice.chance(0.8);
    for (Row type : tables.rows("aircraft_types")) {
      for (String part : engines ? List.of("ENG", "PUMP") : List.of("PUMP")) {
        rows.add(
            parts
                .get(part)
                .copy()
                .set("aircraft_type", type.text("aircraft_type"))
                .set("quantity", dice.between(1, part.equals("ENG") ? 2 : 3)));
      }
    }
    if (engines) {
      boolean modular = dice.chance(0.5);
      if (modular) {
        rows.add(parts.get("MOD").set("parent", "ENG").set("quantity", 1));
      }
      rows.add(
          parts
              .get("DISK")
              .set("parent", modular ? "MOD" : "ENG")
              .set("quantity", dice.between(1, 2)));
      if (dice.chance(0.2)) {
        rows.add(parts.get("PUMP").set("parent", "ENG").set("quantity", 1));
      }
    }
  }

  private List<Fitted> live(LocalDate day) {
    Map<String, LocalDate> listed = new HashMap<>();
    double changes = dice.oneOf(0.004, 0.01, 0.03);
    List<Fitted> truth = new ArrayList<>();
    for (; !today.isAfter(day) || !today.isAfter(RandomFleet.END); today = today.plusDays(1)) {
      touched.clear();

      fleet.forEach((name, aircraft) -> aircraft.fly(flying.get(name), today));
      while (!today.isAfter(RandomFleet.END) && dice.chance(touched.isEmpty() ? changes : 0.45)) {
        change();
      }
      for (FlyingReplay log : flying.values()) {
        if (today.equals(RandomFleet.firstDay(log.aircraft))) {
          boolean byInstallations = dice.chance(0.5);
          Unit aircraft = Unit.aircraft(log.name());
          fleet.put(log.name(), aircraft);
          fill(aircraft, byInstallations);
          listed.put(
              log.name(),
              byInstallations || dice.chance(careless)
                  ? dice.between(today, RandomFleet.END.plusDays(500))
                  : today);
        }
        if (today.equals(listed.get(log.name())) && !today.isAfter(RandomFleet.END)) {
          list(fleet.get(log.name()));
        }
      }
      if (today.equals(day)) {
        fleet.values().forEach(aircraft -> truth.addAll(Fitted.on(aircraft, tables)));
      }
    }
    return truth;
  }

  /** Gives an aircraft or assembly all its units. */
  private void fill(Unit holder, boolean recorded) {
    List<Row> lines =
        holder.isAircraft()
            ? tables.where(
                "parts", "aircraft_type", flying.get(holder.serial).aircraft.text("aircraft_type"))
            : tables.where("parts", "parent", holder.part);
    for (Row line : lines) {
      for (int i = 1; i <= line.number("quantity"); i++) {
        Unit unit = bought(line.text("part_number"));
        unit.fit(holder, (holder.isAircraft() ? "P" : "S") + i);
        if (recorded) {
          install(unit, true);
        }
        fill(unit, recorded);
      }
    }
  }

  private Unit bought(String part) {
    boolean plain = part.matches("DISK|PUMP") && dice.chance(careless);
    Unit unit = new Unit(part, plain ? "" : part.charAt(0) + "N" + ++serials);
    unit.tsn = dice.chance(0.2) ? 0 : dice.between(100, 4500);
    unit.csn = Math.floor(unit.tsn * 0.7);
    unit.tso = Math.min(unit.tsn, dice.between(0, 3500));
    unit.cso = Math.floor(unit.tso * 0.7);
    unit.made = today.minusDays(dice.between(400, 1400));
    return unit;
  }

  private void list(Unit aircraft) {
    trials.met(
        "ages listed among installations",
        !tables.where("installations", "aircraft", aircraft.serial).isEmpty());
    for (Unit unit : aircraft.all()) {
      if (unit != aircraft) {
        ages(place(tables.add("ages").set("as_of", today), unit), unit, "age_hours", "age_cycles");
      }
    }
  }

  private static Row place(Row row, Unit unit) {
    return row.set("aircraft", unit.aircraft())
        .set("part_number", unit.part)
        .set("serial_number", unit.serial)
        .set("position", unit.position)
        .set("parent_serial", unit.holder.isAircraft() ? "" : unit.holder.serial);
  }

  private static void ages(Row row, Unit unit, String hours, String cycles) {
    row.set(hours, unit.tsn)
        .set(cycles, unit.csn)
        .set("tso", unit.tso)
        .set("cso", unit.cso)
        .set("made", unit.made);
  }

  private void install(Unit unit, boolean withAges) {
    Row row = place(tables.add("installations").set("date", today), unit);
    if (withAges) {
      ages(row, unit, "tsn", "csn");
    }
    FlyingReplay log = flying.get(unit.aircraft());
    if (log != null && dice.fork().chance(0.3) && log.cycles(today) % 1 == 0) {
      row.set("aircraft_hours", log.hours(today)).set("aircraft_cycles", log.cycles(today));
    }
  }

  /** Changes one unit, on an aircraft or in an assembly on the shelf. */
  private void change() {
    List<Unit> fitted =
        Stream.concat(
                fleet.values().stream()
                    .filter(aircraft ->
                        FlyingReplay.inService(flying.get(aircraft.serial).aircraft, today)),
                shelf.stream())
            .flatMap(outer -> outer.all().stream().skip(1))
            .filter(unit -> !touched.contains(unit))
            .toList();
    if (fitted.isEmpty()) {
      return;
    }
    Unit old = dice.among(fitted);
    Unit holder = old.holder;
    boolean first = touched.isEmpty();
    if (!first && old.serial.isEmpty()) {
      return;
    }
    trials.met("several changes on a day", !first);
    trials.met("swapped in the shop", old.aircraft().isEmpty());
    boolean removalRecorded = remove(old, first);
    old.takeOff();
    touched.add(old);
    if (!old.serial.isEmpty() && dice.chance(0.85)) {
      shelf.add(old);
    }
    if (removalRecorded && first && dice.chance(careless)) {
      Unit unit = bought(old.part);
      unit.fit(holder, old.position);
      fill(unit, false);
      touched.addAll(unit.all());
      trials.met("no record of the next unit");
      return;
    }
    if (dice.chance(0.1)) {
      Unit faulty = new Unit(old.part, "XN" + ++serials);
      faulty.fit(holder, old.position);
      install(faulty, false);
      removal(faulty);
      faulty.takeOff();
      trials.met("fitted and removed on one day");
    }
    refill(holder, old);
  }

  private void refill(Unit holder, Unit old) {
    List<Unit> spares =
        shelf.stream().filter(unit -> unit.part.equals(old.part) && unit != old).toList();
    boolean used = !spares.isEmpty() && dice.chance(0.8);
    Unit unit = used ? dice.among(spares) : bought(old.part);
    shelf.remove(unit);
    unit.fit(holder, old.position);
    boolean overhauled = used && dice.chance(0.3);
    if (overhauled) {
      unit.tso = 0;
      unit.cso = 0;
    }
    boolean withAges = !used || overhauled || dice.chance(0.3);
    install(unit, withAges);
    if (!used) {
      fill(unit, true);
    }
    touched.addAll(unit.all());
    trials.met("overhauled", overhauled);
    trials.met("ages carried from the last place", !withAges);
    trials.met("travelled within an assembly", used && !unit.within.isEmpty());
  }

  /** Returns whether the removal is on record. If not, the next installation tells of it. */
  private boolean remove(Unit unit, boolean first) {
    boolean inShop = unit.aircraft().isEmpty();
    if (inShop && unit.serial.isEmpty() || first && dice.chance(careless / 2)) {
      trials.met("displaced without a removal");
      return false;
    }
    Row row = removal(unit);
    if (first && !inShop && dice.chance(2 * careless)) {
      row.set("serial_number", "");
    }
    if (dice.chance(0.4)) {
      row.set("position", "");
    }
    trials.met(
        row.has("serial_number")
            ? "removed by serial"
            : row.has("position") ? "removed by position" : "removed by neither");
    return true;
  }

  private Row removal(Unit unit) {
    return place(tables.add("removals").set("date", today), unit)
        .set("parent_serial", "")
        .set("scheduled", "no");
  }
}
