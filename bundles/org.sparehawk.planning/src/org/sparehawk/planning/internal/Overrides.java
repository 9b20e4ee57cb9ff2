package org.sparehawk.planning.internal;

import java.time.LocalDate;
import java.util.Optional;
import org.sparehawk.model.fleet.AircraftType;

/**
 * What a study puts in the place of the model's own figures.
 *
 * @param fleetSize that of the chosen type, or of the only one
 * @param hoursPerYear of each aircraft
 */
public record Overrides(
    Optional<LocalDate> day,
    Optional<AircraftType> type,
    Optional<Integer> fleetSize,
    Optional<Double> hoursPerYear,
    Optional<Double> cyclesPerYear) {
  public static final Overrides NONE =
      new Overrides(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public Overrides withDay(LocalDate other) {
    return new Overrides(Optional.of(other), type, fleetSize, hoursPerYear, cyclesPerYear);
  }

  public Overrides withFleetSize(Optional<Integer> size) {
    return new Overrides(day, type, size, hoursPerYear, cyclesPerYear);
  }

  public Overrides withFlying(Optional<Double> hours, Optional<Double> cycles) {
    return new Overrides(day, type, fleetSize, hours, cycles);
  }
}
