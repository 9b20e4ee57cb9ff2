package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.FleetModel;

/**
 * An import tried on a copy of the model.
 *
 * @param rejected errors of single rows, which were left out
 * @param blocking other errors, which the import would bring into the model, and questions
 * @param summary what was added, corrected or there already, a line for each kind of record
 */
record ImportTrial(
    FleetModel model,
    List<TableImport.Preview> previews,
    List<Problem> rejected,
    List<Problem> blocking,
    List<Problem> warnings,
    List<String> summary) {

  static ImportTrial of(List<Path> files, ImportOptions options, FleetModel model)
      throws InputException {
    Set<String> before =
        Validation.check(model).stream().map(Problem::cause).collect(Collectors.toSet());
    Map<Register, Integer> sizes = new EnumMap<>(Register.class);
    Arrays.stream(Register.values())
        .filter(register -> !register.isHistory())
        .forEach(register -> sizes.put(register, register.size(model)));
    TableImport tables = TableImport.read(files, options);
    List<TableImport.Preview> previews = tables.previews();
    List<Problem> rejected = new ArrayList<>();
    List<Problem> blocking = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    for (Problem problem : tables.addTo(model)) {
      Place place = problem.place();
      boolean ofRow =
          previews.stream()
              .anyMatch(table ->
                  table.place().equals(place.atRow(0).atColumn(""))
                      && table.rows().containsKey(place.row()));
      (problem.isError() ? ofRow && !isQuestion(problem) ? rejected : blocking : warnings)
          .add(problem);
    }
    Validation.check(model).stream()
        .filter(problem -> !before.contains(problem.cause()))
        .forEach(problem -> (problem.isError() ? blocking : warnings).add(problem));
    // The import itself counts only the history.
    List<String> summary = new ArrayList<>(tables.summary());
    sizes.forEach((register, size) -> {
      if (register.size(model) > size) {
        summary.add(
            register.title().toLowerCase(Locale.ROOT)
                + ": "
                + (register.size(model) - size)
                + " added");
      }
    });
    return new ImportTrial(model, previews, rejected, blocking, warnings, summary);
  }

  /** A doubt about the whole table, which leaving a row out would not settle. */
  static boolean isQuestion(Problem problem) {
    return problem.cause().contains("--dates") || problem.cause().contains("--decimal");
  }

  /** A cause with the wizard's controls in place of the command's options. */
  static String words(Problem problem) {
    return problem
        .cause()
        .replaceAll("; [^;]*--map.*", ". Choose what each column is read as.")
        .replaceAll(
            "(; settle it with| needs) --dates .*",
            ". Under Dates, choose whether the day or the month comes first.")
        .replaceAll("give --dates (day|month)-first", "choose \"$1 first\" under Dates")
        .replaceAll("; settle it with --decimal .*", ". Choose the decimal mark.")
        .replace("give --absent-months zero", "tick the box for that below")
        .replace("--encoding", "the Encoding list");
  }

  long rejectedRows() {
    return rejected.stream().map(problem -> problem.place().atColumn("")).distinct().count();
  }

  long rows() {
    return previews.stream()
        .filter(table -> !table.kind().isEmpty())
        .mapToLong(table -> table.rows().size())
        .sum();
  }
}
