package org.sparehawk.analysis.life.internal.fit;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.reliability.internal.repairable.RepairFit;
import org.sparehawk.reliability.internal.repairable.RepairModel;

/**
 * What was found for one group of repairable systems.
 *
 * @param verdict of the trend test
 * @param ranked the models that have an AICc, the best first
 */
record RepairHeadlines(
    LifeGroup group, int systems, int failures, String verdict, List<RepairFit> ranked) {
  /** Those of the group with the most failures. */
  static List<Headline> of(List<RepairHeadlines> studied, boolean named, double confidence) {
    return studied.stream()
        .max(Comparator.comparingInt(RepairHeadlines::failures))
        .map(lead -> lead.list(when(named, lead.group().name()), confidence))
        .orElse(List.of(trend("no answer").withNote("the rows cannot be successive failures")));
  }

  /** Whether the best of some ranked models is clearly better than the next. */
  static boolean isClear(List<RepairFit> ranked) {
    return ranked.size() < 2
        || ranked.get(1).aicc().orElseThrow() - ranked.get(0).aicc().orElseThrow()
            >= FitStory.CLEARLY_BETTER;
  }

  private static Headline trend(String verdict) {
    return Headline.text(
        "trend", "Trend of failures", Phrases.capital(verdict.replace("failures come ", "")));
  }

  private List<Headline> list(String whose, double confidence) {
    Headline trend =
        trend(verdict)
            .withNote(
                note(
                    whose,
                    Words.count(failures, "failure") + " of " + Words.count(systems, "system")));
    Column model = Column.text("repair_model", "Best repair model");
    if (ranked.isEmpty()) {
      return List.of(
          trend,
          new Headline(model, Optional.empty(), note(whose, "too few failures to rank"), false));
    }
    RepairFit best = ranked.getFirst();
    String bounds = Evidence.bounds(best.bounds(), confidence);
    Headline last;
    if (best.factor().isEmpty()) {
      last =
          Headline.of(
                  new Column("scale", "Scale", PartData.kindOf(best.scale()), group.unit()),
                  best.scale())
              .withNote(note(whose, "of the time to first failure"));
    } else {
      Column factor =
          best.model() == RepairModel.QUASI_RENEWAL
              ? Columns.number("alpha", "Life factor (alpha)")
              : Columns.number("q", "Age left by a repair (q)");
      last = Headline.of(factor, best.factor().orElseThrow()).withNote(note(whose, bounds));
    }
    return List.of(
        trend,
        Headline.text(model.name(), model.label(), Phrases.capital(best.model().words()))
            .withNote(note(whose, when(!isClear(ranked), "not clearly the best"))),
        Headline.of(FitColumns.SHAPE, best.shape())
            .withNote(
                note(whose, best.factor().isEmpty() ? bounds : "of the time to first failure")),
        last);
  }
}
