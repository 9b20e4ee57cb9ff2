package org.sparehawk.ui.internal.widgets;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays a form's rows out from top to bottom. Unlike in a grid, a row that needs the whole width can
 * put its label above its field, and widgets need not be made in the order in which they stand.
 */
final class FormRows extends Layout {
  private static final int GAP = 3;
  private static final int MARGIN = 2;
  private static final int SCROLL_BAR = 19;
  private static final int WIDEST = 720;
  private static final int WIDEST_LABELS = 210;
  private static final double LABELS_SHARE = 0.54;

  /** A field or a heading. */
  interface Row {
    /** What it is known by from one showing to the next. */
    String key();

    /** In the order of the Tab key. */
    List<Control> stops();

    /** Gives its height in a space, and takes its place there if it is to move. */
    int place(Space space, boolean move);
  }

  /** Where a row starts, and the widths of the whole row and of the labels' column. */
  record Space(int x, int y, int width, int labels) {}

  private final List<Row> rows;

  /** The list is live. */
  FormRows(List<Row> rows) {
    this.rows = rows;
  }

  @Override
  @NonNullByDefault({})
  protected Point computeSize(Composite parent, int width, int height, boolean flush) {
    return new Point(width == SWT.DEFAULT ? WIDEST / 2 : width, place(parent, false));
  }

  @Override
  @NonNullByDefault({})
  protected void layout(Composite parent, boolean flush) {
    if (parent.getClientArea().width > 0) {
      place(parent, true);
    }
  }

  /** The scroll bar's room is always left, so that its coming does not wrap the texts anew. */
  private int place(Composite parent, boolean move) {
    int width = Math.clamp(parent.getParent().getSize().x - MARGIN - SCROLL_BAR, 120, WIDEST);
    int labels = Math.min(WIDEST_LABELS, (int) (LABELS_SHARE * width));
    int y = MARGIN;
    for (Row row : rows) {
      int height = row.place(new Space(MARGIN, y, width, labels), move);
      y += height == 0 ? 0 : height + GAP;
    }
    return y;
  }
}
