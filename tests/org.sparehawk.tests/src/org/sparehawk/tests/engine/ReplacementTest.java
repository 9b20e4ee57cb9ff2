package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.replacement.EconomicLife;
import org.sparehawk.reliability.internal.replacement.GroupReplacement;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;

class ReplacementTest {
  private static final List<Double> UPKEEP =
      List.of(10e3, 12e3, 14e3, 18e3, 23e3, 28e3, 34e3, 40e3);
  private static final List<Double> SHARES = List.of(.05, .08, .12, .18, .25, .20, .08, .04);

  private static Replacement of(Life life, double failureCost, double plannedCost) {
    return new Replacement(life, failureCost, plannedCost, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e-9, 1e6", "3600e6, 1e-6"})
  void theWorkedExampleInAnyUnit(double hour, double coin) {
    List<Replacement.Outcome> ranked =
        of(new Weibull(2.5, 1000 * hour), 5000 * coin, 1000 * coin).ranked();
    assertEquals(
        List.of(Policy.AGE, Policy.BLOCK, Policy.MINIMAL_REPAIR, Policy.RUN_TO_FAILURE),
        ranked.stream().map(Replacement.Outcome::policy).toList());
    double[] intervals = {493.05, 478.41, 446.66, 0};
    double[] costs = {3.462043, 3.643524, 3.731412, 5.635302};
    for (int i = 0; i < 4; i++) {
      assertEquals(intervals[i], ranked.get(i).interval().orElse(0) / hour, 0.005);
      assertEquals(costs[i], ranked.get(i).costRate() * hour / coin, 1e-6);
    }
  }

  @Test
  void nothingPaysWithoutWearOrWithoutADearerFailure() {
    for (Replacement none :
        List.of(
            of(Weibull.exponential(50), 1e12, 1),
            of(new GammaLife(1, 50), 1e12, 1),
            of(new Weibull(0.3, 50), 100, 1),
            of(new GammaLife(0.5, 50), 100, 1),
            of(new Weibull(4, 50), 10, 10),
            of(new Weibull(4, 50), 10, 11))) {
      assertEquals(Policy.RUN_TO_FAILURE, none.ranked().getFirst().policy());
      for (Replacement.Outcome outcome : none.ranked()) {
        assertTrue(outcome.interval().isEmpty());
        assertEquals(0, outcome.saving());
      }
    }
  }

  /** For Erlang(2), BLOCK pays below a cost ratio of 1/4 and AGE below 1/2. */
  @Test
  void erlangPaysOnlyBelowItsKnownRatios() {
    Life life = new GammaLife(2, 1);
    double block = of(life, 1, 0.24).best(Policy.BLOCK).interval().orElseThrow();
    assertEquals(0.24, (1 - (1 + 2 * block) * Math.exp(-2 * block)) / 4, 1e-6);
    assertTrue(of(life, 1, 0.26).best(Policy.BLOCK).interval().isEmpty());
    assertTrue(of(life, 1, 0.4).best(Policy.AGE).interval().isPresent());
    assertTrue(of(life, 1, 0.51).best(Policy.AGE).interval().isEmpty());
  }

  @Test
  void weibullOptimaMeetTheirConditionsAtExtremeShapesAndRatios() {
    for (double shape : new double[] {1.05, 1.5, 3, 20, 1580, 1e4}) {
      for (double ratio : new double[] {1e-12, 1e-6, 0.01, 0.5, 0.99}) {
        Life life = new Weibull(shape, 7);
        Replacement policies = of(life, 1, ratio);
        double patched = 7 * Math.pow(ratio / (shape - 1), 1 / shape);
        assertClose(patched, policies.best(Policy.MINIMAL_REPAIR).interval().orElseThrow(), 1e-9);
        Replacement.Outcome age = policies.best(Policy.AGE);
        Replacement.Outcome block = policies.best(Policy.BLOCK);
        age.interval()
            .ifPresent(t -> assertClose((1 - ratio) * life.hazard(t), age.costRate(), 1e-7));
        assertTrue(age.costRate() <= block.costRate() * (1 + 1e-8));
        if (ratio < 1e-5) {
          // Hardly a unit fails, so all three come to the same.
          assertClose(patched, age.interval().orElseThrow(), 1e-3);
          assertClose(patched, block.interval().orElseThrow(), 1e-3);
          assertEquals(Policy.AGE, policies.ranked().getFirst().policy());
        }
      }
    }
  }

  @Test
  void noIntervalOfAFineGridBeatsTheBest() {
    Random random = new Random(3);
    for (int trial = 0; trial < 24; trial++) {
      double spread = random.nextDouble(0.1, 0.9);
      Life life =
          switch (trial % 4) {
            case 0 -> new Weibull(1 / spread, 1);
            case 1 -> new Lognormal(0, spread);
            case 2 -> new NormalLife(1, spread);
            default -> new GammaLife(1 / spread / spread, 1);
          };
      Replacement policies = of(life, 1, Math.exp(random.nextDouble(-4, 0)));
      for (Policy policy : List.of(Policy.AGE, Policy.BLOCK)) {
        double best = policies.best(policy).costRate();
        for (double lives = 0.02; lives < 8; lives *= 1.03) {
          assertTrue(best <= policies.costRate(policy, lives * life.mean()) * (1 + 2e-6));
        }
      }
    }
  }

  @Test
  void aUnitThatIsSafeUntilAThresholdIsChangedThere() {
    Replacement policies = of(new ThresholdWeibull(0.7, 100, 400), 10, 1);
    for (Policy policy : List.of(Policy.AGE, Policy.BLOCK, Policy.MINIMAL_REPAIR)) {
      assertClose(400, policies.best(policy).interval().orElseThrow(), 1e-9);
      assertClose(1.0 / 400, policies.best(policy).costRate(), 1e-9);
    }
  }

  @Test
  void theEconomicLifeOfTheWorkedExample() {
    EconomicLife.Cycle full =
        EconomicLife.byPeriod(60e3, UPKEEP, List.of(), 0).best().orElseThrow();
    assertEquals(5, full.age());
    assertEquals(27400, full.levelCost(), 1e-9);
    List<Double> resale = List.of(30e3, 15e3, 7.5e3, 3.75e3, 2e3);
    EconomicLife.Cycle partial =
        EconomicLife.byPeriod(60e3, UPKEEP, resale, 0).best().orElseThrow();
    assertEquals(5, partial.age());
    assertEquals(27000, partial.levelCost(), 1e-9);
    EconomicLife.Cycle discounted =
        EconomicLife.byPeriod(60e3, UPKEEP, List.of(), 0.1).best().orElseThrow();
    assertEquals(6, discounted.age());
    assertEquals(29034.5028, discounted.levelCost(), 1e-4);
    EconomicLife.Cycle continuous =
        new EconomicLife.Continuous(60e3, OptionalDouble.of(0.3), 20e3, 0.25).best().orElseThrow();
    assertEquals(4.033634, continuous.age(), 1e-6);
    assertEquals(19073.2412, continuous.levelCost(), 1e-4);
  }

  @Test
  void theEconomicLifeIsTheGlobalMinimumOrNone() {
    List<Double> overhauled = List.of(10.0, 10.0, 80.0, 5.0, 5.0, 5.0, 200.0);
    assertEquals(
        6, EconomicLife.byPeriod(100, overhauled, List.of(), 0).best().orElseThrow().age());
    assertTrue(EconomicLife.byPeriod(60e3, UPKEEP.subList(0, 4), List.of(), 0).best().isEmpty());
    assertTrue(new EconomicLife.Continuous(100, OptionalDouble.of(0.01), 50, 1).best().isEmpty());
    // With no resale, (K + e^t - 1) / t is least at t = 1 for K = 1.
    assertClose(
        1, new EconomicLife.Continuous(1, OptionalDouble.empty(), 1, 1).best().get().age(), 1e-10);
  }

  @Test
  void groupReplacementOfTheWorkedExample() {
    GroupReplacement waiting = GroupReplacement.of(1000, SHARES, 30, 125, true);
    double[] failures = {50, 82.5, 128.125, 199.00625};
    for (int i = 0; i < failures.length; i++) {
      assertEquals(failures[i], waiting.options().get(i).failures(), 1e-9);
    }
    assertEquals(3, waiting.best().orElseThrow().periods());
    assertEquals(15520.83, waiting.best().orElseThrow().cost(), 0.005);
    assertEquals(27056.28, waiting.singleCost(), 0.005);
    assertEquals(
        20859.38, GroupReplacement.of(1000, SHARES, 30, 125, false).best().get().cost(), 0.0051);
    assertTrue(GroupReplacement.of(1000, SHARES, 120, 125, false).best().isEmpty());
    assertThrows(
        IllegalArgumentException.class,
        () -> GroupReplacement.of(1000, SHARES.subList(0, 5), 30, 125, true));
  }
}
