package org.sparehawk.analysis.internal;

import java.util.Objects;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Column.Kind;
import org.sparehawk.model.fleet.FleetModel;

/** Columns that several analyses have. */
public final class Columns {
  public static final String FLIGHT_HOURS = "FH";
  public static final Column PART_NUMBER = Column.text("part_number", "Part number");
  public static final Column NAME = Column.text("name", "Name");
  public static final Column NOTE = Column.text("note", "Note");
  public static final Chart.Axis HOURS_AXIS = Chart.Axis.of("Flight hours");

  private Columns() {}

  public static Column hours(String name, String label) {
    return new Column(name, label, Kind.NUMBER, FLIGHT_HOURS);
  }

  public static Column count(String name, String label) {
    return Column.of(name, label, Kind.COUNT);
  }

  public static Column number(String name, String label) {
    return Column.of(name, label, Kind.NUMBER);
  }

  public static Column share(String name, String label) {
    return Column.of(name, label, Kind.SHARE);
  }

  public static Column availability(String name, String label) {
    return Column.of(name, label, Kind.AVAILABILITY);
  }

  public static Column money(FleetModel model, String name, String label) {
    return new Column(name, label, Kind.MONEY, currency(model));
  }

  public static String currency(FleetModel model) {
    return Objects.requireNonNullElse(model.getCurrency(), "");
  }

  /** The largest of 1, 2 and 5 times a power of ten that is not above a positive value. */
  public static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  /** A round end for an axis that has to reach a positive value. */
  public static double axisEnd(double value) {
    double step = roundBelow(value / 4);
    return step * Math.ceil(value / step);
  }
}
