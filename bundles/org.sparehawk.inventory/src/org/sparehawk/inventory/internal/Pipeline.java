package org.sparehawk.inventory.internal;

import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.inventory.ItemRating;
import org.sparehawk.reliability.CountDistribution;

/** Shortage measures of a Poisson number in resupply, tabulated by sums from the upper tail. */
public final class Pipeline {
  /** A unit that is needed less often than this is never worth buying. */
  private static final double POINTLESS_RISK = 1e-15;

  /** Below this risk the table's dropped tail would show in the digits. */
  private static final double TABLE_RISK = 1e-9;

  private final double mean;
  private final int first;
  private final double[] risk;
  private final double[] backorders;
  private final double[] logCovered;
  private final int ample;

  Pipeline(double mean) {
    CountDistribution count = CountDistribution.poisson(mean);
    this.mean = mean;
    first = count.smallest();
    int size = count.largest() - first + 1;
    risk = new double[size];
    backorders = new double[size];
    logCovered = new double[size];
    int pointless = size - 1;
    for (int i = size - 2; i >= 0; i--) {
      risk[i] = Math.min(1, risk[i + 1] + count.probability(first + i + 1));
      backorders[i] = backorders[i + 1] + risk[i];
      pointless = risk[i] < POINTLESS_RISK ? i : pointless;
    }
    // The exact value, so that items with equal means tie exactly.
    backorders[0] = mean - first;
    ample = first + pointless;
    double covered = 0;
    for (int i = 0; i < size; i++) {
      covered += count.probability(first + i);
      logCovered[i] =
          risk[i] < 1e-16 ? -risk[i] : risk[i] < 0.5 ? Math.log1p(-risk[i]) : Math.log(covered);
    }
  }

  double mean() {
    return mean;
  }

  /** The stock beyond which nothing is gained. */
  int ample() {
    return ample;
  }

  /** P(X &gt; stock). */
  double risk(long stock) {
    return stock < first ? 1 : stock - first < risk.length ? risk[(int) stock - first] : 0;
  }

  double backorders(int stock) {
    if (stock < first) {
      return mean - stock;
    }
    return stock - first < risk.length ? backorders[stock - first] : 0;
  }

  /** ln P(X &lt;= stock). */
  double logCovered(long stock) {
    if (stock < first) {
      return Double.NEGATIVE_INFINITY;
    }
    return stock - first < risk.length ? logCovered[(int) stock - first] : 0;
  }

  public int nearestStock(double level) {
    int stock = first;
    while (1 - risk(stock) < level) {
      stock++;
    }
    boolean nearerBelow = stock > 0 && level - (1 - risk(stock - 1)) < 1 - risk(stock) - level;
    return nearerBelow ? stock - 1 : stock;
  }

  public ItemRating rate(int stock, double demandPerYear) {
    double shortage = risk(stock);
    double expected = backorders(stock);
    double square = 0;
    if (mean > 0 && shortage < TABLE_RISK) {
      shortage = 0;
      expected = 0;
      double term = Math.exp((stock + 1.0) * Math.log(mean) - mean - Gamma.logGamma(stock + 2.0));
      for (double over = 1; term * over * over > 1e-17 * square; over++) {
        shortage += term;
        expected += term * over;
        square += term * over * over;
        term *= mean / (stock + over + 1);
      }
    } else {
      // E[BO^2] = EBO(S) + 2 (EBO(S + 1) + EBO(S + 2) + ...)
      for (int i = risk.length - 1; i > stock - first && i >= 0; i--) {
        square += 2 * backorders[i];
      }
      square += expected;
    }
    double variance = stock <= first ? mean : Math.max(0, square - expected * expected);
    if (demandPerYear == 0) {
      return new ItemRating(0, 0, 0, OptionalDouble.empty(), OptionalDouble.empty());
    }
    return new ItemRating(
        shortage,
        expected,
        variance,
        OptionalDouble.of(expected / demandPerYear),
        OptionalDouble.of(Math.exp(logCovered(stock - 1L))));
  }
}
