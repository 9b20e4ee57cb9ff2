package org.sparehawk.analysis.life.internal.reliability;

import static org.sparehawk.analysis.life.internal.reliability.RepairRateAnalysis.MTBF;
import static org.sparehawk.analysis.life.internal.reliability.RepairRateAnalysis.TARGET;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.life.internal.PartGuidance;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.FleetState;

/** Guides the form of the repair rate. */
final class RepairRateGuidance {
  private RepairRateGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        PartGuidance.items(model).main(TARGET, Scope.ITEM, MTBF, Scope.HOURS_PER_YEAR);
    List<Assembly> roots = PartGuidance.roots(model, given);
    if (PartGuidance.withLives(Structure.below(roots)).isEmpty()) {
      guidance.required(MTBF, "No part that is studied has an MTBUR or a life.");
    }
    // Among several types, an item that names one chooses its flying.
    if (given.has(MTBF) && model.getAircraftTypes().size() < 2) {
      guidance.idle("It applies to the model's parts, while no MTBF is given.", Scope.ITEM);
    }
    if (!FleetGuidance.ask(model, state -> knowsFlying(state, given), true)) {
      guidance.required(Scope.HOURS_PER_YEAR, "The model does not settle the yearly flying.");
    }
    return guidance.build();
  }

  /** One item with a given MTBF needs the same flying on all types. */
  private static boolean knowsFlying(FleetState state, Settings given) {
    FleetModel model = state.model();
    List<AircraftType> types =
        ScopeGuidance.onlyType(model, given).map(List::of).orElse(model.getAircraftTypes());
    List<Optional<Double>> hours =
        types.stream()
            .filter(type -> given.has(MTBF) || types.size() == 1 || !type.getLines().isEmpty())
            .map(type -> state.fleet().pace(type).hoursPerYear())
            .distinct()
            .toList();
    return !hours.isEmpty()
        && !hours.contains(Optional.<Double>empty())
        && (hours.size() == 1 || !given.has(MTBF));
  }
}
