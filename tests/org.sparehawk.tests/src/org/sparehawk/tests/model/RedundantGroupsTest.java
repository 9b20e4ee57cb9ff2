package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.RedundantGroups;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;

/** A group is only an arrangement: the analyses count its units, and ask nothing of it. */
class RedundantGroupsTest {
  /** A made-up fleet that flies 10,000 hours a year. */
  private static FleetModel pumps(int quantity) throws InputException {
    return model(
        "aircraft_type,fleet_size,flight_hours_per_year\nT,10,1000\n",
        """
        part_number,quantity,life,unit_cost,repair_days,lead_time_days
        PUMP,%s,exponential:mean=500,1000,30,60
        VALVE,1,exponential:mean=2000,200,20,60
        """
            .formatted(quantity));
  }

  private static Assembly makeFirst(Editing editing) {
    return RedundantGroups.make(
        editing, List.of(editing.model().getAircraftTypes().getFirst().getLines().getFirst()));
  }

  private static FleetModel pair() throws InputException {
    Editing editing = new Editing(pumps(1));
    makeFirst(editing);
    return editing.model();
  }

  @Test
  void theGroupTakesOneMoreUnitEachTime() throws InputException {
    Editing editing = new Editing(pumps(1));
    Assembly group = makeFirst(editing);
    assertSame(group, makeFirst(editing));
    assertEquals(List.of(), Validation.check(editing.model()));
    // Three exponential units in parallel last 1/3 + 1/2 + 1 times their mean.
    assertEquals(
        500 * 11 / 6.0,
        number(run("reliability", editing.model()), "lives", "PUMP-R1", "mean_life"),
        1e-3);
    editing.undo();
    editing.undo();
    assertEquals(2, editing.model().getParts().size());
  }

  @ParameterizedTest
  @CsvSource({
    "stock, stock, mean_demand",
    "provision, items, demand_per_year",
    "recommend, list, demand_per_year",
    "classify, classes, demand_per_year"
  })
  void bothUnitsMakeDemandAndTheGroupNone(String analysis, String table, String demand)
      throws InputException {
    Result result = run(analysis, pair());
    assertEquals(2 * 10_000 / 500.0, number(result, table, "PUMP", demand), 1e-4);
    Result flat = run(analysis, pumps(2));
    assertEquals(column(flat, table, demand), column(result, table, demand));
    assertEquals(flat.warnings(), result.warnings());
  }

  @Test
  void theSimulationAsksNothingOfTheGroup() throws InputException {
    Result result = run("simulate", pair(), "replications=5");
    assertEquals(run("simulate", pumps(2), "replications=5").warnings(), result.warnings());
  }
}
