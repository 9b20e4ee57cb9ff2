package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Renewal;
import org.sparehawk.reliability.Weibull;

class RenewalTest {
  /** The renewal function by its power series in 60-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.57423817, 1.30798426, 2.04761359",
    "0.86, 0.31009004, 1.06607130, 2.01652888",
    "2, 0.06122460, 0.75369128, 1.89403935",
    "3.5, 0.00778370, 0.65470459, 1.76901064"
  })
  void weibullMeansMatchThePowerSeries(double shape, double quarter, double one, double two) {
    Life life = new Weibull(shape, 1);
    assertEquals(quarter, new Renewal(life, 0.25).count(0).mean(), 3e-7);
    assertEquals(one, new Renewal(life, 1).count(0).mean(), 3e-7);
    assertEquals(two, new Renewal(life, 2).count(0).mean(), 3e-7);
  }

  /** A sum of k gamma lives is gamma with k times the shape. */
  @Test
  void gammaCountsMatchTheClosedForm() {
    Random random = new Random(5);
    for (int trial = 0; trial < 25; trial++) {
      double shape = Math.exp(random.nextDouble(-1, 5));
      double scale = Math.exp(random.nextDouble(-10, 10));
      double lives = Math.exp(random.nextDouble(-2, 5));
      CountDistribution count =
          new Renewal(new GammaLife(shape, scale), lives * shape * scale).count(0);
      for (int k = 1; k <= count.largest() + 1; k++) {
        assertEquals(Gamma.regularizedGammaP(k * shape, lives * shape), count.above(k - 1), 2e-7);
      }
    }
  }

  /** At age a an Erlang(2) unit is in its second phase with chance a / (1 + a). */
  @Test
  void anAgedErlangUnitMatchesItsPhaseMixture() {
    CountDistribution count = new Renewal(new GammaLife(2, 1), 5).count(3);
    for (int k = 1; k < 10; k++) {
      double expected =
          0.75 * Gamma.regularizedGammaP(2 * k - 1, 5) + 0.25 * Gamma.regularizedGammaP(2 * k, 5);
      assertEquals(expected, count.above(k - 1), 1e-7);
    }
  }

  @Test
  void aLongHorizonApproachesTheAsymptote() {
    assertEquals(
        1000 + (4 / Math.PI - 2) / 2, new Renewal(Weibull.rayleigh(3), 3000).count(0).mean(), 1e-4);
  }

  @Test
  void aHorizonOfZeroNeedsNothing() {
    assertEquals(0, new Renewal(Weibull.rayleigh(3), 0).count(7).largest());
  }

  @Test
  void aHorizonBeyondReachHasNoAnswer() {
    assertThrows(NoAnswerException.class, () -> new Renewal(Weibull.rayleigh(1), 1e9).count(0));
  }

  @Test
  void sumsOfPoissonCountsArePoisson() {
    CountDistribution sum =
        CountDistribution.poisson(12.5).times(77).plus(CountDistribution.poisson(37.5));
    assertEquals(1052, sum.quantile(0.95));
    assertEquals(new PoissonDistribution(1000).cumulativeProbability(980), sum.atMost(980), 1e-11);
    assertEquals(12.614611, sum.expectedExcess(1000), 1e-6);
  }
}
