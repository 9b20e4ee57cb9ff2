package org.sparehawk.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.sparehawk.exchange.internal.Answers;
import org.sparehawk.exchange.internal.CsvGrid;
import org.sparehawk.exchange.internal.Grid;
import org.sparehawk.exchange.internal.GridFiles;
import org.sparehawk.exchange.internal.Importer;
import org.sparehawk.exchange.internal.Limits;
import org.sparehawk.exchange.internal.Recognition;
import org.sparehawk.exchange.internal.Shape;
import org.sparehawk.exchange.internal.StackedTables;
import org.sparehawk.exchange.internal.TemplateSheet;
import org.sparehawk.exchange.internal.shapes.Shapes;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;

/** Tables that have been read and recognised, ready to go into a model. */
public final class TableImport {
  /**
   * How one file or sheet was understood.
   *
   * @param kind the table's name, such as {@code parts}; empty if it was not recognised
   * @param columns for each header the column that it fills, or what else it is read as, or an
   *     empty string
   * @param rows the cells' text by row number
   */
  public record Preview(
      Place place,
      String kind,
      List<String> headers,
      List<String> columns,
      SortedMap<Integer, List<String>> rows) {}

  private final List<Recognition> recognised = new ArrayList<>();
  private final List<Question> unread = new ArrayList<>();
  private List<Question> questions = List.of();
  private final List<Problem> problems = new ArrayList<>();

  private List<String> summary = List.of();

  private TableImport(ImportOptions options, List<List<Grid>> files) {
    List<Shape> shapes = Shapes.all();
    for (List<Grid> file : files) {
      List<Recognition> sheets = new ArrayList<>();
      for (Grid whole : file) {
        TemplateSheet.of(whole, options)
            .ifPresent(sheet ->
                StackedTables.of(sheet.grid())
                    .forEach(grid -> sheets.add(new Recognition(grid, sheet.options(), shapes))));
      }
      Map<Recognition, Question> refusals = new LinkedHashMap<>();
      for (Recognition recognition : sheets) {
        recognised.add(recognition);
        problems.addAll(recognition.grid().problems());
        recognition.refusal().ifPresent(refusal -> refusals.put(recognition, refusal));
      }
      refusals.forEach((recognition, refusal) -> {
        Optional<Question> question =
            refusals.size() == sheets.size()
                ? Optional.of(refusal)
                : recognition.passedOver(refusal);
        question
            .filter(one -> !one.choices().isEmpty())
            .ifPresentOrElse(
                unread::add,
                () ->
                    problems.add(
                        question.isPresent() ? refusal.problem() : refusal.problem().asWarning()));
      });
    }
    if (!recognised.isEmpty()) {
      checkAnswers(options.ownAnswers(), Place.inFile(recognised.getFirst().grid().place().file()));
    }
  }

  /** An answer about a column that no table has is a slip, and would silently settle nothing. */
  private void checkAnswers(List<Answer> answers, Place place) {
    Answers.lastHeaders(answers)
        .forEach((column, header) -> {
          if (!header.isEmpty()
              && recognised.stream().noneMatch(one -> one.reads(column, header))) {
            problems.add(
                Problem.error(
                    place, "no table has a column \"" + header + "\" to read as " + column));
          }
        });
    for (Answer answer : answers) {
      if (List.of(Answers.IGNORE, Answers.UNIT, Answers.WORD).contains(answer.option())
          && recognised.stream().noneMatch(one -> one.hasColumnOf(answer))) {
        problems.add(
            Problem.error(
                place, "no table has the column that " + answer.commandLine() + " names"));
      }
    }
  }

  /**
   * Reads CSV and XLSX files; a workbook is known by its content, not its name.
   *
   * @throws InputException if a file cannot be read at all
   */
  public static TableImport read(List<Path> files, ImportOptions options) throws InputException {
    List<List<Grid>> grids = new ArrayList<>();
    for (Path file : files) {
      try {
        int done = grids.size();
        DoubleConsumer progress =
            share -> options.progress().accept(Importer.READING * (done + share) / files.size());
        grids.add(GridFiles.read(file, options.withProgress(progress)));
      } catch (Limits.Exceeded e) {
        throw e.asInputException();
      }
    }
    try {
      return new TableImport(options, grids);
    } catch (Limits.Exceeded e) {
      throw e.asInputException();
    }
  }

  /** Reads delimited text, such as rows copied from a spreadsheet. */
  public static TableImport readText(String text, String name, ImportOptions options)
      throws InputException {
    try {
      return new TableImport(options, List.of(List.of(CsvGrid.of(text, name, options, List.of()))));
    } catch (Limits.Exceeded e) {
      throw e.asInputException();
    }
  }

  public List<Preview> previews() {
    return recognised.stream().map(Recognition::preview).toList();
  }

  /** For each of the {@link #previews}, the shape that it was taken for, or an empty string. */
  public List<String> shapes() {
    return recognised.stream().map(Recognition::shape).toList();
  }

  /**
   * What the last {@link #addTo} asked or doubted. Each is among its problems too; read the files
   * again with the answers of a choice.
   */
  public List<Question> questions() {
    return questions;
  }

  /**
   * Adds the tables to a model, updating what has the same part number, registration or name. A row
   * with an error changes nothing. The model is not validated.
   *
   * @return every error and warning
   */
  public List<Problem> addTo(FleetModel model) {

    List<Problem> all = new ArrayList<>(problems);
    Importer importer = new Importer(model, recognised, unread);
    all.addAll(importer.add());
    questions = importer.questions();
    summary = importer.summary();
    return all;
  }

  /**
   * What the last {@link #addTo} did to the model: a line for each kind of record, such as "events:
   * 12 added, 480 unchanged, 1 corrected".
   */
  public List<String> summary() {
    return summary;
  }
}
