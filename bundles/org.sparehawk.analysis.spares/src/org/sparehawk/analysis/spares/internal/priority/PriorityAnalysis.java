package org.sparehawk.analysis.spares.internal.priority;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.network.SparesScope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** What to send for repair first, within a budget. */
public final class PriorityAnalysis implements Analysis {
  static final Setting<BigDecimal> BUDGET =
      Setting.money("budget", "Repair budget", 0)
          .withHelp("Without one, every failed unit is ranked.");
  static final Setting<Double> HORIZON =
      Setting.number("horizon-days", "Horizon", 1, 3650)
          .withUnit("days")
          .withDefault("90")
          .withHelp("The goal is for the end of this time.");
  static final Setting<Double> TARGET =
      Setting.probability("target", "Target availability")
          .withDefault("95%")
          .withHelp("The share of each assembly, or of the aircraft, that should be working then.");
  static final Setting<Integer> AWAITING =
      Setting.count("awaiting", "Aircraft now waiting for parts", 0, 1_000_000)
          .withHelp("By default the fewest that can have the holes.");
  static final Setting<Double> RED = risk("red", "50%");
  static final Setting<Double> HIGH = risk("high", "20%");
  static final Setting<Double> MEDIUM = risk("medium", "5%");

  private static Setting<Double> risk(String name, String least) {
    return Setting.probability(name, "Least risk of the " + name + " class")
        .withDefault(least)
        .withHelp("An item's risk is the chance that it alone breaks the goal.");
  }

  @Override
  public String id() {
    return "repair-priority";
  }

  @Override
  public String title() {
    return "Repair priorities";
  }

  @Override
  public String description() {
    return "Choose the failed units to send for repair within a budget.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        BUDGET,
        HORIZON,
        TARGET,
        Planning.FLEET,
        AWAITING,
        RED,
        HIGH,
        MEDIUM,
        Planning.AS_OF,
        Scope.HOURS_PER_YEAR,
        Scope.ITEM,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return PriorityGuidance.of(model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Shop shop = shop(model, settings);
    new PriorityStudy(shop, progress).write();
    return shop.data.finish(shop.parts);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    shop(model, settings);
  }

  private static Shop shop(FleetModel model, Settings settings) throws InputException {
    try {
      return new Shop(new SparesScope(model, settings));
    } catch (NoAnswerException e) {
      throw Scope.refusal(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 34;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    if (model.getShop().stream().allMatch(state -> state.getUnserviceable() == 0)) {
      return Optional.empty();
    }
    check(model, given);
    return Optional.of(given);
  }
}
