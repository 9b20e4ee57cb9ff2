package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparehawk.inventory.Goal;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * Buys spares for a network. Its plans and its curve share their searches, so an instance is for
 * one caller at a time; it uses all threads of that caller's fork-join pool.
 *
 * <p>An item without a price is never bought. One with a price of 0 is stocked until a shortage is
 * unlikely, whatever the other items have.
 */
public final class NetworkBuying {
  /** The risk of shortage that is left for an item that costs nothing. */
  private static final double RISK_OF_FREE_ITEMS = 1e-6;

  private static final double CURVE_END = 0.9999;
  private static final double STEP_WORTH_SPLITTING = 1e-4;
  private static final long MOST_PLACES_RATED = 3_000_000;

  /** A point of the curve. */
  public record Point(BigDecimal cost, double availability, double backorders) {}

  private final SupplyNetwork network;
  private final Approximation approximation;
  private final boolean cannibalise;
  private final Allocation least;
  private final BigDecimal leastValue;
  private final BigDecimal keptValue;
  private final List<Family> families;
  private final List<FamilyPoint> ample;
  private final Score ceiling;
  private final double mostBackorders;
  private final Frontier frontier;

  /**
   * Prepares to buy.
   *
   * @param kept the stock that stays where it is, and that a budget does not have to pay for
   * @param cannibalise whether targets and the curve are of availability with cannibalisation
   */
  public NetworkBuying(
      SupplyNetwork network, Approximation approximation, Allocation kept, boolean cannibalise) {
    this.network = network;
    this.approximation = approximation;
    this.cannibalise = cannibalise;
    least =
        withFreeItems(
            Allocation.of(
                network,
                (item, site) ->
                    Math.max(kept.at(item, site), network.flow(item, site).minimumStock())));
    leastValue = least.value(network);
    keptValue = kept.value(network);
    families = Families.of(network, approximation, least, mostOf(least, 1));
    ample = families.parallelStream().map(family -> covered(family, 1e-14)).toList();
    ceiling = new Totals(network, ample).score();
    frontier = new Frontier(network, families);
    mostBackorders = score(frontier.after(0)).backorders();
  }

  private Allocation withFreeItems(Allocation lower) {
    Allocation most = mostOf(lower, 0);
    if (most.equals(lower)) {
      return lower;
    }
    List<Family> free = Families.of(network, approximation, lower, most);
    return lower.with(
        free, free.stream().map(family -> covered(family, RISK_OF_FREE_ITEMS)).toList());
  }

  /** Upper limits that leave room only for the items whose price has a given sign. */
  private Allocation mostOf(Allocation lower, int sign) {
    return Allocation.of(
        network,
        (item, site) ->
            network.items().get(item).price().filter(price -> price.signum() == sign).isPresent()
                ? Math.max(lower.at(item, site), network.flow(item, site).maximumStock())
                : lower.at(item, site));
  }

  private static FamilyPoint covered(Family family, double risk) {
    FamilyStock stock = new FamilyStock(family);
    for (int node = 0; node < family.size(); node++) {
      stock.cover(node, risk);
    }
    return stock.point();
  }

  /** All that it could ever pay to hold, within the limits. No stock does better. */
  public Allocation ample() {
    return allocation(ample);
  }

  /** The stock that the limits ask for. */
  public Allocation least() {
    return least;
  }

  /**
   * Buys to a goal.
   *
   * @return empty if even the ample stock misses the target, or the least exceeds the budget
   * @throws NoAnswerException if a pipeline is too large
   */
  public Optional<NetworkPlan> plan(Goal goal, Progress progress) {
    Limit limit =
        switch (goal) {
          case Goal.Target target -> new Limit(true, target.availability());
          case Goal.Budget budget ->
              new Limit(false, budget.amount().add(keptValue).subtract(leastValue).doubleValue());
        };
    if (limit.amount() < 0 || limit.isTarget() && !limit.allows(measured(ample))) {
      return Optional.empty();
    }
    frontier.extend(score -> isAtEnd(score) && limit.isPassedBy(score), progress.stretch(0, 0.8));
    if (cannibalise && limit.isTarget()) {
      return Optional.of(NetworkPlan.unproved(allocation(firstToMeet(limit))));
    }
    NetworkPlan plan =
        frontier
            .refinedCrossing(limit, progress.stretch(0.8, 0.9))
            .map(crossing -> near(crossing, limit, progress.stretch(0.9, 1)))
            .orElseGet(() -> offTheCurve(limit, progress.stretch(1, 1)));
    return Optional.of(cannibalise ? NetworkPlan.unproved(plan.stock()) : plan);
  }

  private boolean isAtEnd(Score score) {
    double left = score.backorders() - ceiling.backorders();
    if (network.aircraft() == 0) {
      return left <= (1 - CURVE_END) * (mostBackorders - ceiling.backorders());
    }
    return score.availability() >= CURVE_END * ceiling.availability()
        && left <= 2 * (1 - CURVE_END) * network.aircraft();
  }

  private NetworkPlan offTheCurve(Limit limit, Progress progress) {
    if (limit.isTarget() && limit.allows(score(frontier.after(0)))) {
      return NetworkPlan.optimal(least, leastValue.doubleValue());
    }
    if (limit.isTarget()) {
      return NetworkPlan.unproved(
          allocation(new Trading(network, families, ample, limit, progress).run()));
    }
    List<FamilyPoint> end = frontier.after(frontier.steps());
    boolean optimal = score(end).availability() > ceiling.availability() - 1e-9;
    return new NetworkPlan(
        allocation(end),
        optimal,
        OptionalDouble.of(ceiling.availability()),
        OptionalDouble.empty());
  }

  private NetworkPlan near(Frontier.Crossing found, Limit limit, Progress progress) {
    Proof proof = new Proof(network, families, found.worth());
    for (int f = 0; f < families.size(); f++) {
      proof.optima().get(f).ifPresent(frontier.curves.get(f)::add);
    }
    frontier.merge();
    Frontier.Crossing crossing = frontier.crossing(limit).orElse(found);
    List<FamilyPoint> best = limit.isTarget() ? crossing.above() : crossing.below();
    List<List<FamilyPoint>> starts =
        frontier.step(crossing) < STEP_WORTH_SPLITTING
            ? List.of()
            : List.of(crossing.below(), crossing.above());
    for (List<FamilyPoint> start : starts) {
      List<FamilyPoint> traded =
          new Trading(network, families, start, limit, progress.stretch(0, 0.5)).run();
      if (limit.allows(score(traded)) && limit.prefers(score(traded), score(best))) {
        best = traded;
      }
    }
    Proof.Outcome outcome = proof.exhaust(best, limit, progress.stretch(0.5, 1));
    Score score = score(outcome.points());
    Allocation stock = allocation(outcome.points());
    if (outcome.optimal()) {
      return NetworkPlan.optimal(
          stock, limit.isTarget() ? stock.value(network).doubleValue() : score.availability());
    }
    OptionalDouble bound =
        limit.isTarget()
            ? DoubleStream.of(proof.leastCost(limit.amount()))
                .filter(cost -> cost > 0)
                .map(cost -> cost + leastValue.doubleValue())
                .findAny()
            : DoubleStream.of(proof.mostAvailability(limit.amount()))
                .filter(most -> most < 1)
                .findAny();
    return new NetworkPlan(
        stock,
        false,
        bound,
        DoubleStream.of(proof.leastBackorders(score.cost())).filter(holes -> holes > 0).findAny());
  }

  /** By halving the curve, since each rating with cannibalisation goes through every item. */
  private List<FamilyPoint> firstToMeet(Limit limit) {
    int missing = -1;
    int meeting = frontier.steps() + 1;
    while (meeting - missing > 1) {
      int middle = (missing + meeting) / 2;
      if (limit.allows(measured(frontier.after(middle)))) {
        meeting = middle;
      } else {
        missing = middle;
      }
    }
    return meeting > frontier.steps() ? ample : frontier.after(meeting);
  }

  /**
   * The efficient stocks from the least to the one that gives 99.99% of what can be had. A longer
   * curve is thinned to points that are evenly spaced along its line.
   */
  public List<Point> curve(int mostPoints, Progress progress) {
    frontier.extend(this::isAtEnd, progress);
    List<Score> scores = frontier.walk(this::isAtEnd);
    long places = Math.max(1, families.stream().mapToLong(Family::size).sum());
    int count =
        cannibalise
            ? (int) Math.min(mostPoints, Math.max(20, MOST_PLACES_RATED / places))
            : mostPoints;
    int decimals =
        network.items().stream()
            .flatMap(item -> item.price().stream())
            .mapToInt(BigDecimal::scale)
            .reduce(0, Math::max);
    List<Point> points = new ArrayList<>();
    for (int step : evenly(scores, count)) {
      progress.report(1);
      Score score = cannibalise ? measured(frontier.after(step)) : scores.get(step);
      BigDecimal extra =
          BigDecimal.valueOf(score.cost()).setScale(decimals, RoundingMode.HALF_EVEN);
      points.add(new Point(leastValue.add(extra), score.availability(), score.backorders()));
    }
    return points;
  }

  private List<Integer> evenly(List<Score> scores, int count) {
    if (scores.size() <= count) {
      return IntStream.range(0, scores.size()).boxed().toList();
    }
    Score first = scores.getFirst();
    Score last = scores.getLast();
    ToDoubleFunction<Score> height =
        score ->
            network.aircraft() > 0 ? score.availability() : -score.backorders() / mostBackorders;
    double length = 1 + height.applyAsDouble(last) - height.applyAsDouble(first);
    List<Integer> kept = new ArrayList<>();
    int stretch = -1;
    for (int step = 0; step < scores.size() - 1; step++) {
      double along =
          scores.get(step).cost() / last.cost()
              + height.applyAsDouble(scores.get(step))
              - height.applyAsDouble(first);
      int within = Math.min(count - 2, (int) (along / length * (count - 1)));
      if (within > stretch) {
        kept.add(step);
        stretch = within;
      }
    }
    kept.add(scores.size() - 1);
    return kept;
  }

  private Score score(List<FamilyPoint> points) {
    return new Totals(network, points).score();
  }

  /** The score by the chosen measure of availability. */
  private Score measured(List<FamilyPoint> points) {
    Score score = score(points);
    if (!cannibalise) {
      return score;
    }
    NetworkRating rating = NetworkRating.of(network, approximation, allocation(points));
    return new Score(
        score.cost(), Cannibalisation.of(network, rating).availability(), score.backorders());
  }

  private Allocation allocation(List<FamilyPoint> points) {
    return least.with(families, points);
  }
}
