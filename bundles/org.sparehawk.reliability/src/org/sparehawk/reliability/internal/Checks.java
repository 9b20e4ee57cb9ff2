package org.sparehawk.reliability.internal;

/** Argument checks that return their argument. NaN fails every one. */
public final class Checks {
  private Checks() {}

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), name, "a finite number", value);
  }

  public static double positive(String name, double value) {
    return require(value > 0 && Double.isFinite(value), name, "above 0", value);
  }

  public static double notNegative(String name, double value) {
    return require(value >= 0 && Double.isFinite(value), name, "0 or more", value);
  }

  public static double probability(String name, double value) {
    return require(value > 0 && value < 1, name, "above 0 and below 1", value);
  }

  public static double time(double value) {
    return notNegative("time", value);
  }

  /** -ln R for a reliability in (0, 1]. */
  public static double cumulativeHazardAt(double reliability) {
    boolean valid = reliability > 0 && reliability <= 1;
    return Math.abs(Math.log(require(valid, "reliability", "above 0 and at most 1", reliability)));
  }

  private static double require(boolean valid, String name, String range, double value) {
    if (!valid) {
      throw new IllegalArgumentException(name + " must be " + range + ", not " + value);
    }
    return value;
  }
}
