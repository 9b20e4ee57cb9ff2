package org.sparehawk.reliability.internal.fit;

import java.util.OptionalDouble;
import org.sparehawk.reliability.NoAnswerException;

/** An estimate of a life from a sample. Instances are immutable. */
public final class Fit {
  /** Beyond this logarithm a scale is about to overflow, and is no estimate of anything. */
  private static final double LARGEST_LOG = 600;

  private final Parameters parameters;
  private final int estimated;
  private final double logLikelihood;
  private final double[][] covariance;
  private final Sample sample;

  /**
   * @param estimated how many of location, log spread and threshold, in that order, were estimated
   * @param covariance theirs; empty if the method gives none
   */
  Fit(
      Parameters parameters,
      int estimated,
      double logLikelihood,
      double[][] covariance,
      Sample sample) {
    if (parameters.family() != Family.NORMAL && !(Math.abs(parameters.location()) < LARGEST_LOG)) {
      throw new NoAnswerException(Estimability.RUNS_AWAY);
    }
    this.parameters = parameters;
    this.estimated = estimated;
    this.logLikelihood = logLikelihood;
    this.covariance = covariance;
    this.sample = sample;
  }

  public Parameters parameters() {
    return parameters;
  }

  public Family family() {
    return parameters.family();
  }

  /** The number of parameters that were estimated; 1 if the shape was given. */
  public int estimated() {
    return estimated;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Whether this is the peak of the likelihood, as standard errors, bounds and AICc require. */
  public boolean isMaximumLikelihood() {
    return covariance.length > 0;
  }

  /** With n the number of units; none unless that exceeds the parameters by 2. */
  public OptionalDouble aicc() {
    return isMaximumLikelihood()
        ? aicc(logLikelihood, estimated, sample.units())
        : OptionalDouble.empty();
  }

  /** -2 ln L + 2 k n / (n - k - 1). */
  public static OptionalDouble aicc(double logLikelihood, int parameters, double observations) {
    double spare = observations - parameters - 1;
    return spare > 0
        ? OptionalDouble.of(2 * parameters * observations / spare - 2 * logLikelihood)
        : OptionalDouble.empty();
  }

  double covariance(int row, int column) {
    return covariance[row][column];
  }

  public Sample sample() {
    return sample;
  }
}
