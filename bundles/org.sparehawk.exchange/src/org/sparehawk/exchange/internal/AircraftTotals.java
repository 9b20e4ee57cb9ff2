package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.internal.Readings;

/** The rows of an import's aircraft tables, which go into the model in the order of their days. */
final class AircraftTotals {
  /** One row: an aircraft's totals, and what else it says of the aircraft. */
  record Stated(
      InputTable table,
      RowReader row,
      @Nullable LocalDate day,
      @Nullable Double hours,
      @Nullable Double cycles,
      Map<EStructuralFeature, Object> others) {
    boolean isReading() {
      return day != null || hours != null || cycles != null;
    }
  }

  private final Importer importer;
  private final Map<Aircraft, List<Stated>> rows = new LinkedHashMap<>();
  private final Map<InputTable, Origins.Source> sources = new HashMap<>();

  AircraftTotals(Importer importer) {
    this.importer = importer;
  }

  void note(
      Aircraft aircraft, InputTable table, RowReader row, Map<EStructuralFeature, Object> values) {
    rows.computeIfAbsent(aircraft, key -> new ArrayList<>())
        .add(
            new Stated(
                table,
                row,
                (LocalDate) values.remove(Literals.AIRCRAFT__AS_OF),
                (Double) values.remove(Literals.AIRCRAFT__FLIGHT_HOURS),
                (Double) values.remove(Literals.AIRCRAFT__CYCLES),
                values));
  }

  /** The rows that give an aircraft's totals or their day, the earliest first. */
  List<Stated> readings(Aircraft aircraft) {
    return rows.getOrDefault(aircraft, List.of()).stream().filter(Stated::isReading).toList();
  }

  void apply() {
    rows.forEach((aircraft, stated) -> {
      double most =
          stated.stream()
              .filter(one -> one.day() != null)
              .mapToDouble(AircraftTotals::size)
              .max()
              .orElse(0);
      // Totals without a day are the latest only if they are the largest.
      stated.sort(
          Comparator.comparing(one ->
              one.day() instanceof LocalDate day
                  ? day
                  : one.isReading() && size(one) < most ? LocalDate.MIN : LocalDate.MAX));
      Map<LocalDate, Stated> days = new HashMap<>();
      LocalDate formerDay = aircraft.getAsOf();
      Place formerPlace =
          formerDay == null ? Place.NOWHERE : Origins.placeOf(aircraft, Literals.AIRCRAFT__AS_OF);
      for (Stated one : stated) {
        fill(aircraft, one);
        if (one.day() instanceof LocalDate day) {
          days.put(day, one);
        }
      }
      for (Reading reading : aircraft.getReadings()) {
        if (days.get(reading.getDate()) instanceof Stated one) {
          importer.origins.record(reading, source(one), one.row().number());
        } else if (formerDay != null && formerDay.equals(reading.getDate())) {
          importer.origins.record(
              reading, new Origins.Source(formerPlace, Map.of()), formerPlace.row());
        }
      }
      warnIfBackwards(aircraft, days);
    });
  }

  private static double size(Stated one) {
    return one.hours() instanceof Double hours
        ? hours
        : one.cycles() instanceof Double cycles ? cycles : 0;
  }

  private Origins.Source source(Stated one) {
    return sources.computeIfAbsent(
        one.table(),
        table ->
            table.source(
                Stream.concat(Binding.AIRCRAFT.stream(), Binding.READING.stream()).toList()));
  }

  /** A row that is older than the aircraft's totals fills only what the model lacks. */
  private void fill(Aircraft aircraft, Stated one) {
    LocalDate latest = aircraft.getAsOf();
    boolean isOlder = latest != null && one.day() instanceof LocalDate day && day.isBefore(latest);
    Readings.add(aircraft, one.day(), one.hours(), one.cycles());
    if (!isOlder) {
      importer.fill(aircraft, one.others(), source(one), one.row());
      return;
    }
    one.others()
        .forEach((feature, value) -> {
          if (!aircraft.eIsSet(feature)) {
            aircraft.eSet(feature, value);
          } else if (!value.equals(aircraft.eGet(feature))) {
            one.row()
                .warn(
                    Field.AS_OF,
                    "the model has "
                        + aircraft.getRegistration()
                        + " as of "
                        + latest
                        + "; this older row adds its totals, but changes no other value");
          }
        });
  }

  private void warnIfBackwards(Aircraft aircraft, Map<LocalDate, Stated> days) {
    for (int column = 1; column < Binding.READING.size(); column++) {
      Binding total = Binding.READING.get(column);
      EStructuralFeature own =
          total.field() == Field.FLIGHT_HOURS
              ? Literals.AIRCRAFT__FLIGHT_HOURS
              : Literals.AIRCRAFT__CYCLES;
      List<Total> totals = new ArrayList<>();
      for (Reading reading : aircraft.getReadings()) {
        Total.of(reading, reading.getDate(), total.feature()).ifPresent(totals::add);
      }
      Total.of(aircraft, aircraft.getAsOf(), own).ifPresent(totals::add);
      for (int i = 1; i < totals.size(); i++) {
        Total was = totals.get(i - 1);
        Total is = totals.get(i);
        if (is.amount() < was.amount()
            && (days.containsKey(is.when()) || days.containsKey(was.when()))) {
          importer.problems.add(
              is.runsBackFrom(
                  was, total.field(), Objects.requireNonNullElse(aircraft.getRegistration(), "")));
        }
      }
    }
  }
}
