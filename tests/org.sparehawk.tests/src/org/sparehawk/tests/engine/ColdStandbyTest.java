package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.List;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;

class ColdStandbyTest {
  private static Member units(String name, Life life, int count) {
    return new Member(Block.part(name, life), count);
  }

  private static Block standby(int required, double switchReliability, Member... members) {
    return Block.coldStandby("group", required, switchReliability, List.of(members));
  }

  @Test
  void gammaLivesAddTheirShapesInBothTailsAndAnyUnit() {
    for (double[] life : new double[][] {{0.3, 1e-7}, {1, 500}, {40, 1e8}}) {
      Life group = standby(1, 1, units("A", new GammaLife(life[0], life[1]), 3)).life();
      Life exact = new GammaLife(3 * life[0], life[1]);
      for (double used : new double[] {1e-18, 1e-6, 0.3, 2, 30, 200}) {
        double time = exact.timeAtCumulativeHazard(used);
        assertClose(used, group.cumulativeHazard(time), 1e-8);
        assertClose(exact.hazard(time), group.hazard(time), 1e-6);
      }
      assertClose(exact.mean(), group.mean(), 1e-8);
    }
  }

  /** k running exponential units fail at the rate k, so R = exp(-kt) sum of (pkt)^j / j!. */
  @Test
  void exponentialUnitsWithAnImperfectSwitch() {
    Life group = standby(3, 0.9, units("A", Weibull.exponential(1), 5)).life();
    for (double t : new double[] {0, 1e-9, 0.1, 1, 20}) {
      double x = 2.7 * t;
      double terms = 1 + x + x * x / 2;
      assertClose(3 * t - Math.log1p(x + x * x / 2), group.cumulativeHazard(t), 1e-8);
      assertClose(3 - 2.7 * (1 + x) / terms, group.hazard(t), 1e-6);
    }
    assertClose((1 + 0.9 + 0.81) / 3, group.mean(), 1e-8);
  }

  @Test
  void meansAddAndTheSwitchDecidesTheShares() {
    Life[] lives = {
      new Weibull(0.2, 3),
      new Weibull(300, 100),
      new Lognormal(3, 1.5),
      new ThresholdWeibull(0.6, 20, 50),
      new NormalLife(80, 30),
      new Weibull(3, 100).fromAge(250)
    };
    for (int i = 0; i < lives.length; i++) {
      Life spare = lives[(i + 1) % lives.length];
      Block group = standby(1, 0.8, units("A", lives[i], 1), units("B", spare, 1));
      assertClose(lives[i].mean() + 0.8 * spare.mean(), group.life().mean(), 1e-7);
      assertEquals(0.2, group.failureShares().get("A"), 1e-6);
      assertEquals(0.8, group.failureShares().get("B"), 1e-6);
    }
  }

  @Test
  void aDeadSwitchLeavesTheRunningUnitsAndNoSparesLeaveASeries() {
    Life life = new Weibull(2, 10);
    assertClose(0.5, standby(2, 0, units("A", life, 4)).life().cumulativeHazard(5), 1e-12);
    assertClose(0.5, standby(2, 1, units("A", life, 2)).life().cumulativeHazard(5), 1e-12);
  }

  @Test
  void assembliesCanWaitAndTheirPartsShareTheFailures() {
    Block pump =
        Block.series(
            "pump",
            List.of(
                units("seal", new ThresholdWeibull(2.5, 60, 30), 1),
                units("motor", new Weibull(3, 90), 1)));
    Block pumps = standby(1, 1, new Member(pump, 2));
    assertClose(2 * pump.life().mean(), pumps.life().mean(), 1e-7);
    assertEquals(pump.failureShares().get("seal"), pumps.failureShares().get("seal"), 1e-7);
    Block both = Block.series("both", List.of(new Member(pumps, 1), new Member(pump, 1)));
    assertEquals(1, both.failureShares().values().stream().mapToDouble(x -> x).sum(), 1e-7);
  }

  @Test
  void unlikeRunningUnitsAgreeWithASimulation() {
    Block group =
        standby(
            2,
            0.9,
            units("A", new Weibull(0.7, 80), 1),
            units("B", new Weibull(3, 100), 1),
            units("C", new Weibull(2, 60), 2));
    Well19937c random = new Well19937c(4);
    WeibullDistribution early = new WeibullDistribution(random, 0.7, 80);
    WeibullDistribution worn = new WeibullDistribution(random, 3, 100);
    WeibullDistribution spare = new WeibullDistribution(random, 2, 60);
    int trials = 200_000;
    double lasted = 0;
    double stoppedByB = 0;
    for (int trial = 0; trial < trials; trial++) {
      double[] ends = {early.sample(), worn.sample()};
      double endOfB = ends[1];
      for (int used = 0; used < 2 && random.nextDouble() < 0.9; used++) {
        ends[ends[0] < ends[1] ? 0 : 1] += spare.sample();
      }
      lasted += Math.min(ends[0], ends[1]) > 100 ? 1 : 0;
      stoppedByB += Math.min(ends[0], ends[1]) == endOfB ? 1 : 0;
    }
    assertEquals(lasted / trials, group.life().survival(100), 0.004);
    assertEquals(stoppedByB / trials, group.failureShares().get("B"), 0.004);
  }

  @Test
  void whatCannotBeComputedIsRefused() {
    Member one = units("A", new Weibull(2, 1), 3);
    Member other = units("B", new Weibull(3, 1), 1);
    assertThrows(NoAnswerException.class, () -> standby(2, 1, one, other));
    assertThrows(NoAnswerException.class, () -> standby(1, 1, new Member(one.block(), 1 << 30)));
    assertThrows(IllegalArgumentException.class, () -> standby(4, 1, one));
    assertThrows(IllegalArgumentException.class, () -> standby(1, 1.1, one));
  }
}
