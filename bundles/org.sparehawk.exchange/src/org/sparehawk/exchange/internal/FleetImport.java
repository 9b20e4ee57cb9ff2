package org.sparehawk.exchange.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;

/** The tables of aircraft types, aircraft and part ages. */
final class FleetImport {
  private final Importer importer;
  private final SupplyImport sites;
  private final Set<List<Object>> replacedAges = new HashSet<>();
  private final Map<String, Aircraft> fleet = new HashMap<>();
  private boolean isListed;

  FleetImport(Importer importer, SupplyImport sites) {
    this.importer = importer;
    this.sites = sites;
    importer
        .model
        .getAircraft()
        .forEach(aircraft -> fleet.put(aircraft.getRegistration(), aircraft));
    isListed = !fleet.isEmpty();
  }

  void types(InputTable table) {
    Origins.Source source = table.source(Binding.AIRCRAFT_TYPE);
    table.forEachRow(
        importer,
        row -> {
          String name = row.required(Field.AIRCRAFT_TYPE);
          Map<EStructuralFeature, Object> values = row.values(Binding.AIRCRAFT_TYPE);
          Choices.completeArrangement(row, values);
          if (importer.isFirst(row, Field.AIRCRAFT_TYPE, name)) {
            importer.fill(importer.typeOrNew(name), values, source, row);
          }
        });
  }

  void aircraft(InputTable table) {
    Origins.Source source = table.source(Binding.AIRCRAFT);
    isListed = true;
    table.forEachRow(
        importer,
        row -> {
          String registration = row.required(Field.AIRCRAFT);
          Map<EStructuralFeature, Object> values = row.values(Binding.AIRCRAFT);
          sites.site(row).ifPresent(base -> values.put(Literals.AIRCRAFT__BASE, base));
          if (importer.isFirst(row, Field.AIRCRAFT, registration)) {
            aircraft(registration, row, Field.TYPE_OF_AIRCRAFT)
                .ifPresent(aircraft -> importer.fill(aircraft, values, source, row));
          }
        });
  }

  /** The rows for a part on an aircraft replace the units that the model had there. */
  void ages(InputTable table) {
    Origins.Source source =
        table.source(Binding.UNIT, Binding.of(Literals.INSTALLED_UNIT__PART, Field.PART_NUMBER));
    table.forEachRow(
        importer,
        row -> {
          String number = row.required(Field.PART_NUMBER);
          row.require(Field.AGE_HOURS);
          Map<EStructuralFeature, Object> values = row.values(Binding.UNIT);
          row.text(Field.SERIAL_NUMBER)
              .ifPresent(serial -> importer.isFirst(row, Field.SERIAL_NUMBER, serial, number));
          if (!number.isEmpty() && !importer.parts.containsKey(number)) {
            row.error(Field.PART_NUMBER, number + " is not in the parts table");
          }
          named(row)
              .ifPresent(aircraft -> {
                Part part = importer.parts.get(number);
                if (replacedAges.add(List.of(aircraft, number))) {
                  aircraft.getUnits().removeIf(old -> old.getPart() == part);
                }
                InstalledUnit unit = FleetFactory.eINSTANCE.createInstalledUnit();
                unit.setPart(part);
                aircraft.getUnits().add(unit);
                importer.fill(unit, values, source, row);
              });
        });
  }

  /** The aircraft that a sound row names. Without a list of aircraft it is added. */
  Optional<Aircraft> named(RowReader row) {
    String registration = row.required(Field.AIRCRAFT);
    boolean known = fleet.containsKey(registration);
    if (!registration.isEmpty() && isListed && !known) {
      row.error(Field.AIRCRAFT, registration + " is not in the aircraft table");
    }
    if (row.failed()) {
      return Optional.empty();
    }
    return known
        ? Optional.of(fleet.get(registration))
        : aircraft(registration, row, Field.AIRCRAFT_TYPE);
  }

  private Optional<Aircraft> aircraft(String registration, RowReader row, Field typeColumn) {
    if (fleet.containsKey(registration) && row.isBlank(typeColumn)) {
      return Optional.of(fleet.get(registration));
    }
    return importer
        .type(row, typeColumn)
        .map(type -> {
          Aircraft aircraft =
              fleet.computeIfAbsent(registration, r -> FleetFactory.eINSTANCE.createAircraft());
          aircraft.setRegistration(registration);
          aircraft.setType(type);
          importer.model.getAircraft().add(aircraft);
          return aircraft;
        });
  }
}
