package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.analysis.SparesCases.adopt;
import static org.sparehawk.tests.analysis.SparesCases.assertYearly;
import static org.sparehawk.tests.analysis.SparesCases.monthly;
import static org.sparehawk.tests.analysis.SparesCases.poisson;
import static org.sparehawk.tests.analysis.SparesCases.tables;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.StockHolding;

/** Interchangeable and superseded numbers count as the one that is bought. All data are made up. */
class SparesOfFamiliesTest {
  private static final String TYPE = "aircraft_type,fleet_size,flight_hours_per_year|T,10,3000";

  /** Only the superseded number is in the structure, and it alone has a rate and a lead time. */
  private static final String PARTS =
      "part_number,quantity,mtbur,unit_cost,lead_time_days,stock,superseded_by,fitted|OLD,2,2000,80,73,3,NEW,|NEW,,,100,,1,,no";

  private static int held(FleetModel model, String part) {
    return model.getStock().stream()
        .filter(row -> row.getPart().getPartNumber().equals(part))
        .mapToInt(StockHolding::getQuantity)
        .sum();
  }

  @Test
  void aSupersededNumberIsUsedUpAndNeverBought() throws InputException {
    FleetModel model = tables(TYPE, PARTS);
    assertYearly(30, "NEW", model);
    for (String id : List.of("provision", "recommend", "stock")) {
      for (String item : List.of("OLD", "NEW", "T")) {
        assertEquals(
            List.of("NEW"), column(run(id, model, "item=" + item), "stock", "part_number"));
      }
    }
    assertEquals(List.of("NEW"), column(run("classify", model), "classes", "part_number"));
    // 6 are in resupply on average, and 11 cover that with a chance of 97.99%.
    Result list = run("recommend", model);
    assertEquals(8, number(list, "list", "NEW", "to_buy"));
    assertEquals(1200, number(list, "list", "NEW", "cost"));
    adopt(list, model);
    assertEquals(List.of(3, 9), List.of(held(model, "OLD"), held(model, "NEW")));
    adopt(run("stock", model, "horizon=1"), model);
    assertEquals(List.of(3, 0), List.of(held(model, "OLD"), held(model, "NEW")));
  }

  @Test
  void interchangeableNumbersAddTheirRates() throws InputException {
    FleetModel model =
        tables(
            TYPE,
            "part_number,quantity,mtbur,repair_days,interchangeable_with|A,1,1000,30,B|B,2,3000,30,");
    assertYearly(50, "A", model);
    assertEquals(
        50, number(run("recommend", model, "item=B"), "list", "A", "demand_per_year"), 1e-9);
    assertFalse(warnings(run("provision", model)).contains("Left out"));
  }

  @Test
  void aReallocationMovesOldNumbersAndMakesNoUnits() throws InputException {
    FleetModel model =
        tables(
            TYPE,
            PARTS,
            "site,parent,aircraft,ship_days|Depot,,0,|North,Depot,5,30|South,Depot,5,30");
    Result moved = run("provision", model, "reallocate=true");
    adopt(moved, model);
    assertEquals(List.of(3, 1), List.of(held(model, "OLD"), held(model, "NEW")));
    assertEquals(
        column(moved, "stock", "stock"), column(run("provision", model), "stock", "stock"));
  }

  @Test
  void aFamilyHasOneHistoryAndOneAdoptedDemand() throws InputException {
    FleetModel model =
        tables(TYPE, PARTS, "part_number,month,quantity" + monthly("OLD", 2) + monthly("NEW", 1));
    Result forecast = run("forecast", model, "item=OLD");
    assertEquals(List.of("NEW"), column(forecast, "forecast", "part_number"));
    assertEquals(4, number(forecast, "forecast", "NEW", "current_stock"));
    assertEquals(List.of("NEW"), column(run("forecast", model), "orders", "part_number"));
    adopt(forecast, model);
    assertYearly(36, "NEW", model);
  }

  @Test
  void theShopRowsOfAFamilyAddUp() throws InputException {
    Result result =
        run(
            "repair-priority",
            tables(
                TYPE,
                "part_number,mtbur,repair_days,superseded_by,fitted|OLD,1000,10,NEW,|NEW,,,,no",
                "part_number,serviceable,unserviceable,holes|OLD,0,3,1|NEW,2,1,0"),
            "horizon-days=73",
            "target=80%");
    assertEquals(List.of("NEW"), column(result, "repairs", "part_number"));
    assertEquals(poisson(6, 2 + 2 - 1 + 4), number(result, "goals", "", "chance_after"), 1e-9);
  }
}
