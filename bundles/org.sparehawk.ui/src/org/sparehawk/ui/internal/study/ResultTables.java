package org.sparehawk.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.InputException;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** A result's tables on the screen and in files. */
public final class ResultTables {
  private static final int MOST_UNFILTERED = 25;
  private static final int WIDTH = 10;
  private static final List<String> LEADING =
      List.of("part_number", "site", "stock", "cost", "to_buy");
  private static final List<String> AMOUNTS = List.of("stock", "current_stock", "to_buy");

  private ResultTables() {}

  static Grid<Integer> show(Composite parent, Table table) {
    return show(parent, table, table.filledColumns());
  }

  /** With a filter, if the table is long. */
  static Grid<Integer> showFiltered(Composite parent, Table table) {
    if (table.rows().size() <= MOST_UNFILTERED) {
      return show(parent, table);
    }
    Text filter = Controls.search(parent, "Filter by words in any column");
    Grid<Integer> grid = show(parent, table);
    filter.addListener(SWT.Modify, event -> grid.filter(grid.holding(filter.getText())));
    return grid;
  }

  /**
   * For a narrow place: what a shopping list is read for comes first, and the names last. Rows with
   * nothing held, owned or bought are left out.
   */
  static void showBrief(Composite parent, Table table) {
    List<Integer> shown = new ArrayList<>(table.filledColumns());
    shown.sort(
        Comparator.comparingInt(index -> {
          String name = table.columns().get(index).name();
          return LEADING.contains(name)
              ? LEADING.indexOf(name)
              : LEADING.size() + (name.equals("name") ? 1 : 0);
        }));
    List<Integer> amounts =
        IntStream.range(0, table.columns().size())
            .filter(index -> AMOUNTS.contains(table.columns().get(index).name()))
            .boxed()
            .toList();
    Grid<Integer> grid = show(parent, table, shown);
    if (!amounts.isEmpty() && table.layout() != Table.Layout.RECORD) {
      grid.setRows(
          IntStream.range(0, table.rows().size())
              .filter(row -> holdsAny(table.rows().get(row), amounts))
              .boxed()
              .toList());
    }
  }

  private static boolean holdsAny(List<@Nullable Object> row, List<Integer> amounts) {
    return amounts.stream()
        .anyMatch(index -> row.get(index) instanceof Number units && units.doubleValue() != 0);
  }

  /** Shows the columns with some indexes. The grid's rows are the indexes of the table's. */
  public static Grid<Integer> show(Composite parent, Table table, List<Integer> shown) {
    List<GridColumn<Integer>> columns = new ArrayList<>();
    List<Integer> rows;
    if (table.layout() == Table.Layout.RECORD && table.rows().size() == 1) {
      columns.add(GridColumn.text("Figure", WIDTH, index -> table.columns().get(index).heading()));
      columns.add(
          GridColumn.text(
              "Value", 30, index -> table.format(index).apply(table.rows().get(0).get(index))));
      rows = shown;
    } else {
      shown.forEach(index -> columns.add(column(table, index)));
      rows = IntStream.range(0, table.rows().size()).boxed().toList();
    }
    Grid<Integer> grid = new Grid<>(parent, columns, Optional.empty());
    grid.setRows(rows);
    return grid;
  }

  private static GridColumn<Integer> column(Table table, int index) {
    Function<@Nullable Object, String> format = table.format(index);
    Column source = table.columns().get(index);
    GridColumn<Integer> column =
        GridColumn.text(
            source.heading(), WIDTH, row -> format.apply(table.rows().get(row).get(index)));
    return source.isNumeric()
        ? column.sortedBy(row ->
            table.rows().get(row).get(index) instanceof Number number
                ? number.doubleValue()
                : Double.NaN)
        : column;
  }

  /** A workbook takes every table, and CSV the main one. */
  static void export(Session session, Result result) {
    Optional<Path> file =
        SaveDialog.ask(
            session.shell(), Models.stem(session.file()) + "-result", List.of(".xlsx", ".csv"));
    if (file.isEmpty()) {
      return;
    }
    List<Table> tables = new ArrayList<>(result.tables());
    tables.add(result.about(result.warnings()));
    StagedFiles.Content content =
        file.get().toString().endsWith(".csv")
            ? sheet(result.mainTable().orElse(tables.get(0)))::writeCsv
            : out -> Sheet.writeWorkbook(tables.stream().map(ResultTables::sheet).toList(), out);
    try {
      Work.await(
          Work.busy(),
          "Exporting",
          progress -> {
            StagedFiles.write(file.get(), content);
            return file.get();
          });
    } catch (InputException e) {
      session.tell(Work.describe(e));
    }
  }

  private static Sheet sheet(Table table) {
    return new Sheet(
        table.name(), table.columns().stream().map(Column::name).toList(), table.rows());
  }
}
