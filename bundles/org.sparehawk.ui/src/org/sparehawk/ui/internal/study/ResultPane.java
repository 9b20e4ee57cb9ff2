package org.sparehawk.ui.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Picker;
import org.sparehawk.analysis.Result;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.widgets.Controls;

/** A result: its findings and warnings, and each of its charts and tables to choose from. */
final class ResultPane {
  private final Session session;
  private final Composite box;
  private Optional<Label> staleNote = Optional.empty();
  private long revision;

  ResultPane(Composite parent, Session session) {
    this.session = session;
    box = Controls.box(parent, 1, 0);
    ((GridLayout) box.getLayout()).marginLeft = 6;
    say("The model has no studies yet. Choose New to add one.");
  }

  void say(String message) {
    Controls.empty(box);
    staleNote = Optional.empty();
    Controls.paragraph(box, message);
    box.layout();
  }

  /** The revision is that of the model which the result is for. */
  void show(Result result, long ofRevision) {
    Controls.empty(box);
    revision = ofRevision;
    staleNote = Optional.of(Controls.paragraph(box, ""));
    Map<String, Consumer<Composite>> views = new LinkedHashMap<>();
    views.put("Summary", parent -> summary(parent, result));
    result
        .charts()
        .forEach(
            chart -> views.put("Chart: " + chart.title(), parent -> chart(parent, result, chart)));
    result
        .tables()
        .forEach(table ->
            views.put("Table: " + table.title(), parent -> ResultTables.show(parent, table)));
    views.put("Method and settings", parent -> method(parent, result));
    Composite bar = Controls.row(box, 4);
    Controls.label(bar, "Sho&w");
    Combo chooser = Controls.wide(new Combo(bar, SWT.READ_ONLY));
    chooser.setItems(views.keySet().toArray(String[]::new));
    chooser.setVisibleItemCount(views.size());
    Adoption.of(result)
        .ifPresent(stock -> Controls.button(bar, "Adopt this stock", () -> stock.apply(session)));
    Controls.button(bar, "Export...", Icons.EXPORT, () -> ResultTables.export(session, result));
    Composite body = Controls.box(box, 1, 0);
    Runnable fill =
        () -> {
          Controls.empty(body);
          views.get(chooser.getText()).accept(body);
          body.layout();
        };
    chooser.addListener(SWT.Selection, event -> fill.run());
    chooser.select(0);
    refresh();
    box.layout();
    fill.run();
  }

  void refresh() {
    boolean stale = revision != session.editing().revision();
    staleNote.ifPresent(note ->
        Controls.say(
            note,
            stale
                ? "⚠ The model or the settings have changed since this result. Run the study again."
                : ""));
  }

  private void summary(Composite parent, Result result) {
    SashForm split = Controls.split(parent, SWT.VERTICAL);
    Composite text = Controls.scrolled(split, 1, 2);
    result.warnings().stream()
        .limit(30)
        .forEach(warning -> Controls.paragraph(text, "⚠ " + warning));
    if (result.warnings().size() > 30) {
      Controls.paragraph(
          text, "Export the result to see all " + result.warnings().size() + " warnings.");
    }
    result.findings().forEach(finding -> Controls.paragraph(text, finding));
    Optional<Chart> pickable =
        result.charts().stream().filter(chart -> result.picker(chart).isPresent()).findFirst();
    Composite below = Controls.box(split, 1, 0);
    if (pickable.isPresent()) {
      chart(below, result, pickable.get());
    } else {
      result.mainTable().ifPresent(table -> ResultTables.show(below, table));
    }
    Point room = box.getSize();
    int share =
        Math.clamp(
            3 + 110L * text.computeSize(room.x, SWT.DEFAULT).y / Math.max(1, room.y), 10, 50);
    split.setWeights(share, 100 - share);
  }

  private static void method(Composite parent, Result result) {
    Composite text = Controls.scrolled(parent, 1, 2);
    Controls.heading(text, "Method " + result.method(), 0);
    result.assumptions().forEach(paragraph -> Controls.paragraph(text, paragraph));
    Controls.heading(text, "Settings used", 0);
    for (Result.UsedSetting used : result.settings()) {
      Controls.paragraph(
          text,
          used.setting().label() + ": " + used.display() + " (" + used.source().words() + ")");
    }
  }

  private void chart(Composite parent, Result result, Chart chart) {
    Optional<Picker> picker = result.picker(chart);
    if (picker.isEmpty()) {
      new ChartPane(parent, "The wheel zooms, a double click resets, and a right click exports.")
          .show(chart);
      return;
    }
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    ChartPane pane = new ChartPane(split, "Click a point for its shopping list. The wheel zooms.");
    pane.show(chart);
    Composite list = Controls.box(split, 1, 0);
    result
        .mainTable()
        .ifPresent(table -> {
          Controls.heading(list, table.title(), 0);
          ResultTables.showBrief(list, table);
        });
    split.setWeights(55, 45);
    Background finder = new Background(list, "Finding the shopping list", false);
    pane.onPick(x ->
        finder.start(
            0, progress -> picker.get().at(x, progress), picked -> shoppingList(list, picked)));
  }

  private void shoppingList(Composite list, Result picked) {
    Controls.empty(list);
    picked.findings().forEach(finding -> Controls.paragraph(list, finding));
    picked.mainTable().ifPresent(table -> ResultTables.showBrief(list, table));
    Adoption.of(picked)
        .ifPresent(stock -> Controls.button(list, "&Adopt this point", () -> stock.apply(session)));
    list.layout(true, true);
  }
}
