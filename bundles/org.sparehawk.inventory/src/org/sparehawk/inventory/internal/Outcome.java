package org.sparehawk.inventory.internal;

/**
 * What a search found.
 *
 * @param bound if not optimal: the least cost (in smallest places) or the highest availability that
 *     any stock could have
 */
record Outcome(int[] stock, boolean optimal, double bound) {
  static Outcome optimum(int[] stock) {
    return new Outcome(stock, true, 0);
  }
}
