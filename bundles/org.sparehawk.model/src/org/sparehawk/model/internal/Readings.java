package org.sparehawk.model.internal;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Reading;

/**
 * Keeps an aircraft's totals as dated readings. The latest stands on the aircraft itself, and the
 * others in its list. New totals never move an old reading, nor the ages that were read with it.
 */
public final class Readings {
  private Readings() {}

  /** Adds totals. Those of a day that has a reading correct it, as far as they are given. */
  public static void add(
      Aircraft aircraft, @Nullable LocalDate day, @Nullable Double hours, @Nullable Double cycles) {
    LocalDate latest = aircraft.getAsOf();
    if (hours == null && cycles == null) {
      if (latest == null) {
        aircraft.setAsOf(day);
      }
      return;
    }
    if (day == null
        && (hours == null || hours.equals(aircraft.getFlightHours()))
        && (cycles == null || cycles.equals(aircraft.getCycles()))) {
      return;
    }
    anchorUnits(aircraft);
    if (day != null && latest != null && day.isBefore(latest)) {
      keep(aircraft, day, hours, cycles);
    } else if (day != null && day.equals(latest)) {
      aircraft.setFlightHours(hours == null ? aircraft.getFlightHours() : hours);
      aircraft.setCycles(cycles == null ? aircraft.getCycles() : cycles);
    } else {
      if (latest != null) {
        keep(aircraft, latest, aircraft.getFlightHours(), aircraft.getCycles());
      }
      boolean undated = latest == null;
      aircraft.setAsOf(day);
      aircraft.setFlightHours(hours == null && undated ? aircraft.getFlightHours() : hours);
      aircraft.setCycles(cycles == null && undated ? aircraft.getCycles() : cycles);
    }
  }

  /** Whether a unit itself says when its ages were read. */
  public static boolean isAnchored(InstalledUnit unit) {
    return unit.getAsOf() != null
        || unit.getAircraftHours() != null
        || unit.getAircraftCycles() != null;
  }

  /** Ties the ages that have no day of their own to the aircraft's present reading. */
  public static void anchorUnits(Aircraft aircraft) {
    for (InstalledUnit unit : aircraft.getUnits()) {
      if (isAnchored(unit)) {
        continue;
      }
      if (aircraft.getAsOf() != null) {
        unit.setAsOf(aircraft.getAsOf());
      } else {
        unit.setAircraftHours(aircraft.getFlightHours());
        unit.setAircraftCycles(aircraft.getCycles());
      }
    }
  }

  private static void keep(
      Aircraft aircraft, LocalDate day, @Nullable Double hours, @Nullable Double cycles) {
    if (hours == null && cycles == null) {
      return;
    }
    // Readings mostly come in their order, so their place is looked for from the end.
    List<Reading> readings = aircraft.getReadings();
    int at = readings.size();
    while (at > 0
        && readings.get(at - 1).getDate() instanceof LocalDate other
        && !other.isBefore(day)) {
      at--;
    }
    if (at == readings.size() || !day.equals(readings.get(at).getDate())) {
      ((InternalEList<Reading>) readings).addUnique(at, FleetFactory.eINSTANCE.createReading());
    }
    Reading reading = readings.get(at);
    reading.setDate(day);
    reading.setFlightHours(hours == null ? reading.getFlightHours() : hours);
    reading.setCycles(cycles == null ? reading.getCycles() : cycles);
  }
}
