package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lowers a family's backorders + worth × cost until no move helps. Backorders are not convex in the
 * stock of a depot or of a sub-item, so besides single units it tries jumps of several, and
 * exchanges between a node and those that can stand in for it. Every move is rated exactly.
 */
final class Descent {
  /** How hard to look. In a large network the first comes within about 0.1% of the last. */
  enum Effort {
    /** One pass, with exchanges only for the items that are changed on the aircraft. */
    QUICK,
    /** Passes until nothing helps, with exchanges for every node. */
    CAREFUL,
    /** Likewise, with jumps for sub-items too, and exchanges after each jump. */
    THOROUGH
  }

  private static final int[] JUMPS = {1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 9, -9};

  /** No further pass starts after this much work, and this much more for each node. */
  private static final long WORK = 200_000;

  private static final long WORK_PER_NODE = 100;

  private final FamilyStock stock;
  private final Family family;

  /** For each node, the others whose stock can take the place of its own, but for last nodes. */
  private final int[][] standIns;

  /** Whether a node is a depot of last nodes, all of which a change of its stock may tip over. */
  private final boolean[] jumps;

  private double worth;

  Descent(FamilyStock stock) {
    this.stock = stock;
    family = stock.family;
    standIns = new int[family.size()][];
    jumps = new boolean[family.size()];
    for (int n = 0; n < family.size(); n++) {
      Node node = family.nodes[n];
      IntStream subItems =
          Arrays.stream(node.inputs()).filter(m -> family.nodes[m].site() == node.site());
      // A sub-item that is common to many is not moved for the sake of each.
      int widest = 4 * family.cone(n).length + 20;
      standIns[n] =
          IntStream.concat(subItems, Arrays.stream(family.dependents[n]))
              .filter(m ->
                  !family.isLast(m)
                      && !family.nodes[m].isFixed()
                      && family.cone(m).length <= widest)
              .toArray();
      jumps[n] =
          Arrays.stream(family.cone(n))
              .anyMatch(m -> family.isLast(m) && family.nodes[m].item() == node.item());
    }
  }

  void run(double newWorth, Effort effort) {
    worth = newWorth;
    for (int n = 0; n < family.size(); n++) {
      if (family.isLast(n)) {
        stock.settle(n, worth);
      }
    }
    long end = stock.work() + WORK + WORK_PER_NODE * family.size();
    boolean again;
    do {
      again = false;
      for (int n = 0; n < family.size(); n++) {
        again |= !family.isLast(n) && (walk(n, 1) || walk(n, -1));
      }
      if (!again || effort == Effort.QUICK) {
        for (int n = 0; n < family.size(); n++) {
          again |= leap(n, effort);
        }
      }
    } while (again && effort != Effort.QUICK && stock.work() < end);
  }

  /** Steps double while they pay, so a pipeline of thousands takes few. */
  private boolean walk(int node, int direction) {
    int step = direction;
    while (attempt(node, step, false)) {
      step *= 2;
    }
    if (Math.abs(step) > 2) {
      walk(node, direction);
    }
    return step != direction;
  }

  private boolean leap(int node, Effort effort) {
    boolean thorough = effort == Effort.THOROUGH;
    if (effort == Effort.QUICK && !jumps[node] && !family.isLast(node)) {
      return false;
    }
    boolean better = false;
    int tries = jumps[node] || thorough && !family.isLast(node) ? JUMPS.length : 2;
    for (int k = 0; k < tries; k++) {
      boolean exchange = standIns[node].length > 0 && (thorough || k < 2);
      if (exchange || k >= 2) {
        better |= attempt(node, JUMPS[k], exchange);
      }
    }
    return better;
  }

  private boolean attempt(int node, int step, boolean exchange) {
    if (!isWorthTrying(node, step)) {
      return false;
    }
    double change = stock.move(node, stock.stock(node) + step, worth, node);
    for (int k = 0; exchange && k < standIns[node].length; k++) {
      change += follow(standIns[node][k], -Integer.signum(step), node);
    }
    boolean better = pays(node, change);
    if (better) {
      stock.keep();
    } else {
      stock.undo(0);
    }
    return better;
  }

  /** Moves a stand-in for as long as that pays. */
  private double follow(int node, int step, int held) {
    double total = 0;
    while (isWorthTrying(node, step)) {
      int mark = stock.mark();
      double change = stock.move(node, stock.stock(node) + step, worth, held);
      if (!pays(node, change)) {
        stock.undo(mark);
        break;
      }
      total += change;
    }
    return total;
  }

  /** More units cannot save much more than the backorders that the node has. */
  private boolean isWorthTrying(int node, int step) {
    Node at = family.nodes[node];
    return at.allows((long) stock.stock(node) + step)
        && (step < 0
            || 2 * (stock.backorders(node) + stock.backorderVariance(node))
                > worth * at.price() * step);
  }

  private boolean pays(int node, double change) {
    return change < -1e-9 * worth * family.nodes[node].price() - 1e-14;
  }
}
