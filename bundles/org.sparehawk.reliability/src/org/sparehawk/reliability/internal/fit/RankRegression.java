package org.sparehawk.reliability.internal.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** The least-squares line of time on median rank, on a family's probability paper. */
public final class RankRegression {
  private static final double DEEPEST = 16;
  private static final double STEP = 0.25;

  private RankRegression() {}

  /**
   * Fits a family. The fit has no standard errors.
   *
   * @throws NoAnswerException with the reason, if there is no such line
   */
  public static Fit fit(Sample sample, Family family) {
    if (sample.hasIntervals() || sample.isTruncated() || family == Family.GAMMA) {
      throw new NoAnswerException(
          (family == Family.GAMMA
                  ? "the gamma family has no probability paper"
                  : "intervals and entry ages have no ranks")
              + "; use maximum likelihood");
    }
    Estimability.requireLocation(sample);
    List<PlotPoints.Point> points = PlotPoints.of(sample, Progress.NONE);
    int estimated = family.fixedShape() > 0 ? 1 : family == Family.WEIBULL3 ? 3 : 2;
    if (points.stream().map(PlotPoints.Point::time).distinct().limit(estimated).count()
        < estimated) {
      throw new NoAnswerException("the line needs failures at " + estimated + " different ages");
    }
    double threshold = estimated == 3 ? straightest(points) : 0;
    SimpleRegression line = PlotPoints.line(points, family, 1, threshold);
    double spread = estimated == 1 ? 1 / family.fixedShape() : line.getSlope();
    double location =
        points.stream()
            .mapToDouble(p ->
                family.toWorking(p.time() - threshold)
                    - family.quantileOffset(spread, p.probability()))
            .average()
            .orElseThrow();
    Parameters estimate = new Parameters(family, location, Math.log(spread), threshold);
    double logLikelihood =
        Likelihood.of(sample.beyond(threshold), family).at(location, estimate.logSpread());
    return new Fit(estimate, estimated, logLikelihood, new double[0][], sample);
  }

  /** The threshold that gives the greatest correlation. */
  private static double straightest(List<PlotPoints.Point> points) {
    double first = points.get(0).time();
    DoubleUnaryOperator straightness =
        depth -> PlotPoints.line(points, Family.WEIBULL3, 1, first * -Math.expm1(-depth)).getR();
    double best = 0;
    double greatest = 0;
    for (double depth = 0; depth <= DEEPEST; depth += STEP) {
      double r = straightness.applyAsDouble(depth);
      best = r > greatest ? depth : best;
      greatest = Math.max(greatest, r);
    }
    double depth = Profile.peakWithin(straightness, best - STEP, best, best + STEP, 1e-9);
    if (depth <= 0 || best == DEEPEST) {
      throw new NoAnswerException(
          "no threshold between 0 and the first failure straightens the plot");
    }
    return first * -Math.expm1(-depth);
  }
}
