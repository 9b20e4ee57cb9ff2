package org.sparehawk.model.edit.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.internal.Readings;

/**
 * Changes to an aircraft's totals. A listed unit's ages count on from the totals with which they
 * were read, so no change here may take those away from under it.
 */
public final class Totals {
  private Totals() {}

  /**
   * Adds a reading, or corrects that of the same day.
   *
   * @throws IllegalArgumentException if it is incomplete, or would make the totals run backwards
   */
  public static Edit add(Editing editing, Aircraft aircraft, Reading added) {
    LocalDate day = added.getDate();
    if (day == null || added.getFlightHours() == null && added.getCycles() == null) {
      throw new IllegalArgumentException("give the date, and the flight hours or the cycles");
    }
    for (Reading other : all(aircraft)) {
      requireRising(day, added.getFlightHours(), other, other.getFlightHours(), "flight hours");
      requireRising(day, added.getCycles(), other, other.getCycles(), "cycles");
    }
    return editing
        .edit("New totals")
        .record(
            aircraft, () -> Readings.add(aircraft, day, added.getFlightHours(), added.getCycles()));
  }

  private static void requireRising(
      LocalDate day,
      @Nullable Double total,
      Reading other,
      @Nullable Double otherTotal,
      String what) {
    if (total != null
        && otherTotal != null
        && other.getDate() != null
        && Integer.signum(day.compareTo(other.getDate())) * (total - otherTotal) < 0) {
      throw new IllegalArgumentException(
          "the %s would run backwards: they were %s on %s"
              .formatted(what, Attributes.text(otherTotal), other.getDate()));
    }
  }

  /** The totals that stand on the aircraft itself, as a loose reading. */
  public static Reading latest(Aircraft aircraft) {
    Reading latest = FleetFactory.eINSTANCE.createReading();
    latest.setDate(aircraft.getAsOf());
    latest.setFlightHours(aircraft.getFlightHours());
    latest.setCycles(aircraft.getCycles());
    return latest;
  }

  private static List<Reading> all(Aircraft aircraft) {
    return Stream.concat(Stream.of(latest(aircraft)), aircraft.getReadings().stream()).toList();
  }

  private static List<InstalledUnit> readOn(Aircraft aircraft, @Nullable LocalDate day) {
    return aircraft.getUnits().stream()
        .filter(unit -> Objects.equals(unit.getAsOf(), day))
        .toList();
  }

  /** Whether a total is only raised or is corrected cannot be told, so the units age by a rise. */
  static void setTotal(Aircraft aircraft, EAttribute total, @Nullable Double value, Edit edit) {
    EAttribute whenRead =
        total == Literals.AIRCRAFT__CYCLES
            ? Literals.INSTALLED_UNIT__AIRCRAFT_CYCLES
            : Literals.INSTALLED_UNIT__AIRCRAFT_HOURS;
    edit.record(
        aircraft,
        () -> {
          Readings.anchorUnits(aircraft);
          for (InstalledUnit unit : aircraft.getUnits()) {
            if ((unit.getAsOf() == null || unit.getAsOf().equals(aircraft.getAsOf()))
                && (unit.eIsSet(whenRead) ? unit.eGet(whenRead) : aircraft.eGet(total))
                    instanceof Double read) {
              unit.eSet(whenRead, value == null ? read : Math.min(read, value));
            }
          }
          aircraft.eSet(total, value);
        });
  }

  /**
   * A later day, or none, leaves the totals behind as a reading. An earlier or first day says when
   * they were really read, and takes along the ages that were read with them.
   */
  static void setDay(Aircraft aircraft, @Nullable LocalDate day, Edit edit) {
    LocalDate before = aircraft.getAsOf();
    if (before != null && (day == null || day.isAfter(before))) {
      edit.record(aircraft, () -> leaveBehind(aircraft, before, day));
      return;
    }
    List<Reading> reached =
        aircraft.getReadings().stream()
            .filter(one -> day != null && one.getDate() != null && !one.getDate().isBefore(day))
            .toList();
    for (Reading reading : reached) {
      if (!reading.getDate().equals(day)
          || !Objects.equals(reading.getFlightHours(), aircraft.getFlightHours())
          || !Objects.equals(reading.getCycles(), aircraft.getCycles())) {
        throw new IllegalArgumentException(
            "it must be after the reading of "
                + reading.getDate()
                + "; add earlier totals with New totals");
      }
    }
    edit.record(
        aircraft,
        () -> {
          aircraft.getReadings().removeAll(reached);
          Readings.anchorUnits(aircraft);
          readOn(aircraft, before).forEach(unit -> unit.setAsOf(day));
          aircraft.setAsOf(day);
        });
  }

  /** If the totals were raised before the day was moved, the units still know the old ones. */
  private static void leaveBehind(Aircraft aircraft, LocalDate before, @Nullable LocalDate day) {
    Readings.anchorUnits(aircraft);
    List<InstalledUnit> units = readOn(aircraft, before);
    Double hours = noted(units, Literals.INSTALLED_UNIT__AIRCRAFT_HOURS, aircraft.getFlightHours());
    Double cycles = noted(units, Literals.INSTALLED_UNIT__AIRCRAFT_CYCLES, aircraft.getCycles());
    aircraft.setAsOf(before.plusDays(1));
    Readings.add(aircraft, before, hours, cycles);
    aircraft.setAsOf(day);
  }

  /** The total that all the units have noted, if they agree on one. */
  private static @Nullable Double noted(
      List<InstalledUnit> units, EAttribute whenRead, @Nullable Double otherwise) {
    List<Object> totals = units.stream().map(unit -> unit.eGet(whenRead)).distinct().toList();
    return totals.size() == 1 && totals.get(0) instanceof Double total ? total : otherwise;
  }

  static void setDay(Reading reading, @Nullable LocalDate day, Edit edit) {
    if (day == null) {
      throw new IllegalArgumentException("it cannot be empty");
    }
    if (reading.eContainer() instanceof Aircraft aircraft) {
      if (aircraft.getAsOf() != null && !day.isBefore(aircraft.getAsOf())) {
        throw new IllegalArgumentException(
            "it must be before the aircraft's latest totals, of " + aircraft.getAsOf());
      }
      if (aircraft.getReadings().stream().anyMatch(other -> day.equals(other.getDate()))) {
        throw new IllegalArgumentException("the aircraft has a reading of that day");
      }
    }
    release(reading, edit);
    edit.set(reading, Literals.READING__DATE, day);
  }

  /** Before a reading leaves its day, the units that were read with it note its totals. */
  static void release(Reading reading, Edit edit) {
    if (reading.eContainer() instanceof Aircraft aircraft && reading.getDate() != null) {
      for (InstalledUnit unit : readOn(aircraft, reading.getDate())) {
        if (unit.getAircraftHours() == null) {
          edit.set(unit, Literals.INSTALLED_UNIT__AIRCRAFT_HOURS, reading.getFlightHours());
        }
        if (unit.getAircraftCycles() == null) {
          edit.set(unit, Literals.INSTALLED_UNIT__AIRCRAFT_CYCLES, reading.getCycles());
        }
      }
    }
  }

  /** A unit that was listed under the wrong aircraft must not count from that one's totals. */
  static void relist(InstalledUnit unit, Aircraft to, Edit edit) {
    if (unit.eContainer() instanceof Aircraft from
        && Objects.equals(unit.getAsOf(), from.getAsOf())) {
      edit.set(unit, Literals.INSTALLED_UNIT__AS_OF, to.getAsOf());
    }
    edit.set(unit, Literals.INSTALLED_UNIT__AIRCRAFT_HOURS, null)
        .set(unit, Literals.INSTALLED_UNIT__AIRCRAFT_CYCLES, null);
  }
}
