package org.sparehawk.analysis.spares.internal.classify;

import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.ABC_BY;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.A_SHARE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.B_SHARE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.FAST;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.FLEET;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.HIGH_PRICE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.MEDIUM_PRICE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.PERIOD;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.spares.internal.forecast.Histories;
import org.sparehawk.model.fleet.FleetModel;

/** Which settings of classify matter. */
final class ClassifyGuidance {
  private ClassifyGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance = Guidance.builder().main(ABC_BY, A_SHARE, B_SHARE, FAST, PERIOD);
    FleetGuidance.requireTypeFor(FLEET, ScopeGuidance.addTo(guidance, model), model, given);
    if (FleetGuidance.ask(model, state -> state.histories().all().isEmpty(), false)) {
      guidance.idle("It applies to a demand history.", PERIOD, Histories.MISSING);
    }
    if (!FleetGuidance.hasPrices(model)) {
      guidance.idle("No part has a price.", HIGH_PRICE, MEDIUM_PRICE);
    }
    return guidance.build();
  }
}
