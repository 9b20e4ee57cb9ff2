package org.sparehawk.inventory;

import java.util.List;
import org.sparehawk.inventory.internal.Enumeration;
import org.sparehawk.inventory.internal.Items;
import org.sparehawk.inventory.internal.Planner;
import org.sparehawk.inventory.internal.Shelf;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * Spares for a fleet at one site and one level: Poisson demand, one-for-one resupply and unlimited
 * repair capacity (METRIC for a single site). A stock is a list of units owned, in item order.
 */
public final class Provisioning {
  private final Items items;

  /**
   * Prepares the items' tables.
   *
   * @throws NoAnswerException if an item has more than a million units in resupply
   */
  public Provisioning(List<SpareItem> items, int fleetSize) {
    if (items.isEmpty() || fleetSize < 1) {
      throw new IllegalArgumentException("provisioning needs an item and an aircraft");
    }
    this.items = new Items(items, fleetSize);
  }

  public ItemRating rateItem(int item, int stock) {
    if (stock < 0) {
      throw new IllegalArgumentException("a stock must be 0 or more");
    }
    return items.pipelines().rate(item, stock, items.get(item).demandPerYear());
  }

  public StockRating rate(List<Integer> stock) {
    return new Shelf(items, items.vector(stock)).rating();
  }

  /** Prepares to buy, never going below the starting stock. */
  public Buying buying(Strategy strategy, Measure measure, List<Integer> start) {
    return new Buying(new Planner(items, strategy, measure, items.vector(start)));
  }

  /**
   * For each item the stock whose chance of no shortage is nearest to the level, even if below it;
   * ties go to the larger stock. Prices play no part.
   */
  public List<Integer> constantConfidence(double level, List<Integer> start) {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("a confidence level must be above 0 and below 1");
    }
    int[] stock = items.vector(start);
    for (int item = 0; item < stock.length; item++) {
      stock[item] = Math.max(stock[item], items.pipelines().nearestStock(item, level));
    }
    return Items.list(stock);
  }

  /**
   * Rates every stock from the start up to the given units of each item.
   *
   * @throws NoAnswerException if there are more than 500,000
   */
  public List<CurvePoint> enumerate(List<Integer> start, List<Integer> most, Progress progress) {
    return Enumeration.of(items, items.vector(start), items.vector(most), progress);
  }
}
