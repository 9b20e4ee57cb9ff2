package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Fixtures.Row;

class StockAnalysisTest {
  private static final String IGNITER =
      "part_number,mean_life,unit_cost,lead_time_days\nI,6453,1925,73";

  @Test
  void renewalStock() throws InputException {
    for (Row row : Fixtures.reference("rayleigh-ref-renewal-stock")) {
      StringBuilder ages = new StringBuilder("aircraft,part_number,age_hours\n");
      String[] listed = row.text("ages_fh").split(" ");
      for (int i = 0; i < listed.length; i++) {
        ages.append("A" + i + ",P," + listed[i] + "\n");
      }
      FleetModel model =
          model(
              "part_number,mean_life,unit_cost\nP,"
                  + row.text("mean_life_fh")
                  + ","
                  + row.text("co"),
              ages.toString());
      String horizon = "horizon=" + row.text("horizon_fh");
      for (String level : List.of("90", "95", "99")) {
        assertEquals(
            row.number("stock_" + level),
            number(run("stock", model, horizon, "service=" + level + "%"), "stock", "P", "stock"));
      }
      Result result = run("stock", model, horizon, "shortage-cost=" + row.text("cu"));
      assertEquals(row.number("mean_demand"), number(result, "stock", "P", "mean_demand"), 1e-5);
      assertEquals(
          row.number("achieved_at_stock_95"), number(result, "stock", "P", "service"), 1e-5);
      assertClose(
          row.number("expected_cost"),
          number(result, "shortage_costs", "P", "expected_cost"),
          1e-4);
      Result byCost = run("stock", model, horizon, "method=newsvendor", "shortage-factor=5");
      assertEquals(row.number("newsvendor_stock"), number(byCost, "stock", "P", "stock"));
      Result none = run("stock", model, horizon, "service=1e-30");
      assertEquals(row.number("p_zero"), number(none, "stock", "P", "service"), 1e-6);
    }
  }

  @Test
  void oneSpareImpliesTheWorkedShortageCosts() throws InputException {
    Result result = run("stock", model(IGNITER), "horizon=8400", "service=0.5");
    assertEquals(1, number(result, "stock", "I", "stock"));
    assertEquals(691.40, number(result, "shortage_costs", "I", "implied_from"), 0.01);
    assertEquals(8931.80, number(result, "shortage_costs", "I", "implied_to"), 0.02);
  }

  @Test
  void adoptingSetsTheStockOwned() throws InputException {
    FleetModel model = model(IGNITER);
    run("stock", model, "horizon=8400", "service=0.5")
        .proposal()
        .orElseThrow()
        .change()
        .accept(model);
    assertEquals(List.of(1), model.getStock().stream().map(StockHolding::getQuantity).toList());
  }

  @Test
  void theOrderIsPulledForwardToACheck() throws InputException {
    Result result = run("stock", model(IGNITER), "hours-per-year=1440", "check-interval=500");
    assertEquals(2363.50 - 288, number(result, "ordering", "I", "order_by_hours"), 0.01);
    assertEquals(2000, number(result, "ordering", "I", "order_at_check_hours"));
    Result late = run("stock", model(IGNITER), "hours-per-year=1440", "check-interval=3000");
    assertEquals("Order now", cell(late, "ordering", "I", "note"));
    Result index =
        run(
            "stock",
            model(IGNITER),
            "hours-per-year=1440",
            "check-interval=2000",
            "method=kontrec-index");
    assertEquals(8521.16, number(index, "ordering", "I", "due_hours"), 0.01);
    assertEquals(8000, number(index, "ordering", "I", "order_at_check_hours"));
  }

  @Test
  void aLeadTimeInDaysIsNotGuessedIntoHours() throws InputException {
    Result result = run("stock", model(IGNITER));
    assertNull(cell(result, "ordering", "I", "order_by_hours"));
    assertContains(
        warnings(result),
        "yearly flying",
        "1 aircraft is assumed",
        "1,000 flight hours is assumed");
  }

  @Test
  void quantitiesMultiplyDownTheTreeAndAddOverPlaces() throws InputException {
    FleetModel model =
        model(
            "part_number,parent,quantity,mtbur\nWING,,2,\nFLAP,WING,3,\nPIN,FLAP,4,1000\nPIN,,1,");
    Result result = run("stock", model, "aircraft=10", "horizon=100");
    assertEquals(250, number(result, "stock", "PIN", "positions"));
    assertEquals(25, number(result, "stock", "PIN", "mean_demand"), 1e-10);
  }

  @Test
  void onePartOutOfReachDoesNotStopTheOthers() throws InputException {
    Result result = run("stock", model("part_number,mean_life\nA,0.001\nB,5000"), "horizon=5000");
    assertNull(cell(result, "stock", "A", "stock"));
    assertEquals(2, number(result, "stock", "B", "stock"));
    assertContains(warnings(result), "No stock is given for A");
  }

  @Test
  void anIndexThatOverflowsIsOutOfRange() throws InputException {
    Result result = run("stock", model(IGNITER), "horizon=300000", "method=cu-software");
    assertNull(cell(result, "stock", "I", "shortage_cost"));
    assertEquals("Out of range", cell(result, "stock", "I", "note"));
  }
}
