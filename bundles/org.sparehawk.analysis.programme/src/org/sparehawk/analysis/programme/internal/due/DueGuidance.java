package org.sparehawk.analysis.programme.internal.due;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.model.fleet.FleetModel;

/** Which settings of the due list matter, and the aircraft to pick from. */
final class DueGuidance {
  private DueGuidance() {}

  static Guidance of(FleetModel model) {
    Guidance.Builder guidance =
        Guidance.builder()
            .main(
                Planning.AS_OF,
                DueAnalysis.MONTHS,
                Scope.AIRCRAFT_TYPE,
                DueAnalysis.REGISTRATION,
                Scope.HOURS_PER_YEAR,
                Planning.CYCLES_PER_YEAR)
            .offer(DueAnalysis.REGISTRATION, Offers.aircraft(model));
    FleetGuidance.idleWithoutChecks(guidance, model);
    return ScopeGuidance.addTo(guidance, model).build();
  }
}
