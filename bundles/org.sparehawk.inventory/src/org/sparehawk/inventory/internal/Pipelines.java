package org.sparehawk.inventory.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.inventory.ItemRating;
import org.sparehawk.reliability.CountDistribution;

/**
 * Shortage measures of each item's Poisson number in resupply, tabulated by sums from the upper
 * tail. The tables lie end to end in two arrays, because the searches are bound by memory.
 */
public final class Pipelines {
  /** A unit that is needed less often than this is never worth buying. */
  private static final double POINTLESS_RISK = 1e-15;

  /** Below this risk the table's dropped tail would show in the digits. */
  private static final double TABLE_RISK = 1e-9;

  // What the index holds for each item: its tables' start, their first stock, and the ample one.
  private static final int START = 0;
  private static final int FIRST = 1;
  private static final int AMPLE = 2;
  private static final int WIDTH = 3;

  private final double[] means;
  private final int[] index;

  /** A risk above a half is kept as minus its complement, which has the digits. */
  private double[] risks;

  private double[] backorders;

  Pipelines(double[] means) {
    this.means = means;
    index = new int[WIDTH * (means.length + 1)];
    risks = new double[32 * means.length];
    backorders = new double[risks.length];
    for (int item = 0; item < means.length; item++) {
      tabulate(item, CountDistribution.poisson(means[item]));
    }
  }

  private void tabulate(int item, CountDistribution count) {
    int start = index[WIDTH * item + START];
    int first = count.smallest();
    int size = count.largest() - first + 1;
    if (Math.addExact(start, size) > risks.length) {
      risks = Arrays.copyOf(risks, Math.max(start + size, risks.length + risks.length / 2));
      backorders = Arrays.copyOf(backorders, risks.length);
    }
    int pointless = size - 1;
    for (int i = size - 2; i >= 0; i--) {
      risks[start + i] = risks[start + i + 1] + count.probability(first + i + 1);
      backorders[start + i] = backorders[start + i + 1] + risks[start + i];
      pointless = risks[start + i] < POINTLESS_RISK ? i : pointless;
    }
    // The exact value, so that items with equal means tie exactly.
    backorders[start] = means[item] - first;
    double covered = 0;
    for (int i = 0; risks[start + i] > 0.5; i++) {
      covered += count.probability(first + i);
      risks[start + i] = -covered;
    }
    index[WIDTH * item + FIRST] = first;
    index[WIDTH * item + AMPLE] = first + pointless;
    index[WIDTH * (item + 1) + START] = start + size;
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

  private int first(int item) {
    return index[WIDTH * item + FIRST];
  }

  private int size(int item) {
    return index[WIDTH * (item + 1) + START] - index[WIDTH * item + START];
  }

  private double entry(double[] table, int item, long stock) {
    long place = stock - first(item);
    return place < size(item) ? table[index[WIDTH * item + START] + (int) place] : 0;
  }

  double mean(int item) {
    return means[item];
  }

  /** The stock beyond which nothing is gained. */
  int ample(int item) {
    return index[WIDTH * item + AMPLE];
  }

  /** P(X &gt; stock). */
  double risk(int item, long stock) {
    double risk = stock < first(item) ? 1 : entry(risks, item, stock);
    return risk < 0 ? 1 + risk : risk;
  }

  double backorders(int item, int stock) {
    return stock < first(item) ? means[item] - stock : entry(backorders, item, stock);
  }

  /** ln P(X &lt;= stock). */
  double logCovered(int item, long stock) {
    if (stock < first(item)) {
      return Double.NEGATIVE_INFINITY;
    }
    double risk = entry(risks, item, stock);
    return risk < 0 ? Math.log(-risk) : logOfRest(risk);
  }

  public int nearestStock(int item, double level) {
    int stock = first(item);
    while (1 - risk(item, stock) < level) {
      stock++;
    }
    boolean nearerBelow =
        stock > 0 && level - (1 - risk(item, stock - 1)) < 1 - risk(item, stock) - level;
    return nearerBelow ? stock - 1 : stock;
  }

  public ItemRating rate(int item, int stock, double demandPerYear) {
    double mean = means[item];
    int first = first(item);
    double shortage = risk(item, stock);
    double expected = backorders(item, stock);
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
      for (int i = size(item) - 1; i > stock - first && i >= 0; i--) {
        square += 2 * entry(backorders, item, first + i);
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
        OptionalDouble.of(Math.exp(logCovered(item, stock - 1L))));
  }
}
