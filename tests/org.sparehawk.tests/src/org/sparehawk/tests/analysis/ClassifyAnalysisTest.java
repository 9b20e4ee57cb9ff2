package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

class ClassifyAnalysisTest {
  private static final String PARTS =
      """
      part_number,demand_per_year,unit_cost,lead_time_days,essentiality,repair_days,scrap_share,stock
      P1,7,100,183,no-go,20,,0
      P2,20,10,182.5,go-if,20,0.1,0
      P3,12,5,14,go,,,0
      P4,40,1,13,,20,1,0
      P5,0,50,0,,,,4
      P6,3,,,,,,0
      """;

  /** The classes in the order of the ranking, with a dash for none. */
  private static String classes(Result result, String scheme) {
    return column(result, "classes", scheme).stream()
        .map(cell -> cell == null ? "-" : cell.toString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void eachSchemeAtItsLimits() throws InputException {
    Result result = run("classify", model(PARTS));
    assertEquals("P1 P2 P3 P4 P5 P6", classes(result, "part_number"));
    assertEquals("A B C C C -", classes(result, "abc"));
    assertEquals("S F S F N S", classes(result, "fsn"));
    assertEquals("S D D E E -", classes(result, "sde"));
    assertEquals("V E D - - -", classes(result, "ved"));
    assertEquals("H L L L M -", classes(result, "hml"));
    assertEquals("rotable repairable expendable expendable expendable -", classes(result, "kind"));
    assertEquals(0.7, number(result, "summary", "ABC", "share_of_value"), 1e-12);
    assertContains(String.join(" ", result.findings()), "stock worth 200", "for long: part P1.");
    assertContains(warnings(result), "No ABC class is given for part P6");
  }

  @Test
  void limitsCanBeChosen() throws InputException {
    FleetModel model = model(PARTS);
    assertEquals(
        "H M M L H -", classes(run("classify", model, "high-price=50", "medium-price=5"), "hml"));
    Result units = run("classify", model, "abc-by=units");
    assertEquals("P4 P2 P3 P1 P6 P5", classes(units, "part_number"));
    assertEquals("A A B B C C", classes(units, "abc"));
    for (String wrong : List.of("a-share=90%", "easy-days=200")) {
      assertThrows(InputException.class, () -> run("classify", model, wrong));
    }
  }

  @Test
  void equalPartsShareAClass() throws InputException {
    FleetModel model = model("part_number,demand_per_year\nA,5\nB,5\nC,5\nD,5\nE,5");
    assertEquals("A A A A A", classes(run("classify", model), "abc"));
  }

  @Test
  void onlyAWholePeriodWithoutDemandIsNonMoving() throws InputException {
    FleetModel model =
        model(
            "part_number,site,2025-01,2025-02,2025-03,2025-04\n"
                + "A,North,0,1,0,1\nA,South,0,0,2,0\nB,North,9,0,0,0\nC,North,,,0,0");
    Result result = run("classify", model, "period=3");
    assertEquals(List.of(16.0, 0.0, 0.0), column(result, "classes", "demand_per_year"));
    assertEquals("F N S", classes(result, "fsn"));
  }

  @Test
  void demandFollowsFromTheFlying() throws InputException {
    FleetModel model = model("part_number,quantity,mtbur\nA,2,5000");
    Result result = run("classify", model, "fleet=10", "hours-per-year=3000");
    assertEquals(12, number(result, "classes", "A", "demand_per_year"), 1e-12);
    assertEquals("-", classes(run("classify", model), "abc"));
  }
}
