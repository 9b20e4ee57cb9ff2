package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

class PriorityAnalysisTest {
  private static final String SHOP = "part_number,serviceable,unserviceable,holes,awaiting_parts\n";
  private static final String PARTS =
      "part_number,parent,quantity,demand_per_year,repair_days,repair_cost\n";

  private static Result year(FleetModel model, String... more) throws InputException {
    return run(
        "repair-priority",
        model,
        Stream.concat(Stream.of("fleet=10", "horizon-days=365"), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void reproducesTheChancesOfTheDisplayUnit() throws Exception {
    FleetModel model =
        model(
            Files.readString(Fixtures.ROOT.resolve("examples/mfd-parts.csv")),
            SHOP + "MFD-1,0,0,2,\nMFD-2,1,0,0,\nMFD-3,0,0,1,\nMFD-4,1,0,0,\n");
    Result result = run("repair-priority", model, "fleet=76", "horizon-days=182.5", "target=97.3%");
    assertEquals(2, number(result, "goals", "", "awaiting_parts"));
    assertEquals(1 - 0.060055, number(result, "repairs", "MFD-1", "risk"), 1e-6);
    double[] expected = {0.035586, 0.197293, 0.449525};
    for (int more = 0; more < expected.length; more++) {
      assertEquals(
          expected[more], (Double) column(result, "outlook", "chance").get(2 + more), 1e-6);
    }
    assertEquals(expected[0], number(result, "goals", "", "chance"), 1e-6);
  }

  /** Ten assemblies down with two units each and seven holes can take 13 more failures. */
  @Test
  void assembliesThatAreDownGiveUpTheirGoodUnits() throws InputException {
    FleetModel model = model(PARTS + "L,,1,,,\nS,L,2,10,5,1\n", SHOP + "L,0,0,0,10\nS,0,0,7,0\n");
    Result result = run("repair-priority", model, "fleet=100", "horizon-days=365", "target=90%");
    assertEquals(0.8644644, number(result, "goals", "L", "chance"), 1e-7);
  }

  /** No aircraft may be down. A's risk falls 95, 80, 58, 35%; B's falls 63, 26%. */
  @Test
  void unitsGoOneAtATimeByRiskUntilTheMoneyRunsOut() throws InputException {
    FleetModel model =
        model(
            PARTS + "A,,1,3,30,100\nB,,1,1,30,30\nIdle,,1,0,30,1\n",
            SHOP + "A,0,4,0,\nB,0,2,0,\nIdle,0,3,0,\n");
    assertEquals(
        List.of("A", "A", "B", "A", "A", "B"), column(year(model), "sequence", "part_number"));
    Result result = year(model, "budget=270");
    assertEquals(List.of("A", "A", "B", "B"), column(result, "sequence", "part_number"));
    assertEquals(List.of("red", "red", "red", "high"), column(result, "sequence", "class"));
    assertEquals(10, number(result, "summary", "", "budget_left"));
    assertEquals(
        8.5 * Math.exp(-3) * 2.5 * Math.exp(-1),
        number(result, "goals", "", "chance_after"),
        1e-12);
  }

  @Test
  void withinAClassTheAssemblyAtMostRiskComesFirst() throws InputException {
    FleetModel model =
        model(
            PARTS + "L,,1,,,\nM,,1,,,\nA,L,1,1.2,5,1\nB,M,1,1,5,1\nC,M,1,0.9,5,1\n",
            SHOP + "L,0,0,0,0\nM,0,0,0,0\nA,0,1,0,\nB,0,1,0,\nC,0,0,0,\n");
    assertEquals(List.of("B", "A"), column(year(model), "sequence", "part_number"));
  }

  @Test
  void lateAndUnpricedRepairsAreNamed() throws InputException {
    FleetModel model =
        model(
            PARTS + "Slow,,1,9,400,1\nB,,1,1,30,1\nC,,1,1,30,\n",
            SHOP + "Slow,0,1,0,\nB,0,1,0,\nC,0,1,0,\n");
    Result result = year(model, "budget=5");
    assertEquals(List.of("B", "Slow"), column(result, "sequence", "part_number"));
    assertEquals(
        cell(result, "repairs", "Slow", "risk"), cell(result, "repairs", "Slow", "risk_after"));
    assertContains(
        warnings(result), "repair of Slow takes longer", "No repair cost is given for C");
  }

  @Test
  void holesNeedAssembliesToBeIn() throws InputException {
    FleetModel model = model(PARTS + "A,,2,3,30,1\n", SHOP + "A,0,1,5,\n");
    assertContains(
        String.valueOf(
            assertThrows(InputException.class, () -> year(model, "awaiting=2")).getMessage()),
        "A has 5 holes",
        "only 4 positions");
    assertContains(
        String.valueOf(
            assertThrows(InputException.class, () -> year(model(PARTS + "A,,2,3,30,1\n")))
                .getMessage()),
        "no shop table");
  }
}
