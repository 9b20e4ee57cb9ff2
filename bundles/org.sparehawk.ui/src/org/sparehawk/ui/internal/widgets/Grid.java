package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;

/**
 * A sortable table for any number of rows. Native tables slow down with their length, so it shows a
 * page at a time, and long lists are sorted and filtered in the background.
 */
public final class Grid<T> {
  private static final int PAGE = 500;

  private final List<GridColumn<T>> columns;
  private final TableViewer viewer;
  private final Composite pager;
  private final Label position;
  private final Background arranger;
  private List<T> rows = List.of();
  private List<T> arranged = List.of();
  private final List<T> page = new ArrayList<>();
  private Optional<Predicate<T>> filter = Optional.empty();
  private Optional<GridColumn<T>> order = Optional.empty();
  private List<T> wanted = List.of();
  private int first;

  public Grid(Composite parent, List<GridColumn<T>> columns, Optional<Session> session) {
    this.columns = columns;
    Composite box = Controls.box(parent, 1, 0);
    viewer = new TableViewer(box, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Controls.fill(viewer.getTable()).setHeaderVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    columns.forEach(column -> add(column, session));
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableViewerColumn(viewer, SWT.NONE)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
    viewer.getTable().getColumn(columns.size()).setWidth(1);
    session.ifPresent(any -> CellEditing.activate(viewer));
    viewer.setInput(page);
    pager = Controls.row(box, 3);
    Controls.button(pager, "Previous", () -> turnTo(first - PAGE));
    Controls.button(pager, "Next", () -> turnTo(first + PAGE));
    position = Controls.wide(Controls.label(pager, ""));
    Controls.show(pager, false);
    arranger = new Background(box, "Sorting", false);
    viewer
        .getTable()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
              }
            });
  }

  private void add(GridColumn<T> column, Optional<Session> session) {
    TableViewerColumn shown =
        new TableViewerColumn(viewer, column.number().isPresent() ? SWT.RIGHT : SWT.LEFT);
    shown.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            row -> column.text().apply(cast(row)).replace('\n', ' ')));
    TableColumn header = shown.getColumn();
    header.setText(column.title());
    header.setToolTipText(column.title());
    header.setWidth(
        Controls.characters(
            viewer.getTable(), Math.max(column.width(), column.title().length()) + 4));
    header.addListener(SWT.Selection, event -> sortBy(column, header));
    if (session.isPresent() && column.property().isPresent()) {
      shown.setEditingSupport(
          new CellEditing(
              viewer, session.get(), row -> column.property().orElseThrow().apply(cast(row))));
    }
  }

  @SuppressWarnings("unchecked")
  private T cast(Object row) {
    return (T) row;
  }

  /** Each click goes on: rising, falling, as given. */
  private void sortBy(GridColumn<T> column, TableColumn header) {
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
    first = 0;
    arrange();
  }

  private void arrange() {
    List<T> all = rows;
    Optional<Predicate<T>> test = filter;
    Optional<GridColumn<T>> by = order;
    boolean descending = viewer.getTable().getSortDirection() == SWT.DOWN;
    Supplier<List<T>> arrangement =
        () -> {
          List<T> kept = test.map(keep -> all.stream().filter(keep).toList()).orElse(all);
          return by.map(column -> column.sort(kept, descending)).orElse(kept);
        };
    if (all.size() <= PAGE || test.isEmpty() && by.isEmpty()) {
      arranger.cancel();
      show(arrangement.get());
    } else {
      arranger.start(100, progress -> arrangement.get(), this::show);
    }
  }

  private void show(List<T> inOrder) {
    arranged = inOrder;
    int index = wanted.isEmpty() ? -1 : arranged.indexOf(wanted.get(0));
    turnTo(index >= 0 ? index / PAGE * PAGE : first);
    if (index >= 0) {
      viewer.setSelection(new StructuredSelection(wanted), true);
    }
    wanted = List.of();
  }

  private void turnTo(int row) {
    first = Math.clamp(row, 0, Math.max(0, arranged.size() - 1) / PAGE * PAGE);
    page.clear();
    page.addAll(arranged.subList(first, Math.min(arranged.size(), first + PAGE)));
    viewer.refresh();
    position.setText(
        "Rows %s to %s of %s"
            .formatted(
                Figures.decimals(first + 1, 0),
                Figures.decimals(first + page.size(), 0),
                Figures.decimals(arranged.size(), 0)));
    Controls.show(pager, arranged.size() > PAGE);
  }

  public void select(T row) {
    wanted = List.of(row);
    if (!arranger.isBusy()) {
      show(arranged);
    }
  }

  public List<T> selection() {
    List<T> selected = new ArrayList<>();
    for (Object row : viewer.getStructuredSelection()) {
      selected.add(cast(row));
    }
    return selected;
  }

  public void onSelection(Runnable listener) {
    viewer.addSelectionChangedListener(event -> listener.run());
  }

  /** Starts editing a row's first cell. */
  public void edit(T row) {
    select(row);
    viewer.editElement(row, 0);
  }

  public Table control() {
    return viewer.getTable();
  }

  /** Copies the selected rows, with the header, as a spreadsheet takes them. */
  public void copy() {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    for (T row : selection()) {
      List<@Nullable Object> texts = new ArrayList<>();
      columns.forEach(column -> texts.add(column.text().apply(row)));
      cells.add(texts);
    }
    TextClipboard.put(
        new Sheet("", columns.stream().map(GridColumn::title).toList(), cells).tabbed());
  }
}
