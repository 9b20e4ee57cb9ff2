package org.sparehawk.analysis.spares.internal.forecast;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/**
 * What the fleet carries of each part, as far as the model tells its size and its flying.
 *
 * @param hoursPerYear the flight hours of all a part's units together
 */
public record Fitted(Map<Part, Long> units, Map<Part, Double> hoursPerYear) {
  /** A given fleet size or yearly flying takes the place of each aircraft type's. */
  public static Fitted in(FleetModel model, Optional<Integer> fleet, Optional<Double> flying)
      throws InputException {
    Scope scope = new Scope(model, Result.builder(Settings.NONE));
    Fitted fitted = new Fitted(new HashMap<>(), new HashMap<>());
    for (AircraftType type : scope.types()) {
      int aircraft = fleet.or(() -> scope.fleetSize(type)).orElse(0);
      Optional<Double> hours = flying.or(() -> Optional.ofNullable(type.getFlightHoursPerYear()));
      scope
          .perAircraft(type, assembly -> true)
          .forEach((assembly, each) -> {
            if (assembly instanceof Part part && aircraft > 0) {
              fitted.units.merge(part, each * aircraft, Long::sum);
              hours.ifPresent(
                  h -> fitted.hoursPerYear.merge(part, h * each * aircraft, Double::sum));
            }
          });
    }
    return fitted;
  }
}
