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
  private final int size;

  /**
   * For each stock from the first, its risk and its backorders; one array, because the searches are
   * bound by memory. A risk above a half is kept as minus its complement, which has the digits.
   */
  private final double[] table;

  private final int ample;

  Pipeline(double mean) {
    CountDistribution count = CountDistribution.poisson(mean);
    this.mean = mean;
    first = count.smallest();
    size = count.largest() - first + 1;
    table = new double[2 * size];
    int pointless = size - 1;
    for (int i = size - 2; i >= 0; i--) {
      table[2 * i] = table[2 * i + 2] + count.probability(first + i + 1);
      table[2 * i + 1] = table[2 * i + 3] + table[2 * i];
      pointless = table[2 * i] < POINTLESS_RISK ? i : pointless;
    }
    // The exact value, so that items with equal means tie exactly.
    table[1] = mean - first;
    ample = first + pointless;
    double covered = 0;
    for (int i = 0; table[2 * i] > 0.5; i++) {
      covered += count.probability(first + i);
      table[2 * i] = -covered;
    }
  }

  /**
   * ln(1 - x), exact to rounding and much quicker than log1p: a series for small x, and otherwise
   * ln u for the rounded u = 1 - x, plus what the rounding took off, over u.
   */
  static double logOfRest(double x) {
    if (x < 1e-3) {
      return -x * (1 + x * (1 / 2.0 + x * (1 / 3.0 + x * (1 / 4.0 + x * (1 / 5.0 + x / 6)))));
    }
    double rest = 1 - x;
    return rest > 0.5 ? Math.log(rest) + (1 - rest - x) / rest : Math.log(rest);
  }

  private double entry(long stock, int offset) {
    return stock - first < size ? table[2 * ((int) stock - first) + offset] : 0;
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
    double risk = stock < first ? 1 : entry(stock, 0);
    return risk < 0 ? 1 + risk : risk;
  }

  double backorders(int stock) {
    return stock < first ? mean - stock : entry(stock, 1);
  }

  /** ln P(X &lt;= stock). */
  double logCovered(long stock) {
    if (stock < first) {
      return Double.NEGATIVE_INFINITY;
    }
    double risk = entry(stock, 0);
    return risk < 0 ? Math.log(-risk) : logOfRest(risk);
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
      for (int i = size - 1; i > stock - first && i >= 0; i--) {
        square += 2 * table[2 * i + 1];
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
