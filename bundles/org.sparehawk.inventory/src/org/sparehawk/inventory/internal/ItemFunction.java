package org.sparehawk.inventory.internal;

/** A figure of an item at a stock. */
@FunctionalInterface
interface ItemFunction {
  double at(int item, int stock);
}
