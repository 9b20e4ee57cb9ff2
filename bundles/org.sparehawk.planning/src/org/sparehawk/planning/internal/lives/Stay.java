package org.sparehawk.planning.internal.lives;

import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.planning.internal.lives.UnitLife.Kind;

/**
 * A unit's time in one position, as the records give its end. NaN is "not known".
 *
 * @param day of its end; empty if that has no date, or if the unit still flies
 * @param aircraft its key; empty if no record names it
 * @param stated the unit's hours by its removal
 * @param booked its hours since last restored, by the ledger
 * @param installed its hours since its installation, by the ledger
 * @param aboard those of them that it flew since it came to this aircraft
 */
record Stay(
    End end,
    Optional<LocalDate> day,
    String aircraft,
    String serial,
    String position,
    double stated,
    double booked,
    double installed,
    double aboard,
    EObject record) {
  /** In the order in which those of one day are taken. */
  enum End {
    /** With the assembly that holds it, or as another took its place. */
    LEFT,
    REMOVED,
    /** The removal of a unit that had left its aircraft before. */
    REMOVED_IN_THE_SHOP,
    /** Records contradict each other about the unit. */
    DISPUTED,
    FLYING,
    DISPUTED_FLYING,
    /** A removal that names no unit may have meant this one. */
    PERHAPS_FLYING
  }

  boolean isOver() {
    return end.compareTo(End.FLYING) < 0;
  }

  Kind kind() {
    if (!isOver()) {
      return Kind.LISTED;
    }
    return end != End.LEFT && record instanceof Removal row
        ? UnitLife.isFailure(row) ? Kind.FAILED : Kind.SUSPENDED
        : Kind.LEFT_WITHOUT_A_REMOVAL;
  }

  /** Whether the unit goes on from the age that it has reached. */
  boolean leavesUnrestored() {
    return end == End.LEFT
        || isOver()
            && record instanceof Removal row
            && row.getOutcome() == ShopOutcome.NO_FAULT_FOUND;
  }
}
