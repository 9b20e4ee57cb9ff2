package org.sparehawk.ui.internal.wizard;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.TableImport;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** How the tables were understood: each column's meaning, the rows, and what was rejected. */
@NonNullByDefault({})
final class PreviewPage extends FormPage {
  private static final String AUTOMATIC = "automatic";
  private static final String DAY_FIRST = "day first";
  private static final String NOT_READ = "(not read)";
  private static final int MOST_COLUMNS = 30;

  private final Function<ImportOptions, Work<ImportTrial>> trials;
  private final Map<String, String> mapping = new LinkedHashMap<>();
  private Optional<ImportTrial> trial = Optional.empty();
  private String refusal = "Reading ...";

  private Combo tables;
  private Combo encoding;
  private Combo decimal;
  private Combo dates;
  private Button absentAreZero;
  private Grid<Meaning> columns;
  private Combo readAs;
  private Composite rows;
  private Grid<Problem> problems;
  private Button skip;

  /** A header of the file, and the column that it fills; empty for none. */
  private record Meaning(String header, String column) {}

  PreviewPage(Function<ImportOptions, Work<ImportTrial>> trials) {
    super("Check the import", "");
    this.trials = trials;
  }

  @Override
  void fill(Composite box) {
    Composite top = span(Controls.row(box, 8), 3);
    tables = Controls.wide(combo(top, "&Table", List.of(), this::showTable));
    encoding =
        combo(
            top,
            "&Encoding",
            List.of(
                AUTOMATIC, "UTF-8", "windows-1250", "windows-1251", "windows-1252", "windows-1253"),
            this::read);
    decimal = combo(top, "&Decimal mark", List.of(AUTOMATIC, "point", "comma"), this::read);
    dates = combo(top, "D&ates", List.of(AUTOMATIC, DAY_FIRST, "month first"), this::read);
    SashForm upper = span(Controls.split(box, SWT.VERTICAL), 3);
    SashForm split = Controls.split(upper, SWT.HORIZONTAL);
    fillMeanings(Controls.box(split, 1, 0));
    rows = Controls.box(split, 1, 0);
    split.setWeights(33, 67);
    problems =
        new Grid<>(
            upper,
            List.of(
                GridColumn.text("Outcome", 8, this::outcome),
                GridColumn.text("Table", 14, problem -> name(problem.place())),
                GridColumn.<Problem>text(
                        "Row",
                        4,
                        problem -> problem.place().row() == 0 ? "" : "" + problem.place().row())
                    .numeric(""),
                GridColumn.text("Column", 12, problem -> problem.place().column()),
                GridColumn.text("Cause", 140, ImportTrial::words)),
            Optional.empty());
    upper.setWeights(68, 32);
    absentAreZero =
        option(
            box,
            SWT.CHECK,
            "A month that a demand table does not list had &no demand (otherwise it is unknown)",
            false);
    absentAreZero.addListener(SWT.Selection, event -> read());
    Controls.show(absentAreZero, false);
    skip = option(box, SWT.CHECK, "&Leave the rejected rows out, and import the rest", false);
  }

  /** One list of meanings serves all columns: a native list for each would take seconds to make. */
  private void fillMeanings(Composite box) {
    columns =
        new Grid<>(
            box,
            List.of(
                GridColumn.text("Your column", 19, Meaning::header),
                GridColumn.text(
                    "Read as", 19, one -> one.column().isEmpty() ? NOT_READ : one.column())),
            Optional.empty());
    readAs =
        Controls.wide(
            combo(
                Controls.row(box, 2),
                "&Read the selected one as",
                Stream.concat(Stream.of(NOT_READ), ImportOptions.columns().stream().sorted())
                    .toList(),
                () ->
                    columns.selection().stream()
                        .findFirst()
                        .ifPresent(one -> remap(one.header(), one.column(), readAs.getText()))));
    columns.onSelection(() ->
        columns.selection().stream()
            .findFirst()
            .ifPresent(one -> readAs.select(Math.max(0, readAs.indexOf(one.column())))));
  }

  private String outcome(Problem problem) {
    return !problem.isError()
        ? "Note"
        : trial.filter(t -> t.blocking().contains(problem)).isPresent() ? "Error" : "Rejected";
  }

  private static String name(Place place) {
    return place.file().isEmpty()
        ? ""
        : Path.of(place.file()).getFileName()
            + (place.sheet().isEmpty() ? "" : ": " + place.sheet());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      mapping.clear();
      getControl().getDisplay().asyncExec(this::read);
    }
  }

  private ImportOptions options() {
    ImportOptions options = ImportOptions.NONE;
    for (Map.Entry<String, String> pair : mapping.entrySet()) {
      options = options.mapping(pair.getKey(), pair.getValue());
    }
    options =
        encoding.getText().equals(AUTOMATIC)
            ? options
            : options.withEncoding(Charset.forName(encoding.getText()));
    options =
        decimal.getText().equals(AUTOMATIC)
            ? options
            : options.withDecimalMark(decimal.getText().equals("point") ? '.' : ',');
    if (!dates.getText().equals(AUTOMATIC)) {
      options =
          options.withDateOrder(
              dates.getText().equals(DAY_FIRST)
                  ? ImportOptions.DateOrder.DAY_FIRST
                  : ImportOptions.DateOrder.MONTH_FIRST);
    }
    return absentAreZero.getSelection() ? options.withAbsentMonthsAsZero() : options;
  }

  private void read() {
    if (getControl().isDisposed()) {
      return;
    }
    trial = Optional.empty();
    refusal = "Reading was cancelled.";
    List<Problem> listed = List.of();
    try {
      trial = Work.await(getContainer(), "Reading", trials.apply(options()));
    } catch (InputException e) {
      refusal = ImportTrial.words(e.problems().get(0));
      listed = e.problems();
    }
    int chosen = Math.max(0, tables.getSelectionIndex());
    tables.setItems(
        trial.stream()
            .flatMap(t -> t.previews().stream())
            .map(t ->
                name(t.place()) + " (" + (t.kind().isEmpty() ? "not recognised" : t.kind()) + ")")
            .toArray(String[]::new));
    tables.select(Math.min(chosen, tables.getItemCount() - 1));
    problems.setRows(
        trial
            .map(t ->
                Stream.of(t.blocking(), t.rejected(), t.warnings()).flatMap(List::stream).toList())
            .orElse(listed));
    Controls.show(
        absentAreZero,
        trial.stream()
            .flatMap(t -> t.previews().stream())
            .anyMatch(table -> table.kind().equals("demand")));
    skip.setSelection(false);
    skip.setEnabled(trial.filter(t -> !t.rejected().isEmpty()).isPresent());
    setMessage(
        trial
            .map(t ->
                Figures.decimals(t.rows() - t.rejectedRows(), 0)
                    + " rows are ready to import.\n"
                    + String.join("; ", t.summary()))
            .orElse(null));
    showTable();
    check();
  }

  private void showTable() {
    String selected = columns.selection().stream().map(Meaning::header).findFirst().orElse("");
    columns.setRows(List.of());
    Controls.empty(rows);
    if (trial.isEmpty() || tables.getSelectionIndex() < 0) {
      return;
    }
    TableImport.Preview table = trial.get().previews().get(tables.getSelectionIndex());
    Set<Integer> rejected =
        trial.get().rejected().stream()
            .map(Problem::place)
            .filter(place -> table.place().equals(place.atRow(0).atColumn("")))
            .map(Place::row)
            .collect(Collectors.toSet());
    List<GridColumn<Integer>> shown = new ArrayList<>();
    shown.add(
        GridColumn.<Integer>text("Row", 4, row -> (rejected.contains(row) ? "✗ " : "") + row)
            .sortedBy(row -> row));
    List<Meaning> meanings = new ArrayList<>();
    for (int i = 0; i < table.headers().size(); i++) {
      int index = i;
      String header = table.headers().get(i);
      if (!header.isEmpty()) {
        meanings.add(
            new Meaning(
                header,
                mapping.keySet().stream()
                    .filter(name -> mapping.get(name).equals(header))
                    .findFirst()
                    .orElse(table.columns().get(i))));
      }
      if (!header.isEmpty() && shown.size() <= MOST_COLUMNS) {
        shown.add(
            GridColumn.text(
                header,
                10,
                row ->
                    index < table.rows().get(row).size() ? table.rows().get(row).get(index) : ""));
      }
    }
    new Grid<>(rows, shown, Optional.empty()).setRows(List.copyOf(table.rows().keySet()));
    columns.setRows(meanings);
    meanings.stream()
        .filter(one -> one.header().equals(selected))
        .findFirst()
        .or(() -> meanings.stream().findFirst())
        .ifPresent(columns::select);
    rows.layout();
  }

  private void remap(String header, String before, String after) {

    mapping.values().removeIf(header::equals);
    if (ImportOptions.columns().contains(before)) {
      mapping.put(before, "");
    }
    if (!after.equals(NOT_READ)) {
      mapping.put(after, header);
    }
    read();
  }

  @Override
  Optional<String> fault() {
    if (trial.isEmpty()) {
      return Optional.of(refusal);
    }
    if (trial.get().previews().stream().allMatch(table -> table.kind().isEmpty())) {
      return Optional.of(
          "No table was recognised. Choose what your columns are read as, such as part_number.");
    }
    Optional<Problem> question =
        trial.get().blocking().stream().filter(ImportTrial::isQuestion).findFirst();
    if (question.isPresent()) {
      return question.map(ImportTrial::words);
    }
    if (!trial.get().blocking().isEmpty()) {
      return Optional.of(
          "The errors listed below stop the import. Map the columns, or correct the file.");
    }
    long count = trial.get().rejectedRows();
    return count == 0 || skip.getSelection()
        ? Optional.empty()
        : Optional.of(
            "Rejected rows: "
                + count
                + " of "
                + trial.get().rows()
                + ". Correct the file, or choose to leave them out.");
  }

  ImportTrial trial() {
    return trial.orElseThrow();
  }
}
