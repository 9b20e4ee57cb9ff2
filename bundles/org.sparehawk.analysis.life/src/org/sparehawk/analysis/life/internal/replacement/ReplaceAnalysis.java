package org.sparehawk.analysis.life.internal.replacement;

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
import org.sparehawk.analysis.life.internal.fit.FitSettings;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Progress;

/** Whether changing a part before it fails pays, and when. */
public final class ReplaceAnalysis implements Analysis {
  public static final Setting<BigDecimal> FAILURE_COST =
      Setting.money("failure-cost", "Cost of a replacement after a failure", 1e-12)
          .withHelp("The whole cost, with delay and damage. By default each part's own.");
  public static final Setting<BigDecimal> PLANNED_COST =
      Setting.money("planned-cost", "Cost of a planned replacement", 1e-12)
          .withHelp("The whole cost, with the part itself. By default each part's own.");
  static final Setting<Double> INTERVAL =
      Setting.number("interval", "Present replacement age", 1e-12, 1e18)
          .withHelp("Also rates this age. By default the part's replacement age, if it has one.");

  static final Setting<String> FROM =
      Setting.choice("from", "Lives from", List.of("parts", "data"))
          .withWords("The parts' own lives", "Fits to the data")
          .withHelp(
              "Each part's own life, or a Weibull life fitted to the life data or removals. By default the parts' own, if any has one.");

  @Override
  public String id() {
    return "replace";
  }

  @Override
  public String title() {
    return "When to replace a part";
  }

  @Override
  public String description() {
    return "Run to failure, age, block and minimal repair, ranked by cost, with the saving.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Subject.LIFE,
        Scope.ITEM,
        FAILURE_COST,
        PLANNED_COST,
        INTERVAL,
        FROM,
        FitSettings.DATA,
        FitSettings.BY,
        FitSettings.GROUP,
        FitSettings.CONFIDENCE,
        FitSettings.SINCE,
        Scope.HOURS_PER_YEAR,
        Planning.CYCLES_PER_YEAR,
        Planning.AS_OF,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new ReplaceStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    // Without parts only the settings can give costs, so no life need be fitted to see that.
    if (model.getParts().isEmpty() && hasLives(model) && settings.given().isEmpty()) {
      throw Scope.refusal("give --failure-cost and --planned-cost");
    }
    new ReplaceStudy(model, settings);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ReplaceGuidance.of(model, given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 20;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    if (given.has(FAILURE_COST)
        || given.has(PLANNED_COST)
        || model.getParts().stream().anyMatch(ReplaceAnalysis::isPriced)) {
      return Optional.of(given);
    }
    if (hasLives(model)) {
      throw Scope.refusal("a replacement age needs --failure-cost and --planned-cost");
    }
    return Optional.empty();
  }

  private static boolean hasLives(FleetModel model) {
    return model.getHistory() instanceof History history
        && history.getLifeData().stream().anyMatch(table -> !table.isCumulative());
  }

  /** Whether a part has a life and both costs of a replacement. */
  public static boolean isPriced(Part part) {
    return Lives.hasLife(part)
        && ReplaceGuidance.COSTS.stream().allMatch(cost -> cost.has().test(part));
  }

  /** As with prices, a cost of 0 means that it is not known. */
  public static Optional<Double> failureCost(Subject subject, Result.Builder result) {
    return subject.value(result, FAILURE_COST, Part::getFailureCost).filter(cost -> cost > 0);
  }

  public static Optional<Double> plannedCost(Subject subject, Result.Builder result) {
    return subject.value(result, PLANNED_COST, Part::getPlannedCost).filter(cost -> cost > 0);
  }
}
