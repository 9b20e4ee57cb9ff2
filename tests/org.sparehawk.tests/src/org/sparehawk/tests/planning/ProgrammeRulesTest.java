package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

class ProgrammeRulesTest {
  private static final String AIRCRAFT =
      "aircraft,aircraft_type,flight_hours,cycles,as_of,in_service|A,T,10000,5000,2025-12-31,2020-01-01";
  private static final String DONE = "aircraft,task,check,last_done_date,last_done_hours|";

  @Test
  void aCheckDoesNotStandForATaskThatCouldHaveWaited() throws Exception {
    Result result = run("due", cases("task-in-every-third-check"));
    assertEquals("overdue", of(result, "T6 on A1", "status"));
    assertEquals(1500 - 2250.0, of(result, "T6 on A1", "remaining_hours"));
  }

  @Test
  void aCheckNeverMovesAMandatoryTaskThatHasARecord() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                "check,interval_hours|K,500",
                "task,check,interval_hours,mandatory|M,K,600,yes|N,K,600,no",
                DONE + "A,,K,,9900|A,M,,,9300|A,N,,,9300"));
    assertEquals(-100.0, of(result, "M on A", "remaining_hours"));
    assertEquals(500.0, of(result, "N on A", "remaining_hours"));
  }

  @Test
  void aOneTimeTaskIsNotRepeatedByItsCheck() throws Exception {
    Result result = run("due", cases("one-time-task-in-a-check"));
    assertEquals("done", of(result, "MOD on A1", "status"));
    assertEquals(List.of(), column(result, "parts", "part_number"));
  }

  @Test
  void plannedCyclesFollowThePlannedHours() throws Exception {
    Result result = run("due", cases("quiet-last-year"), "hours-per-year=3000");
    assertEquals(1500, number(result, "aircraft", "A1", "cycles_per_year"), 1e-9);
    assertEquals("2026-05-01", of(result, "CY on A1", "due_date"));
  }

  @Test
  void aVisitOnTheFirstOfAMonthStandsOnThatMonthsTick() throws InputException {
    // At 10 FH a day from 31 December, the 320 FH that are left end on 1 February.
    Result result =
        run(
            "due",
            model(TYPE, AIRCRAFT, "check,interval_hours|S,500", DONE + "A,,S,2025-12-13,9820"),
            "months=2");
    assertEquals(List.of("2026-02-01/S"), rows(result, "visits", "date", "check"));
    Chart timeline =
        result.charts().stream()
            .filter(chart -> chart.title().equals("Planned visits"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of(0.0, 1.0, 32.0, 60.0), timeline.x().ticks().stream().map(Chart.Tick::at).toList());
    assertEquals(32, timeline.series().getFirst().points().getFirst().x());
  }

  @Test
  void aLargerCheckStandsForThoseThatItIncludes() throws InputException {
    String done = DONE + "A,,S,2025-10-12,9200|A,,L,2025-12-11,9800";
    Result stated =
        run(
            "due",
            model(TYPE, AIRCRAFT, "check,interval_hours,includes|S,500,|L,1200,S", done),
            "months=6");
    assertEquals(300.0, of(stated, "S on A", "remaining_hours"));
    // S after 30 and 80 days, L after 100, and S 50 days later again.
    assertEquals(
        List.of("2026-01-30/S", "2026-03-21/S", "2026-04-10/L", "2026-05-30/S"),
        rows(stated, "visits", "date", "check"));
    assertEquals("", warnings(stated));

    assertEquals(
        "overdue",
        of(
            run("due", model(TYPE, AIRCRAFT, "check,interval_hours|S,500|L,1200", done)),
            "S on A",
            "status"));

    Result nested =
        run(
            "due",
            model(TYPE, AIRCRAFT, "check,interval_hours,interval_months|S,500,|L,1000,24", done));
    assertEquals(300.0, of(nested, "S on A", "remaining_hours"));
    assertContains(warnings(nested), "only assumed to include", "S from L on A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N1               | N1
          n-2; N3          | N-2 N3
          100-199          | N1 N-2
          MSN 0150 to 1000 | N-2 N3
          151+             | N3
          99; 1000         | N3
          all              | N1 N-2 N3
          """)
  void aTaskAppliesToTheAircraftThatItNames(String appliesTo, String expected)
      throws InputException {
    FleetModel model =
        model(
            TYPE,
            "aircraft,aircraft_type,serial_number,flight_hours,as_of|N1,T,100,0,2025-12-31|N-2,T,150,0,2025-12-31|N3,T,1000,0,2025-12-31",
            "task,interval_hours,applies_to|X,500," + appliesTo);
    assertEquals(List.of(expected.split(" ")), column(run("due", model), "due", "aircraft"));
  }

  @Test
  void whatMayApplyOrHasNoLimitIsNeverClear() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                "task,interval_hours,applies_to|RANGE,500,100-199|WORDS,500,before mod 12|BLANK,,"));
    assertEquals(Collections.nCopies(3, "not known"), column(result, "due", "status"));
    assertContains(result.findings().getFirst(), "3 items is not known");
  }

  @Test
  void aircraftThatAreNotListedAreNotCalledClear() throws InputException {
    Result result =
        run(
            "due",
            model(
                "aircraft_type,fleet_size,flight_hours_per_year|T,5,3650",
                AIRCRAFT,
                "task,threshold_hours|X,20000"));
    assertContains(result.findings().getFirst(), "4 aircraft");
    assertFalse(String.join(" ", result.findings()).contains("Nothing is overdue"));
  }

  @Test
  void directivesHaveADateAndMayBeSupersededOrTerminated() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                "task,kind,interval_hours,tolerance_hours,comply_by,effective,superseded_by,terminated_by"
                    + "|LATE,directive,500,50,2025-12-30,,,|AHEAD,directive,500,,2026-02-01,,,|OLD,directive,500,,,,AHEAD,"
                    + "|KEPT,directive,20000,,,,COMING,|COMING,directive,,,2026-09-01,2026-06-01,,|ENDED,directive,500,,,,,MOD|MOD,bulletin,,,2025-06-30,,,",
                DONE + "A,MOD,,2025-05-01,7500"));
    assertEquals(
        List.of(
            "LATE/overdue/2025-12-30",
            "AHEAD/due/2026-02-01",
            "OLD/superseded by AHEAD/null",
            "KEPT/later/2028-09-26",
            "COMING/due/2026-09-01",
            "ENDED/terminated/null",
            "MOD/done/null"),
        rows(result, "directives", "task", "status", "due_date"));
    assertContains(result.findings().getFirst(), "Mandatory", "LATE on A");
    assertFalse(items(result).contains("OLD on A"));
  }

  @Test
  void calendarMonthsRunToTheirEnd() throws InputException {
    Result result =
        run(
            "due",
            model(
                TYPE,
                AIRCRAFT,
                "task,interval_months,to_month_end|END,2,yes|DAY,2,no",
                DONE + "A,END,,2025-12-10,|A,DAY,,2025-12-10,"),
            "months=4");
    assertEquals(
        List.of("2026-02-10/DAY", "2026-02-28/END", "2026-04-10/DAY", "2026-04-30/END"),
        rows(result, "work", "date", "task"));
  }
}
