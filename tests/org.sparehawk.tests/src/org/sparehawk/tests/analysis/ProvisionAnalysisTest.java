package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.tests.Fixtures;

class ProvisionAnalysisTest {
  private static Result mfd(String... settings) throws InputException {
    return run("provision", ModelFile.load(Fixtures.MFD), settings);
  }

  @Test
  void ratesTheCurrentStock() throws InputException {
    Result result = mfd();
    assertEquals(320_827, number(result, "summary", "", "cost"));
    assertEquals(0.996709, number(result, "summary", "", "availability"), 1e-6);
    assertEquals(0.996808, number(result, "summary", "", "availability_cannibalised"), 1e-6);
    assertEquals(0.998072, number(result, "summary", "", "availability_hfi"), 1e-6);
    assertEquals(0.0862827, number(result, "items", "MFD-1", "risk_of_shortage"), 1e-7);
    assertEquals(0.0260433 * 365, number(result, "items", "MFD-1", "wait_days"), 1e-4);
    assertEquals(
        3 * Math.exp(-1) - Math.exp(-1), number(result, "items", "MFD-5", "fill_rate"), 1e-12);
  }

  @Test
  void theDefaultBeatsStrategyOne() throws InputException {
    Result result = mfd("target=99.6709%");
    assertEquals(131_884, number(result, "summary", "", "cost"));
    assertEquals(List.of(7, 4, 4, 3, 4, 2, 2), column(result, "stock", "stock"));
    assertTrue(column(result, "curve", "stock").contains("7-4-4-3-4-2-2"));
    assertEquals(136_856, number(mfd("target=99.6709%", "strategy=1"), "summary", "", "cost"));
    assertEquals(
        131_884,
        number(
            mfd("target=99.6709%", "strategy=enumeration", "max-stock=8,6,5,4,4,3,2"),
            "summary",
            "",
            "cost"));
    assertEquals(0.989569, number(mfd("budget=100000"), "summary", "", "availability"), 1e-6);
    assertEquals(
        0.989440, number(mfd("budget=100000", "strategy=1"), "summary", "", "availability"), 1e-6);
  }

  @Test
  void theStandardStudyHasEachScenario() throws InputException {
    Result result = mfd("standard-study=true");
    assertEquals(1 + 6 * 6, column(result, "standard_study", "cost").size());
    assertEquals(131_884, number(result, "standard_study", "A2", "cost"));
    assertEquals(93_331, number(result, "standard_study", "B1", "cost"));
    assertEquals(71_315, number(result, "standard_study", "B2", "cost"));
    assertTrue(number(result, "standard_study", "C1", "cost") <= 84_981);
    assertEquals(
        43_623, number(mfd("standard-study=true", "hfi=true"), "standard_study", "C1", "cost"));
  }

  @Test
  void aTopUpBudgetIsSpentOnTopOfTheCurrentStock() throws InputException {
    Result result = mfd("top-up=true", "budget=5545");
    assertEquals(1, number(result, "summary", "", "added_units"));
    assertTrue(number(result, "summary", "", "added_cost") <= 5545);
    assertEquals(20, number(result, "stock", "MFD-2", "stock"));
  }

  /** 10 aircraft, 3,000 hours, 2 fitted, MTBUR 5,000: 12 a year for 39 days. */
  @Test
  void demandAndResupplyComeFromMtburAndScrap() throws InputException {
    FleetModel model =
        model(
            "part_number,quantity,mtbur,repair_days,scrap_share,lead_time_days,stock\nA,2,5000,30,10%,120,3");
    Result result = run("provision", model, "fleet=10", "hours-per-year=3000");
    assertEquals(1.2822, number(result, "items", "A", "pipeline"), 1e-4);
    assertEquals(1 - 0.9587, number(result, "items", "A", "risk_of_shortage"), 1e-4);
  }

  @Test
  void aTargetOutOfReachIsNoAnswer() throws InputException {
    FleetModel model =
        model("part_number,unit_cost,demand_per_year,repair_years\nA,10,1,1\nB,,1,1\nC,5,0,");
    Result result = run("provision", model, "fleet=10", "target=0.95");
    assertNull(cell(result, "summary", "", "cost"));
    assertContains(warnings(result), "out of reach", "90.0000%", "No price is given for B");
    Result within = run("provision", model, "fleet=10", "target=0.85");
    assertEquals(List.of(1, 0, 0), column(within, "stock", "stock"));
  }

  @Test
  void missingDataIsNamedByRow() {
    InputException e =
        assertThrows(
            InputException.class,
            () ->
                run(
                    "provision",
                    model("part_number,demand_per_year,repair_days\nA,1,5\nB,2,"),
                    "fleet=3"));
    assertContains(
        e.getMessage(),
        "parts.csv, row 3, column \"repair_days\"",
        "B has a demand but no repair time");
  }

  @Test
  void rowOrderDoesNotChangeTheOptimum() throws Exception {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(Fixtures.ROOT.resolve("examples/mfd-parts.csv")));
    Random random = new Random(2);
    for (int trial = 0; trial < 5; trial++) {
      Collections.shuffle(lines.subList(1, lines.size()), random);
      Result result =
          run("provision", model(String.join("\n", lines)), "fleet=76", "target=0.996709");
      assertEquals(131_884, number(result, "summary", "", "cost"));
    }
  }

  @Test
  void aGivenBudgetReplacesASavedTarget() throws InputException {
    FleetModel model = ModelFile.load(Fixtures.MFD);
    Analyses analyses = Analyses.installed();
    Study study = model.getStudies().get(1);
    Settings budget = Settings.defaults(analyses.of(study)).with("budget", "100000");
    assertEquals(
        Map.of("compare", "true", "budget", "100000"),
        analyses.settingsOf(study).overriddenBy(budget).given());
  }

  @Test
  void aPartThatIsFittedNowhereIsNotDroppedInSilence() throws InputException {
    FleetModel model = model("pn,demand_per_year,repair_days,fitted\nA,1,5,\nB,2,5,no");
    assertContains(warnings(run("provision", model, "fleet=3")), "fitted to no aircraft type: B");
  }

  @Test
  void roundingNeverClaimsCertainty() {
    assertEquals(">99.99%", Figures.percent(0.999999, 2));
    assertEquals("<0.01%", Figures.percent(1e-9, 2));
    assertEquals("100.00%", Figures.percent(1, 2));
    assertEquals("-1,234,568", Figures.number(-1234567.8));
    assertEquals("0.0560", Figures.number(0.05601));
    assertEquals("10.0", Figures.number(9.9996));
  }
}
