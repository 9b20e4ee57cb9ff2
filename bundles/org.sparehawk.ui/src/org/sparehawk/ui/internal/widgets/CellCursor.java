package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;

/** The current cell of an editable table, and the keys that move and open it. */
final class CellCursor<T> {
  private final Grid<T> grid;
  private final Table table;
  private final List<GridColumn<T>> columns;
  private final Session session;
  private final CellBox box;
  private Runnable paste = () -> {};
  private Runnable add = () -> {};
  private int column;

  /** Where a run of Tabs began, to which Enter returns; -1 if there is none. */
  private int runStart = -1;

  /** The row of the open cell, and its neighbours before the edit could sort it elsewhere. */
  private Optional<T> edited = Optional.empty();

  private Optional<T> above = Optional.empty();
  private Optional<T> below = Optional.empty();

  /** The revision at which the empty row became a record, which Escape takes back. */
  private long addedAt = -1;

  CellCursor(Grid<T> grid, List<GridColumn<T>> columns, Session session) {
    this.grid = grid;
    this.columns = columns;
    this.session = session;
    table = grid.control();
    box = new CellBox(table, session, this::goOn, () -> paste.run());
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(SWT.KeyDown, this::key);
    table.addListener(SWT.Traverse, this::traverse);
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          open(Optional.empty());
          box.showChoices();
        });
    for (int type : new int[] {SWT.Selection, SWT.FocusIn, SWT.FocusOut}) {
      table.addListener(type, event -> table.redraw());
    }
  }

  /** What pastes a block, and what makes a record of the empty row and selects it. */
  void serve(Runnable pasting, Runnable adding) {
    paste = pasting;
    add = adding;
  }

  int column() {
    return column;
  }

  boolean isOpen() {
    return box.isOpen();
  }

  void leave() {
    box.leave();
  }

  /** An open cell stays with its row when the rows change. */
  void follow() {
    if (box.isOpen() && edited.equals(grid.currentRow())) {
      box.moveTo(grid.currentItem().orElseThrow(), column);
    } else if (box.isOpen()) {
      box.leave();
    }
    table.redraw();
  }

  private void paint(Event event) {
    if (event.index != column || (event.detail & SWT.SELECTED) == 0) {
      return;
    }
    grid.currentItem()
        .filter(event.item::equals)
        .map(item -> event.gc.getClipping())
        .ifPresent(cell -> {
          // It lies on a selected row, whose colour depends on the theme and the focus.
          event.gc.setLineWidth(1);
          event.gc.setForeground(new Color(0, 0, 0));
          event.gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
          event.gc.setForeground(new Color(255, 255, 255));
          event.gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
          event.gc.drawRectangle(cell.x + 2, cell.y + 2, cell.width - 5, cell.height - 5);
        });
  }

  private void click(Event event) {
    box.leave();
    runStart = -1;
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item == null) {
      grid.moveToNewRow();
    }
    for (int i = 0; i < columns.size() && table.getItemCount() > 0; i++) {
      Rectangle cell = (item == null ? table.getItem(table.getTopIndex()) : item).getBounds(i);
      column = event.x >= cell.x && (event.stateMask & SWT.SHIFT) == 0 ? i : column;
    }
    table.redraw();
  }

  private void key(Event event) {
    boolean plain = event.stateMask == 0;
    int row = grid.currentIndex();
    event.doit = false;
    if (plain && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)) {
      runStart = -1;
      toColumn(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    } else if (plain && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
      runStart = -1;
      grid.moveTo(row + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
    } else if (plain && (event.keyCode == SWT.HOME || event.keyCode == SWT.END)) {
      toColumn(event.keyCode == SWT.HOME ? 0 : columns.size());
    } else if (event.stateMask == SWT.MOD1
        && (event.keyCode == SWT.HOME || event.keyCode == SWT.END)) {
      grid.moveTo(event.keyCode == SWT.HOME ? 0 : grid.shown().size() - 1);
    } else if (plain && (event.keyCode == SWT.F2 || event.character == SWT.CR)) {
      open(Optional.empty());
      box.showChoices();
    } else if (plain && event.character == SWT.BS) {
      open(Optional.of(""));
    } else if (isTyping(event)) {
      open(Optional.of(String.valueOf(event.character)));
    } else {
      event.doit = true;
    }
  }

  /** Ctrl and Alt together are the AltGr of many keyboards. */
  private static boolean isTyping(Event event) {
    int held = event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
    return event.character > ' '
        && event.character != SWT.DEL
        && (held == 0 || held == (SWT.CTRL | SWT.ALT));
  }

  /** Tab leaves the table at either end of a row, or with Ctrl. */
  private void traverse(Event event) {
    int next = column + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
    if (event.character == SWT.TAB
        && !box.isOpen()
        && (event.stateMask & SWT.MOD1) == 0
        && grid.currentIndex() >= 0
        && next >= 0
        && next < columns.size()) {
      toColumn(next);
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    }
  }

  private void toColumn(int index) {
    column = Math.clamp(index, 0, columns.size() - 1);
    table.showColumn(table.getColumn(column));
    table.redraw();
  }

  private Optional<Property> property(T row, int index) {
    return columns
        .get(index)
        .property()
        .flatMap(properties -> properties.apply(row))
        .filter(property -> property.style() != Property.Style.NOTE);
  }

  void open(Optional<String> typed) {
    if (grid.currentIndex() < 0) {
      grid.moveTo(0);
    }
    if (grid.isOnNewRow()) {
      long before = session.editing().revision();
      add.run();
      if (session.editing().revision() != before) {
        addedAt = session.editing().revision();
        grid.whenShown(() -> openRow(typed));
      }
    } else {
      openRow(typed);
    }
  }

  private void openRow(Optional<String> typed) {
    edited = grid.currentRow();
    Optional<Property> property = edited.flatMap(row -> property(row, column));
    if (property.isEmpty()) {
      session.tell(columns.get(column).title() + " cannot be changed in this table.");
      return;
    }
    int index = grid.currentIndex();
    List<T> rows = grid.shown();
    above = index > 0 ? Optional.of(rows.get(index - 1)) : edited;
    below = index + 1 < rows.size() ? Optional.of(rows.get(index + 1)) : Optional.empty();
    TableItem item = grid.currentItem().orElseThrow();
    table.showItem(item);
    toColumn(column);
    box.open(
        item, column, List.of(edited.orElseThrow(), columns.get(column)), property.get(), typed);
  }

  private void goOn(CellBox.Step step) {
    int start = runStart;
    runStart = -1;
    switch (step) {
      case DOWN -> {
        toColumn(start < 0 ? column : start);
        below.ifPresentOrElse(grid::moveToRow, grid::moveToNewRow);
      }
      case UP -> above.ifPresent(grid::moveToRow);
      case RIGHT -> toColumn(column + 1);
      case NEXT, PREVIOUS -> {
        runStart = start < 0 ? column : start;
        tab(step == CellBox.Step.NEXT ? 1 : -1);
      }
      case BACK_OUT -> {
        if (addedAt == session.editing().revision()) {
          session.editing().undo();
          grid.moveToNewRow();
        }
      }
      default -> runStart = start;
    }
  }

  /** Opens the row's next cell that can be changed, or goes to the neighbouring row. */
  private void tab(int direction) {
    for (int i = column + direction; i >= 0 && i < columns.size(); i += direction) {
      int index = i;
      if (grid.currentRow().flatMap(row -> property(row, index)).isPresent()) {
        toColumn(index);
        openRow(Optional.empty());
        return;
      }
    }
    goOn(direction > 0 ? CellBox.Step.DOWN : CellBox.Step.UP);
  }
}
