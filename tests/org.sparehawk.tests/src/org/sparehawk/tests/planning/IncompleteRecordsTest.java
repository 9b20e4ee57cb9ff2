package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
}
