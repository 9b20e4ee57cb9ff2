package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.nio.file.Files;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/**
 * Expected values are the method's worked example, or worked out in R or by the arithmetic shown.
 */
class AlertsAnalysisTest {
  private static final int[] EVENTS = {12, 9, 14, 11, 8, 13, 10, 15, 9, 12, 11, 16, 25};
  private static final int[] HOURS = {
    1000, 950, 1100, 1050, 900, 1200, 1150, 1250, 1000, 1050, 980, 1100, 1000
  };
  private static final String FLYING = "month,aircraft,flight_hours,cycles\n";
  private static final String LOG = "date,aircraft,ata,type,description\n";
  private static final String LEAP =
      FLYING
          + "2024-01,A,300,200\n2024-02,A,200,100\n2024-02,B,300,300\n2024-03,A,100,50\n2024-03,B,0,0\n";

  /** February 2023 to February 2024 on two aircraft, with events on the first and last days. */
  private static String[] worked(String... more) {
    StringBuilder flying = new StringBuilder(FLYING);
    StringBuilder log = new StringBuilder(LOG);
    for (int i = 0; i < EVENTS.length; i++) {
      YearMonth month = YearMonth.of(2023, 2).plusMonths(i);
      flying.append("%s,A,%s,400\n%1$s,B,400,100\n".formatted(month, HOURS[i] - 400));
      for (int n = 0; n < EVENTS[i]; n++) {
        log.append(
            "%s,A,32-%s,pirep,fault %s\n"
                .formatted(n % 2 == 0 ? month.atEndOfMonth() : month.atDay(1), 10 + n, n));
      }
    }
    return Stream.concat(Stream.of(flying.toString(), log.toString()), Stream.of(more))
        .toArray(String[]::new);
  }

  private static double level(FleetModel model, String... settings) throws InputException {
    return number(run("alerts", model, settings), "chapters", "32", "alert_level");
  }

  @Test
  void theWorkedExampleByEveryMethod() throws InputException {
    FleetModel model = model(worked());
    Result result = run("alerts", model);
    assertEquals(25, number(result, "chapters", "32", "rate"), 1e-12);
    assertEquals(52 / 3.08, number(result, "chapters", "32", "rate_3_months"), 1e-12);
    assertEquals(153 / 12.73, number(result, "chapters", "32", "rate_12_months"), 1e-12);
    assertEquals(true, cell(result, "chapters", "32", "in_alert"));
    assertEquals(14.465, level(model), 5e-4);
    assertEquals(14.315, level(model, "divisor=n"), 5e-4);
    assertEquals(13.96795167, level(model, "method=FACTOR"), 1e-6);
    assertEquals(44 / 3.08, level(model, "method=poisson"), 1e-12);
    assertEquals(15.11056699, level(model, "baseline=6", "baseline-end=2023-07", "k=3"), 1e-6);
    assertEquals(5, number(run("alerts", model, "per=cycles"), "chapters", "32", "rate"), 1e-12);
    assertContains(result.findings().getFirst(), "February 2024", "ATA 32");
    assertEquals(165, result.table("events").orElseThrow().rows().size());
  }

  @Test
  void aRiseThatLiftsItsOwnLevelIsStillTold() throws InputException {
    StringBuilder flying = new StringBuilder("month,flight_hours\n");
    StringBuilder log = new StringBuilder("date,ata,type\n");
    for (int i = 0; i < 17; i++) {
      YearMonth month = YearMonth.of(2023, 1).plusMonths(i);
      flying.append(month + ",1000\n");
      IntStream.rangeClosed(1, i < 12 ? 10 : 20)
          .forEach(day -> log.append(month.atDay(day) + ",21,marep\n"));
    }
    FleetModel model = model(flying.toString(), log.toString());
    // In April, three baseline months of 20 and nine of 10 give 12.5 + 2 x 4.52.
    Result april = run("alerts", model, "month=2024-04");
    assertEquals(false, cell(april, "chapters", "21", "in_alert"));
    assertEquals("continuing", cell(april, "chapters", "21", "status"));
    assertEquals(
        "2024-01", cell(run("alerts", model, "baseline-end=2023-12"), "alerts", "21", "since"));
  }

  @Test
  void aShortBaselineSetsNoLevel() throws InputException {
    Result result = run("alerts", model(worked()), "month=2023-06");
    assertNull(cell(result, "chapters", "32", "alert_level"));
    assertNull(cell(result, "chapters", "32", "in_alert"));
    assertEquals(33 / 3.05, number(result, "chapters", "32", "rate_3_months"), 1e-12);
    assertContains(warnings(result), "baseline is too short", "4 months");
  }

  @Test
  void noFlyingIsNoRateAndNoEventsIsANilReturn() throws InputException {
    FleetModel model =
        model(
            FLYING + "2024-01,A,500,1\n2024-02,A,0,0\n2024-04,A,250,1\n",
            LOG + "2024-01-31,A,21,marep,x\n2024-02-29,A,21,marep,y\n2024-03-01,A,21,marep,z\n");
    Result result = run("alerts", model);
    assertEquals(
        Arrays.asList(2.0, null, null, 0.0), column(result, "monthly", "rate").subList(9, 13));
    assertEquals(
        Arrays.asList(1L, 1L, null, 0L), column(result, "monthly", "events").subList(9, 13));
    assertEquals(4, number(result, "chapters", "21", "rate_3_months"));
    assertContains(
        warnings(result),
        "The whole fleet, March 2024",
        "2024-03-01, A, marep",
        "row 4",
        "3-month rates on 2");
  }

  @Test
  void doubtfulRecordsAreListedAndNotCounted() throws InputException {
    FleetModel model =
        model(
            "month,aircraft,flight_hours,total_hours\n2024-01,A,100,900\n2024-01,B,100,100\n2024-02,A,100,1000\n",
            LOG
                + "2024-02-02,a,32,pirep,counted\n2024-02-03,B,32,pirep,no flying\n2024-02-04,Q,32,pirep,stranger\n");
    model.getHistory().getUtilisation().getLast().setTotalHours(800.0);
    Result result = run("alerts", model);
    assertEquals(10, number(result, "chapters", "32", "rate"));
    assertContains(
        result.table("left_out").orElseThrow().rows().toString(),
        "run backwards",
        "B, February 2024",
        "no flying",
        "stranger",
        "row 4");
  }

  @Test
  void dispatchCountsTechnicalDelaysOverTheThreshold() throws InputException {
    FleetModel model =
        model(
            LEAP,
            """
            date,aircraft,type,delay_minutes,non_technical
            2024-01-31,A,delay,60,
            2024-02-01,A,delay,15,
            2024-02-02,A,delay,16,
            2024-02-03,A,delay,90,yes
            2024-02-04,B,diversion,,
            2024-02-29,B,cancellation,,
            2024-03-01,A,delay,60,
            """);
    Result result = run("alerts", model, "month=2024-02");
    assertEquals(
        1 - 2 / 400.0, number(result, "dispatch", "2024-02", "dispatch_reliability"), 1e-15);
    assertEquals(1 - 3 / 600.0, number(result, "dispatch", "2024-02", "dispatch_3_months"), 1e-15);
    assertEquals(1, number(result, "dispatch", "2024-02", "diversions"));
    assertEquals(500 / 2.0 / 29, number(result, "fleet", "2024-02", "hours_per_day"), 1e-12);
    assertEquals(
        1 - 3 / 400.0,
        number(
            run("alerts", model, "delay-threshold=5"),
            "dispatch",
            "2024-02",
            "dispatch_reliability"),
        1e-15);
  }

  @Test
  void unitHoursFollowEachAircraftsType() throws InputException {
    FleetModel model =
        model(
            "part_number,aircraft_type,quantity,ata\nPUMP,Twin,2,29\nPUMP,Quad,4,29\nRAT,Quad,1,29\nENG,Twin,2,72\nENG,Quad,4,72",
            "aircraft,aircraft_type\nA,Twin\nB,Quad",
            LEAP,
            LOG + "2024-02-10,B,72,shutdown,oil",
            """
            date,aircraft,part_number,scheduled,outcome
            2024-01-05,A,PUMP,no,confirmed
            2024-02-05,B,PUMP,no,no-fault-found
            2024-02-06,B,PUMP,no,induced
            2024-02-07,B,PUMP,no,
            2024-03-31,A,PUMP,yes,confirmed
            2024-03-30,A,RAT,no,confirmed
            """);
    Result result = run("alerts", model);
    assertEquals((600 * 2 + 300 * 4) / 4.0, number(result, "components", "PUMP", "mtbur"));
    assertEquals(List.of(2L, 4L, 2L, 4L, 1L), column(result, "unit_hours", "quantity"));
    assertEquals(2400, number(result, "shop_findings", "PUMP", "mtbf"));
    assertEquals(1 / 3.0, number(result, "shop_findings", "PUMP", "no_fault_found_share"));
    assertEquals(1, number(result, "shop_findings", "PUMP", "pending"));
    assertNull(cell(result, "components", "RAT", "mtbur"));
    assertEquals(300 / Math.log(10), number(result, "components", "RAT", "mtbur_at_least"), 1e-9);
    assertContains(warnings(result), "not known to be fitted");
    assertEquals(1 / 2.4, number(result, "engines", "2024-03", "shutdown_rate_12_months"), 1e-12);
    assertEquals(
        1200, number(run("alerts", model, "aircraft-type=Twin"), "components", "PUMP", "mtbur"));
  }

  @Test
  void theLeapDayCountsInARepeatDefect() throws InputException {
    String log =
        LOG
            + "Y-02-20,A,3240,pirep,a\nY-02-25,A,32-40,marep,b\nY-03-07,A,3240,pirep,c\nY-03-01,B,3240,pirep,d\n";
    Result common = run("alerts", model(LEAP.replace("2024", "2023"), log.replace("Y", "2023")));
    assertEquals(List.of("2023-02-20"), column(common, "repeat_defects", "first"));
    assertEquals(
        List.of(),
        column(run("alerts", model(LEAP, log.replace("Y", "2024"))), "repeat_defects", "first"));
  }

  @Test
  void deferredDefectsStandAsAtTheMonthsEnd() throws InputException {
    FleetModel model =
        model(
            LEAP,
            "date,aircraft,ata,type,deferred,closed\n2024-01-31,A,25,pirep,yes,2024-03-01\n2024-02-01,A,33,pirep,yes,2024-02-29\n");
    Result result = run("alerts", model, "month=2024-02");
    assertEquals(List.of(29L), column(result, "deferred_open", "days_open"));
    assertEquals(1, number(result, "deferred", "2024-02", "cleared"));
    assertEquals(0, number(run("alerts", model), "deferred", "2024-03", "open"));
  }

  @Test
  void actionsAreCarriedUntilTheyAreClosed() throws InputException {
    FleetModel model =
        model(
            worked(
                """
                reference,raised,ata,description,owner,due,status,closed
                C1,2023-11-10,21,Clean,Systems,2023-12-31,closed,2024-02-10
                C2,2023-10-01,24,Rewire,Avionics,2024-02-28,open,
                C3,2024-03-05,3240,Inspect,Gear,2024-04-30,open,
                C4,2023-05-01,25,Old,Cabin,2023-06-30,closed,2023-06-01
                """));
    assertEquals(
        List.of("Overdue", "Open"),
        column(run("alerts", model, "month=2024-01"), "actions", "status"));
    Result result = run("alerts", model);
    assertEquals(List.of("C2", "C1"), column(result, "actions", "reference"));
    assertEquals(1, number(result, "actions", "C2", "days_overdue"));
    assertEquals("NO OPEN ACTION", cell(result, "alerts", "32", "action"));
    assertContains(
        (String) cell(run("alerts", model, "actions-as-of=2024-03-10"), "alerts", "32", "action"),
        "C3");
  }

  @Tag("public-data")
  @Test
  void reportsWithoutUtilisationAreCountedByCode() throws Exception {
    Result result =
        run("alerts", model(Files.readString(Fixtures.publicData("faa_sdr_b737_ata32.csv"))));
    assertEquals(484, number(result, "chapters", "32", "events"));
    assertNull(cell(result, "chapters", "32", "rate"));
    assertEquals("3240", cell(result, "codes", "", "code"));
    assertEquals(104, number(result, "codes", "", "reports"));
    assertEquals(7, result.table("left_out").orElseThrow().rows().size());
  }

  @Test
  void longListsAreCutOnPaperButNotInTheData() throws InputException {
    String strangers =
        IntStream.range(0, 300)
            .mapToObj(n -> "2024-03-01,Q" + n + ",32,pirep,x\n")
            .collect(Collectors.joining());
    Result result = run("alerts", model("aircraft\nA\nB", LEAP, LOG + strangers));
    assertEquals(300, result.table("left_out").orElseThrow().rows().size());
    assertTrue(
        result.tables().stream()
            .allMatch(table -> table.layout() == Table.Layout.DATA || table.rows().size() <= 50));
  }

  @Test
  void laterMonthsChangeNothingInAReport() throws InputException {
    String fleet = "aircraft,flight_hours,as_of\nA,,\nB,,\n";
    String log = "date,aircraft,ata,type,deferred,closed\n2024-01-31,A,25,pirep,yes,";
    String removals =
        "date,aircraft,part_number,hours\n2024-01-20,A,P,190\n2024-02-20,A,P,240\n2024-02-25,B,P,270\n";
    Result then =
        run(
            "alerts",
            model(
                "part_number\nP",
                fleet,
                LEAP.substring(0, LEAP.indexOf("2024-03")),
                log,
                removals));
    Result again =
        run(
            "alerts",
            model(
                "part_number\nP",
                fleet.replace("A,,", "A,9000,2024-03-31") + "C,,",
                "aircraft,part_number,age_hours\nA,P,80",
                LEAP + "2024-03,C,500,300",
                log + "2024-03-02\n2024-03-01,A,72,shutdown,,\n2024-03-01,A,72,delay,,",
                removals + "2024-03-05,A,P,70\n2024-03-06,C,Q,10"),
            "month=2024-02");
    assertContains((String) cell(again, "lives", "P", "evidence"), "3 failures and 2 survivors");
    assertEquals(then.findings(), again.findings());
    assertEquals(
        then.tables().stream().map(Table::rows).toList(),
        again.tables().stream().map(Table::rows).toList());
  }

  @Test
  void theInstallationsUpToTheMonthEnterTheLives() throws InputException {
    FleetModel model =
        model(
            "part_number\nP",
            "aircraft\nA\nB",
            LEAP,
            """
            install_date,aircraft,part_number,serial_number,tsn
            2024-01-01,A,P,S1,0
            2024-01-31,A,P,S2,0
            2024-03-10,A,P,S3,0
            """,
            "date,aircraft,part_number,serial_number,scheduled\n2024-01-31,A,P,S1,no\n2024-03-10,A,P,S2,no");
    // Only the installation tells the age of S1. S2 still flies at the end of February.
    Result result = run("alerts", model, "month=2024-02");
    assertContains((String) cell(result, "lives", "P", "evidence"), "1 failure and");
    assertFalse(warnings(result).contains("S3"));
  }

  @Test
  void aDiversionAloneGivesNoDispatchReliability() throws InputException {
    Result result = run("alerts", model(LEAP, LOG + "2024-03-04,A,21,diversion,smoke"));
    assertTrue(result.table("dispatch").isEmpty());
    assertEquals(List.of("diversion"), column(result, "interruptions", "type"));
  }

  @Test
  void removalsThatBeginAfterTheFlyingAreQuestioned() throws InputException {
    String removals =
        "date,aircraft,part_number,hours\n2024-02-01,A,P,10\n2024-02-02,A,P,\n2024-02-03,B,P,30\n";
    assertContains(warnings(run("alerts", model(worked(removals)))), "usual removals in 2023-03");
    assertFalse(
        warnings(run("alerts", model(worked(removals + "2023-02-01,A,P,5"))))
            .contains("usual removals"));
  }

  @Test
  void aMonthOutsideTheRecordsIsRefused() {
    assertContains(
        assertThrows(InputException.class, () -> run("alerts", model(LEAP), "month=2025-03"))
            .getMessage(),
        "2024-01 to 2024-03");
  }
}
