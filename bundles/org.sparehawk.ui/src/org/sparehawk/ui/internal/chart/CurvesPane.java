package org.sparehawk.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Chart;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** Up to three charts and a table of values, for the parts that are selected. */
public final class CurvesPane {
  private static final int MOST_OVERLAID = 8;
  private static final int DRAW_PAUSE_MILLIS = 25;
  private static final String INVITATION =
      "Select a part or an assembly to see its curves; select several to overlay them.";

  private final Label note;
  private final SashForm split;
  private final Composite tableBox;
  private final List<Composite> chartBoxes = new ArrayList<>();
  private final List<ChartPane> charts = new ArrayList<>();
  private final Background worker;
  private final Background painter;
  private Optional<Grid<List<String>>> table = Optional.empty();
  private List<String> header = List.of();
  private List<Object> shown = List.of();
  private Optional<FleetState> state = Optional.empty();
  private List<Object> stateFor = List.of();

  /** The table of values goes beside the charts, unless it is given a place of its own. */
  public CurvesPane(Composite parent, Optional<Composite> values) {
    Composite box = Controls.box(parent, 1, 0);
    note = Controls.paragraph(box, INVITATION);
    split = Controls.split(box, SWT.HORIZONTAL);
    for (int i = 0; i < 3; i++) {
      chartBoxes.add(Controls.box(split, 1, 0));
      charts.add(new ChartPane(chartBoxes.get(i), ""));
    }
    tableBox = Controls.box(values.orElse(split), 1, 0);
    split.setVisible(false);
    worker = new Background(box, "Computing curves", false);
    painter = new Background(box, "Drawing curves", false);
  }

  public void show(Session session, List<Assembly> selected) {
    List<Assembly> items = selected.stream().distinct().limit(MOST_OVERLAID).toList();
    List<Object> wanted = List.of(items, session.editing().revision());
    if (wanted.equals(shown)) {
      return;
    }

    shown = wanted;
    if (items.isEmpty()) {
      clear();
      return;
    }
    String names = items.stream().map(Structure::label).collect(Collectors.joining(", "));
    note.setText(Controls.literal(names + ": working ..."));
    worker.start(
        30,
        progress ->
            Curves.of(session.read(() -> subjects(session, items, progress), progress), progress),
        curves -> fill(names + ". " + curves.note(), curves),
        refusal ->
            fill(
                "No curves: " + refusal.problems().get(0).cause() + ".",
                new Curves(List.of(), List.of(), "")),
        () -> {});
  }

  /** The state of the fleet takes long for a large model, so it serves until the next change. */
  private synchronized List<Subject> subjects(
      Session session, List<Assembly> items, Progress progress) {
    List<Object> version = List.of(session, session.editing().revision());
    if (!version.equals(stateFor)) {
      state =
          session.hasErrors(progress)
              ? Optional.empty()
              : Optional.of(FleetState.of(session.model(), Overrides.NONE));
      stateFor = version;
    }
    return items.stream().map(item -> Subject.of(session.model(), state, item)).toList();
  }

  void clear() {
    worker.cancel();
    shown = List.of();
    fill(INVITATION, new Curves(List.of(), List.of(), ""));
  }

  private void fill(String text, Curves curves) {
    Controls.say(note, text);
    split.setVisible(!curves.charts().isEmpty());
    tableBox.setVisible(!curves.charts().isEmpty());
    if (curves.charts().isEmpty()) {
      return;
    }
    if (!curves.values().get(0).equals(header)) {
      header = curves.values().get(0);
      Controls.empty(tableBox);
      List<GridColumn<List<String>>> columns = new ArrayList<>();
      for (int i = 0; i < header.size(); i++) {
        int index = i;
        GridColumn<List<String>> column =
            GridColumn.text(header.get(i), i == 0 ? 12 : 5, row -> row.get(index));
        columns.add(i == 0 ? column : column.numeric(""));
      }
      table = Optional.of(new Grid<>(tableBox, columns, Optional.empty()));
      tableBox.layout();
    }
    table.ifPresent(grid -> grid.setRows(curves.values().subList(1, curves.values().size())));
    boolean moved = false;
    for (int i = 0; i < charts.size(); i++) {
      moved |= chartBoxes.get(i).getVisible() != i < curves.charts().size();
      chartBoxes.get(i).setVisible(i < curves.charts().size());
    }
    if (moved) {
      split.layout();
    }
    draw(curves.charts(), 0);
  }

  /** One chart at a time, so that the keyboard is heard in between. */
  private void draw(List<Chart> all, int index) {
    if (index < all.size()) {
      painter.start(
          DRAW_PAUSE_MILLIS,
          progress -> all.get(index),
          chart -> {
            charts.get(index).show(chart);
            draw(all, index + 1);
          });
    }
  }

  void focus() {
    split.setFocus();
  }
}
