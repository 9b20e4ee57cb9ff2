package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Limits and tasks in stock and provision. The aircraft flies 10 hours and 5 cycles a day. */
class ProgrammeDemandTest {
  private static final String TYPE =
      "aircraft_type,flight_hours_per_year,cycles_per_year\nT,3650,1825";
  private static final String AIRCRAFT =
      "aircraft,aircraft_type,flight_hours,cycles,as_of,in_service\nA,T,10000,5000,2024-01-31,2020-02-29";
  private static final String DONE =
      "aircraft,task,check,last_done_date,last_done_hours,last_done_cycles\n";
  private static final String TASKS =
      "task,interval_hours,interval_cycles,interval_months,tolerance_hours,mandatory\n";

  @Test
  void stockTakesTheDueListsPartsOnceAndAddsFailures() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            "part_number,aircraft_type,quantity,mtbur\nPLUG,T,4,2000\nSEAL,T,1,",
            "task,part_number,action,interval_hours\nD,PLUG,discard,1000",
            "task,part_number,quantity\nD,PLUG,4\nD,SEAL,0.5",
            DONE + "A,D,,,9100,");
    // At 100, 1100, 2100 and 3100 hours.
    assertEquals(List.of(16.0, 2.0), column(run("due", model), "parts", "quantity"));
    Result stock = run("stock", model);
    assertEquals(16 + 4 * 3650 / 2000.0, number(stock, "stock", "PLUG", "mean_demand"), 1e-6);
    assertEquals(16, number(stock, "scheduled", "PLUG", "by_tasks"), 1e-9);
    assertEquals(4, number(stock, "stock", "SEAL", "stock"));
    assertEquals(100, number(stock, "ordering", "PLUG", "due_hours"), 1e-9);
  }

  @Test
  void stockMovesListedAgesOnForAPartWithoutTasks() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            "part_number,aircraft_type,life\nP,T,\"weibull:shape=2,scale=10000\"",
            "aircraft,part_number,age_hours\nA,P,1000",
            "month,aircraft,flight_hours\n2024-02,A,400");
    // From 1,400 hours, the survival falls to 90% when the squared age has grown by -ln 0.9 scales.
    assertEquals(
        Math.sqrt(1400 * 1400 - 1e8 * Math.log(0.9)) - 1400,
        number(run("stock", model), "ordering", "P", "due_hours"),
        1e-3);
  }

  @Test
  void aWithdrawnAircraftIsNeitherPlannedNorStocked() throws InputException {
    FleetModel model =
        model(
            TYPE,
            "aircraft,aircraft_type,flight_hours,as_of,withdrawn\nA,T,0,2024-01-31,\nB,T,0,2023-05-31,2023-06-01",
            "part_number,aircraft_type,mtbur\nP,T,3650",
            TASKS + "H,500,,,,");
    assertEquals(List.of("A"), column(run("due", model), "due", "aircraft"));
    assertEquals(1, number(run("stock", model), "stock", "P", "mean_demand"), 1e-9);
  }

  @Test
  void aLifeLimitTakesThePlaceOfLaterFailures() throws InputException {
    FleetModel model = model("part_number,mtbur,life_limit_hours\nP,1000,400\nQ,,400");
    Result result = run("stock", model, "aircraft=10", "horizon=400");
    assertEquals(10 * (0.4 + Math.exp(-0.4)), number(result, "stock", "P", "mean_demand"), 1e-4);
    assertEquals(10, number(result, "stock", "Q", "stock"));
    Result sooner = run("stock", model, "aircraft=10", "horizon=399");
    assertEquals(3.99, number(sooner, "stock", "P", "mean_demand"), 1e-9);
  }

  @Test
  void provisionTakesTheLongRunRates() throws InputException {
    FleetModel model =
        model(
            """
            part_number,quantity,unit_cost,life,repair_days,lead_time_days,life_limit_hours
            LIMITED,2,10,exponential:mean=1000,30,60,400
            RESTORED,1,10,"gamma:shape=2,scale=100",30,60,
            BOTH,1,10,exponential:mean=1000,30,60,400
            """,
            "task,part_number,action,interval_hours\nR,RESTORED,restore,500\nB,BOTH,restore,500");
    Result result = run("provision", model, "fleet=10", "hours-per-year=1000");
    Table items =
        result.tables().stream()
            .filter(table -> table.indexOf("demand_per_year") >= 0)
            .findFirst()
            .orElseThrow();
    List<Object> demand = column(result, items.name(), "demand_per_year");
    assertClose(20 / (1 - Math.exp(-0.4)), (Double) demand.get(0), 1e-9);
    assertClose(20 * (1 + 2.25 + Math.exp(-10) / 4), (Double) demand.get(1), 1e-6);
    // Between two tasks: 0.5 failures, and a limit for each unit fitted in the first 100 hours.
    assertClose(20 * (1 + 0.5 + 1.1 * Math.exp(-0.4)), (Double) demand.get(2), 1e-5);
  }

  @Test
  void aDiscardTaskHidesALaterLimitAndRenewsTheLife() throws InputException {
    FleetModel model =
        model(
            "part_number,life,life_limit_hours\nP,\"gamma:shape=2,scale=100\",500",
            "task,part_number,action,interval_hours\nD,P,discard,500");
    double renewals = 500 / 200.0 - 0.25 + Math.exp(-10) / 4;
    assertEquals(
        2 + 2 * renewals,
        number(run("stock", model, "horizon=1000"), "stock", "P", "mean_demand"),
        1e-5);
  }
}
