package org.sparehawk.analysis.life.internal.reliability;

import java.util.Optional;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.internal.diagram.StructureNodes;
import org.sparehawk.analysis.internal.diagram.StructureNodes.Rating;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.reliability.Block;

/** Puts the reliabilities of the tables on the blocks of a drawn diagram. */
final class RatedBlocks {
  private final Diagrams diagrams;
  private final double hours;

  RatedBlocks(Diagrams diagrams, double hours) {
    this.diagrams = diagrams;
    this.hours = hours;
  }

  /**
   * A time that suits single parts can leave every assembly of a large structure at 0%. It then
   * gives way to a round time within the life of the whole.
   */
  static double tellingTime(Optional<ItemLife> whole, double usual) {
    return whole
        .filter(life -> life.hoursAtLevel() > 0 && life.block().life().survival(usual) < 0.01)
        .map(life -> Columns.roundBelow(life.hoursAtLevel()))
        .orElse(usual);
  }

  /** Parts have an age in hours, or those of an aircraft. */
  Diagram of(Assembly root, Optional<Arrangement> forced, double age, Optional<Aircraft> aircraft) {
    String start =
        aircraft
            .map(one ->
                "the ages on " + one.getRegistration() + " (the least reliable of like units)")
            .orElse(age > 0 ? "an age of " + Words.hours(age) : "new");
    String note =
        "R is one unit's chance of no failure in %s, from %s.".formatted(Words.hours(hours), start)
            + forced.map(all -> " Every assembly is taken as " + all.getLiteral() + ".").orElse("")
            + " Weak marks the least reliable of a series, counting all its units.";
    String bound =
        diagrams.isIncomplete(root) || diagrams.of(root).isEmpty()
            ? " R ≤ is an upper bound: dashed blocks are left out."
            : "";
    return new StructureNodes(forced, this::unit, this::group).diagram(root, note + bound);
  }

  private Rating unit(Assembly assembly) {
    return diagrams
        .of(assembly)
        .map(block -> rating(block, diagrams.isIncomplete(assembly)))
        .orElseGet(() ->
            new Rating(
                assembly.getLines().isEmpty() ? "No life given" : "R not known", Double.NaN));
  }

  private Rating group(BomLine line) {
    return diagrams
        .groupOf(line)
        .map(block -> rating(block, false))
        .orElse(new Rating("R not known", Double.NaN));
  }

  private Rating rating(Block block, boolean bound) {
    double reliability = block.life().survival(hours);
    if (reliability == 1 && block.life().failureProbability(hours) > 0) {
      // A chance of failure below 1e-16 is still no certainty.
      reliability = Math.nextDown(1.0);
    }
    // Redundancy shows in the later decimals.
    String figure = Figures.percent(reliability, reliability > 0.999 ? 4 : 2);
    String words =
        switch (figure.charAt(0)) {
          case '<' -> "R < " + figure.substring(1);
          case '>' -> bound ? "R ≤ 100%" : "R > " + figure.substring(1);
          default -> (bound ? "R ≤ " : "R = ") + figure;
        };
    return new Rating(words, reliability);
  }
}
