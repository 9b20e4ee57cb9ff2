package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Advice keeps to the limits, and savings count from the policy in force. All data are made up. */
class ReplaceWithinLimitsTest {
  private static final String TYPE =
      "aircraft_type,fleet_size,flight_hours_per_year,cycles_per_year\nT,10,3000,1500\n";
  private static final String WEARS = "\"weibull:shape=2.5,scale=1000\"";
  private static final String PARTS =
      """
      part_number,life,life_limit_hours,life_limit_cycles,life_limit_months,replacement_age_hours,failure_cost,planned_cost
      H600,@,600,,,,5000,1000
      C150,@,,150,,,5000,1000
      H300,@,300,,,,5000,1000
      M1,@,,,1,,5000,1000
      AGE,@,,,,493,5000,1000
      EXPC,exponential:mean=100000,,2000,,,5000,1000
      """
          .replace("@", WEARS);
  private static final String ONE =
      "part_number,life,failure_cost,planned_cost\nP," + WEARS + ",5000,1000\n";

  /** (cp R + cf F) over the integral of R, by the midpoint rule. */
  private static double costAtAge(double age) {
    double stay = 0;
    for (int i = 0; i < 10_000; i++) {
      stay += Math.exp(-Math.pow((i + 0.5) * age / 1e7, 2.5)) * age / 1e4;
    }
    return (5000 - 4000 * Math.exp(-Math.pow(age / 1000, 2.5))) / stay;
  }

  @ParameterizedTest
  @CsvSource({"C150, 300", "H300, 300", "M1, 250", "EXPC, 4000"})
  void aLimitInAnyUnitIsKeptTo(String part, double limit) throws Exception {
    Result result = run("replace", model(TYPE, PARTS));
    assertClose(limit, number(result, "recommendations", part, "interval"), 1e-12);
    assertEquals(0, number(result, "recommendations", part, "saving_per_year"));
    assertTrue(number(result, "policies", part, "interval") <= limit + 1e-9);
    assertContains(warnings(result), part);
  }

  @Test
  void savingsCountFromThePolicyInForce() throws Exception {
    FleetModel model = model(TYPE, PARTS);
    Result result = run("replace", model);
    assertClose(
        30_000 * (costAtAge(600) - costAtAge(493.05)),
        number(result, "recommendations", "H600", "saving_per_year"),
        1e-5);
    assertEquals(0, number(result, "recommendations", "AGE", "saving_per_year"));
    result.proposal().orElseThrow().change().accept(model);
    assertEquals(
        List.of("H600", "AGE"),
        model.getParts().stream()
            .filter(part -> part.getReplacementAgeHours() != null)
            .map(Part::getPartNumber)
            .toList());
  }

  @Test
  void aTaskIsALimit() throws Exception {
    Result result =
        run(
            "replace",
            model(TYPE, ONE, "task,part_number,action,interval_cycles\nD,P,discard,200\n"));
    assertClose(400, number(result, "recommendations", "P", "interval"), 1e-12);
    assertEquals(0, number(result, "recommendations", "P", "saving_per_year"));
    assertTrue(result.proposal().isEmpty());
  }

  @Test
  void theEarliestLimitOfAnyAircraftBinds() throws Exception {
    Result result =
        run(
            "replace",
            model(
                TYPE,
                PARTS,
                "aircraft,aircraft_type,flight_hours_per_year,cycles_per_year\nA,T,1000,1000\n"));
    assertClose(150, number(result, "recommendations", "C150", "interval"), 1e-12);
    assertClose(
        28_000 * (costAtAge(600) - costAtAge(493.05)),
        number(result, "recommendations", "H600", "saving_per_year"),
        1e-5);
  }

  @Test
  void aLimitThatCannotBePutInHoursStopsAdoption() throws Exception {
    Result result = run("replace", model(PARTS), "item=C150");
    assertContains(warnings(result), "C150", "cannot be put in hours");
    assertTrue(result.proposal().isEmpty());
  }

  @Test
  void aColdSpareSavesNothing() throws Exception {
    String pair =
        "part_number,quantity,arrangement,life,failure_cost,planned_cost\nP,2,cold-standby,"
            + WEARS
            + ",5000,1000\n";
    assertEquals(
        number(run("replace", model(TYPE, ONE)), "recommendations", "P", "saving_per_year"),
        number(run("replace", model(TYPE, pair)), "recommendations", "P", "saving_per_year"));
  }

  @Test
  void studiesWithoutLimitsSaySo() throws Exception {
    assertContains(
        warnings(run("renewal", model(TYPE, PARTS), "item=C150", "at=500")), "takes C150 off");
    assertContains(
        warnings(
            run(
                "imperfect",
                model(TYPE, PARTS),
                "item=C150",
                "life-factor=0.9",
                "repair-cost=100")),
        "takes C150 off");
  }
}
