package org.sparehawk.ui.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.InputException;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** The saved studies: each with the form of its analysis, and the result of its last run. */
public final class StudiesPage implements EditorPage {
  private final Session session;
  private final Combo chooser;
  private final Label description;
  private final PropertyForm form;
  private final Button run;
  private final ProgressBar bar;
  private final ResultPane pane;
  private final Background runner;
  private final Map<Study, Outcome> outcomes = new WeakHashMap<>();
  private List<Study> studies = List.of();
  private Optional<Study> study = Optional.empty();
  private volatile double fraction;

  private record Outcome(Result result, long revision) {}

  public StudiesPage(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    Composite top = Controls.row(left, 3);
    chooser = Controls.wide(new Combo(top, SWT.READ_ONLY));
    chooser.setToolTipText("The model's saved studies");
    chooser.addListener(
        SWT.Selection, event -> choose(Optional.of(studies.get(chooser.getSelectionIndex()))));
    Button add = Controls.button(top, "&New", Icons.ADD, () -> {});
    Controls.contextMenu(
        add,
        List.of(
            Analyses.installed().all().stream()
                .map(one -> Controls.action(Controls.literal(one.title()), () -> add(one)))
                .toList()));
    add.addListener(
        SWT.Selection,
        event -> {
          add.getMenu().setLocation(add.toDisplay(0, add.getSize().y));
          add.getMenu().setVisible(true);
        });
    Controls.toolbar(
        top,
        0,
        List.of(
            Controls.action(
                "Delete this study",
                Icons.DELETE,
                () -> DeleteDialog.confirm(session, study.stream().toList()))));
    description = Controls.paragraph(left, "");
    form = new PropertyForm(left, session);
    Composite bottom = Controls.row(left, 2);
    run = Controls.button(bottom, "&Run", Icons.RUN, this::runOrCancel);
    bar = Controls.wide(new ProgressBar(bottom, SWT.SMOOTH));
    bar.setVisible(false);
    pane = new ResultPane(split, session);
    split.setWeights(33, 67);
    runner = new Background(left, "Running a study", true);
  }

  private void add(Analysis analysis) {
    Study added = FleetFactory.eINSTANCE.createStudy();
    added.setAnalysis(analysis.id());
    boolean taken = studies.stream().anyMatch(other -> analysis.title().equals(other.getName()));
    added.setName(
        taken
            ? Uses.freeName(analysis.title() + " ", studies.stream().map(Study::getName))
            : analysis.title());
    session
        .editing()
        .execute(
            session
                .editing()
                .edit("Add study")
                .add(session.model(), Literals.FLEET_MODEL__STUDIES, List.of(added)));
    choose(Optional.of(added));
    form.focus();
  }

  private void choose(Optional<Study> chosen) {
    if (!chosen.equals(study)) {
      stop();
      study = chosen;
      pane.say(
          chosen.isEmpty()
              ? "The model has no studies yet. Choose New to add one."
              : "Choose Run to see the result.");
      chosen
          .map(outcomes::get)
          .ifPresent(outcome -> pane.show(outcome.result(), outcome.revision()));
    }
    Optional<Analysis> analysis =
        study.flatMap(one -> Analyses.installed().find(String.valueOf(one.getAnalysis())));
    chooser.select(study.map(studies::indexOf).orElse(-1));
    Controls.say(
        description,
        analysis
            .map(Analysis::description)
            .or(() -> study.map(one -> "The analysis " + one.getAnalysis() + " is not installed."))
            .orElse(""));
    form.show(study, study.map(one -> StudyProperties.of(one, analysis)).orElse(List.of()));
    run.setEnabled(analysis.isPresent());
    pane.refresh();
  }

  private void runOrCancel() {
    if (runner.isBusy()) {
      cancelled();
      return;
    }
    if (form.hasFault()) {
      pane.say("Correct the marked setting first.");
      return;
    }
    Study running = study.orElseThrow();
    int index = studies.indexOf(running);
    long revision = session.editing().revision();
    pane.say("Running ...");
    fraction = 0;
    runner.start(
        0,
        progress ->
            compute(
                index,
                done -> {
                  fraction = done;
                  progress.report(done);
                }),
        result -> {
          stop();
          outcomes.put(running, new Outcome(result, revision));
          pane.show(result, revision);
        },
        refusal -> {
          stop();
          pane.say("The study cannot run:\n\n" + Work.describe(refusal));
        },
        this::cancelled);
    run.setText("Ca&ncel");
    run.requestLayout();
    showProgress();
  }

  private Result compute(int index, Progress progress) throws InputException {
    FleetModel copy = session.validCopy(progress);
    if (index >= copy.getStudies().size()) {
      throw new CancellationException();
    }
    Study saved = copy.getStudies().get(index);
    Analyses analyses = Analyses.installed();
    return analyses.of(saved).run(copy, analyses.settingsOf(saved), progress);
  }

  private void showProgress() {
    if (!bar.isDisposed()) {
      bar.setVisible(runner.isBusy());
      bar.setSelection((int) (100 * fraction));
      if (runner.isBusy()) {
        bar.getDisplay().timerExec(150, this::showProgress);
      }
    }
  }

  private void cancelled() {
    stop();
    pane.say("The run was cancelled.");
  }

  private void stop() {
    runner.cancel();
    run.setText("&Run");
    showProgress();
  }

  @Override
  public void refresh() {
    studies = List.copyOf(session.model().getStudies());
    String[] names =
        studies.stream().map(one -> String.valueOf(one.getName())).toArray(String[]::new);
    if (!Arrays.equals(names, chooser.getItems())) {
      chooser.setItems(names);
    }
    choose(study.filter(studies::contains).or(() -> studies.stream().findFirst()));
    session.select(List.of());
  }

  @Override
  public void reveal(EObject element) {
    choose(Optional.of((Study) (element instanceof StudySetting ? element.eContainer() : element)));
  }

  @Override
  public void focus() {
    chooser.setFocus();
  }
}
