package org.sparehawk.inventory;

import org.apache.commons.math3.special.Erf;
import org.sparehawk.reliability.Weibull;

/**
 * The spares index of Kontrec (2015) for a Rayleigh life. Neither n nor q is a count of parts; they
 * are here so that published results can be reproduced. Values that overflow are infinite.
 */
public record KontrecIndex(double meanLife) {
  /** The root of expm1(u) = sqrt(2 pi u), as a multiple of the mean life. */
  private static final double UNIT_INDEX_LIVES = unitIndexLives();

  /** The source's three ways from the index q and the price to a shortage cost. */
  public enum ShortageCost {
    /** price Phi(q) / (1 - Phi(q)). */
    CU_EQ420,
    /** price q erf(q) / erfc(q). */
    CU_SOFTWARE,
    /** price erf(2 q) / erfc(2 q). */
    CU_APPENDIX;

    public double of(double index, double price) {
      if (index > 40) {
        return Double.POSITIVE_INFINITY;
      }
      double z = index / Math.sqrt(2);
      return switch (this) {
        case CU_EQ420 -> price * Erf.erfc(-z) / Erf.erfc(z);
        case CU_SOFTWARE -> price * index * Erf.erf(index) / Erf.erfc(index);
        case CU_APPENDIX -> price * Erf.erf(2 * index) / Erf.erfc(2 * index);
      };
    }
  }

  public KontrecIndex {
    Weibull.rayleigh(meanLife);
  }

  /** n(w) = sqrt(2 pi u) exp(-u), with u the cumulative hazard. */
  public double failureIndex(double hours) {
    double u = Weibull.rayleigh(meanLife).cumulativeHazard(hours);
    return Math.sqrt(2 * Math.PI * u) * Math.exp(-u);
  }

  /** q(w) = F(w) / n(w) = expm1(u) / sqrt(2 pi u). */
  public double stockIndex(double hours) {
    double u = Weibull.rayleigh(meanLife).cumulativeHazard(hours);
    return u == 0 ? 0 : Math.expm1(u) / Math.sqrt(2 * Math.PI * u);
  }

  /** The hours at which q reaches 1, by which 74.6% of parts have failed. */
  public double hoursAtUnitIndex() {
    return UNIT_INDEX_LIVES * meanLife;
  }

  private static double unitIndexLives() {
    double u = 1;
    for (int i = 0; i < 60; i++) {
      u = Math.log1p(Math.sqrt(2 * Math.PI * u));
    }
    return Math.sqrt(4 * u / Math.PI);
  }
}
