package org.sparehawk.simulation.internal.run;

import java.util.Arrays;

/** Events whose time is fixed, in a binary heap. */
final class Agenda {
  /** What an event does to its subject. */
  enum Kind {
    /** A unit reaches a shelf. */
    ARRIVAL,
    PURCHASE,
    SHOP_DONE,
    /** A unit that was set aside goes into an aircraft. */
    FITTING,
    /** A stock point gets its scheduled delivery. */
    DELIVERY,
    ASSORTED_DELIVERY,
    /** Work on a position ends. */
    RESTORED,
    /** An aircraft may have reached a calendar interval. */
    CHECK_DUE,
    CHECK_DONE,
    DELAY_OVER
  }

  private static final Kind[] KINDS = Kind.values();
  private static final int KIND_BITS = 4;

  private double[] times = new double[64];
  private int[] events = new int[64];
  private int size;

  Agenda() {
    times[0] = Double.POSITIVE_INFINITY;
  }

  void add(double time, Kind kind, int subject) {
    if (size + 1 == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      events = Arrays.copyOf(events, times.length);
    }
    int at = size++;
    while (at > 0 && times[(at - 1) >> 1] > time) {
      int parent = (at - 1) >> 1;
      times[at] = times[parent];
      events[at] = events[parent];
      at = parent;
    }
    times[at] = time;
    events[at] = subject << KIND_BITS | kind.ordinal();
  }

  /** The time of the first event; infinite if there is none. */
  double time() {
    return times[0];
  }

  Kind kind() {
    return KINDS[events[0] & (1 << KIND_BITS) - 1];
  }

  /** Removes the first event, and gives its subject. */
  int take() {
    int subject = events[0] >>> KIND_BITS;
    double time = times[--size];
    int event = events[size];
    times[size] = Double.POSITIVE_INFINITY;
    if (size > 0) {
      int at = 0;
      for (int child = 1; child < size; child = 2 * at + 1) {
        child += times[child + 1] < times[child] ? 1 : 0;
        if (times[child] >= time) {
          break;
        }
        times[at] = times[child];
        events[at] = events[child];
        at = child;
      }
      times[at] = time;
      events[at] = event;
    }
    return subject;
  }
}
