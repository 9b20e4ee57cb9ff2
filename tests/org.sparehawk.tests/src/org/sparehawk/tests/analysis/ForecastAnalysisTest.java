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

import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.tests.Fixtures;

class ForecastAnalysisTest {
  private static final String AWKWARD =
      """
      part_number,unit_cost,lead_time_days,repair_days,stock,2025-01,2025-02,2025-03,2025-04
      USED,100,73,,1,2,2,2,2
      FREE,0,0,,0,0,4,0,0
      NEVER,5,30,,3,0,0,0,0
      GAPS,5,,,0,3,,0,
      BLANK,5,30,,0,,,,
      ROTABLE,900,200,30,1,1,0,1,0
      """;

  private static FleetModel stores() throws IOException, InputException {
    return model(Files.readString(Fixtures.ROOT.resolve("examples/stores-demand.csv")));
  }

  private static FleetModel publicData(String name) throws IOException, InputException {
    return model(Files.readString(Fixtures.publicData(name)));
  }

  private static String refusal(FleetModel model, String... settings) {
    return assertThrows(InputException.class, () -> run("forecast", model, settings)).getMessage();
  }

  @Test
  void awkwardItemsAreOrdinaryData() throws InputException {
    Result result = run("forecast", model(AWKWARD));
    assertEquals(24, number(result, "forecast", "USED", "demand_per_year"));
    assertEquals(2 * 3.4, number(result, "forecast", "USED", "lead_time_demand"), 1e-9);
    assertEquals(Math.sqrt(96), number(result, "forecast", "USED", "eoq"), 1e-9);
    assertEquals(0, number(result, "forecast", "USED", "to_order") % 10);
    assertEquals(0, number(result, "forecast", "FREE", "lead_time_days"));
    assertEquals(1, number(result, "forecast", "FREE", "order_quantity"));
    assertNull(cell(result, "forecast", "FREE", "stock_value"));
    assertEquals(0, number(result, "forecast", "NEVER", "reorder_point"));
    assertNull(cell(result, "forecast", "NEVER", "order_quantity"));
    assertEquals(18, number(result, "forecast", "GAPS", "demand_per_year"));
    assertNull(cell(result, "forecast", "BLANK", "demand_per_year"));
    assertEquals(6, number(result, "forecast", "ROTABLE", "demand_per_year"));
    assertNull(cell(result, "forecast", "ROTABLE", "reorder_point"));
    assertContains(
        warnings(result),
        "No lead time is given for part GAPS,",
        "The records of part GAPS end before 2025-04",
        "BLANK: no month is recorded",
        "ROTABLE: repaired units come back",
        "No price above 0 is given for part FREE,");
  }

  @Test
  void everyMethodRunsOnEveryKindOfHistory() throws IOException, InputException {
    FleetModel stores = stores();
    FleetModel awkward = model(AWKWARD);
    for (Method method : Method.values()) {
      String named = "method=" + method.key();
      Result result = run("forecast", stores, named, "installed=8", "hold-out=12");
      assertTrue(number(result, "forecast", "ST-101", "fill_rate") >= 0.95, named);
      assertTrue(number(result, "trial", "this forecast", "stock_value") > 0, named);
      assertEquals(
          6, column(run("forecast", awkward, named, "installed=8"), "forecast", "note").size());
      for (String part : List.of("USED", "NEVER", "BLANK", "ROTABLE")) {
        Result detail = run("forecast", awkward, named, "installed=8", "item=" + part);
        assertEquals(part, cell(detail, "part", "", "part_number"));
      }
    }
  }

  @Test
  void aListOfIssuesIsQuestioned() throws InputException {
    FleetModel model = model("part_number,month,quantity\nA,2025-01,6\nA,2025-12,6\nB,2025-06,3");
    assertContains(
        warnings(run("forecast", model)), "The history of parts A and B has gaps and never a zero");
    Result zeros = run("forecast", model, "missing=zero");
    assertEquals(List.of(12.0, 3.0), column(zeros, "forecast", "demand_per_year"));
  }

  @Test
  void aTotalFarFromLastYearsIsPointedOut() throws InputException {
    StringBuilder table = new StringBuilder("part_number,month,quantity\n");
    for (int month = 0; month < 24; month++) {
      table.append("A," + YearMonth.of(2024, 1).plusMonths(month) + (month < 12 ? ",4\n" : ",2\n"));
    }
    assertContains(
        warnings(run("forecast", model(table.toString()), "method=mean")),
        "50% above the 24 units");
  }

  @Test
  void onePartInDetailAgreesWithTheList() throws IOException, InputException {
    FleetModel stores = stores();
    Result all = run("forecast", stores, "least-service=80%");
    Result one = run("forecast", stores, "least-service=80%", "item=igniter PLUG");
    assertEquals(
        cell(all, "forecast", "ST-106", "reorder_point"), cell(one, "part", "", "reorder_point"));
    assertTrue(number(all, "forecast", "ST-106", "fill_rate") >= 0.95, "a no-go part");
    assertTrue(number(all, "summary", "", "fill_rate") >= 0.95);
    assertEquals(72, column(one, "months", "month").size());
    assertEquals(2, one.charts().size());
  }

  @Test
  void ratesAreAdoptedByPartAndBySite() throws InputException {
    FleetModel model =
        model(
            "part_number,lead_time_days\nA,300\nB,10",
            "site,parent,ship_days\nDepot,,\nNorth,Depot,5",
            "part_number,site,2025-01,2025-02,2025-03\nA,North,0,0,6\nA,Depot,1,1,1\nB,,4,0,2");
    Result result = run("forecast", model);
    assertEquals(List.of(5.0, 300.0, 10.0), column(result, "forecast", "lead_time_days"));
    for (int twice = 0; twice < 2; twice++) {
      result.proposal().orElseThrow().change().accept(model);
    }
    assertEquals(
        List.of(24.0, 12.0), model.getSupply().stream().map(Supply::getDemandPerYear).toList());
    assertEquals(6, model.getSupply().getFirst().getVarianceToMean(), 1e-12);
    assertNull(model.getParts().get(0).getDemandPerYear());
    assertEquals(24, model.getParts().get(1).getDemandPerYear());
    assertEquals(2, model.getParts().get(1).getVarianceToMean(), 1e-12);
    InputException.throwErrors(Validation.check(model));
    assertEquals(
        List.of("North"), column(run("forecast", model, "site=north"), "forecast", "site"));
  }

  @Test
  void refusalsNameTheirCause() throws InputException {
    FleetModel model = model(AWKWARD);
    assertContains(refusal(model("part_number,mean_life\nA,100")), "no demand history");
    assertContains(refusal(model, "item=X"), "\"X\"");
    assertContains(refusal(model, "site=Moon"), "\"Moon\"");
    assertContains(refusal(model, "hold-out=2"), "has 4 months");
    assertContains(refusal(model, "method=binomial"), "--installed");
    assertContains(refusal(model, "least-service=99%"), "cannot be above");
  }

  @Test
  void onlyAHistoryBringsTheDefaultStudies() throws IOException, InputException {
    for (String id : List.of("forecast", "classify")) {
      Analysis analysis = Analyses.installed().find(id).orElseThrow();
      Settings none = Settings.defaults(analysis);
      assertFalse(
          analysis.defaultStudy(model("part_number,demand_per_year\nA,3"), none).isPresent());
      assertEquals(
          Optional.of("24").filter(any -> id.equals("forecast")),
          Optional.ofNullable(
              analysis.defaultStudy(stores(), none).orElseThrow().given().get("hold-out")));
    }
  }

  @Tag("public-data")
  @Test
  void crostonOnTheRafItemsAgreesWithR() throws IOException, InputException {
    List<String> lines = Files.readAllLines(Fixtures.publicData("raf_monthly_demand.csv"));
    Result result =
        run("forecast", model(String.join("\n", lines.subList(0, 101))), "method=croston");
    for (Fixtures.Row row : Fixtures.rows(Fixtures.publicData("answers_raf_croston.csv"))) {
      assertEquals(
          row.number("croston_alpha_0.1"),
          number(result, "forecast", row.text("item"), "next_month"),
          1e-9);
    }
  }

  private static long count(Result result, String column, double value) {
    return column(result, "forecast", column).stream()
        .filter(cell -> cell instanceof Number number && number.doubleValue() == value)
        .count();
  }

  /** The figures of the trial are those that the manual states. */
  @Tag("public-data")
  @Test
  void theRafFileGoesInAsItIs() throws IOException, InputException {
    Result result = run("forecast", publicData("raf_monthly_demand.csv"), "hold-out=24");
    assertEquals(5000, count(result, "months", 84));
    assertEquals(627, count(result, "lead_time_days", 0));
    double demands =
        column(result, "forecast", "demands").stream()
            .mapToDouble(n -> ((Number) n).doubleValue())
            .sum();
    assertEquals(0.898, 1 - demands / (5000 * 84), 0.0005);
    assertFalse(column(result, "forecast", "reorder_point").contains(null));
    assertEquals(25, column(result, "largest", "part_number").size());
    assertEquals(0.918, number(result, "trial", "this forecast", "fill_rate"), 0.0005);
    assertEquals(0.833, number(result, "trial", "plain Croston", "fill_rate"), 0.0005);
    assertEquals(-0.019, number(result, "trial_savings", "units", "saving"), 0.0005);
  }

  @Tag("public-data")
  @Test
  void blanksInTheCarPartsAreMissingMonths() throws IOException, InputException {
    Result result = run("forecast", publicData("carparts_monthly.csv"));
    assertEquals(2674, number(result, "summary", "", "histories"));
    assertEquals(2509, count(result, "months", 51));
    assertContains(warnings(result), "and 157 more end before 2002-03");
  }
}
