package org.sparehawk.ui.internal.diagram;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.diagram.StructureNodes;
import org.sparehawk.analysis.internal.diagram.StructureNodes.Rating;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Structure;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Excerpt;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Session;

/** The block diagram of an item of the live model. */
public final class AssemblyDiagram {
  public static final double MOST_HOURS = 1e15;

  /** A diagram, and the flight hours of its figures if it has any. */
  public record Rated(Diagram diagram, Optional<Double> hours) {}

  private AssemblyDiagram() {}

  /**
   * For a job, which must not be reading the model already. The blocks have the figures of the
   * reliability analysis, or none while no part has a life or the item has errors.
   *
   * @param hours the flight hours for which reliability is given; by default a round time that nine
   *     in ten survive
   */
  public static Rated of(
      Session session, Assembly item, Optional<Double> hours, Progress progress) {
    FleetModel model = session.read(() -> Excerpt.of(session.model(), item), progress);
    AircraftType type = model.getAircraftTypes().getFirst();
    Assembly copy = item instanceof AircraftType ? type : type.getLines().getFirst().getPart();
    if (Structure.below(List.of(copy)).outline().stream().noneMatch(Lives::hasLife)) {
      return bare(copy, "No life given", "Give the parts lives to see each block's reliability.");
    }
    Analysis analysis = Analyses.installed().find("reliability").orElseThrow();
    Settings settings = Settings.defaults(analysis).with("drivers", "0");
    if (copy != type) {
      settings = settings.with("item", Structure.label(copy));
    }

    try {
      InputException.throwErrors(Validation.check(model));
      double time =
          hours.isPresent() ? hours.get() : roundHours(analysis.run(model, settings, progress));
      Result result = analysis.run(model, settings.with("at", Numbers.plain(time)), progress);
      return new Rated(result.diagrams().getFirst(), Optional.of(time));
    } catch (InputException e) {
      return bare(
          copy, "", "No reliability can be given: " + e.problems().getFirst().cause() + ".");
    }
  }

  private static double roundHours(Result result) {
    Table lives = result.table("lives").orElseThrow();
    return lives.rows().stream()
        .map(row -> row.get(lives.indexOf("hours_at_reliability")) instanceof Double at ? at : 0)
        .filter(at -> at > 0 && at <= MOST_HOURS)
        .findFirst()
        .map(Columns::roundBelow)
        .orElse(1.0);
  }

  private static Rated bare(Assembly item, String ofParts, String note) {
    Rating silent = new Rating("", Double.NaN);
    Diagram diagram =
        new StructureNodes(
                Optional.empty(),
                one -> one.getLines().isEmpty() ? new Rating(ofParts, Double.NaN) : silent,
                line -> silent)
            .diagram(item, note);
    return new Rated(diagram, Optional.empty());
  }
}
