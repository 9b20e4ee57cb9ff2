package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;
import static org.sparehawk.tests.planning.DueLists.TYPE;
import static org.sparehawk.tests.planning.DueLists.model;
import static org.sparehawk.tests.planning.DueLists.of;
import static org.sparehawk.tests.planning.DueLists.rows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;

/** Made-up loans, swaps and directives. Both aircraft fly ten hours and five cycles a day. */
class EverydayRecordsTest {
  private static final String FLEET =
      "aircraft,aircraft_type,serial_number,flight_hours,cycles,as_of|G-AAA,T,150,1000,500,2024-12-31|G-AAA,T,150,4650,2325,2025-12-31"
          + "|G-BBB,T,151,7000,3500,2024-12-31|G-BBB,T,151,10650,5325,2025-12-31";
  private static final String ENGINE =
      "part_number,aircraft_type,parent,quantity,life_limit_cycles|ENG,T,,1,|DISK,,ENG,1,10000";
  private static final String INSTALLED =
      "installations:date,aircraft,part_number,serial_number,parent_serial,tsn,csn"
          + "|2024-12-31,G-AAA,ENG,E1,,16000,8000|2024-12-31,,DISK,D1,E1,16000,8000|";
  private static final String REMOVED =
      "removals:date,aircraft,part_number,serial_number,scheduled|";
  private static final String LENT = REMOVED + "2025-01-10,G-AAA,ENG,E1,yes";

  private static Result study(String command, String... tables) throws InputException {
    return run(
        command,
        model(Stream.concat(Stream.of(TYPE, FLEET), Stream.of(tables)).toArray(String[]::new)),
        "as-of=2025-12-31");
  }

  @Test
  void aDiskFliesWithItsEngineOnALoan() throws Exception {
    Result result = study("due", ENGINE, LENT, INSTALLED + "2025-12-21,G-AAA,ENG,E1,,20000,9990");
    assertEquals(10000 - 9990 - 50.0, of(result, "DISK D1 on G-AAA", "remaining_cycles"));
  }

  @Test
  void aLoanThatShowsOnlyInTheHoursLeavesTheCyclesNotKnown() throws Exception {
    Result result = study("due", ENGINE, LENT, INSTALLED + "2025-12-21,G-AAA,ENG,E1,,20000,");
    assertEquals("not known", of(result, "DISK D1 on G-AAA", "status"));
  }

  @Test
  void aDiskWithAgesOfItsOwnKeepsThem() throws Exception {
    Result result =
        study(
            "due",
            ENGINE,
            LENT,
            INSTALLED + "2025-12-21,G-AAA,ENG,E1,,20000,9990|2025-12-21,,DISK,D1,E1,18000,9000");
    assertEquals(10000 - 9000 - 50.0, of(result, "DISK D1 on G-AAA", "remaining_cycles"));
  }

  @Test
  void enginesChangePlacesWithoutRemovalsOnRecord() throws Exception {
    Result result =
        study(
            "due",
            ENGINE,
            INSTALLED
                + "2024-12-31,G-BBB,ENG,E2,,0,0|2024-12-31,,DISK,D2,E2,0,0|2025-06-30,G-BBB,ENG,E1,,,|2025-06-30,G-AAA,ENG,E2,,,");
    assertEquals(10000 - 8000 - 1825.0, of(result, "DISK D1 on G-BBB", "remaining_cycles"));
    assertEquals(10000 - 1825.0, of(result, "DISK D2 on G-AAA", "remaining_cycles"));
  }

  @Test
  void aUnitIsAtLeastAsOldAsItsTimeInPlace() throws Exception {
    Result result =
        study(
            "due",
            "part_number,aircraft_type,life_limit_months|BOTTLE,T,60",
            "installations:date,aircraft,part_number,serial_number|2020-12-30,G-AAA,BOTTLE,1|2020-12-31,G-BBB,BOTTLE,2");
    assertEquals("overdue", of(result, "BOTTLE 1 on G-AAA", "status"));
    assertEquals("not known", of(result, "BOTTLE 2 on G-BBB", "status"));
    assertEquals(
        List.of("1/overdue", "2/not known"),
        rows(result, "life_limited_parts", "serial_number", "status"));
  }

  @Test
  void aRemovalWithMoreCyclesThanTheUnitHadPutsItsAgeInDispute() throws Exception {
    Result result =
        study(
            "due",
            ENGINE,
            "removals:date,aircraft,part_number,serial_number,scheduled,cycles|2025-01-10,G-AAA,DISK,D1,no,9990",
            INSTALLED + "2025-12-21,,DISK,D1,E1,,");
    assertEquals("not known", of(result, "DISK D1 on G-AAA", "status"));
  }

  @Test
  void aRemovalUnderAnUnlistedDashNumberMayMeanTheFittedUnit() throws Exception {
    Result result = study("due", ENGINE, INSTALLED, REMOVED + "2025-01-10,G-AAA,ENG-01,E1,no");
    assertEquals("not known", of(result, "DISK D1 on G-AAA", "status"));
  }

  @Test
  void workIsNotWithinItsLimitByHoursThatTheAircraftDidNotHave() throws Exception {
    Result result =
        study(
            "due",
            "task,interval_hours|SHORT,1000|LONG,4000",
            "aircraft,task,last_done_date,last_done_hours|G-AAA,SHORT,2024-12-31,4000|G-AAA,LONG,2024-12-31,1100");
    assertEquals("not known", of(result, "SHORT on G-AAA", "status"));
    assertEquals(1100 + 4000 - 4650.0, of(result, "LONG on G-AAA", "remaining_hours"));
  }

  @Test
  void aWithdrawnAircraftThatFliesOnIsNamed() throws Exception {
    Result result =
        study(
            "due",
            ENGINE,
            "aircraft,aircraft_type,withdrawn|G-CCC,T,2025-01-31",
            "month,aircraft,flight_hours|2025-02,G-CCC,100");
    assertTrue(warnings(result).contains("flying is recorded after that day: G-CCC"));
  }

  @Test
  void aRobbedUnitGoesOnWithItsLife() throws Exception {
    // 100 hours on the first aircraft, and 200 on the second.
    Result result =
        study(
            "fit",
            "part_number,aircraft_type|P,T",
            "installations:date,aircraft,part_number,serial_number,tsn|2024-12-31,G-AAA,P,1,0|2025-01-10,G-BBB,P,1,",
            REMOVED + "2025-01-10,G-AAA,P,1,yes|2025-01-30,G-BBB,P,1,no");
    assertTrue(rows(result, "lives", "serial_number", "hours", "failed").contains("1/300.0/true"));
  }

  @Test
  void hoursSinceInstallationAddToThoseBeforeNoFaultWasFound() throws Exception {
    for (int stated : new int[] {200, 300}) {
      Result result =
          study(
              "fit",
              "part_number,aircraft_type|P,T",
              "installations:date,aircraft,part_number,serial_number,tsn|2024-12-31,G-AAA,P,1,0|2025-02-01,G-BBB,P,1,",
              "removals:date,aircraft,part_number,serial_number,outcome,hours|2025-01-10,G-AAA,P,1,no-fault-found,100|2025-02-21,G-BBB,P,1,confirmed,"
                  + stated);
      assertEquals(
          List.of("1/300.0/true"),
          rows(result, "lives", "serial_number", "hours", "failed").stream()
              .filter(row -> row.startsWith("1/"))
              .toList());
    }
  }

  @Test
  void aDirectiveFindsItsAircraftInAnotherSpelling() throws Exception {
    Result result =
        study(
            "due",
            "task,kind,comply_by,applies_to|AD1,AD,2025-06-01,GAAA|AD2,AD,2025-06-01,560-0151");
    assertEquals(
        List.of("AD1/G-AAA/overdue", "AD2/G-BBB/not known"),
        rows(result, "due", "task", "aircraft", "status"));
  }

  @Test
  void aDirectiveIsNotOverdueBeforeItIsInForce() throws Exception {
    Result result = study("due", "task,kind,threshold_hours,effective|AD1,AD,2000,2026-02-01");
    assertEquals("due", of(result, "AD1 on G-AAA", "status"));
    assertEquals("2026-02-01", of(result, "AD1 on G-AAA", "due_date").toString());
  }
}
