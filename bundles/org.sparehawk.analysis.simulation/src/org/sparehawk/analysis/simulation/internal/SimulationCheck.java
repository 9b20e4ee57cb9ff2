package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.experiment.Estimate;
import org.sparehawk.simulation.internal.experiment.Experiment;
import org.sparehawk.simulation.internal.experiment.Summary;
import org.sparehawk.simulation.internal.plan.Flying;
import org.sparehawk.simulation.internal.plan.Horizon;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Node;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.Station;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.Upkeep;
import org.sparehawk.simulation.internal.run.Block;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.Simulator;

/** Simulates a provisioned stock, and sets the result beside the availability that was promised. */
public final class SimulationCheck {
  public static final Setting<Boolean> CHECK =
      Setting.flag("check-by-simulation", "Check by simulation")
          .withHelp(
              "Simulates the stock, and says whether that bears out the formula's availability.");

  /** To be declared by an analysis that offers the check. */
  public static final List<Setting<?>> SETTINGS = List.of(CHECK, SimulateSettings.SEED);

  private static final int LEAST_RUNS = 20;
  private static final int MOST_RUNS = 2000;

  /** The removals that a check may simulate in all, which is a few seconds' work. */
  private static final double BUDGET = 4e6;

  private static final double HOURS_A_YEAR = 24 * Pace.DAYS_PER_YEAR;

  private final Result.Builder result;
  private final ProvisionedStock stock;
  private final SupplyNetwork network;

  /** A gap that is too small to matter: a fiftieth of the downtime, from 0.01 to 0.25 points. */
  private final double margin;

  private SimulationCheck(Result.Builder result, ProvisionedStock stock) {
    this.result = result;
    this.stock = stock;
    network = stock.network();
    margin = Math.clamp(0.02 * (1 - stock.availability()), 1e-4, 0.0025);
  }

  /**
   * Adds the table {@code simulation_check} and a finding, or a warning if there can be no check.
   */
  public static void addTo(Result.Builder result, ProvisionedStock stock, Progress progress) {
    new SimulationCheck(result, stock).run(progress);
  }

  /** The seed matters only to the check. */
  public static void guide(Guidance.Builder guidance, Settings given) {
    if (!given.find(CHECK).orElseThrow()) {
      guidance.idle("It applies to the check by simulation.", SimulateSettings.SEED);
    }
  }

  private void run(Progress progress) {
    int seed = result.use(SimulateSettings.SEED);
    double positions =
        network.aircraft()
            * network.items().stream().mapToDouble(SupplyNetwork.Item::perAircraft).sum();
    if (positions == 0 || positions > Simulator.MOST_POSITIONS) {
      result.warning(
          "The stock is not checked by simulation, which needs a fleet of 1 to 2,000,000 fitted units.");
      return;
    }
    Scenario scenario = scenario(true);
    // With fixed times, the pipelines are in their steady state once the longest has turned over.
    int warmUp =
        (int) Math.min(SimulateSettings.MOST_DAYS, Math.ceil(scenario.longestResupply() / 24) + 1);
    double daily =
        network.items().stream()
                .flatMap(item -> item.flows().stream())
                .mapToDouble(SupplyNetwork.Flow::demandPerYear)
                .sum()
            / Pace.DAYS_PER_YEAR;
    double affordable = BUDGET / LEAST_RUNS / Math.max(daily, 1e-9);
    if (warmUp > 10 * affordable) {
      result.warning(
          "The stock is not checked by simulation: its pipelines hold too many units. Use the fleet simulation for it.");
      return;
    }
    int days =
        (int)
            Math.min(
                SimulateSettings.MOST_DAYS,
                Math.max(warmUp, Math.min(affordable / 2, Math.max(50.0 * warmUp, 3650))));
    int most =
        Math.clamp((long) (BUDGET / (daily * (days + warmUp) + positions)), LEAST_RUNS, MOST_RUNS);
    Horizon horizon = new Horizon(warmUp, days, days, Long.MAX_VALUE);
    int threads = Runtime.getRuntime().availableProcessors();
    try {
      Summary assumed =
          new Experiment(List.of(scenario), horizon, seed, threads)
              .runUntil(margin, LEAST_RUNS, most, progress.stretch(0, 0.5))
              .get(0);
      Summary grounded =
          new Experiment(List.of(scenario(false)), horizon, seed, threads)
              .run(assumed.replications() / 2, progress.stretch(0.5, 1))
              .get(0);
      tell(assumed, grounded, horizon);
    } catch (Experiment.RunawayException e) {
      result.warning("The stock is not checked by simulation: " + e.getMessage() + ".");
    }
  }

  /** Aircraft fly round the clock, so that flight hours are clock hours. */
  private Scenario scenario(boolean demandGoesOn) {
    List<Item> items = new ArrayList<>();
    List<Node> positions = new ArrayList<>();
    for (SupplyNetwork.Item source : network.items()) {
      int item = items.size();
      positions.addAll(Collections.nCopies(source.perAircraft(), new Node.Position(item)));
      List<StockPoint> points =
          IntStream.range(0, network.sites().size()).mapToObj(site -> point(item, site)).toList();
      items.add(
          new Item(
              Weibull.exponential(HOURS_A_YEAR),
              Upkeep.SWAP,
              Optional.empty(),
              Item.Costs.NONE,
              points));
    }
    List<Tail> fleet = new ArrayList<>();
    for (int site = 0; site < network.sites().size(); site++) {
      fleet.addAll(Collections.nCopies(network.sites().get(site).aircraft(), Tail.fresh(site, 24)));
    }
    Rules.Cannibalisation rule =
        stock.cannibalised() ? Rules.Cannibalisation.ANY_UNIT : Rules.Cannibalisation.NONE;
    return new Scenario(
        items,
        Node.series(positions),
        network.sites().stream().map(site -> Station.unlimited(site.parent())).toList(),
        fleet,
        new Flying.Steady(OptionalDouble.empty()),
        new Rules(rule, 0, Optional.empty(), demandGoesOn, false, false));
  }

  private StockPoint point(int item, int site) {
    SupplyNetwork.Flow flow = network.flow(item, site);
    double units =
        (double) network.sites().get(site).aircraft() * network.items().get(item).perAircraft();
    return new StockPoint(
        stock.stock().at(item, site),
        units == 0 ? 0 : flow.demandPerYear() / units,
        flow.varianceToMean().orElse(1),
        flow.repairShare(),
        flow.repairYears() * HOURS_A_YEAR,
        flow.resupplyYears() * HOURS_A_YEAR,
        Optional.empty(),
        Catalogue.needs(network, item, site));
  }

  /**
   * Half as much again as the 95% interval is three standard errors, so luck seldom raises an
   * alarm.
   */
  private boolean agree(double analytic, Estimate simulated) {
    double halfWidth = simulated.halfWidth().orElseThrow();
    return Math.abs(analytic - simulated.mean()) <= halfWidth + Math.max(margin, halfWidth / 2);
  }

  private void tell(Summary assumed, Summary grounded, Horizon horizon) {
    Estimate simulated = assumed.of(Measure.AVAILABILITY);
    boolean agrees = agree(stock.availability(), simulated);
    String both =
        "it gives an availability of %s against the formula's %s"
            .formatted(
                Findings.percent(simulated),
                Figures.percent(stock.availability(), Findings.decimals(simulated)));
    if (agrees) {
      result.finding("The simulation agrees with the formula: " + both + ".");
    } else {
      String sentence = "The simulation disagrees with the formula: " + both + ". " + reasons();
      result.finding(sentence).warning(sentence);
    }
    Table.Builder table =
        Table.builder(
            "simulation_check",
            "Check by simulation",
            Table.Layout.ROWS,
            Column.text("site", "Site"),
            Columns.availability("analytic", "By formula"),
            Columns.availability("simulated", "Simulated"),
            Columns.availability("half_width", "± (95%)"),
            Column.of("agrees", "Agree", Column.Kind.FLAG),
            Columns.availability(
                "simulated_without_grounded_demand", "If grounded aircraft do not fail"),
            Columns.availability("its_half_width", "± (95%)"));
    table.row(
        "whole fleet",
        stock.availability(),
        simulated.mean(),
        simulated.halfWidth(),
        agrees,
        grounded.of(Measure.AVAILABILITY).mean(),
        grounded.of(Measure.AVAILABILITY).halfWidth());
    List<String> atOdds = new ArrayList<>();
    for (int site = 0; site < network.sites().size() && network.sites().size() > 1; site++) {
      Estimate here = assumed.of(Block.SITES, site);
      if (here.count() > 0) {
        double analytic = stock.siteAvailability().get(site);
        String name = network.sites().get(site).name();
        table.row(
            name,
            analytic,
            here.mean(),
            here.halfWidth(),
            agree(analytic, here),
            grounded.of(Block.SITES, site).mean(),
            grounded.of(Block.SITES, site).halfWidth());
        if (!agree(analytic, here)) {
          atOdds.add(name);
        }
      }
    }
    if (agrees && !atOdds.isEmpty()) {
      result.warning(
          "The simulation disagrees with the formula at " + Words.list(atOdds) + ". " + reasons());
    }
    result.table(table.build());
    result.assumption(
        ("The check simulates the same demands, times and stock in %s of %s, each after a warm-up of %s. As in the formula, demand goes on while aircraft are"
                + " grounded and backorders are served in order; times are fixed. The two agree if the formula lies within %s points of the simulation's 95%% interval, or within"
                + " three standard errors. The last figure lets grounded aircraft stop failing, which raises availability.")
            .formatted(
                Words.count(assumed.replications(), "replication"),
                Words.count(horizon.days(), "day"),
                Words.count(horizon.warmUpDays(), "day"),
                Figures.decimals(100 * margin, 2)));
  }

  /** What the formula takes for granted in this case, or the simulation leaves out. */
  private String reasons() {
    List<String> reasons = new ArrayList<>();
    int items = network.items().size();
    if (IntStream.range(0, items).anyMatch(item -> Catalogue.isLumpy(network, item))) {
      reasons.add(
          "the simulation gives lumpy demand as bursts on the aircraft, which thin out on their way to shops and depots, while the formula keeps the variance-to-mean ratio throughout");
    }
    if (IntStream.range(0, items).anyMatch(item -> Catalogue.hasOutsideDemand(network, item))) {
      reasons.add(
          "the simulation leaves out demand at sites that have no aircraft, and so is too high");
    }
    if (network.sites().size() > 1
        || network.items().stream().anyMatch(item -> !item.subItems().isEmpty())) {
      reasons.add(
          "the formula only approximates the spread of pipelines that wait for a depot or a sub-item");
    }
    reasons.add(
        stock.cannibalised()
            ? "the figure by the highest failure item, if it was chosen, is only an upper bound"
            : "the formula counts mean backorders, which is rough where a base has few aircraft or a part is fitted more than once");
    return "It may be because " + String.join("; or because ", reasons) + ".";
  }
}
