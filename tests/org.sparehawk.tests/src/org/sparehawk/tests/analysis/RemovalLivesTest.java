package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Weibull;

/** How removals and the units that still fly become lives. */
class RemovalLivesTest {
  private static final String PARTS = "part_number,quantity\nP,2\n";
  private static final String REMOVALS =
      "date,aircraft,part_number,serial_number,hours,scheduled,finding\n";

  /** Ten hours a day. */
  private static final String FLYING =
      "month,aircraft,flight_hours\n2024-01,A,310\n2024-02,A,290\n2024-03,A,310\n2024-01,B,310\n2024-02,B,290\n2024-03,B,310\n";

  private static Result fit(String... tables) throws Exception {
    return run("fit", model(tables), "dist=exponential");
  }

  private static List<Long> hours(Result result) {
    return column(result, "lives", "hours").stream()
        .map(cell -> Math.round((Double) cell))
        .sorted()
        .toList();
  }

  @Test
  void everyPositionHoldsASurvivor() throws Exception {
    Result result =
        fit(
            PARTS,
            FLYING,
            REMOVALS
                + "2024-01-21,A,P,1,205,no,worn\n2024-02-10,A,P,2,405,yes,\n2024-03-01,B,P,3,605,no,NFF\n");
    assertEquals(List.of(205L, 305L, 405L, 505L, 605L, 705L, 910L), hours(result));
    assertEquals(1, number(result, "fits", "P", "failures"));
    assertClose(4 * 910, number(result, "fits", "P", "scale"), 1e-12);
  }

  @Test
  void listedAgesComeFirstAndOlderUnitsEnterLate() throws Exception {
    Result result =
        fit(
            PARTS,
            FLYING,
            "aircraft,part_number,age_hours\nB,P,5000\nB,P,70\n",
            REMOVALS + "2024-01-21,A,P,1,205,no,worn\n");
    assertEquals(List.of(70L, 205L, 705L, 910L, 5000L), hours(result));
    assertTrue(column(result, "lives", "entry").contains(4090.0));
  }

  @Test
  void aircraftHoursAloneGiveTheAgesLeft() throws Exception {
    Result result =
        fit(
            PARTS,
            "aircraft,flight_hours\nA,1000\nB,800\n",
            REMOVALS
                + "2024-01-21,A,P,1,200,no,worn\n2024-05-21,A,P,2,450,no,worn\n2024-08-01,A,P,3,500,no,worn\n");
    assertEquals(List.of(200L, 300L, 450L, 500L, 550L, 800L, 800L), hours(result));
  }

  @Test
  void theFlyingOfAWholeFleetIsSharedAmongItsAircraft() throws Exception {
    String fleet = "month,flight_hours\n2024-01,930\n2024-02,870\n2024-03,930\n";
    Result result =
        fit(
            "aircraft_type,fleet_size\nT,3\n",
            PARTS,
            fleet,
            REMOVALS + "2024-01-21,A,P,1,205,no,worn\n");
    assertClose(6 * 910, number(result, "fits", "P", "scale"), 1e-12);
  }

  @Test
  void aUnitWithNoFaultKeepsOneLife() throws Exception {
    Result result =
        fit(
            REMOVALS
                + "2024-01-21,A,P,1,205,no,NFF\n2024-03-01,B,P,1,500,no,worn\n2024-03-05,B,P,2,,no,worn\n2024-03-06,B,P,3,0,no,dead\n");
    assertEquals(List.of(500L), hours(result));
    assertContains(warnings(result), "could not all be counted", "row 4", "row 5");
  }

  /** The fleet has flown for some days before the two years of records begin. */
  @ParameterizedTest
  @CsvSource({
    "3, 9000, 0, true",
    "3, 9000, 500, true",
    "3, 9000, 500, false",
    "2.5, 4000, 3000, true",
    "1, 5000, 3000, false",
    "0.7, 9000, 0, false"
  })
  void recoversTheLifeOfASimulatedFleet(
      double shape, double scale, int daysBefore, boolean totalsKnown) throws Exception {
    Random random = new Random(7);
    Weibull life = new Weibull(shape, scale);
    LocalDate start = LocalDate.of(2021, 1, 1);
    StringBuilder aircraft = new StringBuilder("aircraft,flight_hours\n");
    StringBuilder flying = new StringBuilder("month,aircraft,flight_hours\n");
    StringBuilder removals = new StringBuilder("date,aircraft,part_number,position,hours\n");
    for (int tail = 0; tail < 100; tail++) {
      aircraft.append("A" + tail + "," + (totalsKnown ? 8 * (daysBefore + 730) : "") + "\n");
      for (YearMonth month = YearMonth.from(start);
          month.getYear() < 2023;
          month = month.plusMonths(1)) {
        flying.append(month + ",A" + tail + "," + 8 * month.lengthOfMonth() + "\n");
      }
      for (int position = 0; position < 6; position++) {
        for (double clock = -8 * daysBefore; clock < 8 * 730; ) {
          long hours = 1 + (long) life.quantile(random.nextDouble());
          clock += hours;
          if (clock >= 0 && clock < 8 * 730) {
            removals.append(
                start.plusDays((long) clock / 8)
                    + ",A"
                    + tail
                    + ",P,"
                    + position
                    + ","
                    + hours
                    + "\n");
          }
        }
      }
    }
    Result result =
        run(
            "fit",
            model(
                "part_number,quantity\nP,6\n",
                aircraft.toString(),
                flying.toString(),
                removals.toString()),
            "dist=weibull",
            "bounds=fisher");
    assertClose(shape, number(result, "fits", "P", "shape"), 0.13);
    assertClose(scale, number(result, "fits", "P", "scale"), 0.13);
  }

  private static final String SIX =
      "date,aircraft,part_number,hours\n2024-01-21,A,P,905\n2024-02-10,B,P,1005\n2024-03-01,C,P,1105\n2024-03-11,D,P,1205\n2024-04-01,E,P,805\n2024-05-01,F,P,1305\n";

  @Test
  void failuresWithoutTheirSurvivorsProveNoWear() throws Exception {
    Result result = fit(SIX);
    assertEquals(List.of("too little data"), column(result, "shapes", "pattern"));
    assertContains(result.findings().getFirst(), "the true life is longer");
    assertTrue(result.proposal().isEmpty());
    FleetModel model = model(SIX);
    run("fit", model, "dist=exponential", "part=P").proposal().orElseThrow().change().accept(model);
    assertContains(model.getParts().getFirst().getLife().getSource(), "the true life is longer");
    Result advice = run("replace", model(SIX), "failure-cost=5", "planned-cost=1");
    assertContains(advice.findings().getFirst(), "far from sure");
    Result flying =
        run("replace", model(SIX), "failure-cost=5", "planned-cost=1", "hours-per-year=2000");
    assertContains(String.join(" ", flying.findings()), "6 failures and 6 survivors");
    assertContains(warnings(flying), "the 6 aircraft that the removals name");
  }

  /** The ages are read at the end of January; 600 hours follow, 305 of them after the removal. */
  @ParameterizedTest
  @CsvSource({"X, Y, X", "'', '', ''", "'', '', X"})
  void listedUnitsAgeOnUntilTheyAreRemoved(String one, String other, String removed)
      throws Exception {
    Result result =
        fit(
            PARTS,
            "aircraft,flight_hours,as_of\nA,5000,2024-01-31\n",
            "month,aircraft,flight_hours\n2024-01,A,310\n2024-02,A,290\n2024-03,A,310\n",
            "aircraft,part_number,age_hours,serial_number\nA,P,1000,%s\nA,P,70,%s\n"
                .formatted(one, other),
            REMOVALS + "2024-03-01,A,P," + removed + ",1295,no,\n");
    assertEquals(List.of(305L, 670L, 1295L), hours(result));
  }

  @Test
  void aPositionWithoutARemovalKeepsItsName() throws Exception {
    String removals =
        "date,aircraft,part_number,position,hours\n2024-01-21,A,P,L,205\n2024-02-10,B,P,R,405\n";
    Result result = run("fit", model(PARTS, FLYING, removals), "dist=exponential", "by=position");
    assertClose(2 * 910, number(result, "fits", "P, L", "scale"), 1e-12);
    assertClose(2 * 910, number(result, "fits", "P, R", "scale"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"200, 450, 700", "700, 200, 450", "450, 700, 200"})
  void theOrderOfUndatedRemovalsDoesNotMatter(int one, int two, int three) throws Exception {
    String removals =
        "aircraft,part_number,hours,scheduled\nA,P,%s,no\nA,P,%s,no\nA,P,%s,no\n"
            .formatted(one, two, three);
    assertEquals(
        List.of(100L, 150L, 200L, 450L, 700L),
        hours(fit(PARTS, "aircraft,flight_hours\nA,800\n", removals)));
  }

  @ParameterizedTest
  @CsvSource({"01, last removal is in January 2024", "03, first removal is in March 2024"})
  void warnsOfFlyingThatTheRemovalsDoNotCover(String month, String warning) throws Exception {
    StringBuilder removals = new StringBuilder(REMOVALS);
    for (int day = 10; day < 26; day += 2) {
      removals.append("2024-" + month + "-" + day + ",A,P,,40,no,\n");
    }
    assertContains(warnings(fit(PARTS, FLYING, removals.toString())), warning);
  }
}
