package org.sparehawk.inventory.internal.forecast;

import java.util.OptionalDouble;

/**
 * What decides the size of an order.
 *
 * @param perOrder the cost of placing and receiving one
 * @param holdingShare the yearly cost of holding a unit, as a share of its price
 * @param mostMonths the months of demand that an order may cover
 */
public record OrderCosts(double perOrder, double holdingShare, double mostMonths) {
  /** The economic order quantity; there is none without a price. */
  public OptionalDouble economicQuantity(double perYear, double price) {
    return price > 0
        ? OptionalDouble.of(Math.sqrt(2 * perYear * perOrder / (price * holdingShare)))
        : OptionalDouble.empty();
  }

  /** The whole quantity with the least yearly cost; without a price, what is used is replaced. */
  public long quantity(double perYear, double price) {
    double economic = economicQuantity(perYear, price).orElse(0);
    // q costs no more than q + 1 as soon as q (q + 1) reaches the square of the economic quantity.
    double best = Math.ceil(Math.sqrt(economic * economic + 0.25) - 0.5);
    return (long) Math.max(1, Math.min(best, perYear * mostMonths / 12 + 1e-9));
  }
}
