package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.analysis.SparesCases.tables;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Small made-up fleets, whose demand can be counted on paper. */
class SparesByHandTest {
  private static final String TYPE = "aircraft_type,fleet_size,flight_hours_per_year|T,5,2000";

  @Test
  void theCalendarRunsOnAParkedAircraft() throws InputException {
    FleetModel model =
        tables(
            "aircraft,aircraft_type,flight_hours_per_year,cycles_per_year|A1,T,2000,1000|A2,T,0,",
            "part_number,mtbur,life_limit_cycles,life_limit_months,lead_time_days|CYC,,500,,60|MON,,,6,60|BATT,,,,60|GEN,1000,,,60",
            "task,part_number,action,interval_months|T1,BATT,discard,3");
    // Ten years and a little, at the 1,000 hours a year of the average aircraft.
    Result stock = run("stock", model, "horizon=10100");
    assertEquals(20, number(stock, "stock", "CYC", "mean_demand"), 1e-6);
    assertEquals(2 * 20, number(stock, "stock", "MON", "mean_demand"), 1e-6);
    assertEquals(2 * 40, number(stock, "stock", "BATT", "mean_demand"), 1e-6);
    assertEquals(20.2, number(stock, "stock", "GEN", "mean_demand"), 1e-6);
    assertFalse(warnings(stock).contains("left out of the demand"));
  }

  @Test
  void theCalendarRunsForAColdSpare() throws InputException {
    FleetModel model =
        tables(
            TYPE,
            "part_number,quantity,arrangement,life_limit_hours,life_limit_months,lead_time_days|MON,2,cold-standby,,12,30|HRS,2,cold-standby,2000,,30");
    Result stock = run("stock", model, "horizon=20100");
    assertEquals(5 * 2 * 10, number(stock, "stock", "MON", "mean_demand"), 1e-6);
    assertEquals(5 * 10, number(stock, "stock", "HRS", "mean_demand"), 1e-6);
    Result provision = run("provision", model);
    assertEquals(10, number(provision, "items", "MON", "demand_per_year"), 1e-6);
    assertEquals(5, number(provision, "items", "HRS", "demand_per_year"), 1e-6);
  }

  @Test
  void aHistoryThatIsSetAsideIsNamed() throws InputException {
    FleetModel model =
        tables(
            TYPE,
            "part_number,mtbur,repair_days,unit_cost|FAR,1000,20,100|NEAR,300,20,100",
            "part_number,2025-01,2025-02,2025-03,2025-04|FAR,3,3,3,3|NEAR,3,3,3,3");
    String aside =
        "for FAR, the MTBUR of 1,000 FH is used, and the history of 36 a year is set aside.";
    for (String id : List.of("provision", "recommend", "stock", "basis")) {
      String said = warnings(run(id, model));
      assertContains(said, aside);
      assertFalse(said.contains("for NEAR"), id);
    }
    for (String id : List.of("classify", "forecast")) {
      assertFalse(warnings(run(id, model)).contains("the MTBUR of 1,000 FH is used"), id);
    }
  }
}
