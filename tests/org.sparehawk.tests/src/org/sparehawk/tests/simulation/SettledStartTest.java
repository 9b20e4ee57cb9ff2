package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.simulation.Simulations.POOL;
import static org.sparehawk.tests.simulation.Simulations.always;
import static org.sparehawk.tests.simulation.Simulations.assertAvailability;
import static org.sparehawk.tests.simulation.Simulations.finiteSource;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** A fleet of mixed ages gives its long-run figures over however short a horizon. */
class SettledStartTest {
  @Test
  void checksDoNotComeInAWave() throws InputException {
    FleetModel model =
        model(
            "part_number,mtbur,repair_days\nU,1e15,0\n",
            "check,interval_hours,duration_days\nA,720,10\n");
    assertAvailability(30 / 40.0, always(model, "fleet=200 --days=5"), 0.02);
  }

  /** In 12 visits, 3 take 10 days, 1 more takes 5, and the other 8 take 1. */
  @Test
  void longChecksGetTheirShareOfTheStart() throws InputException {
    FleetModel model =
        model(
            "part_number,mtbur,repair_days\nU,1e15,0\n",
            "check,interval_days,duration_days\nA,20,1\nB,80,10\nC,120,5\n");
    assertAvailability(240 / 283.0, always(model, "fleet=200 --days=5"), 0.02);
  }

  @Test
  void anOverloadedShopHasUsedUpTheSpares() throws InputException {
    Result result =
        always(model(POOL), "fleet=24 --days=60 --spares=40 --repair-capacity=4 --replications=60");
    assertAvailability(finiteSource(24, 40, 0.2, 4), result, 0.04);
    assertContains(
        warnings(
            always(
                model(POOL),
                "fleet=24 --days=9 --spares=9000 --repair-capacity=4 --replications=1")),
        "may still be growing");
  }

  /** A round of three lives lasts 10,000 + 5,000 + 2,500 hours, with or without spares in it. */
  @ParameterizedTest
  @ValueSource(strings = {"yes", "no"})
  void unitsHaveImperfectRepairsBehindThem(String inPlace) throws InputException {
    FleetModel model =
        model(
            "part_number,mtbur,repair_days,stock,life_factor,repair_limit,repaired_in_place\nU,10000,0,900,0.5,2,"
                + inPlace
                + "\n");
    assertEquals(
        500 * 2400 * 3 / 17_500.0,
        number(always(model, "fleet=500 --days=100"), "parts", "", "failures"),
        12);
  }

  /** Hardly any unit fails twice in the 100 days between overhauls. */
  @Test
  void noUnitIsOlderThanTheTaskThatChangesIt() throws InputException {
    FleetModel model =
        model(
            "part_number,mean_life,repair_days\nU,24000,0\n",
            "task,part_number,action,interval_hours\nT,U,restore,2400\n");
    assertEquals(
        1000 * 0.2 * -Math.expm1(-Math.PI / 400),
        number(always(model, "fleet=1000 --days=20"), "parts", "", "failures"),
        1);
  }

  /**
   * A round is the integral of exp(-(t/600)^3) to 400, which is 372.71 h, and 15 days of repair.
   */
  @Test
  void changesAtAFixedAgeDoNotComeInAWave() throws InputException {
    FleetModel model =
        model(
            "part_number,life,repair_days,replacement_age_hours\nU,\"weibull:shape=3,scale=600\",15,400\n");
    assertAvailability(
        372.71 / (372.71 + 15 * 5),
        always(model, "fleet=200 --flight-hours-per-day=5 --days=20"),
        0.012);
  }
}
