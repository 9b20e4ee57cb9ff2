package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;

class LifeTest {
  static Stream<Life> lives() {
    List<Life> plain =
        List.of(
            Weibull.rayleigh(6453),
            Weibull.exponential(500),
            new Weibull(0.5, 1000),
            new Weibull(12, 300),
            new GammaLife(0.4, 1000),
            new GammaLife(2.5, 38),
            new GammaLife(400, 2),
            new Lognormal(8, 0.7),
            new Lognormal(3, 2.5),
            new NormalLife(900, 80),
            new NormalLife(100, 150),
            new ThresholdWeibull(1.32, 93, 93),
            new ThresholdWeibull(3, 500, 2000));
    List<Block.Member> members =
        plain.stream().map(life -> new Block.Member(Block.part("", life), 2)).toList();
    Stream<Life> groups =
        Stream.of(
                Block.series("", members),
                Block.parallel("", members),
                Block.outOf("", 15, members))
            .map(Block::life);
    return Stream.concat(
        Stream.concat(plain.stream(), groups),
        plain.stream().map(life -> life.fromAge(life.mean())));
  }

  @ParameterizedTest
  @MethodSource("lives")
  void keepsTheContractOfALife(Life life) {
    assertEquals(1, life.survival(0));
    assertEquals(0, life.timeAtReliability(1));
    for (double reliability : new double[] {1 - 1e-9, 0.9, 0.5, 1e-3, 1e-40}) {
      double time = life.timeAtReliability(reliability);
      assertClose(reliability, life.survival(time), 1e-9);
      assertClose(1 - reliability, life.failureProbability(time), 1e-6);
      double step = 1e-4 * (time - life.threshold());
      double slope =
          (life.cumulativeHazard(time + step) - life.cumulativeHazard(time - step)) / (2 * step);
      assertClose(slope, life.hazard(time), 1e-4);
    }
    double from = Math.log(life.timeAtReliability(0.5)) - 25;
    double to = Math.log(life.timeAtReliability(1e-40));
    double mean = life.mean();
    assertClose(moment(life, 1, from, to), mean, 1e-7);
    assertClose(2 * moment(life, 2, from, to), life.variance() + mean * mean, 1e-7);
    for (double share : new double[] {1e-5, 0.6}) {
      double time = life.quantile(share);
      assertClose(share, life.failureProbability(time), 1e-9);
      assertClose(
          moment(life, 1, Math.log(time) - 20, Math.log(time)), life.survivalIntegral(time), 1e-7);
    }
    assertEquals(0, life.survivalIntegral(0));
    assertClose(mean, life.survivalIntegral(1e25), 1e-9);
    assertThrows(IllegalArgumentException.class, () -> life.survival(-1));
    assertThrows(IllegalArgumentException.class, () -> life.hazard(Double.NaN));
  }

  /** The integral of t^(power - 1) R(t) between two logarithms of time. */
  private static double moment(Life life, int power, double from, double to) {
    return new SimpsonIntegrator(1e-9, 0, 10, 30)
        .integrate(1 << 22, u -> Math.exp(power * u) * life.survival(Math.exp(u)), from, to);
  }

  /** Two like units in series have the same threshold and shape, and a known shorter scale. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 1, 1.3, 4})
  void integratesAcrossAThreshold(double shape) {
    Block unit = Block.part("", new ThresholdWeibull(shape, 1000, 400));
    Life pair = Block.series("", List.of(new Block.Member(unit, 2))).life();
    Life exact = new ThresholdWeibull(shape, 1000 * Math.pow(2, -1 / shape), 400);
    assertClose(exact.mean(), pair.mean(), 1e-9);
    assertClose(exact.variance(), pair.variance(), 1e-7);
  }

  @Test
  void theNormalTailAgreesWithCommonsMath() {
    for (double z = 0.03; z < 35; z *= 1.1) {
      double expected = -Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
      assertClose(expected, new Lognormal(-z, 1).cumulativeHazard(1), 1e-13);
    }
  }

  /** Computed with mpmath at 40 digits. */
  @ParameterizedTest
  @CsvSource({
    "gamma, 2.5, 38, 0.001, 1.06894814170649e-12, 2.67235026129103e-9",
    "gamma, 2.5, 38, 50, 0.278971355746081, 0.0105943771136493",
    "gamma, 2.5, 38, 400, 7.14130235191938, 0.0229035150016001",
    "gamma, 2.5, 38, 60000, 1568.18433091982, 0.0262908053019989",
    "gamma, 0.4, 1000, 1e-6, 0.000283144878885418, 113.273987191186",
    "gamma, 0.4, 1000, 5000, 6.86075655829012, 0.00110342170549466",
    "lognormal, 8, 0.7, 10, 1.99008019075963e-16, 2.34788812054138e-16",
    "lognormal, 8, 0.7, 3000, 0.700431524018268, 0.000382706949607772",
    "lognormal, 8, 0.7, 1e5, 15.1609318447229, 7.43481002753743e-5",
    "lognormal, 8, 0.7, 1e18, 1146.2864899421, 6.8288100237129e-17"
  })
  void keepsBothTailsAccurate(
      String family, double a, double b, double time, double cumulative, double hazard) {
    Life life = family.equals("gamma") ? new GammaLife(a, b) : new Lognormal(a, b);
    assertClose(cumulative, life.cumulativeHazard(time), 1e-11);
    assertClose(hazard, life.hazard(time), 1e-11);
  }

  @Test
  void meanResidualLifeMatchesMpmath() {
    assertClose(47.669648392698, new GammaLife(2.5, 38).fromAge(200).mean(), 1e-10);
    assertClose(3022.8684326642, new Lognormal(8, 0.7).fromAge(5000).mean(), 1e-10);
    assertClose(185.64261209, new Weibull(2.5, 1000).fromAge(1500).mean(), 1e-10);
  }

  @Test
  void igniterMatchesTheWorkedValues() {
    Life igniter = Weibull.rayleigh(6453);
    assertEquals(2363.50, igniter.timeAtReliability(0.9), 0.005);
    assertEquals(6062.19, igniter.timeAtReliability(0.5), 0.005);
    assertEquals(0.782553, igniter.fromAge(6000).survival(1000), 5e-7);
  }

  @Test
  void anAgeFarBeyondTheLifeStillHasAnAnswer() {
    double age = 100 * 6453;
    double exponent = Math.PI * 10 * (10 + 2 * age) / (4 * 6453.0 * 6453);
    assertClose(Math.exp(-exponent), Weibull.rayleigh(6453).fromAge(age).survival(10), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesBadParameters(double bad) {
    assertThrows(IllegalArgumentException.class, () -> Weibull.rayleigh(bad));
    assertThrows(IllegalArgumentException.class, () -> new GammaLife(bad, 1));
    assertThrows(IllegalArgumentException.class, () -> new Lognormal(1, bad));
  }
}
