package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

/** Reliability with the ledger's ages, and with parts that are redundant among themselves. */
class ReliabilityOfTheFleetTest {
  private static final String TYPE = "aircraft_type,flight_hours_per_year\nT,3000\n";
  private static final String AIRCRAFT =
      "aircraft,aircraft_type,flight_hours,as_of\nA1,T,20000,2025-06-30\n";
  private static final String FLYING =
      "aircraft,month,flight_hours\nA1,2025-07,250\nA1,2025-08,250\nA1,2025-09,250\nA1,2025-10,250\nA1,2025-11,250\nA1,2025-12,250\n";
  private static final String DISK = "part_number,life\nDISK,\"weibull:shape=3,scale=40000\"\n";
  private static final String AGES =
      "aircraft,part_number,serial_number,age_hours\nA1,DISK,S1,29000\n";

  private static double surviving(double age, double more) {
    return Math.exp(Math.pow(age / 40000, 3) - Math.pow((age + more) / 40000, 3));
  }

  @ParameterizedTest
  @CsvSource({"at=1000, 30500", "as-of=2025-08-31, 29500"})
  void agesMoveOnWithTheFlying(String setting, double age) throws Exception {
    Result result =
        run(
            "reliability",
            model(TYPE, DISK, AIRCRAFT, FLYING, AGES),
            "tail=A1",
            "at=1000",
            setting);
    assertClose(surviving(age, 1000), number(result, "reliability", "T", "reliability"), 1e-9);
    assertEquals("", warnings(result));
  }

  @Test
  void aPositionWhoseUnitHasLeftIsNotKnown() throws Exception {
    String removal =
        "date,aircraft,part_number,serial_number,scheduled\n2025-09-01,A1,DISK,S1,no\n";
    assertContains(
        warnings(run("reliability", model(TYPE, DISK, AIRCRAFT, FLYING, AGES, removal), "tail=A1")),
        "not known");
    String two = "part_number,quantity,life\nDISK,2,\"weibull:shape=3,scale=40000\"\n";
    assertContains(
        warnings(run("reliability", model(TYPE, two, AIRCRAFT, FLYING, AGES), "tail=A1")),
        "DISK",
        "not known");
  }

  @Test
  void aColdSpareKeepsItsAge() throws Exception {
    String pair =
        "part_number,quantity,arrangement,life\nDISK,2,cold-standby,\"weibull:shape=3,scale=40000\"\n";
    Result result =
        run(
            "reliability",
            model(TYPE, pair, AIRCRAFT, FLYING, AGES + "A1,DISK,S2,10000\n"),
            "tail=A1");
    double left = 0;
    for (double time = 5; time < 200_000; time += 10) {
      left += 10 * (surviving(30500, time) + surviving(10000, time));
    }
    assertClose(left, number(result, "lives", "T", "mean_life"), 1e-6);
  }

  /** Sums of exponential stages: 1/2 + 1, 1/3 + 1/2, and 1 + 1 of the mean. */
  @ParameterizedTest
  @CsvSource({
    "2, parallel, 4500",
    "3, 2 out of 3, 2500",
    "2, cold-standby, 6000",
    "1, parallel, 3000"
  })
  void aPartsArrangementAppliesToItsOwnUnits(int quantity, String arrangement, double mean)
      throws Exception {
    FleetModel model =
        model(
            TYPE,
            "part_number,quantity,arrangement,mtbur\nPUMP,%s,%s,3000\n"
                .formatted(quantity, arrangement),
            AIRCRAFT,
            "aircraft,part_number,age_hours\nA1,PUMP,50\n");
    for (String start : List.of("age=0", "tail=A1")) {
      Result result = run("reliability", model, "at=100", "mission=100", start);
      assertClose(mean, number(result, "lives", "T", "mean_life"), 1e-7);
      assertClose(3000, number(result, "lives", "PUMP", "mean_life"), 1e-7);
      assertClose(1, number(result, "drivers", "T", "share"), 1e-7);
      assertClose(
          number(result, "reliability", "T", "reliability"),
          number(result, "mission", "T", "reliability_in_service"),
          1e-7);
    }
    assertClose(
        3000.0 / quantity,
        number(run("reliability", model, "method=series"), "lives", "T", "mean_life"),
        1e-7);
  }

  @Test
  void theRepairRateFollowsTheAircraftsOwnFlying() throws Exception {
    Result result =
        run(
            "repair-rate",
            model(
                TYPE,
                "part_number,mtbur\nP,500\n",
                "aircraft,aircraft_type,flight_hours_per_year\nA1,T,1000\n"));
    assertClose(2, number(result, "repair_rates", "P", "failures_per_year"), 1e-12);
  }
}
