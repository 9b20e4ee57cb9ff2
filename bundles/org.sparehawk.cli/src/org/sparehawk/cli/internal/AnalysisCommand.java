package org.sparehawk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;

/** The command that an analysis gets from its declared settings. */
record AnalysisCommand(Analysis analysis, Analyses analyses) implements Command {
  private static final Switch STUDY =
      new Switch("study", "NAME", "Start from the settings of this saved study.");

  @Override
  public String name() {
    return analysis.id();
  }

  @Override
  public String description() {
    return analysis.description();
  }

  @Override
  public List<Switch> switches() {
    List<Switch> switches = new ArrayList<>(analysis.settings().stream().map(Switch::of).toList());
    switches.add(STUDY);
    switches.addAll(ResultOutput.SWITCHES);
    switches.addAll(Input.SWITCHES);
    return switches;
  }

  @Override
  public void run(Arguments arguments, Console console) throws InputException, UsageException {
    ResultOutput output = new ResultOutput(arguments);
    Settings settings = given(arguments);
    Input input = Input.valid(arguments, console);
    output.protect(input.files());
    Optional<String> study = arguments.value(STUDY);
    if (study.isPresent()) {
      settings = analyses.settingsOf(saved(input.model(), study.get())).overriddenBy(settings);
    }
    Result result;
    try {
      result = analysis.run(input.model(), settings, console.progress(name()));
    } catch (InputException e) {
      if (arguments.inputs().isEmpty()) {
        throw new UsageException(e.getMessage() + "; name a .fleet model, or CSV or XLSX tables");
      }
      throw e;
    }
    result.warnings().forEach(console::warn);
    List<String> warnings =
        Stream.concat(input.warnings().stream().map(Problem::toString), result.warnings().stream())
            .toList();
    output.write(name(), result, warnings, console);
  }

  private Settings given(Arguments arguments) throws UsageException {
    Settings settings = Settings.defaults(analysis);
    for (Setting<?> setting : analysis.settings()) {
      Optional<String> text = arguments.value(Switch.of(setting));
      try {
        settings = text.isPresent() ? settings.with(setting.name(), text.get()) : settings;
      } catch (IllegalArgumentException e) {
        throw new UsageException(e.getMessage());
      }
    }
    return settings;
  }

  private Study saved(FleetModel model, String name) throws InputException {
    List<Study> studies =
        model.getStudies().stream().filter(s -> name().equals(s.getAnalysis())).toList();
    String known =
        studies.stream().map(s -> '"' + s.getName() + '"').collect(Collectors.joining(", "));
    String cause =
        "the model has no %s study \"%s\"; it has %s"
            .formatted(name(), name, known.isEmpty() ? "none" : known);
    return studies.stream()
        .filter(study -> name.equalsIgnoreCase(study.getName()))
        .findFirst()
        .orElseThrow(() -> new InputException(Place.NOWHERE, cause));
  }
}
