package org.sparehawk.reliability.internal.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.sparehawk.reliability.internal.Checks;

/**
 * Observed lives. A row stands for units that failed within (lower, upper], and were watched from
 * an entry age: upper equals lower for a known time, and is infinite for a unit still running.
 */
public final class Sample {
  /** Collects rows, and passes over those that say nothing, such as a survivor of age 0. */
  public static final class Builder {
    private double[] cells;
    private int size;

    private Builder(int rows) {
      cells = new double[WIDTH * Math.max(rows, 1)];
    }

    public Builder failed(double time, double count, double entry) {
      return add(time, time, count, entry);
    }

    public Builder running(double time, double count, double entry) {
      return add(time, Double.POSITIVE_INFINITY, count, entry);
    }

    /**
     * Adds any kind of row.
     *
     * @throws IllegalArgumentException if the times are negative or out of order, or a unit failed
     *     at 0
     */
    public Builder add(double lower, double upper, double count, double entry) {
      double from = Math.max(Checks.time(lower), Checks.notNegative("entry", entry));
      if (!(upper >= from && upper > 0)) {
        throw new IllegalArgumentException("a failure must come after 0 and after its entry age");
      }
      boolean silent = upper == Double.POSITIVE_INFINITY && from == entry;
      if (Checks.notNegative("count", count) == 0 || silent) {
        return this;
      }
      if (WIDTH * size == cells.length) {
        cells = Arrays.copyOf(cells, 2 * cells.length);
      }
      int at = WIDTH * size++;
      cells[at] = from;
      cells[at + 1] = upper;
      cells[at + 2] = count;
      cells[at + 3] = entry;
      return this;
    }

    public Sample build() {
      return new Sample(cells, size);
    }
  }

  private static final int WIDTH = 4;

  /** Shared with the builder, which only ever appends. */
  private final double[] cells;

  private final int size;
  private final double units;
  private final double failures;
  private final double longest;
  private final boolean intervals;
  private final boolean truncated;

  private Sample(double[] cells, int size) {
    this.cells = cells;
    this.size = size;
    double all = 0;
    double failed = 0;
    double last = 0;
    boolean anyInterval = false;
    boolean anyEntry = false;
    for (int row = 0; row < size; row++) {
      boolean running = isRunning(row);
      all += count(row);
      failed += running ? 0 : count(row);
      last = Math.max(last, running ? lower(row) : upper(row));
      anyInterval |= !running && !isExact(row);
      anyEntry |= entry(row) > 0;
    }
    units = all;
    failures = failed;
    longest = last;
    intervals = anyInterval;
    truncated = anyEntry;
  }

  public static Builder builder() {
    return builder(8);
  }

  public static Builder builder(int expectedRows) {
    return new Builder(expectedRows);
  }

  /** The same units, with like rows counted together. */
  public Sample merged() {
    record Row(double lower, double upper, double entry) {}
    Map<Row, Double> counts = new LinkedHashMap<>();
    for (int row = 0; row < size; row++) {
      counts.merge(new Row(lower(row), upper(row), entry(row)), count(row), Double::sum);
    }
    Builder merged = builder(counts.size());
    counts.forEach((row, count) -> merged.add(row.lower(), row.upper(), count, row.entry()));
    return merged.build();
  }

  public int rows() {
    return size;
  }

  public double lower(int row) {
    return cells[WIDTH * row];
  }

  public double upper(int row) {
    return cells[WIDTH * row + 1];
  }

  public double count(int row) {
    return cells[WIDTH * row + 2];
  }

  public double entry(int row) {
    return cells[WIDTH * row + 3];
  }

  public boolean isExact(int row) {
    return lower(row) == upper(row);
  }

  public boolean isRunning(int row) {
    return upper(row) == Double.POSITIVE_INFINITY;
  }

  public double units() {
    return units;
  }

  public double failures() {
    return failures;
  }

  public double survivors() {
    return units - failures;
  }

  /** The greatest finite time. */
  public double longest() {
    return longest;
  }

  /** The least age at which a unit was watched; 0 if any was watched from new. */
  public double youngest() {
    return IntStream.range(0, size).mapToDouble(this::entry).min().orElse(0);
  }

  /** Whether some failure is known only to lie within an interval. */
  public boolean hasIntervals() {
    return intervals;
  }

  /** Whether some unit was watched only from an age above 0. */
  public boolean isTruncated() {
    return truncated;
  }

  /** Whether every unit was watched from new to a known time of failure. */
  public boolean isComplete() {
    return !intervals && !truncated && failures == units;
  }

  /** The time by which some unit is first known to have failed; infinite if none has. */
  double firstFailure() {
    double first = Double.POSITIVE_INFINITY;
    for (int row = 0; row < size; row++) {
      first = Math.min(first, upper(row));
    }
    return first;
  }

  /** The same units, timed from a threshold that is before the first failure. */
  Sample beyond(double threshold) {
    Builder shifted = builder(size);
    for (int row = 0; row < size; row++) {
      shifted.add(
          Math.max(0, lower(row) - threshold),
          upper(row) - threshold,
          count(row),
          Math.max(0, entry(row) - threshold));
    }
    return shifted.build();
  }
}
