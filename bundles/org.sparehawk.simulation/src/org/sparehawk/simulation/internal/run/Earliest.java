package org.sparehawk.simulation.internal.run;

import java.util.Arrays;

/**
 * A row of times that keep changing, in a tournament tree that knows the least. Times are not
 * negative, so their bits sort as they do. A key is those bits with the last few replaced by the
 * index, so that the climb is one branch-free minimum a level. Times that agree in all the other
 * bits, nine digits or more, count as a tie.
 */
final class Earliest {
  private final int indexBits;
  private final double[] times;
  private final long[] keys;
  private int first;
  private double least = Double.POSITIVE_INFINITY;

  Earliest(int size) {
    indexBits = Integer.highestOneBit(2 * size - 1) - 1;
    times = new double[size];
    keys = new long[2 * size];
    Arrays.fill(times, least);
    Arrays.fill(keys, Double.doubleToRawLongBits(least));
  }

  void set(int index, double time) {
    times[index] = time;
    long key = Double.doubleToRawLongBits(time) & ~indexBits | index;
    for (int node = times.length + index; node > 1; node >>= 1) {
      keys[node] = key;
      long lead = keys[node ^ 1] - key;
      key += lead & lead >> 63;
    }
    first = (int) key & indexBits;
    least = times[first];
  }

  double least() {
    return least;
  }

  /** The index of the least time. */
  int first() {
    return first;
  }
}
