package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;

/**
 * An import tried on a copy of the model.
 *
 * @param rejected errors of single rows, which were left out
 * @param blocking other errors, which the import would bring into the model
 */
record ImportTrial(
    FleetModel model,
    List<TableImport.Preview> previews,
    List<Problem> rejected,
    List<Problem> blocking,
    List<Problem> warnings) {

  static ImportTrial of(List<Path> files, ImportOptions options, FleetModel model)
      throws InputException {
    Set<String> before =
        Validation.check(model).stream().map(Problem::cause).collect(Collectors.toSet());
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
      (problem.isError() ? ofRow ? rejected : blocking : warnings).add(problem);
    }
    Validation.check(model).stream()
        .filter(problem -> !before.contains(problem.cause()))
        .forEach(blocking::add);
    return new ImportTrial(model, previews, rejected, blocking, warnings);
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
