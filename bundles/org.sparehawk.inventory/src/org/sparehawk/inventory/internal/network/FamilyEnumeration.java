package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Branch and bound on a family's backorders + worth × cost, with a limit on its work. Once a site's
 * stock is set, the sites that it supplies do not bear on each other, and are searched one by one.
 */
final class FamilyEnumeration {
  private static final int MOST_NODES = 1000;
  private static final double NEGLIGIBLE = 1e-13;

  /** A stock of one site's nodes, and the least value of the site and all below it. */
  private record Choice(int[] stock, double value) {}

  private final Family family;
  private final FamilyStock stock;
  private final double worth;

  /** The nodes of a site run from its entry to the next. */
  private final int[] firstNode;

  private final int[][] supplied;

  /** For each node, a value that the later nodes of its site and the sites below cannot beat. */
  private final double[] floorAfter;

  private final double[] siteFloors;

  /** The work at which the search gives up; what it lists takes some off. */
  private long allowance;

  FamilyEnumeration(Family family, double worth, long work) {
    this.family = family;
    this.worth = worth;
    List<SupplyNetwork.Location> sites = family.network.sites();
    allowance = family.size() + sites.size() > MOST_NODES ? -1 : work;
    stock = new FamilyStock(family);
    firstNode = new int[sites.size() + 1];
    Arrays.stream(family.nodes).forEach(node -> firstNode[node.site() + 1]++);
    Arrays.parallelPrefix(firstNode, Integer::sum);
    supplied = new int[sites.size()][];
    Arrays.setAll(
        supplied,
        site ->
            IntStream.range(site, sites.size())
                .filter(k -> sites.get(k).parent() == site)
                .toArray());
    floorAfter = new double[family.size()];
    siteFloors = new double[sites.size()];
    Shortage shortage = new Shortage();
    for (int site = sites.size() - 1; site >= 0; site--) {
      siteFloors[site] = Arrays.stream(supplied[site]).mapToDouble(k -> siteFloors[k]).sum();
      for (int n = firstNode[site + 1] - 1; n >= firstNode[site]; n--) {
        floorAfter[n] = siteFloors[site];
        siteFloors[site] += floor(family.nodes[n], shortage);
      }
    }
  }

  /** A node does no better than if it never waited for another and its demand were Poisson. */
  private double floor(Node node, Shortage shortage) {
    if (node.grounding() == 0) {
      return 0;
    }
    double unit = worth * node.price();
    shortage.find(node.own(), node.own(), node.least(), node.most(), unit / node.grounding());
    return node.grounding() * shortage.backorders + unit * (shortage.stock - node.least());
  }

  /** A value that no stock of the family beats, found without any search. */
  double floor() {
    return IntStream.range(0, siteFloors.length)
        .filter(site -> family.network.sites().get(site).parent() == SupplyNetwork.NO_PARENT)
        .mapToDouble(site -> siteFloors[site])
        .sum();
  }

  /** The stock with the least value; empty if the work runs out. */
  Optional<FamilyPoint> best() {
    for (int site = 0; site < supplied.length; site++) {
      List<Choice> choices = new Scan(site, 0, true).choices();
      if (isSpent()) {
        return Optional.empty();
      }
      take(site, choices.getFirst());
    }
    return Optional.of(stock.point());
  }

  /** Every stock up to a cost whose value is within a slack of the least; empty likewise. */
  Optional<List<FamilyPoint>> within(double slack, double mostCost) {
    List<FamilyPoint> points = new ArrayList<>();
    collect(0, slack, mostCost, points);
    return isSpent() ? Optional.empty() : Optional.of(points);
  }

  private void collect(int site, double slack, double money, List<FamilyPoint> points) {
    if (site == supplied.length) {
      allowance -= family.size() + supplied.length;
      points.add(stock.point());
      return;
    }
    List<Choice> choices = new Scan(site, slack + NEGLIGIBLE, true).choices();
    for (int k = 0; k < choices.size() && !isSpent(); k++) {
      double cost = take(site, choices.get(k));
      if (Limit.affords(money, cost * (1 - 1e-9))) {
        double used = choices.get(k).value() - choices.getFirst().value();
        collect(site + 1, Math.max(0, slack - used), money - cost * (1 - 1e-9), points);
      }
    }
  }

  private boolean isSpent() {
    return stock.work() > allowance;
  }

  private double take(int site, Choice choice) {
    double cost = 0;
    for (int n = firstNode[site]; n < firstNode[site + 1]; n++) {
      stock.place(n, choice.stock()[n - firstNode[site]]);
      cost += family.nodes[n].price() * (stock.stock(n) - family.nodes[n].least());
    }
    return cost;
  }

  /** The stocks of one site, with those above it set. */
  private final class Scan {
    private final int site;
    private final double slack;
    private final boolean listing;
    private final List<Choice> found = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    Scan(int site, double slack, boolean listing) {
      this.site = site;
      this.slack = slack;
      this.listing = listing;
    }

    /** The best first. */
    List<Choice> choices() {
      double least = least();
      found.removeIf(choice -> choice.value() > least + slack);
      found.sort(Comparator.comparingDouble(Choice::value));
      return found;
    }

    double least() {
      branch(firstNode[site], 0);
      return best;
    }

    /** Returns a value that nothing in the branch beats. */
    private double branch(int n, double spent) {
      if (n == firstNode[site + 1]) {
        return complete(spent);
      }
      if (slack == 0 && family.isLast(n)) {
        stock.settle(n, worth);
        return branch(n + 1, spent + stock.value(n, worth));
      }
      Node node = family.nodes[n];
      double unit = worth * node.price();
      double lowest = Double.POSITIVE_INFINITY;
      for (int units = node.least(); !isSpent(); units++) {
        stock.place(n, units);
        double here = spent + stock.value(n, worth);
        double value =
            here + floorAfter[n] > best + slack ? here + floorAfter[n] : branch(n + 1, here);
        lowest = Math.min(lowest, value);
        // All further units together save no more than this, and at least one is paid for.
        double saving = 2 * (stock.backorders(n) + stock.backorderVariance(n));
        double dearer = spent + unit * (units + 1 - node.least()) + floorAfter[n];
        double beyond = Math.max(value - saving + unit, dearer);
        if (units == node.most() || saving < NEGLIGIBLE) {
          break;
        }
        if (beyond > best + slack) {
          return Math.min(lowest, beyond);
        }
      }
      return lowest;
    }

    private double complete(double spent) {
      double value = spent;
      for (int below : supplied[site]) {
        value += siteFloors[below];
      }
      for (int below : supplied[site]) {
        if (value > best + slack || isSpent()) {
          return value;
        }
        value += new Scan(below, 0, false).least() - siteFloors[below];
      }
      if (listing && value <= best + slack) {
        found.add(
            new Choice(
                IntStream.range(firstNode[site], firstNode[site + 1]).map(stock::stock).toArray(),
                value));
        allowance -= 8;
      }
      best = Math.min(best, value);
      return value;
    }
  }
}
