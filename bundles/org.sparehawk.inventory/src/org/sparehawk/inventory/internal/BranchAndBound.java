package org.sparehawk.inventory.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sparehawk.inventory.Measure;
import org.sparehawk.reliability.Progress;

/**
 * An exact search with cannibalisation for a few items. It fixes the dearest items first. Each item
 * still open needs at least the stock that would do if all other open items were never short, and
 * the cost of those stocks prunes the branch.
 */
final class BranchAndBound {
  private static final long MOST_WORK = 150_000_000;

  private final Items items;
  private final Aim aim;
  private final int[] start;
  private final Progress progress;
  private final int[] order;
  private final int[] stock;
  private final double costStep;
  private int[] best = {};

  /** A stock within both of these meets the aim and beats the best so far. */
  private double mostCost;

  private double mostGrounded;
  private long work;

  BranchAndBound(Items items, Aim aim, int[] start, Progress progress) {
    this.items = items;
    this.aim = aim;
    this.start = start;
    this.progress = progress;
    stock = start.clone();
    costStep = items.costStep();
    order =
        IntStream.range(0, start.length)
            .filter(items::canBuy)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -items.price(item)))
            .mapToInt(Integer::intValue)
            .toArray();
    mostCost = aim.limit();
    mostGrounded = items.fleetSize() * (1 - aim.limit());
  }

  /** Overwrites a stock that meets the aim with the best found; true if that is the optimum. */
  boolean improve(int[] incumbent) {
    best = incumbent;
    Shelf shelf = new Shelf(items, incumbent);
    tighten(shelf.cost(), items.fleetSize() * (1 - shelf.availability(Measure.CANNIBALISATION)));
    double[] chances = new double[shelf.atMostGrounded().length];
    Arrays.fill(chances, 1);
    for (int item = 0; item < start.length; item++) {
      chances = items.canBuy(item) ? chances : with(chances, item, start[item]);
    }
    branch(0, chances, start, new Shelf(items, start).cost());
    return work <= MOST_WORK;
  }

  private void tighten(double cost, double grounded) {
    if (aim.isTarget()) {
      mostCost = cost - costStep;
    } else {
      mostGrounded = grounded - 1e-12 * items.fleetSize();
    }
  }

  /**
   * Tries the stocks of one item.
   *
   * @param chances of at most k aircraft grounded by the items fixed so far
   * @param floor the least stock of each open item
   * @param cost of the fixed items, and of the open ones at their floor
   */
  private void branch(int depth, double[] chances, int[] floor, double cost) {
    if (depth == order.length) {
      if (cost <= mostCost && grounded(chances) <= mostGrounded) {
        System.arraycopy(stock, 0, best, 0, stock.length);
        tighten(cost, grounded(chances));
      }
      return;
    }
    int[] least = floor.clone();
    double leastCost = cost;
    for (int d = depth; d < order.length; d++) {
      int item = order[d];
      while (grounded(with(chances, item, least[item])) > mostGrounded) {
        leastCost += items.price(item);
        if (least[item]++ >= items.pipelines().ample(item) || leastCost > mostCost) {
          return;
        }
      }
    }
    progress.report(Math.min(1, (double) work / MOST_WORK));
    int item = order[depth];
    int ample = Math.max(least[item], items.pipelines().ample(item));
    for (int units = least[item]; units <= ample && work <= MOST_WORK; units++) {
      double spent = leastCost + (units - least[item]) * items.price(item);
      if (spent > mostCost) {
        return;
      }
      stock[item] = units;
      branch(depth + 1, with(chances, item, units), least, spent);
    }
  }

  private double[] with(double[] chances, int item, int units) {
    work += chances.length;
    double[] product = chances.clone();
    for (int k = items.mostGrounded(item, units) - 1; k >= 0; k--) {
      product[k] *= 1 - items.pipelines().risk(item, units + (long) k * items.fitted(item));
    }
    return product;
  }

  private static double grounded(double[] chances) {
    double expected = 0;
    for (double chance : chances) {
      expected += 1 - chance;
    }
    return expected;
  }
}
