package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.COUNT_LAST_PERIOD;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.FAILURE_SHARES;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.GROUP_COST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.INTEREST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.LIFE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.PERIOD;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.PRICE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.RESALE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.SINGLE_COST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UNITS;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP_GROWTH;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UPKEEP_SCALE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.VALUE_DECAY;

import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;

/** Guides the form of the economic life. The first figure given chooses a machine or a group. */
final class EconomicLifeGuidance {
  private EconomicLifeGuidance() {}

  static Guidance of(Settings given) {
    Guidance.Builder guidance = Guidance.builder().editor(LIFE, Guidance.Editor.LIFE);
    if (EconomicLifeAnalysis.isMachine(given)) {
      machine(guidance, given);
    } else if (EconomicLifeAnalysis.isGroup(given)) {
      group(guidance, given);
    } else {
      guidance
          .required(PRICE, "For a machine. For a group of parts, give their number instead.")
          .main(UPKEEP, RESALE, INTEREST, UNITS);
    }
    return guidance.build();
  }

  private static void machine(Guidance.Builder guidance, Settings given) {
    guidance.required(PRICE, "").main(UPKEEP, RESALE, INTEREST);
    if (given.has(UPKEEP_SCALE)) {
      guidance
          .main(UPKEEP_SCALE)
          .required(UPKEEP_GROWTH, "It goes with the scale.")
          .main(VALUE_DECAY);
      if (!given.has(UPKEEP)) {
        guidance.idle("It applies to upkeep that is given for each period.", RESALE, INTEREST);
      }
    } else {
      guidance
          .required(UPKEEP, "Give it, or the scale and growth of continuous upkeep.")
          .idle(
              "It applies to continuous upkeep, which needs its scale.",
              UPKEEP_GROWTH,
              VALUE_DECAY);
    }
    guidance.idle(
        "It applies to a group of parts, while no price or upkeep of a machine is given.",
        UNITS,
        GROUP_COST,
        SINGLE_COST,
        FAILURE_SHARES,
        LIFE,
        PERIOD,
        COUNT_LAST_PERIOD);
  }

  private static void group(Guidance.Builder guidance, Settings given) {
    guidance.required(UNITS, "").required(GROUP_COST, "").required(SINGLE_COST, "");
    if (given.has(LIFE)) {
      guidance
          .main(LIFE)
          .required(PERIOD, "It turns the life into a share for each period.")
          .idle("The life gives the shares.", FAILURE_SHARES);
    } else {
      guidance
          .required(FAILURE_SHARES, "Give them, or a life and the length of a period.")
          .main(LIFE)
          .idle("It applies to a life, in place of the shares.", PERIOD);
      if (given.has(FAILURE_SHARES)) {
        guidance.idle("It applies while no shares are given.", LIFE);
      }
    }
    guidance
        .main(COUNT_LAST_PERIOD)
        .idle(
            "It applies to a machine, while no figure of a group is given.",
            PRICE,
            UPKEEP,
            RESALE,
            INTEREST,
            UPKEEP_SCALE,
            UPKEEP_GROWTH,
            VALUE_DECAY);
  }
}
