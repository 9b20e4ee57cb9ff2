package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.InputException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;

/**
 * A sortable table for any number of rows. Native tables slow down with their length, so it shows a
 * page at a time, and long lists are sorted and filtered in the background.
 */
public final class Grid<T> {
  /** The data of the empty last row, in which records are added. */
  public static final Object NEW_ROW = new Object();

  private static final int PAGE = 500;
  static final String NEW_ROW_TEXT = "+ new row";

  private final List<GridColumn<T>> columns;
  private final TableViewer viewer;
  private final ColumnFit fit;
  private final Composite pager;
  private final Label position;
  private final Background arranger;
  private List<T> rows = List.of();
  private List<T> arranged = List.of();
  private final List<Object> page = new ArrayList<>();
  private Optional<Predicate<T>> filter = Optional.empty();
  private Optional<GridColumn<T>> order = Optional.empty();
  private List<T> wanted = List.of();
  private Predicate<T> emphasised = row -> false;
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<CellCursor<T>> cursor = Optional.empty();
  private Optional<Object> current = Optional.empty();
  private Runnable awaiting = () -> {};
  private boolean hasNewRow;
  private boolean allSelected;
  private boolean turning;
  private int first;

  public Grid(Composite parent, List<GridColumn<T>> columns, Optional<Session> session) {
    this.columns = columns;
    Composite box = Controls.box(parent, 1, 0);
    viewer = new TableViewer(box, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Controls.fill(viewer.getTable()).setHeaderVisible(true);
    viewer.setUseHashlookup(true);
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    columns.forEach(this::add);
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableViewerColumn(viewer, SWT.NONE)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
    viewer.getTable().getColumn(columns.size()).setWidth(1);
    fit = ColumnFit.of(viewer.getTable());
    viewer.setInput(page);
    viewer.addSelectionChangedListener(event -> {
      if (!turning) {
        allSelected &= control().getSelectionCount() == page.size();
        listeners.forEach(Runnable::run);
      }
    });
    pager = Controls.wide(new Composite(box, SWT.NONE));
    // In a narrow place, the position goes below the buttons.
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(pager);
    Controls.button(pager, "First", () -> turnTo(0));
    Controls.button(pager, "Previous", () -> turnTo(first - PAGE));
    Controls.button(pager, "Next", () -> turnTo(first + PAGE));
    Controls.button(pager, "Last", () -> turnTo(arranged.size()));
    position = Controls.label(pager, "");
    Controls.show(pager, false);
    arranger = new Background(box, "Sorting", false);
    cursor = session.map(open -> new CellCursor<>(this, columns, open));
    control().setLinesVisible(session.isPresent());
    Controls.contextMenu(
        control(),
        List.of(
            List.of(
                Controls.action("&Copy\tCtrl+C", this::copy),
                Controls.action("Select &all\tCtrl+A", this::selectAll))));
    control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
              } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                event.doit = false;
                selectAll();
              }
            });
  }

  private void add(GridColumn<T> column) {
    TableViewerColumn shown =
        new TableViewerColumn(viewer, column.number().isPresent() ? SWT.RIGHT : SWT.LEFT);
    shown.setLabelProvider(new GridCells<>(this, column, shown.getColumn()));
    TableColumn header = shown.getColumn();
    header.setText(column.title());
    header.setToolTipText(column.title());
    header.setWidth(
        Controls.characters(
            viewer.getTable(), Math.max(column.width(), column.title().length()) + 4));
    header.addListener(SWT.Selection, event -> sortBy(column, header));
  }

  @SuppressWarnings("unchecked")
  T cast(Object row) {
    return (T) row;
  }

  /** Each click goes on: rising, falling, as given. */
  private void sortBy(GridColumn<T> column, TableColumn header) {
    cursor.ifPresent(CellCursor::leave);
    Table table = viewer.getTable();
    int before = table.getSortColumn() == header ? table.getSortDirection() : SWT.NONE;
    table.setSortColumn(before == SWT.DOWN ? null : header);
    table.setSortDirection(before == SWT.NONE ? SWT.UP : before == SWT.UP ? SWT.DOWN : SWT.NONE);
    order = before == SWT.DOWN ? Optional.empty() : Optional.of(column);
    first = 0;
    arrange();
  }

  public void setRows(List<? extends T> all) {
    rows = new ArrayList<>(all);
    arrange();
  }

  public void filter(Optional<Predicate<T>> test) {
    filter = test;
    allSelected = false;
    first = 0;
    arrange();
  }

  /** A filter for the rows that hold each word of a text in some column; none for no words. */
  public Optional<Predicate<T>> holding(String text) {
    List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return text.isBlank()
        ? Optional.empty()
        : Optional.of(row -> {
          StringBuilder cells = new StringBuilder();
          columns.forEach(column -> cells.append(column.text().apply(row)).append(' '));
          return words.stream().allMatch(cells.toString().toLowerCase(Locale.ROOT)::contains);
        });
  }

  private void arrange() {
    List<T> all = rows;
    Optional<Predicate<T>> test = filter;
    Optional<GridColumn<T>> by = order;
    boolean descending = viewer.getTable().getSortDirection() == SWT.DOWN;
    Function<Progress, List<T>> arrangement =
        progress -> {
          List<T> kept = test.map(keep -> keep(all, keep, progress)).orElse(all);
          return by.map(column -> column.sort(kept, descending)).orElse(kept);
        };
    if (all.size() <= PAGE || test.isEmpty() && by.isEmpty()) {
      arranger.cancel();
      show(arrangement.apply(Progress.NONE));
    } else {
      arranger.start(100, arrangement::apply, this::showWhenClosed);
    }
  }

  /** New rows would close a cell in the middle of the typing, and lose its text. */
  private void showWhenClosed(List<T> inOrder) {
    if (cursor.filter(CellCursor::isOpen).isPresent()) {
      arranger.start(200, progress -> inOrder, this::showWhenClosed);
    } else {
      show(inOrder);
    }
  }

  private List<T> keep(List<T> all, Predicate<T> test, Progress progress) {
    List<T> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i % PAGE == 0) {
        progress.report((double) i / all.size());
      }
      if (test.test(all.get(i))) {
        kept.add(all.get(i));
      }
    }
    return kept;
  }

  private void show(List<T> inOrder) {
    List<T> before = selection();
    allSelected &= inOrder.size() == arranged.size();
    arranged = inOrder;
    int index = wanted.isEmpty() ? -1 : arranged.indexOf(wanted.get(0));
    List<?> selected = index >= 0 ? wanted : marked();
    allSelected &= index < 0;
    wanted = List.of();
    turnTo(index >= 0 ? index / PAGE * PAGE : first, selected, index >= 0);
    if (index >= 0 || !before.equals(selection())) {
      listeners.forEach(Runnable::run);
    }
    Runnable due = awaiting;
    awaiting = () -> {};
    due.run();
  }

  private void turnTo(int row) {
    cursor.ifPresent(CellCursor::leave);
    turnTo(row, marked(), false);
    listeners.forEach(Runnable::run);
  }

  /** Selects by index, because a virtual viewer keeps a row's place rather than the row. */
  private void turnTo(int row, List<?> selected, boolean reveal) {
    first = Math.clamp(row, 0, Math.max(0, arranged.size() - 1) / PAGE * PAGE);
    List<T> onPage = arranged.subList(first, Math.min(arranged.size(), first + PAGE));
    page.clear();
    page.addAll(onPage);
    if (hasNewRow && first + PAGE >= arranged.size()) {
      page.add(NEW_ROW);
    }
    Table table = viewer.getTable();
    turning = true;
    try {
      table.deselectAll();
      viewer.refresh();
      int[] indexes =
          selected.stream().mapToInt(page::indexOf).filter(index -> index >= 0).toArray();
      if (allSelected) {
        table.selectAll();
      } else if (reveal) {
        table.setSelection(indexes);
      } else {
        table.select(indexes);
      }
    } finally {
      turning = false;
    }
    fitColumns(onPage);
    position.setText(
        "Rows %s to %s of %s"
            .formatted(
                Figures.decimals(first + 1, 0),
                Figures.decimals(first + onPage.size(), 0),
                Figures.decimals(arranged.size(), 0)));
    Controls.show(pager, arranged.size() > PAGE);
    if (arranged.size() > PAGE) {
      position.requestLayout();
    }
    cursor.ifPresent(CellCursor::follow);
  }

  private void fitColumns(List<T> onPage) {
    Font font = onPage.stream().anyMatch(emphasised) ? GridCells.bold() : control().getFont();
    for (int i = 0; i < columns.size(); i++) {
      Function<T, String> text = columns.get(i).text();
      fit.see(i, onPage.stream().map(row -> text.apply(row).replace('\n', ' ')).toList(), font);
    }
    fit.see(0, List.of(hasNewRow ? NEW_ROW_TEXT : ""), font);
    fit.fitSoon();
  }

  public void select(T row) {
    wanted = List.of(row);
    if (!arranger.isBusy()) {
      show(arranged);
    }
  }

  /** In the order shown. After {@link #selectAll} it reaches over all pages. */
  public List<T> selection() {
    return allSelected
        ? arranged
        : marked().stream().filter(row -> row != NEW_ROW).map(this::cast).toList();
  }

  private List<Object> marked() {
    return Arrays.stream(control().getSelectionIndices()).sorted().mapToObj(page::get).toList();
  }

  public void selectAll() {
    allSelected = true;
    control().selectAll();
    listeners.forEach(Runnable::run);
  }

  /** The rows that pass the filter, in their order, on all pages. */
  public List<T> shown() {
    return arranged;
  }

  List<GridColumn<T>> columns() {
    return columns;
  }

  /** For a table with its own rules of pasting: what an open cell does with a block of cells. */
  public void onPaste(Runnable pasting) {
    cursor().serve(pasting, () -> {});
  }

  public int currentColumn() {
    return cursor().column();
  }

  CellCursor<T> cursor() {
    return cursor.orElseThrow();
  }

  void offerNewRow() {
    hasNewRow = true;
  }

  /** Runs an action once the rows that are being sorted are there. */
  void whenShown(Runnable action) {
    if (arranger.isBusy()) {
      awaiting = action;
    } else {
      action.run();
    }
  }

  /** The row of the current cell among those shown, or -1. It stays as the selection grows. */
  int currentIndex() {
    List<Object> marked = marked();
    current = current.filter(marked::contains).or(() -> marked.stream().findFirst());
    return current.map(row -> first + page.indexOf(row)).orElse(-1);
  }

  public boolean isOnNewRow() {
    return currentIndex() == arranged.size();
  }

  Optional<T> currentRow() {
    return currentIndex() < 0 || isOnNewRow() ? Optional.empty() : current.map(this::cast);
  }

  Optional<TableItem> currentItem() {
    int index = currentIndex();
    return index < 0 ? Optional.empty() : Optional.of(control().getItem(index - first));
  }

  /** Selects only the row with an index among those shown, or the nearest. */
  void moveTo(int index) {
    int last = arranged.size() - (hasNewRow ? 0 : 1);
    if (last >= 0) {
      int row = Math.clamp(index, 0, last);
      allSelected = false;
      if (row < first || row >= first + page.size()) {
        turnTo(row / PAGE * PAGE, List.of(), false);
      }
      control().setSelection(row - first);
      control().redraw();
      listeners.forEach(Runnable::run);
    }
  }

  void moveToRow(T row) {
    moveTo(arranged.indexOf(row));
  }

  public void moveToNewRow() {
    moveTo(arranged.size());
  }

  public void onSelection(Runnable listener) {
    listeners.add(listener);
  }

  /** Shows some rows in bold and in the colour of a warning, from the next rows on. */
  public void emphasise(Predicate<T> test) {
    emphasised = test;
  }

  boolean isEmphasised(Object row) {
    return row != NEW_ROW && emphasised.test(cast(row));
  }

  public Table control() {
    return viewer.getTable();
  }

  /** Copies the selected rows, with the header, as a spreadsheet takes them. */
  public void copy() {
    List<T> copied = selection();
    Work<String> text =
        progress -> {
          List<List<@Nullable Object>> cells = new ArrayList<>();
          for (T row : copied) {
            progress.report((double) cells.size() / copied.size());
            cells.add(new ArrayList<>(columns.stream().map(column -> column.copied(row)).toList()));
          }
          return new Sheet("", columns.stream().map(GridColumn::title).toList(), cells).tabbed();
        };
    try {
      (copied.size() <= PAGE
              ? Optional.of(text.run(Progress.NONE))
              : Work.await(Work.busy(), "Copying", text))
          .ifPresent(TextClipboard::put);
    } catch (InputException e) {
      MessageDialog.openError(control().getShell(), "Copy", Work.describe(e));
    }
  }
}
