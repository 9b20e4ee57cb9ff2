package org.sparehawk.inventory.internal;

import java.util.Arrays;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** Marginal analysis: each step buys the unit with the highest score, ties to the first item. */
final class MarginalRoute extends Route {
  private static final int MOST_STEPS = 50_000_000;

  private final Items items;
  private final ItemFunction score;
  private final Progress progress;

  /** The stock at the last step worked out so far. */
  private final int[] frontier;

  /** A binary heap in two arrays: it is the inner loop, and boxed entries double its time. */
  private final int[] heapItems;

  private final double[] heapScores;
  private int heapSize;
  private int[] bought = new int[1024];
  private int known;
  private int position;

  MarginalRoute(Items items, int[] start, ItemFunction score, Progress progress) {
    super(items, start, 1 + start.length / 2);
    this.items = items;
    this.score = score;
    this.progress = progress;
    frontier = start.clone();
    heapItems = new int[start.length];
    heapScores = new double[start.length];
    for (int item = 0; item < start.length; item++) {
      if (wanted(item)) {
        heapItems[heapSize] = item;
        heapScores[heapSize++] = score.at(item, frontier[item]);
      }
    }
    for (int slot = heapSize / 2 - 1; slot >= 0; slot--) {
      sink(slot, heapItems[slot], heapScores[slot]);
    }
  }

  /** Buys the largest fall in a convex loss per unit of money. An infinite loss goes first. */
  static MarginalRoute descending(Items items, int[] start, ItemFunction loss, Progress progress) {
    // Each item's stocks are scored in rising order, so one score's second loss is the next's
    // first.
    double[] ahead = new double[start.length];
    ItemFunction slope =
        (item, stock) -> {
          double now = stock == start[item] ? loss.at(item, stock) : ahead[item];
          ahead[item] = loss.at(item, stock + 1);
          return Double.isInfinite(now) ? now : (now - ahead[item]) / items.price(item);
        };
    return new MarginalRoute(items, start, slope, progress);
  }

  static MarginalRoute published(Items items, int[] start, Strategy strategy, Progress progress) {
    ItemFunction risk = (item, stock) -> items.pipelines().risk(item, stock);
    ItemFunction backorders = (item, stock) -> items.pipelines().backorders(item, stock);
    ItemFunction score =
        switch (strategy) {
          case ONE, ONE_A -> (i, s) -> risk.at(i, s) / items.price(i);
          case ONE_TEXT, ONE_A_TEXT -> (i, s) -> risk.at(i, s) / (items.price(i) * items.fitted(i));
          case TWO -> (i, s) -> backorders.at(i, s) / (items.price(i) * items.fitted(i));
          case TWO_PROGRAM -> (i, s) -> backorders.at(i, s) / items.price(i);
          case THREE -> (i, s) -> risk.at(i, s) / items.fitted(i);
          case THREE_PROGRAM -> risk;
          case FOUR -> (i, s) -> backorders.at(i, s) / items.fitted(i);
          case FOUR_PROGRAM -> backorders;
          case OPTIMAL, SAME_OF_EACH ->
              throw new IllegalArgumentException(strategy + " has no score");
        };
    int[] from = start.clone();
    if (strategy == Strategy.ONE_A || strategy == Strategy.ONE_A_TEXT) {
      for (int item = 0; item < from.length; item++) {
        if (items.canBuy(item)) {
          // The allowance keeps a mean such as 4.5 * 8 / 12 from rounding down to 2.
          from[item] = Math.max(from[item], (int) (items.pipelines().mean(item) - 2 + 1e-9));
        }
      }
    }
    return new MarginalRoute(items, from, score, progress);
  }

  @Override
  int moveTo(int step) {
    while (known < step && heapSize > 0) {
      buyNext();
    }
    for (; position < Math.min(step, known); position++) {
      shelf.set(bought[position], shelf.units(bought[position]) + 1);
    }
    for (; position > step; position--) {
      shelf.set(bought[position - 1], shelf.units(bought[position - 1]) - 1);
    }
    return position;
  }

  private boolean wanted(int item) {
    return items.canBuy(item) && frontier[item] < items.pipelines().ample(item);
  }

  private void buyNext() {
    if (known == MOST_STEPS) {
      throw new NoAnswerException("the stock would be above the limit of 50 million units");
    }
    if (known % 16_384 == 0) {
      // The length is not known beforehand; a few units an item is usual.
      progress.report(known / (known + 4.0 * frontier.length));
    }
    int item = heapItems[0];
    bought = known < bought.length ? bought : Arrays.copyOf(bought, 2 * known);
    bought[known++] = item;
    frontier[item]++;
    if (wanted(item)) {
      sink(0, item, score.at(item, frontier[item]));
    } else {
      heapSize--;
      sink(0, heapItems[heapSize], heapScores[heapSize]);
    }
  }

  private void sink(int from, int item, double itemScore) {
    int slot = from;
    for (int child = 2 * slot + 1; child < heapSize; child = 2 * slot + 1) {
      if (child + 1 < heapSize && ahead(child + 1, heapItems[child], heapScores[child])) {
        child++;
      }
      if (!ahead(child, item, itemScore)) {
        break;
      }
      heapItems[slot] = heapItems[child];
      heapScores[slot] = heapScores[child];
      slot = child;
    }
    heapItems[slot] = item;
    heapScores[slot] = itemScore;
  }

  private boolean ahead(int slot, int item, double itemScore) {
    return heapScores[slot] > itemScore || heapScores[slot] == itemScore && heapItems[slot] < item;
  }
}
