package org.sparehawk.simulation.internal.run;

import java.util.Arrays;
import org.sparehawk.reliability.NoAnswerException;

/** The physical units that are in use or on their way. A scrapped unit's number is used again. */
final class Units {
  private static final int MOST = 5_000_000;

  long[] serial = new long[0];

  /** Flight hours since new, and since the last renewal. */
  double[] hours = new double[0];

  double[] age = new double[0];

  /** The flight hours to failure, as of the last time that the unit stopped. */
  double[] lifeLeft = new double[0];

  /** Imperfect repairs in a row. */
  int[] repairs = new int[0];

  /** Off an aircraft: the stock point where it is, or to which it travels. */
  int[] point = new int[0];

  /** Off an aircraft: it has failed. One that has not is overhauled to as new. */
  boolean[] failed = new boolean[0];

  /** In the shop: the sub-items that it waits for. */
  int[] awaited = new int[0];

  private int[] spare = new int[0];
  private int spares;
  private int count;
  private long made;

  int create() {
    if (spares == 0 && count == serial.length) {
      grow();
    }
    int unit = spares > 0 ? spare[--spares] : count++;
    serial[unit] = ++made;
    hours[unit] = 0;
    age[unit] = 0;
    repairs[unit] = 0;
    failed[unit] = true;
    return unit;
  }

  void scrap(int unit) {
    spare[spares++] = unit;
  }

  private void grow() {
    if (count == MOST) {
      throw new NoAnswerException(
          "the run was stopped with 5,000,000 units in use or in repair: removals outrun the"
              + " shops");
    }
    int size = Math.min(MOST, Math.max(64, 2 * count));
    serial = Arrays.copyOf(serial, size);
    hours = Arrays.copyOf(hours, size);
    age = Arrays.copyOf(age, size);
    lifeLeft = Arrays.copyOf(lifeLeft, size);
    repairs = Arrays.copyOf(repairs, size);
    point = Arrays.copyOf(point, size);
    failed = Arrays.copyOf(failed, size);
    awaited = Arrays.copyOf(awaited, size);
    spare = Arrays.copyOf(spare, size);
  }
}
