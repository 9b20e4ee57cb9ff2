package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;

/** How well an organisation does each kind of maintenance: as stated, or else by the signs. */
record Degrees(String preventive, String corrective) {
  /** For a kind that is not done. */
  static final String NONE = "none";

  static Degrees of(Result.Builder result) {
    String actions = result.use(GuideAnalysis.ACTIONS);
    return new Degrees(
        actions.equals("corrective")
            ? NONE
            : degree(
                result, GuideAnalysis.PREVENTIVE, "faults-after-overhaul", "intervals-assume-new"),
        actions.equals("preventive")
            ? NONE
            : degree(result, GuideAnalysis.CORRECTIVE, "recurring-repairs"));
  }

  private static String degree(Result.Builder result, Setting<String> stated, String... ownSigns) {
    Set<String> signs = result.find(GuideAnalysis.SIGNS).orElse(Set.of());
    boolean seen =
        signs.contains("used-parts") || Arrays.stream(ownSigns).anyMatch(signs::contains);
    return result.find(stated).orElse(seen ? "imperfect" : "perfect");
  }

  /** Whether no model of imperfect maintenance is called for. */
  boolean areClassical() {
    return Set.of(NONE, "perfect", "minimal").containsAll(List.of(preventive, corrective));
  }
}
