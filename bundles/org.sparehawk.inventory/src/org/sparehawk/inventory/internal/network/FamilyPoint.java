package org.sparehawk.inventory.internal.network;

/**
 * A stock of one family, and what it adds to the fleet's totals.
 *
 * @param cost of the units above the lower limits
 * @param backorders holes in aircraft
 * @param losses the family's part of -ln A at each site
 */
record FamilyPoint(int[] stock, double cost, double backorders, double[] losses) {
  /** The Lagrangian, for a worth of money in backorders. */
  double value(double worth) {
    return backorders + worth * cost;
  }

  /** The backorders saved for each unit of money on the way to a dearer point. */
  double slopeTo(FamilyPoint dearer) {
    return (backorders - dearer.backorders) / (dearer.cost - cost);
  }
}
