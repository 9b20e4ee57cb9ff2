package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Figures;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** The table of what a fit says of each group, with the calculator's answers. */
final class FitFigures {
  private static final int MOST_ROWS = 4;
  private static final Pattern FIGURE = Pattern.compile("\\d[\\d,]*(\\.\\d+)?");

  private record Group(SheetFit fit, int index, String name) {}

  private final Composite holder;
  private Optional<Grid<Group>> grid = Optional.empty();
  private List<String> titles = List.of();

  FitFigures(Composite parent) {
    holder = Controls.row(parent, 1);
    clear();
  }

  void clear() {
    Controls.show(holder, false);
  }

  void show(SheetFit fit) {
    List<String> names = fit.groups();
    List<GridColumn<Group>> columns = columns(fit, names.size() > 1);
    List<String> wanted = columns.stream().map(GridColumn::title).toList();
    if (!wanted.equals(titles)) {
      titles = wanted;
      Controls.empty(holder);
      grid = Optional.of(new Grid<>(holder, columns, Optional.empty()));
      holder.layout(true, true);
    }
    grid.orElseThrow()
        .setRows(
            IntStream.range(0, names.size())
                .mapToObj(i -> new Group(fit, i, names.get(i)))
                .toList());
    org.eclipse.swt.widgets.Table table = grid.orElseThrow().control();
    // GTK knows the height of a row only once it has shown one.
    int row = JFaceResources.getDefaultFont().getFontData()[0].getHeight() * 2;
    row = Math.max(row, table.getItemHeight());
    ((GridData) holder.getLayoutData()).heightHint =
        Math.max(row, table.getHeaderHeight()) + row * Math.min(MOST_ROWS, names.size()) + row / 2;
    Controls.show(holder, true);
    holder.requestLayout();
  }

  private static List<GridColumn<Group>> columns(SheetFit fit, boolean several) {
    String age = figure(fit, FitChoices.PRESENT_AGE);
    List<GridColumn<Group>> columns = new ArrayList<>();
    if (several) {
      columns.add(GridColumn.text("Group", 5, Group::name));
    }
    columns.add(
        column(
            SheetColumn.title(fit.family().words()) + " life",
            group -> group.fit().text("ranking", group.index(), "parameters")));
    columns.add(
        bounded(
            "Reliability over "
                + figure(fit, SheetFit.TIME)
                + (age.equals("0") ? "" : " from " + age),
            "reliabilities",
            "reliability"));
    columns.add(bounded("B" + figure(fit, FitChoices.B_LIFE) + " life", "b_lives", "life"));
    columns.add(bounded("Pattern (shape)", "shapes", "pattern"));
    columns.add(column("Mean", group -> group.fit().text("ranking", group.index(), "mean_life")));
    return columns;
  }

  private static String figure(SheetFit fit, String setting) {
    return Figures.exact(Double.parseDouble(fit.settings().getOrDefault(setting, "0")));
  }

  private static GridColumn<Group> bounded(String title, String table, String column) {
    return column(title, group -> group.fit().bounded(table, group.index(), column));
  }

  /** A column of figures is never cut off. It is sorted by the first in each cell. */
  private static GridColumn<Group> column(String title, Function<Group, String> text) {
    return GridColumn.text(title, 6, text)
        .sortedBy(group ->
            FIGURE
                .matcher(text.apply(group))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group().replace(",", "")))
                .findFirst()
                .orElse(Double.NaN));
  }
}
