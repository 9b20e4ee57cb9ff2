package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.sparehawk.analysis.Figures;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.reliability.Progress;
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
  private final ColumnFit fit;
  private final Composite pager;
  private final Label position;
  private final Background arranger;
  private List<T> rows = List.of();
  private List<T> arranged = List.of();
  private final List<T> page = new ArrayList<>();
  private Optional<Predicate<T>> filter = Optional.empty();
  private Optional<GridColumn<T>> order = Optional.empty();
  private List<T> wanted = List.of();
  private Predicate<T> emphasised = row -> false;
  private final List<Runnable> listeners = new ArrayList<>();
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
    columns.forEach(column -> add(column, session));
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableViewerColumn(viewer, SWT.NONE)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
    viewer.getTable().getColumn(columns.size()).setWidth(1);
    fit = ColumnFit.of(viewer.getTable());
    session.ifPresent(any -> CellEditing.activate(viewer));
    viewer.setInput(page);
    viewer.addSelectionChangedListener(event -> {
      if (!turning) {
        listeners.forEach(Runnable::run);
      }
    });
    pager = Controls.row(box, 5);
    Controls.button(pager, "First", () -> turnTo(0));
    Controls.button(pager, "Previous", () -> turnTo(first - PAGE));
    Controls.button(pager, "Next", () -> turnTo(first + PAGE));
    Controls.button(pager, "Last", () -> turnTo(arranged.size()));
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
    shown.setLabelProvider(new Cells(column));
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

  @NonNullByDefault({})
  private final class Cells extends ColumnLabelProvider {
    private final GridColumn<T> column;

    Cells(GridColumn<T> column) {
      this.column = column;
    }

    @Override
    public String getText(Object row) {
      return column.text().apply(cast(row)).replace('\n', ' ');
    }

    /** The whole of a text that its cell cuts off, in lines. */
    @Override
    public String getToolTipText(Object row) {
      String text = getText(row);
      return !ColumnFit.cuts(viewer.getTable().getColumn(columns.indexOf(column)), text)
          ? null
          : Controls.literal(text.replaceAll("(.{70,}?) ", "$1\n"));
    }

    @Override
    public Font getFont(Object row) {
      return emphasised.test(cast(row)) ? bold() : null;
    }

    @Override
    public Color getForeground(Object row) {
      // A cell keeps its colour when the theme changes, so this red suits both.
      return emphasised.test(cast(row)) ? new Color(228, 74, 60) : null;
    }
  }

  @SuppressWarnings("unchecked")
  private T cast(Object row) {
    return (T) row;
  }

  /** Each click goes on: rising, falling, as given. */
  private void sortBy(GridColumn<T> column, TableColumn header) {
    viewer.applyEditorValue();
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
    if (viewer.isCellEditorActive()) {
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
    arranged = inOrder;
    int index = wanted.isEmpty() ? -1 : arranged.indexOf(wanted.get(0));
    List<T> selected = index >= 0 ? wanted : selection();
    wanted = List.of();
    turnTo(index >= 0 ? index / PAGE * PAGE : first, selected, index >= 0);
  }

  private void turnTo(int row) {
    turnTo(row, selection(), false);
  }

  /** Selects by index, because a virtual viewer keeps a row's place rather than the row. */
  private void turnTo(int row, List<T> selected, boolean reveal) {
    List<T> before = selection();
    first = Math.clamp(row, 0, Math.max(0, arranged.size() - 1) / PAGE * PAGE);
    page.clear();
    page.addAll(arranged.subList(first, Math.min(arranged.size(), first + PAGE)));
    Table table = viewer.getTable();
    turning = true;
    try {
      table.deselectAll();
      viewer.refresh();
      table.select(selected.stream().mapToInt(page::indexOf).filter(index -> index >= 0).toArray());
    } finally {
      turning = false;
    }
    fitColumns();
    if (reveal) {
      table.showSelection();
    }
    position.setText(
        "Rows %s to %s of %s"
            .formatted(
                Figures.decimals(first + 1, 0),
                Figures.decimals(first + page.size(), 0),
                Figures.decimals(arranged.size(), 0)));
    Controls.show(pager, arranged.size() > PAGE);
    if (reveal || !before.equals(selection())) {
      listeners.forEach(Runnable::run);
    }
  }

  private void fitColumns() {
    Font font = page.stream().anyMatch(emphasised) ? bold() : control().getFont();
    for (int i = 0; i < columns.size(); i++) {
      Function<T, String> text = columns.get(i).text();
      fit.see(i, page.stream().map(row -> text.apply(row).replace('\n', ' ')).toList(), font);
    }
    fit.fitSoon();
  }

  private static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  public void select(T row) {
    wanted = List.of(row);
    if (!arranger.isBusy()) {
      show(arranged);
    }
  }

  public List<T> selection() {
    return Arrays.stream(viewer.getTable().getSelectionIndices())
        .sorted()
        .mapToObj(page::get)
        .toList();
  }

  public void onSelection(Runnable listener) {
    listeners.add(listener);
  }

  /** Shows some rows in bold and in the colour of a warning, from the next rows on. */
  public void emphasise(Predicate<T> test) {
    emphasised = test;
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
