package org.sparehawk.analysis.life.internal.imperfect;

import java.util.List;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** The availability of parts in series whose repairs are imperfect. */
public final class SeriesAnalysis implements Analysis {
  static final Setting<Integer> REPAIR_LIMIT =
      Setting.count("repair-limit", "Imperfect repairs in a row", 1, 1000)
          .withHelp("After so many, the next repair is perfect. By default each part's own limit.");

  @Override
  public String id() {
    return "imperfect-series";
  }

  @Override
  public String title() {
    return "Series system under imperfect repair";
  }

  @Override
  public String description() {
    return "The long-run availability of parts in series, with perfect and with imperfect repair.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Scope.ITEM,
        RepairData.LIFE_FACTOR,
        RepairData.REPAIR_TIME_FACTOR,
        RepairData.REPAIR_HOURS,
        REPAIR_LIMIT,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new SeriesStudy(model, settings).run();
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new SeriesStudy(model, settings);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ImperfectGuidance.ofSeries(model, given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 60;
  }
}
