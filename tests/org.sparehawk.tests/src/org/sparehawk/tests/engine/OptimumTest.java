package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparehawk.inventory.Buying;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.reliability.Progress;

/** The default strategy against searches written here from the formulas alone. */
class OptimumTest {
  private static List<SpareItem> items(
      Random random, int count, double mostMean, IntSupplier price) {
    List<SpareItem> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int fitted = random.nextInt(4) == 0 ? 1 + random.nextInt(4) : 1;
      items.add(
          new SpareItem(
              fitted,
              random.nextDouble(0.05, mostMean),
              1,
              Optional.of(BigDecimal.valueOf(price.getAsInt(), 2))));
    }
    return items;
  }

  private static double[] cdf(SpareItem item) {
    PoissonDistribution poisson = new PoissonDistribution(null, item.pipelineMean(), 1e-14, 10_000);
    return IntStream.range(0, 100).mapToDouble(poisson::cumulativeProbability).toArray();
  }

  private static double factor(SpareItem item, double[] cdf, int stock, int fleet) {
    double backorders = item.pipelineMean() - stock + Arrays.stream(cdf, 0, stock).sum();
    return Math.pow(Math.max(0, 1 - backorders / fleet / item.perAircraft()), item.perAircraft());
  }

  private static double availability(
      List<SpareItem> items, List<double[]> cdfs, int[] stock, int fleet, Measure by) {
    if (by == Measure.NO_CANNIBALISATION) {
      return IntStream.range(0, stock.length)
          .mapToDouble(i -> factor(items.get(i), cdfs.get(i), stock[i], fleet))
          .reduce(1, (a, b) -> a * b);
    }
    double sum = 0;
    for (int grounded = 0; grounded < fleet; grounded++) {
      double chance = 1;
      for (int i = 0; i < stock.length; i++) {
        chance *= cdfs.get(i)[stock[i] + grounded * items.get(i).perAircraft()];
      }
      sum += chance;
    }
    return sum / fleet;
  }

  private static int cents(SpareItem item) {
    return item.price().orElseThrow().unscaledValue().intValue();
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_CANNIBALISATION", "CANNIBALISATION"})
  void matchesExhaustiveSearch(Measure measure) {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      List<SpareItem> items = items(random, 3, 4, () -> 100 + random.nextInt(90_000));
      List<double[]> cdfs = items.stream().map(OptimumTest::cdf).toList();
      int fleet = 1 + random.nextInt(10);
      List<Integer> start = trial % 3 == 0 ? List.of(2, 0, 1) : List.of(0, 0, 0);
      double target = random.nextDouble(0.3, 0.99);
      int budget = random.nextInt(400_000);
      long leastCost = Long.MAX_VALUE;
      double bestAvailability = 0;
      for (int code = 0; code < 22 * 22 * 22; code++) {
        int[] added = {code % 22, code / 22 % 22, code / 484};
        long cost =
            IntStream.range(0, 3).mapToLong(i -> (long) added[i] * cents(items.get(i))).sum();
        if (cost <= Math.max(budget, leastCost)) {
          int[] stock = IntStream.range(0, 3).map(i -> added[i] + start.get(i)).toArray();
          double availability = availability(items, cdfs, stock, fleet, measure);
          leastCost = availability >= target ? Math.min(leastCost, cost) : leastCost;
          bestAvailability =
              cost <= budget ? Math.max(bestAvailability, availability) : bestAvailability;
        }
      }
      Provisioning engine = new Provisioning(items, fleet);
      Buying buying = engine.buying(Strategy.OPTIMAL, measure, start);
      BigDecimal owned = engine.rate(start).cost();
      StockRating cheapest = buying.plan(new Goal.Target(target), Progress.NONE).rating();
      assertEquals(
          leastCost,
          cheapest.cost().subtract(owned).movePointRight(2).longValueExact(),
          "trial " + trial);
      StockRating best =
          buying.plan(new Goal.Budget(BigDecimal.valueOf(budget, 2)), Progress.NONE).rating();
      assertEquals(bestAvailability, best.availability(measure), 1e-9, "trial " + trial);
      assertTrue(best.cost().subtract(owned).movePointRight(2).longValueExact() <= budget);
    }
  }

  @Test
  void fiftyItemsMatchDynamicProgrammingOverCost() {
    Random random = new Random(8);
    for (int trial = 0; trial < 8; trial++) {
      List<SpareItem> items = items(random, 50, 5, () -> 1 + random.nextInt(200));
      double[] best = new double[40_000];
      Arrays.fill(best, 1);
      for (SpareItem item : items) {
        int price = cents(item);
        double[] cdf = cdf(item);
        double[] factors =
            IntStream.range(0, 26).mapToDouble(s -> factor(item, cdf, s, 30)).toArray();
        for (int money = best.length - 1; money >= 0; money--) {
          double most = 0;
          for (int stock = 0; stock < factors.length && stock * price <= money; stock++) {
            most = Math.max(most, factors[stock] * best[money - stock * price]);
          }
          best[money] = most;
        }
      }
      Buying buying =
          new Provisioning(items, 30)
              .buying(Strategy.OPTIMAL, Measure.NO_CANNIBALISATION, Collections.nCopies(50, 0));
      int budget = random.nextInt(5_000, 30_000);
      assertEquals(
          best[budget],
          buying
              .plan(new Goal.Budget(BigDecimal.valueOf(budget, 2)), Progress.NONE)
              .rating()
              .withoutCannibalisation(),
          1e-10);
      int least =
          IntStream.range(0, best.length)
              .filter(money -> best[money] >= 0.9)
              .findFirst()
              .orElseThrow();
      assertEquals(
          least,
          buying
              .plan(new Goal.Target(0.9), Progress.NONE)
              .rating()
              .cost()
              .movePointRight(2)
              .intValueExact());
    }
  }

  @Test
  void fiftyItemsWithPricesFromCentsToMillionsAreProvedOptimal() {
    Random random = new Random(21);
    for (int trial = 0; trial < 40; trial++) {
      List<SpareItem> items =
          items(
              random, 50, trial % 2 == 0 ? 4 : 60, () -> (int) Math.exp(random.nextDouble(2, 19)));
      Buying buying =
          new Provisioning(items, 76)
              .buying(Strategy.OPTIMAL, Measure.NO_CANNIBALISATION, Collections.nCopies(50, 0));
      double target = random.nextDouble(0.5, 0.999);
      Plan plan = buying.plan(new Goal.Target(target), Progress.NONE);
      assertTrue(plan.provedOptimal(), "trial " + trial);
      // A cent less cannot reach the target.
      Plan mirror =
          buying.plan(
              new Goal.Budget(plan.rating().cost().subtract(new BigDecimal("0.01"))),
              Progress.NONE);
      assertTrue(mirror.provedOptimal(), "trial " + trial);
      assertTrue(mirror.rating().withoutCannibalisation() < target, "trial " + trial);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noStrategyBeatsTheDefaultOrItsBound(Measure measure) {
    Random random = new Random(13);
    List<SpareItem> items = items(random, 400, 6, () -> (int) Math.exp(random.nextDouble(5, 15)));
    Provisioning engine = new Provisioning(items, 40);
    List<Integer> none = Collections.nCopies(items.size(), 0);
    Goal target = new Goal.Target(0.9);
    Plan cheapest = engine.buying(Strategy.OPTIMAL, measure, none).plan(target, Progress.NONE);
    Goal budget = new Goal.Budget(cheapest.rating().cost());
    Plan best = engine.buying(Strategy.OPTIMAL, measure, none).plan(budget, Progress.NONE);
    assertTrue(cheapest.rating().availability(measure) >= 0.9 - 1e-12);
    assertTrue(cheapest.bound().orElseThrow() <= cheapest.rating().cost().doubleValue());
    assertTrue(best.bound().orElseThrow() >= best.rating().availability(measure));
    for (Strategy rival :
        List.of(Strategy.ONE, Strategy.TWO, Strategy.THREE, Strategy.FOUR, Strategy.SAME_OF_EACH)) {
      Buying buying = engine.buying(rival, measure, none);
      assertTrue(
          cheapest.rating().cost().compareTo(buying.plan(target, Progress.NONE).rating().cost())
              <= 0);
      assertTrue(
          best.rating().availability(measure)
              >= buying.plan(budget, Progress.NONE).rating().availability(measure));
    }
  }

  @Test
  void largePipelinesKeepTheirDigits() {
    Provisioning engine =
        new Provisioning(List.of(new SpareItem(1, 1000, 1, Optional.empty())), 2000);
    assertEquals(12.614611, engine.rateItem(0, 1000).backorders(), 1e-6);
    assertEquals(990, engine.rateItem(0, 10).backorders(), 1e-9);
    assertEquals(1000, engine.rateItem(0, 800).backorderVariance(), 1e-4);
    assertEquals(0.5, engine.rate(List.of(0)).withCannibalisation(), 1e-12);
  }

  @Test
  void canBeCancelled() {
    Buying buying =
        new Provisioning(items(new Random(1), 5, 3, () -> 100), 10)
            .buying(Strategy.OPTIMAL, Measure.NO_CANNIBALISATION, Collections.nCopies(5, 0));
    Progress cancel =
        fraction -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> buying.plan(new Goal.Target(0.99), cancel));
  }
}
