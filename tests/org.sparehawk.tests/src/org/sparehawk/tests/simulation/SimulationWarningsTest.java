package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.simulation.Simulations.POOL;
import static org.sparehawk.tests.simulation.Simulations.always;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Nothing is left out in silence, and no figure looks surer than it is. */
class SimulationWarningsTest {
  private static String warned(FleetModel model, String settings) throws InputException {
    return warnings(always(model, "fleet=24 --days=100 --" + settings));
  }

  @Test
  void aPlainRunHasNoWarning() throws InputException {
    assertEquals("", warned(model(POOL), "seed=1"));
  }

  @Test
  void recordsThatAreNotSimulatedAreNamed() throws InputException {
    FleetModel model =
        model(
            POOL,
            "task,interval_hours,threshold_hours,tolerance_hours,labour_hours\nT1,500,900,50,2\nT2,,900,,2\nT3,500,,,\n",
            "task,part_number,quantity\nT1,U,2\n",
            "aircraft,task,last_done_hours\nA1,T1,0\n",
            "part_number,serviceable,unserviceable\nU,1,3\n");
    assertContains(
        warned(model, "seed=1"),
        "task thresholds, task tolerances, last-done records and the present state of the shops",
        "U as task materials",
        "at an interval are left out: T2.",
        "overstates availability: T3.");
  }

  @Test
  void tasksAreNamedOnceAndOnlyWhileInForce() throws InputException {
    FleetModel model =
        model(
            POOL,
            "task,interval_hours,threshold_hours,superseded_by,effective\nOLD,300,400,NEW,\nNEW,500,,,2020-01-01\nONCE,,900,,\n");
    String said = warned(model, "seed=1");
    assertContains(said, "are left out: ONCE.", "overstates availability: NEW.");
    assertFalse(said.contains("thresholds"), said);
  }

  @Test
  void onlyTheCostThatIsMissingIsNamed() throws InputException {
    FleetModel model =
        model(
            "part_number,mtbur,repair_days,lead_time_days,unit_cost,fitted,superseded_by\nROT,500,2,,900,,\nCON,500,,2,,,\nOLD,500,,2,50,,NEW\nNEW,,,,,no,\n");
    assertContains(
        warned(model, "seed=1"),
        "The repairs of ROT have no repair cost or",
        "New units of CON have no unit cost or");
  }

  @Test
  void anAircraftThatWillLeaveFliesOn() throws InputException {
    FleetModel model = model(POOL, "aircraft,withdrawn\nA1,\nA2,2026-02-01\n");
    assertContains(warned(model, "as-of=2025-12-31"), "withdrawals of aircraft after the start");
    assertFalse(warned(model, "as-of=2026-02-01").contains("withdrawals"));
  }

  @Test
  void theLimitsOfSubItemsAreNotSimulated() throws InputException {
    FleetModel model =
        model(
            "part_number,parent,mtbur,repair_days,replacement_share,life_limit_hours\nBOX,,500,2,,\nCARD,BOX,,3,0.5,900\n");
    assertContains(warned(model, "seed=1"), "not simulated for CARD");
  }

  @Test
  void whatIsPlacedForTheUserIsTold() throws InputException {
    assertContains(
        warned(model(POOL, "site,parent,ship_days\nDepot,,\nA,Depot,1\nB,Depot,1\n"), "seed=1"),
        "shared out as 12 at A and 12 at B",
        "U names no site");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repair-crews=1",
        "repair-limit=2",
        "repair-cost-step=1",
        "instant-renewal=yes",
        "delivery-quantity=3"
      })
  void aSettingWithNothingToActOnIsNamed(String setting) throws InputException {
    String expected = "--" + setting.split("=")[0] + " has no effect";
    assertContains(warned(model(POOL), setting), expected);
    assertContains(warned(model(POOL), "scenarios=" + setting), expected);
  }

  @Test
  void weakIntervalsAreCalledThat() throws InputException {
    assertContains(warned(model(POOL), "replications=3"), "only 3 replications");
    assertContains(warned(model(POOL), "days=5 --spares=8 --replications=100"), "too narrow");
    assertContains(warned(model(POOL), "delivery-days=365"), "shorter than the 365 days");
  }

  @Test
  void everyScenarioIsWatchedForDrift() throws InputException {
    assertContains(
        warned(model(POOL), "warm-up=28 --scenarios=Slow: repair-days=100, spares=50"),
        "in \"Slow\" has not settled");
  }
}
