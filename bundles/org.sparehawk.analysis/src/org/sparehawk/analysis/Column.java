package org.sparehawk.analysis;

/**
 * A column of a result.
 *
 * @param name its key in JSON and CSV
 * @param unit empty if it has none
 */
public record Column(String name, String label, Kind kind, String unit) {
  /** What the cells hold, which decides how they are rounded for people. */
  public enum Kind {
    TEXT,
    FLAG,
    COUNT,
    /** Shown to at least three significant digits. */
    NUMBER,
    /** A small rate, shown with an exponent. */
    RATE,
    MONEY,
    /** A fraction, shown as a percentage with two decimals. */
    SHARE,
    /** A fraction, shown as a percentage with four decimals. */
    AVAILABILITY
  }

  public static Column of(String name, String label, Kind kind) {
    return new Column(name, label, kind, "");
  }

  public static Column text(String name, String label) {
    return of(name, label, Kind.TEXT);
  }

  /** The label, with the unit in brackets. */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  public boolean isNumeric() {
    return kind != Kind.TEXT && kind != Kind.FLAG;
  }
}
