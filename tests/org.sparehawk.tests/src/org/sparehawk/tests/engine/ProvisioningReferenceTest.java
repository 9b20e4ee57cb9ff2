package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.ItemRating;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.reliability.Progress;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Fixtures.Row;

/** The seven F-16 cases and the three-item example of Stragkas (2003). */
class ProvisioningReferenceTest {
  private static final double PERCENT_TOLERANCE = 1e-4;
  private static final Map<String, Measure> MEASURES =
      Map.of(
          "a",
          Measure.NO_CANNIBALISATION,
          "acan_exact",
          Measure.CANNIBALISATION,
          "acan_hfi",
          Measure.HIGHEST_FAILURE_ITEM);

  private record Case(Provisioning engine, int fleet, List<Row> items) {
    static Case of(String file, String column, String name) {
      List<Row> rows =
          Fixtures.reference(file).stream().filter(r -> r.text(column).equals(name)).toList();
      List<SpareItem> items =
          rows.stream()
              .map(r ->
                  new SpareItem(
                      (int) r.number("qty_per_lru"),
                      r.number("demand_per_year"),
                      r.number("repair_months") / 12,
                      Optional.of(r.text("unit_cost_usd"))
                          .filter(p -> !p.isEmpty())
                          .map(BigDecimal::new)))
              .toList();
      int fleet = (int) rows.get(0).number("fleet_size");
      return new Case(new Provisioning(items, fleet), fleet, rows);
    }

    static Case of(String name) {
      return of("provisioning-items", "case", name);
    }

    List<Integer> none() {
      return Collections.nCopies(items.size(), 0);
    }

    List<Integer> current() {
      return items.stream().map(row -> (int) row.number("current_stock")).toList();
    }
  }

  private static List<Integer> stock(Row row) {
    return Arrays.stream(row.text("stock").split("-")).map(Integer::valueOf).toList();
  }

  private static Strategy strategy(Row row) {
    boolean text = row.text("z_variant").equals("text");
    boolean program = row.text("z_variant").equals("program");
    return switch (row.text("strategy")) {
      case "1" -> text ? Strategy.ONE_TEXT : Strategy.ONE;
      case "1a" -> text ? Strategy.ONE_A_TEXT : Strategy.ONE_A;
      case "2" -> program ? Strategy.TWO_PROGRAM : Strategy.TWO;
      case "3" -> program ? Strategy.THREE_PROGRAM : Strategy.THREE;
      case "4" -> program ? Strategy.FOUR_PROGRAM : Strategy.FOUR;
      default -> Strategy.OPTIMAL;
    };
  }

  @Test
  void itemMeasures() {
    for (Row row : Fixtures.reference("provisioning-item-measures-reference")) {
      ItemRating rating =
          Case.of(row.text("case"))
              .engine()
              .rateItem((int) row.number("item") - 1, (int) row.number("stock"));
      assertClose(row.number("ros"), rating.riskOfShortage(), 1e-8);
      assertClose(row.number("ebo"), rating.backorders(), 1e-8);
      assertClose(row.number("vbo"), rating.backorderVariance(), 1e-8);
      assertClose(row.number("mwt_years"), rating.waitYears().orElseThrow(), 1e-8);
    }
  }

  @Test
  void everyStepOfEveryStrategy() {
    Map<String, List<CurvePoint>> curves = new HashMap<>();
    for (Row row : Fixtures.reference("provisioning-paths-reference")) {
      List<CurvePoint> curve =
          curves.computeIfAbsent(
              row.text("case") + strategy(row),
              key -> {
                Case one = Case.of(row.text("case"));
                return one.engine()
                    .buying(strategy(row), Measure.NO_CANNIBALISATION, one.none())
                    .curve(0.99999, 1000, Progress.NONE);
              });
      CurvePoint point = curve.get((int) row.number("step"));
      assertEquals(stock(row), point.stock(), row.toString());
      assertEquals(row.number("cost_usd"), point.rating().cost().doubleValue());
      MEASURES.forEach((name, measure) ->
          assertEquals(
              row.number(name + "_pct"),
              100 * point.rating().availability(measure),
              PERCENT_TOLERANCE));
    }
  }

  @Test
  void everyTargetOfTheStandardStudy() {
    for (Row row : Fixtures.reference("provisioning-targets-reference")) {
      Case one = Case.of(row.text("case"));
      Measure measure = MEASURES.get(row.text("measure"));
      String scenario = row.text("scenario");
      double target =
          scenario.startsWith("A")
              ? one.engine().rate(one.current()).availability(measure)
              : 1 - Double.parseDouble(scenario.substring(1)) / one.fleet();
      assertEquals(row.number("target_pct"), 100 * target, PERCENT_TOLERANCE);
      Goal goal = new Goal.Target(target);
      Plan plan = one.engine().buying(strategy(row), measure, one.none()).plan(goal, Progress.NONE);
      assertEquals(row.number("cost_usd"), plan.rating().cost().doubleValue(), row.toString());
      assertEquals(stock(row), plan.stock(), row.toString());
      assertEquals(
          row.number("achieved_pct"), 100 * plan.rating().availability(measure), PERCENT_TOLERANCE);
      if (row.text("strategy").equals("1")) {
        Plan best =
            one.engine().buying(Strategy.OPTIMAL, measure, one.none()).plan(goal, Progress.NONE);
        assertTrue(best.rating().cost().compareTo(plan.rating().cost()) <= 0, row.toString());
        assertTrue(best.provedOptimal(), row.toString());
      }
    }
  }

  @Test
  void comparisonPolicies() {
    for (Row row : Fixtures.reference("provisioning-toy-policies-reference")) {
      Case toy = Case.of("provisioning-toy-items", "demand_set", row.text("demand_set"));
      Strategy strategy =
          row.text("policy").equals("same-of-each") ? Strategy.SAME_OF_EACH : Strategy.ONE;
      Goal budget = new Goal.Budget(new BigDecimal(row.text("cost_usd")));
      Plan plan =
          toy.engine()
              .buying(strategy, Measure.NO_CANNIBALISATION, toy.none())
              .plan(budget, Progress.NONE);
      assertEquals(stock(row), plan.stock(), row.toString());
      assertEquals(
          row.number("a_pct"), 100 * plan.rating().withoutCannibalisation(), PERCENT_TOLERANCE);
    }
  }

  @Test
  void constantConfidenceFollowsTheStatedRule() {
    // In two rows the source breaks its own rule of the nearest level.
    Map<String, List<Integer>> corrected =
        Map.of("11-8-5", List.of(11, 8, 4), "5-8-11", List.of(4, 8, 11));
    for (Row row : Fixtures.reference("provisioning-toy-confidence-published")) {
      Case toy = Case.of("provisioning-toy-items", "demand_set", row.text("demand_set"));
      assertEquals(
          corrected.getOrDefault(row.text("stock"), stock(row)),
          toy.engine().constantConfidence(row.number("level_pct") / 100, toy.none()));
    }
  }

  @Test
  void enumerationCountsThePublishedCombinations() {
    Case mfd = Case.of("MFD");
    List<Integer> most =
        Fixtures.reference("provisioning-mfd-enumeration-ranges").stream()
            .map(r -> (int) r.number("max_stock"))
            .toList();
    List<CurvePoint> cloud = mfd.engine().enumerate(mfd.none(), most, Progress.NONE);
    assertEquals(113_400, cloud.stream().map(CurvePoint::stock).distinct().count());
  }

  @Test
  void topUpNeverRemovesAUnit() {
    Case eu = Case.of("EU");
    Goal goal = new Goal.Target(75.0 / 76);
    Map.of(Strategy.ONE, 91_005, Strategy.THREE, 49_131)
        .forEach((strategy, added) -> {
          Plan plan =
              eu.engine()
                  .buying(strategy, Measure.HIGHEST_FAILURE_ITEM, eu.current())
                  .plan(goal, Progress.NONE);
          assertEquals(214_420 + added, plan.rating().cost().intValueExact());
        });
  }

  @Tag("public-data")
  @Test
  void sherbrookesTwoItems() {
    List<SpareItem> items =
        Fixtures.rows(Fixtures.publicData("single_site_sherbrooke_input.csv")).stream()
            .map(r ->
                new SpareItem(
                    1, r.number("demand_per_year"), r.number("repair_years"), Optional.empty()))
            .toList();
    Provisioning engine = new Provisioning(items, 24);
    for (Row row : Fixtures.rows(Fixtures.publicData("answers_single_site.csv"))) {
      assertEquals(
          row.number("ebo_item1"),
          engine.rateItem(0, (int) row.number("stock")).backorders(),
          1e-8);
      assertEquals(
          row.number("ebo_item2"),
          engine.rateItem(1, (int) row.number("stock")).backorders(),
          1e-8);
    }
  }
}
