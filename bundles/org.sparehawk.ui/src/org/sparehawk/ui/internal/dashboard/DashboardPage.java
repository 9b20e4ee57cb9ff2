package org.sparehawk.ui.internal.dashboard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.ChartPane;
import org.sparehawk.ui.internal.records.RecordTable;
import org.sparehawk.ui.internal.records.Subset;
import org.sparehawk.ui.internal.study.DrillPane;
import org.sparehawk.ui.internal.study.HeadlineStrip;
import org.sparehawk.ui.internal.study.ResultTables;
import org.sparehawk.ui.internal.study.Runner;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** Leads from a chapter in alert to its chart, its events and its corrective actions. */
public final class DashboardPage implements EditorPage {
  private static final String ANALYSIS = "alerts";
  private static final int BAR_LETTERS = 38;

  private final Session session;
  private final Text month;
  private final Runner runner;
  private final Link basis;
  private final HeadlineStrip headlines;
  private final Label status;
  private final SashForm body;
  private final Composite list;
  private final Label chartTitle;
  private final ChartPane chart;
  private final Composite events;
  private final RecordTable actions;
  private final Composite findings;
  private Optional<Runner.Outcome> outcome = Optional.empty();

  /** It stays selected for as long as the chapters' figures stay as they are. */
  private int chosen;

  private List<?> chosenAmong = List.of();

  public DashboardPage(Composite parent, Session session) {
    this.session = session;
    Composite head = Controls.row(parent, 2);
    headlines = new HeadlineStrip(Controls.row(head, 1));
    Composite bar = Controls.box(head, 3, 0);
    GridDataFactory.fillDefaults()
        .hint(Controls.characters(head, BAR_LETTERS), SWT.DEFAULT)
        .applyTo(bar);
    Controls.label(bar, "&Month");
    month = new Text(bar, SWT.BORDER);
    month.setData(PropertyForm.LABEL, "Month");
    month.setMessage("YYYY-MM");
    month.setToolTipText("If it is empty, the month is the saved study's, or else the latest.");
    GridDataFactory.swtDefaults().hint(Controls.characters(bar, 10), SWT.DEFAULT).applyTo(month);
    month.addListener(SWT.DefaultSelection, event -> run());
    runner = new Runner(bar, session, "&Refresh", this::run, this::say);
    basis =
        Controls.link(
            bar,
            "",
            any ->
                study(session.model())
                    .ifPresentOrElse(session::reveal, () -> session.showPage("Studies")));
    ((GridData) basis.getLayoutData()).horizontalSpan = 3;
    status = Controls.paragraph(parent, "");

    body = Controls.split(parent, SWT.VERTICAL);
    SashForm top = Controls.split(body, SWT.HORIZONTAL);
    list = Controls.box(top, 1, 0);
    Composite right = Controls.box(top, 1, 0);
    chartTitle = Controls.paragraph(right, "");
    chartTitle.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    chart = new ChartPane(right, "");
    top.setWeights(62, 38);
    CTabFolder tabs = Controls.tabs(body, List.of());
    events = Controls.tab(tabs, "Events");
    actions =
        new RecordTable(Controls.tab(tabs, Register.ACTIONS.title()), session, Register.ACTIONS);
    findings = Controls.scrolled(Controls.tab(tabs, "Findings"), 1, 2);
    tabs.setSelection(0);
    body.setWeights(57, 43);
    body.setVisible(false);
  }

  private static Optional<Study> study(FleetModel model) {
    return model.getStudies().stream()
        .filter(study -> ANALYSIS.equals(study.getAnalysis()))
        .findFirst();
  }

  /** Figures that were not worked out for the month asked for must not stay in view. */
  private void say(String message) {
    outcome = Optional.empty();
    body.setVisible(false);
    headlines.show(List.of(), text -> text);
    Controls.say(status, message);
  }

  private void run() {
    if (Stream.of(Register.EVENTS, Register.UTILISATION)
        .allMatch(register -> register.size(session.model()) == 0)) {
      say(
          "The dashboard shows which ATA chapters are in alert. Import utilisation and events first, or open the airline example.");
      return;
    }
    String wanted = month.getText().strip();
    runner.start((copy, progress) -> compute(copy, wanted, progress), this::show);
  }

  private static Result compute(FleetModel model, String month, Progress progress)
      throws InputException {
    Analyses analyses = Analyses.installed();
    Analysis alerts = analyses.find(ANALYSIS).orElseThrow();
    Optional<Study> saved = study(model);
    Settings settings =
        saved.isPresent() ? analyses.settingsOf(saved.get()) : Settings.defaults(alerts);
    try {
      settings = month.isEmpty() ? settings : settings.with("month", month);
    } catch (IllegalArgumentException e) {
      throw new InputException(Place.NOWHERE, "Write the month as YYYY-MM, not " + month + ".");
    }
    return alerts.run(model, settings, progress);
  }

  private void show(Runner.Outcome found) {
    Result result = found.result();
    outcome = Optional.of(found);
    List.of(list, events, findings).forEach(Controls::empty);
    result.findings().forEach(finding -> Controls.paragraph(findings, finding));
    result.warnings().forEach(warning -> Controls.paragraph(findings, "⚠ " + warning));
    headlines.show(result.headlines(), text -> text);
    chartTitle.setText("");
    chart.clear();
    Chapters.of(result).ifPresent(chapters -> show(result, chapters));
    body.setVisible(true);
    refresh();
    body.layout(true, true);
    Controls.reflow(findings);
  }

  private void show(Result result, Chapters chapters) {
    Grid<Integer> grid = ResultTables.show(list, chapters.table(), chapters.columns());
    List<Integer> rows = chapters.rows();
    grid.emphasise(chapters::isRaised);
    grid.setRows(rows);
    DrillPane records = new DrillPane(events, result, chapters.table());
    grid.onSelection(() ->
        grid.selection().stream()
            .findFirst()
            .ifPresent(row -> {
              chosen = row;
              Controls.say(chartTitle, chapters.heading(row));
              chart.show(chapters.chart(row));
              records.show(row);
              actions.narrow(Optional.of(actionsOf(chapters.ata(row))));
              actions.refresh();
            }));
    if (!rows.isEmpty()) {
      grid.select(chosenAmong.equals(chapters.table().rows()) ? chosen : rows.getFirst());
    }
    chosenAmong = chapters.table().rows();
  }

  private static Subset actionsOf(String chapter) {
    return new Subset(
        "Of ATA " + chapter,
        record ->
            ((CorrectiveAction) record).getAta() instanceof String code && code.startsWith(chapter),
        Optional.empty(),
        record -> ((CorrectiveAction) record).setAta(chapter));
  }

  private boolean isStale() {
    return outcome.filter(last -> last.revision() == session.editing().revision()).isEmpty();
  }

  @Override
  public void activated() {
    if (isStale()) {
      run();
    }
  }

  @Override
  public void refresh() {
    basis.setText(
        study(session.model())
            .map(saved -> "Settings from <a>" + Controls.markup(Names.of(saved)) + "</a>")
            .orElse("Default settings, until you save a <a>study</a>"));
    actions.refresh();
    outcome
        .map(Runner.Outcome::result)
        .ifPresent(result ->
            Controls.say(
                status,
                isStale()
                    ? "⚠ The model has changed since these figures. Choose Refresh."
                    : headline(result)));
    session.select(List.of());
  }

  private static String headline(Result result) {
    int warnings = result.warnings().size();
    return result.findings().stream().findFirst().orElse("")
        + (warnings == 0 ? "" : " ⚠ Warnings under Findings: " + warnings + ".");
  }

  @Override
  public void focus() {
    if (!list.setFocus()) {
      month.setFocus();
    }
  }
}
