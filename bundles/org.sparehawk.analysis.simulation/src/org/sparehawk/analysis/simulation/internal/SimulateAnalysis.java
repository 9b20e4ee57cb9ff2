package org.sparehawk.analysis.simulation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** The fleet over time, under a plan of flying, maintenance and spares. */
public final class SimulateAnalysis implements Analysis {
  @Override
  public String id() {
    return "simulate";
  }

  @Override
  public String title() {
    return "Fleet simulation";
  }

  @Override
  public String description() {
    return "How many aircraft are ready under a plan of flying, checks and spares.";
  }

  @Override
  public List<Setting<?>> settings() {
    return SimulateSettings.ALL;
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return SimulateGuidance.of(this, model, given);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new SimulationStudy(this, model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new SimulationStudy(this, model, settings);
  }

  @Override
  public String report() {
    return "availability";
  }

  @Override
  public int order() {
    return 70;
  }

  /**
   * It joins if it is given a setting that only it takes, or the model has data that only it uses.
   */
  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    if (Stream.of(
            SimulateSettings.HOURS_PER_DAY,
            SimulateSettings.WAVES,
            SimulateSettings.DAYS,
            SimulateSettings.REPLICATIONS)
        .anyMatch(given::has)) {
      return Optional.of(given);
    }
    if (model.getParts().stream()
            .noneMatch(part -> part.getShopTime() != null || part.isRepairedInPlace())
        && model.getSites().stream()
            .noneMatch(site -> site.getCrews() != null || site.getRepairCapacity() != null)) {
      return Optional.empty();
    }
    try {
      check(model, given);
      return Optional.of(given);
    } catch (InputException incomplete) {
      return Optional.empty();
    }
  }
}
