package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.planning.DueLists.TYPE;
import static org.sparehawk.tests.planning.DueLists.model;
import static org.sparehawk.tests.planning.DueLists.of;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;

/** Records that are true but say too little. Both aircraft fly ten hours on each day of 2025. */
class IncompleteRecordsTest {
  private static final String FLEET =
      "aircraft,aircraft_type,flight_hours,as_of|A,T,1000,2024-12-31|A,T,4650,2025-12-31|B,T,7000,2024-12-31|B,T,10650,2025-12-31";
  private static final String PARTS = "part_number,aircraft_type,parent,quantity,life_limit_hours|";
  private static final String INSTALLED =
      "installations:date,aircraft,part_number,serial_number,position,parent_serial,tsn|";
  private static final String REMOVED =
      "removals:date,aircraft,part_number,serial_number,position,scheduled|";
  private static final String DONE = "aircraft,task,check,last_done_date|";

  private static Result due(String... tables) throws InputException {
    return run(
        "due",
        model(Stream.concat(Stream.of(TYPE, FLEET), Stream.of(tables)).toArray(String[]::new)),
        "as-of=2025-12-31");
  }

  @Test
  void aCheckDoesNotStandForAThresholdThatCouldHaveWaitedForTheNext() throws Exception {
    // The check was done at 2,000 hours, and the next was to come at 3,000.
    Result result =
        due(
            "check,interval_hours|C,1000",
            "task,check,threshold_hours,interval_hours|WAITS,C,4000,1900|CANNOT,C,2900,1900",
            DONE + "A,,C,2025-04-10");
    assertEquals(4000 - 4650.0, of(result, "WAITS on A", "remaining_hours"));
    assertEquals(2000 + 1900 - 4650.0, of(result, "CANNOT on A", "remaining_hours"));
  }

  @Test
  void aCheckDoesNotStandForAMandatoryTaskWhoseOwnRecordIsLater() throws Exception {
    Result result =
        due(
            "check,interval_hours|C,1000",
            "task,check,interval_hours,mandatory|M,C,1000,yes",
            DONE + "A,,C,2025-12-01|A,M,,2026-02-01");
    assertEquals("not known", of(result, "M on A", "status"));
  }

  @Test
  void anUnnamedRemovalMayMeanAUnitInAnEngineThatLeavesThatDay() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|DISK,,ENG,2,9000",
            INSTALLED
                + "2024-12-31,A,ENG,E,1,,0|2024-12-31,A,DISK,D1,1,E,0|2024-12-31,A,DISK,D2,2,E,0|2025-07-01,B,ENG,E,1,,",
            REMOVED + "2025-06-01,A,ENG,E,1,no|2025-06-01,A,DISK,,,no");
    assertEquals("not known", of(result, "DISK D1 on B", "status"));
    assertEquals("not known", of(result, "DISK D2 on B", "status"));
  }

  @Test
  void aUnitMayLeaveWithAParentThatIsKnownOnlyByItsSerialNumber() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|DISK,,ENG,1,9000",
            INSTALLED + "2024-12-31,A,DISK,D,1,E,0",
            REMOVED + "2025-06-01,A,ENG,,1,no");
    assertEquals("not known", of(result, "DISK D on A", "status"));
  }

  @Test
  void aUnitFliesInAnEngineThatIsFirstHeardOfWhenItLeaves() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|DISK,,ENG,1,9000",
            INSTALLED + "2024-12-31,A,DISK,D,1,E,0|2025-06-01,B,ENG,E,1,,5000",
            REMOVED + "2025-06-01,A,ENG,E,1,no");
    assertEquals(9000 - 3650.0, of(result, "DISK D on B", "remaining_hours"));
  }

  @Test
  void anEngineThatNoRecordInstalledGivesWayToTheNext() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|DISK,,ENG,1,9000",
            INSTALLED + "2025-02-01,A,DISK,D,1,E2,0|2025-06-01,A,ENG,E3,1,,0",
            REMOVED + "2025-01-10,A,ENG,E1,1,no");
    assertEquals("not known", of(result, "DISK D on A", "status"));
  }

  @Test
  void anEngineDoesNotTakeAlongAUnitForWhichItHadNoRoom() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|PUMP,,ENG,1,9000|PUMP,T,,1,9000",
            INSTALLED
                + "2024-12-31,A,ENG,E,1,,0|2024-12-31,A,PUMP,IN,S,E,0|2024-12-31,A,PUMP,OUT,P,,0",
            REMOVED + "2025-06-01,A,ENG,E,1,no");
    assertEquals(9000 - 3650.0, of(result, "PUMP OUT on A", "remaining_hours"));
  }

  @Test
  void aUnitThatMayHaveLeftIsNotInTwoPlacesWhenItTurnsUp() throws Exception {
    Result result =
        due(
            PARTS + "PUMP,T,,2,9000",
            INSTALLED
                + "2024-12-31,A,PUMP,P1,1,,0|2024-12-31,A,PUMP,P2,2,,0|2025-12-21,B,PUMP,P1,1,,100|2025-12-21,A,PUMP,P2,1,,",
            REMOVED + "2025-01-10,A,PUMP,,,no|2025-02-10,A,PUMP,,,no");
    assertEquals(9000 - 100 - 100.0, of(result, "PUMP P1 on B", "remaining_hours"));
    assertEquals("not known", of(result, "PUMP P2 on A", "status"));
    assertFalse(warnings(result).contains("two places"));
  }

  @Test
  void aUnitThatGivesWayCanBeInstalledElsewhereOnThatDay() throws Exception {
    Result result =
        due(
            PARTS + "PUMP,T,,1,9000",
            INSTALLED
                + "2024-12-31,B,PUMP,OLD,1,,0|2025-06-01,A,PUMP,OLD,1,,|2025-06-01,B,PUMP,NEW,1,,0");
    assertEquals(9000 - 3650.0, of(result, "PUMP OLD on A", "remaining_hours"));
  }

  @Test
  void aRemovalInTheShopDoesNotShowThatItsEngineFlewUntilThen() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,2,|DISK,,ENG,1,9000",
            INSTALLED
                + "2024-12-31,A,ENG,E1,1,,0|2024-12-31,A,ENG,E2,2,,0|2024-12-31,A,DISK,D,1,E1,0|2024-12-31,B,ENG,E3,1,,0|2025-09-01,B,DISK,D,1,E3,",
            REMOVED + "2025-06-01,A,ENG,,,no|2025-08-01,,DISK,D,1,no");
    assertEquals("not known", of(result, "DISK D on B", "status"));
  }

  @Test
  void anEngineMayBeOpenedOnOneAircraftAndMoveToAnotherOnThatDay() throws Exception {
    // 214 days are left of the year. The totals in the rows are those of the first aircraft.
    Result result =
        due(
            PARTS + "ENG,T,,1,|MOD,,ENG,1,|DISK,,MOD,1,9000",
            INSTALLED.replace("tsn", "tsn,aircraft_hours")
                + "2024-12-31,A,ENG,E,1,,0,|2024-12-31,A,MOD,M1,1,E,0,|2025-05-31,B,ENG,E,1,,,|2025-05-31,A,MOD,M2,1,E,0,2510|2025-05-31,A,DISK,D,1,M2,100,2510",
            REMOVED + "2025-05-31,A,MOD,M1,1,no|2025-05-31,A,ENG,E,1,no");
    assertEquals(9000 - 100 - 2140.0, of(result, "DISK D on B", "remaining_hours"));
    assertFalse(warnings(result).contains("two places"));
  }

  @Test
  void anEngineMayBeOpenedOnTheAircraftToWhichItMovesOnThatDay() throws Exception {
    Result result =
        due(
            PARTS + "ENG,T,,1,|DISK,,ENG,1,9000",
            INSTALLED
                + "2024-12-31,A,ENG,E,1,,0|2024-12-31,A,DISK,OLD,1,E,0|2025-05-31,B,ENG,E,1,,|2025-05-31,B,DISK,D,1,E,100",
            REMOVED + "2025-05-31,A,ENG,E,1,no|2025-05-31,B,DISK,OLD,1,no");
    assertEquals(9000 - 100 - 2140.0, of(result, "DISK D on B", "remaining_hours"));
    assertFalse(warnings(result).contains("two places"));
  }

  @Test
  void aUnitDoesNotTakeThePlaceOfItsNamesakeInAnotherEngine() throws Exception {
    // LOST fills the list of A, but left with an engine that no other record names.
    Result result =
        due(
            PARTS + "ENG,T,,2,|DISK,,ENG,1,9000",
            INSTALLED
                + "2024-12-31,A,ENG,E1,1,,0|2024-12-31,A,DISK,STAYS,1,E1,0|2024-12-31,A,DISK,LOST,2,EX,0|2025-05-31,A,ENG,E3,2,,0|2025-05-31,A,DISK,NEW,1,E3,0",
            REMOVED + "2025-05-31,A,ENG,,2,no");
    assertEquals(9000 - 3650.0, of(result, "DISK STAYS on A", "remaining_hours"));
  }

  @Test
  void aPartWithAHistoryIsSaidToLackItsTimes() throws Exception {
    Result result =
        run(
            "provision",
            model(
                TYPE,
                FLEET,
                "part_number,aircraft_type,quantity,mtbur,repair_days,unit_cost|PUMP,T,1,500,30,100|VALVE,T,1,,,100|SEAL,T,1,,,5",
                "demand:part_number,month,quantity|VALVE,2025-09,2|VALVE,2025-10,1|VALVE,2025-11,3|VALVE,2025-12,2"),
            "as-of=2025-12-31");
    assertTrue(
        warnings(result).contains("a demand for VALVE, but no repair or lead time"),
        warnings(result));
    assertTrue(warnings(result).contains("No demand is given for SEAL;"), warnings(result));
  }

  @Test
  void aRemovalWithoutHoursIsCitedWithoutAColumn() throws Exception {
    Result result =
        run(
            "fit",
            model(
                TYPE,
                FLEET,
                PARTS + "PUMP,T,,1,",
                INSTALLED
                    + "2024-12-31,A,PUMP,P1,1,,0|2025-03-01,A,PUMP,P2,1,,0|2025-07-01,A,PUMP,P3,1,,0|2025-09-20,A,PUMP,P4,1,,0",
                REMOVED
                    + "2025-03-01,A,PUMP,P1,1,no|2025-07-01,A,PUMP,P2,1,no|2025-09-20,A,PUMP,P3,1,no|2025-05-05,C,PUMP,P9,1,no"));
    assertTrue(warnings(result).contains("removals.csv, row 5: PUMP"), warnings(result));
  }
}
