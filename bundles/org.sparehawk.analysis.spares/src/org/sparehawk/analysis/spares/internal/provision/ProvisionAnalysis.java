package org.sparehawk.analysis.spares.internal.provision;

import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.BUDGET;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.CANNIBALISE;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.CURVE_POINTS;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.METHOD;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.REALLOCATE;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.SENSITIVITY;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.TARGET;
import static org.sparehawk.analysis.spares.internal.network.ProvisionSettings.TOP_UP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.simulation.internal.ProvisionedStock;
import org.sparehawk.analysis.simulation.internal.SimulationCheck;
import org.sparehawk.analysis.spares.internal.network.NetworkInput;
import org.sparehawk.analysis.spares.internal.network.NetworkStudy;
import org.sparehawk.analysis.spares.internal.network.ProvisionSettings;
import org.sparehawk.analysis.spares.internal.network.SingleStore;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * The stock of repairable spares, in one store or across sites and levels, by cost and fleet
 * availability.
 */
public final class ProvisionAnalysis implements Analysis {
  static final String CONSTANT_CONFIDENCE = "constant-confidence";
  static final String ENUMERATION = "enumeration";

  /** The engine's strategies by the name that selects them. */
  static final Map<String, Strategy> STRATEGIES = new LinkedHashMap<>();

  static {
    STRATEGIES.put("optimal", Strategy.OPTIMAL);
    STRATEGIES.put("1", Strategy.ONE);
    STRATEGIES.put("1a", Strategy.ONE_A);
    STRATEGIES.put("2", Strategy.TWO);
    STRATEGIES.put("3", Strategy.THREE);
    STRATEGIES.put("4", Strategy.FOUR);
    STRATEGIES.put("same-of-each", Strategy.SAME_OF_EACH);
    STRATEGIES.put("1-text", Strategy.ONE_TEXT);
    STRATEGIES.put("1a-text", Strategy.ONE_A_TEXT);
    STRATEGIES.put("2-program", Strategy.TWO_PROGRAM);
    STRATEGIES.put("3-program", Strategy.THREE_PROGRAM);
    STRATEGIES.put("4-program", Strategy.FOUR_PROGRAM);
  }

  static final Setting<Boolean> HFI =
      Setting.flag("hfi", "Highest-failure-item formula")
          .withHelp("Cannibalise by the formula of Stragkas (2003), which is an upper bound.");
  static final Setting<String> STRATEGY =
      Setting.choice(
              "strategy",
              "Strategy",
              Stream.concat(
                      STRATEGIES.keySet().stream(), Stream.of(CONSTANT_CONFIDENCE, ENUMERATION))
                  .toList())
          .withWords(
              "Optimal",
              "Strategy 1: risk per price",
              "Strategy 1a: the same, from the mean",
              "Strategy 2: backorders per price",
              "Strategy 3: highest risk",
              "Strategy 4: most backorders",
              "Same of each",
              "Strategy 1, as in the text",
              "Strategy 1a, as in the text",
              "Strategy 2, as in the program",
              "Strategy 3, as in the program",
              "Strategy 4, as in the program",
              "Constant confidence",
              "Enumeration")
          .withDefault("optimal")
          .withHelp("The numbered ones are the marginal analyses of Stragkas (2003).");
  static final Setting<Double> CONFIDENCE =
      Setting.probability("confidence", "Confidence per item")
          .withDefault("95%")
          .withHelp("Each item's chance of no shortage.");
  static final Setting<List<Double>> MAX_STOCK =
      Setting.numbers("max-stock", "Largest stock tried", 0, 1e6)
          .withHelp("One number, or one per item. By default 99.9% cover.");
  static final Setting<Boolean> COMPARE =
      Setting.flag("compare", "Compare strategies")
          .withHelp("Add what each strategy and policy needs for the same goal.");
  static final Setting<Boolean> STANDARD_STUDY =
      Setting.flag("standard-study", "Standard study")
          .withHelp("Add scenarios A1 to C2 of Stragkas (2003) for each strategy.");
  static final Setting<Boolean> LEVELS =
      Setting.flag("levels", "Measures by stock level")
          .withHelp("Add a table of each item's measures against its stock.");

  /** A strategy's short name; in a table, a level of confidence may follow its code. */
  static String inWords(String strategy) {
    String[] code = strategy.split(" ", 2);
    return STRATEGY.words(code[0]).replaceFirst(":.*", "") + (code.length > 1 ? " " + code[1] : "");
  }

  @Override
  public String id() {
    return "provision";
  }

  @Override
  public String title() {
    return "Provisioning of repairable spares";
  }

  @Override
  public String description() {
    return "Rate the current stock, or buy to an availability target or a budget.";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> own =
        List.of(
            Planning.FLEET,
            TARGET,
            BUDGET,
            TOP_UP,
            REALLOCATE,
            CANNIBALISE,
            METHOD,
            SENSITIVITY,
            STRATEGY,
            COMPARE,
            STANDARD_STUDY,
            LEVELS,
            HFI,
            CONFIDENCE,
            MAX_STOCK,
            CURVE_POINTS,
            Planning.AS_OF,
            Scope.HOURS_PER_YEAR,
            Scope.ITEM,
            Scope.AIRCRAFT_TYPE);
    return Stream.concat(own.stream(), SimulationCheck.SETTINGS.stream()).toList();
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ProvisionGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    try {
      SparesScope data = new SparesScope(model, settings);
      boolean check = ProvisionSettings.isOn(SimulationCheck.CHECK, settings, data.result);
      Progress study = check ? progress.stretch(0, 0.5) : progress;
      Supplier<Optional<ProvisionedStock>> provisioned;
      if (isNetwork(data, settings)) {
        Optional<ProvisionedStock> spread =
            new NetworkStudy(new NetworkInput(data, settings)).run(study);
        provisioned = () -> spread;
      } else {
        provisioned = new ProvisionStudy(new ProvisionInput(data, settings)).run(study);
      }
      Optional<ProvisionedStock> stock = check ? provisioned.get() : Optional.empty();
      if (stock.isPresent()) {
        SimulationCheck.addTo(data.result, stock.get(), progress.stretch(0.5, 1));
      } else if (check) {
        data.result.warning("There is no availability to check by simulation.");
      }
      data.leaveOutMaterials();
      return data.finish(data.tree.topDown());
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    try {
      SparesScope data = new SparesScope(model, settings);
      if (isNetwork(data, settings)) {
        new NetworkInput(data, settings);
      } else {
        new ProvisionInput(data, settings);
      }
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The published strategies and their comparisons know one store and one level. They take a
   * network as that, unless its times are in supply rows, which they would have to ignore.
   */
  private static boolean isNetwork(SparesScope data, Settings settings) throws InputException {
    boolean asked = asksForNetwork(settings);
    Optional<String> forOneStore = forOneStore(settings);
    if (forOneStore.isPresent() && (asked || !data.model.getSupply().isEmpty())) {
      throw Scope.refusal(
          "%s is for one store and one level, and cannot be used with %s"
              .formatted(forOneStore.get(), asked ? "--method or --reallocate" : "a supply table"));
    }
    return forOneStore.isEmpty() && (asked || data.isNetwork() || isBeyondOneStore(data, settings));
  }

  static boolean asksForNetwork(Settings settings) {
    return settings.has(METHOD) || settings.find(REALLOCATE).orElseThrow();
  }

  /** The first setting that only the engine for one store has, as a sentence names it. */
  static Optional<String> forOneStore(Settings settings) {
    return Stream.of(HFI, COMPARE, STANDARD_STUDY, LEVELS)
        .filter(flag -> settings.find(flag).orElseThrow())
        .map(flag -> "--" + flag.name())
        .findFirst()
        .or(() ->
            settings
                .find(STRATEGY)
                .filter(name -> !name.equals("optimal"))
                .map(name -> "this --strategy"));
  }

  /**
   * Two things that the engine for one store has no answer to: a budget without a fleet size, and a
   * goal that cannot be met unless a price of 0 means free.
   */
  private static boolean isBeyondOneStore(SparesScope data, Settings settings)
      throws InputException {
    if (data.fleet.isEmpty()) {
      return settings.has(BUDGET);
    }
    if (data.tree.onAircraft().keySet().stream().noneMatch(data.state.supply()::hasZeroPrice)) {
      return false;
    }
    SingleStore store = SingleStore.of(data);
    List<Integer> unpriced =
        IntStream.range(0, store.items().size())
            .filter(i -> store.items().get(i).price().isEmpty())
            .boxed()
            .toList();

    double most =
        new Provisioning(unpriced.stream().map(store.items()::get).toList(), data.fleet.get())
            .rate(unpriced.stream().map(store.owned()::get).toList())
            .availability(
                settings.find(CANNIBALISE).orElseThrow()
                    ? Measure.CANNIBALISATION
                    : Measure.NO_CANNIBALISATION);
    return unpriced.size() == store.items().size()
        ? settings.has(TARGET) || settings.has(BUDGET)
        : settings.find(TARGET).orElse(0.0) > most;
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 30;
  }

  /**
   * Buys to 95% availability. Without a fleet size or prices there is no such thing, so each item
   * is given 95% confidence instead, or the current stock of a network is rated.
   */
  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    FleetState state = FleetState.of(model, Overrides.NONE);
    SupplyTerms terms = state.supply();
    Predicate<Part> pipeline =
        part ->
            state.rates().hasYearlyDemand(part)
                || terms.statedDemand(part).isPresent()
                || terms.isRepaired(part)
                    && (Lives.hasLife(part)
                        || model.getAircraftTypes().stream()
                            .anyMatch(type -> state.programme(type).affects(part)));
    if (model.getParts().stream().noneMatch(pipeline)
        && model.getSupply().stream().allMatch(row -> row.getRepairDays() == null)) {
      return Optional.empty();
    }
    Settings settings = given;
    if (Stream.of(TARGET, BUDGET, STRATEGY, REALLOCATE).noneMatch(given::has)) {
      boolean sized = new SparesScope(model, given).fleet.isPresent();
      boolean priced = model.getParts().stream().anyMatch(part -> terms.price(part).isPresent());
      if (sized && priced) {
        settings = given.assuming(TARGET, "95%");
      } else if (model.getSupply().isEmpty() && !given.has(METHOD)) {
        settings = given.assuming(STRATEGY, CONSTANT_CONFIDENCE);
      }
    }
    check(model, settings);
    return Optional.of(settings);
  }
}
