package org.sparehawk.inventory.internal.forecast;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/** An item's demand month by month, up to its last record. A missing month is not a zero. */
public final class Demand {
  /** The limits between the patterns, after Syntetos, Boylan and Croston. */
  public static final double INTERVAL_LIMIT = 1.32;

  public static final double VARIATION_LIMIT = 0.49;

  /** How often demand comes, and how much its size varies. */
  public enum Pattern {
    SMOOTH,
    ERRATIC,
    INTERMITTENT,
    LUMPY,
    /** One demand tells nothing of how sizes vary. */
    ONE_DEMAND,
    NO_DEMAND,
    NO_RECORD
  }

  private final double[] months;
  private final double[] recorded;
  private final double[] sizes;
  private final double total;

  private Demand(double[] months) {
    this.months = months;
    recorded = Arrays.stream(months).filter(x -> !Double.isNaN(x)).toArray();
    sizes = Arrays.stream(recorded).filter(x -> x > 0).toArray();
    total = Arrays.stream(sizes).sum();
  }

  /** From the quantities, oldest first, with NaN for a missing month. */
  public static Demand of(double... quantities) {
    int end = 0;
    for (int i = 0; i < quantities.length; i++) {
      if (quantities[i] < 0 || Double.isInfinite(quantities[i])) {
        throw new IllegalArgumentException("a demand must be 0 or more, not " + quantities[i]);
      }
      end = Double.isNaN(quantities[i]) ? end : i + 1;
    }
    return new Demand(Arrays.copyOf(quantities, end));
  }

  /** What was known after this many months. */
  public Demand first(int count) {
    return of(Arrays.copyOf(months, Math.clamp(count, 0, months.length)));
  }

  /** The latest records, at most this many. */
  public Demand latest(int count) {
    return new Demand(Arrays.copyOfRange(recorded, Math.max(0, records() - count), records()));
  }

  /** The months up to the last record, missing ones included. */
  public int length() {
    return months.length;
  }

  /** The quantity of a month, counted from 0; NaN if it is missing. */
  public double at(int month) {
    return months[month];
  }

  /** The number of months with a record. */
  public int records() {
    return recorded.length;
  }

  /** The number of months with some demand. */
  public int demands() {
    return sizes.length;
  }

  public double total() {
    return total;
  }

  /** The mean number of months for each one with demand. */
  public OptionalDouble interval() {
    return demands() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) records() / demands());
  }

  /** The squared coefficient of variation of the quantities above zero. */
  public OptionalDouble sizeVariation() {
    return demands() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(StatUtils.variance(sizes) / Math.pow(total / demands(), 2));
  }

  public Pattern pattern() {
    if (demands() < 2) {
      return demands() == 1
          ? Pattern.ONE_DEMAND
          : records() > 0 ? Pattern.NO_DEMAND : Pattern.NO_RECORD;
    }
    boolean varied = sizeVariation().orElseThrow() >= VARIATION_LIMIT;
    if (isFrequent()) {
      return varied ? Pattern.ERRATIC : Pattern.SMOOTH;
    }
    return varied ? Pattern.LUMPY : Pattern.INTERMITTENT;
  }

  boolean isFrequent() {
    return records() < INTERVAL_LIMIT * demands();
  }

  /** The recorded quantities in order. The array is shared and must not be changed. */
  double[] recorded() {
    return recorded;
  }
}
