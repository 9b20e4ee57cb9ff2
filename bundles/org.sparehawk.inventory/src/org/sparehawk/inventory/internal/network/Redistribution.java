package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Lowers a family's backorders by moving units between sites, one item at a time. */
final class Redistribution {
  /** No unit is moved to save fewer backorders than this. */
  private static final double WORTH_A_MOVE = 1e-7;

  private static final int MOST_PASSES = 10;

  private record Offer(int node, double change) {}

  private final Family family;
  private final FamilyStock stock;
  private final IntToLongFunction movable;

  /** Takes the units of each item that are above its lower limits. */
  Redistribution(Family family, Allocation owned, IntToLongFunction movable) {
    this.family = family;
    this.movable = movable;
    int[] start = family.stockIn(owned);
    Arrays.setAll(
        start, n -> Math.clamp(start[n], family.nodes[n].least(), family.nodes[n].most()));
    stock = new FamilyStock(family, start);
  }

  FamilyPoint run() {
    List<int[]> items = family.byItem();
    boolean again = true;
    for (int pass = 0; again && pass < MOST_PASSES; pass++) {
      again = false;
      for (int[] nodes : items) {
        again |= balance(nodes, FamilyStock.NO_NODE) < -WORTH_A_MOVE;
        stock.keep();
        for (int node : nodes) {
          again |= jump(nodes, node);
        }
      }
    }
    return stock.point();
  }

  /**
   * Backorders are not convex in a depot's stock, so it is also changed by several units at once.
   */
  private boolean jump(int[] nodes, int depot) {
    Node at = family.nodes[depot];
    if (Arrays.stream(family.dependents[depot])
        .noneMatch(n -> family.nodes[n].item() == at.item())) {
      return false;
    }
    boolean better = false;
    for (int step : new int[] {1, -1, 2, -2, 3, -3, 5, -5}) {
      int units = stock.stock(depot) + step;
      if (at.allows(units) && units - at.least() <= movable.applyAsLong(at.item())) {
        if (stock.move(depot, units) + balance(nodes, depot) < -WORTH_A_MOVE) {
          stock.keep();
          better = true;
        } else {
          stock.undo(0);
        }
      }
    }
    return better;
  }

  /** Places exactly the units that there are, and moves single ones while that helps. */
  private double balance(int[] nodes, int held) {
    long spare = movable.applyAsLong(family.nodes[nodes[0]].item());
    for (int node : nodes) {
      spare -= stock.stock(node) - family.nodes[node].least();
    }
    double change = 0;
    for (; spare < 0; spare++) {
      change += take(best(nodes, held, -1), -1);
    }
    while (true) {
      int mark = stock.mark();
      double step = spare > 0 ? 0 : take(best(nodes, held, -1), -1);
      step += take(best(nodes, held, 1), 1);
      if (step >= -WORTH_A_MOVE) {
        stock.undo(mark);
        return change;
      }
      change += step;
      spare = Math.max(0, spare - 1);
    }
  }

  private Offer best(int[] nodes, int held, int by) {
    Offer best = new Offer(FamilyStock.NO_NODE, Double.POSITIVE_INFINITY);
    for (int node : nodes) {
      if (node != held && family.nodes[node].allows((long) stock.stock(node) + by)) {
        int mark = stock.mark();
        double change = stock.move(node, stock.stock(node) + by);
        stock.undo(mark);
        best = change < best.change() ? new Offer(node, change) : best;
      }
    }
    return best;
  }

  private double take(Offer offer, int by) {
    return offer.node() == FamilyStock.NO_NODE
        ? offer.change()
        : stock.move(offer.node(), stock.stock(offer.node()) + by);
  }
}
