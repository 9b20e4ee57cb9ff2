package org.sparehawk.reliability.internal.repairable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Profile;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;

/**
 * The maximum-likelihood fit of a repair model. For a given q or alpha the gaps between failures
 * are Weibull lives that start at a virtual age, or are scaled, so only that factor is searched
 * for.
 *
 * @param factor q or alpha; empty for the models that have neither
 * @param bounds by likelihood ratio: of the factor if there is one, and else of the shape
 */
public record RepairFit(
    RepairModel model,
    double shape,
    double scale,
    OptionalDouble factor,
    Range bounds,
    double logLikelihood,
    OptionalDouble aicc) {
  private static final int FEWEST_FOR_A_FACTOR = 5;
  private static final int GRID = 40;

  /** A shape this large means that the factor has lined the failures up, and has no peak. */
  private static final double LARGEST_SHAPE = 1_000;

  /**
   * Fits one model to systems that are alike.
   *
   * @throws NoAnswerException with the reason, if no finite estimate exists
   */
  public static RepairFit of(
      List<SystemHistory> systems, RepairModel model, double confidence, Progress progress) {
    int failures = systems.stream().mapToInt(system -> system.failures().size()).sum();
    if (model != RepairModel.POWER_LAW
        && systems.stream()
            .anyMatch(s -> s.failures().stream().distinct().count() < s.failures().size())) {
      throw new NoAnswerException("a system has two failures at the same age");
    }
    if (model == RepairModel.POWER_LAW || model == RepairModel.RENEWAL) {
      Fit fit = weibull(systems, model, model == RepairModel.RENEWAL ? 0 : 1);
      Range bounds = new Bounds(fit, confidence).likelihoodRatio(Quantity.SHAPE);
      return new RepairFit(
          model,
          fit.parameters().shape(),
          fit.parameters().scale(),
          OptionalDouble.empty(),
          bounds,
          fit.logLikelihood(),
          Fit.aicc(fit.logLikelihood(), 2, failures));
    }
    if (failures < FEWEST_FOR_A_FACTOR
        || systems.stream().allMatch(system -> system.failures().size() < 2)) {
      throw new NoAnswerException(
          "the effect of repairs needs at least "
              + FEWEST_FOR_A_FACTOR
              + " failures, some of them after a repair");
    }
    return search(systems, model, failures, Profile.twoSided(confidence), progress);
  }

  /** Searches x from 0 to 1, on a grid first because a Kijima likelihood can have several peaks. */
  private static RepairFit search(
      List<SystemHistory> systems, RepairModel model, int failures, double z, Progress progress) {
    boolean scaled = model == RepairModel.QUASI_RENEWAL;
    int most = systems.stream().mapToInt(system -> system.failures().size()).max().orElseThrow();
    double reach = Math.min(5, 100.0 / most);
    // The sum of the numbers of earlier repairs, over all failures: alpha's power in the density.
    double repairs =
        systems.stream()
            .mapToDouble(s -> s.failures().size() * (s.failures().size() - 1.0) / 2)
            .sum();
    DoubleUnaryOperator factor = x -> scaled ? Math.exp(reach * (2 * x - 1)) : kijimaShare(x);
    DoubleUnaryOperator profile =
        x -> {
          progress.report(0);
          double value = factor.applyAsDouble(x);
          return weibull(systems, model, value).logLikelihood()
              - (scaled ? repairs * Math.log(value) : 0);
        };
    double[] heights = new double[GRID + 1];
    int best = 0;
    for (int i = 0; i <= GRID; i++) {
      heights[i] = profile.applyAsDouble((double) i / GRID);
      best = heights[i] > heights[best] ? i : best;
    }
    double at =
        Profile.peakWithin(
            profile,
            Math.max(0, best - 1.0) / GRID,
            (double) best / GRID,
            Math.min(GRID, best + 1.0) / GRID,
            1e-10);
    double peak = profile.applyAsDouble(at);
    if (best % GRID == 0 && peak < heights[best] + 1e-9) {
      at = (double) best / GRID;
    }
    Fit fit = weibull(systems, model, factor.applyAsDouble(at));
    if (fit.parameters().shape() > LARGEST_SHAPE || scaled && (at == 0 || at == 1)) {
      throw new NoAnswerException(
          "the failures follow an all but exact pattern, so the likelihood has no peak");
    }
    // The bounds span every stretch that the data allow, so they start from the outermost.
    double first = at;
    double last = at;
    for (int i = 0; i <= GRID; i++) {
      if (heights[i] > peak - z * z / 2) {
        first = Math.min(first, (double) i / GRID);
        last = Math.max(last, (double) i / GRID);
      }
    }
    double lower = Profile.bound(profile, first, peak, z, -1.0 / GRID, 0);
    double upper = Profile.bound(profile, last, peak, z, 1.0 / GRID, 1);
    Range bounds =
        Range.of(
            factor.applyAsDouble(!scaled && Double.isNaN(lower) ? 0 : lower),
            factor.applyAsDouble(!scaled && Double.isNaN(upper) ? 1 : upper));
    return new RepairFit(
        model,
        fit.parameters().shape(),
        fit.parameters().scale(),
        OptionalDouble.of(factor.applyAsDouble(at)),
        bounds,
        peak,
        Fit.aicc(peak, 3, failures));
  }

  /** Runs from 0 to 1, slowly near both ends, where a long record makes small changes matter. */
  private static double kijimaShare(double x) {
    return Math.pow(x, 3) / (Math.pow(x, 3) + Math.pow(1 - x, 3));
  }

  private static Fit weibull(List<SystemHistory> systems, RepairModel model, double factor) {
    Sample.Builder lives = Sample.builder();
    for (SystemHistory system : systems) {
      double age = 0;
      for (int i = 0; i <= system.failures().size(); i++) {
        double gap =
            system.gap(i) * (model == RepairModel.QUASI_RENEWAL ? Math.pow(factor, -i) : 1);
        lives.add(
            age + gap, i < system.failures().size() ? age + gap : Double.POSITIVE_INFINITY, 1, age);
        age =
            switch (model) {
              case QUASI_RENEWAL -> 0;
              case KIJIMA_2 -> factor * (age + gap);
              default -> age + factor * gap;
            };
      }
    }
    return MaximumLikelihood.fit(lives.build(), Family.WEIBULL);
  }

  /** The lambda of the form lambda t^shape. */
  public double lambda() {
    return Math.pow(scale, -shape);
  }
}
