package org.sparehawk.reliability.internal.fit;

/** The log-likelihood of one sample within a family without a threshold. */
interface Likelihood {
  /** May be NaN or infinite where the parameters make the data impossible. */
  double at(double location, double logSpread);

  static Likelihood of(Sample sample, Family family) {
    return family == Family.GAMMA
        ? new GammaLikelihood(sample)
        : new LocationScaleLikelihood(sample, family, Frame.of(sample, family));
  }
}
