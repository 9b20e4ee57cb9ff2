package org.sparehawk.inventory.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** Picks the route and the search that fit a strategy and a measure. */
public final class Planner {
  private final Items items;
  private final Measure measure;
  private final int[] start;
  private final Strategy strategy;
  private final Route route;

  /** The route outlives each call, and reports to whichever is under way. */
  private Progress routeProgress = Progress.NONE;

  public Planner(Items items, Strategy strategy, Measure measure, int[] start) {
    this.items = items;
    this.measure = measure;
    this.start = start.clone();
    this.strategy = strategy;
    route = route(fraction -> routeProgress.report(fraction));
  }

  public Plan plan(Goal goal, Progress progress) {
    Aim aim = Aim.of(items, measure, goal, start);
    routeProgress = progress.stretch(0, 0.5);
    int step = aim.follow(route);
    if (step < 0) {
      throw outOfReach(aim, route.shelf);
    }
    if (strategy != Strategy.OPTIMAL) {
      int[] stock = route.shelf.stock();
      return new Plan(Items.list(stock), rate(stock), false, OptionalDouble.empty());
    }
    Progress rest = progress.stretch(0.5, 1);
    Outcome outcome =
        switch (measure) {
          case NO_CANNIBALISATION -> refine(aim, step, rest);
          case CANNIBALISATION -> new CannibalisedSearch(items, aim, start, rest).from(route.shelf);
          case HIGHEST_FAILURE_ITEM -> Outcome.optimum(withoutIdleUnits(aim));
        };
    StockRating rating = rate(outcome.stock());
    double bound;
    if (outcome.optimal()) {
      bound = aim.isTarget() ? rating.cost().doubleValue() : rating.availability(measure);
    } else {
      bound = aim.isTarget() ? items.money(outcome.bound()) : outcome.bound();
    }
    return new Plan(
        Items.list(outcome.stock()), rating, outcome.optimal(), OptionalDouble.of(bound));
  }

  public List<CurvePoint> curve(double upTo, int mostPoints, Progress progress) {
    routeProgress = progress.stretch(0, 0.5);
    int last = Aim.target(measure, upTo).follow(route);
    if (last < 0) {
      // Items without a price hold the curve down: end it where it has flattened out.
      double ceiling = route.shelf.availability(measure);
      last = route.moveToFirst(shelf -> shelf.availability(measure) >= upTo * ceiling);
    }
    List<CurvePoint> points = new ArrayList<>();
    int intervals = Math.min(last, mostPoints - 1);
    for (int i = 0; i <= intervals; i++) {
      progress.report(0.5 + 0.5 * i / (intervals + 1));
      route.moveTo(i == 0 ? 0 : (int) ((long) i * last / intervals));
      points.add(route.shelf.point());
    }
    return List.copyOf(points);
  }

  private StockRating rate(int[] stock) {
    return new Shelf(items, stock).rating();
  }

  private Route route(Progress part) {
    if (strategy == Strategy.SAME_OF_EACH) {
      return new EqualRoute(items, start);
    }
    if (strategy != Strategy.OPTIMAL) {
      return MarginalRoute.published(items, start, strategy, part);
    }
    // Only the worst item counts in the upper bound, so always mending that one is optimal.
    return measure == Measure.HIGHEST_FAILURE_ITEM
        ? MarginalRoute.published(items, start, Strategy.FOUR, part)
        : MarginalRoute.descending(items, start, items::unavailability, part);
  }

  private Outcome refine(Aim aim, int step, Progress part) {
    if (Double.isInfinite(route.shelf.unavailability())) {
      // Every affordable stock grounds the fleet, so spend the budget on the fewest backorders.
      Route fewest = MarginalRoute.published(items, start, Strategy.ONE, part);
      aim.follow(fewest);
      return Outcome.optimum(fewest.shelf.stock());
    }
    int[] base = route.shelf.stock();
    double cost = route.shelf.cost();
    double loss = route.shelf.unavailability();
    if (aim.isTarget() && step == 0 || route.moveTo(step + (aim.isTarget() ? -1 : 1)) == step) {
      return Outcome.optimum(base);
    }
    double slope = (loss - route.shelf.unavailability()) / (route.shelf.cost() - cost);
    if (Double.isInfinite(slope)) {
      // One unit less of any item bought so far would ground the fleet.
      return Outcome.optimum(base);
    }
    return new KnapsackSearch(items, aim, start, base, slope, part).run();
  }

  private int[] withoutIdleUnits(Aim aim) {
    double reached = route.shelf.availability(measure);
    if (!aim.isTarget() && reached > 0) {
      route.moveToFirst(shelf -> shelf.availability(measure) >= reached);
    }
    return route.shelf.stock();
  }

  private NoAnswerException outOfReach(Aim aim, Shelf nearest) {
    if (!aim.isTarget()) {
      return new NoAnswerException("this strategy's starting stock already exceeds the budget");
    }
    return new NoAnswerException(
        String.format(
            Locale.ROOT,
            "the target is out of reach: items without a price cannot be bought, and hold"
                + " availability to %.4f%%",
            Math.floor(1e6 * nearest.availability(measure)) / 1e4));
  }
}
