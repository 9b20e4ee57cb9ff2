package org.sparehawk.simulation.internal.plan;

import java.util.Optional;
import org.sparehawk.reliability.Life;

/**
 * How the units of a part are kept working. After j imperfect repairs in a row, a life is
 * lifeFactor^j times a new one, and a repair takes repairTimeFactor^j times as long.
 *
 * @param inPlace a failure is mended on the aircraft and takes no spare
 * @param restoreTime clock hours on the aircraft after a failure; empty for none
 * @param repairLimit imperfect repairs before a perfect one; 0 for no limit
 * @param replacementAge flight hours since the last renewal, or infinite. Under a repair limit it
 *     counts from the last repair allowed, as in the quasi-renewal policy.
 * @param lifeLimit flight hours since new at which a unit is scrapped, or infinite
 */
public record Upkeep(
    boolean inPlace,
    Optional<Life> restoreTime,
    double lifeFactor,
    double repairTimeFactor,
    int repairLimit,
    double replacementAge,
    double lifeLimit) {
  /** Changed on failure, in no time, and repaired as new. */
  public static final Upkeep SWAP =
      new Upkeep(
          false, Optional.empty(), 1, 1, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Whether a repaired unit differs from a new one. */
  public boolean imperfect() {
    return lifeFactor != 1 || repairTimeFactor != 1;
  }

  /** The count of imperfect repairs that a unit has after one more repair. */
  public int afterRepair(int repairs) {
    return !imperfect() || repairLimit > 0 && repairs >= repairLimit ? 0 : repairs + 1;
  }

  /** Whether imperfect repairs come in rounds, each ended by a perfect one. */
  public boolean hasRepairLimit() {
    return imperfect() && repairLimit > 0;
  }
}
