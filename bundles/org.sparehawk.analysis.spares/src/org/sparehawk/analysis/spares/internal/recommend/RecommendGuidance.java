package org.sparehawk.analysis.spares.internal.recommend;

import static org.sparehawk.analysis.spares.internal.recommend.RecommendAnalysis.GO;
import static org.sparehawk.analysis.spares.internal.recommend.RecommendAnalysis.GO_IF;
import static org.sparehawk.analysis.spares.internal.recommend.RecommendAnalysis.MEASURE;
import static org.sparehawk.analysis.spares.internal.recommend.RecommendAnalysis.NO_GO;

import java.util.Map;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;

/** Which settings of the recommended list matter. */
final class RecommendGuidance {
  private RecommendGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance = Guidance.builder().main(NO_GO, GO_IF, GO, MEASURE, Planning.FLEET);
    ScopeGuidance.requireOneType(ScopeGuidance.addTo(guidance, model), model, given);
    Map.of(GO_IF, Essentiality.GO_IF, GO, Essentiality.GO)
        .forEach((level, essentiality) -> {
          if (model.getParts().stream().noneMatch(part -> part.getEssentiality() == essentiality)) {
            guidance.idle("No part has this essentiality.", level);
          }
        });
    FleetGuidance.requireForDemand(guidance, model, given);
    return guidance.build();
  }
}
