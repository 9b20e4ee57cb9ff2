package org.sparehawk.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.simulation.Simulations.assertCovers;
import static org.sparehawk.tests.simulation.Simulations.simulate;

import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** The check of a provisioned stock by simulation. */
class SimulationCheckTest {
  private static final String TABLE = "simulation_check";
  private static final String CHECK = "check-by-simulation=yes";

  /** The MFD's stock 4-2-1-0-0-0-0, whose exact availability with cannibalisation is 97.0557%. */
  private static final String DISPLAYS =
      """
      part_number,demand_per_year,repair_months,stock
      1,5.625,8,4
      2,3.375,8,2
      3,2.25,8,1
      4,1.5,8,0
      5,1.5,8,0
      6,0.75,8,0
      7,0.375,8,0
      """;

  private static void assertSimulates(double exact, Result result) {
    assertCovers(
        exact,
        number(result, TABLE, "", "simulated"),
        number(result, TABLE, "", "half_width"),
        0.0026);
  }

  @Test
  void aFormulaThatIsExactAgrees() throws InputException {
    Result result = run("provision", model(DISPLAYS), "fleet=76", "cannibalise=yes", CHECK);
    assertEquals(0.970557, number(result, TABLE, "", "analytic"), 1e-6);
    assertSimulates(0.970557, result);
    assertEquals(true, cell(result, TABLE, "", "agrees"));
    assertFalse(warnings(result).contains("disagrees"));
    assertTrue(
        number(result, TABLE, "", "simulated_without_grounded_demand")
            > number(result, TABLE, "", "simulated"));
  }

  @Test
  void theBoundByTheHighestFailureItemDisagrees() throws InputException {
    Result result = run("provision", model(DISPLAYS), "fleet=76", "hfi=yes", CHECK);
    assertEquals(0.986842, number(result, TABLE, "", "analytic"), 1e-6);
    assertSimulates(0.970557, result);
    assertEquals(false, cell(result, TABLE, "", "agrees"));
    assertContains(warnings(result), "disagrees", "upper bound");
  }

  /** One aircraft and a pipeline of 0.5: the formula gives 1 - 0.5, and the truth is exp(-0.5). */
  @Test
  void aTinyFleetDisagrees() throws InputException {
    Result result =
        run(
            "provision",
            model("part_number,demand_per_year,repair_days,stock\nU,5,36.5,0\n"),
            "fleet=1",
            CHECK);
    assertSimulates(Math.exp(-0.5), result);
    assertContains(warnings(result), "disagrees", "few aircraft");
  }

  @Test
  void theStockThatIsCheckedIsTheOneThatIsAdvised() throws InputException {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/network.fleet"));
    Result result = run("provision", model, "target=95%", CHECK);
    assertEquals(
        number(result, "summary", "", "availability"), number(result, TABLE, "", "analytic"));
    assertEquals(0.95, number(result, TABLE, "", "simulated"), 0.005);
    assertEquals(4, column(result, TABLE, "site").size());
  }

  /** Both commands read the model alike, so under the formula's assumptions they must meet. */
  @Test
  void simulateReadsTheNetworkAsProvisionDoes() throws InputException {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/network.fleet"));
    // Provisioning lets every part ground an aircraft.
    model.getParts().forEach(part -> part.setEssentiality(Essentiality.NO_GO));
    Result checked = run("provision", model, CHECK);
    Result simulated =
        simulate(
            model, "demand-while-grounded=yes --repair-times=fixed --days=10000 --replications=40");
    double noise =
        Math.hypot(
            number(checked, TABLE, "", "half_width"),
            number(simulated, "summary", "", "half_width"));
    assertCovers(
        number(checked, TABLE, "", "simulated"),
        number(simulated, "summary", "", "availability"),
        noise,
        0.004);
  }
}
