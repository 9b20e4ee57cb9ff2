package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.renewal.EquilibriumLife;
import org.sparehawk.reliability.internal.renewal.RenewalProcess;

class RenewalProcessTest {
  private static final Life ERLANG = new GammaLife(2, 1);

  private static RenewalProcess ordinary(Life life) {
    return RenewalProcess.ordinary(life, Progress.NONE);
  }

  /** Smith and Leadbetter's power series in 120-digit arithmetic; times are in mean lives. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.001, 0.0452942628381, 11.46731732",
    "0.5, 0.3, 0.956443849943, 0.9571012958",
    "0.5, 1, 2.04761359482, 0.6847952981",
    "0.5, 5, 6.65284582273, 0.5332085378",
    "0.7, 0.01, 0.0473152030065, 2.636539897",
    "0.7, 1.4, 1.84049017897, 0.8568533268",
    "0.7, 5, 5.54862106362, 0.7969976591",
    "1.5, 0.1, 0.0269736383524, 0.4457205606",
    "1.5, 2.7, 2.43043063801, 1.108173924",
    "1.5, 5, 4.73049892047, 1.10773227",
    "2.5, 0.5, 0.124382650161, 0.6648275363",
    "2.5, 2.7, 2.29141063036, 1.131694308",
    "2.5, 5, 4.59154714854, 1.127043547",
    "5.0, 1, 0.48088429691, 1.867367642",
    "5.0, 1.4, 1.00740585491, 0.6623153323",
    "5.0, 2.2, 1.74829457218, 1.321208938"
  })
  void weibullMatchesThePowerSeriesInAnyUnit(
      double shape, double lives, double expected, double density) {
    for (double scale : new double[] {1, 1e-9, 3.7e9}) {
      Life life = new Weibull(shape, scale);
      RenewalProcess process = ordinary(life);
      assertEquals(expected, process.expected(lives * life.mean()), 1e-7);
      assertClose(density, scale * process.density(lives * life.mean()), 2e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.57423817, 1.30798426, 2.04761359",
    "0.86, 0.31009004, 1.06607130, 2.01652888",
    "2, 0.06122460, 0.75369128, 1.89403935",
    "3.5, 0.00778370, 0.65470459, 1.76901064"
  })
  void weibullAtUnitScale(double shape, double quarter, double one, double two) {
    RenewalProcess process = ordinary(new Weibull(shape, 1));
    assertEquals(quarter, process.expected(0.25), 1e-7);
    assertEquals(one, process.expected(1), 1e-7);
    assertEquals(two, process.expected(2), 1e-7);
  }

  /** A sum of k gamma lives is gamma with k times the shape. */
  @Test
  void gammaLivesMatchTheSumOfTheirConvolutions() {
    Random random = new Random(11);
    for (int trial = 0; trial < 25; trial++) {
      double shape = Math.exp(random.nextDouble(-1.5, 5));
      double firstShape = shape * random.nextDouble(0.2, 3);
      double scale = Math.exp(random.nextDouble(-10, 10));
      double x = shape * Math.exp(random.nextDouble(-4, 3));
      double expected = 0;
      for (int k = 0; k < 400; k++) {
        expected += Gamma.regularizedGammaP(firstShape + k * shape, x);
      }
      RenewalProcess process =
          RenewalProcess.delayed(
              new GammaLife(firstShape, scale), new GammaLife(shape, scale), Progress.NONE);
      assertEquals(expected, process.expected(x * scale), 1e-7);
    }
  }

  @Test
  void erlangHasItsClosedForms() {
    RenewalProcess process = ordinary(ERLANG);
    for (double t : new double[] {0, 1e-6, 0.1, 1, 5, 40, 1e9}) {
      assertEquals(t / 2 - 0.25 + Math.exp(-2 * t) / 4, process.expected(t), 1e-7);
      assertEquals(0.5 - Math.exp(-2 * t) / 2, process.density(t), 1e-6);
    }
    assertEquals(0.35093474, process.count(5).probability(2), 1e-7);
  }

  @Test
  void theTimeToALaterReplacementIsErlang() {
    for (int number : new int[] {1, 2, 5, 300}) {
      RenewalProcess.Arrival arrival = ordinary(ERLANG).arrival(number);
      GammaDistribution exact = new GammaDistribution(2 * number, 1);
      assertClose(2 * number, arrival.mean(), 1e-12);
      assertClose(Math.sqrt(2 * number), arrival.standardDeviation(), 1e-12);
      for (double chance : new double[] {0.05, 0.5, 0.95}) {
        assertClose(exact.inverseCumulativeProbability(chance), arrival.quantile(chance), 1e-6);
      }
    }
  }

  /** A stationary Erlang(2) unit is in either phase with chance 1/2. */
  @Test
  void theStationaryProcessIsLinearAndItsCountAgrees() {
    RenewalProcess process = RenewalProcess.stationary(ERLANG, Progress.NONE);
    assertEquals(2.5, process.expected(5), 1e-14);
    for (int k = 1; k < 8; k++) {
      double expected =
          (Gamma.regularizedGammaP(2 * k - 1, 5) + Gamma.regularizedGammaP(2 * k, 5)) / 2;
      assertEquals(expected, process.count(5).above(k - 1), 1e-7);
    }
    assertClose(1.5, process.arrival(1).mean(), 1e-12);
    assertClose(Math.sqrt(1.75), process.arrival(1).standardDeviation(), 1e-8);
    Life left = EquilibriumLife.of(ERLANG);
    assertClose(50 - Math.log(26), left.cumulativeHazard(50), 1e-9);
    assertClose(51.0 / 52, left.hazard(50), 1e-8);
  }

  @Test
  void aDelayedStartBeforeExponentialLivesIsNotPoisson() {
    RenewalProcess process = RenewalProcess.delayed(ERLANG, Weibull.exponential(1), Progress.NONE);
    assertEquals(2 + Math.exp(-3), process.expected(3), 1e-7);
    assertEquals(4 * Math.exp(-3), process.count(3).probability(0), 1e-7);
  }

  /** The k-th replacement comes after k thresholds and an Erlang(k) time. */
  @Test
  void aThresholdShiftsEachConvolution() {
    RenewalProcess process = ordinary(new ThresholdWeibull(1, 1, 0.7));
    for (double t : new double[] {0.5, 1, 1.4, 1.41, 2.1, 6}) {
      double expected = 0;
      for (int k = 1; 0.7 * k < t; k++) {
        expected += Gamma.regularizedGammaP(k, t - 0.7 * k);
      }
      assertEquals(expected, process.expected(t), 1e-7);
    }
  }

  @Test
  void aLifeWithHardlyAnyScatterRenewsInSteps() {
    RenewalProcess process = ordinary(new Weibull(300, 1));
    assertEquals(1, process.expected(1.5), 1e-7);
    assertEquals(3, process.expected(3.5), 1e-7);
    assertThrows(NoAnswerException.class, () -> ordinary(new Weibull(1e4, 1)).expected(1e9));
  }
}
