package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;

/**
 * What a report's lives are fitted to: a copy of the model with only the aircraft, flying,
 * installations and removals that the report counts. Nothing dated after the month is in it, so
 * appending later months does not change a fit.
 */
final class LifeRecords {
  final FleetModel model = FleetFactory.eINSTANCE.createFleetModel();

  private final MonthlyStudy study;

  LifeRecords(MonthlyStudy study, List<Removal> removals) {
    this.study = study;
    copyFleet();
    History history = FleetFactory.eINSTANCE.createHistory();
    model.setHistory(history);
    history.getLifeData().addAll(EcoreUtil.copyAll(study.history.getLifeData()));
    study.flying.upTo(study.month).forEach(row -> history.getUtilisation().add(withItsRow(row)));
    study.history.getInstallations().stream()
        .filter(one -> !isLater(one.getDate()))
        .filter(one -> !study.flying.isOtherType(Keys.ofAircraft(one.getAircraft())))
        .forEach(one -> history.getInstallations().add(withItsRow(one)));
    removals.forEach(removal -> history.getRemovals().add(withItsRow(removal)));
  }

  private void copyFleet() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    model.getParts().addAll(copier.copyAll(study.model.getParts()));
    model.getAircraftTypes().addAll(copier.copyAll(study.model.getAircraftTypes()));
    model
        .getAircraft()
        .addAll(copier.copyAll(study.model.getAircraft().stream().filter(this::hasFlown).toList()));
    copier.copyReferences();
    copier.forEach((original, copy) -> {
      if (original instanceof Aircraft || original.eContainer() instanceof Aircraft) {
        keepRow(original, copy);
      }
    });
    if (study.flying.namesAircraft()) {
      model.getAircraftTypes().forEach(type -> type.setFleetSize(null));
    }
    for (Aircraft aircraft : model.getAircraft()) {
      aircraft.getUnits().removeIf(unit -> isLater(readOn(unit, aircraft)));
      aircraft.getReadings().removeIf(reading -> isLater(reading.getDate()));
      aircraft.getLastDone().removeIf(work -> isLater(work.getDate()));
      if (isLater(aircraft.getAsOf())) {
        aircraft.setAsOf(null);
        aircraft.setFlightHours(null);
        aircraft.setCycles(null);
      }
    }
  }

  private static @Nullable LocalDate readOn(InstalledUnit unit, Aircraft aircraft) {
    return unit.getAsOf() != null ? unit.getAsOf() : aircraft.getAsOf();
  }

  private boolean isLater(@Nullable LocalDate day) {
    return day != null && day.isAfter(study.month.atEndOfMonth());
  }

  private boolean hasFlown(Aircraft aircraft) {
    String key = Keys.of(aircraft.getRegistration());
    return study.flying.namesAircraft()
        ? study.flying.hasFlown(key, study.month)
        : !study.flying.isOtherType(key) && !isLater(aircraft.getInService());
  }

  private <T extends EObject> T withItsRow(T record) {
    T copy = EcoreUtil.copy(record);
    keepRow(record, copy);
    return copy;
  }

  /** The fit names the rows that it cannot use, and so words a conflict as the report does. */
  private void keepRow(EObject record, EObject copy) {
    Place place = Origins.placeOf(record, Literals.REMOVAL__HOURS);
    Origins.of(model)
        .record(
            copy,
            new Origins.Source(place, Map.of(Literals.REMOVAL__HOURS, place.column())),
            place.row());
  }

  Table fittedUnits() {
    Table.Builder table =
        Table.builder(
            "fitted_units",
            "The fitted units that the lives count as survivors",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Chapter.AIRCRAFT,
            Column.text("serial_number", "Serial number"),
            Column.text("position", "Position"),
            Columns.hours("hours", "Unit's hours"),
            Column.text("as_of", "Read on"));
    for (Aircraft aircraft : model.getAircraft()) {
      for (InstalledUnit unit : aircraft.getUnits()) {
        table.row(
            unit.getPart().getPartNumber(),
            aircraft.getRegistration(),
            unit.getSerialNumber(),
            unit.getPosition(),
            unit.getAgeHours(),
            Dates.text(readOn(unit, aircraft)));
      }
    }
    return table.build();
  }
}
