package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.internal.Readings;

/**
 * Tables of the ages of fitted units. A table's rows for a part on an aircraft replace the units
 * that the model had there, unless those were read later.
 */
final class AgesImport {
  private record Fitted(Aircraft aircraft, Part part) {}

  private record Aged(InstalledUnit unit, RowReader row) {}

  private final Importer importer;
  private final FleetImport fleet;
  private final AircraftTotals totals;
  private final Set<Fitted> replaced = new HashSet<>();
  private final Map<Aircraft, Aged> guessed = new LinkedHashMap<>();
  private boolean fromSeveralHomes;

  AgesImport(Importer importer, FleetImport fleet, AircraftTotals totals) {
    this.importer = importer;
    this.fleet = fleet;
    this.totals = totals;
  }

  void add(List<InputTable> tables) {
    fromSeveralHomes = tables.stream().map(InputTable::home).distinct().count() > 1;
    for (InputTable table : tables) {
      Origins.Source source =
          table.source(Binding.UNIT, Binding.of(Literals.INSTALLED_UNIT__PART, Field.PART_NUMBER));
      Map<Fitted, List<Aged>> groups = new LinkedHashMap<>();
      Map<InstalledUnit, Aircraft> inOrder = new LinkedHashMap<>();
      table.forEachRow(
          importer,
          row -> {
            InstalledUnit unit = read(row);
            fleet
                .named(row)
                .ifPresent(aircraft -> {
                  importer.origins.record(unit, source, row.number());
                  date(new Aged(unit, row), aircraft, table);
                  groups
                      .computeIfAbsent(
                          new Fitted(aircraft, unit.getPart()), key -> new ArrayList<>())
                      .add(new Aged(unit, row));
                  inOrder.put(unit, aircraft);
                });
          });
      Set<InstalledUnit> taken = new HashSet<>();
      groups.forEach((fitted, rows) -> taken.addAll(replace(fitted, rows)));
      inOrder.keySet().retainAll(taken);
      inOrder.forEach((unit, aircraft) -> Contents.append(aircraft.getUnits(), unit));
    }
  }

  private InstalledUnit read(RowReader row) {
    String number = row.required(Field.PART_NUMBER);
    if (row.isBlank(Field.AGE_HOURS) && !row.isBlank(Field.AGE_CYCLES)) {
      row.error(
          Field.AGE_HOURS,
          "the age hours is missing; a unit that is known only by its cycles can be given as an installation, with date and csn");
    } else {
      row.require(Field.AGE_HOURS);
    }
    InstalledUnit unit = FleetFactory.eINSTANCE.createInstalledUnit();
    row.read(Binding.UNIT, unit::eSet);
    if (unit.getSerialNumber() != null) {
      importer.isFirst(
          row,
          Field.SERIAL_NUMBER,
          unit.getSerialNumber(),
          number,
          Optional.ofNullable(unit.getAsOf()));
    }
    if (importer.parts.containsKey(number)) {
      unit.setPart(importer.parts.get(number));
    } else if (!number.isEmpty()) {
      row.error(Field.PART_NUMBER, number + " is not in the parts table");
    }
    return unit;
  }

  /** Ages without a day were read with the totals that came with them, or else with the model's. */
  private void date(Aged aged, Aircraft aircraft, InputTable table) {
    InstalledUnit unit = aged.unit();
    List<AircraftTotals.Stated> all = totals.readings(aircraft);
    if (Readings.isAnchored(unit)) {
      if (unit.getAsOf() == null && unit.getAircraftHours() != null) {
        all.stream()
            .filter(one -> unit.getAircraftHours().equals(one.hours()))
            .findFirst()
            .ifPresent(one -> unit.setAsOf(one.day()));
      }
      return;
    }
    // Where each month's folder or workbook has its own ages, they go with its own totals.
    List<AircraftTotals.Stated> near =
        all.stream()
            .filter(one -> fromSeveralHomes && one.table().home().equals(table.home()))
            .toList();
    List<AircraftTotals.Stated> stated = near.isEmpty() ? all : near;
    if (stated.isEmpty()) {
      unit.setAsOf(aircraft.getAsOf());
      if (aircraft.getAsOf() != null) {
        guessed.putIfAbsent(aircraft, aged);
      }
      return;
    }
    AircraftTotals.Stated first = stated.getFirst();
    if (first.day() != null) {
      unit.setAsOf(first.day());
    } else if (Objects.equals(first.hours(), aircraft.getFlightHours())
        && Objects.equals(first.cycles(), aircraft.getCycles())) {
      unit.setAsOf(aircraft.getAsOf());
    } else {
      unit.setAircraftHours(first.hours());
      unit.setAircraftCycles(first.cycles());
    }
  }

  /** Takes out the units that the rows replace, and gives those that are to be added. */
  private List<InstalledUnit> replace(Fitted fitted, List<Aged> rows) {
    Aircraft aircraft = fitted.aircraft();
    List<InstalledUnit> old =
        aircraft.getUnits().stream().filter(unit -> unit.getPart() == fitted.part()).toList();
    List<InstalledUnit> fresh = rows.stream().map(Aged::unit).toList();
    int order = replaced.contains(fitted) && standApart(fresh, old) ? 0 : order(fresh, old);
    if (order < 0) {
      rows.getFirst()
          .row()
          .warn(
              Field.PART_NUMBER,
              "the ages of %s on %s were read again later, so the later ones are kept"
                  .formatted(fitted.part().getPartNumber(), aircraft.getRegistration()));
      return List.of();
    }
    // Two tables of one import add up if they share their day or no position, as two engines do.
    boolean addsUp = !replaced.add(fitted) && order == 0;
    aircraft
        .getUnits()
        .removeAll(
            old.stream()
                .filter(
                    unit -> !addsUp || fresh.stream().anyMatch(other -> sameSerial(unit, other)))
                .collect(Collectors.toSet()));
    boolean oneDay =
        fresh.stream().map(unit -> Optional.ofNullable(unit.getAsOf())).distinct().count() == 1;
    return oneDay
        ? fresh
        : fresh.stream()
            .filter(unit -> fresh.stream().noneMatch(other -> follows(other, unit)))
            .toList();
  }

  private static boolean standApart(List<InstalledUnit> some, List<InstalledUnit> others) {
    return Stream.concat(some.stream(), others.stream())
            .allMatch(unit -> unit.getPosition() != null)
        && some.stream()
            .noneMatch(unit ->
                others.stream()
                    .anyMatch(other ->
                        unit.getPosition().equals(other.getPosition()) || sameSerial(unit, other)));
  }

  /** Whether a row is a later reading of the same unit, or of the same position. */
  private static boolean follows(InstalledUnit later, InstalledUnit unit) {
    boolean samePosition =
        unit.getPosition() != null
            && unit.getPosition().equals(later.getPosition())
            && Objects.equals(unit.getParentSerial(), later.getParentSerial());
    return (samePosition || sameSerial(unit, later))
        && unit.getAsOf() != null
        && later.getAsOf() != null
        && later.getAsOf().isAfter(unit.getAsOf());
  }

  private static boolean sameSerial(InstalledUnit one, InstalledUnit other) {
    return one.getSerialNumber() != null && one.getSerialNumber().equals(other.getSerialNumber());
  }

  /** Compares when two lists were last read: by the day, or else by the aircraft's totals. */
  private static int order(List<InstalledUnit> fresh, List<InstalledUnit> old) {
    for (EAttribute clock :
        List.of(
            Literals.INSTALLED_UNIT__AS_OF,
            Literals.INSTALLED_UNIT__AIRCRAFT_HOURS,
            Literals.INSTALLED_UNIT__AIRCRAFT_CYCLES)) {
      OptionalDouble is = latest(fresh, clock);
      OptionalDouble was = latest(old, clock);
      if (is.isPresent() && was.isPresent()) {
        return Double.compare(is.getAsDouble(), was.getAsDouble());
      }
    }
    return 0;
  }

  private static OptionalDouble latest(List<InstalledUnit> units, EAttribute clock) {
    return units.stream()
        .filter(unit -> unit.eIsSet(clock))
        .mapToDouble(
            unit -> unit.eGet(clock) instanceof Double total ? total : unit.getAsOf().toEpochDay())
        .max();
  }

  /** Says which day undated ages were given, where the model's flying offers more than one. */
  void warnOfGuessedDays() {
    if (guessed.isEmpty()) {
      return;
    }
    Map<String, LocalDate> lastFlown = new HashMap<>();
    if (importer.model.getHistory() != null) {
      importer.history().getUtilisation().stream()
          .filter(flown -> flown.getAircraft() != null && flown.getMonth() != null)
          .forEach(flown ->
              lastFlown.merge(
                  flown.getAircraft(),
                  FlyingChecks.end(flown),
                  (one, other) -> one.isAfter(other) ? one : other));
    }
    guessed.forEach((aircraft, aged) -> {
      LocalDate day = aged.unit().getAsOf();
      if (!aircraft.getReadings().isEmpty()
          || lastFlown.getOrDefault(aircraft.getRegistration(), day).isAfter(day)) {
        aged.row()
            .warn(
                Field.AIRCRAFT,
                "the ages on %s have no as_of, and are taken as read on %s, the day of its latest totals"
                    .formatted(aircraft.getRegistration(), day));
      }
    });
  }
}
