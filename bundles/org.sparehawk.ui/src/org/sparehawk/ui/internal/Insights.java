package org.sparehawk.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.RolledUpCost;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/**
 * What is worked out about a model after each change.
 *
 * @param valid whether the model has no errors, whatever its studies lack
 * @param meanLives by label, as text; empty while the structure has errors
 */
public record Insights(
    List<Problem> problems,
    boolean valid,
    Map<Assembly, RolledUpCost> costs,
    Map<String, String> meanLives) {
  public static final Insights NONE = new Insights(List.of(), true, Map.of(), Map.of());

  public static Insights of(FleetModel model, Progress progress) {
    Analyses analyses = Analyses.installed();
    List<Problem> problems = new ArrayList<>(Validation.check(model));
    progress.report(0);
    Map<String, String> lives = new HashMap<>();
    boolean valid = problems.stream().noneMatch(Problem::isError);
    if (valid) {
      problems.addAll(analyses.checkStudies(model));

      analyses
          .find("reliability")
          .ifPresent(analysis -> meanLives(analysis, model, lives, progress));
    }
    return new Insights(problems, valid, RolledUpCost.of(model), lives);
  }

  private static void meanLives(
      Analysis analysis, FleetModel model, Map<String, String> lives, Progress progress) {
    Result result;
    try {
      result =
          analysis.run(
              model, Settings.defaults(analysis).with("at", "0").with("drivers", "0"), progress);
    } catch (InputException noLives) {
      return;
    }
    var table = result.table("lives").orElseThrow();
    int mean = table.indexOf("mean_life");
    int note = table.indexOf("note");
    for (List<@Nullable Object> row : table.rows()) {
      if (row.get(mean) instanceof Double hours) {
        lives.put(
            String.valueOf(row.get(0)),
            (row.get(note) == null ? "" : "≤ ") + Figures.number(hours));
      }
    }
  }

  /** With ≥ if some parts have no price. */
  public String cost(Assembly assembly, int quantity) {
    if (!costs.containsKey(assembly)) {
      return "";
    }
    RolledUpCost cost = costs.get(assembly);
    return (cost.complete() ? "" : "≥ ") + Figures.decimals(quantity * cost.amount(), 2);
  }

  /** With ≤ if some parts have no life. */
  public String meanLife(Assembly assembly) {
    return meanLives.getOrDefault(Structure.label(assembly), "");
  }
}
