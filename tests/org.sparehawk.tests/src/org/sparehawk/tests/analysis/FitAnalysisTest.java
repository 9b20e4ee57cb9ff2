package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

class FitAnalysisTest {
  private static final String PLAIN =
      "hours,failed\n120,1\n340,1\n560,1\n810,1\n1150,1\n400,0\n900,0\n1300,0\n";
  private static final String WORN =
      "hours,failed\n"
          + "507 571 615 651 684 714 743 772 801 831 862 897 936 982 1044 1155 "
              .replace(" ", ",1\n")
          + "900,0\n";

  private static FleetModel publicData(String name) throws IOException, InputException {
    return model(Files.readString(Fixtures.publicData(name + ".csv")));
  }

  @Tag("public-data")
  @Test
  void reproducesSurvregOnThePublicData() throws Exception {
    for (Fixtures.Row row : Fixtures.rows(Fixtures.publicData("answers_life_fits.csv"))) {
      String[] data = row.text("data").split(":");
      String dist = "dist=" + row.text("dist");
      Result result =
          data.length > 1
              ? run(
                  "fit", publicData(data[0]), dist, "by=base", "group=" + data[1], "bounds=fisher")
              : run("fit", publicData(data[0]), dist, "resamples=0", "bounds=fisher");
      assertClose(row.number("loglik"), number(result, "fits", "", "log_likelihood"), 1e-8);
      assertClose(row.number("b10"), number(result, "fits", "", "b10"), 1e-8);
      assertEquals(
          row.number("units"),
          number(result, "fits", "", "failures") + number(result, "fits", "", "survivors"));
      if (row.text("dist").equals("lognormal")) {
        assertClose(row.number("mu"), number(result, "fits", "", "mu"), 1e-8);
        assertClose(row.number("sigma"), number(result, "fits", "", "sigma"), 1e-8);
        assertClose(row.number("se_mu"), number(result, "fits", "", "se_mu"), 1e-8);
      } else {
        assertClose(row.number("shape"), number(result, "fits", "", "shape"), 1e-8);
        assertClose(row.number("scale"), number(result, "fits", "", "scale"), 1e-8);
        assertClose(
            row.number("se_mu") * row.number("scale"),
            number(result, "fits", "", "se_scale"),
            2e-8);
      }
    }
  }

  @Tag("public-data")
  @Test
  void reproducesThePublishedThreshold() throws Exception {
    Result result = run("fit", publicData("alloy_fatigue"), "dist=weibull3");
    assertEquals(1.320151, number(result, "fits", "", "shape"), 1e-6);
    assertEquals(93.26415, number(result, "fits", "", "scale"), 1e-5);
    assertEquals(92.99275, number(result, "fits", "", "threshold"), 1e-5);
  }

  @Tag("public-data")
  @Test
  void reproducesThePublishedRepairModels() throws Exception {
    Result boeing =
        run("fit", publicData("boeing720_aircon"), "repairable=true", "by=aircraft", "group=7914");
    assertEquals(1.197632, repair(boeing, "kijima_1", "shape"), 2e-6);
    assertEquals(0.0049403, repair(boeing, "kijima_1", "lambda"), 1e-7);
    assertEquals(0.134408, repair(boeing, "kijima_1", "q"), 2e-6);
    Result car = run("fit", publicData("amc_ambassador"), "repairable=true");
    assertEquals(3.582881, repair(car, "kijima_2", "shape"), 2e-6);
    assertEquals(0.245793, 1 - repair(car, "kijima_2", "q"), 1e-6);
    assertEquals(-92.67778, repair(car, "kijima_2", "log_likelihood"), 1e-5);
    assertContains(warnings(car), "read as ages");
    Result engine = run("fit", publicData("halfbeak_engine"));
    assertEquals(2.76031, repair(engine, "power_law", "shape"), 1e-5);
    assertEquals(5.447256, repair(engine, "power_law", "scale"), 1e-6);
  }

  private static double repair(Result result, String model, String name) {
    return (Double)
        column(result, "repair_models", name)
            .get(column(result, "repair_models", "model").indexOf(model));
  }

  @Test
  void aGroupWithoutAnEstimateDoesNotStopTheOthers() throws Exception {
    String rows =
        "case,lower,upper,count\nlate,900,900,1\nlate,700,,3\nnone,1000,,1\nnone,2000,,1\nnone,3000,,1\ntied,500,500,3\ntied,800,,1\nnew,0,,4\n";
    Result result = run("fit", model(rows), "by=case");
    assertEquals("weibull", cell(result, "fits", "tied", "distribution"));
    assertClose(3.411773, number(result, "fits", "tied", "shape"), 1e-6);
    assertNull(cell(result, "fits", "late", "shape"));
    assertNull(cell(result, "fits", "none", "scale"));
    assertEquals(2605.77, number(result, "least_lives", "none", "mean_life"), 0.005);
    assertContains(
        String.join("\n", result.findings()),
        "late: 1 failure and 3 survivors give no finite estimate",
        "Weibayes",
        "exceeds 2,606 hours");
    assertClose(
        Math.sqrt(900 * 900 + 3 * 700 * 700),
        number(run("fit", model(rows), "by=case", "shape=2"), "fits", "late", "scale"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1,0", "-5,0,0", "50,1,50"})
  void namesABadRow(String row) {
    String table = "hours,failed,entry\n120,1,0\n" + row + "\n340,1,0\n";
    assertContains(
        assertThrows(InputException.class, () -> run("fit", model(table))).getMessage(), "row 3");
  }

  @Test
  void otherModesOfFailureCountAsSurvivors() throws Exception {
    FleetModel model =
        model(
            "hours,failed,mode\n120,1,seal\n340,1,seal\n560,1,seal\n810,1,seal\n1150,1,seal\n400,1,shaft\n900,1,shaft\n1300,0,\n");
    assertClose(
        1.475739,
        number(run("fit", model, "mode=mode", "dist=weibull"), "fits", "seal", "shape"),
        1e-6);
    assertContains(warnings(run("fit", model, "by=mode", "dist=weibull")), "--mode");
    assertContains(
        warnings(run("fit", model, "mode=mode", "group=seal", "part=P", "dist=weibull")),
        "one failure mode");
  }

  /** From survreg of R's survival package, turned to the scale of hazards. */
  @Test
  void proportionalHazardsAgreeWithSurvreg() throws Exception {
    String rows =
        "120,1,A,20 340,1,A,25 560,1,A,15 810,1,A,30 1150,1,A,10 400,0,A,22 900,0,A,18 1300,0,A,12 90,1,B,35 150,1,B,28 210,1,B,31 330,1,B,24 480,0,B,20 700,1,B,26";
    FleetModel model = model("hours,failed,base,heat\n" + rows.replace(' ', '\n'));
    Result result = run("fit", model, "covariates=base,heat", "dist=weibull");
    assertClose(2.24633634134, number(result, "hazard_ratios", "", "hazard_ratio"), 1e-8);
    assertClose(
        1.12201579291 * Math.exp(1.644853627 * 0.054084345541),
        (Double) column(result, "hazard_ratios", "upper").get(1),
        1e-8);
    assertClose(1.67919194544, number(result, "baseline", "", "shape"), 1e-8);
    assertClose(3800.20068678, number(result, "baseline", "", "scale"), 1e-8);
    assertContains(
        warnings(run("fit", model, "covariates=heat:category", "dist=weibull")),
        "no unit has failed where heat is 12");
    FleetModel parted =
        model("hours,failed,heat\n100,1,30\n250,1,30\n400,1,30\n300,0,10\n500,0,20\n");
    assertContains(
        warnings(run("fit", parted, "covariates=heat", "dist=weibull")),
        "Proportional hazards have no finite estimate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"weibull", "weibull3", "exponential", "rayleigh", "lognormal", "normal", "gamma"})
  void anAdoptedFitIsPlottedAndThenUsed(String family) throws Exception {
    FleetModel model =
        model(
            WORN,
            "aircraft_type,fleet_size,flight_hours_per_year\nT,10,1000\n",
            "part_number,mean_life,unit_cost,repair_days\nP,99999,10,30\n");
    Result fit = run("fit", model, "dist=" + family, "part=P");
    Chart plot = fit.charts().get(0);
    assertEquals(
        2, plot.series().stream().filter(series -> series.style() == Chart.Style.DASHED).count());
    for (Chart.Point point :
        plot.series().stream().flatMap(series -> series.points().stream()).toList()) {
      assertTrue(
          point.x() >= plot.x().ticks().getFirst().at()
              && point.x() <= plot.x().ticks().getLast().at());
      assertTrue(
          point.y() >= plot.y().ticks().getFirst().at()
              && point.y() <= plot.y().ticks().getLast().at());
    }
    fit.proposal().orElseThrow().change().accept(model);
    double mean = number(fit, "fits", "", "mean_life");
    Result reliability = run("reliability", model, "at=" + number(fit, "fits", "", "b10"));
    assertEquals(0.9, number(reliability, "reliability", "P", "reliability"), 1e-4);
    assertClose(mean, number(reliability, "reliability", "P", "mean_life"), 1e-4);
    assertContains(
        String.join("\n", reliability.assumptions()),
        "Source of the life of P",
        "16 failures and 1 survivor");
    // After many lives, replacements come at the rate 1 / mean.
    double early =
        number(run("stock", model, "horizon=10000", "aircraft=1"), "stock", "P", "mean_demand");
    double late =
        number(run("stock", model, "horizon=20000", "aircraft=1"), "stock", "P", "mean_demand");
    assertClose(10_000 / mean, late - early, 1e-4);
    assertClose(
        10_000 / mean * 30 / 365,
        number(run("provision", model), "summary", "", "backorders"),
        1e-4);
  }

  @Test
  void adoptingForABareTableCreatesThePart() throws Exception {
    FleetModel model = model(PLAIN);
    assertTrue(run("fit", model, "dist=weibull").proposal().isEmpty());
    run("fit", model, "part=NEW").proposal().orElseThrow().change().accept(model);
    InputException.throwErrors(Validation.check(model));
    assertEquals(
        Math.exp(-1),
        number(run("reliability", model, "at=1029.818"), "reliability", "NEW", "reliability"),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"km, weibull, these data are in km", "hours, normal, below 0"})
  void refusesToAdoptWhatIsNoLifeInHours(String unit, String family, String reason)
      throws Exception {
    Result result = run("fit", model(PLAIN.replace("hours", unit)), "part=P", "dist=" + family);
    assertTrue(result.proposal().isEmpty());
    assertContains(warnings(result), reason);
  }

  @Test
  void aFitCanBeTheStrength() throws Exception {
    Result result = run("fit", model(PLAIN), "dist=exponential", "stress=exponential:mean=124");
    assertClose(0.9, number(result, "stress_strength", "", "reliability"), 1e-10);
  }

  @Test
  void largeDataGetOnlyTheWeibullFitUnasked() throws Exception {
    Result result =
        run("fit", model(PLAIN + PLAIN.substring(PLAIN.indexOf('\n') + 1).repeat(13_000)));
    assertEquals(List.of("weibull"), column(result, "fits", "distribution"));
    assertClose(1.475739, number(result, "fits", "", "shape"), 1e-6);
    assertEquals(List.of(), result.charts());
  }

  @Test
  void repeatedRowsGetTheFindingsOfTheirCount() throws Exception {
    String failures = "hours,failed,count\n100,1,1\n250,1,1\n400,1,1\n";
    assertEquals(
        run("fit", model(failures + "500,0,2000\n"), "dist=weibull").findings(),
        run("fit", model(failures + "500,0,1\n".repeat(2000)), "dist=weibull").findings());
  }

  @Test
  void twoFailuresTestNothing() throws Exception {
    Result result =
        run("fit", model("hours,failed\n100,1\n101,1\n"), "dist=weibull", "resamples=19");
    assertNull(cell(result, "shapes", "", "rayleigh_p"));
    assertNull(cell(result, "goodness", "", "ks_p"));
  }

  /** The exponential mean is 1,000, so 1 - 1 / e fail before the first watched age. */
  @Test
  void lateEntriesArePlottedAsSharesOfNewUnits() throws Exception {
    Result result =
        run("fit", model("hours,failed,entry\n1500,1,1000\n2500,1,1000\n"), "dist=exponential");
    Chart.Point first = result.charts().getFirst().series().getLast().points().getFirst();
    assertClose(Math.log(1 - Math.log(0.75)), first.y(), 1e-12);
    assertContains(warnings(result), "younger than any was watched");
  }

  @Test
  void warnsOfSeveralSystemsReadAsOne() throws Exception {
    String rows = "cumulative_hours,failed\n10,1\n30,1\n50,0\n20,1\n60,0\n";
    assertContains(warnings(run("fit", model(rows))), "--system");
  }

  @Test
  void warnsOfASurvivalCurveThatEndsBeforeTheData() throws Exception {
    String rows = "hours,failed,entry\n100,1,0\n600,1,500\n1000,0,500\n";
    assertContains(warnings(run("fit", model(rows), "dist=exponential")), "falls to 0");
  }

  @Test
  void aPartIsOnePartInAnyCaseOfLetters() throws Exception {
    FleetModel model =
        model(
            "part_number,base,hours,failed\nfp-1,N,100,1\nFP-1,N,300,1\nFP-1,N,500,0\nfp-10,N,9,1\n");
    assertClose(450, number(run("fit", model, "dist=exponential"), "fits", "fp-1", "scale"), 1e-12);
    Result advice =
        run("replace", model, "by=base", "item=FP-1", "failure-cost=5", "planned-cost=1");
    assertEquals(List.of("fp-1, N"), column(advice, "recommendations", "item"));
  }

  /** A few rows of every kind, with ties and huge counts, in any unit. */
  @Test
  void oddLittleTablesGiveBoundsAroundTheirEstimatesOrAReason() throws Exception {
    Random random = new Random(9);
    for (int trial = 0; trial < 42; trial++) {
      StringBuilder rows = new StringBuilder("lower,upper,count,entry\n");
      double unit = Math.pow(10, random.nextInt(-6, 7));
      double offset = random.nextInt(4) == 0 ? 3000 : 0;
      for (int row = random.nextInt(6); row >= 0; row--) {
        double time = unit * (offset + Math.pow(1 + random.nextInt(6), 1 + trial % 3));
        int kind = random.nextInt(trial % 2 == 0 ? 2 : 4);
        double entry = kind < 3 && trial % 5 < 2 && random.nextBoolean() ? time / 2 : 0;
        rows.append(
            (kind == 3 ? 0 : time)
                + ","
                + (kind == 0 ? "" : kind == 2 ? 2 * time : time)
                + ","
                + (random.nextInt(9) == 0 ? 5_000 : 1 + random.nextInt(3))
                + ","
                + entry
                + "\n");
      }
      String[] settings = {
        "resamples=0",
        "dist="
            + List.of("weibull", "gamma", "lognormal", "normal", "weibull3", "rayleigh", "all")
                .get(trial % 7),
        trial % 11 == 0 ? "method=rank-regression" : "method=mle"
      };
      Result result =
          assertDoesNotThrow(() -> run("fit", model(rows.toString()), settings), rows::toString);
      for (List<@Nullable Object> row : result.table("bounds").map(Table::rows).orElse(List.of())) {
        for (int side = 5; side < 9; side++) {
          if (row.get(side) instanceof Double bound && row.get(3) instanceof Double estimate) {
            assertTrue(side % 2 == 1 ? bound <= estimate : bound >= estimate, rows + " " + row);
          }
        }
      }
      for (int i = 0; i < column(result, "fits", "note").size(); i++) {
        assertTrue(
            column(result, "fits", "note").get(i) != null
                || column(result, "fits", "scale").get(i) != null
                || column(result, "fits", "mu").get(i) != null,
            rows::toString);
      }
    }
  }

  @Test
  void saysWhyRowsAreNoSuccessiveFailures() throws Exception {
    assertContains(
        warnings(run("fit", model("hours,failed,count\n10,1,2\n30,1,1\n"), "repairable=true")),
        "not counts");
    Result tied = run("fit", model("hours,failed\n10,1\n30,1\n30,1\n45,1\n50,0\n"), "times=ages");
    assertContains(warnings(tied), "two failures at the same age");
    assertClose(
        4 / Math.log(Math.pow(50, 4) / (10 * 30 * 30 * 45)),
        repair(tied, "power_law", "shape"),
        1e-10);
  }

  @Test
  void veryWideBoundsStayOnThePlot() throws Exception {
    Chart plot =
        run("fit", model("hours,failed,count\n1350,1,1\n3500,0,8\n"), "dist=weibull")
            .charts()
            .get(0);
    assertEquals(
        2, plot.series().stream().filter(series -> series.style() == Chart.Style.DASHED).count());
  }
}
