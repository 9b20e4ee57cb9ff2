package org.sparehawk.analysis.life.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Sample;

/** Fits the groups of separate lives, and lays out the result. */
final class LifeStudy {
  private final FitInput input;
  private final Result.Builder result;
  private final List<Sample> samples;
  private final FitPlan plan;

  LifeStudy(FitInput input, Settings settings, Result.Builder result) throws InputException {
    this.input = input;
    this.result = result;
    samples = FitPlan.samples(input.lives());
    plan = FitPlan.of(samples, settings, result);
  }

  /** Gives the headlines, the answer first; there may be more than a result has room for. */
  List<Headline> run(FleetModel model, Progress progress) throws InputException {
    List<LifeGroup> groups = input.lives();
    List<GroupFits> all = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Progress own = step(progress.stretch(0, 0.4), i, groups.size());
      all.add(GroupFits.of(groups.get(i), samples.get(i), plan, own));
    }
    result.method(plan.shape().isPresent() ? "weibayes" : result.use(FitSettings.METHOD));
    new FitStory(plan, result).tell(all);
    FitTables tables = new FitTables(plan, all, result);
    result.heading("Fitted lives");
    new FitsTable(plan, all).addTo(result);
    new Adoption(model, input.part(), plan, result).offer(all);
    tables.addShapes();
    tables.addBounds(progress.stretch(0.4, 0.6));
    new FitCalculator(plan, all, result).add(progress.stretch(0.6, 0.6));
    tables.addLeastLives();
    input.removals().ifPresent(tables::addUnits);
    Goodness.add(all, result, progress.stretch(0.6, 0.85));
    new LifeCurves(plan, result).add(all, progress.stretch(0.85, 0.95));
    List<Headline> headlines = new ArrayList<>(new FitHeadlines(plan, all).list());
    HazardRatios.add(all, plan.confidence(), result, progress.stretch(0.95, 1))
        .ifPresent(headlines::addFirst);
    Interference.ofFits(all, result).ifPresent(headlines::addFirst);
    return headlines;
  }

  /** The progress of one of some equal steps, which begins now. */
  static Progress step(Progress progress, int index, int steps) {
    progress.report((double) index / steps);
    return progress.stretch((double) index / steps, (index + 1.0) / steps);
  }
}
