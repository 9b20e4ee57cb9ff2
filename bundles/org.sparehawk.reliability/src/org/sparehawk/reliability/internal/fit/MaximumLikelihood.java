package org.sparehawk.reliability.internal.fit;

import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.Checks;

/** Maximum-likelihood fits, with the covariance of their parameters. */
public final class MaximumLikelihood {
  private MaximumLikelihood() {}

  /**
   * Fits a family.
   *
   * @throws NoAnswerException with the reason, if no finite estimate exists
   */
  public static Fit fit(Sample sample, Family family) {
    if (family.fixedShape() > 0) {
      return withShape(sample, family, family.fixedShape());
    }
    Estimability.requireSpread(sample, family);
    return switch (family) {
      case GAMMA -> new GammaLikelihood(sample).fit();
      case WEIBULL3 -> ThresholdFit.of(sample);
      default ->
          family == Family.WEIBULL && !sample.hasIntervals()
              ? new WeibullEquation(sample).solve()
              : new LocationScaleLikelihood(sample, family, Frame.of(sample, family)).fit();
    };
  }

  /**
   * The Weibull life of a shape that is known from elsewhere.
   *
   * @throws NoAnswerException with the reason, if no finite estimate exists
   */
  public static Fit weibayes(Sample sample, double shape) {
    return withShape(sample, Family.WEIBULL, Checks.positive("shape", shape));
  }

  /**
   * The shortest Weibull life of a given shape that units without any failure leave credible: that
   * under which they would all have survived with a chance of 1 - confidence.
   */
  public static Weibull leastLife(Sample survivors, double shape, double confidence) {
    if (survivors.failures() > 0 || survivors.rows() == 0) {
      throw new IllegalArgumentException("the bound is for units that have run without failure");
    }
    double expected = -Math.log1p(-Checks.probability("confidence", confidence));
    return new Weibull(shape, new WeibullEquation(survivors).scaleForFailures(shape, expected));
  }

  private static Fit withShape(Sample sample, Family family, double shape) {
    Estimability.requireLocation(sample);
    return sample.hasIntervals()
        ? new LocationScaleLikelihood(sample, family, Frame.of(sample, family)).withShape(shape)
        : new WeibullEquation(sample).withShape(family, shape);
  }
}
