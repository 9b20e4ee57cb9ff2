package org.sparehawk.inventory;

import java.math.BigDecimal;

/**
 * What a stock costs and achieves.
 *
 * @param cost the value of the units that have a price
 * @param highestFailureItem the index of the item with the most backorders per fitted unit
 */
public record StockRating(
    BigDecimal cost,
    double backorders,
    double withoutCannibalisation,
    double withCannibalisation,
    double highestFailureItemBound,
    int highestFailureItem) {
  public double availability(Measure measure) {
    return switch (measure) {
      case NO_CANNIBALISATION -> withoutCannibalisation;
      case CANNIBALISATION -> withCannibalisation;
      case HIGHEST_FAILURE_ITEM -> highestFailureItemBound;
    };
  }
}
