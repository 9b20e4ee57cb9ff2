package org.sparehawk.analysis.internal.provision;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** The stock of repairable spares at one site, by cost and fleet availability. */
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

  static final Setting<Integer> FLEET =
      Setting.count("fleet", "Aircraft in service", 1, 1_000_000)
          .withHelp("By default the model's fleet size.");
  static final Setting<Double> TARGET =
      Setting.probability("target", "Target availability")
          .withHelp("Buy to this. With neither a target nor a budget, the current stock is rated.");
  static final Setting<BigDecimal> BUDGET =
      Setting.money("budget", "Budget", 0)
          .insteadOf(TARGET)
          .withHelp("The most to spend; in a top-up, on top of the current stock.");
  static final Setting<Boolean> TOP_UP =
      Setting.flag("top-up", "Top up")
          .withHelp("Start from the current stock, and keep all of it.");
  static final Setting<Boolean> CANNIBALISE =
      Setting.flag("cannibalise", "Cannibalise")
          .withHelp("Good units are moved from grounded aircraft to others.");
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
          .withDefault("optimal")
          .withHelp("The numbered ones are the marginal analyses of Stragkas (2003).");
  static final Setting<Double> CONFIDENCE =
      Setting.probability("confidence", "Confidence per item")
          .withDefault("95%")
          .withHelp("For constant-confidence: each item's chance of no shortage.");
  static final Setting<List<Double>> MAX_STOCK =
      Setting.numbers("max-stock", "Largest stock tried", 0, 1e6)
          .withHelp("For enumeration: one number, or one per item. By default 99.9% cover.");
  static final Setting<Boolean> COMPARE =
      Setting.flag("compare", "Compare strategies")
          .withHelp("Add what each strategy and policy needs for the same goal.");
  static final Setting<Boolean> STANDARD_STUDY =
      Setting.flag("standard-study", "Standard study")
          .withHelp("Add scenarios A1 to C2 of Stragkas (2003) for each strategy.");
  static final Setting<Boolean> LEVELS =
      Setting.flag("levels", "Measures by stock level")
          .withHelp("Add a table of each item's measures against its stock.");
  static final Setting<Integer> CURVE_POINTS =
      Setting.count("curve-points", "Most points on the curve", 2, 10_000_000)
          .withDefault("500")
          .withHelp("A longer curve is thinned evenly.");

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
    return List.of(
        FLEET,
        TARGET,
        BUDGET,
        TOP_UP,
        CANNIBALISE,
        STRATEGY,
        COMPARE,
        STANDARD_STUDY,
        LEVELS,
        HFI,
        CONFIDENCE,
        MAX_STOCK,
        CURVE_POINTS,
        Scope.HOURS_PER_YEAR,
        Scope.ITEM,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    try {
      return new ProvisionStudy(new ProvisionInput(model, settings)).run(progress);
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new ProvisionInput(model, settings);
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
   * is given 95% confidence instead.
   */
  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    Predicate<Part> pipeline =
        part ->
            part.getDemandPerYear() != null
                || part.getRepairDays() != null && PartData.hasLife(part);
    if (model.getParts().stream().noneMatch(pipeline)) {
      return Optional.empty();
    }
    Settings settings = given;
    if (!given.has(TARGET) && !given.has(BUDGET) && !given.has(STRATEGY)) {
      Scope scope = new Scope(model, Result.builder(given));
      boolean sized =
          given.has(FLEET) || scope.fleetSize(scope.singleType("provisioning")).isPresent();
      boolean priced = model.getParts().stream().anyMatch(part -> PartData.price(part).isPresent());
      settings =
          sized && priced
              ? given.assuming(TARGET, "95%")
              : given.assuming(STRATEGY, CONSTANT_CONFIDENCE);
    }
    check(model, settings);
    return Optional.of(settings);
  }
}
