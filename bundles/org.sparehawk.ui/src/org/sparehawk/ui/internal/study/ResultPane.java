package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.SettingWords;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.diagram.DiagramPane;
import org.sparehawk.ui.internal.study.ListedResult.Role;
import org.sparehawk.ui.internal.widgets.Controls;

/** One screen of a result, or a message in its place. */
final class ResultPane {
  static final String CHART_HINT = "Wheel: zoom. Double click: reset. Right click: export.";
  private static final int MOST_TEXT_PERCENT = 35;

  private final Session session;
  private final UnaryOperator<String> wording;
  private final Composite box;
  private Optional<Label> staleNote = Optional.empty();
  private Optional<ResultSummary> summary = Optional.empty();
  private Optional<DiagramPane> lastDiagram = Optional.empty();
  private long revision;

  /** Every sentence passes through the wording. */
  ResultPane(Composite parent, Session session, UnaryOperator<String> wording) {
    this.session = session;
    this.wording = wording;
    box = Controls.box(parent, 1, 0);
    ((GridLayout) box.getLayout()).marginLeft = 4;
  }

  Control control() {
    return box;
  }

  void say(String message) {
    show(message, parent -> {});
  }

  /** Shows something else than a result. */
  void show(String message, Consumer<Composite> below) {
    Controls.empty(box);
    summary = Optional.empty();
    staleNote = Optional.empty();
    write(box, List.of(message));
    below.accept(box);
    box.layout();
  }

  /** The check runs the study again with a simulation beside it. */
  void show(ListedResult.Place place, Optional<Runnable> check) {
    ListedResult listed = place.result();
    Result result = listed.result();
    ResultScreen screen = listed.screens().get(place.screen());
    begin(listed.outcome());
    if (listed.role() == Role.PINNED || listed.role() == Role.PREVIOUS) {
      staleNote.ifPresent(note ->
          Controls.say(
              note,
              listed.name() + ": the result for the model and the settings as they were then."));
      staleNote = Optional.empty();
    }
    switch (screen.content()) {
      case ResultScreen.Whole.SUMMARY ->
          summary =
              Optional.of(
                  new ResultSummary(
                      box,
                      session,
                      wording,
                      result,
                      result.mainChart(),
                      listed.role() == Role.COMPARISON,
                      check));
      case ResultScreen.Whole.TEXT -> write(Controls.scrolled(box, 1, 2), screen.paragraphs());
      case ResultScreen.Whole.METHOD -> method(result);
      case ResultScreen.OfChart(Chart chart) when result.picker(chart).isPresent() ->
          summary =
              Optional.of(
                  new ResultSummary(
                      box, session, wording, result, Optional.of(chart), true, check));
      case ResultScreen.OfChart(Chart chart) ->
          new ChartPane(underText(screen.paragraphs()), CHART_HINT).show(chart);
      case ResultScreen.OfDiagram(Diagram diagram) -> diagram(diagram);
      case ResultScreen.OfTable(Table table) -> {
        DrillPane.show(underText(screen.paragraphs()), result, table);
        if (result.mainTable().equals(Optional.of(table)) && result.proposal().isPresent()) {
          Adoption.offer(Controls.row(box, 2), session, result);
        }
      }
    }
    refresh();
    box.layout();
  }

  private void diagram(Diagram diagram) {
    DiagramPane drawn = new DiagramPane(box, session);
    lastDiagram.ifPresent(drawn::succeed);
    drawn.show(diagram);
    lastDiagram = Optional.of(drawn);
  }

  /** The result of a picked point if one is shown, and otherwise the whole. */
  Result inView(Result whole) {
    return summary.map(ResultSummary::inView).orElse(whole);
  }

  private void begin(Runner.Outcome outcome) {
    summary = Optional.empty();
    Controls.empty(box);
    revision = outcome.revision();
    staleNote = Optional.of(Controls.paragraph(box, ""));
  }

  /** Shows the findings and every table at once, for a result that has few. */
  void showWhole(Runner.Outcome outcome) {
    Result result = outcome.result();
    begin(outcome);
    new HeadlineStrip(box).show(result.headlines(), wording);
    List<String> text = new ArrayList<>(result.findings());
    result.warnings().forEach(warning -> text.add("⚠ " + warning));
    SashForm tables = Controls.split(underText(text), SWT.VERTICAL);
    List<Table> shown =
        result.tables().stream()
            .filter(table -> !table.name().endsWith(Listing.EXCERPT) && !table.rows().isEmpty())
            .toList();
    shown.forEach(table -> ResultTables.show(titled(tables, table.title()), table));
    tables.setWeights(
        shown.stream().mapToInt(table -> 4 + Math.min(12, table.rows().size())).toArray());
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

  static Composite titled(Composite parent, String title) {
    Composite titled = Controls.box(parent, 1, 0);
    ((GridLayout) titled.getLayout()).verticalSpacing = 2;
    Controls.heading(titled, title, 0).setToolTipText(Controls.literal(title));
    return titled;
  }

  /** The share of a split's height that a text needs, up to a limit. */
  static int percentFor(Composite text, SashForm split, int most) {
    Point room = split.getSize();
    return Math.clamp(
        3
            + 100L
                * text.computeSize(Math.max(200, room.x - 20), SWT.DEFAULT).y
                / Math.max(1, room.y),
        5,
        most);
  }

  /** Gives the text the room that it needs, and returns the rest. */
  private Composite underText(List<String> paragraphs) {
    if (paragraphs.isEmpty()) {
      return box;
    }
    SashForm split = Controls.split(box, SWT.VERTICAL);
    Composite text = Controls.scrolled(split, 1, 2);
    write(text, paragraphs);
    split.addListener(
        SWT.Resize,
        event -> {
          int percent = percentFor(text, split, MOST_TEXT_PERCENT);
          split.setWeights(percent, 100 - percent);
        });
    return Controls.box(split, 1, 0);
  }

  private void write(Composite parent, List<String> paragraphs) {
    paragraphs.forEach(paragraph -> Controls.paragraph(parent, wording.apply(paragraph)));
  }

  private void method(Result result) {
    Composite text = Controls.scrolled(box, 1, 2);
    String method = result.methodInWords();
    Controls.heading(text, method.isEmpty() ? "Method" : "Method: " + wording.apply(method), 0);
    write(text, result.assumptions());
    Controls.heading(text, "Settings used", 0);
    for (Result.UsedSetting used : result.settings()) {
      String value = SettingWords.of(used);
      write(
          text,
          List.of(used.setting().label() + ": " + value + " (" + used.source().words() + ")"));
    }
  }
}
