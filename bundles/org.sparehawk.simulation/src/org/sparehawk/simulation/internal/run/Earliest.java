package org.sparehawk.simulation.internal.run;

import java.util.Arrays;

/**
 * Rows of times that keep changing, each a tournament tree that knows its least. Times are not
 * negative, so their bits sort as they do. A key is those bits with the last few replaced by the
 * column, so that the climb is one branch-free minimum a level. Times that agree in all the other
 * bits, nine digits or more, count as a tie.
 */
final class Earliest {
  private final int width;
  private final int columnBits;
  private final double[] times;
  private final long[] keys;

  Earliest(int rows, int columns) {
    width = columns;
    columnBits = Integer.highestOneBit(2 * columns - 1) - 1;
    times = new double[rows * width];
    keys = new long[2 * times.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    Arrays.fill(keys, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
  }

  void set(int row, int column, double time) {
    times[row * width + column] = time;
    int base = 2 * row * width;
    long least = Double.doubleToRawLongBits(time) & ~columnBits | column;
    int node = width + column;
    for (; node > 1; node >>= 1) {
      keys[base + node] = least;
      long lead = keys[base + (node ^ 1)] - least;
      least += lead & lead >> 63;
    }
    keys[base + 1] = least;
  }

  double time(int row, int column) {
    return times[row * width + column];
  }

  /** The column of the least time. */
  int first(int row) {
    return (int) keys[2 * row * width + 1] & columnBits;
  }
}
