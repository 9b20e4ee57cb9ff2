package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.tests.Fixtures;

class ImperfectAnalysesTest {
  private static final Path G4 = Fixtures.ROOT.resolve("examples/g4.fleet");
  private static final String SERIES =
      """
      part_number,mtbur,restore_time,repair_limit,life_factor,repair_time_factor,quantity
      power,50,0.1,5,0.9,1.05,1
      analogue,100,0.2,4,0.9,1.05,1
      digital,1000,1,5,0.95,1.05,1
      mechanical,10000,20,6,0.92,1.05,1
      """;

  private static Result alone(String id, String settings) throws InputException {
    return run(id, ModelFile.create(), settings.split(" "));
  }

  private static String findings(Result result) {
    return String.join("\n", result.findings());
  }

  @Test
  void theTrainersGearIsBestWithoutAPlannedReplacement() throws InputException {
    Result result =
        run(
            "imperfect",
            ModelFile.load(G4),
            "item=landing_gear",
            "repair-cost-step=0.06",
            "repair-hours=0.03",
            "k=5",
            "interval=50");
    assertEquals(List.of(7, 10, 5), column(result, "policies", "k"));
    assertEquals(Arrays.asList(0.0, null, 50.0), column(result, "policies", "interval"));
    double[] costs = {0.084310458, 0.10591216, 0.11484893};
    for (int i = 0; i < costs.length; i++) {
      assertEquals(costs[i], (double) column(result, "policies", "cost_rate").get(i), 1e-8);
    }
    assertContains(findings(result), "Allow 9 repairs", "T = 0");
  }

  @Test
  void aFloorThatBindsIsFlagged() throws InputException {
    Result result =
        alone(
            "imperfect",
            "life=weibull:shape=34.961,scale=0.85879 life-factor=0.95 repair-time-factor=1.05"
                + " repair-hours=0.03 repair-cost=2 repair-cost-step=0.06 planned-cost=4"
                + " failure-cost=12 min-availability=97%");
    assertEquals(4, number(result, "policies", "", "k"));
    assertEquals(0.646934, number(result, "policies", "", "interval"), 1e-6);
    assertEquals("T is set by the least availability", cell(result, "policies", "", "note"));
    assertContains(findings(result), "raises the lowest cost by 1.6%");
  }

  @Test
  void theEndOfTheSearchIsNoOptimum() throws InputException {
    String cheapRepairs =
        "life=exponential:mean=100 life-factor=1 repair-cost=1 planned-cost=50 failure-cost=50";
    Result result = alone("imperfect", cheapRepairs);
    assertContains(warnings(result), "no optimum");
    assertContains(findings(result), "Keep repairing");
    assertNull(cell(result, "policies", "", "availability"));
    assertContains(
        assertThrows(
                InputException.class,
                () -> alone("imperfect", cheapRepairs + " min-availability=0.9"))
            .getMessage(),
        "--repair-hours");
  }

  @Test
  void thePublishedSeriesSystem() throws InputException {
    Result result = run("imperfect-series", model(SERIES));
    assertEquals(0.993049, number(result, "summary", "perfect", "availability"), 1e-6);
    assertEquals(0.990264, number(result, "summary", "imperfect", "availability"), 1e-6);
    assertEquals(25.58901, number(result, "summary", "imperfect", "mean_up"), 1e-5);
    assertEquals(0.0029176244, number(result, "components", "mechanical", "down_share"), 1e-9);
    Result doubled = run("imperfect-series", model(SERIES.replace(",1\n", ",2\n")));
    assertClose(1 / 1.014, number(doubled, "summary", "perfect", "availability"), 1e-12);
    Result unlimited = run("imperfect-series", model(SERIES.replace("0.1,5", "0.1,0")));
    assertContains(warnings(unlimited), "--repair-limit: power", "at best");
  }

  @Test
  void theMeasuresOfATimeAccount() throws InputException {
    Result result =
        alone(
            "effectiveness",
            "use-hours=600 idle-hours=1000 repair-hours=150 preventive-hours=50 logistic-hours=120"
                + " administrative-hours=80 failures=4 actions=10 mission-reliability=0.5"
                + " design-adequacy=100% dependability=0.5 capability=0.5");
    Map.of(
            "operational_readiness", 0.8,
            "operational_availability", 0.6,
            "achieved_availability", 0.75,
            "inherent_availability", 0.8,
            "mtbf", 150.0,
            "mtbm", 60.0,
            "effectiveness", 0.4,
            "effectiveness_dependability", 0.15)
        .forEach((name, value) -> assertClose(value, number(result, "measures", "", name), 1e-12));
    Result stored = alone("effectiveness", "use-hours=0 repair-hours=0 idle-hours=5 failures=0");
    assertEquals(1, number(stored, "measures", "", "operational_readiness"));
    assertNull(cell(stored, "measures", "", "operational_availability"));
    assertNull(cell(stored, "measures", "", "mtbf"));
  }

  @Test
  void theGuideLeadsTheTrainerToWangAndPham() throws InputException {
    Result result =
        alone(
            "imperfect-guide",
            "policies=age_dependent,periodic signs=used-parts records=lives-and-repair-times"
                + " criteria=availability,cost-rate");
    assertEquals(
        Arrays.asList(null, null, 25, null, 3, 2, 1), column(result, "steps", "studies_left"));
    assertEquals(List.of("Wang and Pham 1996a"), column(result, "models", "study"));
  }

  @Test
  void theGuideSaysWhereItStops() throws InputException {
    Result classical = alone("imperfect-guide", "level=3");
    assertContains(findings(classical), "stops at step 4");
    assertContains(warnings(classical), "depot");
    assertContains(
        findings(alone("imperfect-guide", "signs=used-parts records=damage")), "after step 6");
    assertEquals(56, column(alone("imperfect-guide", "catalogue=yes"), "models", "study").size());
  }

  /**
   * With no planned change and k = 1, 2, 3, 4, an hour of running costs 12 / 100, 14 / 150, 16 /
   * 175 and 18 / 187.5. With the hours in repair, which treble each time, the cost falls for ever.
   */
  @Test
  void aUnitThatOnlySitsInRepairIsNotAdvised() throws Exception {
    for (String most : List.of("max-k=30", "max-k=1000")) {
      Result result =
          run(
              "imperfect",
              model(),
              "life=exponential:mean=100",
              "life-factor=0.5",
              "repair-time-factor=3",
              "repair-hours=2",
              "repair-cost=2",
              "planned-cost=12",
              "failure-cost=12",
              most);
      assertContains(result.findings().getFirst(), "Allow 2 repairs");
      assertContains(warnings(result), "hours in repair are free");
    }
  }
}
