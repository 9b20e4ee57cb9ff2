package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.inventory.internal.network.Descent.Effort;

/** The lower convex hull of the stocks found for a family, by rising cost. */
final class FamilyCurve {
  final Family family;
  final List<FamilyPoint> hull = new ArrayList<>();
  private final FamilyStock stock;
  private final Descent descent;
  private final long allowance;
  private FamilyPoint latest;

  /** The search is thorough until it has done an allowance of work. */
  FamilyCurve(Family family, long allowance) {
    this.allowance = allowance;
    this.family = family;
    stock = new FamilyStock(family);
    descent = new Descent(stock);
    latest = stock.point();
    hull.add(latest);
  }

  /** Goes on from the dearest point to the stock for a lower worth of money. */
  void extend(double worth) {
    search(hull.getLast(), worth, stock.work() < allowance ? Effort.THOROUGH : Effort.QUICK);
  }

  /**
   * Looks for better stocks from the best point for a worth and its neighbours; true if it finds
   * one.
   */
  boolean refine(double worth, Effort effort) {
    int best = 0;
    while (best + 1 < hull.size() && hull.get(best).slopeTo(hull.get(best + 1)) > worth) {
      best++;
    }
    int reach = effort == Effort.THOROUGH ? 1 : 0;
    boolean found = false;
    for (FamilyPoint start :
        List.copyOf(
            hull.subList(Math.max(0, best - reach), Math.min(hull.size(), best + reach + 1)))) {
      found |= search(start, worth, effort);
    }
    return found;
  }

  /** Looks between every two neighbours of the hull, at the worth that makes them equal. */
  void refineAll() {
    for (int k = 0; k + 1 < hull.size() && stock.work() < 2 * allowance; k++) {
      FamilyPoint cheaper = hull.get(k);
      FamilyPoint dearer = hull.get(k + 1);
      double worth = cheaper.slopeTo(dearer);
      if (search(cheaper, worth, Effort.THOROUGH) | search(dearer, worth, Effort.THOROUGH)) {
        k = Math.max(-1, k - 2);
      }
    }
  }

  private boolean search(FamilyPoint start, double worth, Effort effort) {
    if (start != latest) {
      stock.load(start.stock());
      latest = start;
    }
    descent.run(worth, effort);
    if (Arrays.equals(stock.stock(), start.stock())) {
      return false;
    }
    latest = stock.point();
    return add(latest);
  }

  /** Adds a point if it lies below the hull, and drops those that it puts above. */
  boolean add(FamilyPoint point) {
    int at = hull.size();
    while (at > 0 && hull.get(at - 1).cost() > point.cost()) {
      at--;
    }
    FamilyPoint before = hull.get(at - 1);
    double height = before.backorders();
    if (at < hull.size()) {
      height -= before.slopeTo(hull.get(at)) * (point.cost() - before.cost());
    }
    if (point.backorders() >= height * (1 - 1e-10)) {
      return false;
    }
    if (before.cost() == point.cost()) {
      hull.remove(--at);
    }
    hull.add(at, point);
    while (at + 1 < hull.size() && !bends(at + 1)) {
      hull.remove(at + 1);
    }
    while (at > 1 && !bends(at - 1)) {
      hull.remove(--at);
    }
    return true;
  }

  private boolean bends(int at) {
    double next = at + 1 < hull.size() ? hull.get(at).slopeTo(hull.get(at + 1)) : 0;
    return hull.get(at - 1).slopeTo(hull.get(at)) > next;
  }
}
