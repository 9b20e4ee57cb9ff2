package org.sparehawk.analysis.life.internal.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.PlotPoints;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/**
 * The fits of one group, in the order of the plan's families.
 *
 * @param shape from the free Weibull fit, whatever was asked for
 * @param points empty if the plan has no curves
 */
record GroupFits(
    LifeGroup group,
    Sample sample,
    Map<Family, Attempt<Fit>> fits,
    Optional<ShapeEvidence> shape,
    List<PlotPoints.Point> points) {
  static GroupFits of(LifeGroup group, Sample sample, FitPlan plan, Progress progress) {
    Map<Family, Attempt<Fit>> fits = new LinkedHashMap<>();
    for (Family family : plan.families()) {
      progress.report(0.8 * fits.size() / plan.families().size());
      fits.put(family, Attempt.of(() -> plan.fit(sample, family)));
    }
    Attempt<Fit> asked =
        plan.byRanks() || plan.shape().isPresent() ? null : fits.get(Family.WEIBULL);
    Attempt<Fit> weibull =
        asked != null ? asked : Attempt.of(() -> MaximumLikelihood.fit(sample, Family.WEIBULL));
    return new GroupFits(
        group,
        sample,
        fits,
        weibull.value().map(fit -> group.shape(fit, plan.confidence())),
        plan.curves() ? PlotPoints.of(sample, progress.stretch(0.8, 1)) : List.of());
  }

  String name() {
    return group.name();
  }

  /** That of the first family: the one that is told of, plotted and offered for adoption. */
  Attempt<Fit> lead() {
    return fits.values().iterator().next();
  }

  /** The failures as the probability plot of a fit shows them. */
  List<PlotPoints.Point> points(Fit fit) {
    return PlotPoints.fromNew(points, fit);
  }

  Stream<Fit> found() {
    return fits.values().stream().flatMap(attempt -> attempt.value().stream());
  }

  /** The family that fits best, if it fits clearly better than this fit. */
  Optional<Fit> clearlyBetter(Fit fit) {
    double own = fit.aicc().orElse(Double.NaN);
    return found()
        .filter(other -> other.aicc().orElse(Double.NaN) < own - FitStory.CLEARLY_BETTER)
        .min(Comparator.comparingDouble(other -> other.aicc().orElseThrow()));
  }

  /** From 1 for the least AICc. Fits that differ only by rounding share a rank. */
  Optional<Long> rank(Fit fit) {
    OptionalDouble own = fit.aicc();
    return Optional.of(own)
        .filter(OptionalDouble::isPresent)
        .map(aicc ->
            1
                + found()
                    .filter(other -> other.aicc().orElse(Double.NaN) < aicc.getAsDouble() - 1e-7)
                    .count());
  }
}
