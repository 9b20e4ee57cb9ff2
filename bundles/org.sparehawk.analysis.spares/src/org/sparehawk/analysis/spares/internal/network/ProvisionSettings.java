package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Goal;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;

/** The settings of provision that apply to a network, most of them to a single store as well. */
public final class ProvisionSettings {

  public static final Setting<Double> TARGET =
      Setting.probability("target", "Target availability")
          .withHelp("Buy to this. With neither a target nor a budget, the current stock is rated.");
  public static final Setting<BigDecimal> BUDGET =
      Setting.money("budget", "Budget", 0)
          .insteadOf(TARGET)
          .withHelp("The most to spend; in a top-up, on top of the current stock.");
  public static final Setting<Boolean> TOP_UP =
      Setting.flag("top-up", "Top up")
          .withHelp("Start from the current stock, and keep all of it.");
  public static final Setting<Boolean> CANNIBALISE =
      Setting.flag("cannibalise", "Cannibalise")
          .withHelp("Good units are moved from grounded aircraft to others.");
  public static final Setting<Integer> CURVE_POINTS =
      Setting.count("curve-points", "Most points on the curve", 2, 10_000_000)
          .withDefault("500")
          .withHelp("A longer curve is thinned evenly.");
  public static final Setting<Boolean> REALLOCATE =
      Setting.flag("reallocate", "Reallocate")
          .withHelp(
              "Move the current stock between sites. With a target or a budget, then top it up.");
  public static final Setting<String> METHOD =
      Setting.choice("method", "Method for sites and sub-items", List.of("vari-metric", "metric"))
          .withWords("VARI-METRIC", "METRIC")
          .withDefault("vari-metric")
          .withHelp("METRIC takes every pipeline as Poisson, and understates backorders.");
  public static final Setting<Double> SENSITIVITY =
      Setting.probability("sensitivity", "Change for the sensitivity table")
          .withDefault("20%")
          .withHelp(
              "For sites and sub-items: how far demand, times and flying are moved up and down.");

  private ProvisionSettings() {}

  /** A flag is listed among the settings used only if it was given. */
  public static boolean isOn(Setting<Boolean> flag, Settings settings, Result.Builder result) {
    return settings.has(flag) && result.use(flag);
  }

  public static Optional<Goal> goal(Result.Builder result) throws InputException {
    Optional<Goal> target = result.find(TARGET).map(Goal.Target::new);
    Optional<Goal> budget = result.find(BUDGET).map(Goal.Budget::new);
    if (target.isPresent() && budget.isPresent()) {
      throw Scope.refusal("give --target or --budget, not both");
    }
    return target.or(() -> budget);
  }

  /** "For the target of 95%". */
  public static String aim(FleetModel model, Goal goal) {
    return switch (goal) {
      case Goal.Target target -> "For the target of " + Figures.level(target.availability());
      case Goal.Budget budget ->
          "For the budget of " + Words.money(model, budget.amount().doubleValue());
    };
  }
}
