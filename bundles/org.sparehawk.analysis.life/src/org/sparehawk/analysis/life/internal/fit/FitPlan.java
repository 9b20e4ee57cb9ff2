package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.RankRegression;
import org.sparehawk.reliability.internal.fit.Sample;

/**
 * What to work out. Unless the settings say otherwise, large data get less.
 *
 * @param curves whether to rank the failures, for plots and the Kaplan-Meier curve
 */
record FitPlan(
    List<Family> families,
    boolean byRanks,
    Optional<Double> shape,
    double confidence,
    boolean likelihoodRatio,
    boolean curves) {
  private static final int MOST_ROWS_FOR_RATIOS = 2_000;
  private static final int MOST_GROUPS_FOR_RATIOS = 30;
  private static final int MOST_ROWS_FOR_ALL_FAMILIES = 10_000;
  static final int MOST_ROWS_FOR_CURVES = 100_000;

  /** Like rows count once, so that a table gets the same plan with counts as with repeated rows. */
  static List<Sample> samples(List<LifeGroup> groups) {
    boolean huge =
        groups.stream().mapToLong(group -> group.records().size()).sum() > MOST_ROWS_FOR_CURVES;
    return groups.stream()
        .map(LifeGroup::sample)
        .map(sample -> huge ? sample : sample.merged())
        .toList();
  }

  static FitPlan of(List<Sample> groups, Settings settings, Result.Builder result)
      throws InputException {
    long rows = groups.stream().mapToLong(Sample::rows).sum();
    Optional<Double> shape = result.find(FitSettings.SHAPE);
    boolean byRanks = !result.use(FitSettings.METHOD).equals(FitSettings.MLE);
    boolean weibullAlone = shape.isPresent() || rows > MOST_ROWS_FOR_ALL_FAMILIES;
    if (!settings.has(FitSettings.DIST)) {
      result.note(FitSettings.DIST, weibullAlone ? "weibull" : "all", Result.Source.DEFAULT);
    }
    List<Family> families =
        result
            .find(FitSettings.DIST)
            .orElse(weibullAlone ? List.of(Family.WEIBULL) : List.of(Family.values()));
    if (shape.isPresent() && (byRanks || !families.contains(Family.WEIBULL))) {
      throw Scope.refusal("--shape needs the Weibull distribution and maximum likelihood");
    }
    String bounds =
        rows <= MOST_ROWS_FOR_RATIOS && groups.size() <= MOST_GROUPS_FOR_RATIOS
            ? FitSettings.LIKELIHOOD_RATIO
            : FitSettings.FISHER;
    if (!byRanks) {
      result.note(FitSettings.BOUNDS, bounds, Result.Source.DEFAULT);
      bounds = result.find(FitSettings.BOUNDS).orElse(bounds);
    }
    boolean curves =
        settings.has(FitSettings.CURVES) && result.use(FitSettings.CURVES)
            || rows <= MOST_ROWS_FOR_CURVES;
    return new FitPlan(
        families,
        byRanks,
        shape,
        result.use(FitSettings.CONFIDENCE),
        bounds.equals(FitSettings.LIKELIHOOD_RATIO),
        curves);
  }

  Fit fit(Sample sample, Family family) {
    if (byRanks) {
      return RankRegression.fit(sample, family);
    }
    return family == Family.WEIBULL && shape.isPresent()
        ? MaximumLikelihood.weibayes(sample, shape.get())
        : MaximumLikelihood.fit(sample, family);
  }

  /** The bounds that sentences and plots show. */
  Range bounds(Fit fit, Quantity quantity) {
    Bounds bounds = new Bounds(fit, confidence);
    return likelihoodRatio && bounds.hasLikelihoodRatio()
        ? bounds.likelihoodRatio(quantity)
        : bounds.fisher(quantity);
  }

  String methodWords() {
    return byRanks
        ? "median-rank regression"
        : shape.isPresent() ? "maximum likelihood with a given shape" : "maximum likelihood";
  }
}
