package org.sparehawk.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.Question;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.exchange.internal.Topics;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetModel;

/**
 * An import tried on a copy of the model.
 *
 * @param shapes for each preview what it was taken for, if more can be said than its kind
 * @param rowNumbers those of each preview, as listing a million is no work for the UI thread
 * @param rejected errors of single rows, which were left out
 * @param blocking other errors, which the import would bring into the model
 * @param summary what was added, corrected or there already, a line for each kind of record
 */
record ImportTrial(
    FleetModel model,
    List<TableImport.Preview> previews,
    List<String> shapes,
    List<List<Integer>> rowNumbers,
    List<Question> questions,
    List<Problem> rejected,
    List<Problem> blocking,
    List<Problem> warnings,
    List<String> summary) {

  static ImportTrial of(List<Path> files, ImportOptions options, FleetModel model)
      throws InputException {
    Set<String> before =
        Validation.check(model).stream().map(Problem::cause).collect(Collectors.toSet());
    TableImport tables = TableImport.read(files, options);
    List<TableImport.Preview> previews = tables.previews();
    List<Problem> rejected = new ArrayList<>();
    List<Problem> blocking = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>(tables.addTo(model));
    problems.removeAll(
        tables.questions().stream().map(Question::problem).collect(Collectors.toSet()));
    for (Problem problem : problems) {
      Place place = problem.place();
      boolean ofRow =
          previews.stream()
              .anyMatch(table -> isIn(place, table) && table.rows().containsKey(place.row()));
      (problem.isError() ? ofRow ? rejected : blocking : warnings).add(problem);
    }
    // What a model lacks for a table that is still unread is no fault of the files.
    if (tables.questions().stream().noneMatch(Question::isOpen)) {
      Validation.check(model).stream()
          .filter(problem -> !before.contains(problem.cause()))
          .forEach(problem -> (problem.isError() ? blocking : warnings).add(problem));
    }
    return new ImportTrial(
        model,
        previews,
        tables.shapes(),
        previews.stream().map(table -> List.copyOf(table.rows().keySet())).toList(),
        tables.questions(),
        rejected,
        blocking,
        warnings,
        tables.summary());
  }

  static boolean isIn(Place place, TableImport.Preview table) {
    return table.place().atRow(0).equals(place.atRow(0).atColumn(""));
  }

  static String fileName(Place place) {
    return place.file().replaceFirst(".*[/\\\\]", "");
  }

  static String sentence(String text) {
    return text.isEmpty()
        ? text
        : Character.toUpperCase(text.charAt(0))
            + text.substring(1)
            + (text.matches("(?s).*[.?]") ? "" : ".");
  }

  /** All that are no question, the worst first. */
  List<Problem> problems() {
    return Stream.of(blocking, rejected, warnings).flatMap(List::stream).toList();
  }

  boolean isAnyRead() {
    return previews.stream().anyMatch(table -> !table.kind().isEmpty());
  }

  String takenFor(int index, ImportOptions options) {
    TableImport.Preview table = previews.get(index);
    if (table.kind().isEmpty()) {
      return Topics.isSkipped(table, options) ? "skipped" : "not recognised";
    }
    String kind = table.kind().replace('_', ' ');
    return shapes.get(index).isEmpty()
        ? "read as " + kind
        : shapes.get(index) + ", read as " + kind;
  }

  /** How much is ready, and what to look at first. */
  String outlook() {
    long ready = rows() - rejectedRows();
    return Figures.decimals(ready, 0)
        + (ready == 1 ? " row is" : " rows are")
        + " ready to import."
        + (withUnreadColumns().isPresent() ? " Some columns are not read." : "")
        + (questions.isEmpty() ? "" : " Check what was assumed, under Questions.")
        + (warnings.isEmpty() ? "" : " There are notes under Problems.");
  }

  /** The first table with columns that are neither read nor ignored on purpose. */
  Optional<Place> withUnreadColumns() {
    return warnings.stream()
        .filter(note -> note.cause().contains("columns not read"))
        .map(Problem::place)
        .findFirst();
  }

  /** What the import adds and changes. */
  String changes() {
    return summary.isEmpty() ? "no record is added or changed" : String.join("; ", summary);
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
