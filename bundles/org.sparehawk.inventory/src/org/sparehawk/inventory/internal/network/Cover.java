package org.sparehawk.inventory.internal.network;

import org.sparehawk.reliability.CountDistribution;

/**
 * How well a stock s covers X units in resupply, by the two measures that airlines use.
 *
 * @param protectionLevel P(X &lt;= s): the share of the time with no demand waiting
 * @param fillRate P(X &lt;= s - 1): the share of demands met at once
 */
public record Cover(int stock, double protectionLevel, double fillRate) {
  public static Cover of(CountDistribution inResupply, int stock) {
    return new Cover(stock, inResupply.atMost(stock), inResupply.atMost(stock - 1));
  }

  /** The smallest stock with at least this protection level. */
  public static Cover protecting(CountDistribution inResupply, double level) {
    return of(inResupply, inResupply.quantile(level));
  }

  /** The smallest stock with at least this fill rate, which takes one unit more. */
  public static Cover filling(CountDistribution inResupply, double level) {
    return of(inResupply, inResupply.quantile(level) + 1);
  }
}
