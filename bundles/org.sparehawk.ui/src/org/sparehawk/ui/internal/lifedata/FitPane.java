package org.sparehawk.ui.internal.lifedata;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Chart;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** The fit of the sheet's data: its plot, figures and warnings, which follow each change. */
final class FitPane {
  private static final int PAUSE_MILLIS = 60;
  private static final int PAUSE_BEFORE_TESTS_MILLIS = 400;
  private static final int MOST_NOTES = 4;
  private static final int CHOICES_CHARACTERS = 36;

  private record Quick(FleetModel small, SheetFit fit) {}

  private final Session session;
  private final Supplier<DataSet> set;
  private final Combo plots;
  private final ChartPane chart;
  private final FitChoices choices;
  private final FitFigures figures;
  private final Label notes;
  private final FitActions actions;
  private final Background job;
  private List<Chart> charts = List.of();
  private String chosenPlot = "";

  FitPane(Composite parent, Session session, Supplier<DataSet> set) {
    this.session = session;
    this.set = set;
    Composite box = Controls.box(parent, 1, 0);
    Composite upper = Controls.box(box, 2, 0);
    Composite drawing = Controls.box(upper, 1, 0);
    plots = Controls.wide(new Combo(drawing, SWT.READ_ONLY));
    plots.setData(PropertyForm.LABEL, "Plot");
    plots.addListener(
        SWT.Selection,
        event -> {
          chosenPlot = plots.getText();
          showPlot();
        });
    chart = new ChartPane(drawing, "");
    Composite side = Controls.box(upper, 1, 0);
    GridDataFactory.fillDefaults()
        .hint(Controls.characters(parent, CHOICES_CHARACTERS), 60)
        .applyTo(side);
    Composite fields = Controls.scrolled(side, 2, 0);
    choices = new FitChoices(fields, this::refit);
    figures = new FitFigures(box);
    notes = Controls.paragraph(box, "");
    actions = new FitActions(box, session, set, choices::settings);
    job = new Background(box, "Fitting the life data", false);
  }

  void refresh() {
    choices.offer(set.get());
    refit();
  }

  private void refit() {
    DataSet data = set.get();
    Map<String, String> settings;
    try {
      settings = choices.settings();
    } catch (IllegalArgumentException e) {
      job.cancel();
      showNothing(String.valueOf(e.getMessage()));
      return;
    }
    if (data.data().getRecords().isEmpty()) {
      job.cancel();
      showNothing("The probability plot appears here as soon as there are ages.");
      return;
    }
    job.start(
        PAUSE_MILLIS,
        progress -> {
          FleetModel small = session.read(() -> SheetFit.smallModel(data), progress);
          return new Quick(small, SheetFit.quick(small, settings, progress));
        },
        quick -> {
          show(quick.fit());
          job.start(
              PAUSE_BEFORE_TESTS_MILLIS,
              progress -> quick.fit().tested(quick.small(), progress),
              this::showNotes);
        },
        refusal -> showNothing("There is no fit: " + SheetFit.worded(Work.describe(refusal))),
        () -> {});
  }

  private void showNothing(String reason) {
    charts = List.of();
    listPlots();
    figures.clear();
    actions.enable(false);
    Controls.say(notes, reason);
  }

  private void show(SheetFit fit) {
    charts = fit.result().charts();
    listPlots();
    choices.show(fit);
    figures.show(fit);
    actions.enable(true);
    showNotes(fit);
  }

  private void showNotes(SheetFit fit) {
    int more = fit.notes().size() - MOST_NOTES;
    Controls.say(
        notes,
        fit.notes().stream().limit(MOST_NOTES).map("⚠ "::concat).collect(Collectors.joining("\n"))
            + (more > 0 ? " A study lists " + more + " more." : ""));
  }

  /** By their titles without the parameters, so that a choice outlasts a change of the data. */
  private void listPlots() {
    String[] titles =
        charts.stream()
            .map(one -> one.title().replaceFirst("(?<=plot) \\(.*\\)$", ""))
            .toArray(String[]::new);
    if (!Arrays.equals(titles, plots.getItems())) {
      plots.setItems(titles);
    }
    plots.select(Math.max(0, plots.indexOf(chosenPlot)));
    plots.setVisible(!charts.isEmpty());
    showPlot();
  }

  private void showPlot() {
    if (charts.isEmpty()) {
      chart.clear();
    } else {
      chart.show(charts.get(plots.getSelectionIndex()));
    }
  }
}
