package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.Weibull;

class BlockTest {
  private static Member one(String name, Life life) {
    return new Member(Block.part(name, life), 1);
  }

  private static Block twoOutOfThree(double unit) {
    return Block.outOf(
        "group",
        2,
        List.of(
            one("w", new Weibull(2.5, 1000 * unit)),
            one("g", new GammaLife(2, 400 * unit)),
            one("l", new Lognormal(7 + Math.log(unit), 0.5))));
  }

  /** The expected values are mpmath's integrals of ab + ac + bc - 2abc. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e9})
  void unlikeUnitsMatchMpmathInAnyTimeUnit(double unit) {
    Block group = twoOutOfThree(unit);
    assertClose(0.60587669211216, group.life().survival(800 * unit), 1e-11);
    assertClose(0.0021221777238972 / unit, group.life().hazard(800 * unit), 1e-11);
    assertClose(916.41389060961 * unit, group.life().mean(), 1e-10);
    assertEquals(0.429564574174, group.failureShares().get("w"), 1e-9);
    assertEquals(0.2606959003486, group.failureShares().get("g"), 1e-9);
    assertEquals(0.3097395254774, group.failureShares().get("l"), 1e-9);
  }

  @Test
  void nestedGroupsMatchMpmath() {
    Block top =
        Block.series(
            "top",
            List.of(
                new Member(twoOutOfThree(1), 1),
                new Member(Block.part("d", new Weibull(0.7, 5000)), 2)));
    assertClose(635.4915189958, top.life().mean(), 1e-9);
    assertEquals(0.4458839925659, top.failureShares().get("d"), 1e-7);
  }

  @Test
  void exponentialUnitsHaveTheHarmonicMeanLife() {
    for (int units : new int[] {1, 2, 5, 40}) {
      double expected = 0;
      for (int required = units; required >= 1; required--) {
        expected += 500.0 / required;
        List<Member> members =
            List.of(new Member(Block.part("e", Weibull.exponential(500)), units));
        assertClose(expected, Block.outOf("", required, members).life().mean(), 1e-9);
      }
    }
  }

  @Test
  void randomGroupsMatchTheSumOverAllStates() {
    Random random = new Random(11);
    for (int trial = 0; trial < 60; trial++) {
      List<Member> members = new ArrayList<>();
      List<Life> units = new ArrayList<>();
      for (int i = 0, kinds = 1 + random.nextInt(4); i < kinds; i++) {
        Life life = new Weibull(random.nextDouble(0.6, 4), random.nextDouble(100, 3000));
        members.add(new Member(Block.part("p" + i, life), 1 + random.nextInt(3)));
        units.addAll(Collections.nCopies(members.getLast().count(), life));
      }
      int required = 1 + random.nextInt(units.size());
      double time = random.nextDouble(10, 1500);
      double survival = 0;
      for (int working = 0; working < 1 << units.size(); working++) {
        double chance = Integer.bitCount(working) >= required ? 1 : 0;
        for (int i = 0; i < units.size(); i++) {
          chance *=
              (working >> i & 1) == 1
                  ? units.get(i).survival(time)
                  : units.get(i).failureProbability(time);
        }
        survival += chance;
      }
      Block group = Block.outOf("", required, members);
      assertClose(survival, group.life().survival(time), 1e-10);
      assertEquals(1, group.failureShares().values().stream().mapToDouble(s -> s).sum(), 1e-8);
    }
  }

  @Test
  void aSharedBlockCountsOnceForEachUse() {
    Block shared = Block.series("s", List.of(one("a", Weibull.exponential(100))));
    Block side =
        Block.series("side", List.of(new Member(shared, 2), one("b", Weibull.exponential(100))));
    Block top = Block.series("top", List.of(new Member(shared, 1), new Member(side, 1)));
    assertClose(25, top.life().mean(), 1e-12);
    assertEquals(0.75, top.failureShares().get("a"), 1e-12);
  }

  @Test
  void anEmptyGroupIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Block.series("", List.of()));
  }
}
