package org.sparehawk.inventory.internal.network;

/**
 * An item at a site where it is asked for.
 *
 * @param own the mean number in repair or on their way, if nothing has to wait
 * @param grounding the share of its backorders that are holes in this site's aircraft
 * @param price 0 if it is unknown or nothing; the stock is then fixed
 * @param inputs the earlier nodes whose backorders it waits for
 * @param shares the part of each input's backorders that is owed to it
 */
record Node(
    int item,
    int site,
    double own,
    double ownVariance,
    double grounding,
    double price,
    int least,
    int most,
    int[] inputs,
    double[] shares) {

  boolean allows(long stock) {
    return stock >= least && stock <= most;
  }

  boolean isFixed() {
    return least == most;
  }
}
