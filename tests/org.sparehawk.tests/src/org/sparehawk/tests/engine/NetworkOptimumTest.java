package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.Approximation;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.NetworkRating;
import org.sparehawk.inventory.internal.network.Reallocation;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.engine.SmallNetworks.Rated;

/** The network optimiser against exhaustive search. */
class NetworkOptimumTest {
  private static final int NETWORKS = 120;

  private static Approximation method(int seed) {
    return seed % 4 == 0 ? Approximation.METRIC : Approximation.VARI_METRIC;
  }

  private static Rated rate(SupplyNetwork network, int seed, Allocation stock) {
    int[][] units = new int[network.items().size()][network.sites().size()];
    for (int item = 0; item < units.length; item++) {
      for (int site = 0; site < units[item].length; site++) {
        units[item][site] = stock.at(item, site);
      }
    }
    return SmallNetworks.rate(network, method(seed), units);
  }

  @Test
  void budgetsAndTargetsGetTheOptimum() {
    int plans = 0;
    int proved = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Random random = new Random(seed * 7919L);
      SupplyNetwork network = SmallNetworks.random(random, 9);
      Approximation method = method(seed);
      int money = network.items().size() * network.sites().size() > 6 ? 27 : 42;
      double[] bestByCost = new double[money + 1];
      double[] fewestByCost = new double[money + 1];
      Arrays.fill(bestByCost, -1);
      Arrays.fill(fewestByCost, Double.POSITIVE_INFINITY);
      SmallNetworks.each(
          network,
          money,
          stock -> {
            Rated rated = SmallNetworks.rate(network, method, stock);
            bestByCost[rated.cost()] = Math.max(bestByCost[rated.cost()], rated.availability());
            fewestByCost[rated.cost()] = Math.min(fewestByCost[rated.cost()], rated.backorders());
          });
      Arrays.parallelPrefix(bestByCost, Math::max);
      Arrays.parallelPrefix(fewestByCost, Math::min);
      NetworkBuying buying = new NetworkBuying(network, method, Allocation.none(network), false);
      for (int budget :
          new int[] {5 + random.nextInt(10), 15 + random.nextInt(10), money - random.nextInt(5)}) {
        String where = "seed " + seed + ", budget " + budget;
        Optional<NetworkPlan> bought =
            buying.plan(new Goal.Budget(BigDecimal.valueOf(budget)), Progress.NONE);
        assertEquals(bestByCost[budget] >= 0, bought.isPresent(), where);
        if (bought.isEmpty()) {
          continue;
        }
        Rated rated = rate(network, seed, bought.get().stock());
        assertTrue(rated.cost() <= budget, where);
        assertEquals(bestByCost[budget], rated.availability(), 1e-9, where);
        assertEquals(
            rated.availability(),
            NetworkRating.of(network, method, bought.get().stock()).availability(),
            1e-9);
        double target = bestByCost[budget] - 1e-4;
        NetworkPlan cheapest = buying.plan(new Goal.Target(target), Progress.NONE).orElseThrow();
        int least = 0;
        while (bestByCost[least] < target) {
          least++;
        }
        assertEquals(least, rate(network, seed, cheapest.stock()).cost(), where);
        assertTrue(rate(network, seed, cheapest.stock()).availability() >= target, where);
        plans += 2;
        proved += (bought.get().provedOptimal() ? 1 : 0) + (cheapest.provedOptimal() ? 1 : 0);
      }
      for (NetworkBuying.Point point : buying.curve(1000, Progress.NONE)) {
        if (point.cost().intValue() <= money) {
          assertEquals(
              fewestByCost[point.cost().intValue()],
              point.backorders(),
              1e-9,
              "the curve of seed " + seed);
        }
      }
    }
    assertTrue(plans > 5 * NETWORKS && proved == plans, proved + " of " + plans + " are proved");
  }

  @Test
  void reallocationGetsTheOptimumAndKeepsEveryUnit() {
    for (int seed = 0; seed < NETWORKS; seed++) {
      Random random = new Random(seed * 104_729L);
      SupplyNetwork network = SmallNetworks.random(random, 8);
      List<int[][]> stocks = new ArrayList<>();
      SmallNetworks.each(
          network,
          28,
          stock -> stocks.add(Arrays.stream(stock).map(int[]::clone).toArray(int[][]::new)));
      int[][] held = stocks.get(random.nextInt(stocks.size()));
      Allocation owned = Allocation.of(network, (item, site) -> held[item][site]);
      Approximation method = method(seed);
      double best =
          stocks.stream()
              .filter(stock ->
                  IntStream.range(0, stock.length)
                      .allMatch(i -> IntStream.of(stock[i]).sum() == owned.total(i)))
              .mapToDouble(stock -> SmallNetworks.rate(network, method, stock).availability())
              .max()
              .orElseThrow();
      NetworkPlan plan = new Reallocation(network, method, owned).plan(Progress.NONE);
      assertEquals(best, rate(network, seed, plan.stock()).availability(), 1e-7, "seed " + seed);
      assertTrue(plan.provedOptimal());
      for (int item = 0; item < held.length; item++) {
        assertEquals(owned.total(item), plan.stock().total(item));
      }
    }
  }
}
