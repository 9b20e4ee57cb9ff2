package org.sparehawk.analysis.spares.internal.provision;

import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.CONSTANT_CONFIDENCE;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.ENUMERATION;
import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.STRATEGIES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.simulation.internal.ProvisionedStock;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.inventory.Buying;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** One run of the provision analysis: it finds the plan and the curve, and has them written up. */
final class ProvisionStudy {
  private static final double CURVE_END = 0.9999;
  private static final double ENUMERATED_COVER = 0.999;

  private final ProvisionInput input;
  private final Result.Builder result;
  private final Provisioning engine;
  private final StockRating current;
  private final Strategy strategy;
  private final Buying buying;
  private List<CurvePoint> cloud = List.of();

  ProvisionStudy(ProvisionInput input) {
    this.input = input;
    result = input.result;
    engine = new Provisioning(input.items, input.fleet.orElse(1));
    current = engine.rate(input.current);
    strategy = STRATEGIES.getOrDefault(input.strategy, Strategy.OPTIMAL);
    buying = engine.buying(strategy, input.measure, input.start());
  }

  /**
   * Writes the result. The stock that it is about, if that has an availability, is made on demand.
   */
  Supplier<Optional<ProvisionedStock>> run(Progress progress) throws InputException {
    boolean rating = input.goal.isEmpty() && !input.strategy.equals(CONSTANT_CONFIDENCE);
    result.method(
        rating ? "CURRENT_STOCK" : methodName(),
        rating ? "rating of the current stock" : ProvisionAnalysis.inWords(input.strategy));
    if (input.strategy.equals(ENUMERATION)) {
      cloud = engine.enumerate(input.start(), largestStocks(), progress.stretch(0, 0.4));
    }
    ProvisionStory story = new ProvisionStory(input, current, rating);
    story.explain(rating);
    Optional<Plan> plan;
    try {
      plan = Optional.of(rating ? unproved(input.current) : plan(progress.stretch(0, 0.4)));
    } catch (NoAnswerException e) {
      story.noAnswer(String.valueOf(e.getMessage()));
      plan = Optional.empty();
    }
    ProvisionTables tables = new ProvisionTables(input, engine, current, plan, rating);
    result.table(tables.summary());
    result.mainTable(tables.stock());
    boolean brief =
        input.settings.isForMainTable() && !input.settings.has(ProvisionSettings.CURVE_POINTS);
    plan.filter(any -> !brief).ifPresent(known -> result.table(tables.items(known.stock())));
    story.tell(plan, rating);
    story.headlines(result, plan);
    Optional<Plan> bought = plan.filter(any -> !rating);
    bought.ifPresent(known -> input.offer(result, known.stock()));
    List<CurvePoint> curve =
        input.fleet.isEmpty() || brief ? List.of() : curve(bought, progress.stretch(0.4, 0.7));
    new CostCurve(input, current, bought)
        .addTo(
            curve, cloud, (cost, part) -> shoppingList(story, nearest(curve, cost), bought, part));
    if (input.isOn(ProvisionAnalysis.LEVELS)) {
      result.table(tables.levels());
    }
    if (input.fleet.isPresent()) {
      Comparisons comparisons = new Comparisons(input, engine, current);
      if (input.isOn(ProvisionAnalysis.COMPARE)) {
        comparisons.strategies(progress.stretch(0.7, 0.85));
      }
      if (input.isOn(ProvisionAnalysis.STANDARD_STUDY)) {
        comparisons.standardStudy(progress.stretch(0.85, 1));
      }
    }
    Optional<Plan> chosen = plan;
    return () -> chosen.flatMap(known -> input.fleet.map(fleet -> provisioned(known, fleet)));
  }

  private ProvisionedStock provisioned(Plan plan, int fleet) {
    SupplyNetwork network = input.store.network(fleet);
    double availability = plan.rating().availability(input.measure);
    return new ProvisionedStock(
        network,
        input.parts,
        Allocation.of(network, (item, site) -> plan.stock().get(item)),
        input.measure != Measure.NO_CANNIBALISATION,
        availability,
        List.of(availability),
        plan.rating().backorders());
  }

  private static CurvePoint nearest(List<CurvePoint> curve, double cost) {
    return Collections.min(
        curve, Comparator.comparingDouble(p -> Math.abs(p.rating().cost().doubleValue() - cost)));
  }

  private synchronized Result shoppingList(
      ProvisionStory story, CurvePoint point, Optional<Plan> recommended, Progress progress) {
    Plan picked =
        recommended
            .filter(plan -> plan.rating().cost().compareTo(point.rating().cost()) == 0)
            .orElseGet(() -> planAt(point, progress));
    Result.Builder list = Result.builder(Settings.NONE);
    story.headlines(list, Optional.of(picked));
    input.offer(list, picked.stock());
    return list.finding(story.describe(picked))
        .mainTable(new ProvisionTables(input, engine, current, Optional.of(picked), false).stock())
        .build();
  }

  /** Long curves keep no stocks, so the point's cost is then spent again as a budget. */
  private Plan planAt(CurvePoint point, Progress progress) {
    BigDecimal spent = point.rating().cost().subtract(engine.rate(input.start()).cost());
    return point.stock().isEmpty()
        ? buying.plan(new Goal.Budget(spent), progress)
        : unproved(point.stock());
  }

  private String methodName() {
    boolean numbered = Character.isDigit(input.strategy.charAt(0));
    return (numbered ? "STRATEGY_" : "") + Words.constant(input.strategy);
  }

  private Plan unproved(List<Integer> stock) {
    return new Plan(stock, engine.rate(stock), false, OptionalDouble.empty());
  }

  private Plan plan(Progress progress) {
    if (input.strategy.equals(CONSTANT_CONFIDENCE)) {
      double level = result.use(ProvisionAnalysis.CONFIDENCE);
      return unproved(engine.constantConfidence(level, input.least()));
    }
    Goal goal = input.goal.orElseThrow();
    if (!input.strategy.equals(ENUMERATION)) {
      return buying.plan(goal, progress);
    }
    List<CurvePoint> frontier = CostCurve.undominated(cloud, input.measure);
    Optional<CurvePoint> best =
        switch (goal) {
          case Goal.Target target ->
              frontier.stream()
                  .filter(
                      p -> p.rating().availability(input.measure) >= target.availability() - 1e-12)
                  .findFirst();
          case Goal.Budget budget -> {
            BigDecimal most = budget.amount().add(frontier.get(0).rating().cost());
            yield frontier.reversed().stream()
                .filter(p -> p.rating().cost().compareTo(most) <= 0)
                .findFirst();
          }
        };
    return unproved(
        best.orElseThrow(() ->
                new NoAnswerException("no stock within the enumerated range meets the target"))
            .stock());
  }

  private List<Integer> largestStocks() throws InputException {
    Optional<List<Double>> given = result.find(ProvisionAnalysis.MAX_STOCK);
    int size = input.items.size();
    if (given.isEmpty()) {
      List<Integer> most = engine.constantConfidence(ENUMERATED_COVER, input.start());
      ProvisionInput.text(most)
          .ifPresent(t ->
              result.note(ProvisionAnalysis.MAX_STOCK, t.replace('-', ','), Result.Source.DEFAULT));
      return most;
    }
    List<Integer> most = given.get().stream().map(Double::intValue).toList();
    if (most.size() != 1 && most.size() != size) {
      throw Scope.refusal(
          "--max-stock needs one number, or one for each of the " + size + " items");
    }
    return most.size() == 1 ? Collections.nCopies(size, most.get(0)) : most;
  }

  private List<CurvePoint> curve(Optional<Plan> plan, Progress progress) {
    if (!cloud.isEmpty()) {
      return CostCurve.undominated(cloud, input.measure);
    }
    double end =
        Math.max(CURVE_END, plan.map(p -> p.rating().availability(input.measure)).orElse(0.0));
    int most = input.settings.find(ProvisionSettings.CURVE_POINTS).orElseThrow();
    List<CurvePoint> points = buying.curve(Math.min(end, 1 - 1e-12), most, progress);
    if (points.size() == most || input.settings.has(ProvisionSettings.CURVE_POINTS)) {
      result.use(ProvisionSettings.CURVE_POINTS);
    }
    if (points.size() == most) {
      result.assumption("The curve is thinned evenly to " + Words.count(most, "point") + ".");
    }
    if (strategy != Strategy.OPTIMAL || plan.isEmpty() || input.goal.isEmpty()) {
      return points;
    }
    List<CurvePoint> withPlan = new ArrayList<>(points);
    boolean listed = input.items.size() <= CurvePoint.MOST_LISTED_ITEMS;
    withPlan.add(new CurvePoint(plan.get().rating(), listed ? plan.get().stock() : List.of()));
    return CostCurve.undominated(withPlan, input.measure);
  }
}
