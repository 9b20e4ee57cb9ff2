package org.sparehawk.inventory;

import org.sparehawk.reliability.CountDistribution;

/** One purchase for an uncertain demand D: cost = surplus (s - D)+ + shortage (D - s)+. */
public record Newsvendor(double surplusCost, double shortageCost) {
  public Newsvendor {
    if (!(surplusCost > 0 && shortageCost > 0 && Double.isFinite(surplusCost + shortageCost))) {
      throw new IllegalArgumentException("surplus and shortage costs must be above 0");
    }
  }

  /** The smallest s with P(D &gt; s) &lt;= surplus / (surplus + shortage). */
  public int stock(CountDistribution demand) {
    double risk = surplusCost / (surplusCost + shortageCost);
    int stock = demand.largest();
    for (double above = 0; stock > demand.smallest(); stock--) {
      above += demand.probability(stock);
      if (above > risk) {
        break;
      }
    }
    return stock;
  }

  public double expectedCost(CountDistribution demand, int stock) {
    double missing = demand.expectedExcess(stock);
    return shortageCost * missing + surplusCost * Math.max(0, stock - demand.mean() + missing);
  }

  /**
   * The shortage cost at which one unit more than the stock starts to pay: surplus C(s) / (1 -
   * C(s)), infinite if the stock covers every demand. A stock s is the best one for shortage costs
   * from the value at s - 1 to the value at s.
   */
  public static double breakEvenShortageCost(
      CountDistribution demand, int stock, double surplusCost) {
    return surplusCost * demand.atMost(stock) / demand.above(stock);
  }
}
