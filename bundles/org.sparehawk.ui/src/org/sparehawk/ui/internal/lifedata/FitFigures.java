package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Figures;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** The table of what a fit says of each group, with the calculator's answers. */
final class FitFigures {
  private static final int MOST_ROWS = 4;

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
    int row = Math.max(table.getItemHeight(), table.getHeaderHeight());
    ((GridData) holder.getLayoutData()).heightHint =
        row * (1 + Math.min(MOST_ROWS, names.size())) + row / 3;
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
        GridColumn.text(
            SheetColumn.title(fit.family().words()) + " life",
            20,
            group -> group.fit().text("ranking", group.index(), "parameters")));
    columns.add(
        bounded(
            "Reliability over "
                + figure(fit, SheetFit.TIME)
                + (age.equals("0") ? "" : " from " + age),
            "reliabilities",
            "reliability"));
    columns.add(bounded("B" + figure(fit, FitChoices.B_LIFE) + " life", "b_lives", "life"));
    columns.add(bounded("Pattern (Weibull shape)", "shapes", "pattern"));
    return columns;
  }

  private static String figure(SheetFit fit, String setting) {
    return Figures.exact(Double.parseDouble(fit.settings().getOrDefault(setting, "0")));
  }

  private static GridColumn<Group> bounded(String title, String table, String column) {
    return GridColumn.text(title, 16, group -> group.fit().bounded(table, group.index(), column));
  }
}
