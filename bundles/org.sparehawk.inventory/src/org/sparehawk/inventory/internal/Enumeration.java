package org.sparehawk.inventory.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** Every stock in a box, counted like an odometer. */
public final class Enumeration {
  private static final int MOST_STOCKS = 500_000;

  private Enumeration() {}

  public static List<CurvePoint> of(Items items, int[] start, int[] most, Progress progress) {
    int[] last = start.clone();
    double count = 1;
    for (int item = 0; item < last.length; item++) {
      last[item] = items.canBuy(item) ? Math.max(start[item], most[item]) : start[item];
      count *= last[item] - start[item] + 1.0;
    }
    if (count > MOST_STOCKS || items.size() > CurvePoint.MOST_LISTED_ITEMS) {
      throw new NoAnswerException(
          "enumeration is limited to 50 items and 500,000 stocks; lower the largest stock, or use"
              + " the optimal strategy");
    }
    Shelf shelf = new Shelf(items, start);
    List<CurvePoint> points = new ArrayList<>();
    for (int item = 0; item >= 0; ) {
      progress.report(points.size() / count);
      points.add(shelf.point());
      for (item = last.length - 1; item >= 0 && shelf.units(item) == last[item]; item--) {
        shelf.set(item, start[item]);
      }
      if (item >= 0) {
        shelf.set(item, shelf.units(item) + 1);
      }
    }
    return List.copyOf(points);
  }
}
