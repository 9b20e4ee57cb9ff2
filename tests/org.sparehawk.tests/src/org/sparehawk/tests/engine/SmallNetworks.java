package org.sparehawk.tests.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.sparehawk.inventory.internal.network.Approximation;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Item;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Location;
import org.sparehawk.inventory.internal.network.SupplyNetwork.SubItem;

/** Seeded networks, and a plain second implementation of the formulas that rates every stock. */
final class SmallNetworks {
  private static final int[][] PARENTS = {
    {-1}, {-1, 0}, {-1, 0, 0}, {-1, 0, 1}, {-1, 0, 0, 0}, {-1, 0, 1, 1}
  };

  /** For each item, its sub-items: one level, two, three, and a common sub-item. */
  private static final int[][][] STRUCTURES = {
    {{}}, {{}, {}}, {{1}, {}}, {{1, 2}, {}, {}}, {{1}, {2}, {}}, {{2}, {2}, {}}, {{}, {2}, {}}
  };

  record Rated(int[][] stock, int cost, double availability, double backorders) {}

  private SmallNetworks() {}

  static SupplyNetwork random(Random random, int mostPlaces) {
    int[] parents = PARENTS[random.nextInt(PARENTS.length)];
    int[][] structure = STRUCTURES[random.nextInt(STRUCTURES.length)];
    if (parents.length * structure.length > mostPlaces || parents.length * structure.length < 3) {
      return random(random, mostPlaces);
    }
    List<Location> sites = new ArrayList<>();
    for (int site = 0; site < parents.length; site++) {
      boolean flies = site > 0 || parents.length == 1 || random.nextInt(3) == 0;
      sites.add(new Location("S" + site, parents[site], flies ? 2 + random.nextInt(12) : 0));
    }
    List<Item> items = new ArrayList<>();
    for (int item = 0; item < structure.length; item++) {
      int index = item;
      boolean fitted =
          Arrays.stream(structure).flatMapToInt(Arrays::stream).noneMatch(k -> k == index);
      List<SubItem> subs = new ArrayList<>();
      for (int sub : structure[item]) {
        subs.add(
            new SubItem(sub, Collections.nCopies(parents.length, 0.2 + 0.3 * random.nextDouble())));
      }
      OptionalDouble ratio =
          OptionalDouble.of(random.nextInt(3) == 0 ? 1 + 2 * random.nextDouble() : 1);
      List<Flow> flows = new ArrayList<>();
      for (Location site : sites) {
        boolean top = site.parent() < 0;
        flows.add(
            new Flow(
                fitted ? site.aircraft() * (0.5 + 2 * random.nextDouble()) : 0,
                top ? 1 - 0.1 * random.nextInt(2) : 0.7 * random.nextDouble(),
                (top ? 0.1 : 0.04) * (0.2 + random.nextDouble()),
                top ? 0.2 : 0.03 * random.nextDouble(),
                ratio,
                random.nextInt(12) == 0 ? 1 : 0,
                random.nextInt(8) == 0 ? 2 : Integer.MAX_VALUE));
      }
      int price = fitted ? 4 + random.nextInt(6) : 2 + random.nextInt(3);
      items.add(
          new Item(
              "P" + item,
              fitted ? 1 + random.nextInt(2) : 0,
              Optional.of(BigDecimal.valueOf(price)),
              subs,
              flows));
    }
    return new SupplyNetwork(sites, items);
  }

  /** Every stock within the limits up to a cost. */
  static void each(SupplyNetwork network, int money, Consumer<int[][]> visitor) {
    each(network, new int[network.items().size()][network.sites().size()], 0, money, visitor);
  }

  private static void each(
      SupplyNetwork network, int[][] stock, int place, int money, Consumer<int[][]> visitor) {
    int item = place / stock[0].length;
    int site = place % stock[0].length;
    if (item == stock.length) {
      visitor.accept(stock);
      return;
    }
    int price = network.items().get(item).price().orElseThrow().intValue();
    Flow flow = network.flow(item, site);
    for (int units = flow.minimumStock();
        units <= flow.maximumStock() && units * price <= money;
        units++) {
      stock[item][site] = units;
      each(network, stock, place + 1, money - units * price, visitor);
    }
  }

  static Rated rate(SupplyNetwork network, Approximation method, int[][] stock) {
    int sites = network.sites().size();
    double[][] demand = demand(network);
    double[][] ebo = new double[stock.length][sites];
    double[][] vbo = new double[stock.length][sites];
    double[] up = new double[sites];
    Arrays.fill(up, 1);
    double holes = 0;
    int cost = 0;
    for (int i = stock.length - 1; i >= 0; i--) {
      Item item = network.items().get(i);
      for (int j = 0; j < sites; j++) {
        Flow flow = network.flow(i, j);
        double r = flow.repairShare();
        double mean = demand[i][j] * (r * flow.repairYears() + (1 - r) * flow.resupplyYears());
        double variance = mean * flow.varianceToMean().orElse(1);
        int p = network.sites().get(j).parent();
        if (p >= 0) {
          double f = demand[i][j] * (1 - r) / demand[i][p];
          mean += f * ebo[i][p];
          variance += f * (1 - f) * ebo[i][p] + f * f * vbo[i][p];
        }
        for (SubItem sub : item.subItems()) {
          double g = demand[i][j] * r * sub.shares().get(j) / demand[sub.item()][j];
          mean += g * ebo[sub.item()][j];
          variance += g * (1 - g) * ebo[sub.item()][j] + g * g * vbo[sub.item()][j];
        }
        double[] moments =
            backorders(mean, method == Approximation.METRIC ? mean : variance, stock[i][j]);
        ebo[i][j] = moments[0];
        vbo[i][j] = moments[1];
        double own = ebo[i][j] * flow.demandPerYear() / demand[i][j];
        if (flow.demandPerYear() > 0) {
          int fitted = item.perAircraft();
          up[j] *=
              Math.pow(Math.max(0, 1 - own / (network.sites().get(j).aircraft() * fitted)), fitted);
          holes += own;
        }
        cost += stock[i][j] * item.price().orElseThrow().intValue();
      }
    }
    double flying = 0;
    for (int j = 0; j < sites; j++) {
      flying += up[j] * network.sites().get(j).aircraft();
    }
    return new Rated(
        Arrays.stream(stock).map(int[]::clone).toArray(int[][]::new),
        cost,
        flying / network.aircraft(),
        holes);
  }

  private static double[][] demand(SupplyNetwork network) {
    double[][] demand = new double[network.items().size()][network.sites().size()];
    for (int i = 0; i < demand.length; i++) {
      for (int j = demand[i].length - 1; j >= 0; j--) {
        Flow flow = network.flow(i, j);
        demand[i][j] += flow.demandPerYear();
        if (j > 0) {
          demand[i][network.sites().get(j).parent()] += demand[i][j] * (1 - flow.repairShare());
        }
        for (SubItem sub : network.items().get(i).subItems()) {
          demand[sub.item()][j] += demand[i][j] * flow.repairShare() * sub.shares().get(j);
        }
      }
    }
    return demand;
  }

  /** Mean and variance, from E[g(X - s)] less the terms of the counts below the stock. */
  private static double[] backorders(double mean, double variance, int stock) {
    boolean poisson = variance < mean * (1 + 1e-7);
    double success = mean / variance;
    double size = mean * mean / (variance - mean);
    double chance = poisson ? Math.exp(-mean) : Math.pow(success, size);
    double first = mean - stock;
    double second = variance + first * first;
    for (int x = 0; x < stock; x++) {
      first += (stock - x) * chance;
      second -= (stock - x) * (stock - x) * chance;
      chance *= poisson ? mean / (x + 1) : (size + x) * (1 - success) / (x + 1);
    }
    return new double[] {first, second - first * first};
  }
}
