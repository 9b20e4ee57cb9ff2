package org.sparehawk.reliability.internal;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ContinuedFraction;

/** The upper incomplete gamma ratio Q(a, x), in forms that stay finite where Q underflows. */
public final class IncompleteGamma {
  private IncompleteGamma() {}

  /** ln Q(a, x). */
  public static double logUpper(double a, double x) {
    if (x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    if (x < a + 1) {
      return Math.log1p(-Gamma.regularizedGammaP(a, x));
    }
    return a * Math.log(x) - x - Gamma.logGamma(a) - Math.log(legendreFraction(a, x));
  }

  /** The hazard of the gamma distribution with shape a and scale 1. */
  public static double hazard(double a, double x) {
    if (x == 0) {
      return Math.pow(0, a - 1);
    }
    if (x == Double.POSITIVE_INFINITY) {
      return 1;
    }
    if (x < a + 1) {
      return Math.exp((a - 1) * Math.log(x) - x - Gamma.logGamma(a) - logUpper(a, x));
    }
    return legendreFraction(a, x) / x;
  }

  /** x^a exp(-x) / (Gamma(a) Q(a, x)), by Legendre's continued fraction. */
  private static double legendreFraction(double a, double x) {
    return new ContinuedFraction() {
      @Override
      protected double getA(int n, double at) {
        return 2.0 * n + 1 - a + at;
      }

      @Override
      protected double getB(int n, double at) {
        return n * (a - n);
      }
    }.evaluate(x, 1e-15);
  }
}
