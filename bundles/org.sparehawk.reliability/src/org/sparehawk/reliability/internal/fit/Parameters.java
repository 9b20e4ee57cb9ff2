package org.sparehawk.reliability.internal.fit;

import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.StandardNormal;

/** One member of a {@link Family}. The threshold is 0 but for the three-parameter Weibull. */
public record Parameters(Family family, double location, double logSpread, double threshold) {
  public double spread() {
    return Math.exp(logSpread);
  }

  public double shape() {
    return family.fixedShape() > 0 ? family.fixedShape() : Math.exp(-logSpread);
  }

  public double scale() {
    return Math.exp(family == Family.GAMMA ? location + logSpread : location);
  }

  /** A normal fit is not cut off at 0, so its low quantiles can be negative. */
  public double quantile(double probability) {
    return threshold + family.toTime(location + family.quantileOffset(spread(), probability));
  }

  public double mean() {
    return threshold + family.toTime(location + family.meanOffset(spread()));
  }

  /** -ln R(t) of the distribution as it was fitted. */
  public double cumulativeHazard(double time) {
    return family == Family.NORMAL
        ? StandardNormal.cumulativeHazard((time - location) / spread())
        : life().cumulativeHazard(time);
  }

  public Life life() {
    return switch (family) {
      case EXPONENTIAL, RAYLEIGH, WEIBULL -> new Weibull(shape(), scale());
      case WEIBULL3 -> new ThresholdWeibull(shape(), scale(), threshold);
      case LOGNORMAL -> new Lognormal(location, spread());
      case NORMAL -> new NormalLife(location, spread());
      case GAMMA -> new GammaLife(shape(), scale());
    };
  }

  /** The location, log spread or threshold, by its index in a covariance matrix. */
  double get(int index) {
    return index == 0 ? location : index == 1 ? logSpread : threshold;
  }

  Parameters with(int index, double value) {
    return new Parameters(
        family,
        index == 0 ? value : location,
        index == 1 ? value : logSpread,
        index == 2 ? value : threshold);
  }
}
