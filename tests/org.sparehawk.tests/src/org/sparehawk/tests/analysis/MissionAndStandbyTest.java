package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

class MissionAndStandbyTest {
  private static final String PUMPS =
      """
      part_number,parent,quantity,life,arrangement,switch_reliability
      PUMPS,,1,,cold-standby,0.9
      PUMP,PUMPS,2,"gamma:shape=2,scale=100",,
      """;

  @Test
  void theTrainersMissionReliability() throws InputException {
    Result result =
        run(
            "reliability",
            ModelFile.load(Fixtures.ROOT.resolve("examples/g4.fleet")),
            "mission=0.83");
    assertEquals(0.867169, number(result, "mission", "", "reliability"), 1e-6);
    assertEquals(0.960538, number(result, "mission", "landing_gear", "reliability"), 1e-6);
    assertEquals(0.994925, number(result, "mission", "airframe", "reliability_in_service"), 1e-6);
  }

  /** In long service an Erlang(2) unit has one or two phases left, with chance 1/2 each. */
  @Test
  void aStandbyFromNewAndInLongService() throws InputException {
    Result result = run("reliability", model(PUMPS), "mission=100");
    double[] phasesOutlast = {0, 1 / Math.E, 2 / Math.E, 2.5 / Math.E, 8 / 3.0 / Math.E};
    assertClose(380, number(result, "lives", "PUMPS", "mean_life"), 1e-8);
    assertClose(
        0.1 * phasesOutlast[2] + 0.9 * phasesOutlast[4],
        number(result, "mission", "PUMPS", "reliability"),
        1e-8);
    assertClose(
        0.1 * (phasesOutlast[1] + phasesOutlast[2]) / 2
            + 0.9 * (phasesOutlast[2] + 2 * phasesOutlast[3] + phasesOutlast[4]) / 4,
        number(result, "mission", "PUMPS", "reliability_in_service"),
        1e-8);
    assertContains(String.join("", result.assumptions()), "cold standby");
  }

  /** At age 100 the life left is 150 hours. */
  @Test
  void aSpareWaitsAtItsOwnAge() throws InputException {
    FleetModel model = model(PUMPS, "aircraft,part_number,age_hours\nA1,PUMP,100");
    assertClose(
        150 + 0.9 * 200,
        number(run("reliability", model, "tail=A1"), "lives", "PUMPS", "mean_life"),
        1e-8);
  }
}
