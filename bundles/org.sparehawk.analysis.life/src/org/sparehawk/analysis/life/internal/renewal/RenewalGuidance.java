package org.sparehawk.analysis.life.internal.renewal;

import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.AGE;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.AT;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.FIRST_LIFE;
import static org.sparehawk.analysis.life.internal.renewal.RenewalAnalysis.PROCESS;

import java.util.Optional;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.PartGuidance;
import org.sparehawk.model.fleet.FleetModel;

/** Guides the form of the renewal analysis. */
final class RenewalGuidance {
  private RenewalGuidance() {}

  static Guidance of(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        PartGuidance.items(model)
            .main(Scope.ITEM, Subject.LIFE, AT, PROCESS, AGE)
            .editor(FIRST_LIFE, Guidance.Editor.LIFE);
    PartGuidance.lifeOrParts(guidance, given, !PartGuidance.withLives(model, given).isEmpty());
    Optional<Boolean> delayed = given.find(PROCESS).map(RenewalAnalysis.DELAYED::equals);
    if (!delayed.orElse(true)) {
      guidance.idle("It applies to a delayed process.", AGE, FIRST_LIFE);
    } else if (delayed.isPresent() && !given.has(FIRST_LIFE)) {
      guidance.required(AGE, "A delayed process needs it, or the life of the first unit.");
    }
    return guidance.build();
  }
}
