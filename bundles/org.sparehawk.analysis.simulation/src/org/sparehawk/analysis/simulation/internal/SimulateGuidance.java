package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CANNIBALISE;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.CATCH_UPS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DAILY_CAP;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.DEMAND_GOES_ON;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.GRID;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HALF_WIDTH;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HOURS_PER_DAY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.IGNORE_MISSING;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INSPECTION_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.INTERVAL;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LINE_CHECK;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.LOG_FROM;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.PLAN;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPLICATION;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.REPLICATIONS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SCENARIOS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SHIFT;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SORTIE;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.SPARES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WAVES;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WORKING_DAYS;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.YOUNGER_DONORS;

import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;

/** Which settings of simulate matter. One that a scenario changes counts as given. */
final class SimulateGuidance {
  private final FleetModel model;
  private final Settings given;

  /** With what a saved plan adds. */
  private final Settings settings;

  private final Guidance.Builder guidance = Guidance.builder();

  private SimulateGuidance(FleetModel model, Settings given, Settings settings) {
    this.model = model;
    this.given = given;
    this.settings = settings;
  }

  /** The offers for the scenarios and the grid are the settings that they can vary. */
  static Guidance of(Analysis analysis, FleetModel model, Settings given) {
    return new SimulateGuidance(
            model,
            given,
            FleetGuidance.ask(model, any -> withSavedPlan(analysis, model, given), given))
        .build();
  }

  private static Settings withSavedPlan(Analysis analysis, FleetModel model, Settings given) {
    try {
      return SavedPlan.of(analysis, model, given).settings();
    } catch (InputException unreadable) {
      return given;
    }
  }

  private Guidance build() {
    guidance
        .main(
            Planning.FLEET,
            settings.has(WAVES) ? WAVES : HOURS_PER_DAY,
            DAYS,
            SPARES,
            REPLICATIONS,
            SCENARIOS)
        .editor(GRID, Guidance.Editor.SCENARIOS)
        .offer(GRID, Offers.of(PLAN.stream(), Setting::name, Setting::label));
    List<Guidance.Offer> variable = Offers.of(PLAN.stream(), Setting::name, Setting::label);
    Stream.of(SCENARIOS, GRID)
        .forEach(one -> guidance.editor(one, Guidance.Editor.SCENARIOS).offer(one, variable));
    ScopeGuidance.requireOneType(ScopeGuidance.addTo(guidance, model), model, settings);
    if (isOpen(Planning.FLEET) && FleetGuidance.lacksFleetSize(model, settings)) {
      FleetGuidance.requireFleetSize(guidance);
    }
    flying();
    if (!settings.find(CANNIBALISE).orElseThrow() && !isVaried(CANNIBALISE)) {
      guidance.idle("It applies where units are cannibalised.", YOUNGER_DONORS);
    }
    if (settings.has(REPLICATION)) {
      guidance.main(REPLICATION).idle("A rerun is one replication.", REPLICATIONS, HALF_WIDTH);
    } else {
      guidance.idle("It applies to the rerun of one replication.", LOG_FROM);
    }
    if (isUsed(INTERVAL)
        && isOpen(INSPECTION_DAYS)
        && !isVaried(INSPECTION_DAYS)
        && hasNoCheckByHours()) {
      guidance.required(INSPECTION_DAYS, "The model has no check by flight hours to take it from.");
    }
    if (model.getParts().stream().anyMatch(SimulateGuidance::lacksLife)) {
      guidance.main(IGNORE_MISSING);
    }
    return guidance.build();
  }

  private void flying() {
    if (!isUsed(WAVES)) {
      guidance.idle(
          "It applies to sortie waves.", CATCH_UPS, LINE_CHECK, DAILY_CAP, SHIFT, WORKING_DAYS);
    } else if (isOpen(SORTIE) && FleetGuidance.lacks(model, settings, FlyingPlan::hoursACycle)) {
      guidance.required(SORTIE, "The model has no flight hours and cycles to take it from.");
    }
    if (settings.has(WAVES) && !isVaried(HOURS_PER_DAY)) {
      guidance.idle("It applies to steady flying.", DEMAND_GOES_ON);
    }
    boolean otherwise =
        Stream.of(WAVES, Scope.HOURS_PER_YEAR).anyMatch(one -> settings.has(one) || isInGrid(one));
    if (!otherwise && isOpen(HOURS_PER_DAY) && FleetGuidance.lacksFlying(model, settings)) {
      guidance.required(
          HOURS_PER_DAY, "The model has no flying. Sortie waves can be given instead.");
    }
  }

  private boolean hasNoCheckByHours() {
    return model.getAircraftTypes().stream()
        .flatMap(type -> type.getChecks().stream())
        .allMatch(check -> check.getIntervalHours() == null && check.getIntervalCycles() == null);
  }

  private static boolean lacksLife(Part part) {
    return part.getLines().isEmpty()
        && !Lives.hasLife(part)
        && !part.eIsSet(Literals.PART__DEMAND_PER_YEAR);
  }

  /** Whether only the form can give it, as neither the grid nor a saved plan does. */
  private boolean isOpen(Setting<?> setting) {
    return !isInGrid(setting) && (given.has(setting) || !settings.has(setting));
  }

  private boolean isUsed(Setting<?> setting) {
    return settings.has(setting) || isVaried(setting);
  }

  private boolean isVaried(Setting<?> setting) {
    return isInGrid(setting) || changes(SCENARIOS, setting);
  }

  /** A grid leaves no baseline, so its settings are given for every scenario. */
  private boolean isInGrid(Setting<?> setting) {
    return changes(GRID, setting);
  }

  private boolean changes(Setting<List<Variation>> variations, Setting<?> setting) {
    return settings.find(variations).orElse(List.of()).stream()
        .anyMatch(one -> one.changes().containsKey(setting.name()));
  }
}
