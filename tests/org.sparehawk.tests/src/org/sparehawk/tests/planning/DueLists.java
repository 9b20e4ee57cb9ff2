package org.sparehawk.tests.planning;

import static org.sparehawk.tests.Studies.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.tests.Fixtures;

/** What the tests of the due list share. In a table given as text, a bar ends a row. */
final class DueLists {
  /** Ten hours and five cycles a day. */
  static final String TYPE = "aircraft_type,flight_hours_per_year,cycles_per_year|T,3650,1825";

  private DueLists() {}

  /**
   * A valid model. Each table is imported by itself, and may start with its file's name and a
   * colon.
   */
  static FleetModel model(String... tables) throws InputException {
    FleetModel model = ModelFile.create();
    for (String table : tables) {
      String[] named = table.matches("\\w+:.*") ? table.split(":", 2) : new String[] {"t", table};
      InputException.throwErrors(
          TableImport.readText(named[1].replace('|', '\n'), named[0] + ".csv", ImportOptions.NONE)
              .addTo(model));
    }
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  /** Each file or folder of the cases is one import. */
  static FleetModel cases(String... inputs) throws InputException, IOException {
    return imported(
        Stream.of(inputs).map(Fixtures.DATA.resolve("cases")::resolve).toArray(Path[]::new));
  }

  static FleetModel imported(Path... inputs) throws InputException, IOException {
    FleetModel model = ModelFile.create();
    for (Path input : inputs) {
      try (Stream<Path> files = Files.walk(input)) {
        InputException.throwErrors(
            TableImport.read(
                    files.filter(Files::isRegularFile).sorted().toList(), ImportOptions.NONE)
                .addTo(model));
      }
    }
    InputException.throwErrors(Validation.check(model));
    return model;
  }

  /** A cell of the due list, for "ITEM on AIRCRAFT". */
  static Object of(Result result, String item, String column) {
    return column(result, "due", column).get(items(result).indexOf(item));
  }

  static List<String> items(Result result) {
    return rows(result, "due", "task", "aircraft").stream()
        .map(row -> row.replace("/", " on "))
        .toList();
  }

  /** Some columns of each row, parted by slashes. */
  static List<String> rows(Result result, String table, String... columns) {
    return IntStream.range(0, result.table(table).orElseThrow().rows().size())
        .mapToObj(row ->
            Stream.of(columns)
                .map(name -> String.valueOf(column(result, table, name).get(row)))
                .collect(Collectors.joining("/")))
        .toList();
  }
}
