package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.inventory.internal.forecast.ServiceMeasure.FILL_RATE;
import static org.sparehawk.inventory.internal.forecast.ServiceMeasure.PROTECTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand.Promise;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.OrderCosts;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.inventory.internal.forecast.Policy;
import org.sparehawk.inventory.internal.forecast.Replay;
import org.sparehawk.inventory.internal.forecast.ServiceTargets;
import org.sparehawk.inventory.internal.forecast.Smoothing;
import org.sparehawk.inventory.internal.forecast.Terms;
import org.sparehawk.inventory.internal.forecast.Trial;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

class ReorderTest {
  private static final double[] SPARSE = {0, 0, 4, 0, 0, 0, 2, 0, 6, 0, 0, 3};
  private static final Planner PLANNER =
      new Planner(
          Optional.empty(),
          Smoothing.USUAL,
          3,
          new OrderCosts(0, 0.25, 24),
          0.95,
          Optional.empty(),
          FILL_RATE);

  private static LeadTimeDemand demand(Method method, double lead, double... months) {
    Forecast forecast = Forecast.of(Demand.of(months), method, Smoothing.USUAL).orElseThrow();
    return LeadTimeDemand.of(forecast, new Terms(lead, 1, 4, false));
  }

  @Test
  void economicOrderQuantity() {
    OrderCosts costs = new OrderCosts(10, 0.25, 24);
    assertEquals(200, costs.economicQuantity(1000, 2).orElseThrow(), 1e-12);
    assertEquals(200, costs.quantity(1000, 2));
    assertEquals(2, costs.quantity(2.1, 80), "1.449 rounds down, but 2 costs less than 1");
    assertEquals(20, costs.quantity(10, 0.01));
    assertEquals(1, costs.quantity(1000, 0));
    assertEquals(1, costs.quantity(0, 5));
    assertEquals(10, new Policy(8, 5).order(2));
    assertEquals(0, new Policy(8, 5).order(8));
  }

  /** From sums over R's dnbinom. */
  @Test
  void negativeBinomialFillRate() {
    LeadTimeDemand demand = demand(Method.MEAN, 2, SPARSE);
    assertEquals(3.75, demand.mean(), 1e-9);
    assertEquals(0.949575398266, demand.of(new Policy(20, 3)).fillRate(), 1e-9);
    Promise promise = demand.reaching(0.95, FILL_RATE, 3);
    assertEquals(21, promise.policy().reorderPoint());
    assertEquals(0.956483240279, promise.fillRate(), 1e-9);
  }

  @Test
  void poissonProtection() {
    Promise promise = demand(Method.POISSON, 0, 1.2822).reaching(0.95, PROTECTION, 1);
    assertEquals(3, promise.policy().reorderPoint());
    assertEquals(0.9587, promise.protection(), 5e-5);
    assertEquals(
        1052, demand(Method.POISSON, 9, 100).reaching(0.95, PROTECTION, 1).policy().reorderPoint());
  }

  @Test
  void binomialFollowsThePublishedFormula() {
    // Each of 4 units is due 1.5 times: once for sure, and again with p = 1 - exp(-0.5).
    Promise promise = demand(Method.BINOMIAL, 2, 2).reaching(0.95, PROTECTION, 1);
    assertEquals(4 + 3, promise.policy().reorderPoint());
    assertEquals(1 - Math.pow(1 - Math.exp(-0.5), 4), promise.protection(), 1e-12);
  }

  /** The bootstrap's model is exact for months drawn from the history, so it must keep its word. */
  @Test
  void thePromiseIsKeptWhenTheModelIsTrue() {
    double[] drawn = new Random(3).ints(200_000, 0, 12).mapToDouble(i -> SPARSE[i]).toArray();
    for (double lead : new double[] {0, 0.4, 3, 5.5}) {
      Promise promise = demand(Method.BOOTSTRAP, lead, SPARSE).reaching(0.9, FILL_RATE, 4);
      Replay replay = Replay.of(Demand.of(drawn), 6, lead, promise.policy());
      assertEquals(promise.fillRate(), replay.filled() / replay.demanded(), 0.004);
      assertEquals(promise.meanStock(), replay.meanStock(), 0.06);
    }
  }

  @Test
  void theReplayEqualsAMonthByMonthLedger() {
    Random random = new Random(4);
    for (int round = 0; round < 100; round++) {
      double[] months = random.ints(30, -6, 9).mapToDouble(x -> Math.max(0, x)).toArray();
      int lead = random.nextInt(6);
      Policy policy = new Policy(random.nextInt(15), 1 + random.nextInt(6));
      double filled = 0;
      double stock = 0;
      double covered = 0;
      for (int start = 0; start < policy.quantity(); start++) {
        long position = policy.reorderPoint() + start;
        double net = position;
        double[] arriving = new double[40];
        for (int month = 0; month < 30; month++) {
          arriving[month + lead] = policy.order(position);
          position += policy.order(position) - (long) months[month];
          net += arriving[month];
          filled += month < 10 ? 0 : Math.clamp(net, 0, months[month]);
          net -= months[month];
          stock += month < 10 ? 0 : Math.max(0, net);
          covered += month >= 10 && net >= 0 ? 1 : 0;
        }
      }
      Replay replay = Replay.of(Demand.of(months), 10, lead, policy);
      assertEquals(filled / policy.quantity(), replay.filled(), 1e-9);
      assertEquals(stock / policy.quantity() / 20, replay.meanStock(), 1e-9);
      assertEquals(covered / policy.quantity() / 20, replay.protection(), 1e-9);
    }
  }

  @Test
  void hugeLumpsAreCountedInLots() {
    for (Method method : List.of(Method.MEAN, Method.BOOTSTRAP)) {
      double[] points = new double[2];
      for (int i = 0; i < 2; i++) {
        double unit = i == 0 ? 20 : 2e7;
        double[] months = Arrays.stream(SPARSE).map(x -> x * unit).toArray();
        points[i] =
            demand(method, 2, months).reaching(0.95, FILL_RATE, 1).policy().reorderPoint() / unit;
      }
      assertEquals(points[0], points[1], 0.02 * points[0]);
    }
    assertThrows(NoAnswerException.class, () -> demand(Method.POISSON, 2, 1e9));
    assertThrows(NoAnswerException.class, () -> demand(Method.MEAN, 601, 1));
  }

  @Test
  void nothingIsHeldForAnItemNeverDemanded() {
    for (Method method : List.of(Method.MEAN, Method.BOOTSTRAP, Method.POISSON, Method.BINOMIAL)) {
      Promise promise = demand(method, 6, 0, 0, 0).reaching(0.99, FILL_RATE, 1);
      assertEquals(0, promise.policy().reorderPoint());
      assertEquals(0, promise.meanStock());
    }
  }

  @Test
  void dearItemsGiveWayToCheapOnes() {
    List<ServiceTargets.Use> uses =
        List.of(
            new ServiceTargets.Use(10, new Terms(1, 10, 0, false)),
            new ServiceTargets.Use(10, new Terms(1, 30, 0, false)),
            new ServiceTargets.Use(2, new Terms(1, 9000, 0, false)),
            new ServiceTargets.Use(5, new Terms(1, 9000, 0, true)),
            new ServiceTargets.Use(5, new Terms(1, 0, 0, false)));
    ServiceTargets targets = ServiceTargets.of(0.95, Optional.of(0.8), uses);
    // 22 units may miss 1.1; the dear item takes 0.4, and the others share 0.7 as 1 to 3.
    double[] expected = {1 - 0.0175, 1 - 0.0525, 0.8, 0.95, 0.95};
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], targets.of(uses.get(i).terms()), 1e-9);
    }
  }

  private static Trial trial(double laterFactor) {
    Random random = new Random(5);
    List<Trial.Entry> entries = new ArrayList<>();
    for (int item = 0; item < 100; item++) {
      double[] months = new double[60];
      Arrays.setAll(months, m -> Math.max(0, random.nextInt(-20, 8)) * (m < 40 ? 1 : laterFactor));
      entries.add(new Trial.Entry(Demand.of(months), 40, new Terms(item % 7, 10, 0, false)));
    }
    return new Trial(entries, PLANNER, Progress.NONE);
  }

  @Test
  void theMonthsHeldOutCannotChangeThePromise() {
    Trial steady = trial(1);
    Trial surge = trial(4);
    assertEquals(steady.level().promisedFillRate(), surge.level().promisedFillRate());
    assertTrue(steady.level().outcome().fillRate() >= steady.level().promisedFillRate());
    assertTrue(surge.level().outcome().fillRate() < 0.8);
  }

  @Test
  void crostonIsMatchedWithTheLeastSafetyFactor() {
    Trial trial = trial(1);
    double factor = trial.matching(Trial.Outcome::fillRate, 0.9).orElseThrow().factor();
    assertTrue(trial.baseline(factor).outcome().fillRate() >= 0.9);
    assertTrue(trial.baseline(factor - 0.001).outcome().fillRate() < 0.9);
    assertEquals(Optional.empty(), trial.matching(Trial.Outcome::fillRate, 0));
  }

  @Test
  void theBaselineIsTheTextbookFormula() {
    // Croston stays at 4 until the last known month misses by 11: f = 5.1, error = sqrt(121 / 11).
    Demand demand = Demand.of(4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 15, 0);
    Trial trial =
        new Trial(
            List.of(new Trial.Entry(demand, 12, new Terms(3, 1, 0, false))),
            PLANNER,
            Progress.NONE);
    double point = Math.ceil(4 * 5.1 + 1.644854 * Math.sqrt(11) * 2);
    assertEquals(point - (4 + 4 + 15), trial.baseline().outcome().stockValue(), 1e-9);
  }
}
