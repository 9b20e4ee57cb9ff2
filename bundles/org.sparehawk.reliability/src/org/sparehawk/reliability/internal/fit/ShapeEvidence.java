package org.sparehawk.reliability.internal.fit;

import java.util.OptionalDouble;

/**
 * What the bounds of a Weibull shape support.
 *
 * @param bounds by likelihood ratio, or by Fisher's method where so many failures make them agree
 * @param rayleighP the p-value of the test of shape 2 that goes with those bounds, if the data
 *     support one
 */
public record ShapeEvidence(double shape, Range bounds, Pattern pattern, OptionalDouble rayleighP) {
  /** Fewer failures than this support no statement on the shape, whatever its bounds. */
  public static final int FEWEST_FAILURES = 3;

  private static final int MANY_FAILURES = 10_000;

  /** Failures are called random only if the bounds hold 1 and lie within this factor of it. */
  private static final double NEAR_ONE = 1.5;

  /** How the hazard changes with age. */
  public enum Pattern {
    EARLY("early failures"),
    RANDOM("random"),
    WEAR_OUT("wear-out"),
    UNKNOWN("too little data");

    private final String words;

    Pattern(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** From a two-parameter Weibull fit by maximum likelihood. */
  public static ShapeEvidence of(Fit weibull, double confidence) {
    Sample sample = weibull.sample();
    Bounds all = new Bounds(weibull, confidence);
    boolean many = sample.failures() > MANY_FAILURES;
    Range bounds = many ? all.fisher(Quantity.SHAPE) : all.likelihoodRatio(Quantity.SHAPE);
    Pattern pattern = Pattern.UNKNOWN;
    if (!bounds.contains(1)) {
      pattern = bounds.isAbove(1) ? Pattern.WEAR_OUT : Pattern.EARLY;
    } else if (bounds.isAbove(1 / NEAR_ONE) && bounds.isBelow(NEAR_ONE)) {
      pattern = Pattern.RANDOM;
    }
    double shape = weibull.parameters().shape();
    double gain =
        many
            ? Math.pow(Math.log(shape / 2), 2) / (2 * weibull.covariance(1, 1))
            : weibull.logLikelihood()
                - MaximumLikelihood.fit(sample, Family.RAYLEIGH).logLikelihood();
    ShapeEvidence evidence =
        new ShapeEvidence(shape, bounds, pattern, OptionalDouble.of(Profile.pValue(gain, 1)));
    return sample.failures() < FEWEST_FAILURES ? evidence.inconclusive() : evidence;
  }

  /** The same estimate, from data that support no statement on the shape. */
  public ShapeEvidence inconclusive() {
    return new ShapeEvidence(shape, bounds, Pattern.UNKNOWN, OptionalDouble.empty());
  }
}
