package org.sparehawk.exchange.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tables, in the order in which a header is tried against them. */
enum TableKind {
  DOCUMENT(List.of(Field.PROPERTY, Field.VALUE), List.of()),
  STUDIES(List.of(Field.STUDY, Field.ANALYSIS), List.of(Field.SETTING, Field.VALUE)),
  AGES(List.of(Field.AIRCRAFT, Field.PART_NUMBER, Field.AGE_HOURS), List.of(Field.SERIAL_NUMBER)),
  PARTS(
      List.of(Field.PART_NUMBER), EnumSet.range(Field.NAME, Field.AIRCRAFT_TYPE).stream().toList()),
  CHECKS(
      List.of(Field.CHECK),
      List.of(
          Field.AIRCRAFT_TYPE, Field.INTERVAL_HOURS, Field.INTERVAL_CYCLES, Field.INTERVAL_MONTHS)),
  AIRCRAFT(List.of(Field.AIRCRAFT), List.of(Field.AIRCRAFT_TYPE, Field.FLIGHT_HOURS, Field.CYCLES)),
  AIRCRAFT_TYPES(
      List.of(Field.AIRCRAFT_TYPE),
      List.of(
          Field.FLEET_SIZE, Field.FLIGHT_HOURS_PER_YEAR, Field.ARRANGEMENT, Field.UNITS_REQUIRED));

  final List<Field> required;
  final List<Field> fields;

  TableKind(List<Field> required, List<Field> optional) {
    this.required = required;
    fields = Stream.concat(required.stream(), optional.stream()).toList();
  }

  String table() {
    return name().toLowerCase(Locale.ROOT);
  }
}
