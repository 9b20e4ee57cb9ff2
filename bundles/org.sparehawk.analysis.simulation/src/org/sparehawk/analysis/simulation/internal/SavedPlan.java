package org.sparehawk.analysis.simulation.internal;

import static org.sparehawk.analysis.simulation.internal.SimulateSettings.FRAME;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.HOURS_PER_DAY;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.PLAN;
import static org.sparehawk.analysis.simulation.internal.SimulateSettings.WAVES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.fleet.FleetInService;

/**
 * A model has no place for sortie waves but its studies. So where neither a run nor the model gives
 * any flying, the run starts from the first saved simulation that does.
 *
 * @param settings those of the run, filled in from the study
 * @param taken the settings that came from the study
 */
record SavedPlan(Settings settings, Optional<String> study, List<Setting<?>> taken) {
  static SavedPlan of(Analysis analysis, FleetModel model, Settings given) throws InputException {
    for (Study study :
        hasFlying(given) || hasFlying(model) ? List.<Study>of() : model.getStudies()) {
      if (analysis.id().equals(study.getAnalysis())) {
        Settings saved = new Analyses(List.of(analysis)).settingsOf(study);
        boolean sameType =
            !given.has(Scope.AIRCRAFT_TYPE)
                || !saved.has(Scope.AIRCRAFT_TYPE)
                || saved.find(Scope.AIRCRAFT_TYPE).equals(given.find(Scope.AIRCRAFT_TYPE));
        if (hasFlying(saved) && sameType) {
          return from(saved, given, String.valueOf(study.getName()));
        }
      }
    }
    return new SavedPlan(given, Optional.empty(), List.of());
  }

  private static boolean hasFlying(Settings settings) {
    return Stream.of(WAVES, HOURS_PER_DAY, Scope.HOURS_PER_YEAR).anyMatch(settings::has);
  }

  private static boolean hasFlying(FleetModel model) {
    FleetInService fleets = FleetState.of(model, Overrides.NONE).fleet();
    return model.getAircraftTypes().stream()
        .anyMatch(type ->
            fleets.of(type).groups().isEmpty()
                ? fleets.pace(type).hoursPerYear().isPresent()
                : fleets.of(type).groups().stream()
                    .flatMap(group -> group.flying().hours().stream())
                    .anyMatch(hours -> hours.source() != Source.LAST_TWELVE_MONTHS));
  }

  private static SavedPlan from(Settings saved, Settings given, String name) {
    List<Setting<?>> taken =
        Stream.concat(PLAN.stream(), FRAME.stream())
            .filter(setting -> saved.has(setting) && !given.has(setting))
            .toList();
    Settings settings = given;
    for (Setting<?> setting : taken) {
      settings = settings.assuming(setting, saved.given().get(setting.name()));
    }
    return new SavedPlan(settings, Optional.of(name), taken);
  }

  /** To be called after the settings have been read. Those that no scenario used stay unlisted. */
  void note(Result.Builder result) {
    result.build().settings().stream()
        .filter(used -> taken.contains(used.setting()))
        .forEach(used -> result.note(used.setting(), used.text(), Result.Source.MODEL));
    study.ifPresent(name ->
        result.finding(
            "No flying programme was given, so the plan is that of the saved study \""
                + name
                + "\"."));
  }
}
