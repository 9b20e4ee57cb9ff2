package org.sparehawk.inventory.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.reliability.Progress;

/**
 * The best stock with cannibalisation, where availability is no sum of item terms. It takes the
 * best of the published strategies, improves on it by marginal analysis of the measure's tangent,
 * and hands small problems to an exact search.
 */
final class CannibalisedSearch {
  private static final List<Strategy> RIVALS =
      List.of(Strategy.ONE, Strategy.ONE_A, Strategy.TWO, Strategy.THREE, Strategy.FOUR);
  private static final int MOST_ROUNDS = 6;
  private static final int MOST_EXACT_ITEMS = 60;

  private final Items items;
  private final Aim aim;
  private final int[] start;
  private final Progress progress;

  CannibalisedSearch(Items items, Aim aim, int[] start, Progress progress) {
    this.items = items;
    this.aim = aim;
    this.start = start;
    this.progress = progress;
  }

  /** Improves on a stock that meets the aim. */
  Outcome from(Shelf first) {
    Shelf best = first;
    for (int i = 0; i < RIVALS.size(); i++) {
      Progress part = progress.stretch(0.08 * i, 0.08 * (i + 1));
      best = better(best, MarginalRoute.published(items, start, RIVALS.get(i), part));
    }
    best = better(best, new EqualRoute(items, start));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Shelf before = best;
      Progress part = progress.stretch(0.4 + 0.05 * round, 0.45 + 0.05 * round);
      best = better(best, MarginalRoute.descending(items, start, tangentLoss(best), part));
      if (best == before) {
        break;
      }
    }
    int[] stock = best.stock();
    if (items.size() <= MOST_EXACT_ITEMS) {
      BranchAndBound search = new BranchAndBound(items, aim, start, progress.stretch(0.7, 0.95));
      boolean proved = search.improve(stock);
      if (proved) {
        return Outcome.optimum(stock);
      }
    }
    return new Outcome(stock, false, bound(best));
  }

  private Shelf better(Shelf best, Route route) {
    return aim.follow(route) >= 0 && aim.prefers(route.shelf, best) ? route.shelf : best;
  }

  /**
   * N A is the sum over k of exp(L_k), with L_k the sum over items of ln F(S + k Z). Its tangent
   * weights each L_k by the present exp(L_k), and is a sum of concave item terms.
   */
  private ItemFunction tangentLoss(Shelf at) {
    double[] weights = at.atMostGrounded();
    int first = 0;
    while (first < weights.length && weights[first] < 1e-9) {
      first++;
    }
    int from = first;
    return (item, stock) -> {
      double loss = 0;
      for (int k = items.mostGrounded(item, stock) - 1; k >= from; k--) {
        loss -= weights[k] * items.logAtMostGrounded(item, stock, k);
      }
      return loss;
    };
  }

  /** The best of several relaxations, each of which marginal analysis solves. */
  private double bound(Shelf best) {
    // The highest-failure-item figure is never below the exact one, and strategy 4 optimises it.
    Route route =
        MarginalRoute.published(items, start, Strategy.FOUR, progress.stretch(0.95, 0.95));
    new Aim(Measure.HIGHEST_FAILURE_ITEM, aim.isTarget(), aim.limit()).follow(route);
    double bound =
        aim.isTarget()
            ? route.shelf.cost()
            : route.shelf.availability(Measure.HIGHEST_FAILURE_ITEM);
    double grounded =
        items.fleetSize() * (1 - (aim.isTarget() ? aim.limit() : best.availability(aim.measure())));
    for (double share : aim.isTarget() ? new double[] {1, 1.5} : new double[] {0.5, 0.85}) {
      int aircraft = (int) (share * grounded);
      if (aircraft < best.atMostGrounded().length) {
        double other = boundBy(aircraft, grounded);
        bound = aim.isTarget() ? Math.max(bound, other) : Math.min(bound, other);
      }
    }
    return bound;
  }

  /**
   * The mean number grounded is at least (k + 1) P(more than k are), and ln P(at most k) is a sum.
   */
  private double boundBy(int aircraft, double grounded) {
    ItemFunction loss = (item, stock) -> -items.logAtMostGrounded(item, stock, aircraft);
    Route route = MarginalRoute.descending(items, start, loss, progress.stretch(0.97, 0.97));
    ToDoubleFunction<Shelf> least =
        shelf -> (aircraft + 1) * (1 - shelf.atMostGrounded()[aircraft]);
    if (aim.isTarget()) {
      route.moveTo(
          Math.max(0, route.moveToFirst(shelf -> least.applyAsDouble(shelf) <= grounded) - 1));
      return route.shelf.cost();
    }
    route.moveToFirst(shelf -> shelf.cost() >= aim.limit());
    return 1 - least.applyAsDouble(route.shelf) / items.fleetSize();
  }
}
