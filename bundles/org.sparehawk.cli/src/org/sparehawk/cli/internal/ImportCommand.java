package org.sparehawk.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.StagedFiles;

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
    return Stream.concat(Stream.of(OUT), Input.SWITCHES.stream()).toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws InputException, UsageException {
    Input.require(arguments);
    Path out = arguments.requiredPath(OUT);
    if (!ModelFile.hasExtension(out.toString())) {
      throw new UsageException("--out must end in " + ModelFile.EXTENSION);
    }
    Input input = Input.valid(arguments, console);
    Optional<Path> backup =
        Optional.of(out).filter(Files::isRegularFile).map(ImportCommand::backup);
    try (StagedFiles files = new StagedFiles()) {
      if (backup.isPresent()) {
        files.add(backup.get(), copy -> Files.copy(out, copy));
      }
      files.add(out, stream -> ModelFile.write(input.model(), stream));
      files.commit();
    }
    backup.ifPresent(kept -> console.note("The earlier " + out + " is kept as " + kept));
    console.print("Wrote " + out + " (" + input.summary() + ")");
  }

  private static Path backup(Path file) {
    Path backup = Path.of(file + ".bak");
    for (int number = 2; Files.exists(backup); number++) {
      backup = Path.of(file + "." + number + ".bak");
    }
    return backup;
  }
}
