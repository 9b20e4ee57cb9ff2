package org.sparehawk.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Draws the cells that GTK would get wrong: it cuts a text without an ellipsis, and forgets a
 * cell's colour once anything in the table is drawn for it.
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
        || cell.gc.stringExtent(item.getText(cell.index)).x > room(table, cell);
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
    gc.drawString(
        text,
        cell.x + MARGIN + (right ? room - size.x : 0),
        cell.y + (cell.height - size.y) / 2,
        true);
  }
}
