package org.sparehawk.ui.internal.widgets;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * Draws the cells that GTK would get wrong: it cuts a text without an ellipsis, and forgets a
 * cell's colour once anything in the table is drawn for it. A figure that the table's edge would
 * cut is drawn as an ellipsis, since a part of it could be taken for the whole.
 */
final class CellText {
  private static final int MARGIN = 2;

  private CellText() {}

  static void paintIn(Table table) {
    // At a change of theme, GTK has the table drawn before SWT knows the new colours.
    Display display = table.getDisplay();
    Listener redraw = event -> table.redraw();
    display.addListener(SWT.Settings, redraw);
    table.addListener(SWT.Dispose, event -> display.removeListener(SWT.Settings, redraw));
    table.getHorizontalBar().addListener(SWT.Selection, redraw);
    table.addListener(
        SWT.EraseItem,
        event -> {
          if (isOwn(table, event)) {
            event.detail &= ~SWT.FOREGROUND;
          }
        });
    table.addListener(
        SWT.PaintItem,
        event -> {
          if (isOwn(table, event)) {
            paint(table, event);
          }
        });
  }

  private static int room(Table table, Event cell) {
    return Math.max(0, table.getColumn(cell.index).getWidth() - 3 * MARGIN);
  }

  private static boolean isOwn(Table table, Event cell) {
    TableItem item = (TableItem) cell.item;
    return !item.getForeground(cell.index).equals(table.getForeground())
        || cell.gc.stringExtent(item.getText(cell.index)).x > room(table, cell)
        || edgeMark(table, cell).isPresent();
  }

  /** Where the ellipsis starts within a cell whose figure is only partly in view. */
  private static OptionalInt edgeMark(Table table, Event cell) {
    ScrollBar bar = table.getHorizontalBar();
    if (bar.getThumb() >= bar.getMaximum()) {
      return OptionalInt.empty();
    }
    int left =
        bar.getSelection()
            - IntStream.range(0, cell.index).map(i -> table.getColumn(i).getWidth()).sum();
    int right = left + bar.getThumb();
    TableColumn column = table.getColumn(cell.index);
    String text = ((TableItem) cell.item).getText(cell.index);
    if (left <= 0 && right >= column.getWidth() || !ColumnFit.isFigure(column, text)) {
      return OptionalInt.empty();
    }
    int width = cell.gc.stringExtent(text).x;
    int start = 2 * MARGIN + ((column.getStyle() & SWT.RIGHT) != 0 ? room(table, cell) - width : 0);
    if (start < left && left < start + width) {
      return OptionalInt.of(left);
    }
    return start < right && right < start + width
        ? OptionalInt.of(Math.max(0, Math.min(start, right - cell.gc.stringExtent("…").x - MARGIN)))
        : OptionalInt.empty();
  }

  private static void paint(Table table, Event cell) {
    TableItem item = (TableItem) cell.item;
    GC gc = cell.gc;
    String whole = item.getText(cell.index);
    int room = room(table, cell);
    String text = whole;
    int length = (int) ((long) whole.length() * room / Math.max(1, gc.stringExtent(whole).x));
    for (; length >= 0 && gc.stringExtent(text).x > room; length--) {
      text = whole.substring(0, length) + "…";
    }
    if ((cell.detail & SWT.SELECTED) == 0) {
      gc.setForeground(item.getForeground(cell.index));
    }
    Point size = gc.stringExtent(text);
    boolean right = (table.getColumn(cell.index).getStyle() & SWT.RIGHT) != 0;
    OptionalInt mark = edgeMark(table, cell);
    gc.drawString(
        mark.isPresent() ? "…" : text,
        cell.x + mark.orElse(MARGIN + (right ? room - size.x : 0)),
        cell.y + (cell.height - size.y) / 2,
        true);
  }
}
