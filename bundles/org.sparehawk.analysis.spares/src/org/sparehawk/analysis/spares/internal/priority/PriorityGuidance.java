package org.sparehawk.analysis.spares.internal.priority;

import static org.sparehawk.analysis.spares.internal.priority.PriorityAnalysis.AWAITING;
import static org.sparehawk.analysis.spares.internal.priority.PriorityAnalysis.BUDGET;
import static org.sparehawk.analysis.spares.internal.priority.PriorityAnalysis.HORIZON;
import static org.sparehawk.analysis.spares.internal.priority.PriorityAnalysis.TARGET;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.model.fleet.FleetModel;

/** Which settings of the repair priorities matter. */
final class PriorityGuidance {
  private PriorityGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        Guidance.builder().main(BUDGET, HORIZON, TARGET, Planning.FLEET, AWAITING);
    ScopeGuidance.requireOneType(ScopeGuidance.addTo(guidance, model), model, given);
    if (FleetGuidance.lacksFleetSize(model, given)) {
      FleetGuidance.requireFleetSize(guidance);
    }
    FleetGuidance.requireForDemand(guidance, model, given);
    return guidance.build();
  }
}
