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
 * Follows ages, installations and removals day by day, and keeps only what they say outright. It
 * never reasons from a later record, so it finds the least that a reader must know.
 */
final class UnitReplay {
  private final Map<String, Unit> fleet = new LinkedHashMap<>();
  private final Map<String, Unit> bySerial = new HashMap<>();

  /** Units that may or may not be flying. */
  private final Set<Unit> lost = new HashSet<>();

  private UnitReplay() {}

  /** The units whose place and ages are sure at the end of the day. */
  static List<RandomUnits.Fitted> sure(Tables tables, LocalDate last, boolean complete) {
    UnitReplay replay = new UnitReplay();
    Map<String, FlyingReplay> flying = FlyingReplay.of(tables);
    flying.keySet().forEach(name -> replay.fleet.put(name, Unit.aircraft(name)));
    for (LocalDate day = RandomFleet.START; !day.isAfter(last); day = day.plusDays(1)) {
      if (day.isAfter(RandomFleet.START)) {
        for (Unit aircraft : replay.fleet.values()) {
          aircraft.fly(flying.get(aircraft.serial), day);
        }
      }
      replay.lost.forEach(unit -> unit.fly(Double.NaN, Double.NaN));
      replay.changes(
          tables.where("removals", "date", day), tables.where("installations", "date", day));
      tables.where("ages", "as_of", day).forEach(row -> replay.fit(row, "age_hours", "age_cycles"));
    }
    // A row without a parent need not mean that there is none, if the part is also used in engines.
    boolean nested =
        tables.where("parts", "part_number", "PUMP").stream().anyMatch(row -> row.has("parent"));
    return replay.fleet.values().stream()
        .flatMap(aircraft -> RandomUnits.Fitted.on(aircraft, tables).stream())
        .filter(unit -> unit.left().known() && (complete || !nested || !unit.part().equals("PUMP")))
        .toList();
  }

  /** Removals come first, unless the unit was not there before: then it may have come and gone. */
  private void changes(List<Row> removals, List<Row> installations) {
    List<Row> staying = new ArrayList<>(installations);
    List<Row> brief = new ArrayList<>();
    for (Row removal : removals) {
      Unit unit = bySerial.get(removal.text("serial_number"));
      List<Row> same =
          staying.stream()
              .filter(row ->
                  row.has("serial_number")
                      && Stream.of("serial_number", "aircraft")
                          .allMatch(column -> row.is(column, removal.text(column))))
              .toList();
      if (same.isEmpty() || unit != null && unit.holder != null) {
        remove(removal);
      } else {
        staying.removeAll(same);
        brief.addAll(same);
      }
    }
    for (Row row : brief) {
      fit(row, "tsn", "csn");
      lose(bySerial.get(row.text("serial_number")));
    }
    staying.forEach(row -> fit(row, "tsn", "csn"));
  }

  private void lose(Unit unit) {
    if (unit != null) {
      lost.add(unit);
      unit.fly(Double.NaN, Double.NaN);
      unit.takeOff();
    }
  }

  private void remove(Row row) {
    Unit named = bySerial.get(row.text("serial_number"));
    if (named != null) {
      named.takeOff();
      lost.remove(named);
      return;
    }
    for (Unit aircraft :
        row.has("aircraft") ? List.of(fleet.get(row.text("aircraft"))) : fleet.values()) {
      for (Unit unit : aircraft.all()) {
        if (row.is("part_number", unit.part)
            && (!row.has("position") || row.is("position", unit.position))
            && (!row.has("serial_number") || unit.serial.isEmpty())) {
          // An assembly's positions have the same names in each such assembly.
          if (row.has("position") && unit.holder == aircraft) {
            unit.takeOff();
          } else {
            lose(unit);
          }
        }
      }
    }
  }

  private void fit(Row row, String hours, String cycles) {
    Unit holder = fleet.get(row.text("aircraft"));
    if (row.has("parent_serial")) {
      holder = bySerial.get(row.text("parent_serial"));
      if (holder == null) {
        lose(bySerial.get(row.text("serial_number")));
        return;
      }
    }
    Unit unit =
        bySerial.getOrDefault(
            row.text("serial_number"),
            new Unit(row.text("part_number"), row.text("serial_number")));
    if (row.has("serial_number")) {
      bySerial.put(unit.serial, unit);
    }
    holder.within.stream()
        .filter(other -> other.part.equals(unit.part) && row.is("position", other.position))
        .findFirst()
        .ifPresent(Unit::takeOff);
    unit.fit(holder, row.text("position"));
    lost.remove(unit);
    if (row.has(hours)) {
      unit.tsn = row.number(hours);
      unit.csn = row.number(cycles);
      unit.tso = row.number("tso");
      unit.cso = row.number("cso");
      unit.made = row.date("made");
    }
  }
}
