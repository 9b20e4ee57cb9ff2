package org.sparehawk.inventory;

import java.util.List;

/**
 * A point of a cost-availability curve.
 *
 * @param stock the units of each item; left empty above {@link #MOST_LISTED_ITEMS} items
 */
public record CurvePoint(StockRating rating, List<Integer> stock) {
  public static final int MOST_LISTED_ITEMS = 50;
}
