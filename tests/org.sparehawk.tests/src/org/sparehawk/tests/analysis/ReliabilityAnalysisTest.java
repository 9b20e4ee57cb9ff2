package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;
import static org.sparehawk.tests.Studies.cell;
import static org.sparehawk.tests.Studies.column;
import static org.sparehawk.tests.Studies.model;
import static org.sparehawk.tests.Studies.number;
import static org.sparehawk.tests.Studies.run;
import static org.sparehawk.tests.Studies.warnings;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.RepairRate;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Fixtures.Row;

class ReliabilityAnalysisTest {
  private static Result reliability(FleetModel model, String... settings) throws InputException {
    return run("reliability", model, settings);
  }

  @Test
  void partCurvesAndThePublishedIndex() throws InputException {
    FleetModel citation = ModelFile.load(Fixtures.CITATION);
    for (Row row : Fixtures.reference("rayleigh-ref-part-curves")) {
      String part = row.text("part_number");
      Result result = reliability(citation, "item=" + part, "at=" + row.text("w_fh"));
      Map.of(
              "reliability",
              "reliability",
              "cdf",
              "failure_probability",
              "pdf",
              "density",
              "hazard",
              "hazard")
          .forEach((theirs, ours) ->
              assertClose(row.number(theirs), number(result, "reliability", part, ours), 1e-8));
      for (String method : List.of("cu_eq420", "cu_software", "cu_appendix")) {
        Result stock =
            run(
                "stock",
                citation,
                "item=" + part,
                "horizon=" + row.text("w_fh"),
                "method=" + method);
        assertClose(row.number("n"), number(stock, "stock", part, "mean_demand"), 1e-8);
        assertClose(row.number("q"), number(stock, "stock", part, "stock"), 1e-8);
        assertClose(row.number(method), number(stock, "stock", part, "shortage_cost"), 1e-8);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"series", "parallel"})
  void assemblyCurves(String method) throws InputException {
    FleetModel citation = ModelFile.load(Fixtures.CITATION);
    for (Row row : Fixtures.reference("rayleigh-ref-assembly-curves")) {
      String id = row.text("component_id");
      String item = id.equals("all") ? "Citation 560XL" : "COMP-" + id;
      Result result =
          reliability(citation, "item=" + item, "at=" + row.text("w_fh"), "method=" + method);
      assertClose(
          row.number(method + "_reliability"),
          number(result, "reliability", item, "reliability"),
          1e-8);
      assertClose(
          row.number(method + "_hazard"), number(result, "reliability", item, "hazard"), 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"structure, 59.07, 161.27", "parallel, 1430.51, 3745.49"})
  void ignitionLife(String method, double atNinety, double mean) throws InputException {
    Result result = reliability(ModelFile.load(Fixtures.CITATION), "method=" + method);
    assertEquals(atNinety, number(result, "lives", "COMP-3", "hours_at_reliability"), 0.005);
    assertEquals(mean, number(result, "lives", "COMP-3", "mean_life"), 0.005);
    assertEquals(method.equals("parallel"), warnings(result).contains("The parallel method"));
  }

  @Test
  void legacyGrid() throws InputException {
    Result result =
        reliability(
            ModelFile.load(Fixtures.CITATION),
            "item=304634-2",
            "method=LEGACY_GRID",
            "horizon=10000",
            "step=400");
    List<Row> rows = Fixtures.reference("rayleigh-ref-legacy-grid");
    Map.of(
            "w_fh",
            "hours",
            "cdf",
            "failure_probability",
            "reliability",
            "reliability",
            "hazard",
            "hazard",
            "n",
            "index_n",
            "q",
            "index_q",
            "cu_software",
            "cu_software")
        .forEach((theirs, ours) -> {
          List<Object> values = column(result, "reliability", ours);
          assertEquals(rows.size(), values.size());
          for (int i = 0; i < rows.size(); i++) {
            assertClose(rows.get(i).number(theirs), (Double) values.get(i), 1e-8);
          }
        });
  }

  @Test
  void driversOfARayleighSeriesGoByTheInverseSquareOfLife() throws InputException {
    Result result = reliability(model("part_number,quantity,mean_life\nA,1,200\nB,3,100\nC,2,200"));
    assertEquals(List.of("B", "C", "A"), column(result, "drivers", "part_number"));
    assertEquals(12.0 / 15, number(result, "drivers", "", "share"), 1e-12);
  }

  @Test
  void listedAgesGoToTheirPositions() throws InputException {
    Result result = reliability(ModelFile.load(Fixtures.VERSION_1), "tail=T-01", "at=300");
    DoubleUnaryOperator seal =
        age -> Math.exp(Math.pow(age / 1000, 2.5) - Math.pow((age + 300) / 1000, 2.5));
    double gamma = (1 + 0.75) * Math.exp(-0.75);
    double old = seal.applyAsDouble(700) * seal.applyAsDouble(100) * gamma;
    double fresh = Math.pow(seal.applyAsDouble(0), 2) * gamma;
    assertClose(old, number(result, "reliability", "PUMP", "reliability"), 1e-12);
    assertClose(
        fresh * fresh + 2 * old * fresh * (1 - fresh),
        number(result, "reliability", "HYD", "reliability"),
        1e-12);
  }

  @Test
  void oneAgeForAllParts() throws InputException {
    Result result = reliability(ModelFile.load(Fixtures.CITATION), "age=6000", "at=1000");
    assertEquals(0.782553, number(result, "reliability", "304634-2", "reliability"), 5e-7);
  }

  @Test
  void aMissingLifeIsNeverTakenForPerfection() throws InputException {
    Result result =
        reliability(
            model(
                "part_number,parent,arrangement,mean_life\nS,,,\nA,S,,100\nB,S,,\nP,,parallel,\nC,P,,100\nD,P,,"));
    assertNull(cell(result, "reliability", "P", "reliability"));
    assertContains((String) cell(result, "lives", "S", "note"), "At best");
    assertContains(warnings(result), "B and D", "redundant group P");
    assertContains(result.findings().get(0), "at most");
  }

  @Test
  void anInfiniteHazardIsNoValue() throws InputException {
    Result result =
        reliability(model("part_number,life\nA,\"weibull:shape=0.5,scale=10\""), "at=0");
    assertNull(cell(result, "reliability", "A", "hazard"));
  }

  @Test
  void aNameThatFitsTwoPartsAsksForTheNumber() {
    InputException e =
        assertThrows(
            InputException.class,
            () -> reliability(ModelFile.load(Fixtures.CITATION), "item=ignition lead"));
    assertContains(e.getMessage(), "9059190-7", "9059190-8");
  }

  @Test
  void aStructureOfAnyDepth() throws InputException {
    StringBuilder table = new StringBuilder("part_number,parent,mean_life\nP0,,\n");
    for (int i = 1; i < 3000; i++) {
      table.append("P" + i + ",P" + (i - 1) + (i == 2999 ? ",500\n" : ",\n"));
    }
    assertClose(
        500, number(reliability(model(table.toString())), "lives", "P0", "mean_life"), 1e-10);
  }

  @Test
  void repairRates() throws InputException {
    StringBuilder table = new StringBuilder("part_number,mtbur\n");
    Fixtures.reference("repairable-inputs")
        .forEach(r -> table.append(r.text("item") + "," + r.text("mtbf_fh") + "\n"));
    FleetModel model = model(table.toString());
    for (Row row : Fixtures.reference("rayleigh-ref-repair-rates")) {
      for (String method : List.of("steady_state", "mixed_mean", "table_5_1")) {
        Result result =
            run(
                "repair-rate",
                model,
                "hours-per-year=1440",
                "target=" + row.text("availability"),
                "method=" + method);
        assertClose(
            row.number(method),
            number(result, "repair_rates", row.text("item"), "repairs_per_year"),
            1e-8);
      }
    }
    for (Row row : Fixtures.reference("repairable-published-rates")) {
      Result result =
          run(
              "repair-rate",
              model,
              "hours-per-year=1440",
              "target=" + row.text("availability"),
              "method=TABLE_5_1");
      assertEquals(
          row.number("engine"), number(result, "repair_rates", "engine", "repairs_per_year"), 1e-6);
      // The source rounds x0 to four decimals for these two.
      assertClose(
          row.number("propeller"),
          number(result, "repair_rates", "propeller", "repairs_per_year"),
          6e-5);
      assertClose(
          row.number("avionics"),
          number(result, "repair_rates", "avionics", "repairs_per_year"),
          6e-5);
    }
  }

  @Test
  void theMixedModelsDensityAndQuantileFollowItsDistribution() {
    DoubleUnaryOperator cdf =
        rate -> Math.exp(-4 * 81 / (Math.PI * (4 / Math.PI / 1.92 / 1.92) * rate * rate));
    double mean = RepairRate.MIXED_MEAN.required(1.92, 0.9);
    assertClose(0.8, cdf.applyAsDouble(RepairRate.mixedQuantile(mean, 0.8)), 1e-12);
    assertClose(
        (cdf.applyAsDouble(20.001) - cdf.applyAsDouble(19.999)) / 0.002,
        RepairRate.mixedDensity(mean, 20),
        1e-7);
  }
}
