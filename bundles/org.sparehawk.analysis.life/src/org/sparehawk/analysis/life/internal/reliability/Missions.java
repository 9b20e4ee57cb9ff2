package org.sparehawk.analysis.life.internal.reliability;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;

/** The chance that each item comes through one mission. */
final class Missions {
  private final Result.Builder result;
  private final double hours;
  private final Diagrams now;
  private final Diagrams inService;

  /**
   * Rates a mission from two starts.
   *
   * @param now the parts at the study's ages
   * @param inService the parts at the ages that long service gives them
   */
  Missions(Result.Builder result, double hours, Diagrams now, Diagrams inService) {
    this.result = result;
    this.hours = hours;
    this.now = now;
    this.inService = inService;
  }

  void addTo(List<Assembly> items, List<Assembly> roots, boolean aged, Progress progress) {
    String start = aged ? "the given ages" : "new";
    Table.Builder table =
        Table.builder(
            "mission",
            "Reliability over a mission of " + Words.hours(hours),
            Table.Layout.ROWS,
            ReliabilityStudy.ITEM,
            Columns.NAME,
            Columns.availability("reliability", "From " + start),
            new Column("failure_probability", "Chance of failure", Column.Kind.RATE, ""),
            Columns.availability("reliability_in_service", "In long service"),
            Columns.number("missions_per_failure", "Missions per failure in long service"));
    for (int i = 0; i < items.size(); i++) {
      progress.report((double) i / items.size());
      Assembly item = items.get(i);
      Optional<Life> first = now.of(item).map(Block::life);
      Optional<Life> later = inService.of(item).map(Block::life);
      table.row(
          Structure.label(item),
          Words.name(item),
          first.map(life -> life.survival(hours)),
          first.map(life -> life.failureProbability(hours)),
          later.map(life -> life.survival(hours)),
          later.map(life -> 1 / life.failureProbability(hours)));
      if (roots.contains(item) && first.isPresent()) {
        result.finding(
            "From %s, %s comes through a mission of %s with a chance of %s%s%s."
                .formatted(
                    start,
                    Words.named(item),
                    Words.hours(hours),
                    now.isIncomplete(item) ? "at most " : "",
                    Figures.percent(first.get().survival(hours), 4),
                    later
                        .map(life ->
                            "; in long service, " + Figures.percent(life.survival(hours), 4))
                        .orElse("")));
      }
    }
    result.table(table.build());
    result.assumption(
        "Every unit works at the start of a mission, and none is repaired during it. In long"
            + " service each part has been replaced on failure so often that its age is random"
            + " (the stationary renewal process); a part then comes through a mission of length m"
            + " with the chance 1 − (integral of R up to m) / mean life.");
  }
}
