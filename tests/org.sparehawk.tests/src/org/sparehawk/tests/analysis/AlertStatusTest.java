package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.nio.file.Files;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** The records are made up, and the expected values follow from the arithmetic shown. */
class AlertStatusTest {
  private static final YearMonth START = YearMonth.of(2020, 1);
  private static final String LOG = "date,aircraft,ata,type,reference\n";
  private static final String REMOVED = "date,aircraft,part_number,scheduled,reference\n";

  /** A month of negative hours has no row. */
  private static String flying(int months, IntUnaryOperator hours) {
    return IntStream.range(0, months)
        .filter(i -> hours.applyAsInt(i) >= 0)
        .mapToObj(i -> START.plusMonths(i) + ",A," + hours.applyAsInt(i) + "\n")
        .collect(Collectors.joining("", "month,aircraft,flight_hours\n", ""));
  }

  private static String rows(String cells, int months, IntUnaryOperator count) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < months; i++) {
      for (int n = 0; n < count.applyAsInt(i); n++) {
        rows.append(
            "%s,A,%s,%s-%s-%s\n"
                .formatted(
                    START.plusMonths(i).atDay(1 + n % 28), cells, cells.replace(',', '-'), i, n));
      }
    }
    return rows.toString();
  }

  private static FleetModel reports(int months, IntUnaryOperator count) throws InputException {
    return model(flying(months, i -> 1000), LOG + rows("21,pirep", months, count));
  }

  @Test
  void aLastingRiseContinuesForYearsAndEndsWhenTheRateFalls() throws InputException {
    // The rate of 10 doubles in January 2021, whose level is 10. It is 10 again from 2025.
    FleetModel model = reports(63, i -> i < 12 || i >= 60 ? 10 : 20);
    assertEquals(
        List.of("no level", "clear", "clear", "clear", "alert", "alert", "alert", "continuing"),
        column(run("alerts", model, "month=2021-04"), "monthly", "status").subList(5, 13));
    Result late = run("alerts", model, "month=2024-12");
    assertEquals(20, number(late, "chapters", "21", "alert_level"), 1e-12);
    assertEquals(false, cell(late, "chapters", "21", "in_alert"));
    assertEquals("continuing", cell(late, "chapters", "21", "status"));
    assertEquals("2021-01", cell(late, "alerts", "21", "since"));
    assertEquals(10, number(late, "alerts", "21", "raising_level"), 1e-12);
    assertEquals(
        "Alert continuing in December 2024: ATA 21 Air conditioning.", late.findings().getFirst());
    assertContains(late.findings().toString(), "Continuing with no open corrective action: ATA 21");
    Result over = run("alerts", model);
    assertEquals("No chapter is in alert in March 2025.", over.findings().getFirst());
    assertContains(over.findings().toString(), "No longer in alert: ATA 21");
    assertEquals(
        "clear",
        cell(
            run("alerts", model, "month=2024-12", "baseline-end=2023-12"),
            "chapters",
            "21",
            "status"));
  }

  @Test
  void aRiseThatLiftsItsLevelBeforeAnyAlertIsWatched() throws InputException {
    // 8 and 12 by turns give 10 + 2 x 2.089 = 14.18. Three months of 15 give the running rates
    // 11.7, 14 and 15, against the levels 14.18, 15.46 and 15.97.
    Result result = run("alerts", reports(17, i -> i >= 14 ? 15 : 8 + i % 2 * 4));
    assertEquals(
        List.of("clear", "clear", "watch"), column(result, "monthly", "status").subList(10, 13));
    assertContains(result.findings().getFirst(), "To be watched: ATA 21");
  }

  @Test
  void aMonthWithHardlyAnyFlyingIsLeftOutOfTheLevel() throws InputException {
    FleetModel model =
        model(
            flying(15, i -> i == 4 ? 4 : 2000),
            LOG + rows("32,pirep", 15, i -> i == 4 ? 1 : i < 12 ? 4 : 40));
    Result result = run("alerts", model);
    // Nine months at a rate of 2 and two at 20.
    assertEquals(
        58 / 11.0 + 2 * Math.sqrt((836 - 58 * 58 / 11.0) / 10),
        number(result, "chapters", "32", "alert_level"),
        1e-12);
    assertEquals("alert", cell(result, "chapters", "32", "status"));
    assertContains(warnings(result), "quarter of the median month's flying: May 2020");
  }

  @Test
  void theHeadlineCountsWhatIsNotKnown() throws InputException {
    assertContains(
        run("alerts", reports(5, i -> 3)).findings().getFirst(), "no level applies to 1 chapter");
    String log = LOG + rows("21,pirep", 14, i -> 3);
    assertContains(
        run("alerts", model(flying(14, i -> i == 12 ? -1 : 500), log)).findings().getFirst(),
        "No alert shows",
        "1 of the last 3 months is missing",
        "leave out 3 events");
    assertContains(
        run("alerts", model(flying(14, i -> 500) + "2020-12,B,0\n", log)).findings().getFirst(),
        "the flying of 1 aircraft is missing");
  }

  @Test
  void dailyRowsAddUpAndPlannedFlyingFillsNoGap() throws InputException {
    String daily =
        "date,aircraft,flight_hours\n2021-02-01,A,20\n2021-02-02,A,15\n2021-02-10,A,15\n";
    Result result =
        run(
            "alerts",
            model(
                "aircraft,flight_hours_per_year\nA,3000",
                flying(12, i -> 50),
                daily,
                LOG + rows("21,pirep", 14, i -> 1)));
    assertEquals(20, number(result, "chapters", "21", "rate"), 1e-12);
    assertEquals(50, number(result, "aircraft", "A", "flight_hours"));
    assertNull(cell(result, "fleet", "2021-01", "flight_hours"));
    assertContains(result.findings().getFirst(), "only up to 2021-02-10");
  }

  @Test
  void totalsThatRunBackwardsAreWarnedOfOnce() throws InputException {
    FleetModel model =
        model(
            "month,aircraft,flight_hours,total_hours\n2020-01,A,100,900\n2020-02,A,100,1000\n",
            REMOVED.replace("\n", ",hours\n") + "2020-02-05,A,P,no,R,50");
    model.getHistory().getUtilisation().getLast().setTotalHours(800.0);
    Result result = run("alerts", model);
    assertEquals(
        1, result.warnings().stream().filter(one -> one.contains("run backwards")).count());
    assertEquals(List.of(true), column(result, "left_out", "used"));
  }

  @Test
  void componentsAreJudgedByFamilyAndRunningUnits() throws InputException {
    FleetModel model =
        model(
            """
            part_number,quantity,arrangement,superseded_by
            OLD,1,,NEW
            NEW,1,,
            FAN,2,cold-standby,
            IDLE,1,,
            """,
            flying(13, i -> 500),
            REMOVED
                + rows("OLD,no", 13, i -> i < 4 ? 1 : i == 12 ? 2 : 0)
                + rows("NEW,no", 13, i -> i == 12 ? 2 : 0)
                + rows("FAN,no", 13, i -> 1 + i % 2 * 2)
                + rows("IDLE,yes", 13, i -> i == 12 ? 5 : 0),
            "reference,raised,part_number,owner,due\nC1,2021-01-20,OLD,Systems,2021-03-01");
    Result result = run("alerts", model);
    assertEquals(List.of("FAN", "NEW", "IDLE"), column(result, "components", "part_number"));
    // 4 removals in 12,000 unit hours give a mean of 1 in 3,000. P(2 or fewer) = 0.920, P(3 or
    // fewer) = 0.981.
    assertEquals(3 / 3.0, number(result, "components", "NEW", "alert_level"), 1e-12);
    assertEquals(4 / 3.0, number(result, "components", "NEW", "rate_3_months"), 1e-12);
    // One fan runs, with rates of 2 and 6 by turns.
    assertEquals(6000, number(result, "components", "FAN", "unit_hours"));
    assertEquals(
        4 + 2 * Math.sqrt(48 / 11.0), number(result, "components", "FAN", "alert_level"), 1e-12);
    assertEquals(List.of("clear", "alert", "clear"), column(result, "components", "status"));
    assertContains((String) cell(result, "component_alerts", "NEW", "action"), "C1");
    assertContains(result.findings().getFirst(), "Components in alert or continuing: NEW");
  }

  @Test
  void theAirlinesBleedFaultsStayInViewInJanuary() throws Exception {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/airline.fleet"));
    for (String table : List.of("utilisation", "events")) {
      String name = "examples/airline-2026-01-" + table + ".csv";
      TableImport.readText(Files.readString(Fixtures.ROOT.resolve(name)), name, ImportOptions.NONE)
          .addTo(model);
    }
    Result result = run("alerts", model);
    assertFalse(column(result, "chapters", "in_alert").contains(true));
    assertContains(result.findings().getFirst(), "Alert continuing in January 2026: ATA 36");
  }

  @Test
  void statusAgreesWithAPlainComputationMonthByMonth() throws InputException {
    Random random = new Random(36);
    Set<Object> seen = new HashSet<>();
    for (int trial = 0; trial < 60; trial++) {
      int months = 14 + random.nextInt(40);
      int[] hours = new int[months];
      int[] events = new int[months];
      double rate = 1 + random.nextInt(8);
      for (int i = 0; i < months; i++) {
        rate = Math.min(40, rate * (random.nextInt(9) == 0 ? random.nextDouble(0.5, 3) : 1));
        int kind = i == 0 || i == months - 1 ? 9 : random.nextInt(20);
        hours[i] = kind == 0 ? -1 : kind == 1 ? random.nextInt(4) * 60 : random.nextInt(600, 1400);
        events[i] = (int) (rate * Math.max(200, hours[i]) / 1000 * random.nextDouble(0.4, 1.6));
      }
      events[months - 1]++;
      Result result =
          run(
              "alerts",
              model(flying(months, i -> hours[i]), LOG + rows("21,pirep", months, i -> events[i])));
      List<String> expected = plainStatuses(hours, events).subList(months - 13, months);
      assertEquals(expected, column(result, "monthly", "status"), "trial " + trial);
      assertEquals(expected.getLast(), cell(result, "chapters", "21", "status"));
      seen.addAll(expected);
    }
    assertEquals(Set.of("alert", "continuing", "watch", "clear", "no level"), seen);
  }

  /** What is not known is NaN, which is neither above nor below anything. */
  private static List<String> plainStatuses(int[] hours, int[] events) {
    List<String> statuses = new ArrayList<>();
    double raising = Double.NaN;
    for (int month = 0; month < hours.length; month++) {
      int[] known =
          IntStream.rangeClosed(month - 2, month).filter(i -> i >= 0 && hours[i] >= 0).toArray();
      double flown = Arrays.stream(known).map(i -> hours[i]).sum();
      double rate =
          flown == 0 ? Double.NaN : 1000 * Arrays.stream(known).map(i -> events[i]).sum() / flown;
      double level = plainLevel(hours, events, month);
      raising = rate <= raising ? Double.NaN : raising;
      if (rate > level) {
        raising = Double.isNaN(raising) ? level : raising;
        statuses.add("alert");
      } else if (rate > raising) {
        statuses.add("continuing");
      } else if (Double.isNaN(rate + level)) {
        statuses.add("no level");
      } else {
        statuses.add(rate > plainLevel(hours, events, month - 2) ? "watch" : "clear");
      }
    }
    return statuses;
  }

  private static double plainLevel(int[] hours, int[] events, int month) {
    int[] flown = IntStream.range(month - 12, month).filter(i -> i >= 0 && hours[i] > 0).toArray();
    if (flown.length < 9) {
      return Double.NaN;
    }
    int[] sorted = Arrays.stream(flown).map(i -> hours[i]).sorted().toArray();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2.0;
    double[] rates =
        Arrays.stream(flown)
            .filter(i -> hours[i] >= median / 4)
            .mapToDouble(i -> 1000.0 * events[i] / hours[i])
            .toArray();
    double mean = Arrays.stream(rates).sum() / rates.length;
    double squares = Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum();
    return rates.length < 9 ? Double.NaN : mean + 2 * Math.sqrt(squares / (rates.length - 1));
  }
}
