package org.sparehawk.inventory.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Progress;

/**
 * What no stock can beat. For any worth λ of money, every stock has backorders + λ cost of at least
 * L, the sum of the families' least values. And since a site's availability is at most exp(-B / N),
 * a fleet availability allows only so many backorders. The two together bound the optimum, and
 * leave few stocks of a small network to be tried.
 */
final class Proof {
  private static final long WORK = 6_000_000;
  private static final long LEAST_WORK_PER_FAMILY = 3_000;
  private static final int MOST_NODES_TO_LIST = 1000;

  private final SupplyNetwork network;
  private final List<Family> families;
  private final double worth;
  private final List<Optional<FamilyPoint>> optima;
  private final double leastValue;

  /** Holes per aircraft at each site with no spares anywhere; no stock has more. */
  private final double[] bareHoles;

  private record Least(Optional<FamilyPoint> point, double value) {}

  Proof(SupplyNetwork network, List<Family> families, double worth) {
    this.network = network;
    this.families = families;
    this.worth = worth;
    List<Least> least = families.parallelStream().map(this::least).toList();
    optima = least.stream().map(Least::point).toList();
    leastValue = least.stream().mapToDouble(Least::value).sum();
    bareHoles = new double[network.sites().size()];
    for (Family family : families) {
      FamilyStock bare = new FamilyStock(family, new int[family.size()]);
      for (int n = 0; n < family.size(); n++) {
        int site = family.nodes[n].site();
        bareHoles[site] += bare.value(n, 0) / Math.max(1, network.sites().get(site).aircraft());
      }
    }
  }

  private Least least(Family family) {
    FamilyEnumeration search =
        new FamilyEnumeration(
            family, worth, Math.max(LEAST_WORK_PER_FAMILY, WORK / families.size()));
    Optional<FamilyPoint> best = search.best();
    return new Least(best, best.map(point -> point.value(worth)).orElse(search.floor()));
  }

  /** For each family, its best stock at this worth, if it could be searched through. */
  List<Optional<FamilyPoint>> optima() {
    return optima;
  }

  /** May be below 0, and then says nothing. */
  double leastBackorders(double cost) {
    return leastValue - worth * cost;
  }

  /** Likewise. */
  double leastCost(double availability) {
    return (leastValue - mostBackorders(availability)) / worth;
  }

  double mostAvailability(double cost) {
    double possible = 0;
    double impossible = 1;
    while (impossible - possible > 1e-13) {
      double middle = (possible + impossible) / 2;
      if (mostBackorders(middle) >= leastBackorders(cost)) {
        possible = middle;
      } else {
        impossible = middle;
      }
    }
    return impossible;
  }

  /**
   * A site with b holes per aircraft has at least 1 - exp(-b) of them down. The ratio of the two
   * grows with b, so the aircraft that may be down are given first to the sites where b can be
   * largest.
   */
  private double mostBackorders(double availability) {
    if (network.aircraft() == 0) {
      return (1 + 1e-12) / availability - 1;
    }
    double down = (1 - availability + 1e-12) * network.aircraft();
    double[] holes = new double[bareHoles.length];
    for (int site = 0; site < holes.length; site++) {
      double share = down / network.sites().get(site).aircraft();
      holes[site] = share < 1 ? Math.min(bareHoles[site], -Math.log1p(-share)) : bareHoles[site];
    }
    double backorders = 0;
    List<Integer> worstFirst =
        IntStream.range(0, holes.length)
            .filter(site -> holes[site] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -holes[site]))
            .toList();
    for (int site : worstFirst) {
      double share = -Math.expm1(-holes[site]);
      double taken = Math.min(down, share * network.sites().get(site).aircraft());
      backorders += taken * holes[site] / share;
      down -= taken;
    }
    return backorders;
  }

  /** The best stock found, and whether none can be better. */
  record Outcome(List<FamilyPoint> points, boolean optimal) {}

  /**
   * Tries every stock that could beat the one given. It starts with those nearest to the least
   * value, so it often finds the optimum even where its work runs out before the proof.
   */
  Outcome exhaust(List<FamilyPoint> start, Limit limit, Progress progress) {
    List<FamilyPoint> best = start;
    if (optima.contains(Optional.empty())
        || families.stream().mapToLong(Family::size).sum() > MOST_NODES_TO_LIST) {
      return new Outcome(best, false);
    }
    for (double share = 1.0 / 64; share <= 1; share *= 4) {
      progress.report(share);
      Score score = new Totals(network, best).score();
      double money = limit.isTarget() ? score.cost() : limit.amount();
      double allowed = mostBackorders(limit.isTarget() ? limit.amount() : score.availability());
      double slack = share * Math.max(0, allowed - leastBackorders(money)) + 1e-12;
      List<List<FamilyPoint>> lists =
          families.parallelStream()
              .flatMap(family ->
                  new FamilyEnumeration(family, worth, WORK / families.size())
                      .within(slack, money).stream())
              .toList();
      if (lists.size() < families.size()) {
        return new Outcome(best, false);
      }
      Combination combination = new Combination(network, lists, limit, worth, best);
      boolean complete = combination.search(slack);
      best = combination.best();
      if (!complete) {
        return new Outcome(best, false);
      }
    }
    return new Outcome(best, true);
  }
}
