package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import org.eclipse.emf.ecore.EObject;

/**
 * A line of a unit's history.
 *
 * @param unit as it stands after arriving or being read, and before leaving
 * @param record an installation, a removal or a listed age; it may be about another unit
 */
public record Movement(LocalDate day, Kind kind, UnitState unit, EObject record) {
  /** What happened. */
  public enum Kind {
    INSTALLED,
    READ,
    REMOVED,
    /** Another unit took its place, and no removal is on record. */
    REPLACED,
    /** The unit that holds it was installed. */
    CARRIED_ON,
    /** The unit that holds it was removed or replaced. */
    CARRIED_OFF
  }
}
