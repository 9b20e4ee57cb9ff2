package org.sparehawk.reliability.internal.fit;

import java.util.OptionalDouble;

/** Confidence bounds. A side is empty where the data set no limit, or the method gives none. */
public record Range(OptionalDouble lower, OptionalDouble upper) {
  public static final Range NONE = new Range(OptionalDouble.empty(), OptionalDouble.empty());

  /** A value that is not finite leaves its side open. */
  public static Range of(double lower, double upper) {
    return new Range(finite(lower), finite(upper));
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  public boolean isAbove(double value) {
    return lower.isPresent() && lower.getAsDouble() > value;
  }

  public boolean isBelow(double value) {
    return upper.isPresent() && upper.getAsDouble() < value;
  }

  public boolean contains(double value) {
    return !isAbove(value) && !isBelow(value);
  }
}
