package org.sparehawk.exchange.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;

/** The tables of aircraft types, checks, aircraft and part ages. */
final class FleetImport {
  static final Map<EAttribute, Field> TYPE_NUMBERS =
      Map.of(
          Literals.AIRCRAFT_TYPE__FLEET_SIZE, Field.FLEET_SIZE,
          Literals.AIRCRAFT_TYPE__FLIGHT_HOURS_PER_YEAR, Field.FLIGHT_HOURS_PER_YEAR);
  static final Map<EAttribute, Field> CHECK_NUMBERS =
      Map.of(
          Literals.CHECK_PACKAGE__INTERVAL_HOURS, Field.INTERVAL_HOURS,
          Literals.CHECK_PACKAGE__INTERVAL_CYCLES, Field.INTERVAL_CYCLES,
          Literals.CHECK_PACKAGE__INTERVAL_MONTHS, Field.INTERVAL_MONTHS);
  static final Map<EAttribute, Field> AIRCRAFT_NUMBERS =
      Map.of(
          Literals.AIRCRAFT__FLIGHT_HOURS, Field.FLIGHT_HOURS,
          Literals.AIRCRAFT__CYCLES, Field.CYCLES);

  private final Importer importer;
  private final FleetModel model;
  private final Map<List<Object>, Integer> firstRows = new HashMap<>();
  private final Set<List<Object>> replacedAges = new HashSet<>();
  private final Map<String, Aircraft> fleet = new HashMap<>();

  FleetImport(Importer importer) {
    this.importer = importer;
    model = importer.model;
    model.getAircraft().forEach(aircraft -> fleet.put(aircraft.getRegistration(), aircraft));
  }

  void types(InputTable table) {
    Origins.Source source = source(table, TYPE_NUMBERS);
    table.forEachRow(
        importer.problems,
        row -> {
          String name = row.required(Field.AIRCRAFT_TYPE);
          Map<EAttribute, Object> values = numbers(row, TYPE_NUMBERS);
          Choices.arrangement(row, values::put);
          if (isFirst(row, Field.AIRCRAFT_TYPE, name)) {
            fill(importer.typeOrNew(name), values, source, row);
          }
        });
  }

  void checks(InputTable table) {
    Origins.Source source = source(table, CHECK_NUMBERS);
    table.forEachRow(
        importer.problems,
        row -> {
          String name = row.required(Field.CHECK);
          Map<EAttribute, Object> values = numbers(row, CHECK_NUMBERS);
          Optional<AircraftType> type = importer.type(row);
          if (type.isPresent() && isFirst(row, Field.CHECK, name, type.get())) {
            List<CheckPackage> checks = type.get().getChecks();
            CheckPackage check =
                checks.stream()
                    .filter(other -> name.equals(other.getName()))
                    .findFirst()
                    .orElseGet(FleetFactory.eINSTANCE::createCheckPackage);
            check.setName(name);
            checks.add(check);
            fill(check, values, source, row);
          }
        });
  }

  void aircraft(InputTable table) {
    Origins.Source source = source(table, AIRCRAFT_NUMBERS);
    table.forEachRow(
        importer.problems,
        row -> {
          String registration = row.required(Field.AIRCRAFT);
          Map<EAttribute, Object> values = numbers(row, AIRCRAFT_NUMBERS);
          if (isFirst(row, Field.AIRCRAFT, registration)) {
            aircraft(registration, row).ifPresent(aircraft -> fill(aircraft, values, source, row));
          }
        });
  }

  /** The rows for a part on an aircraft replace the units that the model had there. */
  void ages(InputTable table) {
    Origins.Source source =
        table.source(Map.of(Literals.INSTALLED_UNIT__PART, List.of(Field.PART_NUMBER)));
    boolean fleetIsListed = !fleet.isEmpty();
    table.forEachRow(
        importer.problems,
        row -> {
          String registration = row.required(Field.AIRCRAFT);
          String number = row.required(Field.PART_NUMBER);
          row.required(Field.AGE_HOURS);
          Map<EAttribute, Object> values =
              numbers(row, Map.of(Literals.INSTALLED_UNIT__AGE_HOURS, Field.AGE_HOURS));
          row.text(Field.SERIAL_NUMBER)
              .filter(serial -> isFirst(row, Field.SERIAL_NUMBER, serial, number))
              .ifPresent(serial -> values.put(Literals.INSTALLED_UNIT__SERIAL_NUMBER, serial));
          if (!number.isEmpty() && !importer.parts.containsKey(number)) {
            row.error(Field.PART_NUMBER, number + " is not in the parts table");
          }
          if (!registration.isEmpty() && fleetIsListed && !fleet.containsKey(registration)) {
            row.error(Field.AIRCRAFT, registration + " is not in the aircraft table");
          }
          Optional<Aircraft> aircraft =
              row.failed() ? Optional.empty() : aircraft(registration, row);
          if (aircraft.isPresent()) {
            Part part = importer.parts.get(number);
            if (replacedAges.add(List.of(registration, number))) {
              aircraft.get().getUnits().removeIf(old -> old.getPart() == part);
            }
            InstalledUnit unit = FleetFactory.eINSTANCE.createInstalledUnit();
            unit.setPart(part);
            aircraft.get().getUnits().add(unit);
            fill(unit, values, source, row);
          }
        });
  }

  private Optional<Aircraft> aircraft(String registration, RowReader row) {
    if (fleet.containsKey(registration) && row.cell(Field.AIRCRAFT_TYPE).text().isEmpty()) {
      return Optional.of(fleet.get(registration));
    }
    return importer
        .type(row)
        .map(type -> {
          Aircraft aircraft =
              fleet.computeIfAbsent(registration, r -> FleetFactory.eINSTANCE.createAircraft());
          aircraft.setRegistration(registration);
          aircraft.setType(type);
          model.getAircraft().add(aircraft);
          return aircraft;
        });
  }

  private boolean isFirst(RowReader row, Field field, Object... key) {
    List<Object> full = List.of(field, List.of(key));
    if (firstRows.containsKey(full)) {
      row.error(field, key[0] + " is given twice (first in row " + firstRows.get(full) + ")");
    } else if (!row.failed()) {
      firstRows.put(full, row.number());
    }
    return !row.failed();
  }

  private static Map<EAttribute, Object> numbers(RowReader row, Map<EAttribute, Field> fields) {
    Map<EAttribute, Object> values = new HashMap<>();
    fields.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(
            e -> row.value(e.getValue(), e.getKey()).ifPresent(v -> values.put(e.getKey(), v)));
    return values;
  }

  private static Origins.Source source(InputTable table, Map<EAttribute, Field> fields) {
    Map<EStructuralFeature, List<Field>> choices = new HashMap<>();
    fields.forEach((attribute, field) -> choices.put(attribute, List.of(field)));
    return table.source(choices);
  }

  private void fill(
      EObject element, Map<EAttribute, Object> values, Origins.Source source, RowReader row) {
    values.forEach(element::eSet);
    importer.origins.record(element, source, row.number());
  }
}
