package org.sparehawk.analysis.life.internal.reliability;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;

/** The headlines of a reliability study. Of several roots, they tell of the shortest-lived. */
final class ReliabilityHeadlines {
  private static final int MOST = 4;

  private final Result.Builder result;
  private final Diagrams diagrams;
  private final List<Assembly> roots;
  private final Optional<ItemLife> lead;
  private final boolean aged;

  ReliabilityHeadlines(
      Result.Builder result,
      Diagrams diagrams,
      List<Assembly> roots,
      Map<Assembly, ItemLife> lives,
      boolean aged) {
    this.result = result;
    this.diagrams = diagrams;
    this.roots = roots;
    this.aged = aged;
    lead =
        roots.stream()
            .filter(lives::containsKey)
            .map(lives::get)
            .filter(ItemLife::isKnown)
            .min(Comparator.comparingDouble(ItemLife::meanLife));
  }

  /**
   * @param time the latest of the study's times
   * @param asked whether the user chose that time, so that it is the question
   * @param doubt what all figures must be read with; empty for nothing
   */
  void add(double time, boolean asked, FailureDrivers drivers, String doubt) {
    if (lead.isEmpty()) {
      result.headline(
          Headline.of(ReliabilityStudy.meanLife(aged), Double.NaN)
              .withNote("no answer for the whole; see the warnings"));
      return;
    }
    ItemLife root = lead.get();
    Life life = root.block().life();
    String whose = when(roots.size() > 1, Structure.label(root.assembly()));
    boolean bound = diagrams.isIncomplete(root.assembly());
    String atMost = when(bound, "at most");
    List<Headline> figures = new ArrayList<>();
    result
        .find(ReliabilityAnalysis.MISSION)
        .ifPresent(hours ->
            figures.add(
                Headline.of(
                        Columns.availability("mission_reliability", "Mission reliability"),
                        life.survival(hours))
                    .withNote(note(whose, atMost, "over " + span(hours), doubt))));
    double telling = asked ? time : RatedBlocks.tellingTime(lead, time);
    Headline reliability =
        Headline.of(ReliabilityStudy.RELIABILITY, life.survival(telling))
            .withNote(note(whose, atMost, "over " + span(telling), doubt));
    if (asked) {
      figures.add(reliability);
    }
    figures.add(
        Headline.of(ReliabilityStudy.meanLife(aged), root.meanLife())
            .withNote(
                note(
                    when(roots.size() > 1, whose + ", the shortest"),
                    bound ? "at most: " + leftOut(root.assembly()) : "",
                    when(
                        root.isGroup() && !diagrams.isRedundant(root.assembly()),
                        "to the first failure of any part"),
                    doubt)));
    figures.add(
        Headline.of(
                ReliabilityStudy.hoursAtLevel(result.use(ReliabilityAnalysis.LEVEL)),
                root.hoursAtLevel())
            .withNote(note(whose, atMost, start(), doubt)));
    List<FailureDrivers.Driver> ranked = drivers.of(root.assembly());
    if (ranked.size() > 1) {
      figures.add(
          Headline.of(
                  Columns.share("largest_share", "Largest share of failures"),
                  Math.min(1, ranked.getFirst().share()))
              .withNote(
                  note(
                      whose,
                      Words.named(ranked.getFirst().part()),
                      when(bound, "of the parts with a life"))));
    }
    if (!asked) {
      figures.add(reliability);
    }
    figures.stream().limit(MOST).forEach(result::headline);
  }

  private String start() {
    return aged ? "from the given ages" : "from new";
  }

  private String span(double hours) {
    return PartData.figure(hours) + " " + Columns.FLIGHT_HOURS + " " + start();
  }

  private static String leftOut(Assembly root) {
    long lifeless =
        Structure.below(List.of(root), assembly -> !Lives.hasLife(assembly)).outline().stream()
            .filter(item -> !Lives.hasLife(item) && item.getLines().isEmpty())
            .count();
    return lifeless == 0
        ? "a redundant group is left out"
        : Words.count(lifeless, "part") + (lifeless == 1 ? " has" : " have") + " no life";
  }
}
