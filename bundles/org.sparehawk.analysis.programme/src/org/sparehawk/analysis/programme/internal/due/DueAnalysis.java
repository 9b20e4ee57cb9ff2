package org.sparehawk.analysis.programme.internal.due;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.reliability.Progress;

/** What falls due on each aircraft, packed into checks, and the parts that this takes. */
public final class DueAnalysis implements Analysis {
  static final Setting<Integer> MONTHS =
      Setting.count("months", "Months planned", 1, 240)
          .withDefault("12")
          .withHelp("How far ahead to plan.");
  static final Setting<String> REGISTRATION =
      Setting.text("registration", "Aircraft")
          .withHelp("Only the aircraft with this registration.");

  @Override
  public String id() {
    return "due";
  }

  @Override
  public String title() {
    return "Maintenance due";
  }

  @Override
  public String description() {
    return "Tasks, checks and life limits that are overdue or fall due, and the parts they take.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Planning.AS_OF,
        MONTHS,
        Planning.PULL_FORWARD,
        Scope.HOURS_PER_YEAR,
        Planning.CYCLES_PER_YEAR,
        REGISTRATION,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return DueGuidance.of(model);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new DueStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new DueStudy(model, settings);
  }

  @Override
  public String report() {
    return "maintenance";
  }

  @Override
  public int order() {
    return 62;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    boolean limited =
        !model.getAircraft().isEmpty()
            && model.getParts().stream().anyMatch(part -> !Limits.life(part).isEmpty());
    return Optional.of(given)
        .filter(any ->
            limited
                || model.getAircraftTypes().stream().anyMatch(type -> !type.getTasks().isEmpty()));
  }
}
