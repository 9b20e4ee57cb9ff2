package org.sparehawk.analysis.life.internal.imperfect;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.analysis.life.internal.replacement.ReplaceAnalysis;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** How many imperfect repairs to allow before a unit is replaced. */
public final class ImperfectAnalysis implements Analysis {
  static final Setting<BigDecimal> REPAIR_COST =
      Setting.money("repair-cost", "Cost of the first repair", 0)
          .withHelp("By default the part's repair cost.");
  static final Setting<BigDecimal> REPAIR_COST_STEP =
      Setting.money("repair-cost-step", "Rise in cost with each repair", 0)
          .withDefault("0")
          .withHelp("What each repair costs more than the one before.");
  static final Setting<Double> FLOOR =
      Setting.probability("min-availability", "Least availability")
          .withHelp("Only policies that reach this are considered.");
  static final Setting<Integer> MOST_LIVES =
      Setting.count("max-k", "Most lives of a unit (k)", 2, 1000)
          .withDefault("30")
          .withHelp("The search allows up to k − 1 repairs of one unit.");
  static final Setting<Integer> LIVES =
      Setting.count("k", "Own policy: lives (k)", 1, 1000)
          .withHelp("Also rates the policy that repairs k − 1 failures and replaces at the next.");
  static final Setting<Double> INTERVAL =
      Setting.number("interval", "Own policy: time (T)", 0, 1e18)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp(
              "Under your own policy, the unit is also replaced this long after its last repair.");

  @Override
  public String id() {
    return "imperfect";
  }

  @Override
  public String title() {
    return "Repair or replace under imperfect repair";
  }

  @Override
  public String description() {
    return "How many repairs to allow before scrapping a unit, when each leaves it worse.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Subject.LIFE,
        Scope.ITEM,
        RepairData.LIFE_FACTOR,
        RepairData.REPAIR_TIME_FACTOR,
        RepairData.REPAIR_HOURS,
        REPAIR_COST,
        REPAIR_COST_STEP,
        ReplaceAnalysis.PLANNED_COST,
        ReplaceAnalysis.FAILURE_COST,
        FLOOR,
        MOST_LIVES,
        LIVES,
        INTERVAL,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new ImperfectStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new ImperfectStudy(model, settings);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ImperfectGuidance.ofPolicy(model, given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 50;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    boolean ready =
        model.getParts().stream()
            .anyMatch(part ->
                ReplaceAnalysis.isPriced(part)
                    && part.getLifeFactor() != null
                    && part.getRepairCost() != null);
    return Optional.of(given).filter(settings -> ready || settings.has(RepairData.LIFE_FACTOR));
  }
}
