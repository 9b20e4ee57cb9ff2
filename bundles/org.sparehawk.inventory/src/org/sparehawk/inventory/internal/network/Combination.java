package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Tries one listed stock of each family with each of the others', by the fleet's availability. */
final class Combination {
  private static final long MOST_WORK = 10_000_000;

  private final List<List<FamilyPoint>> lists;
  private final Totals fleet;
  private final Limit limit;
  private final double worth;
  private final FamilyPoint[] chosen;

  /** The losses of the families before each, and the least that it and the rest can add. */
  private final double[][] losses;

  private final double[][] leastLosses;
  private final double[] leastCosts;
  private List<FamilyPoint> best;
  private Score bestScore;
  private long work = MOST_WORK;

  /** The best so far meets the goal. */
  Combination(
      SupplyNetwork network,
      List<List<FamilyPoint>> candidates,
      Limit limit,
      double worth,
      List<FamilyPoint> bestSoFar) {
    this.limit = limit;
    this.worth = worth;
    lists =
        candidates.stream()
            .map(list ->
                list.stream()
                    .sorted(Comparator.comparingDouble(point -> point.value(worth)))
                    .toList())
            .toList();
    fleet = new Totals(network, bestSoFar);
    best = bestSoFar;
    bestScore = fleet.score();
    chosen = new FamilyPoint[lists.size()];
    int sites = network.sites().size();
    losses = new double[lists.size() + 1][sites];
    leastLosses = new double[lists.size() + 1][sites];
    leastCosts = new double[lists.size() + 1];
    for (int f = lists.size() - 1; f >= 0; f--) {
      List<FamilyPoint> list = lists.get(f);
      double[] later = leastLosses[f + 1];
      Arrays.setAll(
          leastLosses[f],
          site -> later[site] + list.stream().mapToDouble(p -> p.losses()[site]).min().orElse(0));
      leastCosts[f] =
          leastCosts[f + 1] + list.stream().mapToDouble(FamilyPoint::cost).min().orElse(0);
    }
  }

  /**
   * Goes through those whose values exceed the least by a slack at most; true if it gets through.
   */
  boolean search(double slack) {
    branch(0, slack, 0, 0);
    return work >= 0;
  }

  List<FamilyPoint> best() {
    return best;
  }

  private void branch(int family, double slack, double cost, double backorders) {
    double[] sofar = losses[family];
    work -= sofar.length;
    double hope = fleet.availability(site -> sofar[site] + leastLosses[family][site]);
    Score score = new Score(cost + leastCosts[family], hope, backorders);
    if (!limit.allows(score) || !limit.prefers(score, bestScore)) {
      return;
    }
    if (family == lists.size()) {
      best = List.of(chosen);
      bestScore = score;
      return;
    }
    for (FamilyPoint point : lists.get(family)) {
      double used = point.value(worth) - lists.get(family).getFirst().value(worth);
      if (used > slack || --work < 0) {
        return;
      }
      double money = limit.isTarget() ? bestScore.cost() : limit.amount();
      if (Limit.affords(money, cost + point.cost() + leastCosts[family + 1])) {
        chosen[family] = point;
        Arrays.setAll(losses[family + 1], site -> sofar[site] + point.losses()[site]);
        branch(family + 1, slack - used, cost + point.cost(), backorders + point.backorders());
      }
    }
  }
}
