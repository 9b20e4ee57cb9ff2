package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.internal.fit.StressStrength;

/** Stress-strength reliability, of a given strength or of the fitted ones. */
final class Interference {
  private final Result.Builder result;
  private final Life stress;
  private final Table.Builder table =
      Table.builder(
          "stress_strength",
          "Stress against strength",
          Table.Layout.ROWS,
          FitColumns.GROUP,
          Columns.availability("reliability", "Reliability"),
          Column.of("failure_probability", "Chance of failure", Column.Kind.RATE));

  private Interference(Result.Builder result, Life stress) {
    this.result = result;
    this.stress = stress;
    result.assumption(
        "Stress and strength are independent and in the same unit, and the stress acts once. Normal ones are cut off at 0. The result rests on the tails, and has no bounds.");
  }

  static void ofGiven(Result.Builder result) {
    Interference interference = new Interference(result, result.use(FitSettings.STRESS));
    interference.add("given", Optional.of(""), result.use(FitSettings.STRENGTH));
    result.mainTable(interference.table.build());
  }

  static void ofFits(List<GroupFits> all, Result.Builder result) {
    Optional<Life> stress = result.find(FitSettings.STRESS);
    if (stress.isPresent()) {
      Interference interference = new Interference(result, stress.get());
      for (GroupFits fits : all) {
        Optional<String> prefix =
            Optional.of(fits.group().prefix(all.size() > 1))
                .filter(any -> all.size() <= FitStory.MOST_TOLD);
        fits.lead()
            .value()
            .ifPresent(fit -> interference.add(fits.name(), prefix, fit.parameters().life()));
      }
      result.heading("Stress and strength");
      FitColumns.addIfAny(result, interference.table);
    }
  }

  /**
   * @param prefix of the finding; empty for none
   */
  private void add(String name, Optional<String> prefix, Life strength) {
    double failure = StressStrength.failureProbability(stress, strength);
    table.row(name, 1 - failure, failure);
    prefix.ifPresent(text ->
        result.finding(
            text
                + "The chance that the stress exceeds the strength is "
                + Figures.of(failure < 1e-4 ? Column.Kind.RATE : Column.Kind.SHARE, failure)
                + "."));
  }
}
