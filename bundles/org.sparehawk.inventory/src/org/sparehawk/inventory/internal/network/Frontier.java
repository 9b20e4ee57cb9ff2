package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparehawk.inventory.internal.network.Descent.Effort;
import org.sparehawk.reliability.Progress;

/**
 * The families' curves, merged by marginal analysis. All families are searched at the same falling
 * worths of money, each on its own, so the number of threads cannot change the answer.
 */
final class Frontier {
  /** Up to this many nodes, the curves are searched more finely. */
  private static final int FEW_NODES = 400;

  private static final long THOROUGH_WORK = 6_000_000;
  private static final int MOST_REFINEMENTS = 12;

  /** From one point of a family's hull to the next. */
  private record Step(int family, int to, double slope) {}

  /**
   * The stocks on both sides of a goal.
   *
   * @param worth the slope between them
   */
  record Crossing(List<FamilyPoint> below, List<FamilyPoint> above, double worth) {}

  final List<FamilyCurve> curves;
  private final SupplyNetwork network;
  private final boolean small;
  private final double lowestWorth;
  private final double highestWorth;
  private double worth;
  private List<Step> steps = List.of();

  Frontier(SupplyNetwork network, List<Family> families) {
    this.network = network;

    small = families.stream().mapToLong(Family::size).sum() <= FEW_NODES;
    curves =
        families.parallelStream()
            .map(family -> new FamilyCurve(family, small ? THOROUGH_WORK / families.size() : 0))
            .toList();
    DoubleSummaryStatistics prices =
        families.stream()
            .flatMap(family -> Arrays.stream(family.nodes))
            .filter(node -> !node.isFixed())
            .mapToDouble(Node::price)
            .summaryStatistics();
    // No unit saves more than one backorder, so nothing is bought above the highest worth.
    highestWorth = prices.getCount() == 0 ? 0 : 1 / prices.getMin();
    lowestWorth = prices.getCount() == 0 ? 0 : 1e-13 / prices.getMax();
    worth = highestWorth;
  }

  /** Lengthens the curves until their common end is far enough, or nothing is left to gain. */
  void extend(Predicate<Score> farEnough, Progress progress) {
    double from = worth;
    for (Score end = end(); worth > lowestWorth && !farEnough.test(end); end = end()) {
      progress.report(
          Math.min(1, 1.6 * Math.log(highestWorth / worth) / Math.log(highestWorth / lowestWorth)));
      worth *= small ? 0.8 : isFlat(end) ? 0.38 : 0.62;
      curves.parallelStream().forEach(curve -> curve.extend(worth));
    }
    if (small && worth < from) {
      curves.parallelStream().forEach(FamilyCurve::refineAll);
    }
    merge();
  }

  /**
   * Where hardly any aircraft flies, or hardly any waits, longer strides do not show in the curve.
   */
  private boolean isFlat(Score score) {
    return network.aircraft() > 0 && (score.availability() < 1e-6 || score.availability() > 0.995);
  }

  private Score end() {
    return new Totals(network, curves.stream().map(curve -> curve.hull.getLast()).toList()).score();
  }

  /** To be called after any hull has changed. */
  void merge() {
    List<Step> all = new ArrayList<>();
    for (int family = 0; family < curves.size(); family++) {
      List<FamilyPoint> hull = curves.get(family).hull;
      for (int to = 1; to < hull.size(); to++) {
        all.add(new Step(family, to, hull.get(to - 1).slopeTo(hull.get(to))));
      }
    }
    all.sort(Comparator.comparingDouble(step -> -step.slope()));
    steps = all;
  }

  int steps() {
    return steps.size();
  }

  /** Each family's point after so many steps. */
  List<FamilyPoint> after(int count) {
    int[] reached = new int[curves.size()];
    steps.subList(0, count).forEach(step -> reached[step.family()] = step.to());
    return IntStream.range(0, reached.length)
        .mapToObj(f -> curves.get(f).hull.get(reached[f]))
        .toList();
  }

  /** The score at the start and after each step, up to the first that is far enough. */
  List<Score> walk(Predicate<Score> farEnough) {
    Totals totals = new Totals(network, after(0));
    List<Score> scores = new ArrayList<>(List.of(totals.score()));
    for (int k = 0; k < steps.size() && !farEnough.test(scores.getLast()); k++) {
      List<FamilyPoint> hull = curves.get(steps.get(k).family()).hull;
      totals.count(hull.get(steps.get(k).to() - 1), -1);
      totals.count(hull.get(steps.get(k).to()), 1);
      scores.add(totals.score());
    }
    return scores;
  }

  /** Empty if the goal lies before the start of the curve, or beyond its end. */
  Optional<Crossing> crossing(Limit limit) {
    List<Score> scores = walk(limit::isPassedBy);
    int count = scores.size() - 1;
    return count == 0 || !limit.isPassedBy(scores.getLast())
        ? Optional.empty()
        : Optional.of(new Crossing(after(count - 1), after(count), steps.get(count - 1).slope()));
  }

  /** Searches again where the curve meets the goal, until that place stays put. */
  Optional<Crossing> refinedCrossing(Limit limit, Progress progress) {
    Optional<Crossing> crossing = crossing(limit);
    for (int round = 0; round < MOST_REFINEMENTS && crossing.isPresent(); round++) {
      progress.report((double) round / MOST_REFINEMENTS);
      double at = crossing.get().worth();
      Effort effort = small ? Effort.THOROUGH : round == 0 ? Effort.CAREFUL : Effort.QUICK;
      boolean found =
          curves.parallelStream().map(curve -> curve.refine(at, effort)).toList().contains(true);
      merge();
      crossing = crossing(limit);
      if (!found
          || crossing
              .filter(next -> step(next) < 1e-3 && Math.abs(next.worth() / at - 1) < 0.05)
              .isPresent()) {
        break;
      }
    }
    return crossing;
  }

  /** The cost between the two sides, as a share of the dearer. */
  double step(Crossing crossing) {
    return 1
        - new Totals(network, crossing.below()).cost()
            / new Totals(network, crossing.above()).cost();
  }
}
