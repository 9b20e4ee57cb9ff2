package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.LimitedRenewal;

class LimitedRenewalTest {

  @Test
  void aLimitAtTheEndOfTheHorizonCountsInFull() {
    // Exactly one replacement by L: the unit lasts, or fails once and its successor lasts.
    CountDistribution count =
        new LimitedRenewal(Weibull.exponential(1000), 400, 400).count(0, 400, 400);
    assertEquals(0, count.probability(0), 1e-12);
    assertEquals(Math.exp(-0.4) * 1.4, count.probability(1), 1e-6);
    assertEquals(0.4 + Math.exp(-0.4), count.mean(), 1e-6);
  }

  @Test
  void aLongHorizonTendsToTheSteadyRate() {
    LimitedRenewal renewal = new LimitedRenewal(Weibull.exponential(500), 300, 30_000);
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
          new LimitedRenewal(new Weibull(shape, 1000), limit, horizon)
              .count(age, limit - age, horizon);
      for (int n = 0; n < 40; n++) {
        assertEquals(seen[n] / (double) runs, count.probability(n), 0.01, "trial " + trial);
      }
    }
  }

  @Test
  void tooManyLivesAreRefused() {
    assertThrows(NoAnswerException.class, () -> new LimitedRenewal(new Weibull(2, 10), 5, 1e9));
  }
}
