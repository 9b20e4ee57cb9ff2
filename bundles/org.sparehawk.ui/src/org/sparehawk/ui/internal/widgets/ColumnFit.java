package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Keeps the columns of a table or a tree fitted to their cells and to the room. A column grows with
 * the widest cell that it has had, so that it does not jump about.
 */
public final class ColumnFit {
  private static final int PADDING = 14;
  private static final int HEADER_PADDING = 20;
  private static final int SORT_ARROW = 18;
  private static final int INDENT = 20;
  private static final int LEAST_LETTERS = 12;
  private static final int LEAST_LETTERS_OF_FIRST = 24;
  private static final int USUAL_LETTERS = 40;
  private static final Pattern FIGURE =
      Pattern.compile("[≤≥<>~−+-]? ?\\d[^\\p{L}]{0,24}\\p{L}{0,6}");

  /** Its headers can have two lines, and its cells cut a text without saying so. */
  private static final boolean IS_GTK = "gtk".equals(SWT.getPlatform());

  private final Composite control;
  private final IntSupplier headerHeight;
  private final Supplier<@Nullable Item> sorted;
  private final List<Fitted> columns = new ArrayList<>();
  private final Map<Integer, Double> letters = new HashMap<>();
  private boolean due;

  private final class Fitted {
    private final Item header;
    private final IntConsumer resize;
    private int widest;
    private int widestFigure;
    private int given = -1;
    private int dragged = -1;

    Fitted(Item header, IntSupplier width, IntConsumer resize) {
      this.header = header;
      this.resize = resize;
      header.addListener(
          SWT.Resize,
          event -> {
            Point at = control.toControl(control.getDisplay().getCursorLocation());
            boolean onHeader = at.y >= 0 && at.y < headerHeight.getAsInt();
            if (onHeader && given >= 0 && width.getAsInt() != given && this != columns.getLast()) {
              dragged = width.getAsInt();
            }
          });
    }

    boolean isFigure(String text) {
      return ColumnFit.isFigure(header, text);
    }

    void see(String text, int pixels) {
      int width = pixels + PADDING;
      if (width > widest || width > widestFigure && isFigure(text)) {
        widest = Math.max(widest, width);
        widestFigure = isFigure(text) ? width : widestFigure;
        fitSoon();
      }
    }

    ColumnWidths.Need need(GC gc, String title) {
      if (title.isEmpty() && widest <= PADDING) {
        return new ColumnWidths.Need(1, 1, 1, false);
      } else if (dragged >= 0) {
        int width = Math.max(dragged, widestFigure);
        return new ColumnWidths.Need(width, width, width, widestFigure > PADDING);
      }
      double letter = gc.getFontMetrics().getAverageCharacterWidth();
      int letters = this == columns.getFirst() ? LEAST_LETTERS_OF_FIRST : LEAST_LETTERS;
      int heading =
          gc.textExtent(title).x + HEADER_PADDING + (sorted.get() == header ? SORT_ARROW : 0);
      int least =
          Math.max(
              Math.max(heading, widestFigure),
              Math.min(widest, (int) (letters * letter) + PADDING));
      return new ColumnWidths.Need(
          least,
          Math.max(least, Math.min(widest, (int) (USUAL_LETTERS * letter))),
          Math.max(least, widest),
          widestFigure > PADDING);
    }
  }

  private ColumnFit(Composite control, IntSupplier headerHeight, Supplier<@Nullable Item> sorted) {
    this.control = control;
    this.headerHeight = headerHeight;
    this.sorted = sorted;
    control.addListener(SWT.Resize, event -> fitSoon());
  }

  /** For a tree, whose owner hands over the rows as it fills them. */
  public static ColumnFit of(Tree tree) {
    ColumnFit fit = new ColumnFit(tree, tree::getHeaderHeight, tree::getSortColumn);
    for (TreeColumn column : tree.getColumns()) {
      fit.columns.add(fit.new Fitted(column, column::getWidth, column::setWidth));
    }
    fit.fitSoon();
    return fit;
  }

  public void see(TreeItem row) {
    int indent = row.getImage() == null ? 0 : INDENT;
    for (TreeItem above = row; above != null; above = above.getParentItem()) {
      indent += INDENT;
    }
    for (int i = 0; i < columns.size(); i++) {
      String text = row.getText(i);
      if (!text.isEmpty()) {
        columns.get(i).see(text, width(text) + (i == 0 ? indent : 0));
      }
    }
  }

  /** From the widths of the letters, since measuring each cell would slow scrolling down. */
  private int width(String text) {
    return (int)
        Math.ceil(
            text.codePoints()
                .limit(200)
                .mapToDouble(letter -> letters.computeIfAbsent(letter, this::measure))
                .sum());
  }

  private double measure(int letter) {
    GC gc = new GC(control);
    try {
      return gc.stringExtent(Character.toString(letter).repeat(10)).x / 10.0;
    } finally {
      gc.dispose();
    }
  }

  /** For a table, whose owner hands over the cells. */
  static ColumnFit of(Table table) {
    ColumnFit fit = new ColumnFit(table, table::getHeaderHeight, table::getSortColumn);
    for (TableColumn column : table.getColumns()) {
      fit.columns.add(fit.new Fitted(column, column::getWidth, column::setWidth));
    }
    if (IS_GTK) {
      CellText.paintIn(table);
    }
    return fit;
  }

  /** Takes note of a column's cells. Measuring is slow, so only the longest are measured. */
  void see(int index, List<String> cells, Font font) {
    Fitted column = columns.get(index);
    List<String> longest =
        cells.stream()
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    GC gc = new GC(control);
    try {
      gc.setFont(font);
      Stream.concat(longest.stream().limit(8), longest.stream().filter(column::isFigure).limit(4))
          .forEach(text ->
              column.see(text, gc.textExtent(text.substring(0, Math.min(200, text.length()))).x));
    } finally {
      gc.dispose();
    }
  }

  static boolean isFigure(Item column, String text) {
    return (column.getStyle() & SWT.RIGHT) != 0 || FIGURE.matcher(text).matches();
  }

  /** Whether a column is too narrow for a text. */
  static boolean cuts(TableColumn column, String text) {
    GC gc = new GC(column.getParent());
    try {
      return gc.textExtent(text).x + PADDING > column.getWidth();
    } finally {
      gc.dispose();
    }
  }

  void fitSoon() {
    if (!due) {
      due = true;
      control.getDisplay().asyncExec(this::fit);
    }
  }

  private void fit() {
    due = false;
    if (control.isDisposed() || control.getSize().x == 0) {
      return;
    }
    // An overlay bar would hide that there are more columns.
    control.setScrollbarsMode(SWT.NONE);
    // The bar's room is always kept, so that its coming and going changes nothing.
    int room = control.getSize().x - 2 * control.getBorderWidth() - Controls.GTK_BAR_PIXELS - 4;
    List<String> titles = new ArrayList<>();
    columns.forEach(column -> titles.add(column.header.getText().replace('\n', ' ')));
    List<ColumnWidths.Need> needs = new ArrayList<>();
    GC gc = new GC(control);
    try {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      columns.forEach(column -> needs.add(column.need(gc, titles.get(needs.size()))));
      boolean tight = needs.stream().mapToInt(ColumnWidths.Need::usual).sum() > room;
      for (int i = 0; i < needs.size() && tight && IS_GTK; i++) {
        ColumnWidths.Need wrapped = columns.get(i).need(gc, twoLines(titles.get(i)));
        if (wrapped.usual() < needs.get(i).usual()) {
          needs.set(i, wrapped);
          titles.set(i, twoLines(titles.get(i)));
        }
      }
    } finally {
      gc.dispose();
    }
    int[] widths = ColumnWidths.share(needs, room);
    for (int i = 0; i < widths.length; i++) {
      Fitted column = columns.get(i);
      if (!column.header.getText().equals(titles.get(i))) {
        column.header.setText(titles.get(i));
      }
      if (column.given != widths[i]) {
        column.given = widths[i];
        column.resize.accept(widths[i]);
      }
    }
  }

  /** Breaks at the space nearest to the middle. */
  private static String twoLines(String title) {
    return IntStream.range(0, title.length())
        .filter(at -> title.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at + 1 - title.length())))
        .map(at -> title.substring(0, at) + "\n" + title.substring(at + 1))
        .orElse(title);
  }
}
