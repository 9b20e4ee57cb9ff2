package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Reliabilities and B-lives with their bounds, and what a probability plot's positions mean. */
class FitCalculatorTest {
  private static final String LIVES =
      "hours,failed\n120,1\n340,1\n560,1\n810,1\n1150,1\n400,0\n900,0\n1300,0\n";
  private static final String CHANCES = "reliabilities";

  /**
   * From SciPy 1.17: the extremes of R within the likelihood contour by SLSQP, and the delta method
   * on ln(-ln R) with a numerical Hessian.
   */
  @ParameterizedTest
  @CsvSource({
    "weibull, 0, 300, 0.850434, 0.620461, 0.964033, 0.563982, 0.955207",
    "weibull, 600, 200, 0.787957, 0.610519, 0.912330, 0.579393, 0.901172",
    "lognormal, 0, 300, 0.827978, 0.597853, 0.952244, 0.548458, 0.942400",
    "lognormal, 600, 200, 0.805045, 0.633843, 0.919739, 0.606201, 0.910327",
    "normal, 0, 300, 0.867354, 0.644746, 0.970876, 0.586094, 0.962805",
    "normal, 600, 200, 0.783092, 0.607766, 0.906178, 0.580699, 0.895842",
    "gamma, 0, 300, 0.845446, 0.619063, 0.960703, 0.566406, 0.951623",
    "gamma, 600, 200, 0.790069, 0.610755, 0.913045, 0.581691, 0.902599"
  })
  void aReliabilityAndItsBoundsAgreeWithScipy(
      String family,
      int age,
      int time,
      double chance,
      double lower,
      double upper,
      double fisherLower,
      double fisherUpper)
      throws InputException {
    String dist = "dist=" + family;
    String at = "reliability-at=" + time;
    Result ratio = run("fit", model(LIVES), dist, at, "present-age=" + age);
    assertEquals(chance, number(ratio, CHANCES, "", "reliability"), 2e-6);
    assertEquals(lower, number(ratio, CHANCES, "", "lower"), 2e-6);
    assertEquals(upper, number(ratio, CHANCES, "", "upper"), 2e-6);
    Result fisher = run("fit", model(LIVES), dist, at, "present-age=" + age, "bounds=fisher");
    assertEquals(fisherLower, number(fisher, CHANCES, "", "lower"), 1e-5);
    assertEquals(fisherUpper, number(fisher, CHANCES, "", "upper"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"lognormal, 332.4399, 129.4043, 621.9824", "gamma, 361.8048, 114.1332, 660.6134"})
  void aBLifeAndItsBoundsAgreeWithScipy(String family, double life, double lower, double upper)
      throws InputException {
    Result fit = run("fit", model(LIVES), "dist=" + family, "b-life=20");
    assertClose(life, number(fit, "b_lives", "", "life"), 1e-5);
    assertClose(lower, number(fit, "b_lives", "", "lower"), 1e-5);
    assertClose(upper, number(fit, "b_lives", "", "upper"), 1e-5);
  }

  /** The mean is 5,580 / 5, and its logarithm has the standard error 1 / sqrt(5), at any age. */
  @Test
  void anExponentialLifeFollowsTheClosedForm() throws InputException {
    Result fit =
        run(
            "fit",
            model(LIVES),
            "dist=exponential",
            "bounds=fisher",
            "confidence=95%",
            "reliability-at=250",
            "present-age=4000");
    double factor = Math.exp(1.959964 / Math.sqrt(5));
    assertClose(Math.exp(-250 / 1116.0), number(fit, CHANCES, "", "reliability"), 1e-7);
    assertClose(Math.exp(-250 * factor / 1116), number(fit, CHANCES, "", "lower"), 1e-5);
    assertClose(Math.exp(-250 / factor / 1116), number(fit, CHANCES, "", "upper"), 1e-5);
  }

  /** Likelihood-ratio bounds are one band, whether it is read along the ages or the shares. */
  @ParameterizedTest
  @ValueSource(strings = {"weibull", "rayleigh", "lognormal", "gamma"})
  void theBoundsOfABLifeAreThoseOfItsReliability(String family) throws InputException {
    Random random = new Random(3);
    for (int trial = 0; trial < 5; trial++) {
      StringBuilder table = new StringBuilder("hours,failed\n");
      double scale = Math.pow(10, random.nextInt(7));
      for (int i = 0; i < 4 + 6 * trial; i++) {
        table.append(scale * (1 + 3 * random.nextDouble())).append(i % 4 == 3 ? ",0\n" : ",1\n");
      }
      FleetModel model = model(table.toString());
      int percent = 1 + random.nextInt(98);
      Result lives = run("fit", model, "dist=" + family, "b-life=" + percent);
      for (String side : List.of("lower", "upper")) {
        double age = number(lives, "b_lives", "", side);
        Result chances = run("fit", model, "dist=" + family, "reliability-at=" + age);
        assertEquals(1 - percent / 100.0, number(chances, CHANCES, "", side), 1e-5);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "exponential", "lognormal", "normal", "gamma"})
  void timesFarFromTheDataGiveChancesOrNothing(String family) throws InputException {
    for (String age : List.of("0", "1e5")) {
      Result fit =
          run(
              "fit",
              model(LIVES),
              "dist=" + family,
              "reliability-at=0,1e-6,1,1e4,1e9,1e15",
              "present-age=" + age);
      for (var row : fit.table(CHANCES).orElseThrow().rows()) {
        if (row.get(3) instanceof Double chance
            && row.get(4) instanceof Double lower
            && row.get(5) instanceof Double upper) {
          assertTrue(0 <= lower && lower <= chance && chance <= upper && upper <= 1, row::toString);
        }
      }
    }
  }

  @Test
  void whatHasNoEstimateHasNoFigure() throws InputException {
    Result none = run("fit", model("hours,failed\n100,0\n200,0\n"), "reliability-at=50");
    assertNull(cell(none, CHANCES, "", "reliability"));
    Result normal = run("fit", model(LIVES), "dist=normal", "b-life=0.1");
    assertNull(cell(normal, "b_lives", "", "life"));
  }

  /** The first of eight units has the median rank 0.7 / 8.4. */
  @ParameterizedTest
  @ValueSource(strings = {"weibull", "exponential", "rayleigh", "lognormal", "normal", "gamma"})
  void aPlotSaysWhatItsPointsStandFor(String family) throws InputException {
    Chart plot = run("fit", model(LIVES), "dist=" + family).charts().get(0);
    Chart.Point first = points(plot, Chart.Style.MARKS).get(0);
    assertClose(120, value(plot.x(), first.x()), 1e-12);
    assertClose(100 * 0.7 / 8.4, value(plot.y(), first.y()), 1e-8);
    assertEquals(
        List.of(400L, 900L, 1300L),
        points(plot, Chart.Style.RUG).stream()
            .map(point -> Math.round(value(plot.x(), point.x())))
            .toList());
  }

  @Test
  void groupsAreOverlaid() throws InputException {
    FleetModel model =
        model("hours,failed,lot\n10,1,A\n20,1,A\n30,0,A\n100,1,B\n250,1,B\n300,1,B\n");
    Chart plot = run("fit", model, "by=lot", "dist=weibull").charts().get(0);
    assertEquals(
        List.of("A", "B"),
        plot.series().stream()
            .filter(series -> series.style() == Chart.Style.MARKS)
            .map(Chart.Series::name)
            .toList());
    assertEquals(5, points(plot, Chart.Style.MARKS).size());
  }

  private static List<Chart.Point> points(Chart chart, Chart.Style style) {
    return chart.series().stream()
        .filter(series -> series.style() == style)
        .flatMap(series -> series.points().stream())
        .toList();
  }

  private static double value(Chart.Axis axis, double position) {
    return (Double) axis.mapping().orElseThrow().valueAt(position);
  }
}
