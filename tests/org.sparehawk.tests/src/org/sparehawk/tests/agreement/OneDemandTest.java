package org.sparehawk.tests.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Studies;

/** Every command gives a part the same yearly demand, and that is the one which the rules give. */
class OneDemandTest {
  private static final String AS_OF = "as-of=" + RandomSpares.DAY;
  private static final List<String> YEARLY = List.of("basis", "provision", "recommend", "classify");

  static Result run(String command, FleetModel model, String type) throws InputException {
    return Studies.run(command, model, AS_OF, "aircraft-type=" + type);
  }

  /**
   * By part number. The horizon of {@code stock} is a year, and a depot sees all that its bases do.
   */
  private static Map<String, Double> demand(String command, FleetModel model, String type)
      throws InputException {
    String table =
        Map.of(
                "basis",
                "demand",
                "provision",
                "items",
                "recommend",
                "list",
                "classify",
                "classes",
                "stock",
                "stock")
            .get(command);
    Map<String, Double> demand = new HashMap<>();
    for (Row row : Row.of(run(command, model, type), table)) {
      boolean none = command.equals("classify") && !row.has("demand_per_year");
      if (!none && (!row.has("site") || row.is("site", "Depot"))) {
        demand.put(
            row.text("part_number"),
            row.number(command.equals("stock") ? "mean_demand" : "demand_per_year"));
      }
    }
    return demand;
  }

  private static double of(Row part, Map<String, Double> demand) {
    return demand.getOrDefault(DemandRules.bought(part), 0.0);
  }

  private static void count(Tables tables, Row part, Trials trials) {
    part.columns().forEach(trials::met);
    trials.met(
        "two figures", Stream.of("mtbur", "life", "demand_per_year").filter(part::has).count() > 1);
    trials.met("shared", tables.where("parts", "part_number", part.text("part_number")).size() > 1);
    trials.met(
        "changed by a task",
        !tables.where("tasks", "part_number", part.text("part_number")).isEmpty());
    trials.met("material", part.is("fitted", "no"));
    trials.met("stated by the sites", tables.first("sites", "site", "North").has("aircraft"));
    trials.met("sites", !tables.rows("sites").isEmpty());
    trials.met(
        "withdrawal",
        tables.aircraft().stream().anyMatch(row -> row.by("withdrawn", RandomSpares.DAY)));
    trials.met(
        "own flying", tables.aircraft().stream().anyMatch(row -> row.has("flight_hours_per_year")));
  }

  @Test
  void theCommandsGiveTheDemandOfTheRules() {
    Trials.run(
            25,
            (dice, trials) -> {
              Tables tables = RandomSpares.of(dice);
              trials.on(tables, RandomSpares.DAY);
              DemandRules rules = new DemandRules(tables);
              FleetModel model = tables.model();
              for (String type : rules.types()) {
                Map<String, Double> basis = demand("basis", model, type);
                for (String command :
                    List.of("basis", "provision", "recommend", "classify", "stock")) {
                  Map<String, Double> demand = demand(command, model, type);
                  for (Row part : rules.parts()) {
                    double expected = rules.yearly(part, type);
                    expected = Double.isNaN(expected) ? of(part, basis) : expected;
                    if (command.equals("provision") && part.is("fitted", "no")) {
                      // What is fitted nowhere grounds no aircraft, and may be named instead of
                      // stocked.
                      assertTrue(
                          expected == 0
                              || Studies.warnings(run(command, model, type))
                                  .contains(part.text("part_number")),
                          part::toString);
                      continue;
                    }
                    // A year from today is the long run only for a part without a memory.
                    if (YEARLY.contains(command)
                        || !rules.isScheduled(part) && !DemandRules.wearsOut(part)) {
                      assertEquals(
                          expected,
                          of(part, demand),
                          1e-4 * expected,
                          command + " of " + type + ": " + part);
                      trials.met(command, expected > 0);
                    }
                  }
                }
              }
              rules.parts().forEach(part -> count(tables, part, trials));
            })
        .assertMet(
            3,
            "stock",
            "two figures",
            "shared",
            "changed by a task",
            "material",
            "sites",
            "stated by the sites",
            "withdrawal",
            "own flying",
            "arrangement",
            "interchangeable_with",
            "superseded_by",
            "life_limit_hours",
            "life_limit_cycles",
            "life_limit_months",
            "replacement_age_hours");
  }

  @Test
  void theSimulationUsesAsManyInTheLongRun() {
    int years = 4;
    int replications = 10;
    Trials.run(
            10,
            (dice, trials) -> {
              Tables tables = RandomSpares.of(dice);
              trials.on(tables, RandomSpares.DAY);
              DemandRules rules = new DemandRules(tables);
              FleetModel model = tables.model();
              String type = dice.among(rules.types());
              Map<String, Double> basis = demand("basis", model, type);
              Map<String, Double> used = new HashMap<>();
              // With spares to hand no aircraft stands waiting, so all the planned hours are flown.
              boolean asFormulas = dice.among(List.of(true, false));
              Result result =
                  Studies.run(
                      "simulate",
                      model,
                      AS_OF,
                      "aircraft-type=" + type,
                      "days=" + 365 * years,
                      "replications=" + replications,
                      "spares=500",
                      "demand-while-grounded=" + asFormulas);
              Row.of(result, "parts")
                  .forEach(row -> used.put(row.text("part_number"), row.number("used") / years));
              for (Row part : rules.parts()) {
                // The simulation draws no task materials.
                double expected = part.is("fitted", "no") ? 0 : of(part, basis);
                // Four standard errors of a Poisson count; more where units are changed together.
                double error =
                    4
                        * Math.sqrt(
                            expected * (rules.isScheduled(part) ? 2 : 1) / years / replications);
                if (!asFormulas
                    && !part.has("scrap_share")
                    && part.columns().stream()
                        .anyMatch(column -> column.startsWith("life_limit"))) {
                  // Only the simulation lets a repaired unit keep its age, and so reach a life
                  // limit sooner.
                  assertTrue(of(part, used) >= expected - error, type + ": " + part);
                } else {
                  assertEquals(expected, of(part, used), error, type + ": " + part);
                }
                trials.met(rules.isScheduled(part) ? "scheduled" : "unscheduled", expected > 0);
              }
            })
        .assertMet(8, "scheduled", "unscheduled");
  }

  @Test
  void aLimitChangesNothingUnlessItIsReachedAndNeverLowersDemand() {
    Trials.run(
            12,
            (dice, trials) -> {
              Tables free = RandomSpares.of(dice);
              List<String> limits =
                  List.of(
                      "life_limit_hours",
                      "life_limit_cycles",
                      "life_limit_months",
                      "replacement_age_hours");
              free.rows("parts").forEach(part -> limits.forEach(limit -> part.set(limit, "")));
              Tables far = free.copy();
              Tables near = free.copy();
              DemandRules rules = new DemandRules(free);
              for (Row part : rules.parts()) {
                String limit = dice.among(limits);
                int size = limit.endsWith("months") ? dice.between(3, 30) : dice.between(300, 5000);
                if (!part.is("fitted", "no")) {
                  far.where("parts", "part_number", part.text("part_number"))
                      .forEach(row -> row.set(limit.replace("months", "hours"), 50_000_000));
                  near.where("parts", "part_number", part.text("part_number"))
                      .forEach(row -> row.set(limit, size));
                }
              }
              String type = dice.among(rules.types());
              List<FleetModel> models = List.of(free.model(), far.model(), near.model());
              for (String command :
                  List.of("basis", "provision", "recommend", "classify", "stock")) {
                trials.on(far, RandomSpares.DAY);
                Map<String, Double> without = demand(command, models.get(0), type);
                Map<String, Double> unreached = demand(command, models.get(1), type);
                without.forEach((part, demand) ->
                    assertEquals(
                        demand,
                        unreached.getOrDefault(part, 0.0),
                        1e-3 * demand,
                        command + " of " + type + ", far limit: " + part));
                trials.on(near, RandomSpares.DAY);
                Map<String, Double> reached = demand(command, models.get(2), type);
                without.forEach((part, demand) -> {
                  double more = reached.getOrDefault(part, 0.0);

                  assertTrue(
                      more >= demand * (1 - 1e-3),
                      command
                          + " of "
                          + type
                          + ": "
                          + part
                          + " falls from "
                          + demand
                          + " to "
                          + more);
                  trials.met("raised in " + command, more > demand * 1.05);
                });
              }
            })
        .assertMet(
            10,
            "raised in basis",
            "raised in provision",
            "raised in recommend",
            "raised in classify",
            "raised in stock");
  }
}
