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
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** Provision over sites and levels, from bare tables. */
class NetworkAnalysisTest {
  private static final String SITES = "site,parent,aircraft\nA,Depot,10\nB,Depot,30\nDepot,,0\n";
  private static final String SUPPLY =
      "part_number,site,demand_per_year,local_repair_share,repair_days,ship_days,stock\n";

  private static double summary(Result result, String column) {
    return number(result, "summary", "", column);
  }

  private static List<Double> numbers(Result result, String table, String column) {
    return column(result, table, column).stream()
        .map(cell -> Math.round(((Number) cell).doubleValue() * 1e9) / 1e9)
        .toList();
  }

  private static String refusal(FleetModel model, String... settings) {
    return String.valueOf(
        assertThrows(InputException.class, () -> run("provision", model, settings)).getMessage());
  }

  /**
   * The depot's pipeline is Poisson with mean 1, so with one unit there it owes each base 1 / 2e.
   * With no stock at the bases, that and their own 0.2 each are the backorders.
   */
  @Test
  void theDepotsTimeComesFromItsRowOrFromThePart() throws InputException {
    String supply = SUPPLY + "U,A,10,0.5,7.3,7.3,0\nU,B,10,0.5,7.3,7.3,0\n";
    FleetModel byRow =
        model("part_number,unit_cost\nU,1\n", SITES, supply + "U,Depot,0,1,36.5,0,1\n");
    FleetModel byPart =
        model("part_number,unit_cost,repair_days,stock\nU,1,36.5,1\n", SITES, supply);
    for (FleetModel model : List.of(byRow, byPart)) {
      assertEquals(0.4 + 1 / Math.E, summary(run("provision", model), "backorders"), 1e-12);
      assertEquals(
          1 - (0.4 + 1 / Math.E) / 40, summary(run("provision", model), "availability"), 1e-12);
    }
  }

  @Tag("public-data")
  @Test
  void sherbrookesFileGoesInAsItIs() throws Exception {
    FleetModel model = model(Files.readString(Fixtures.publicData("metric_sherbrooke_input.csv")));
    assertEquals(3.5088, summary(run("provision", model), "backorders"), 5e-5);
    Result five = run("provision", model, "method=metric", "budget=5");
    assertEquals(0.9658, summary(five, "backorders"), 5e-5);
    assertEquals("Depot", cell(five, "stock", "U1", "site"));
    assertEquals(2, cell(five, "stock", "U1", "stock"));
    assertTrue(numbers(five, "curve", "cost").containsAll(List.of(3.0, 5.0, 6.0)));
    assertEquals(
        1.2469,
        summary(run("provision", model, "fleet=100", "method=metric", "budget=4"), "backorders"),
        5e-5);
  }

  /** Each base has a Poisson pipeline of 1; one unit leaves 1/e backorders. */
  @Test
  void withoutAircraftAStockIsJudgedByItsBackorders() throws InputException {
    String parts = "part_number,unit_cost,demand_per_year,repair_days\nP,10,20,36.5\n";
    FleetModel model =
        model(parts, "site,parent,local_repair_share\nDepot,,\nA,Depot,1\nB,Depot,1\n");
    Result result = run("provision", model, "budget=25");
    assertEquals(List.of(0, 1, 1), column(result, "stock", "stock"));
    assertEquals(2 / Math.E, summary(result, "backorders"), 1e-12);
    assertContains(warnings(result), "No fleet size is given", "equally among the bases");
    for (Table table : result.tables()) {
      for (Column column : table.columns()) {
        if (column.kind() == Column.Kind.AVAILABILITY) {
          column(result, table.name(), column.name()).forEach(Assertions::assertNull);
        }
      }
    }
    assertContains(refusal(model, "target=90%"), "--target needs the fleet size");
    assertContains(refusal(model, "cannibalise=true"), "--cannibalise needs the fleet size");
    assertEquals(
        1 + Math.exp(-2),
        summary(run("provision", model(parts), "budget=10"), "backorders"),
        1e-12);
  }

  /** Without its spares, Free holds one store to 90%. */
  @Test
  void oneStoreTakesAZeroPriceAsFreeOnlyIfTheTargetNeedsIt() throws InputException {
    FleetModel model =
        model("part_number,unit_cost,demand_per_year,repair_days\nFree,0,10,36.5\nP,10,10,36.5\n");
    Result low = run("provision", model, "fleet=10", "target=85%");
    assertEquals(List.of(0, 1), column(low, "stock", "stock"));
    assertContains(warnings(low), "The price of Free is 0, which is taken as not known");
    Result high = run("provision", model, "fleet=10", "target=95%");
    assertEquals(1 - 0.1 / Math.E, summary(high, "availability"), 1e-6);
    assertEquals(10, summary(high, "cost"));
    assertContains(warnings(high), "The price of Free is 0, which is taken as free");
  }

  @Test
  void aSubItemHasAShareOrADemand() throws InputException {
    String top =
        "part_number,parent,demand_per_year,replacement_share,repair_days,stock\nL,,100,,3.65,4\n";
    for (String subs :
        List.of("S1,L,50,,58.4,10\nS2,L,50,,58.4,10\n", "S1,L,,0.5,58.4,10\nS2,L,,0.5,58.4,10\n")) {
      assertEquals(
          0.1936, summary(run("provision", model(top + subs), "fleet=20"), "backorders"), 5e-5);
      assertEquals(
          0.0559,
          summary(run("provision", model(top + subs), "fleet=20", "method=metric"), "backorders"),
          5e-5);
    }
    assertContains(
        warnings(run("provision", model(top + "S1,L,,,58.4,10\n"), "fleet=20")),
        "never to wait for S1");
    assertContains(
        warnings(run("provision", model(top + "S1,L,300,,5,10\n"), "fleet=20")),
        "demand of S1 is more than");
  }

  @Test
  void aCommonSubItemServesAllItsParentsAtAnyDepth() throws InputException {
    FleetModel model =
        model(
            "part_number,parent,demand_per_year,replacement_share,repair_days\nL1,,10,,36.5\nL2,,30,,36.5\n"
                + "M,L1,,0.5,73\nC,M,,0.4,365\nC,L2,,0.1,\n");
    Result result = run("provision", model, "fleet=100");
    assertEquals(5, number(result, "items", "C", "demand_per_year"), 1e-12);
    assertEquals(1 + 3 + 1 + 5, summary(result, "backorders"), 1e-12);
    assertEquals((1 - 0.04) * (1 - 0.06), summary(result, "availability"), 1e-12);
  }

  @Test
  void theFleetsDemandIsSharedByFlyingAndScrapIsBoughtAtTheTop() throws InputException {
    String parts =
        "part_number,demand_per_year,repair_days,lead_time_days,scrap_share\nP,40,36.5,365,0.1\n";
    Result result = run("provision", model(parts, SITES));
    assertEquals(List.of(40.0, 10.0, 30.0), numbers(result, "items", "demand_per_year"));
    assertEquals(40 * (0.09 + 0.1), summary(result, "backorders"), 1e-12);
    assertContains(warnings(result), "No shipping time is given for");
    assertEquals(
        List.of(40.0, 25.0, 15.0),
        numbers(
            run("provision", model(parts, SITES, SUPPLY + "P,A,25,,,2,\n")),
            "items",
            "demand_per_year"));
    String flying =
        "site,parent,aircraft,flight_hours_per_year\nDepot,,0,\nA,Depot,10,3000\nB,Depot,30,500\n";
    assertEquals(
        List.of(9.0, 6.0, 3.0),
        numbers(
            run("provision", model("part_number,mtbur,repair_days\nP,5000,30\n", flying)),
            "items",
            "demand_per_year"));
  }

  @Test
  void limitsHoldAndAGoalOutOfReachIsExplained() throws InputException {
    String parts = "part_number,unit_cost,demand_per_year,repair_days\nP,100,40,36.5\nQ,7,0,5\n";
    String limits =
        "part_number,site,ship_days,minimum_stock,maximum_stock\nP,A,36.5,,0\nP,B,0,3,\nQ,A,1,2,\n";
    FleetModel model = model(parts, SITES, limits);
    Result met = run("provision", model, "target=96%");
    assertEquals(0, column(met, "stock", "stock").get(1));
    assertTrue(numbers(met, "stock", "stock").get(2) >= 3);
    assertEquals(List.of(0, 2, 0), column(met, "stock", "stock").subList(3, 6));
    Result missed = run("provision", model, "target=99%");
    assertNull(cell(missed, "summary", "", "cost"));
    assertTrue(missed.proposal().isEmpty());
    assertContains(
        warnings(missed), "99% is out of reach", "97.5000%", "P is held to a maximum of 0 at A");
    assertContains(
        warnings(run("provision", model, "budget=100")), "minimum stocks of P and Q cost 314");
  }

  @Test
  void zeroPricesTimesAndDemandsAreOrdinary() throws InputException {
    String parts =
        "part_number,unit_cost,demand_per_year,repair_days,lead_time_days\nFree,0,40,30,\nNow,5,9,,0\nNever,5,0,,\nP,10,20,30,\n";
    Result result = run("provision", model(parts, SITES), "target=99%");
    assertTrue(summary(result, "availability") >= 0.99);
    assertEquals(
        0, number(result, "parts", "Now", "stock") + number(result, "parts", "Never", "stock"));
    assertEquals(10 * number(result, "parts", "P", "stock"), summary(result, "cost"));
    assertContains(warnings(result), "The lead time of Now is 0");
    assertContains(
        warnings(run("provision", model(parts.replace("Free,0", "Free,"), SITES), "target=99%")),
        "Free has no price");
    assertEquals(
        1,
        summary(
            run(
                "provision",
                model("part_number,unit_cost,demand_per_year\nP,1,0\n", SITES),
                "target=99%"),
            "availability"));
  }

  @Test
  void whatIsMissingIsNamed() throws InputException {
    String parts = "part_number,unit_cost\nP,1\n";
    assertContains(
        refusal(model(parts, SITES, SUPPLY + "P,A,5,0.5,3,2,\n")),
        "P has a demand but no repair time at Depot");
    assertContains(
        refusal(model(parts, SITES.replace("A,Depot,10", "A,Depot,0"), SUPPLY + "P,A,5,1,3,2,\n")),
        "A has a demand but no aircraft");
    assertContains(
        refusal(model(parts, SITES, SUPPLY + "P,A,5,1,3,2,\n"), "budget=3", "strategy=2"),
        "this --strategy is for one store");
    assertContains(refusal(ModelFile.load(Fixtures.MFD), "reallocate=true"), "needs two sites");
  }

  @Test
  void reallocationBuysNothingAndATopUpMovesNothing() throws InputException {
    FleetModel model =
        model(
            "part_number,unit_cost,repair_days\nP,10,30\n",
            SITES,
            SUPPLY + "P,A,2,1,30,2,6\nP,B,40,1,30,2,0\nP,Depot,,,,,1\n");
    Result moved = run("provision", model, "reallocate=true");
    assertEquals(List.of(0, 1, 6), column(moved, "stock", "stock"));
    assertEquals(0, summary(moved, "added_cost"));
    assertEquals(6, summary(moved, "moved_units"));
    Result toppedUp = run("provision", model, "top-up=true", "budget=25");
    assertEquals(List.of(1, 6, 2), column(toppedUp, "stock", "stock"));
    assertEquals(9, summary(run("provision", model, "reallocate=true", "budget=25"), "units"));
  }

  @Test
  void anAdoptedStockRatesAsItWasPromised() throws InputException {
    for (Path file : List.of(Fixtures.ROOT.resolve("examples/network.fleet"), Fixtures.MFD)) {
      FleetModel model = ModelFile.load(file);
      Result plan = run("provision", model, "target=97%", "cannibalise=true");
      plan.proposal().orElseThrow().change().accept(model);
      InputException.throwErrors(Validation.check(model));
      Result rated = run("provision", model, "cannibalise=true");
      assertTrue(summary(rated, "availability") >= 0.97 && rated.proposal().isEmpty());
      assertEquals(summary(plan, "availability"), summary(rated, "availability"), 1e-12);
      assertEquals(column(plan, "stock", "stock"), column(rated, "stock", "stock"));
    }
  }

  @Test
  void aPointOfTheCurveGivesItsStock() throws InputException {
    Result result =
        run(
            "provision",
            model(
                "part_number,unit_cost,demand_per_year,repair_days\nP,0.1,40,30\nQ,0.7,9,30\n",
                SITES));
    Chart curve =
        result.charts().stream()
            .filter(chart -> result.picker(chart).isPresent())
            .findFirst()
            .orElseThrow();
    double cost = curve.series().getFirst().points().get(5).x();
    Result picked = result.picker(curve).orElseThrow().at(cost, Progress.NONE);
    assertEquals(
        cost,
        numbers(picked, "stock", "cost").stream().mapToDouble(Double::doubleValue).sum(),
        1e-9);
    assertTrue(picked.proposal().isPresent());
  }

  @Test
  void sensitivityAndTheWorstItemsFollowFromThePipelines() throws InputException {
    Result result =
        run(
            "provision",
            model(
                "part_number,demand_per_year,repair_days\nP,10,36.5\nQ,30,36.5\n",
                SITES,
                SUPPLY + "P,A,,,,36.5,\n"),
            "sensitivity=50%");
    assertEquals(
        List.of(2.5, 7.5, 2.5, 7.5, 3.0, 7.0, 4.5, 5.5),
        numbers(result, "sensitivity", "backorders"));
    assertEquals(List.of("Q", "P"), column(result, "grounding", "part_number"));
    assertEquals("shortage at Depot", cell(result, "grounding", "Q", "cause"));
  }

  @Test
  void aircraftListedAtABaseDoNotShrinkTheFleet() throws InputException {
    FleetModel model =
        model(
            "part_number,demand_per_year,repair_days\nP,10,36.5\n",
            "site,parent\nDepot,\nA,Depot\n",
            "aircraft,site,flight_hours\nX1,A,10\n");
    model.getAircraftTypes().getFirst().setFleetSize(20);
    assertEquals(0.95, summary(run("provision", model), "availability"), 1e-12);
  }

  @Test
  void anAdoptedLifeComesBeforeAStatedDemand() throws InputException {
    FleetModel model =
        model(
            "part_number,demand_per_year,life,life_source,repair_days\nP,7,exponential:mean=500,a fit,30\n");
    Result result = run("provision", model, "fleet=10", "hours-per-year=100");
    assertEquals(2, number(result, "items", "P", "demand_per_year"), 1e-12);
    assertContains(warnings(result), "for P, the adopted life", "7 a year is set aside");
    assertEquals(7, number(run("provision", model, "fleet=10"), "items", "P", "demand_per_year"));
  }

  @Test
  void aHistoryGivesTheDemandWhereNothingElseDoes() throws InputException {
    StringBuilder history = new StringBuilder("part_number,month,quantity\n");
    for (int month = 1; month <= 12; month++) {
      history.append("P,%s,4\nQ,%1$s,4\n".formatted(YearMonth.of(2024, month)));
    }
    Result result =
        run(
            "provision",
            model("part_number,demand_per_year,repair_days\nP,,30\nQ,7,30\n", history.toString()),
            "fleet=20");
    assertEquals(List.of(48.0, 7.0), numbers(result, "items", "demand_per_year"));
    assertContains(warnings(result), "The demand of P is a forecast");
    assertFalse(warnings(result).contains("never a zero"));
  }

  @Test
  void aHistoryOfOnlyTheMonthsWithDemandIsPointedOut() throws InputException {
    FleetModel model =
        model(
            "part_number,repair_days\nP,30\n",
            "part_number,month,quantity\nP,2023-01,4\nP,2024-06,4\n");
    assertContains(warnings(run("provision", model, "fleet=20")), "P has gaps and never a zero");
    assertContains(warnings(run("recommend", model)), "P has gaps and never a zero");
  }

  @Test
  void aHistoryAtASiteWithoutAircraftIsNotLost() throws InputException {
    FleetModel model =
        model(
            "part_number,repair_days\nP,30\n",
            SITES.replace("A,Depot,10", "A,Depot,0"),
            "part_number,site,month,quantity\nP,A,2024-01,4\nP,B,2024-01,4\n");
    assertContains(refusal(model), "A has a demand but no aircraft");
  }

  /**
   * An exponential life of 1,000 hours cut off at 1,000 lasts 632; 36.8% of the units reach the
   * limit.
   */
  @Test
  void unitsAtTheirLifeLimitAreCountedOnceAndBoughtNew() throws InputException {
    String parts =
        "part_number,mtbur,life_limit_hours,repair_days,lead_time_days\nP,1000,1000,36.5,73\n";
    double demand = 4 / (1 - Math.exp(-1));
    double pipeline = 4 * 0.1 + (demand - 4) * 0.2;
    String sites = "site,parent,aircraft,local_repair_share\nDepot,,0,\nA,Depot,40,0.5\n";
    assertEquals(
        pipeline,
        summary(run("provision", model(parts), "fleet=40", "hours-per-year=100"), "backorders"),
        1e-8);
    assertEquals(
        pipeline,
        summary(run("provision", model(parts, sites), "hours-per-year=100"), "backorders"),
        1e-8);
  }

  @Test
  void subItemsNestedBeyondTheLimitAreRefusedByName() throws InputException {
    StringBuilder parts =
        new StringBuilder(
            "part_number,parent,unit_cost,demand_per_year,repair_days\nP1,,10,5,30\n");
    for (int level = 2; level <= 21; level++) {
      parts.append("P%s,P%s,10,5,30\n".formatted(level, level - 1));
    }
    FleetModel model = Studies.model(parts.toString());
    assertContains(
        assertThrows(
                InputException.class,
                () -> Studies.run("provision", model, "fleet=10", "target=0.9"))
            .getMessage(),
        "P21 lies below the limit of 20 levels");
  }
}
