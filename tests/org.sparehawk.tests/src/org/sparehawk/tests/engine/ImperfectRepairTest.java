package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.imperfect.RepairEffect;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy.Rating;
import org.sparehawk.reliability.internal.imperfect.RepairedSeries;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Fixtures.Row;

/** The G-4 trainer of Knežević (2018), whose tables exchange the Weibull shape and scale. */
class ImperfectRepairTest {
  private static Row row(String table, String subsystem) {
    return Fixtures.reference(table).stream()
        .filter(row -> row.text("subsystem").equals(subsystem))
        .findFirst()
        .orElseThrow();
  }

  private static Life life(String subsystem, boolean exchanged) {
    Row row = row("g4-t11-distributions", subsystem);
    return switch (row.text("family")) {
      case "exponential" -> Weibull.exponential(1 / row.number("rate_per_h"));
      case "gamma" -> new GammaLife(row.number("shape"), row.number("scale_h"));
      default ->
          exchanged
              ? new Weibull(row.number("scale_h"), row.number("shape"))
              : new Weibull(row.number("shape"), row.number("scale_h"));
    };
  }

  private static RepairPolicy policy(Life life, double repairTime) {
    return new RepairPolicy(
        life, new RepairEffect(0.95, 1.05), repairTime, new RepairPolicy.Costs(2, 0.06, 4, 12));
  }

  private static Rating best(RepairPolicy policy, double floor) {
    return RepairPolicy.cheapest(policy.bestOfEach(30, floor, Progress.NONE));
  }

  @Test
  void everyPublishedValueIsReproducedOrKnownToDiffer() {
    List<Row> rows = Fixtures.reference("g4-imperfect-values");
    assertEquals(90, rows.size());
    for (Row row : rows) {
      String[] words = row.text("quantity").split(" ", 2);
      double value =
          switch (row.text("source")) {
            case "Table 9" -> series(words[0].startsWith("perfect"), words[1]);
            case "Table 10" -> life(words[0], false).mean();
            case "Table 13" -> life(words[0], words[1].equals("swapped")).survival(0.83);
            default -> optimum(words[0], words[1]);
          };
      String what = row.text("quantity");
      assertEquals(row.number("recomputed"), value, 1e-6 * value, what);
      assertEquals(
          row.text("verdict").equals("match"),
          Math.abs(value - row.number("published")) <= row.number("tolerance"),
          what);
    }
  }

  private static double series(boolean perfect, String measure) {
    RepairedSeries series =
        RepairedSeries.of(
            Fixtures.reference("g4-t08-series-input").stream()
                .map(row ->
                    new RepairedSeries.Component(
                        1,
                        row.number("mean_life_h"),
                        row.number("mean_repair_h"),
                        new RepairEffect(row.number("alpha"), row.number("beta")),
                        (int) row.number("k")))
                .map(component -> perfect ? component.perfect() : component)
                .toList());
    return switch (measure) {
      case "availability" -> series.availability();
      case "mean_up_h" -> series.meanUpSpell();
      case "mean_down_h" -> series.meanDownSpell();
      case "failures_per_h" -> series.failureRate();
      default -> {
        RepairedSeries.Share share = series.shares().get(measure.charAt(1) - '1');
        yield measure.startsWith("D") ? share.downShare() : share.failureRate();
      }
    };
  }

  private static double optimum(String subsystem, String measure) {
    RepairPolicy policy = policy(life(subsystem, measure.endsWith("swapped")), 0.03);
    if (measure.equals("minimum L correct")) {
      return best(policy, 0).costRate();
    }
    if (measure.startsWith("L at printed")) {
      Row printed = row("g4-t16-t17-published-policy", subsystem);
      return policy.rate(printed.number("k_real"), printed.number("T")).costRate();
    }
    double lives =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new UnivariateObjectiveFunction(k -> policy.best(k, 0).orElseThrow().costRate()),
                GoalType.MINIMIZE,
                new SearchInterval(3, 8),
                MaxEval.unlimited())
            .getPoint();
    Rating best = policy.best(lives, 0).orElseThrow();
    return switch (measure) {
      case "minimum L swapped" -> best.costRate();
      case "real k swapped" -> lives;
      case "T swapped" -> best.interval();
      case "A at optimum swapped" -> best.availability();
      default -> throw new IllegalArgumentException(measure);
    };
  }

  @Test
  void everyCorrectedPolicy() {
    for (Row row : Fixtures.reference("g4-corrected-policy")) {
      String kind = row.text("case");
      RepairPolicy policy = policy(life(row.text("subsystem"), kind.startsWith("swapped")), 0.03);
      double interval = Double.parseDouble(row.text("T_h").replace("inf", "Infinity"));
      Rating found =
          switch (kind) {
            case "swapped_integer_k", "correct_optimum" -> best(policy, 0);
            case "correct_no_preventive" -> RepairPolicy.cheapest(policy.withoutPlanned(30, 0));
            case "swapped_min_availability_0.97" -> best(policy, 0.97);
            case "swapped_min_availability_0.975" -> best(policy, 0.975);
            default -> policy.rate(row.number("k"), interval);
          };
      assertEquals(row.number("k"), found.lives(), kind);
      assertEquals(interval, found.interval(), 1e-6 * Math.min(interval, 100), kind);
      assertClose(row.number("cost_rate"), found.costRate(), 1e-7);
      assertClose(row.number("availability"), found.availability(), 2e-8);
      assertEquals(kind.endsWith("0.97"), found.atFloor());
    }
  }

  @Test
  void oneLifeIsClassicalAgeReplacement() {
    Rating best =
        new RepairPolicy(
                new Weibull(2.5, 1000),
                new RepairEffect(0.5, 2),
                9,
                new RepairPolicy.Costs(1, 1, 1000, 5000))
            .best(1, 0.999)
            .orElseThrow();
    assertEquals(493.05, best.interval(), 0.005);
    assertEquals(3.462043, best.costRate(), 1e-6);
    assertEquals(1, best.availability());
    assertThrows(IllegalArgumentException.class, () -> policy(new Weibull(2, 1), 0).rate(1, 0));
  }

  @Test
  void theBestIgnoresTheTimeUnitAndBeatsAGrid() {
    Random random = new Random(8);
    for (int trial = 0; trial < 12; trial++) {
      double shape = Math.exp(random.nextDouble(-1, 4));
      double repair = random.nextDouble(0.2);
      double floor = random.nextDouble(0.85, 0.99);
      double unit = Math.exp(random.nextDouble(-20, 20));
      RepairPolicy policy = policy(new Weibull(shape, 1), repair);
      Rating best = best(policy, floor);
      Rating scaled = best(policy(new Weibull(shape, unit), repair * unit), floor);
      assertEquals(best.lives(), scaled.lives());
      assertClose(best.costRate(), scaled.costRate() * unit, 1e-10);
      assertTrue(best.availability() >= floor);
      for (int lives = 1; lives <= 12; lives++) {
        for (double interval = 0.01; interval < 20; interval *= 1.1) {
          Rating other = policy.rate(lives, interval);
          assertTrue(
              other.availability() < floor || other.costRate() > best.costRate() * (1 - 1e-9));
        }
      }
    }
  }

  @Test
  void livesThatShrinkToNothingGiveNoNaN() {
    RepairPolicy policy =
        new RepairPolicy(
            new Weibull(3, 10), new RepairEffect(0.01, 9), 1, new RepairPolicy.Costs(2, 0, 4, 12));
    for (Rating rating : policy.bestOfEach(400, 0, Progress.NONE)) {
      assertTrue(rating.costRate() >= 0 && rating.availability() > 0);
    }
  }
}
