package org.sparehawk.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.TableColumn;

/** How the cells of one of a {@link Grid}'s columns look. */
@NonNullByDefault({})
final class GridCells<T> extends ColumnLabelProvider {
  private final Grid<T> grid;
  private final GridColumn<T> column;
  private final TableColumn header;

  GridCells(Grid<T> grid, GridColumn<T> column, TableColumn header) {
    this.grid = grid;
    this.column = column;
    this.header = header;
  }

  static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  @Override
  public String getText(Object row) {
    if (row == Grid.NEW_ROW) {
      return column == grid.columns().getFirst() ? Grid.NEW_ROW_TEXT : "";
    }
    return column.text().apply(grid.cast(row)).replace('\n', ' ');
  }

  /** The whole of a text that its cell cuts off, in lines. */
  @Override
  public String getToolTipText(Object row) {
    String text = getText(row);
    return ColumnFit.cuts(header, text)
        ? Controls.literal(text.replaceAll("(.{70,}?) ", "$1\n"))
        : null;
  }

  @Override
  public Font getFont(Object row) {
    return grid.isEmphasised(row) ? bold() : null;
  }

  @Override
  public Color getForeground(Object row) {
    // A cell keeps its colour when the theme changes, so these suit both.
    if (row == Grid.NEW_ROW) {
      return new Color(135, 135, 135);
    }
    return grid.isEmphasised(row) ? new Color(228, 74, 60) : null;
  }
}
