package org.sparehawk.analysis.life.internal.reliability;

import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.AGE;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.AT;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.DRIVERS;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.HORIZON;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.LEVEL;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.METHOD;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.MISSION;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.STEP;
import static org.sparehawk.analysis.life.internal.reliability.ReliabilityAnalysis.TAIL;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.PartGuidance;
import org.sparehawk.model.fleet.FleetModel;

/** Guides the form of the reliability analysis. */
final class ReliabilityGuidance {
  private ReliabilityGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        PartGuidance.items(model)
            .main(Scope.ITEM, AT, MISSION, LEVEL, TAIL)
            .offer(TAIL, Offers.aircraft(model));
    if (given.has(AT)) {
      guidance.idle("It applies while no times are listed.", HORIZON, STEP);
    } else if (!given.has(HORIZON)) {
      guidance.idle("It applies to a grid, which needs its last time.", STEP);
    }
    if (given.has(TAIL)) {
      guidance.idle("The aircraft's records give the ages.", AGE);
    } else {
      guidance.idle("It applies to the ages of one aircraft.", Planning.AS_OF);
      if (model.getAircraft().isEmpty()) {
        guidance.idle("The model lists no aircraft.", TAIL);
      } else if (given.has(AGE)) {
        guidance.idle("It applies while no age is given for every part.", TAIL);
      }
    }
    if (given.find(METHOD).orElseThrow().equals(ReliabilityAnalysis.LEGACY_GRID)) {
      guidance.idle(
          "The published tables have no place for it.",
          MISSION,
          LEVEL,
          AGE,
          TAIL,
          Planning.AS_OF,
          DRIVERS);
    }
    return guidance.build();
  }
}
