package org.sparehawk.reliability.internal.fit;

import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.internal.StandardNormal;

/**
 * The families that can be fitted. On its working scale, which is the logarithm of time for all but
 * the normal, each has a location that slides it along and a spread. The spread is sigma, or 1 /
 * shape; the location is mu, a Weibull life's ln scale, or a gamma life's ln mean.
 */
public enum Family {
  WEIBULL("Weibull"),
  EXPONENTIAL("exponential"),
  RAYLEIGH("Rayleigh"),
  LOGNORMAL("lognormal"),
  NORMAL("normal"),
  GAMMA("gamma"),
  WEIBULL3("three-parameter Weibull");

  private final String words;

  Family(String words) {
    this.words = words;
  }

  /** Its name in options and tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in a sentence. */
  public String words() {
    return words;
  }

  /** Whether its parameters are mu and sigma, and not shape and scale. */
  public boolean hasSigma() {
    return this == LOGNORMAL || this == NORMAL;
  }

  public double toWorking(double time) {
    return this == NORMAL ? time : Math.log(time);
  }

  public double toTime(double working) {
    return this == NORMAL ? working : Math.exp(working);
  }

  /** How far a quantile lies from the location, on the working scale. */
  public double quantileOffset(double spread, double probability) {
    return switch (this) {
      case LOGNORMAL, NORMAL -> spread * StandardNormal.quantile(probability);
      case GAMMA -> Math.log(new GammaLife(1 / spread, spread).quantile(probability));
      default -> spread * Math.log(-Math.log1p(-probability));
    };
  }

  double meanOffset(double spread) {
    return switch (this) {
      case LOGNORMAL -> spread * spread / 2;
      case NORMAL, GAMMA -> 0;
      default -> Gamma.logGamma(1 + spread);
    };
  }

  /** The shape that the family fixes, or 0. */
  double fixedShape() {
    return this == EXPONENTIAL ? 1 : this == RAYLEIGH ? 2 : 0;
  }
}
