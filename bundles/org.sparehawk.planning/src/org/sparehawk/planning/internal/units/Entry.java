package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.reliability.internal.schedule.Clock;

/**
 * An installation, a listed age or a removal, in one form.
 *
 * @param aircraft its key
 * @param hours what the record says in hours
 */
record Entry(
    Kind kind,
    LocalDate day,
    String aircraft,
    String partNumber,
    String serial,
    String position,
    String parentSerial,
    Stated hours,
    Stated cycles,
    @Nullable LocalDate made,
    EObject record) {
  /** In the order in which those of one day are taken. */
  enum Kind {
    REMOVAL,
    INSTALLATION,
    LISTING
  }

  /** A unit's ages, and the total of its aircraft, as far as a record gives them. */
  record Stated(
      @Nullable Double sinceNew, @Nullable Double sinceOverhaul, @Nullable Double aircraftTotal) {}

  static Entry of(Removal row) {
    return new Entry(
        Kind.REMOVAL,
        Objects.requireNonNullElse(row.getDate(), LocalDate.MIN),
        Keys.ofAircraft(row.getAircraft()),
        text(row.getPartNumber()),
        text(row.getSerialNumber()),
        text(row.getPosition()),
        "",
        new Stated(null, null, row.getAircraftHours()),
        new Stated(null, null, row.getAircraftCycles()),
        null,
        row);
  }

  static Entry of(Installation row) {
    return new Entry(
        Kind.INSTALLATION,
        row.getDate(),
        Keys.ofAircraft(row.getAircraft()),
        text(row.getPartNumber()),
        text(row.getSerialNumber()),
        text(row.getPosition()),
        text(row.getParentSerial()),
        new Stated(row.getHoursSinceNew(), row.getHoursSinceOverhaul(), row.getAircraftHours()),
        new Stated(row.getCyclesSinceNew(), row.getCyclesSinceOverhaul(), row.getAircraftCycles()),
        row.getMade(),
        row);
  }

  /** An age without a day of its own was read with the totals that it names, or its aircraft's. */
  static Entry of(InstalledUnit unit, Aircraft aircraft, FleetState state) {
    LocalDate day = unit.getAsOf();
    Double hours = unit.getAircraftHours();
    Double cycles = unit.getAircraftCycles();
    if (day == null && hours == null && cycles == null) {
      day = aircraft.getAsOf();
      hours = day == null ? aircraft.getFlightHours() : null;
      cycles = day == null ? aircraft.getCycles() : null;
      if (day == null) {
        state.note(Note.of(Note.Kind.UNDATED_TOTALS, aircraft.getRegistration()));
      }
    }
    if (day == null) {
      AircraftLog log = state.log().of(aircraft);
      day =
          hours != null
              ? log.dayAt(hours, Clock.HOURS)
              : cycles != null ? log.dayAt(cycles, Clock.CYCLES) : state.day();
    }
    return new Entry(
        Kind.LISTING,
        day,
        Keys.of(aircraft.getRegistration()),
        unit.getPart().getPartNumber(),
        text(unit.getSerialNumber()),
        text(unit.getPosition()),
        text(unit.getParentSerial()),
        new Stated(unit.getAgeHours(), unit.getHoursSinceOverhaul(), hours),
        new Stated(unit.getAgeCycles(), unit.getCyclesSinceOverhaul(), cycles),
        unit.getMade(),
        unit);
  }

  private static String text(@Nullable String given) {
    return given == null ? "" : given.strip();
  }

  /** The same record without its aircraft and that aircraft's totals. */
  Entry inShop() {
    return new Entry(
        kind,
        day,
        "",
        partNumber,
        serial,
        position,
        parentSerial,
        new Stated(hours.sinceNew(), hours.sinceOverhaul(), null),
        new Stated(cycles.sinceNew(), cycles.sinceOverhaul(), null),
        made,
        record);
  }

  Stated stated(Clock clock) {
    return clock == Clock.HOURS ? hours : cycles;
  }

  /** "DISK S1", as notes name the unit. */
  String name() {
    return (partNumber + " " + (serial.isEmpty() ? position : serial)).strip();
  }
}
