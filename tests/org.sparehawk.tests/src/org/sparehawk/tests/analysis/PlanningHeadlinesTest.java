package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.run;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Picker;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Studies;

/** The headlines of spares, the programme and simulation, against closed forms on made-up data. */
class PlanningHeadlinesTest {
  /** One unit is in repair on average, so the backorders at a stock of 2 are 3/e − 1. */
  private static final String ONE_IN_REPAIR =
      "part_number,quantity,demand_per_year,repair_days,unit_cost,current_stock\nA,1,5,73,100,1";

  private static Headline figure(Result result, String key) {
    return result.headlines().stream()
        .filter(one -> one.column().name().equals(key))
        .findFirst()
        .orElseThrow();
  }

  private static double value(Result result, String key) {
    return ((Number) figure(result, key).value().orElseThrow()).doubleValue();
  }

  private static List<String> keys(Result result) {
    return result.headlines().stream().map(one -> one.column().name()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"strategy=optimal", "method=metric"})
  void aTargetIsAnsweredByItsCost(String engine) throws InputException {
    Result result = run("provision", model(ONE_IN_REPAIR), "fleet=10", "target=98%", engine);
    double backorders = 3 / Math.E - 1;
    assertEquals(List.of("cost", "availability", "added_cost", "aircraft_waiting"), keys(result));
    assertEquals(200, value(result, "cost"));
    assertEquals(1 - backorders / 10, value(result, "availability"), 1e-9);
    assertEquals(100, value(result, "added_cost"));
    assertEquals(backorders, value(result, "aircraft_waiting"), 1e-9);
    assertEquals("target 98%", figure(result, "availability").note());

    Chart curve = result.mainChart().orElseThrow();
    Result cheaper = result.picker(curve).orElseThrow().at(100, Progress.NONE);
    assertEquals(keys(result), keys(cheaper));
    assertEquals(1 - 1 / Math.E / 10, value(cheaper, "availability"), 1e-9);
    assertTrue(figure(cheaper, "availability").alert());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"strategy=optimal", "strategy=2", "strategy=enumeration", "method=metric"})
  void everyListIsAdoptedAsItIsShown(String engine) throws InputException {
    FleetModel model = model(ONE_IN_REPAIR + "\nB,2,9,40,35,6\nC,1,2,30,,3");
    Result result = run("provision", model, "fleet=10", "target=97%", engine);
    Chart curve = result.mainChart().orElseThrow();
    Picker picker = result.picker(curve).orElseThrow();
    Chart.Series marked = curve.series().getLast();
    assertEquals("Recommended", marked.name());
    Result recommended = picker.at(marked.points().getFirst().x(), Progress.NONE);
    assertEquals(result.headlines(), recommended.headlines());
    assertEquals(
        result.mainTable().orElseThrow().rows(), recommended.mainTable().orElseThrow().rows());
    assertContains(figure(result, "cost").note(), "at least: 1 part has no price");

    List<Result> lists = new ArrayList<>(List.of(result));
    curve
        .series()
        .getFirst()
        .points()
        .forEach(point -> lists.add(picker.at(point.x(), Progress.NONE)));
    for (Result shown : lists) {
      FleetModel copy = EcoreUtil.copy(model);
      assertEquals("Adopt as stock", shown.proposal().orElseThrow().action());
      shown.proposal().orElseThrow().change().accept(copy);
      assertEquals(
          column(shown, "stock", "stock"),
          column(run("provision", copy, "fleet=10"), "stock", "stock"));
      assertEquals(3, Studies.number(shown, "stock", "C", "stock"));
    }
  }

  @Test
  void aTargetOutOfReachHasNoAnswer() throws InputException {
    Result result =
        run("provision", model(ONE_IN_REPAIR + "\nC,1,5,73,,0"), "fleet=10", "target=98%");
    assertEquals("No answer", result.headlines().getFirst().display());
    assertEquals((1 - 1 / Math.E / 10) * 0.9, value(result, "current_availability"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strategy=optimal", "method=metric"})
  void aPartThatIsLeftOutMakesEveryFigureABound(String engine) throws InputException {
    FleetModel model = model(ONE_IN_REPAIR + "\nB,1,,20,700,");
    Result result = run("provision", model, "fleet=10", "target=98%", engine);
    assertContains(figure(result, "availability").note(), "at most: 1 part left out");
    for (String key : List.of("cost", "added_cost", "aircraft_waiting")) {
      assertContains(figure(result, key).note(), "at least: 1 part left out");
    }
    assertEquals("", figure(run("provision", model, "fleet=10", engine), "cost").note());
    assertContains(figure(run("recommend", model, "fleet=10"), "cost").note(), "at least");
  }

  /** Poisson with a mean of 1 is at most 2 with a chance of 2.5/e, and at most 3 with 8/(3e). */
  @Test
  void consumablesAndTheRecommendedListFollowThePoissonTable() throws InputException {
    Result stock =
        run(
            "stock",
            model("part_number,quantity,mtbur,unit_cost\nA,1,1000,20"),
            "aircraft=2",
            "horizon=500");
    assertEquals(3, value(stock, "units"));
    assertEquals(60, value(stock, "cost"));
    assertEquals(8 / (3 * Math.E), value(stock, "service_of_all"), 1e-4);

    Result list = run("recommend", model(ONE_IN_REPAIR), "no-go=90%");
    assertEquals(2, value(list, "units"));
    assertEquals(200, value(list, "cost"));
    assertEquals("not known", figure(list, "availability").display());
  }

  /** No aircraft may be down, so the one repaired unit must cover the failures: 2/e against 1/e. */
  @Test
  void aRepairRaisesTheChanceOfTheGoal() throws InputException {
    FleetModel model =
        model(
            "part_number,quantity,demand_per_year,repair_days,repair_cost\nA,1,5,10,40",
            "part_number,serviceable,unserviceable,holes\nA,0,1,0");
    Result result = run("repair-priority", model, "fleet=4", "horizon-days=73");
    assertEquals(1, value(result, "units"));
    assertEquals(40, value(result, "cost"));
    assertEquals(2 / Math.E, value(result, "chance_after"), 1e-9);
    assertContains(figure(result, "chance_after").note(), "36.8% without repairs");
  }

  @Test
  void aSteadyHistoryIsForecastAndClassed() throws InputException {
    StringBuilder history = new StringBuilder("part_number,month,quantity");
    for (int month = 0; month < 24; month++) {
      YearMonth at = YearMonth.of(2023, 1).plusMonths(month);
      history.append("\nA,%s,3\nB,%s,0".formatted(at, at));
    }
    FleetModel model = model("part_number,unit_cost\nA,10\nB,5", history.toString());
    Result forecast = run("forecast", model);
    assertEquals(36, value(forecast, "demand_per_year"), 0.6);
    assertEquals("not known", figure(forecast, "below_reorder_point").display());

    Result classes = run("classify", model);
    assertEquals(1, value(classes, "class_a"));
    assertEquals(360, value(classes, "value_per_year"), 1e-9);
    assertEquals(1, value(classes, "non_moving"));
    assertEquals("not known", figure(classes, "vital_and_scarce").display());
  }

  private static Result month(int lastReports, int missingMonth) throws InputException {
    StringBuilder flying = new StringBuilder("month,aircraft,flight_hours,cycles");
    StringBuilder events =
        new StringBuilder("date,aircraft,ata,type\n2025-04-09,A1,32,cancellation");
    for (int month = 0; month < 16; month++) {
      YearMonth at = YearMonth.of(2024, 1).plusMonths(month);
      if (month != missingMonth) {
        flying.append("\n%s,A1,250,200".formatted(at));
        for (int report = 1; report <= (month == 15 ? lastReports : 2 + month % 2); report++) {
          events.append("\n%s,A1,32,pirep".formatted(at.atDay(report)));
        }
      }
    }
    return run("alerts", model(flying.toString(), events.toString()));
  }

  @Test
  void noAlertIsClaimedOnlyWhereTheFlyingIsComplete() throws InputException {
    Result quiet = month(2, -1);
    assertEquals(0, value(quiet, "chapters_in_alert"));
    assertEquals(199.0 / 200, value(quiet, "dispatch_reliability"), 1e-12);
    assertEquals("not known", figure(quiet, "components_in_alert").display());
    assertEquals("not known", figure(month(2, 14), "chapters_in_alert").display());

    Result raised = month(20, -1);
    assertEquals(1, value(raised, "chapters_in_alert"));
    assertTrue(raised.headlines().getFirst().alert());
    assertContains(raised.mainChart().orElseThrow().title(), "ATA 32", "in alert");
    assertContains(figure(month(20, 14), "chapters_in_alert").note(), "at least");
  }

  private static Result due(int fleet, int lastDone) throws InputException {
    return run(
        "due",
        model(
            "aircraft_type,fleet_size,flight_hours_per_year\nJet," + fleet + ",365",
            "registration,aircraft_type,flight_hours,as_of\nA1,Jet,1000,2025-03-31",
            "task,aircraft_type,interval_hours\nT1,Jet,100",
            "aircraft,task,last_done_hours\nA1,T1," + lastDone));
  }

  @Test
  void nothingIsOverdueOnlyIfEveryAircraftIsKnown() throws InputException {
    Result clean = due(1, 910);
    assertEquals(0, value(clean, "overdue"));
    assertFalse(figure(clean, "overdue").alert());
    assertEquals("2025-04-10", figure(clean, "next_due").display());
    assertEquals("not known", figure(due(3, 910), "overdue").display());
    assertEquals(1, value(due(1, 890), "overdue"));
    assertContains(figure(due(3, 890), "overdue").note(), "at least: 2 aircraft cannot be checked");
  }

  @Test
  void theBasisAndTheReviewSayWhatTheyCannotTell() throws InputException {
    FleetModel model =
        model(
            "aircraft_type,fleet_size,flight_hours_per_year\nJet,4,900",
            "aircraft_type,part_number,quantity,life_limit_hours\nJet,A,1,5000");
    Result basis = run("basis", model);
    assertEquals(4, value(basis, "aircraft"));
    assertEquals(3600, value(basis, "flight_hours_per_year"), 1e-9);
    Result review = run("interval-review", model);
    assertEquals("not known", figure(review, "changes").display());
    assertEquals(1, value(review, "not_judged"));
  }

  /** Without spares, an aircraft flies for 10 days on average and then waits for 10. */
  @Test
  void aSimulationNamesTheBestScenarioOnlyBeyondNoise() throws InputException {
    FleetModel model = model("part_number,quantity,mtbur,repair_days\nA,1,240,10");
    Result result = simulate(model, "Plenty: spares=9");
    assertEquals(0.5, value(result, "availability"), 0.03);
    assertEquals(1, value(result, "aircraft_up"), 0.06);
    assertEquals("Plenty", figure(result, "best_scenario").display());
    assertEquals("Not clear", figure(simulate(model, "Same: crews=3"), "best_scenario").display());
  }

  @Test
  void aPartThatNeverFailsMakesASimulationsFiguresBounds() throws InputException {
    FleetModel model = model("part_number,quantity,mtbur,repair_days\nA,1,240,10\nB,1,,");
    Result result =
        run(
            "simulate",
            model,
            "fleet=2",
            "hours-per-year=1000",
            "replications=2",
            "ignore-missing-lives=yes",
            "scenarios=Plenty: spares=9");
    for (String key : List.of("availability", "highest_availability", "aircraft_up")) {
      assertContains(figure(result, key).note(), "at most: 1 part has no life");
    }
  }

  private static Result simulate(FleetModel model, String scenarios) throws InputException {
    return run(
        "simulate",
        model,
        "fleet=2",
        "flight-hours-per-day=24",
        "replications=20",
        "scenarios=" + scenarios);
  }

  @Test
  void aUnitsAgeAndLifeLeftCountFromItsListedAge() throws InputException {
    FleetModel model =
        model(
            "aircraft_type,part_number,quantity,life_limit_hours\nJet,A,1,5000",
            "registration,aircraft_type,flight_hours,as_of\nA1,Jet,1000,2025-03-31",
            "aircraft,part_number,serial_number,age_hours\nA1,A,S7,1200");
    Result result = run("unit", model, "serial=S7");
    assertEquals("On A1", figure(result, "place").display());
    assertEquals(1200, value(result, "tsn"));
    assertEquals("not known", figure(result, "csn").display());
    assertEquals("3,800 FH", figure(result, "life_left").display().replace('\u00a0', ' '));
  }

  @Test
  void aTableShowsWordsAndKeepsItsCodes() throws InputException {
    Result result = run("provision", model(ONE_IN_REPAIR), "fleet=10", "target=98%", "compare=yes");
    Table table = result.table("comparison").orElseThrow();
    Table copy = table.like("copy", "A copy", Table.Layout.DATA).build();
    assertTrue(column(result, "comparison", "strategy").contains("same-of-each"));
    assertEquals("Same of each", table.format(0).apply("same-of-each"));
    assertEquals("Constant confidence 60%", copy.format(0).apply("constant-confidence 60%"));
    assertEquals("Optimal", result.methodInWords());
  }
}
