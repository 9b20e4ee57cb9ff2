package org.sparehawk.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** Lists what is wrong with the input. */
record CheckCommand(Analyses analyses) implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String description() {
    return "List every problem of the input and its saved studies.";
  }

  @Override
  public List<Switch> switches() {
    return Stream.concat(ResultOutput.SWITCHES.stream(), ImportSwitches.ALL.stream()).toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws InputException, UsageException {
    Input.require(arguments);
    ResultOutput output = new ResultOutput(arguments);
    if (output.isPlain()) {
      Input input = Input.read(arguments, console, analyses::check);
      console.list(input.warnings());
      console.print("No errors (" + input.summary() + ")");
      return;
    }
    output.protect(Input.filesOf(arguments));
    List<Problem> problems;
    try {
      problems = Input.read(arguments, console, analyses::check).warnings();
    } catch (InputException e) {
      problems = e.problems();
    }
    List<String> warnings =
        problems.stream().filter(p -> !p.isError()).map(Problem::toString).toList();
    output.write(name(), result(problems), warnings, console);
    InputException.throwErrors(problems);
  }

  private static Result result(List<Problem> problems) {
    Table.Builder table =
        Table.builder(
            "problems",
            "Problems",
            Table.Layout.ROWS,
            Column.text("severity", "Severity"),
            Column.text("file", "File"),
            Column.text("sheet", "Sheet"),
            Column.of("row", "Row", Column.Kind.COUNT),
            Column.text("column", "Column"),
            Column.text("cause", "Cause"));
    for (Problem problem : problems) {
      Place place = problem.place();
      table.row(
          problem.isError() ? "error" : "warning",
          known(place.file()),
          known(place.sheet()),
          place.row() > 0 ? place.row() : null,
          known(place.column()),
          problem.cause());
    }
    return Result.builder(Settings.NONE).table(table.build()).build();
  }

  private static Optional<String> known(String text) {
    return Optional.of(text).filter(some -> !some.isEmpty());
  }
}
