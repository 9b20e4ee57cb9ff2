package org.sparehawk.analysis.life.internal.renewal;

import java.util.List;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;

/** How many replacements to expect at one position, and when. */
public final class RenewalAnalysis implements Analysis {
  static final String DELAYED = "delayed";

  static final Setting<List<Double>> AT =
      Setting.numbers("at", "Times", 0, 1e18)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("Times from now, parted by commas. By default five, up to a few mean lives.");
  static final Setting<String> PROCESS =
      Setting.choice("process", "Process", List.of("ordinary", DELAYED, "stationary", "poisson"))
          .withWords(
              "Ordinary: from new",
              "Delayed: a given first unit",
              "Stationary: long in service",
              "Poisson: a constant rate")
          .withHelp(
              "An ordinary process starts with a new unit, a delayed one with a unit of a given age or life, and a stationary one with a position long in service. Poisson takes an exponential life of the same mean. By default ordinary, or delayed if the first unit is given.");
  static final Setting<Life> FIRST_LIFE =
      PartData.lifeSetting("first-life", "Life of the first unit")
          .withHelp("Where the unit now fitted is unlike its replacements.");
  static final Setting<Double> AGE =
      Setting.number("age", "Age of the first unit", 0, 1e18)
          .withUnit(Columns.FLIGHT_HOURS)
          .withHelp("The unit now fitted has run this long and still works.");
  static final Setting<List<Double>> NTH =
      Setting.numbers("nth", "Replacements to time", 1, 10_000)
          .withDefault("1,2,3")
          .withHelp("The time to each of these replacements is given, counting from 1.");

  @Override
  public String id() {
    return "renewal";
  }

  @Override
  public String title() {
    return "Replacements over time";
  }

  @Override
  public String description() {
    return "How many replacements one position needs by a time, and when each comes.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Subject.LIFE, Scope.ITEM, AT, PROCESS, AGE, FIRST_LIFE, NTH, Scope.AIRCRAFT_TYPE);
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    return new RenewalStudy(model, settings).run(progress);
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    new RenewalStudy(model, settings);
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    return RenewalGuidance.of(model, given);
  }

  @Override
  public String report() {
    return "life";
  }

  @Override
  public int order() {
    return 30;
  }
}
