package org.sparehawk.analysis.internal.forecast;

import java.util.HashMap;
import java.util.Map;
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
  public static Fitted in(FleetModel model) throws InputException {
    Scope scope = new Scope(model, Result.builder(Settings.NONE));
    Fitted fitted = new Fitted(new HashMap<>(), new HashMap<>());
    for (AircraftType type : scope.types()) {
      int aircraft = scope.fleetSize(type).orElse(0);
      scope
          .perAircraft(type, assembly -> true)
          .forEach((assembly, each) -> {
            if (assembly instanceof Part part && aircraft > 0) {
              fitted.units.merge(part, each * aircraft, Long::sum);
              if (type.getFlightHoursPerYear() instanceof Double hours) {
                fitted.hoursPerYear.merge(part, hours * each * aircraft, Double::sum);
              }
            }
          });
    }
    return fitted;
  }
}
