package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** Every study that fits a part's life to the records fits the same one. */
class OneLifeTest {
  private static final String PARTS =
      "aircraft_type,part_number,quantity,failure_cost,planned_cost\nT,P,1,900,100\nU,P,1,900,100\n";
  private static final String TASKS =
      "aircraft_type,task,part_number,action,interval_hours\nT,CHANGE,P,discard,5000\n";
  private static final String FLEET = "aircraft,aircraft_type\nA,T\nB,T\nC,U\n";

  /** S3 comes off A without a fault, and goes on flying on B. */
  private static final String INSTALLATIONS =
      """
      install_date,aircraft,part_number,serial_number,tsn
      2024-01-01,A,P,S1,0
      2024-01-01,B,P,S2,0
      2024-01-01,C,P,S7,0
      2024-02-10,A,P,S3,0
      2024-03-01,A,P,S4,0
      2024-03-01,C,P,S8,0
      2024-03-11,B,P,S3,
      2024-04-20,B,P,S5,0
      2024-05-10,A,P,S6,0
      """;

  private static final String REMOVALS =
      """
      date,aircraft,part_number,serial_number,scheduled,finding
      2024-02-10,A,P,S1,no,worn
      2024-03-01,A,P,S3,no,NFF
      2024-03-01,C,P,S7,no,worn
      2024-03-11,B,P,S2,no,worn
      2024-04-20,B,P,S3,no,worn
      2024-05-10,A,P,S4,no,worn
      """;

  /** Ten hours a day from the start of 2024. */
  private static String flying(int months) {
    StringBuilder rows = new StringBuilder("month,aircraft,flight_hours\n");
    for (int i = 1; i <= months; i++) {
      YearMonth month = YearMonth.of(2024, i);
      for (String tail : List.of("A", "B", "C")) {
        rows.append(month + "," + tail + "," + 10 * month.lengthOfMonth() + "\n");
      }
    }
    return rows.toString();
  }

  private static FleetModel toMay(String moreRemovals) throws InputException {
    return model(PARTS, TASKS, FLEET, flying(5), INSTALLATIONS, REMOVALS + moreRemovals);
  }

  private static String evidence(Result report) {
    return (String) cell(report, "lives", "P", "evidence");
  }

  private static void assertOthersAgree(FleetModel model, Result report, String... settings)
      throws InputException {
    assertContains(
        (String) cell(run("interval-review", model, settings), "evidence", "CHANGE", "life"),
        evidence(report));
    assertContains(String.join(" ", run("replace", model, settings).findings()), evidence(report));
  }

  private static void assertFitAgrees(Result fit, Result report) {
    double shape = number(fit, "fits", "P", "shape");
    assertClose(shape, number(report, "lives", "P", "shape"), 1e-9);
    assertClose(
        number(fit, "fits", "P", "scale") * Math.pow(-Math.log(0.9), 1 / shape),
        number(report, "lives", "P", "b10"),
        1e-9);
  }

  @Test
  void aMovedUnitHasOneLifeInEveryStudy() throws InputException {
    FleetModel model = toMay("");
    Result report = run("alerts", model);
    assertContains(evidence(report), "5 failures and 3 survivors");
    assertOthersAgree(model, report);
    assertFitAgrees(run("fit", model, "dist=weibull"), report);
  }

  @Test
  void aChosenTypeHasOnlyTheUnitsOnItsAircraft() throws InputException {
    FleetModel model = toMay("");
    Result report = run("alerts", model, "aircraft-type=T");
    assertContains(evidence(report), "4 failures and 2 survivors");
    assertEquals(List.of("S6", "S5"), column(report, "fitted_units", "serial_number"));
    assertOthersAgree(model, report, "aircraft-type=T");
  }

  @Test
  void anEarlierMonthHasTheLivesAndAgesOfItsLastDay() throws InputException {
    FleetModel model = toMay("");
    Result report = run("alerts", model, "month=2024-03");
    assertFitAgrees(run("fit", model, "dist=weibull", "as-of=2024-03-31"), report);
    assertEquals(List.of("S4", "S3", "S8"), column(report, "fitted_units", "serial_number"));
    // 20 days on A and 20 on B, give or take the day of the change.
    assertEquals(400, (Double) column(report, "fitted_units", "hours").get(1), 10);
    assertFalse(warnings(report).contains("2024-04"));

    Result then =
        run(
            "alerts",
            model(
                PARTS,
                TASKS,
                FLEET,
                flying(3),
                INSTALLATIONS.substring(0, INSTALLATIONS.indexOf("2024-04")),
                REMOVALS.substring(0, REMOVALS.indexOf("2024-04"))));
    for (String name : List.of("lives", "fitted_units")) {
      assertEquals(then.table(name).orElseThrow().rows(), report.table(name).orElseThrow().rows());
    }
    assertEquals(then.warnings(), report.warnings());
  }

  @Test
  void aRemovalThatOnlyTheLivesUseIsNamed() throws InputException {
    FleetModel model = toMay("2024-04-02,X,P,S9,no,worn\n");
    Result report = run("alerts", model);
    assertContains(warnings(report), "1 removal that the counts and rates leave out", "8");
    assertFitAgrees(run("fit", model, "dist=weibull"), report);
  }

  @Test
  void aConflictIsWarnedOfOnce() throws InputException {
    FleetModel model = toMay("2024-05-20,B,P,S9,no,worn\n");
    for (String study : List.of("alerts", "interval-review", "replace", "fit")) {
      assertEquals(
          1,
          run(study, model).warnings().stream()
              .filter(text -> text.startsWith("A removal names another unit"))
              .count(),
          study);
    }
  }
}
