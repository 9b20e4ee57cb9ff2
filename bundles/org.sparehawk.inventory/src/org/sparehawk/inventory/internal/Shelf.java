package org.sparehawk.inventory.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.StockRating;

/** A changing stock whose measures are brought up to date, when asked for, by what changed. */
public final class Shelf {
  private static final int BLOCK = 64;

  private final Items items;
  private final int[] stock;
  private final RunningSum cost = new RunningSum();
  private final RunningSum unavailability = new RunningSum();
  private final RunningSum backorders = new RunningSum();
  private final double[] holes;
  private final RunningSum[] logAtMostGrounded;
  private final double[] losses;
  private final double[] expected;

  /**
   * The highest-failure item of each block of items, or -1 if a change may have made it another.
   */
  private final int[] highest;

  private final Ledger simple;
  private final Ledger cannibalised;

  /** Adds (sign 1) or takes back (sign -1) an item's terms at a stock. */
  private interface Posting {
    void post(int item, int units, int sign);
  }

  /** The stock that a group of sums stands for. */
  private final class Ledger {
    private final int[] posted = new int[stock.length];
    private final BitSet stale = new BitSet();
    private final Posting posting;

    Ledger(Posting posting) {
      this.posting = posting;
      Arrays.fill(posted, -1);
      stale.set(0, stock.length);
    }

    void update() {
      for (int item = stale.nextSetBit(0); item >= 0; item = stale.nextSetBit(item + 1)) {
        if (posted[item] != stock[item]) {
          if (posted[item] >= 0) {
            posting.post(item, posted[item], -1);
          }
          posting.post(item, stock[item], 1);
          posted[item] = stock[item];
        }
      }
      stale.clear();
    }
  }

  public Shelf(Items items, int[] start) {
    this.items = items;
    stock = start.clone();
    holes = new double[stock.length];
    highest = new int[Math.ceilDiv(stock.length, BLOCK)];
    Arrays.fill(highest, -1);
    losses = new double[stock.length];
    expected = new double[stock.length];
    int mostGrounded = 0;
    for (int item = 0; item < stock.length; item++) {
      cost.add(stock[item] * items.price(item));
      mostGrounded = Math.max(mostGrounded, items.mostGrounded(item, 0));
    }
    logAtMostGrounded = new RunningSum[mostGrounded];
    Arrays.setAll(logAtMostGrounded, aircraft -> new RunningSum());
    simple = new Ledger(this::postSimple);
    cannibalised = new Ledger(this::postCannibalised);
  }

  private static void post(RunningSum sum, double term, int sign) {
    if (sign > 0) {
      sum.add(term);
    } else {
      sum.remove(term);
    }
  }

  private void postSimple(int item, int units, int sign) {
    if (sign > 0) {
      losses[item] = items.unavailability(item, units);
      expected[item] = items.pipelines().backorders(item, units);
      holes[item] = expected[item] / items.fitted(item);
      int worst = highest[item / BLOCK];
      if (worst >= 0 && (item == worst || holes[item] >= holes[worst])) {
        highest[item / BLOCK] = -1;
      }
    }
    post(unavailability, losses[item], sign);
    post(backorders, expected[item], sign);
  }

  private void postCannibalised(int item, int units, int sign) {
    for (int aircraft = items.mostGrounded(item, units) - 1; aircraft >= 0; aircraft--) {
      post(logAtMostGrounded[aircraft], items.logAtMostGrounded(item, units, aircraft), sign);
    }
  }

  int units(int item) {
    return stock[item];
  }

  int[] stock() {
    return stock.clone();
  }

  void set(int item, int units) {
    cost.add((units - stock[item]) * items.price(item));
    stock[item] = units;
    simple.stale.set(item);
    cannibalised.stale.set(item);
  }

  /** In the prices' smallest places. */
  double cost() {
    return cost.value();
  }

  /** -ln A without cannibalisation, which still ranks stocks where A itself underflows. */
  double unavailability() {
    simple.update();
    return Math.max(0, unavailability.value());
  }

  /** Element k is the chance that at most k aircraft are grounded; beyond the end it is 1. */
  double[] atMostGrounded() {
    cannibalised.update();
    double[] chances = new double[logAtMostGrounded.length];
    Arrays.setAll(chances, k -> Math.exp(Math.min(0, logAtMostGrounded[k].value())));
    return chances;
  }

  double availability(Measure measure) {
    return switch (measure) {
      case NO_CANNIBALISATION -> Math.exp(-unavailability());
      case CANNIBALISATION -> withCannibalisation();
      case HIGHEST_FAILURE_ITEM -> boundBy(highestFailureItem());
    };
  }

  private double withCannibalisation() {
    double[] chances = atMostGrounded();
    double flying = 0;
    for (double chance : chances) {
      flying += chance;
    }
    return (flying + (items.fleetSize() - chances.length)) / items.fleetSize();
  }

  private double boundBy(int item) {
    return Math.max(0, 1 - holes[item] / items.fleetSize());
  }

  private int highestFailureItem() {
    simple.update();
    int worst = 0;
    for (int block = 0; block < highest.length; block++) {
      if (highest[block] < 0) {
        highest[block] = block * BLOCK;
        for (int item = block * BLOCK + 1;
            item < Math.min(holes.length, (block + 1) * BLOCK);
            item++) {
          highest[block] = holes[item] > holes[highest[block]] ? item : highest[block];
        }
      }
      worst = holes[highest[block]] > holes[worst] ? highest[block] : worst;
    }
    return worst;
  }

  public StockRating rating() {

    int worst = highestFailureItem();
    return new StockRating(
        items.value(stock, cost()),
        Math.max(0, backorders.value()),
        availability(Measure.NO_CANNIBALISATION),
        withCannibalisation(),
        boundBy(worst),
        worst);
  }

  CurvePoint point() {
    boolean listed = stock.length <= CurvePoint.MOST_LISTED_ITEMS;
    return new CurvePoint(rating(), listed ? Items.list(stock) : List.of());
  }
}
