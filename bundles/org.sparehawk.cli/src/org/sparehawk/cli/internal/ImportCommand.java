package org.sparehawk.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sparehawk.model.InputException;

/** Tables to a model file. */
final class ImportCommand implements Command {
  private static final Switch OUT =
      new Switch(
          "out", "FILE", "The .fleet file to write. A file already there is kept as a .bak file.");

  @Override
  public String name() {
    return "import";
  }

  @Override
  public String description() {
    return "Make a .fleet model from tables, or add tables to a model.";
  }

  @Override
  public List<Switch> switches() {
    return Stream.concat(Stream.of(OUT), ImportSwitches.ALL.stream()).toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws InputException, UsageException {
    Input.require(arguments);
    ModelOutput out = new ModelOutput(OUT, arguments.requiredPath(OUT));
    Input input = Input.valid(arguments, console);
    out.save(input.model(), console);
    for (String line : input.imported()) {
      console.print(line);
    }
    console.print("Wrote " + out.file() + " (" + input.summary() + ")");
  }
}
