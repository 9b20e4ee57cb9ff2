package org.sparehawk.simulation.internal.plan;

/**
 * The length of a run.
 *
 * @param warmUpDays run first, and left out of every output
 * @param stepDays the days that one point of a series covers
 * @param eventLimit a run stops with no answer after this many events
 */
public record Horizon(int warmUpDays, int days, int stepDays, long eventLimit) {
  public Horizon {
    if (warmUpDays < 0 || days < 1 || stepDays < 1) {
      throw new IllegalArgumentException("a run lasts at least a day");
    }
  }

  /** The day with which a point of a series ends. */
  public int endOf(int step) {
    return (int) Math.min(days, (step + 1L) * stepDays);
  }

  public int steps() {
    return Math.ceilDiv(days, stepDays);
  }
}
