package org.sparehawk.planning.internal.fleet;

import java.util.Arrays;
import java.util.List;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;

/** The hours or cycles that are recorded for one aircraft, as sums up to the end of any day. */
final class RecordedFlying {
  /** Flying that is spread evenly over some days. */
  record Stretch(Days days, double flown, Evidence evidence) {}

  private final Days service;
  private final List<Stretch> stretches;
  private final long[] ends;

  // Sums over the stretches before each index.
  private final double[] flown;
  private final long[] covered;
  private final int[] spread;
  private final int[] planned;

  /** The stretches are in order, and do not overlap. */
  RecordedFlying(List<Stretch> stretches, Days service) {
    this.service = service;
    this.stretches = stretches;
    ends = stretches.stream().mapToLong(stretch -> stretch.days.last()).toArray();
    flown = new double[ends.length + 1];
    covered = new long[ends.length + 1];
    spread = new int[ends.length + 1];
    planned = new int[ends.length + 1];
    for (int i = 0; i < ends.length; i++) {
      Stretch stretch = stretches.get(i);
      flown[i + 1] = flown[i] + stretch.flown;
      covered[i + 1] = covered[i] + stretch.days.length();
      spread[i + 1] = spread[i] + (stretch.evidence == Evidence.SPREAD ? 1 : 0);
      planned[i + 1] = planned[i] + (stretch.evidence == Evidence.PLANNED ? 1 : 0);
    }
  }

  /** The number of stretches that are over by the end of a day. */
  private int over(long day) {
    int found = Arrays.binarySearch(ends, day);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The days that have passed of the stretch in which a day ends; 0 if it ends in none. */
  private long into(int index, long day) {
    return index < ends.length ? Math.max(0, day - stretches.get(index).days.after()) : 0;
  }

  /** The end of the stretch in which a day ends, or else the day. */
  long endOfStretch(long day) {
    int index = over(day);
    return into(index, day) > 0 ? ends[index] : day;
  }

  /** What is recorded between the ends of two days. */
  Amount between(long from, long to) {
    if (from == to) {
      return Amount.ZERO;
    }
    int first = over(from);
    int last = over(to);
    double before = part(first, from);
    double after = part(last, to);
    int end = after > 0 ? last + 1 : last;
    Evidence evidence =
        planned[end] > planned[first]
            ? Evidence.PLANNED
            : before > 0 || after > 0 || spread[end] > spread[first]
                ? Evidence.SPREAD
                : Evidence.UTILISATION;
    return new Amount(flown[last] + after - flown[first] - before, evidence);
  }

  private double part(int index, long day) {
    long days = into(index, day);
    return days == 0 ? 0 : stretches.get(index).flown * days / stretches.get(index).days.length();
  }

  /** The days in service without a record, between the ends of two days. */
  long missing(long from, long to) {
    Days days = new Days(from, to).within(service);
    return days.length() == 0 ? 0 : days.length() - covered(days.last()) + covered(days.after());
  }

  private long covered(long day) {
    int index = over(day);
    return covered[index] + into(index, day);
  }
}
