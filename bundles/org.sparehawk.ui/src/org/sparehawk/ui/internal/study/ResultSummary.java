package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Picker;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;

/**
 * A result's headline figures, a chart, the prose, and the button that adopts it. When a point of
 * the chart is picked, all but the chart turn to that point.
 */
final class ResultSummary {
  private static final int MOST_WARNINGS = 30;
  private static final int CHART_PIXELS = 320;
  private static final int LEAST_PROSE_PERCENT = 20;
  private static final int MOST_PROSE_PERCENT = 50;

  private final Session session;
  private final UnaryOperator<String> wording;
  private final Result result;
  private final Composite box;
  private final HeadlineStrip headlines;
  private final Composite prose;
  private final Composite buttons;
  private final Optional<Runnable> check;
  private Result inView;
  private Consumer<Result> listing = any -> {};

  /**
   * @param withTable whether the main table stands beside the chart
   * @param check runs the study again with a simulation beside it
   */
  ResultSummary(
      Composite parent,
      Session session,
      UnaryOperator<String> wording,
      Result result,
      Optional<Chart> chart,
      boolean withTable,
      Optional<Runnable> check) {
    this.session = session;
    this.wording = wording;
    this.result = result;
    this.check = check;
    inView = result;
    box = Controls.box(parent, 1, 0);
    headlines = new HeadlineStrip(box);
    SashForm split = Controls.split(box, SWT.VERTICAL);
    Optional<Picker> picker = chart.flatMap(result::picker);
    Optional<Table> table = leadingTable(result).filter(any -> withTable || chart.isEmpty());
    if (picker.isPresent()) {
      choice(split, chart.orElseThrow(), picker.get());
    } else if (chart.isPresent() || table.isPresent()) {
      SashForm beside = Controls.split(split, SWT.HORIZONTAL);
      chart.ifPresent(main ->
          new ChartPane(ResultPane.titled(beside, main.title()), ResultPane.CHART_HINT).show(main));
      // Beside a chart there is no room for a change, which its before and after tell too.
      table.ifPresent(main ->
          ResultTables.show(
              ResultPane.titled(beside, main.title()),
              main,
              main.filledColumns().stream()
                  .filter(index ->
                      chart.isEmpty() || !main.columns().get(index).name().equals("change"))
                  .toList()));
    }
    boolean shared = split.getChildren().length > 0;
    prose = Controls.scrolled(split, 1, 2);
    buttons = Controls.row(box, 3);
    show(result);
    if (shared) {
      split.addListener(
          SWT.Resize,
          event -> {
            // The prose may have what the chart can spare.
            int spare = 100 - 100 * CHART_PIXELS / Math.max(1, split.getSize().y);
            int percent =
                ResultPane.percentFor(
                    prose, split, Math.clamp(spare, LEAST_PROSE_PERCENT, MOST_PROSE_PERCENT));
            split.setWeights(100 - percent, percent);
          });
    }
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

  private void choice(Composite parent, Chart chart, Picker picker) {
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    ChartPane pane =
        new ChartPane(
            ResultPane.titled(split, chart.title()), "Click a point for its shopping list.");
    pane.show(chart);
    Composite list = Controls.box(split, 1, 0);
    Sashes.remember(split, "shopping list", 52);
    Background finder = new Background(list, "Finding the shopping list", false);
    listing =
        shown -> {
          Controls.empty(list);
          Composite top = Controls.row(list, 2);
          Controls.heading(
              top,
              shown == result ? shown.mainTable().map(Table::title).orElse("") : "The picked point",
              0);
          if (shown != result) {
            Controls.link(
                    top,
                    "<a>Back to the answer</a>",
                    any -> {
                      finder.cancel();
                      pane.clearPick();
                      show(result);
                    })
                .setLayoutData(new GridData());
          }
          shown.mainTable().ifPresent(table -> ResultTables.showBrief(list, table));
          list.layout();
        };
    pane.onPick(x -> {
      // Until the list has come, the ring and the list are for different points.
      Arrays.stream(buttons.getChildren()).forEach(button -> button.setEnabled(false));
      finder.start(
          0,
          progress -> picker.at(x, progress),
          this::show,
          refusal -> {
            pane.clearPick();
            show(result);
            session.tell(Work.describe(refusal));
          },
          () -> {});
    });
  }

  /** The result, or that of the picked point. */
  Result inView() {
    return inView;
  }

  private void show(Result shown) {
    inView = shown;
    headlines.show(shown.headlines(), wording);
    listing.accept(shown);
    Controls.empty(prose);
    // A picked point rests on the same data, so the warnings of the whole hold for it.
    List<String> warnings =
        Stream.concat(result.warnings().stream(), shown.warnings().stream()).distinct().toList();
    paragraphs(shown.findings(), warnings)
        .forEach(text -> Controls.paragraph(prose, wording.apply(text)));
    Controls.reflow(prose);
    Controls.empty(buttons);
    Adoption.offer(buttons, session, shown);
    check
        .filter(any -> shown == result)
        .ifPresent(run -> Controls.button(buttons, "Check by &simulation", run));
    Controls.show(buttons, buttons.getChildren().length > 0);
    buttons.layout();
    box.layout();
  }

  /** One warning leads, so that it is in sight however little room there is. */
  private static List<String> paragraphs(List<String> findings, List<String> warnings) {
    List<String> text = new ArrayList<>();
    int more = warnings.size() - 1;
    if (more >= 0) {
      text.add(
          "⚠ "
              + warnings.getFirst()
              + (more == 0
                  ? ""
                  : more == 1
                      ? " (One more warning follows.)"
                      : " (" + more + " more warnings follow.)"));
    }
    text.addAll(findings);
    warnings.stream().limit(MOST_WARNINGS).skip(1).forEach(warning -> text.add("⚠ " + warning));
    if (warnings.size() > MOST_WARNINGS) {
      text.add("Export the result to see all " + warnings.size() + " warnings.");
    }
    return text;
  }
}
