package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.engine.FitTest.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.GoodnessOfFit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.PlotPoints;
import org.sparehawk.reliability.internal.fit.RankRegression;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.StressStrength;
import org.sparehawk.reliability.internal.fit.SurvivalCurve;
import org.sparehawk.reliability.internal.repairable.MeanCumulativeFunction;
import org.sparehawk.reliability.internal.repairable.RepairFit;
import org.sparehawk.reliability.internal.repairable.RepairModel;
import org.sparehawk.reliability.internal.repairable.SystemHistory;
import org.sparehawk.reliability.internal.repairable.Trend;

/** What stands beside a fit: curves, ranks, tests, and the models of repairable systems. */
class FitChecksTest {
  /** From survfit of R's survival package, with log-log bounds. */
  @Test
  void kaplanMeierAgreesWithSurvfit() {
    SurvivalCurve.Step third = SurvivalCurve.of(sample(FitTest.PLAIN), Progress.NONE).get(2);
    assertEquals(5, third.atRisk());
    assertClose(0.6, third.reliability(), 1e-14);
    assertClose(0.18165902, third.standardError(), 1e-7);
    FitTest.assertRange(0.258166791, 0.82473044, third.bounds(0.9));
  }

  @Test
  void aUnitIsNotAtRiskAtItsEntryAge() {
    assertEquals(
        0.5,
        SurvivalCurve.of(sample("100 300+ 100>200 100>300+"), Progress.NONE).get(0).reliability());
  }

  /** With one look at each unit the estimate is the rising fit to the shares 1/2, 1/4 and 3/4. */
  @Test
  void turnbullPoolsSharesThatFall() {
    List<SurvivalCurve.Step> steps =
        SurvivalCurve.of(sample("0-1x2 1+x2 0-2 2+x3 0-3x3 3+"), Progress.NONE);
    assertEquals(List.of(1.0, 3.0), steps.stream().map(SurvivalCurve.Step::time).toList());
    assertEquals(5.0 / 8, steps.get(0).reliability(), 1e-7);
    assertEquals(0.25, steps.get(1).reliability(), 1e-7);
  }

  @Test
  void ranksAreAdjustedForSurvivorsAndCountsAreRepeatedRows() {
    List<PlotPoints.Point> points = PlotPoints.of(sample("10 20+ 30 40+ 50"), Progress.NONE);
    double[] ranks = {1, 2.25, 4.125};
    for (int i = 0; i < ranks.length; i++) {
      assertClose((ranks[i] - 0.3) / 5.4, points.get(i).probability(), 1e-14);
    }
    assertEquals(
        PlotPoints.of(sample("7+ 9 5 7+ 9 9"), Progress.NONE),
        PlotPoints.of(sample("5 7+x2 9x3"), Progress.NONE));
  }

  /** From SciPy's linregress. */
  @Test
  void rankRegressionIsTheLineOfTimeOnRank() {
    Sample sample = sample("16 34 53 75 93 120");
    Parameters line = RankRegression.fit(sample, Family.WEIBULL).parameters();
    assertClose(1.4396632768, line.shape(), 1e-9);
    assertClose(76.109595791, line.scale(), 1e-9);
    assertClose(
        0.9955808133,
        PlotPoints.correlation(PlotPoints.of(sample, Progress.NONE), line).orElseThrow(),
        1e-9);
    assertThrows(
        NoAnswerException.class, () -> RankRegression.fit(sample("500x3 800+"), Family.WEIBULL));
    assertThrows(
        NoAnswerException.class, () -> RankRegression.fit(sample("1-2 3 4"), Family.WEIBULL));
  }

  @Test
  void rankRegressionFindsTheThresholdThatStraightensThePlot() {
    Sample.Builder exact = Sample.builder();
    for (int i = 1; i <= 10; i++) {
      exact.failed(40 + new Weibull(1.7, 90).quantile((i - 0.3) / 10.4), 1, 0);
    }
    Parameters line = RankRegression.fit(exact.build(), Family.WEIBULL3).parameters();
    assertClose(40, line.threshold(), 1e-5);
    assertClose(1.7, line.shape(), 1e-5);
  }

  /**
   * The statistics are SciPy's. The table for known parameters would give the distance p = 0.23.
   */
  @Test
  void resampledPValuesAreHarderThanTabledOnes() {
    Sample sample =
        sample(
            "3 5.5 6 14.5 16 17.5 25 25.5 27 34.5 41 44.5 50 52.5 57 79.5 87 96.5 106 111.5 149 198.5 208 222.5");
    GoodnessOfFit tests =
        GoodnessOfFit.of(MaximumLikelihood.fit(sample, Family.NORMAL), 999, 1, Progress.NONE);
    assertClose(0.204248904059, tests.kolmogorovSmirnov().statistic(), 1e-9);
    assertClose(1.343859568659, tests.andersonDarling().statistic(), 1e-9);
    assertTrue(tests.kolmogorovSmirnov().p().orElseThrow() < 0.03);
    // The quartiles of the fit part the 24 lives into 8, 7, 5 and 4.
    assertClose(10.0 / 6, tests.chiSquare().statistic(), 1e-12);
  }

  @Test
  void pValuesOfATrueFamilyAreUniform() {
    Random random = new Random(2);
    double sum = 0;
    for (int trial = 0; trial < 100; trial++) {
      Sample.Builder sample = Sample.builder();
      random.doubles(15).forEach(p -> sample.failed(new Weibull(2.5, 70).quantile(p), 1, 0));
      Fit fit = MaximumLikelihood.fit(sample.build(), Family.WEIBULL);
      sum += GoodnessOfFit.of(fit, 39, trial, Progress.NONE).andersonDarling().p().orElseThrow();
    }
    assertEquals(0.5, sum / 100, 0.09);
  }

  @Test
  void stressAgainstStrengthMatchesTheClosedForms() {
    NormalDistribution normal = new NormalDistribution();
    assertClose(
        normal.cumulativeProbability(-6),
        StressStrength.failureProbability(new NormalLife(500, 30), new NormalLife(800, 40)),
        1e-8);
    assertClose(
        normal.cumulativeProbability(-1 / Math.hypot(2, 0.01)),
        StressStrength.failureProbability(new Lognormal(3, 2), new Lognormal(4, 0.01)),
        1e-9);
    assertClose(
        1.0 / 9, StressStrength.failureProbability(new Weibull(3, 1), new Weibull(3, 2)), 1e-10);
  }

  private static final List<SystemHistory> THREE =
      List.of(
          new SystemHistory(List.of(2.0, 7.0, 9.0), 10),
          new SystemHistory(List.of(7.0), 10),
          new SystemHistory(List.of(3.0), 5));

  @Test
  void laplaceAndTheMeanCumulativeFunctionMatchTheirFormulas() {
    assertClose(5.5 / Math.sqrt(425.0 / 12), Trend.laplace(THREE).orElseThrow().u(), 1e-14);
    assertEquals(
        0,
        Trend.laplace(List.of(new SystemHistory(List.of(1.0, 2.0, 3.0, 4.0), 4)))
            .orElseThrow()
            .u());
    MeanCumulativeFunction.Step last = MeanCumulativeFunction.of(THREE).getLast();
    assertClose(2.0 / 3 + 1.5, last.failures(), 1e-14);
    double variance =
        Math.pow(1.0 / 9 + 0.25, 2) + Math.pow(2.0 / 9 + 0.25, 2) + Math.pow(1.0 / 9, 2);
    assertClose(Math.sqrt(variance), last.standardError(), 1e-13);
  }

  @Test
  void thePowerLawMatchesCrowsClosedForm() {
    RepairFit fit = RepairFit.of(THREE.subList(0, 2), RepairModel.POWER_LAW, 0.9, Progress.NONE);
    double shape = 4 / Math.log(1e4 / (2 * 7 * 9 * 7));
    assertClose(shape, fit.shape(), 1e-10);
    assertClose(2 / Math.pow(10, shape), fit.lambda(), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"KIJIMA_1, 0.2", "KIJIMA_2, 0.6", "QUASI_RENEWAL, 0.85"})
  void recoversTheEffectOfRepairs(RepairModel model, double factor) {
    Random random = new Random(3);
    List<SystemHistory> systems = new ArrayList<>();
    for (int system = 0; system < 60; system++) {
      List<Double> failures = new ArrayList<>();
      double virtual = 0;
      double age = 0;
      for (int i = 0; i < 8; i++) {
        double gap =
            100 * Math.cbrt(Math.pow(virtual / 100, 3) + random.nextExponential()) - virtual;
        age += gap * (model == RepairModel.QUASI_RENEWAL ? Math.pow(factor, i) : 1);
        virtual =
            model == RepairModel.KIJIMA_1
                ? virtual + factor * gap
                : model == RepairModel.KIJIMA_2 ? factor * (virtual + gap) : 0;
        failures.add(age);
      }
      systems.add(new SystemHistory(failures, age));
    }
    RepairFit fit = RepairFit.of(systems, model, 0.99, Progress.NONE);
    assertTrue(
        fit.bounds().contains(factor)
            && fit.bounds().isAbove(0.6 * factor)
            && fit.bounds().isBelow(1.5 * factor),
        fit.toString());
    assertEquals(3, fit.shape(), 0.4);
  }

  @ParameterizedTest
  @CsvSource({
    "KIJIMA_1, 1",
    "KIJIMA_2, 1",
    "RENEWAL, 1",
    "QUASI_RENEWAL, 1",
    "QUASI_RENEWAL, 0.7",
    "KIJIMA_1, 0.7"
  })
  void failuresInAnExactPatternHaveNoEstimate(RepairModel model, double ratio) {
    List<Double> ages = new ArrayList<>(List.of(100.0));
    for (int i = 1; i < 7; i++) {
      ages.add(ages.getLast() + 100 * Math.pow(ratio, i));
    }
    assertThrows(
        NoAnswerException.class,
        () ->
            RepairFit.of(
                List.of(new SystemHistory(ages, ages.getLast())), model, 0.9, Progress.NONE));
  }
}
