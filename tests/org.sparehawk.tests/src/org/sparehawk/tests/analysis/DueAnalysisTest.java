package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/**
 * The aircraft flies 10 hours and 5 cycles a day, so that the dates can be counted on a calendar.
 */
class DueAnalysisTest {
  private static final String TYPE =
      "aircraft_type,flight_hours_per_year,cycles_per_year\nT,3650,1825";
  private static final String AIRCRAFT =
      "aircraft,aircraft_type,flight_hours,cycles,as_of,in_service\nA,T,10000,5000,2024-01-31,2020-02-29";
  private static final String DONE =
      "aircraft,task,check,last_done_date,last_done_hours,last_done_cycles\n";
  private static final String TASKS =
      "task,interval_hours,interval_cycles,interval_months,tolerance_hours,mandatory\n";

  private static Object of(Result result, String task, String column) {
    return column(result, "due", column).get(column(result, "due", "task").indexOf(task));
  }

  private static List<Object> planned(Result result, String task) {
    List<Object> tasks = column(result, "work", "task");
    List<Object> dates = column(result, "work", "date");
    return IntStream.range(0, tasks.size())
        .filter(i -> tasks.get(i).equals(task))
        .mapToObj(dates::get)
        .toList();
  }

  @Test
  void theFirstLimitGovernsAcrossMonthEndsAndTheLeapDay() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            TASKS + "H,500,400,6,,\nC,900,200,6,,\nM,900,400,1,,\nY,,,12,,",
            DONE
                + "A,H,,2024-01-11,9805,4900\nA,C,,2024-01-11,9800,4900\nA,M,,2024-01-31,10000,5000\nA,Y,,2023-02-28,,");
    Result result = run("due", model);
    assertEquals(List.of("C", "Y", "M", "H"), column(result, "due", "task"));
    assertEquals(
        List.of("2024-02-20", "2024-02-28", "2024-02-29", "2024-03-01"),
        column(result, "due", "due_date"));
    assertEquals(
        List.of("cycles", "calendar", "calendar", "hours"), column(result, "due", "due_by"));
    assertEquals(10305.0, of(result, "H", "due_hours"));
    assertEquals("2024-02-15", of(run("due", model, "hours-per-year=7300"), "H", "due_date"));
  }

  @Test
  void aToleranceNeverCoversAMandatoryTask() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                TASKS + "AT,500,,,50,\nIN,500,,,50,\nOUT,500,,,50,\nAD,500,,,50,yes",
                DONE + "A,AT,,,9500,\nA,IN,,,9450,\nA,OUT,,,9449.9,\nA,AD,,,9499,"));
    assertEquals(
        List.of("due", "in tolerance", "overdue", "overdue"),
        Stream.of("AT", "IN", "OUT", "AD").map(task -> of(result, task, "status")).toList());
    assertContains(result.findings().getFirst(), "Mandatory", "AD on A");
  }

  @Test
  void aTaskWithoutARecordNeverLooksSafeByAGuess() throws InputException {
    String tasks =
        "task,interval_hours,interval_months,threshold_hours,threshold_months\nOLD,500,,,\nYOUNG,500,,10100,\nCAL,,12,,60";
    Result result = run("due", model(TYPE, AIRCRAFT, tasks));
    assertEquals("overdue", of(result, "OLD", "status"));
    assertEquals("2024-02-10", of(result, "YOUNG", "due_date"));
    assertEquals("2025-02-28", of(result, "CAL", "due_date"));
    assertContains((String) of(result, "CAL", "note"), "No last-done record");
    Result bare = run("due", model(TYPE, "aircraft,aircraft_type\nA,T", tasks), "as-of=2024-01-31");
    assertEquals(Collections.nCopies(3, "not known"), column(bare, "due", "status"));
    assertEquals(Collections.nCopies(3, null), column(bare, "due", "due_date"));
  }

  @Test
  void workAfterTheLastReadingIsNeverShownAsOverdue() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            "check,interval_hours\nK,600",
            "task,check,interval_hours,mandatory\nAD,,500,yes\nEACH,K,,",
            DONE + "A,AD,,2024-02-10,10100,\nA,,K,2024-02-05,10050,");
    Result result = run("due", model);
    assertEquals(List.of("due", "due", "due"), column(result, "due", "status"));
    assertEquals("2024-03-31", of(result, "AD", "due_date"));
    assertEquals(
        Collections.nCopies(3, "not known"),
        column(run("due", model, "as-of=2024-01-31"), "due", "status"));
  }

  @Test
  void aReplacementAgeIsNotMandatoryButALifeLimitIs() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                "part_number,aircraft_type,quantity,life_limit_hours,replacement_age_hours\nP,T,2,5000,2000",
                "aircraft,part_number,serial_number,age_hours\nA,P,AGED,2100\nA,P,SPENT,5001"));
    assertEquals(List.of("overdue", "overdue"), column(result, "due", "status"));
    assertEquals(false, of(result, "P AGED", "mandatory"));
    assertEquals(true, of(result, "P SPENT", "mandatory"));
  }

  @Test
  void tasksJoinTheLastCheckBeforeTheyFallDue() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            "check,interval_hours\nK,600",
            "task,check,interval_hours,threshold_hours\nEACH,K,,\nSECOND,K,1300,\nNEAR,,2000,\nFAR,,2000,\nONCE,,,9000",
            DONE
                + "A,,K,2024-01-01,9700,\nA,SECOND,,2023-11-02,9100,\nA,NEAR,,,9000,\nA,FAR,,,8800,\nA,ONCE,,,8990,");
    Result result = run("due", model, "months=6");
    assertEquals(List.of("2024-03-01", "2024-04-30", "2024-06-29"), planned(result, "EACH"));
    assertEquals(List.of("2024-03-01", "2024-06-29"), planned(result, "SECOND"));
    assertEquals(List.of("2024-04-30"), planned(result, "NEAR"));
    assertEquals(List.of("2024-04-20"), planned(result, "FAR"));
    assertEquals("done", of(result, "ONCE", "status"));
  }

  @Test
  void noPlannedIntervalIsEverOverrun() throws InputException {
    Random random = new Random(6);
    for (int trial = 0; trial < 25; trial++) {
      int days = random.nextInt(3, 200);
      int used = random.nextInt(days);
      FleetModel model =
          model(
              TYPE,
              AIRCRAFT,
              "check,interval_hours\nK," + random.nextInt(100, 900),
              "task,check,interval_hours\nX,%s,%s".formatted(trial % 2 == 0 ? "K" : "", 10 * days),
              DONE + "A,,K,,9950,\nA,X,,,%s,".formatted(10_000 - 10 * used));
      model.getAircraft().getFirst().getLastDone().getFirst().setFlightHours(9_995.0 - 10 * used);
      LocalDate before = LocalDate.of(2024, 1, 31).minusDays(used);
      for (Object date : planned(run("due", model, "months=24"), "X")) {
        assertFalse(
            LocalDate.parse((String) date).isAfter(before.plusDays(days)), "trial " + trial);
        before = LocalDate.parse((String) date);
      }
      assertTrue(before.plusDays(days).isAfter(LocalDate.of(2026, 1, 30)), "trial " + trial);
    }
  }

  @Test
  void appendedUtilisationMovesAircraftAndUnitsOn() throws InputException {
    FleetModel model =
        model(
            TYPE,
            AIRCRAFT,
            "part_number,aircraft_type,quantity,life_limit_cycles\nDISC,T,3,6000",
            "aircraft,part_number,serial_number,age_hours,age_cycles\nA,DISC,S1,9000,5700\nA,DISC,S2,9000,100",
            "month,aircraft,flight_hours,cycles\n2024-02,A,400,250",
            "date,aircraft,part_number,serial_number,scheduled\n2024-02-10,A,DISC,S2,no");
    Result result = run("due", model);
    assertEquals(10_400, number(result, "aircraft", "A", "flight_hours"));
    assertEquals("2024-03-10", of(result, "DISC S1", "due_date"));
    assertEquals("not known", of(result, "DISC", "status"));
    assertContains((String) of(result, "DISC", "note"), "2 of 3 positions", "S2 was removed");
  }

  @Test
  void withoutPlannedFlyingHoursAreNotTurnedIntoDates() throws InputException {
    Result result =
        run("due", model(AIRCRAFT, TASKS + "H,500,,6,,", DONE + "A,H,,2024-01-11,9800,"));
    assertEquals("not dated", of(result, "H", "status"));
    assertNull(of(result, "H", "due_date"));
    assertEquals(300.0, of(result, "H", "remaining_hours"));
  }
}
