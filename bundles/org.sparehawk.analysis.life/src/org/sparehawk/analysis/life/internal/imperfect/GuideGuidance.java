package org.sparehawk.analysis.life.internal.imperfect;

import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.ACTIONS;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.CATALOGUE;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.CORRECTIVE;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.CRITERIA;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.LEVEL;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.POLICIES;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.PREVENTIVE;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.RECORDS;
import static org.sparehawk.analysis.life.internal.imperfect.GuideAnalysis.SIGNS;

import java.util.List;
import java.util.Map;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.life.internal.Phrases;

/** Guides the form of the seven steps. */
final class GuideGuidance {
  private GuideGuidance() {}

  static Guidance of(Settings given) {
    Guidance.Builder guidance =
        Guidance.builder()
            .offer(POLICIES, explained(Glossary.POLICIES))
            .offer(SIGNS, explained(Glossary.SIGNS))
            .offer(RECORDS, worded(Glossary.RECORDS))
            .offer(CRITERIA, worded(Glossary.CRITERIA));
    if (given.find(CATALOGUE).orElseThrow()) {
      return guidance
          .main(CATALOGUE)
          .idle(
              "It applies while the whole catalogue is not shown.",
              LEVEL,
              ACTIONS,
              POLICIES,
              SIGNS,
              PREVENTIVE,
              CORRECTIVE,
              RECORDS,
              CRITERIA)
          .build();
    }
    guidance.main(LEVEL, ACTIONS, POLICIES, SIGNS, RECORDS, CRITERIA);
    Degrees degrees = Degrees.of(Result.builder(given));
    boolean preventive = !degrees.preventive().equals(Degrees.NONE);
    boolean corrective = !degrees.corrective().equals(Degrees.NONE);
    if (!preventive || !corrective) {
      guidance.idle("No such work is performed.", preventive ? CORRECTIVE : PREVENTIVE);
    }
    if ((!preventive || given.has(PREVENTIVE)) && (!corrective || given.has(CORRECTIVE))) {
      guidance.idle("It applies to work whose degree is not given.", SIGNS);
    }
    if (degrees.areClassical()) {
      guidance.idle("It applies once step 4 points to imperfect maintenance.", RECORDS, CRITERIA);
    }
    return guidance.build();
  }

  private static List<Guidance.Offer> explained(Map<String, String> terms) {
    return Offers.of(terms.keySet().stream(), term -> term, terms::get);
  }

  private static List<Guidance.Offer> worded(List<String> terms) {
    return Offers.of(terms.stream(), term -> term, term -> Phrases.capital(Glossary.words(term)));
  }
}
