package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.tests.Fixtures;

/** The figures with which the life analyses open, against closed forms and published cases. */
class LifeHeadlinesTest {
  private static final String LIVES = "hours,failed\n100,1\n200,1\n300,1\n400,0\n";
  private static final String TYPE = "aircraft_type,fleet_size,flight_hours_per_year\nT,10,500\n";

  private static Result alone(String id, String settings) throws InputException {
    return run(id, model(), settings.split(" "));
  }

  private static List<String> keys(Result result) {
    return result.headlines().stream().map(one -> one.column().name()).toList();
  }

  private static Headline headline(Result result, String key) {
    assertTrue(keys(result).contains(key), () -> key + " is not among " + keys(result));
    return result.headlines().get(keys(result).indexOf(key));
  }

  private static double value(Result result, String key) {
    return (Double) headline(result, key).value().orElseThrow();
  }

  private static String shown(Result result, String table, String column) {
    Table found = result.table(table).orElseThrow();
    return found.format(found.indexOf(column)).apply(cell(result, table, "", column));
  }

  /** With a known shape b, the scale is (sum of t^b / failures)^(1 / b). */
  @Test
  void aFitGivesItsLivesWithBounds() throws InputException {
    Result result = run("fit", model(LIVES), "shape=2");
    double scale = Math.sqrt(300_000.0 / 3);
    assertEquals(List.of("pattern", "shape", "b10", "mean_life"), keys(result));
    assertEquals("Too little data", headline(result, "pattern").display());
    assertEquals("given, not fitted", headline(result, "shape").note());
    assertClose(scale * Math.sqrt(-Math.log(0.9)), value(result, "b10"), 1e-9);
    assertClose(scale * Math.sqrt(Math.PI) / 2, value(result, "mean_life"), 1e-9);
    assertContains(headline(result, "b10").note(), "90% bounds");
    assertEquals("Weibull: shape 2, scale 316", shown(result, "fits", "life"));
    assertContains((String) cell(result, "fits", "", "life"), "scale=316.227766");
  }

  @Test
  void withoutFailuresThereIsOnlyALeastLife() throws InputException {
    Result result = run("fit", model("km,failed\n400,0\n600,0\n"));
    assertEquals(List.of("pattern", "least_mean_life", "least_b10"), keys(result));
    assertClose(1000 / Math.log(10), value(result, "least_mean_life"), 1e-9);
    assertEquals("434 km", headline(result, "least_mean_life").display());
  }

  @Test
  void aFitWithoutAnEstimateShowsNoFigure() throws InputException {
    Result result = run("fit", model("hours,failed\n100,0\n300,1\n"));
    for (String key : List.of("shape", "b10", "mean_life")) {
      assertEquals("not known", headline(result, key).display());
    }
  }

  @Test
  void ofSeveralGroupsTheOneWithMostFailuresIsNamed() throws InputException {
    String lives = "hours,failed,base\n50,1,A\n900,0,A\n990,1,B\n1000,1,B\n1010,1,B\n1040,1,B\n";
    Result result = run("fit", model(lives), "by=base", "dist=exponential");
    assertEquals(1, value(result, "groups_wearing_out"));
    assertEquals("of 2; too little data for 1", headline(result, "groups_wearing_out").note());
    assertClose(1010, value(result, "mean_life"), 1e-9);
    assertContains(headline(result, "mean_life").note(), "B; exponential");
  }

  /** Of two Weibull variables with one shape b, the stress wins with chance 1 / (1 + ratio^b). */
  @Test
  void stressAgainstAStrengthOfLikeShape() throws InputException {
    for (double ratio : List.of(1.0, 2.0, Math.exp(0.1))) {
      Result result =
          alone(
              "fit",
              "stress=weibull:shape=2.5,scale=1000 strength=weibull:shape=2.5,scale="
                  + 1000 * ratio);
      assertClose(1 / (1 + Math.pow(ratio, 2.5)), value(result, "failure_probability"), 1e-9);
      assertClose(ratio, value(result, "safety_factor"), 1e-9);
    }
    Result fitted = run("fit", model(LIVES), "dist=exponential", "stress=exponential:mean=100");
    assertEquals("failure_probability", keys(fitted).getFirst());
    assertClose(100 / (100 + 1000.0 / 3), value(fitted, "failure_probability"), 1e-9);
  }

  /** Twice the times under one shape b give a hazard ratio of 2^-b. */
  @Test
  void aCovariateLeadsWithItsHazardRatio() throws InputException {
    String lives = "hours,failed,base\n10,1,A\n30,1,A\n70,1,A\n20,1,B\n60,1,B\n140,1,B\n";
    Result result = run("fit", model(lives), "covariates=base", "resamples=0");
    double shape = (Double) cell(result, "baseline", "", "shape");
    assertClose(Math.pow(2, -shape), value(result, "hazard_ratio"), 1e-6);
    assertContains(result.headlines().getFirst().note(), "base, B against A");
  }

  /** The power law's shape is n / sum of ln(end / t). */
  @Test
  void aRepairableSystemLeadsWithItsTrend() throws InputException {
    StringBuilder rows = new StringBuilder("system,hours,event\n");
    double logs = 0;
    for (double age :
        List.of(460, 560, 700, 715, 800, 850, 865, 930, 945, 990).stream()
            .mapToDouble(x -> x)
            .toArray()) {
      rows.append("S,").append(age).append(",failure\n");
      logs += Math.log(1000 / age);
    }
    Result result = run("fit", model(rows + "S,1000,end\n"));
    assertEquals("Ever faster", result.headlines().getFirst().display());
    assertEquals("Power law", headline(result, "repair_model").display());
    assertClose(10 / logs, value(result, "shape"), 1e-6);
  }

  /** The costs at the best age and at 900 hours are from numerical integration. */
  @Test
  void replacementGivesTheAgeAndWhatItSaves() throws InputException {
    Result one =
        alone("replace", "life=weibull:shape=2.5,scale=1000 failure-cost=5000 planned-cost=1000");
    assertEquals(List.of("interval", "saving", "cost_rate"), keys(one));
    assertEquals(493.05, value(one, "interval"), 0.005);
    assertClose(3.462043, value(one, "cost_rate"), 1e-6);
    assertClose(1 - 3.462043 * 887.26382 / 5000, value(one, "saving"), 1e-6);
    String parts =
        """
        part_number,life,quantity,failure_cost,planned_cost,replacement_age_hours
        RANDOM,exponential:mean=500,1,5000,1000,
        WORN,"weibull:shape=2.5,scale=1000",2,5000,1000,900
        UNPRICED,rayleigh:mean=700,1,,,
        """;
    Result many = run("replace", model(TYPE, parts));
    assertEquals(1, value(many, "items_paying"));
    assertEquals("of 2; no advice for 1 more", headline(many, "items_paying").note());
    assertContains(headline(many, "interval").note(), "WORN");
    assertEquals(10_000 * (4.251573 - 3.462043), value(many, "saving_per_year"), 0.6);
    assertEquals("for 2 of 3 items", headline(many, "saving_per_year").note());
    assertEquals("Run to failure", shown(many, "recommendations", "policy"));
    Result gap = run("replace", model(TYPE, parts.replace("rayleigh:mean=700,1,,", ",1,900,100")));
    assertEquals("the 2 items with a life together", headline(gap, "saving_per_year").note());
    assertContains(String.join(" ", gap.warnings()), "but no life: UNPRICED");
  }

  @Test
  void replacementSaysWhatItIsNotSureOf() throws InputException {
    String[] costs = {"failure-cost=10", "planned-cost=1"};
    Result random = alone("replace", "life=exponential:mean=50 failure-cost=10 planned-cost=1");
    assertEquals("Run to failure", random.headlines().getFirst().display());
    assertClose(0.2, value(random, "cost_rate"), 1e-12);
    assertContains(
        headline(run("replace", model(LIVES), costs), "interval").note(), "far from sure");
    assertEquals(
        "No answer",
        headline(run("replace", model("hours,failed\n5,0\n"), costs), "policy").display());
    String limited = "part_number,life,life_limit_cycles\nP,\"weibull:shape=2.5,scale=1000\",150\n";
    assertContains(
        headline(run("replace", model(limited), costs), "interval").note(),
        "a limit may come first");
  }

  /** In series the rates add: 1 / 1000 + 1 / 250 = 1 / 200. */
  @Test
  void reliabilityIsABoundWhereAPartHasNoLife() throws InputException {
    String parts = "part_number,mtbur\nA,1000\nB,250\n";
    Result whole = run("reliability", model(parts));
    assertEquals(
        List.of("mean_life", "hours_at_reliability", "largest_share", "reliability"), keys(whole));
    assertClose(200, value(whole, "mean_life"), 1e-7);
    assertClose(-200 * Math.log(0.9), value(whole, "hours_at_reliability"), 1e-7);
    assertClose(0.8, value(whole, "largest_share"), 1e-6);
    assertEquals("B", headline(whole, "largest_share").note());
    Result bound = run("reliability", model(parts + "C,\nD,\n"), "at=100,20", "mission=2");
    assertClose(Math.exp(-0.01), value(bound, "mission_reliability"), 1e-12);
    assertClose(Math.exp(-0.5), value(bound, "reliability"), 1e-12);
    assertContains(headline(bound, "mean_life").note(), "2 parts have no life");
    bound.headlines().forEach(one -> assertContains(one.note(), "at most"));
    String pair = "part_number,parent,arrangement,mtbur\nPAIR,,parallel,\nA,PAIR,,100\nB,PAIR,,\n";
    assertEquals(
        "not known", run("reliability", model(pair), "item=PAIR").headlines().getFirst().display());
  }

  @Test
  void theLegacyGridKeepsItsRounding() throws InputException {
    Result result =
        run(
            "reliability",
            model("part_number,mean_life\nA,1000\n"),
            "item=A",
            "method=legacy-grid",
            "at=500,1");
    assertEquals(1 - Math.exp(-Math.PI / 16), value(result, "failure_probability"), 5e-7);
  }

  /** The counts are Poisson with mean 4, whose 95% quantile is 8. */
  @Test
  void renewalLeadsWithThePartThatIsChangedMost() throws InputException {
    Result result =
        run("renewal", model("part_number,mtbur\nA,1000\nB,250\nC,500\n"), "at=1000,10");
    assertClose(4, value(result, "expected_renewals"), 1e-7);
    assertEquals(8, value(result, "at_most_95"));
    assertClose(Math.exp(-4), value(result, "none"), 1e-7);
    assertContains(result.headlines().getFirst().note(), "B, the most of 3 parts", "1,000 FH");
  }

  /** The rate is failures × A / (1 − A). */
  @Test
  void theRepairRateForATarget() throws InputException {
    Result result = alone("repair-rate", "mtbf=250 hours-per-year=500 target=90%");
    assertClose(18, value(result, "repairs_per_year"), 1e-12);
    assertClose(365.0 / 18, value(result, "repair_days"), 1e-12);
  }

  /** Five periods cost 60,000 + 77,000 in upkeep, less 2,000 of resale. */
  @Test
  void theEconomicLifeTakesInAllThatIsGiven() throws InputException {
    String machine = "price=60000 upkeep=10000,12000,14000,18000,23000,28000,34000,40000";
    Result result = alone("economic-life", machine + " resale=30000,15000,7500,3750,2000");
    assertEquals("5 periods", headline(result, "age").display());
    assertEquals("with resale", headline(result, "age").note());
    assertEquals(27_000, value(result, "cost_per_period"));
    assertEquals(
        "not known", headline(alone("economic-life", "price=60000 upkeep=1,2"), "age").display());
  }

  /** No part fails before period 3, so a change every 2 costs 100 / 2 against 500 / 3. */
  @Test
  void aGroupChange() throws InputException {
    Result result =
        alone(
            "economic-life",
            "units=100 failure-shares=0,0,1 group-cost=1 single-cost=5 count-last-period=yes");
    assertEquals(2, value(result, "interval"));
    assertClose(0.7, value(result, "saving"), 1e-12);
  }

  @Test
  void imperfectRepairAdvisesThePolicyThatCanBeUsed() throws InputException {
    Result result =
        run(
            "imperfect",
            ModelFile.load(Fixtures.ROOT.resolve("examples/g4.fleet")),
            "item=landing_gear",
            "repair-cost-step=0.06",
            "repair-hours=0.03");
    assertEquals(9, value(result, "repairs"));
    assertEquals(0.10591216, value(result, "cost_rate"), 1e-8);
    Result untimed =
        alone(
            "imperfect",
            "life=exponential:mean=100 life-factor=1 repair-cost=1 planned-cost=50 failure-cost=50");
    assertEquals("Keep repairing", untimed.headlines().getFirst().display());
    assertEquals("not known", headline(untimed, "availability").display());
  }

  /** With perfect repair, the availability is 1 / (1 + sum of repair time / life). */
  @Test
  void aSeriesSystemIsABoundWithoutAllItsParts() throws InputException {
    Result result =
        run("imperfect-series", model("part_number,mtbur,restore_time\nA,100,1\nB,50,2\nC,10,\n"));
    assertClose(1 / 1.05, value(result, "availability"), 1e-12);
    assertClose(0.8, value(result, "largest_share"), 1e-12);
    assertContains(headline(result, "availability").note(), "at most");
  }

  @Test
  void theGuideNamesTheStudyThatIsLeft() throws InputException {
    Result result =
        alone(
            "imperfect-guide",
            "policies=age-dependent,periodic signs=used-parts records=lives-and-repair-times criteria=availability,cost-rate");
    assertEquals(1, value(result, "studies"));
    assertEquals("Wang and Pham 1996a", headline(result, "studies").note());
    assertEquals("(p, q), (alpha, beta)", shown(result, "models", "method"));
    assertEquals("(alpha, beta)", headline(result, "method").display());
    assertEquals("model", keys(alone("imperfect-guide", "level=2")).getFirst());
  }

  @Test
  void effectivenessLeadsOnceItsFactorsAreGiven() throws InputException {
    String times = "use-hours=600 idle-hours=1000 repair-hours=150 logistic-hours=250";
    assertClose(
        0.6,
        (Double) alone("effectiveness", times).headlines().getFirst().value().orElseThrow(),
        1e-12);
    Result result = alone("effectiveness", times + " mission-reliability=0.5 design-adequacy=0.9");
    assertEquals("effectiveness", keys(result).getFirst());
    assertClose(0.8 * 0.5 * 0.9, value(result, "effectiveness"), 1e-12);
  }
}
