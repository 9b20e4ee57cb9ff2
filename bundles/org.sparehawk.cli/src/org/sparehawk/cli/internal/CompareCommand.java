package org.sparehawk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.compare.ComparedRun;
import org.sparehawk.analysis.internal.compare.Comparison;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;

/** Runs one analysis twice, with another study, input or setting, and shows what differs. */
record CompareCommand(Analyses analyses) implements Command {
  private static final Switch STUDY = new Switch("study", "NAME", "The saved study to run.");
  private static final Switch ANALYSIS =
      new Switch(
          "analysis",
          "NAME",
          "Instead of a study: an analysis, such as provision, with its defaults.");
  private static final Switch SET =
      new Switch("set", "SETTING=X", "A setting of both runs, as in target=95%. May be repeated.");
  private static final Switch AGAINST_STUDY =
      new Switch("against-study", "NAME", "The second run is of this saved study.");
  private static final Switch AGAINST =
      new Switch(
          "against",
          "INPUT",
          "The second run reads this model, table or folder instead. May be repeated. Two .fleet models need no option: the second run reads the second.");
  private static final Switch CHANGE =
      new Switch("change", "SETTING=X", "A setting of the second run only. May be repeated.");

  /** What one of the two runs is made from. */
  private record Side(String name, Input input, Settings settings) {}

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String description() {
    return "Compares two runs of one analysis: two saved studies, two inputs, or changed settings.";
  }

  @Override
  public List<Switch> switches() {
    return Stream.of(
            List.of(STUDY, ANALYSIS, SET, AGAINST_STUDY, AGAINST, CHANGE),
            ResultOutput.SWITCHES,
            ImportSwitches.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws InputException, UsageException {
    ResultOutput output = new ResultOutput(arguments);
    List<Arguments> inputs = inputs(arguments);
    checkUsage(arguments, inputs.size() > 1);
    Input first = Input.valid(inputs.getFirst(), console);
    Input second = inputs.size() > 1 ? Input.valid(inputs.getLast(), console) : first;
    for (Arguments input : inputs) {
      output.protect(Input.untouchable(input));
    }
    Optional<Study> earlier = study(arguments.value(STUDY), first, second);
    Optional<Study> later =
        study(arguments.value(arguments.has(AGAINST_STUDY) ? AGAINST_STUDY : STUDY), second, first);
    Analysis analysis = analysis(arguments, earlier, later);
    Settings common = assigned(arguments, SET, analysis);
    Settings changed = assigned(arguments, CHANGE, analysis);
    List<String> names = names(arguments, inputs, earlier, later);
    Side before = new Side(names.getFirst(), first, saved(earlier, analysis).overriddenBy(common));
    Side after =
        new Side(
            names.getLast(),
            second,
            saved(later, analysis).overriddenBy(common).overriddenBy(changed));

    Progress progress = console.progress(name());
    ComparedRun was = run(analysis, before, progress.stretch(0, 0.45));
    ComparedRun is = run(analysis, after, progress.stretch(0.45, 0.9));
    Result result = Comparison.of(was, is, progress.stretch(0.9, 1));
    result.warnings().forEach(console::warn);
    Set<String> warnings = new LinkedHashSet<>();
    Stream.of(first, second)
        .forEach(input -> input.warnings().forEach(one -> warnings.add(one.toString())));
    warnings.addAll(result.warnings());
    Optional<Table> unchanged =
        output.only().flatMap(table -> Comparison.unchanged(was, is, result, table));
    Result shown = result;
    if (unchanged.isPresent()) {
      console.note(
          "No row of " + unchanged.get().name() + " differs by as much as its figures show.");
      Result.Builder empty = Result.builder(Settings.NONE).method(result.method());
      result.headlines().forEach(empty::headline);
      result.findings().forEach(empty::finding);
      result.assumptions().forEach(empty::assumption);
      shown = empty.table(unchanged.get()).build();
    }
    output.write(name(), shown, List.copyOf(warnings), console);
  }

  /** The arguments for reading each input; only one if both runs read the same. */
  private static List<Arguments> inputs(Arguments arguments) {
    List<Path> named = arguments.inputs();
    if (arguments.has(AGAINST)) {
      return List.of(
          arguments, arguments.on(arguments.values(AGAINST).stream().map(Path::of).toList()));
    }
    return named.size() == 2
            && named.stream().allMatch(file -> ModelFile.hasExtension(file.toString()))
        ? List.of(arguments.on(named.subList(0, 1)), arguments.on(named.subList(1, 2)))
        : List.of(arguments);
  }

  private void checkUsage(Arguments arguments, boolean twoInputs) throws UsageException {
    if (arguments.has(STUDY) == arguments.has(ANALYSIS)) {
      throw new UsageException("say what to run, with either --study NAME or --analysis NAME");
    }
    if (!twoInputs && !arguments.has(AGAINST_STUDY) && !arguments.has(CHANGE)) {
      throw new UsageException(
          "say how the second run differs: --against-study NAME, --against INPUT or --change SETTING=X");
    }
    if (arguments.has(STUDY) || arguments.has(AGAINST_STUDY) || twoInputs) {
      Input.require(arguments);
    }
  }

  /** Looks in a run's own input first; tables alone have no studies, so then in the other. */
  private static Optional<Study> study(Optional<String> name, Input own, Input other)
      throws InputException {
    if (name.isEmpty()) {
      return Optional.empty();
    }
    List<Study> studies =
        Stream.of(own, other)
            .map(Input::model)
            .map(FleetModel::getStudies)
            .flatMap(List::stream)
            .toList();
    Optional<Study> found =
        studies.stream().filter(study -> name.get().equalsIgnoreCase(study.getName())).findFirst();
    if (found.isEmpty()) {
      String known =
          studies.stream()
              .map(study -> "\"%s\" (%s)".formatted(study.getName(), study.getAnalysis()))
              .distinct()
              .collect(Collectors.joining(", "));
      throw new InputException(
          Place.NOWHERE,
          "there is no study \"%s\"; %s"
              .formatted(
                  name.get(),
                  known.isEmpty()
                      ? "the input has none, so name an analysis with --analysis"
                      : "there are " + known));
    }
    return found;
  }

  private Analysis analysis(Arguments arguments, Optional<Study> earlier, Optional<Study> later)
      throws InputException, UsageException {
    String id = arguments.value(ANALYSIS).orElse("");
    String known =
        analyses.all().stream().map(Analysis::id).sorted().collect(Collectors.joining(", "));
    Analysis analysis =
        earlier.isPresent()
            ? analyses.of(earlier.get())
            : analyses
                .find(id)
                .orElseThrow(() ->
                    new UsageException("there is no analysis \"" + id + "\"; there are " + known));
    if (later.isPresent() && !analysis.id().equals(later.get().getAnalysis())) {
      throw new InputException(
          Place.NOWHERE,
          "only runs of one analysis can be compared, but %s is of %s, and \"%s\" of %s"
              .formatted(
                  earlier.map(study -> '"' + study.getName() + '"').orElse("the first run"),
                  analysis.id(),
                  later.get().getName(),
                  later.get().getAnalysis()));
    }
    return analysis;
  }

  private Settings saved(Optional<Study> study, Analysis analysis) throws InputException {
    return study.isPresent() ? analyses.settingsOf(study.get()) : Settings.defaults(analysis);
  }

  private static Settings assigned(Arguments arguments, Switch option, Analysis analysis)
      throws UsageException {
    Settings settings = Settings.defaults(analysis);
    List<String> known = analysis.settings().stream().map(Setting::name).toList();
    for (String assignment : arguments.values(option)) {
      String[] sides = assignment.split("=", 2);
      String name = sides[0].strip();
      String where = "--" + option.name() + " " + assignment + ": ";
      if (!known.contains(name)) {
        throw new UsageException(
            where
                + analysis.id()
                + " has no setting \""
                + name
                + "\"; it has "
                + String.join(", ", known));
      }
      Setting<?> setting = analysis.settings().get(known.indexOf(name));
      if (sides.length < 2 && setting.type() != Setting.Type.FLAG) {
        throw new UsageException(where + "write " + name + "=VALUE");
      }
      if (settings.has(setting)) {
        throw new UsageException(where + name + " is given more than once");
      }
      String text = sides.length < 2 ? "true" : sides[1];
      try {
        setting.parse(text);
      } catch (IllegalArgumentException e) {
        throw new UsageException(where + e.getMessage());
      }
      settings = settings.with(name, text);
    }
    return settings;
  }

  /** The runs are called after their studies or their inputs, if those tell them apart. */
  private static List<String> names(
      Arguments arguments, List<Arguments> inputs, Optional<Study> earlier, Optional<Study> later) {
    List<List<String>> choices = new ArrayList<>();
    if (arguments.has(AGAINST_STUDY)) {
      choices.add(
          Stream.of(earlier, later)
              .map(study -> study.map(Study::getName).orElse("defaults"))
              .toList());
    }
    if (inputs.size() > 1) {
      choices.add(inputs.stream().map(input -> name(input.inputs(), true)).toList());
      choices.add(inputs.stream().map(input -> name(input.inputs(), false)).toList());
    }
    return choices.stream()
        .filter(two -> !two.getFirst().equals(two.getLast()))
        .findFirst()
        .orElse(List.of("before", "after"));
  }

  private static String name(List<Path> files, boolean brief) {
    Path first = files.getFirst();
    return (brief ? first.getFileName() : first)
        + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  private static ComparedRun run(Analysis analysis, Side side, Progress progress)
      throws InputException, UsageException {
    FleetModel model = side.input().model();
    try {
      return new ComparedRun(side.name(), analysis.run(model, side.settings(), progress), model);
    } catch (InputException e) {
      String run = "in the run \"" + side.name() + "\": ";
      if (side.input().files().isEmpty()) {
        throw new UsageException(
            run + e.getMessage() + "; name a .fleet model, or CSV or XLSX tables");
      }
      throw new InputException(
          e.problems().stream()
              .map(one ->
                  new Problem(
                      one.isError(), one.place(), run + one.cause(), one.element(), one.feature()))
              .toList());
    }
  }
}
