package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lower convex hull of the stocks found for a family, by rising cost. */
final class FamilyCurve {
  final Family family;
  final List<FamilyPoint> hull = new ArrayList<>();
  private final FamilyStock stock;
  private final Descent descent;
  private FamilyPoint latest;

  FamilyCurve(Family family) {
    this.family = family;
    stock = new FamilyStock(family);
    descent = new Descent(stock);
    latest = stock.point();
    hull.add(latest);
  }

  /** Goes on from the dearest point to the stock for a lower worth of money. */
  void extend(double worth, boolean thorough) {
    search(hull.getLast(), worth, thorough);
  }

  /** Looks for better stocks from the points on both sides of a worth; true if it finds one. */
  boolean refine(double worth, boolean thorough) {
    List<FamilyPoint> starts = new ArrayList<>(List.of(hull.getFirst()));
    int best = 0;
    while (best + 1 < hull.size() && hull.get(best).slopeTo(hull.get(best + 1)) > worth) {
      best++;
    }
    starts.addAll(
        hull.subList(Math.max(1, thorough ? best - 1 : best), Math.min(hull.size(), best + 2)));
    boolean found = false;
    for (FamilyPoint start : thorough || best == 0 ? starts : starts.subList(1, starts.size())) {
      found |= search(start, worth, thorough);
    }
    return found;
  }

  /** Looks between every two neighbours of the hull, at the worth that makes them equal. */
  void refineAll() {
    for (int k = 0; k + 1 < hull.size(); k++) {
      FamilyPoint cheaper = hull.get(k);
      FamilyPoint dearer = hull.get(k + 1);
      double worth = cheaper.slopeTo(dearer);
      if (search(cheaper, worth, true) | search(dearer, worth, true)) {
        k = Math.max(-1, k - 2);
      }
    }
  }

  private boolean search(FamilyPoint start, double worth, boolean thorough) {
    if (start != latest) {
      stock.load(start.stock());
      latest = start;
    }
    descent.run(worth, thorough);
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
