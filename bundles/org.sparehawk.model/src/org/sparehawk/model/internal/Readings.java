package org.sparehawk.model.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import org.eclipse.emf.common.util.ECollections;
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

  /** Ties the ages that have no day of their own to the aircraft's present reading. */
  public static void anchorUnits(Aircraft aircraft) {
    for (InstalledUnit unit : aircraft.getUnits()) {
      if (unit.getAsOf() != null
          || unit.getAircraftHours() != null
          || unit.getAircraftCycles() != null) {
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
    Reading reading =
        aircraft.getReadings().stream()
            .filter(old -> day.equals(old.getDate()))
            .findFirst()
            .orElseGet(FleetFactory.eINSTANCE::createReading);
    reading.setDate(day);
    reading.setFlightHours(hours == null ? reading.getFlightHours() : hours);
    reading.setCycles(cycles == null ? reading.getCycles() : cycles);
    aircraft.getReadings().add(reading);
    ECollections.sort(
        aircraft.getReadings(),
        Comparator.comparing(one -> Objects.requireNonNullElse(one.getDate(), LocalDate.MIN)));
  }
}
