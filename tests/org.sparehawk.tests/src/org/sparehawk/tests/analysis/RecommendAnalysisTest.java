package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

class RecommendAnalysisTest {
  @Test
  void protectionLevelAndFillRateDifferByOneUnit() throws InputException {
    FleetModel model =
        model(
            "part_number,quantity,mtbur,repair_days,scrap_share,lead_time_days,essentiality\nP,2,5000,30,0.1,120,go-if\n");
    Result protecting = run("recommend", model, "fleet=10", "hours-per-year=3000");
    assertEquals(1.2822, number(protecting, "list", "P", "pipeline"), 5e-5);
    assertEquals(3, cell(protecting, "stock", "P", "stock"));
    assertEquals(0.9587, number(protecting, "stock", "P", "protection_level"), 5e-5);
    Result filling =
        run("recommend", model, "fleet=10", "hours-per-year=3000", "measure=fill-rate");
    assertEquals(4, cell(filling, "stock", "P", "stock"));
    assertEquals(0.9587, number(filling, "stock", "P", "fill_rate"), 5e-5);
    assertContains(warnings(filling), "no fitted part has a unit cost");
  }

  /** For a mean of 4, P(X <= s) passes 90% at 7, 95% at 8 and 98% at 9. */
  @Test
  void eachClassHasItsLevel() throws InputException {
    FleetModel model =
        model(
            "part_number,demand_per_year,repair_days,essentiality\nG,4,365,go\nI,4,365,go-if\nN,4,365,no-go\nU,4,365,\nZ,0,5,go\n");
    Result result = run("recommend", model);
    assertEquals(List.of("N", "U", "I", "G", "Z"), column(result, "stock", "part_number"));
    assertEquals(List.of(9, 9, 8, 7, 0), column(result, "stock", "stock"));
    assertContains(warnings(result), "No essentiality is given for U", "--fleet");
    Result filled = run("recommend", model, "level=90%", "go=95%", "measure=fill-rate");
    assertEquals(List.of(8, 8, 8, 9, 0), column(filled, "stock", "stock"));
    assertNull(cell(filled, "stock", "Z", "fill_rate"));
  }

  @Test
  void theOptimisedListIsThatOfProvisionForTheSameAvailability() throws InputException {
    for (String ratio : List.of("", "3")) {
      FleetModel model =
          model(
              "part_number,unit_cost,demand_per_year,repair_days,variance_to_mean\nA,9000,30,40,\nB,50,60,30,%s\nC,400,12,60,\n"
                  .formatted(ratio));
      Result result = run("recommend", model, "fleet=20", "level=90%");
      Result provision =
          run(
              "provision",
              model,
              "fleet=20",
              "target=" + number(result, "summary", "", "availability"));
      assertEquals(column(provision, "stock", "stock"), column(result, "stock", "optimised_stock"));
      assertEquals(
          number(result, "summary", "", "cost") - number(provision, "summary", "", "cost"),
          number(result, "summary", "", "saving"));
      assertTrue(number(result, "summary", "", "saving") > 0);
    }
  }

  @Test
  void itJoinsAReportOnlyWithEssentialities() throws InputException {
    Analysis recommend = Analyses.installed().find("recommend").orElseThrow();
    assertTrue(
        recommend
            .defaultStudy(ModelFile.load(Fixtures.MFD), Settings.defaults(recommend))
            .isEmpty());
    assertTrue(
        recommend
            .defaultStudy(
                model("part_number,demand_per_year,repair_days,essentiality\nG,4,30,go\n"),
                Settings.defaults(recommend))
            .isPresent());
  }
}
