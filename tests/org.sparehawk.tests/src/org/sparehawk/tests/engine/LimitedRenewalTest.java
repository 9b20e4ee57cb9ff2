package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.LimitedRenewal;
import org.sparehawk.reliability.internal.schedule.Replacements;

class LimitedRenewalTest {

  @Test
  void aLimitAtTheEndOfTheHorizonCountsInFull() {
    // Exactly one replacement by L: the unit lasts, or fails once and its successor lasts.
    CountDistribution count =
        LimitedRenewal.of(Weibull.exponential(1000), 400, 400).count(0, 400, 400);
    assertEquals(0, count.probability(0), 1e-12);
    assertEquals(Math.exp(-0.4) * 1.4, count.probability(1), 1e-6);
    assertEquals(0.4 + Math.exp(-0.4), count.mean(), 1e-6);
  }

  @Test
  void aLongHorizonTendsToTheSteadyRate() {
    LimitedRenewal renewal = LimitedRenewal.of(Weibull.exponential(500), 300, 30_000);
    double more = renewal.count(0, 300, 30_000).mean() - renewal.count(0, 300, 15_000).mean();
    assertClose(15_000 / (500 * (1 - Math.exp(-0.6))), more, 1e-4);
  }

  @Test
  void countsAgreeWithASimulation() {
    SplittableRandom random = new SplittableRandom(6);
    int runs = 40_000;
    for (int trial = 0; trial < 8; trial++) {
      double shape = random.nextDouble(0.7, 5);
      double limit = random.nextDouble(200, 1500);
      double age = random.nextDouble(1.1 * limit);
      double horizon = random.nextDouble(100, 5000);
      int[] seen = new int[200];
      for (int run = 0; run < runs; run++) {
        int count = -1;
        for (double time = 0, start = age; time <= horizon; start = 0, count++) {
          double fails =
              1000 * Math.pow(Math.pow(start / 1000, shape) + random.nextExponential(), 1 / shape);
          time += Math.max(0, Math.min(fails, limit) - start);
        }
        seen[count]++;
      }
      CountDistribution count =
          LimitedRenewal.of(new Weibull(shape, 1000), limit, horizon)
              .count(age, limit - age, horizon);
      for (int n = 0; n < 40; n++) {
        assertEquals(seen[n] / (double) runs, count.probability(n), 0.01, "trial " + trial);
      }
    }
  }

  @Test
  void tooManyLivesAreRefused() {
    assertThrows(NoAnswerException.class, () -> LimitedRenewal.of(new Weibull(2, 10), 5, 1e9));
  }

  @Test
  void aLimitThatNoUnitReachesChangesNothing() {
    Optional<Life> life = Optional.of(Weibull.exponential(100));
    assertEquals(24, new Replacements(life, 1965).ofNew(2400).mean(), 1e-6);
    assertEquals(2400, new Replacements(life, 1965).ofNew(240_000).mean(), 1e-3);
    assertEquals(24, new Replacements(life, 1965).of(500, 1465, 2400).mean(), 1e-4);
  }

  @Test
  void aLimitThatFewUnitsReachIsCountedOverManyLives() {
    // Failures stay a Poisson process; nearly each one starts a unit that may reach the limit.
    double atLimit = Math.exp(-9) * (1 + (6000 - 900) / 100.0);
    assertEquals(
        60 + atLimit,
        new Replacements(Optional.of(Weibull.exponential(100)), 900).ofNew(6000).mean(),
        0.005);
  }
}
