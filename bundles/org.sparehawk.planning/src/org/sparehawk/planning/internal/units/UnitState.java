package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.internal.schedule.Clock;

/**
 * A unit as it stands at one time. Texts that no record gives are empty.
 *
 * @param part empty if the catalogue does not list the number
 * @param aircraft empty on the shelf
 * @param within the serial number of the unit that holds it
 * @param since the day of its installation
 * @param record the last that placed it
 */
public record UnitState(
    String partNumber,
    Optional<Part> part,
    String serial,
    String aircraft,
    String position,
    String within,
    Optional<LocalDate> since,
    Optional<LocalDate> made,
    Ages hours,
    Ages cycles,
    Optional<Doubt> doubt,
    EObject record) {
  /** Why it is not known that the unit is there: a record that may mean it, or contradicts it. */
  public record Doubt(boolean isDisputed, EObject record) {}

  public Ages ages(Clock clock) {
    return clock == Clock.HOURS ? hours : cycles;
  }

  /** Its hours since it was last restored, if it is known to be there and they are known. */
  public Optional<Double> hoursInUse() {
    return hours.sinceRestored().known().filter(any -> doubt.isEmpty());
  }
}
