package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.sparehawk.analysis.Table;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** A result: its findings and warnings, and each of its charts and tables to choose from. */
final class ResultPane {
  private static final int LEADING_WARNINGS = 2;
  private static final int MOST_WARNINGS = 30;
  private static final String CHART_HINT =
      "The wheel zooms, a double click resets, and a right click exports.";

  private final Session session;
  private final UnaryOperator<String> wording;
  private final Composite box;
  private Optional<Label> staleNote = Optional.empty();
  private long revision;

  private record View(String title, Consumer<Composite> fill) {}

  /** Every sentence passes through the wording. */
  ResultPane(Composite parent, Session session, UnaryOperator<String> wording) {
    this.session = session;
    this.wording = wording;
    box = Controls.box(parent, 1, 0);
    ((GridLayout) box.getLayout()).marginLeft = 6;
  }

  void say(String message) {
    show(message, parent -> {});
  }

  /** Shows something else than a result. */
  void show(String message, Consumer<Composite> below) {
    Controls.empty(box);
    staleNote = Optional.empty();
    write(box, List.of(message));
    below.accept(box);
    box.layout();
  }

  /**
   * @param check runs the study again with a simulation beside it
   * @param wanted the title of the table to open at; without such a table, the summary is shown
   */
  void show(Runner.Outcome outcome, Optional<Runnable> check, String wanted) {
    Result result = outcome.result();
    Controls.empty(box);
    revision = outcome.revision();
    staleNote = Optional.of(Controls.paragraph(box, ""));
    List<View> views = new ArrayList<>();
    views.add(new View("Summary", parent -> summary(parent, result)));
    Leaf.of(result)
        .forEach(leaf -> views.add(new View(leaf.title(), parent -> leaf(parent, result, leaf))));
    views.add(new View("Method and settings", parent -> method(parent, result)));

    Composite bar = Controls.row(box, 5);
    Controls.label(bar, "Sho&w");
    Combo chooser = Controls.wide(new Combo(bar, SWT.READ_ONLY));
    chooser.setData(PropertyForm.LABEL, "Show");
    chooser.setItems(views.stream().map(View::title).toArray(String[]::new));
    chooser.setVisibleItemCount(Math.min(30, views.size()));
    Composite body = Controls.box(box, 1, 0);
    IntConsumer turn =
        index -> {
          chooser.select(Math.floorMod(index, views.size()));
          Controls.empty(body);
          views.get(chooser.getSelectionIndex()).fill().accept(body);
          body.layout();
        };
    chooser.addListener(SWT.Selection, event -> turn.accept(chooser.getSelectionIndex()));
    Controls.toolbar(
        bar,
        0,
        List.of(
            Controls.action(
                "Previous table or chart",
                Icons.UP,
                () -> turn.accept(chooser.getSelectionIndex() - 1)),
            Controls.action(
                "Next table or chart",
                Icons.DOWN,
                () -> turn.accept(chooser.getSelectionIndex() + 1)),
            Controls.enlarger(session)));
    check.ifPresent(simulate -> Controls.button(bar, "Check by &simulation", simulate));
    Controls.button(bar, "Export...", Icons.EXPORT, () -> ResultTables.export(session, result));
    Adoption.offer(box, session, result);
    refresh();
    box.layout();
    turn.accept(
        IntStream.range(0, views.size())
            .filter(index -> views.get(index).title().endsWith("Table: " + wanted))
            .findFirst()
            .orElse(0));
  }

  /** Shows the findings and every table at once, for a result that has few. */
  void showWhole(Runner.Outcome outcome) {
    Result result = outcome.result();
    Controls.empty(box);
    revision = outcome.revision();
    staleNote = Optional.of(Controls.paragraph(box, ""));
    List<String> text = new ArrayList<>(result.findings());
    result.warnings().forEach(warning -> text.add("⚠ " + warning));
    SashForm tables = Controls.split(underText(box, text), SWT.VERTICAL);
    // A long table comes with an excerpt for print, which is not needed here.
    List<Table> shown =
        result.tables().stream()
            .filter(table -> !table.name().endsWith("_shown") && !table.rows().isEmpty())
            .toList();
    shown.forEach(table -> ResultTables.show(titled(tables, table.title()), table));
    tables.setWeights(
        shown.stream().mapToInt(table -> 4 + Math.min(12, table.rows().size())).toArray());
    Controls.button(box, "Export...", Icons.EXPORT, () -> ResultTables.export(session, result));
    refresh();
    box.layout();
  }

  void refresh() {
    boolean stale = revision != session.editing().revision();
    staleNote.ifPresent(note ->
        Controls.say(
            note,
            stale
                ? "⚠ The model or the settings have changed since this result. Run it again."
                : ""));
  }

  private void summary(Composite parent, Result result) {
    List<String> warnings = result.warnings();
    List<String> text = new ArrayList<>();
    warnings.stream().limit(LEADING_WARNINGS).forEach(warning -> text.add("⚠ " + warning));
    if (warnings.size() > LEADING_WARNINGS) {
      text.add("⚠ More warnings follow the findings.");
    }
    text.addAll(result.findings());
    warnings.stream()
        .limit(MOST_WARNINGS)
        .skip(LEADING_WARNINGS)
        .forEach(warning -> text.add("⚠ " + warning));
    if (warnings.size() > MOST_WARNINGS) {
      text.add("Export the result to see all " + warnings.size() + " warnings.");
    }
    Optional<Chart> chart =
        result.charts().stream()
            .filter(one -> result.picker(one).isPresent())
            .findFirst()
            .or(() -> result.charts().stream().findFirst());
    Composite below = underText(parent, text);
    if (chart.flatMap(result::picker).isPresent()) {
      chart(below, result, chart.get());
      return;
    }
    SashForm split = Controls.split(below, SWT.HORIZONTAL);
    chart.ifPresent(first -> chart(titled(split, first.title()), result, first));
    leadingTable(result).ifPresent(table -> ResultTables.show(titled(split, table.title()), table));
  }

  /** The main table is often too wide to read; a printed one named after it then stands in. */
  private static Optional<Table> leadingTable(Result result) {
    String main = result.mainTable().map(Table::name).orElse("");
    return result.tables().stream()
        .filter(table -> table.layout() != Table.Layout.DATA)
        .min(
            Comparator.comparing((Table table) -> !table.name().equals(main))
                .thenComparing(table -> !table.name().startsWith(main)))
        .or(result::mainTable);
  }

  private static Composite titled(Composite parent, String title) {
    Composite titled = Controls.box(parent, 1, 0);
    Controls.heading(titled, title, 0);
    return titled;
  }

  /** Gives the text up to half of the room, and returns the rest. */
  private Composite underText(Composite parent, List<String> paragraphs) {
    if (paragraphs.isEmpty()) {
      return parent;
    }
    SashForm split = Controls.split(parent, SWT.VERTICAL);
    Composite text = Controls.scrolled(split, 1, 2);
    write(text, paragraphs);
    Composite below = Controls.box(split, 1, 0);
    Runnable share =
        () -> {
          Point room = split.getSize();
          int percent =
              Math.clamp(
                  3
                      + 100L
                          * text.computeSize(Math.max(200, room.x - 20), SWT.DEFAULT).y
                          / Math.max(1, room.y),
                  5,
                  42);
          split.setWeights(percent, 100 - percent);
        };
    split.addListener(SWT.Resize, event -> share.run());
    return below;
  }

  private void leaf(Composite parent, Result result, Leaf leaf) {
    if (leaf.piece().isEmpty()) {
      Composite text = Controls.scrolled(parent, 1, 2);
      write(text, leaf.paragraphs());
    } else if (leaf.piece().get() instanceof Chart chart) {
      chart(underText(parent, leaf.paragraphs()), result, chart);
    } else if (leaf.piece().get() instanceof Table table) {
      DrillPane.show(underText(parent, leaf.paragraphs()), result, table);
    }
  }

  private void write(Composite parent, List<String> paragraphs) {
    paragraphs.forEach(paragraph -> Controls.paragraph(parent, wording.apply(paragraph)));
  }

  private void method(Composite parent, Result result) {
    Composite text = Controls.scrolled(parent, 1, 2);
    Controls.heading(text, "Method " + result.method(), 0);
    write(text, result.assumptions());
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
      new ChartPane(parent, CHART_HINT).show(chart);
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
    write(list, picked.findings());
    picked.mainTable().ifPresent(table -> ResultTables.showBrief(list, table));
    Adoption.offerPoint(list, session, picked);
    list.layout(true, true);
  }
}
