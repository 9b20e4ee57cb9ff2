package org.sparehawk.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.sparehawk.exchange.internal.CsvGrid;
import org.sparehawk.exchange.internal.Grid;
import org.sparehawk.exchange.internal.GridFiles;
import org.sparehawk.exchange.internal.Importer;
import org.sparehawk.exchange.internal.InputTable;
import org.sparehawk.exchange.internal.Limits;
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

  private final List<Grid> grids = new ArrayList<>();
  private final List<InputTable> tables = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private List<String> summary = List.of();

  private TableImport(ImportOptions options, List<List<Grid>> files) {
    for (List<Grid> sheets : files) {
      List<Grid> unknown = new ArrayList<>();
      for (Grid grid : sheets) {
        grids.add(grid);
        problems.addAll(grid.problems());
        InputTable.recognise(grid, options).ifPresentOrElse(tables::add, () -> unknown.add(grid));
      }
      for (Grid grid : unknown) {
        Problem problem = InputTable.notRecognised(grid);
        problems.add(unknown.size() == sheets.size() ? problem : problem.asWarning());
      }
    }
    options
        .headers()
        .forEach((column, header) -> {
          if (!header.isEmpty() && tables.stream().noneMatch(t -> t.fills(column))) {
            String cause = "no table has a column \"" + header + "\" to read as " + column;
            problems.add(Problem.error(Place.inFile(grids.get(0).place().file()), cause));
          }
        });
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
    return new TableImport(options, grids);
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
    List<Preview> previews = new ArrayList<>();
    for (Grid grid : grids) {
      Optional<InputTable> table = tables.stream().filter(t -> t.grid() == grid).findFirst();
      previews.add(table.map(InputTable::preview).orElseGet(grid::preview));
    }
    return previews;
  }

  /**
   * Adds the tables to a model, updating what has the same part number, registration or name. A row
   * with an error changes nothing. The model is not validated.
   *
   * @return every error and warning
   */
  public List<Problem> addTo(FleetModel model) {

    List<Problem> all = new ArrayList<>(problems);
    Importer importer = new Importer(model, tables);
    all.addAll(importer.add());
    summary = importer.summary();
    return all;
  }

  /**
   * What the last {@link #addTo} did to the history: a line for each kind of table, such as
   * "events: 12 added, 480 unchanged, 1 corrected".
   */
  public List<String> summary() {
    return summary;
  }
}
