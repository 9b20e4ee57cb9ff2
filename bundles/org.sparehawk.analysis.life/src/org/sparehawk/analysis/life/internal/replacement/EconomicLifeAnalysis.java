package org.sparehawk.analysis.life.internal.replacement;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;

/** When to replace a machine whose upkeep grows, or a group of like parts all at once. */
public final class EconomicLifeAnalysis implements Analysis {
  static final Setting<BigDecimal> PRICE =
      Setting.money("price", "Purchase price", 1e-9).withHelp("Of the machine and its successors.");
  static final Setting<List<Double>> UPKEEP =
      Setting.numbers("upkeep", "Upkeep in each period", 0, 1e18)
          .withHelp("The running cost in period 1, 2 and so on, parted by commas.");
  static final Setting<List<Double>> RESALE =
      Setting.numbers("resale", "Resale value after each period", 0, 1e18)
          .withHelp("The last value holds from then on. Without any, the price is written off.");
  static final Setting<Double> INTEREST =
      Setting.share("interest", "Interest a period")
          .withHelp("Discounts later costs, such as 10%.");
  static final Setting<Double> UPKEEP_SCALE =
      Setting.number("upkeep-scale", "Continuous upkeep: scale", 1e-9, 1e18)
          .withHelp("In continuous time, all upkeep up to age t is scale × (exp(growth × t) − 1).");
  static final Setting<Double> UPKEEP_GROWTH =
      Setting.number("upkeep-growth", "Continuous upkeep: growth", 1e-12, 1e6)
          .withUnit("a period")
          .withHelp("The growth in that formula.");
  static final Setting<Double> VALUE_DECAY =
      Setting.number("value-decay", "Continuous loss of value", 0, 1e6)
          .withUnit("a period")
          .withHelp(
              "The value at age t is price × exp(−decay × t). Without it there is no resale.");
  static final Setting<Integer> UNITS =
      Setting.count("units", "Parts in the group", 1, 1_000_000_000)
          .withHelp("Like parts that could all be changed together.");
  static final Setting<BigDecimal> GROUP_COST =
      Setting.money("group-cost", "Cost a part in a group change", 1e-9)
          .withHelp("The cost of each part when all are changed together.");
  static final Setting<BigDecimal> SINGLE_COST =
      Setting.money("single-cost", "Cost of a single change", 1e-9)
          .withHelp("The cost of changing one failed part alone.");
  static final Setting<List<Double>> FAILURE_SHARES =
      Setting.numbers("failure-shares", "Share failing in each period", 0, 1)
          .withHelp("The chance that a life ends in period 1, 2 and so on. They sum to 1.");
  static final Setting<Life> LIFE =
      PartData.lifeSetting("life", "Life of a part")
          .insteadOf(FAILURE_SHARES)
          .withHelp("For a group, instead of the shares. It needs the length of a period.");
  static final Setting<Double> PERIOD =
      Setting.number("period", "Length of a period", 1e-12, 1e18)
          .withHelp("In the life's unit of time.");
  static final Setting<Boolean> COUNT_LAST_PERIOD =
      Setting.flag("count-last-period", "No failed part can wait")
          .withHelp("Parts that fail in the last period are changed alone too.");

  @Override
  public String id() {
    return "economic-life";
  }

  @Override
  public String title() {
    return "Economic life and group replacement";
  }

  @Override
  public String description() {
    return "The age at which to replace a machine, or the interval for changing a whole group.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        PRICE,
        UPKEEP,
        RESALE,
        INTEREST,
        UPKEEP_SCALE,
        UPKEEP_GROWTH,
        VALUE_DECAY,
        UNITS,
        GROUP_COST,
        SINGLE_COST,
        FAILURE_SHARES,
        LIFE,
        PERIOD,
        COUNT_LAST_PERIOD);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    boolean machine = isMachine(settings);
    if (machine == isGroup(settings)) {
      throw Scope.refusal(
          "give either --price and --upkeep for a machine, or --units, --failure-shares,"
              + " --group-cost and --single-cost for a group of parts");
    }
    Result.Builder result = Result.builder(settings);
    if (machine) {
      new MachineStudy(model, result).run();
    } else {
      new GroupStudy(model, result).run();
    }
    return result.build();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    run(model, settings, Progress.NONE);
  }

  static boolean isMachine(Settings settings) {
    return Stream.of(PRICE, UPKEEP, UPKEEP_SCALE).anyMatch(settings::has);
  }

  static boolean isGroup(Settings settings) {
    return Stream.of(UNITS, GROUP_COST, FAILURE_SHARES, LIFE).anyMatch(settings::has);
  }

  static <T> T needed(Result.Builder result, Setting<T> setting) throws InputException {
    return result
        .find(setting)
        .orElseThrow(() -> Scope.refusal("--" + setting.name() + " is needed too"));
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return EconomicLifeGuidance.of(given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 40;
  }
}
