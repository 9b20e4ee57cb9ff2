package org.sparehawk.inventory.internal.forecast;

/**
 * At each monthly review, if the stock on hand and on order, less backorders, is below the reorder
 * point, order enough multiples of the quantity to reach it.
 */
public record Policy(long reorderPoint, long quantity) {
  /** What to order when this much is on hand and on order. */
  public long order(long position) {
    return Math.ceilDiv(Math.max(0, reorderPoint - position), quantity) * quantity;
  }
}
