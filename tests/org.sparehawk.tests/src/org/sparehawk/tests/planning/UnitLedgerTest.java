package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.planning.DueLists.TYPE;
import static org.sparehawk.tests.planning.DueLists.cases;
import static org.sparehawk.tests.planning.DueLists.items;
import static org.sparehawk.tests.planning.DueLists.model;
import static org.sparehawk.tests.planning.DueLists.of;
import static org.sparehawk.tests.planning.DueLists.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** Both aircraft fly ten hours and five cycles on each day of 2025. */
class UnitLedgerTest {
  private static final String FLEET =
      "aircraft,aircraft_type,flight_hours,cycles,as_of|A,T,1000,500,2024-12-31|A,T,4650,2325,2025-12-31|B,T,7000,3500,2024-12-31|B,T,10650,5325,2025-12-31";
  private static final String DISK =
      "part_number,aircraft_type,quantity,life_limit_cycles|DISK,T,1,10000";
  private static final String TWIN =
      "part_number,aircraft_type,parent,quantity,life_limit_cycles|ENG,T,,2,|DISK,,ENG,1,10000";
  private static final String INSTALLED =
      "installations:date,aircraft,part_number,serial_number,position,parent_serial,tsn,csn,tso|";
  private static final String REMOVED =
      "removals:date,aircraft,part_number,serial_number,position,scheduled|";

  private static void assertNotClear(Result result, String item, String... warning) {
    assertEquals("not known", of(result, item, "status"));
    assertContains(result.findings().getFirst(), "is not known");
    assertFalse(String.join(" ", result.findings()).contains("Nothing is overdue"));
    assertContains(warnings(result), warning);
  }

  @Test
  void newTotalsMoveTheUnitsOnInEitherOrderOfImport() throws Exception {
    String june = "new-totals-after-unit-ages/june";
    String december = "new-totals-after-unit-ages/aircraft-december.csv";
    for (FleetModel model :
        List.of(
            cases(june, december),
            cases("new-totals-after-unit-ages"),
            cases(june, december, june))) {
      Result result = run("due", model);
      assertEquals(
          15_000 - 14_500 - (10_750 - 10_000.0), of(result, "DISK S1 on A1", "remaining_cycles"));
      assertContains(result.findings().getFirst(), "Mandatory and overdue on 2025-12-31");
    }
  }

  @Test
  void undatedTotalsMoveTheUnitsOnByTheirDifference() throws InputException {
    FleetModel model =
        model(
            TYPE,
            DISK,
            "aircraft,aircraft_type,flight_hours,cycles|A,T,2000,1000",
            "aircraft,part_number,serial_number,age_hours,age_cycles|A,DISK,S,100,9900",
            "aircraft,flight_hours,cycles|A,2500,1300");
    assertEquals(
        -200.0, of(run("due", model, "as-of=2025-12-31"), "DISK S on A", "remaining_cycles"));
  }

  @Test
  void aRecordedTotalBeatsThePlannedFlying() throws Exception {
    Result result = run("due", cases("totals-beyond-the-utilisation"));
    assertEquals("overdue", of(result, "DISK S1 on A1", "status"));
    assertEquals(-200.0, of(result, "DISK S1 on A1", "remaining_cycles"));
  }

  @Test
  void aPositionWhoseUnitHasLeftIsNotKnown() throws Exception {
    Result result = run("due", cases("removed-limited-units"));
    assertEquals(List.of("not known", "not known"), column(result, "due", "status"));
    assertContains(result.findings().getFirst(), "2 items is not known");
  }

  @Test
  void aDiskTravelsInItsEngineAndRestsOnTheShelf() throws InputException {
    FleetModel model =
        model(
            TYPE,
            TWIN,
            FLEET,
            INSTALLED
                + "2024-12-31,A,ENG,E,1,,0,0,|2024-12-31,,DISK,D,,E,18000,9000,|2025-12-01,B,ENG,E,2,,,,",
            REMOVED + "2025-01-31,A,ENG,E,1,no");
    // 31 days on A and 30 on B.
    assertEquals(1000 - 5.0 * 61, of(run("due", model), "DISK D on B", "remaining_cycles"));
    assertEquals(
        1000 - 5.0 * 10,
        of(run("due", model, "as-of=2025-01-10"), "DISK D on A", "remaining_cycles"));
    Result history = run("unit", model, "serial=d");
    assertEquals(
        List.of(
            "2024-12-31/installed/A/9000.0",
            "2025-01-31/removed with its assembly/A/9155.0",
            "2025-12-01/installed with its assembly/B/9155.0"),
        rows(history, "history", "date", "event", "aircraft", "csn"));
    assertContains(history.findings().getLast(), "695");
    assertThrows(InputException.class, () -> run("unit", model, "serial=NONE"));
  }

  @Test
  void anOverhaulStartsTheReplacementAgeAgainButNotTheLife() throws InputException {
    FleetModel model =
        model(
            TYPE,
            "part_number,aircraft_type,quantity,life_limit_hours,replacement_age_hours|P,T,2,9000,2000",
            FLEET,
            INSTALLED
                + "2024-12-31,A,P,OLD,1,,5000,,1500|2025-07-04,A,P,OLD,1,,,,0|2025-07-04,A,P,SPENT,2,,7300,,0",
            REMOVED + "2025-01-31,A,P,OLD,1,yes");
    Result result = run("due", model);
    // 180 days since 4 July.
    assertEquals(200.0, of(result, "P OLD on A", "remaining_hours"));
    assertEquals(false, of(result, "P OLD on A", "mandatory"));
    assertEquals(-100.0, of(result, "P SPENT on A", "remaining_hours"));
    assertContains(
        rows(result, "life_limited_parts", "serial_number", "tsn", "remaining_hours").toString(),
        "OLD/7110.0/1890.0");
  }

  @Test
  void aRemovalThatNamesNoUnitCastsDoubtOnAllThatItCouldMean() throws InputException {
    String ages =
        "aircraft,part_number,serial_number,position,age_hours,age_cycles,as_of|A,DISK,L,1,0,0,2024-12-31|A,DISK,R,2,0,0,2024-12-31";
    Result any =
        run(
            "due",
            model(TYPE, TWIN, FLEET, ages, REMOVED + "2025-03-01,A,ENG,,,no"),
            "registration=A");
    assertEquals(List.of("not known", "not known"), column(any, "due", "status"));
    Result second =
        run(
            "due",
            model(TYPE, TWIN, FLEET, ages, REMOVED + "2025-03-01,A,DISK,,2,no"),
            "registration=A");
    assertEquals(List.of("DISK/not known", "DISK L/later"), rows(second, "due", "task", "status"));
  }

  @Test
  void aUnitInTwoPlacesIsNamedWithItsRows() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                DISK,
                FLEET,
                INSTALLED + "2025-01-31,A,DISK,S,,,0,0,|2025-06-30,B,DISK,S,,,,,"));
    assertNotClear(
        result,
        "DISK S on B",
        "two places",
        "installations.csv, row 2",
        "installations.csv, row 3");
    assertEquals("not known", of(result, "DISK on A", "status"));
  }

  @Test
  void aRemovalBeforeItsInstallationIsNamedWithItsRows() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                DISK,
                FLEET,
                INSTALLED + "2025-06-30,A,DISK,S,,,0,0,",
                REMOVED + "2025-03-31,A,DISK,S,,no"));
    assertNotClear(
        result, "DISK S on A", "removed before", "removals.csv, row 2", "installations.csv, row 2");
  }

  @Test
  void totalsThatRunBackwardsAreNamedWithTheirRows() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                DISK,
                FLEET,
                INSTALLED + "2024-12-31,A,DISK,S,,,0,0,",
                "flown:aircraft,month,flight_hours,cycles,total_hours,total_cycles|A,2026-01,310,155,4960,1480"),
            "registration=A");
    assertNotClear(result, "DISK S on A", "run backwards", "flown.csv, row 2", "t.csv, row 3");
    assertNull(column(result, "aircraft", "cycles").getFirst());
  }

  @Test
  void aDiskMayHaveFlownLongBeforeItsEngineIsFirstPlaced() throws InputException {
    String engine = "|2024-12-31,A,ENG,E,1,,9000,4000,";
    Result lately =
        run("due", model(TYPE, TWIN, FLEET, INSTALLED + "2024-10-01,,DISK,D,,E,0,0," + engine));
    assertEquals(10_000 - 1825.0, of(lately, "DISK D on A", "remaining_cycles"));
    Result early =
        run("due", model(TYPE, TWIN, FLEET, INSTALLED + "2019-10-01,,DISK,D,,E,0,0," + engine));
    assertEquals("not known", of(early, "DISK D on A", "status"));
  }

  @Test
  void aCleanVerdictSaysWhenItRestsOnPlannedFlying() throws InputException {
    FleetModel model =
        model(
            TYPE, DISK, FLEET, INSTALLED + "2024-12-31,A,DISK,S,,,0,0,|2024-12-31,B,DISK,R,,,0,0,");
    assertEquals("Nothing is overdue on 2025-12-31.", run("due", model).findings().getFirst());
    assertContains(run("due", model, "as-of=2026-03-31").findings().getFirst(), "went as planned");
  }

  @Test
  void aUnitCannotGrowYounger() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                DISK,
                FLEET,
                INSTALLED + "2024-12-31,A,DISK,S,,,0,9000,|2025-06-30,B,DISK,S,,,0,900,",
                REMOVED + "2025-05-31,A,DISK,S,,no"));
    assertNotClear(result, "DISK S on B", "less than it was");
  }

  @Test
  void aLimitThatTheKnownFlyingAlonePassesIsOverdue() throws InputException {
    String fleet = "aircraft,aircraft_type,flight_hours,cycles,as_of|A,T,1000,500,2024-12-31";
    String ages = "aircraft,part_number,serial_number,age_hours,age_cycles|A,DISK,S,0,";
    assertEquals(
        "overdue",
        of(
            run("due", model(DISK, fleet, ages + 10_001), "as-of=2025-12-31"),
            "DISK S on A",
            "status"));
    assertEquals(
        "not known",
        of(
            run("due", model(DISK, fleet, ages + 9_000), "as-of=2025-12-31"),
            "DISK S on A",
            "status"));
  }

  @Test
  void aSupersedingNumberFillsThePositionUnderItsOwnLimit() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                "part_number,aircraft_type,life_limit_cycles,superseded_by,fitted|OLD,T,10000,NEW,|NEW,,12000,,no",
                FLEET,
                INSTALLED + "2024-12-31,A,OLD,S,,,0,9000,|2024-12-31,B,NEW,N,,,0,9000,"));
    assertEquals(List.of("OLD S on A", "NEW N on B"), items(result));
    assertEquals(List.of(-825.0, 1175.0), column(result, "due", "remaining_cycles"));
    assertEquals(List.of("NEW"), column(result, "parts", "part_number"));
  }

  @Test
  void theExampleOfMovingEnginesIsAsWorkedByHand() throws Exception {
    FleetModel model = DueLists.imported(Fixtures.ROOT.resolve("examples/records"));
    Result result = run("due", model);
    assertEquals(
        12_000.0 - 10_400 - (11_950 - 11_200) - (7_620 - 7_100),
        of(result, "DSK-10 D77 on XX-UTB", "remaining_cycles"));
    assertEquals(
        3_600.0 - 1_000 - (9_600 - 9_000) - (6_230 - 5_820),
        of(result, "ENG-1 E501 on XX-UTB", "remaining_hours"));
    assertEquals(
        6_230 - 5_820,
        number(run("unit", model, "serial=E501"), "ages", "since installation", "hours"));
    assertEquals("", warnings(result));
  }
}
