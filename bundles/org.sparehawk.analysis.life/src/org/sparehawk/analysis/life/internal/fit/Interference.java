package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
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
    Life strength = result.use(FitSettings.STRENGTH);
    double failure = interference.add("given", Optional.of(""), strength);
    result
        .mainTable(interference.table.build())
        .headline(chance(failure).withNote("that the stress exceeds the strength"))
        .headline(
            Headline.of(Columns.availability("reliability", "Reliability"), 1 - failure)
                .withNote("under one stress"))
        .headline(
            Headline.of(
                    Columns.number("safety_factor", "Strength over stress"),
                    strength.mean() / interference.stress.mean())
                .withNote("of their means"));
  }

  /** With a stress, gives the highest chance of failure as a headline. */
  static Optional<Headline> ofFits(List<GroupFits> all, Result.Builder result) {
    Optional<Life> stress = result.find(FitSettings.STRESS);
    if (stress.isEmpty()) {
      return Optional.empty();
    }
    Interference interference = new Interference(result, stress.get());
    List<Map.Entry<String, Double>> chances = new ArrayList<>();
    for (GroupFits fits : all) {
      Optional<String> prefix =
          Optional.of(fits.group().prefix(all.size() > 1))
              .filter(any -> all.size() <= FitStory.MOST_TOLD);
      fits.lead()
          .value()
          .map(fit -> interference.add(fits.name(), prefix, fit.parameters().life()))
          .ifPresent(failure -> chances.add(Map.entry(fits.name(), failure)));
    }
    result.heading("Stress and strength");
    FitColumns.addIfAny(result, interference.table);
    int unfitted = all.size() - chances.size();
    return chances.stream()
        .max(Map.Entry.comparingByValue())
        .map(worst ->
            chance(worst.getValue())
                .withNote(
                    Phrases.note(
                        Phrases.when(all.size() > 1, worst.getKey() + ", the highest"),
                        "under the stress, without bounds",
                        Phrases.when(
                            unfitted > 0, "no fit for " + Words.count(unfitted, "group")))))
        .or(() -> Optional.of(chance(Double.NaN).withNote("no strength could be fitted")));
  }

  private static Headline chance(double failure) {
    return Headline.of(
        Column.of("failure_probability", "Chance of failure", kind(failure)), failure);
  }

  private static Column.Kind kind(double failure) {
    return failure < 1e-4 ? Column.Kind.RATE : Column.Kind.SHARE;
  }

  /**
   * Gives the chance of failure.
   *
   * @param prefix of the finding; empty for none
   */
  private double add(String name, Optional<String> prefix, Life strength) {
    double failure = StressStrength.failureProbability(stress, strength);
    table.row(name, 1 - failure, failure);
    prefix.ifPresent(text ->
        result.finding(
            text
                + "The chance that the stress exceeds the strength is "
                + Figures.of(kind(failure), failure)
                + "."));
    return failure;
  }
}
