package org.sparehawk.analysis.life.internal.reliability;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Progress;

/** How reliable each part and assembly is. */
public final class ReliabilityAnalysis implements Analysis {
  static final String LEGACY_GRID = "legacy-grid";

  static final Setting<List<Double>> AT =
      Setting.numbers("at", "Times", 0, 1e15)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Flight hours from now, parted by commas. By default one round time.");
  static final Setting<Double> HORIZON =
      Setting.number("horizon", "Last time of a grid", 0, 1e15)
          .insteadOf(AT)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Instead of a list of times: 0, step, 2 steps and so on, up to this.");
  static final Setting<Double> STEP =
      Setting.number("step", "Step of the grid", 1e-9, 1e15)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("By default a tenth of the last time.");
  static final Setting<Double> MISSION =
      Setting.number("mission", "Length of a mission", 1e-9, 1e15)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Adds the chance of coming through one mission, now and in long service.");
  static final Setting<Double> LEVEL =
      Setting.probability("reliability", "Reliability level")
          .withDefault("90%")
          .withHelp("The time is found at which the chance of no failure has fallen to this.");
  static final Setting<Double> AGE =
      Setting.number("age", "Age of every part", 0, 1e9)
          .withUnit(Columns.FLIGHT_HOURS)
          .withDefault("0")
          .withHelp("Every part has flown this long and still works.");
  static final Setting<String> TAIL =
      Setting.text("tail", "Aircraft registration")
          .insteadOf(AGE)
          .withHelp("Take the part ages of the aircraft with this registration.");
  static final Setting<Integer> DRIVERS =
      Setting.count("drivers", "Parts ranked per assembly", 0, 1_000_000)
          .withDefault("5")
          .withHelp("How many of the parts that drive an assembly's failures are listed.");
  static final Setting<String> METHOD =
      Setting.choice("method", "Method", List.of("structure", "series", "parallel", LEGACY_GRID))
          .withWords("As in the structure", "All in series", "All in parallel", "Legacy grid")
          .withDefault("structure")
          .withHelp(
              "Each assembly's own arrangement, or series or parallel for all. The legacy grid reproduces the rounded tables that Kontrec (2015) published.");

  @Override
  public String id() {
    return "reliability";
  }

  @Override
  public String title() {
    return "Reliability of parts and assemblies";
  }

  @Override
  public String description() {
    return "Survival, hazard and mean life, and the parts that drive failures.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        AT,
        MISSION,
        Scope.ITEM,
        LEVEL,
        AGE,
        TAIL,
        Planning.AS_OF,
        HORIZON,
        STEP,
        DRIVERS,
        METHOD,
        Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new ReliabilityStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new ReliabilityStudy(model, settings);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return ReliabilityGuidance.of(model, given);
  }

  @Override
  public int order() {
    return 10;
  }

  @Override
  public Optional<Settings> defaultStudy(FleetModel model, Settings given) {
    return Optional.of(given).filter(s -> model.getParts().stream().anyMatch(Lives::hasLife));
  }
}
