package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;

/** The records behind a row of a result's table, on tabs if there are several kinds. */
public final class DrillPane {
  private final Table table;

  private final List<Target> targets = new ArrayList<>();

  private record Target(Drill drill, Table records, Grid<Integer> grid) {}

  public DrillPane(Composite parent, Result result, Table table) {
    this.table = table;
    List<Drill> drills = drills(result, table);
    Optional<CTabFolder> tabs =
        drills.size() > 1 ? Optional.of(Controls.tabs(parent, List.of())) : Optional.empty();
    for (Drill drill : drills) {
      Table records = result.table(drill.records()).orElseThrow();
      Grid<Integer> grid =
          ResultTables.show(
              tabs.map(several -> Controls.tab(several, records.title())).orElse(parent),
              records,
              records.filledColumns().stream()
                  .filter(column -> !drill.keys().contains(records.columns().get(column).name()))
                  .toList());
      grid.filter(Optional.of(row -> false));
      targets.add(new Target(drill, records, grid));
    }
    tabs.ifPresent(several -> several.setSelection(0));
  }

  private static List<Drill> drills(Result result, Table table) {
    return result.drills().stream()
        .filter(drill ->
            drill.table().equals(table.name()) && result.table(drill.records()).isPresent())
        .toList();
  }

  /** Shows a table and, if its rows lead to records, those of the selected row below it. */
  static void show(Composite parent, Result result, Table table) {
    if (drills(result, table).isEmpty() || table.layout() == Table.Layout.RECORD) {
      ResultTables.showFiltered(parent, table);
      return;
    }
    SashForm split = Controls.split(parent, SWT.VERTICAL);
    Grid<Integer> grid = ResultTables.showFiltered(Controls.box(split, 1, 0), table);
    Composite below = Controls.box(split, 1, 0);
    Controls.heading(below, "Behind the selected row", 0);
    DrillPane pane = new DrillPane(below, result, table);
    grid.onSelection(() -> grid.selection().stream().findFirst().ifPresent(pane::show));
    grid.select(0);
  }

  /** Shows the records behind the row with an index. */
  public void show(int row) {
    for (Target target : targets) {
      List<List<@Nullable Object>> records = target.records().rows();
      Predicate<Integer> behind = any -> true;
      for (String key : target.drill().keys()) {
        Object wanted = table.rows().get(row).get(table.indexOf(key));
        int column = target.records().indexOf(key);
        behind = behind.and(record -> Objects.equals(wanted, records.get(record).get(column)));
      }
      target.grid().filter(Optional.of(behind));
    }
  }
}
