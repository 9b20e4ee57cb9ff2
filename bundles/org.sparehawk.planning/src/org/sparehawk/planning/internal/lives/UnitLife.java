package org.sparehawk.planning.internal.lives;

import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;

/**
 * One unit's hours from new or restored, as far as the records follow it.
 *
 * @param aircraft the last that it was on
 * @param entry its age when the records took it up
 */
public record UnitLife(
    Kind kind, String aircraft, String serial, String position, double hours, double entry) {
  /** What became of a unit, or how its age is known. */
  public enum Kind {
    FAILED,
    /** It was removed without having failed. */
    SUSPENDED,
    /** It left with the assembly that holds it, or another took its place. */
    LEFT_WITHOUT_A_REMOVAL,
    /** It flies, and the ledger gives its age. */
    LISTED,
    FITTED_AT_A_REMOVAL,
    NEVER_REMOVED;

    public boolean isFlying() {
      return compareTo(LISTED) >= 0;
    }
  }

  public static boolean isFailure(Removal removal) {
    return !removal.isScheduled()
        && removal.getOutcome() != ShopOutcome.NO_FAULT_FOUND
        && removal.getOutcome() != ShopOutcome.INDUCED;
  }
}
