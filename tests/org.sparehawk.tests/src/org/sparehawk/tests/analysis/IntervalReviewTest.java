package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/**
 * The cheapest intervals are from R: optimize on the cost rates, with a discrete renewal equation.
 */
class IntervalReviewTest {
  private static final String PARTS =
      """
      part_number,life,failure_cost,planned_cost,life_limit_hours
      WEARS,"weibull:shape=2.5,scale=1000",5,1,
      RANDOM,exponential:mean=5000,5,1,
      LIMITED,"weibull:shape=2.5,scale=1000",5,1,1500
      TIGHT,"weibull:shape=2.5,scale=1000",5,1,100
      UNPRICED,"weibull:shape=2.5,scale=1000",,,
      """;
  private static final String TASKS = "task,part_number,action,interval_hours,mandatory\n";

  @Test
  void aLongIntervalIsShortenedEvenIfMandatory() throws InputException {
    FleetModel model = model(PARTS, TASKS + "T,WEARS,discard,1000,yes");
    Result result = run("interval-review", model);
    assertEquals(478.375, number(result, "review", "T", "cheapest_hours"), 0.5);
    assertEquals(1 - Math.exp(-1), number(result, "review", "T", "failing_share"), 1e-12);
    assertEquals(493.05, number(result, "review", "LIMITED age", "cheapest_hours"), 0.05);
    result.proposal().orElseThrow().change().accept(model);
    assertEquals(480, model.getAircraftTypes().getFirst().getTasks().getFirst().getIntervalHours());
    assertEquals(490, model.getParts().get(2).getReplacementAgeHours());
    assertEquals(1500, model.getParts().get(2).getLifeLimitHours());
    assertTrue(run("interval-review", model).proposal().isEmpty());
  }

  @Test
  void nothingMandatoryIsEverRelaxed() throws InputException {
    for (String part : List.of("WEARS", "RANDOM")) {
      Result free = run("interval-review", model(PARTS, TASKS + "T," + part + ",restore,200,no"));
      assertEquals(250, number(free, "review", "T", "proposed_hours"));
      Result bound =
          run(
              "interval-review",
              model(PARTS, TASKS + "T," + part + ",restore,200,yes"),
              "most-extension=200");
      assertEquals("keep", cell(bound, "review", "T", "proposal"));
      assertEquals("keep", cell(bound, "review", "TIGHT age", "proposal"));
    }
  }

  @Test
  void whatCannotBeWeighedIsKeptAndSaysWhy() throws InputException {
    FleetModel model =
        model(
            PARTS,
            "part_number,mtbur\nBARE,900",
            TASKS + "A,UNPRICED,discard,1000,\nB,WEARS,inspect,1000,\nC,BARE,discard,1000,");
    Result result = run("interval-review", model);
    assertEquals(
        List.of("keep", "keep", "keep"), column(result, "review", "proposal").subList(0, 3));
    assertContains(
        column(result, "evidence", "reason").toString(),
        "Costs are needed",
        "does not discard",
        "too little evidence");
    assertEquals(
        "shorten", cell(run("interval-review", model, "cost-ratio=5"), "review", "A", "proposal"));
  }

  @Test
  void theExampleReportFindsWhatWasPlanted() throws InputException {
    Result result = run("alerts", ModelFile.load(Fixtures.ROOT.resolve("examples/airline.fleet")));
    assertEquals("36", cell(result, "alerts", "", "ata"));
    assertEquals("shorten", cell(result, "review", "80-010", "proposal"));
    assertEquals(3000, number(result, "review", "80-010", "proposed_hours"));
    assertEquals("keep", cell(result, "review", "24-010", "proposal"));
    assertEquals("wear-out", cell(result, "lives", "BRK-32", "pattern"));
    assertEquals(3.5, number(result, "lives", "BRK-32", "shape"), 0.7);
  }
}
