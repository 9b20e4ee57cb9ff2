package org.sparehawk.inventory.internal;

/** Step s holds s of every item that can be bought. */
final class EqualRoute extends Route {
  private final Items items;
  private final int[] start;
  private final int last;

  EqualRoute(Items items, int[] start) {
    super(items, start, 1);
    this.items = items;
    this.start = start.clone();
    int ample = 0;
    for (int item = 0; item < start.length; item++) {
      ample = Math.max(ample, items.canBuy(item) ? items.pipelines().ample(item) : 0);
    }
    last = ample;
  }

  @Override
  int moveTo(int step) {
    int units = Math.min(step, last);
    for (int item = 0; item < start.length; item++) {
      if (items.canBuy(item)) {
        shelf.set(item, Math.max(start[item], units));
      }
    }
    return units;
  }
}
