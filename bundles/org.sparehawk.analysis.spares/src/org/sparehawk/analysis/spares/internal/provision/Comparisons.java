package org.sparehawk.analysis.spares.internal.provision;

import static org.sparehawk.analysis.spares.internal.provision.ProvisionAnalysis.STRATEGIES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** The strategies side by side: for one goal, or through the scenarios of the standard study. */
final class Comparisons {
  private static final List<String> STUDIED = List.of("optimal", "1", "1a", "2", "3", "4");
  private static final List<Double> CONFIDENCE_LEVELS = List.of(0.6, 0.85, 0.95, 0.99);
  private static final Column STRATEGY = Column.text("strategy", "Strategy");
  private static final Column AVAILABILITY = Columns.availability("availability", "Availability");
  private static final Column STOCK = Column.text("stock", "Stock, in item order");
  private static final int CURVE_POINTS = 200;

  private record Scenario(String name, Measure measure, double target) {}

  private final ProvisionInput input;
  private final Provisioning engine;
  private final StockRating current;
  private final Column cost;

  Comparisons(ProvisionInput input, Provisioning engine, StockRating current) {
    this.input = input;
    this.engine = engine;
    this.current = current;
    cost = Columns.money(input.model, "cost", "Value");
  }

  /** Without a goal, each strategy has to match the current stock's availability. */
  void strategies(Progress progress) {
    Measure measure = input.measure;
    Goal goal = input.goal.orElseGet(() -> target(current.availability(measure)));
    Table.Builder table =
        Table.builder(
            "comparison",
            "Strategies compared",
            Table.Layout.ROWS,
            STRATEGY,
            cost,
            AVAILABILITY,
            STOCK);
    Table.Builder curves =
        Table.builder(
            "strategy_curves",
            "Curve of each strategy",
            Table.Layout.DATA,
            STRATEGY,
            cost,
            AVAILABILITY);
    List<Chart.Series> series = new ArrayList<>();
    List<String> names = Stream.concat(STUDIED.stream(), Stream.of("same-of-each")).toList();
    for (String name : names) {
      double done = (double) series.size() / names.size();
      Progress cancel = progress.stretch(done, done);
      Optional<Plan> plan = plan(name, measure, goal, input.start(), cancel);
      table.row(
          name,
          plan.map(p -> p.rating().cost()),
          plan.map(p -> p.rating().availability(measure)),
          plan.flatMap(p -> ProvisionInput.text(p.stock())));
      List<StockRating> curve =
          engine
              .buying(STRATEGIES.get(name), measure, input.start())
              .curve(0.999, CURVE_POINTS, cancel)
              .stream()
              .map(CurvePoint::rating)
              .toList();
      curve.forEach(point -> curves.row(name, point.cost(), point.availability(measure)));
      series.add(
          CostCurve.series(ProvisionAnalysis.inWords(name), Chart.Style.LINE, curve, measure));
    }
    for (double level : CONFIDENCE_LEVELS) {
      List<Integer> stock = engine.constantConfidence(level, input.least());
      StockRating rating = engine.rate(stock);
      String name = ProvisionAnalysis.CONSTANT_CONFIDENCE + " " + Figures.level(level);
      table.row(name, rating.cost(), rating.availability(measure), ProvisionInput.text(stock));
    }
    input
        .result
        .table(table.words("strategy", ProvisionAnalysis::inWords).build())
        .table(curves.words("strategy", ProvisionAnalysis::inWords).build())
        .chart(
            Chart.of(
                "Availability against cost for each strategy",
                CostCurve.costAxis(input.model),
                Chart.Axis.percent("Availability"),
                series))
        .assumption(
            ("In the comparison each strategy buys to %s. Strategies 1 to 4 (Stragkas, 2003) buy"
                    + " the unit with the highest score next: risk of shortage per price (1; 1a"
                    + " starts near the mean in resupply), backorders per price (2), risk (3) or"
                    + " backorders (4), the last three per fitted unit. Constant confidence gives"
                    + " each item the stock nearest to one chance of no shortage, whatever the goal.")
                .formatted(
                    input.goal.isPresent()
                        ? "the study's goal"
                        : "the current stock's availability"));
  }

  void standardStudy(Progress progress) {
    int fleet = input.fleet.orElseThrow();
    Measure plain = Measure.NO_CANNIBALISATION;
    Measure moved =
        input.measure == Measure.HIGHEST_FAILURE_ITEM ? input.measure : Measure.CANNIBALISATION;
    List<Scenario> scenarios =
        List.of(
            new Scenario("A2", plain, current.availability(plain)),
            new Scenario("A3", moved, current.availability(moved)),
            new Scenario("B1", plain, (fleet - 1.0) / fleet),
            new Scenario("B2", plain, (fleet - 2.0) / fleet),
            new Scenario("C1", moved, (fleet - 1.0) / fleet),
            new Scenario("C2", moved, (fleet - 2.0) / fleet));
    Table.Builder table =
        Table.builder(
            "standard_study",
            "The standard study",
            Table.Layout.ROWS,
            Column.text("scenario", "Case"),
            Columns.availability("target", "Target"),
            STRATEGY,
            cost,
            Columns.availability("availability", "Without cannibalisation"),
            Columns.availability("availability_cannibalised", "With cannibalisation"),
            Columns.share("cost_reduction", "Below current value"),
            STOCK);
    table.row(
        "A1",
        null,
        "current",
        current.cost(),
        current.availability(plain),
        current.availability(moved),
        null,
        ProvisionInput.text(input.current));
    List<Integer> none = Collections.nCopies(input.items.size(), 0);
    for (Scenario scenario : scenarios) {
      double done = (double) scenarios.indexOf(scenario) / scenarios.size();
      for (String name : STUDIED) {
        Optional<Plan> plan =
            plan(
                name,
                scenario.measure(),
                target(scenario.target()),
                none,
                progress.stretch(done, done));
        Optional<StockRating> rating = plan.map(Plan::rating);
        table.row(
            scenario.name(),
            Math.max(0, scenario.target()),
            name,
            rating.map(StockRating::cost),
            rating.map(r -> r.availability(plain)),
            rating.map(r -> r.availability(moved)),
            rating.map(r -> 1 - r.cost().doubleValue() / current.cost().doubleValue()),
            plan.flatMap(p -> ProvisionInput.text(p.stock())));
      }
    }
    input
        .result
        .table(table.words("strategy", ProvisionAnalysis::inWords).build())
        .assumption(
            "The standard study rates the current stock (A1), then buys from nothing to match its"
                + " availability without (A2) and with (A3) cannibalisation, and to leave one or"
                + " two aircraft grounded on average, without (B1, B2) and with (C1, C2)"
                + " cannibalisation.");
  }

  /** Any stock meets a target of 0, and none would meet one of exactly 1. */
  private static Goal target(double availability) {
    return availability <= 0
        ? new Goal.Budget(BigDecimal.ZERO)
        : new Goal.Target(Math.min(availability, 1 - 1e-12));
  }

  private Optional<Plan> plan(
      String name, Measure measure, Goal goal, List<Integer> start, Progress progress) {
    try {
      return Optional.of(engine.buying(STRATEGIES.get(name), measure, start).plan(goal, progress));
    } catch (NoAnswerException e) {
      input.result.warning(
          ProvisionAnalysis.inWords(name) + " has no answer: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }
}
