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
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.settings.StudyForm;
import org.sparehawk.ui.internal.settings.Wording;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;

/** The saved studies: each with the form of its analysis, and the result of its last run. */
public final class StudiesPage implements EditorPage {
  private static final String CHECK = "check-by-simulation";

  private final Session session;
  private final Combo chooser;
  private final StudyForm form;
  private final Runner runner;
  private final ResultPane pane;
  private final Map<Study, Runner.Outcome> outcomes = new WeakHashMap<>();
  private List<Study> studies = List.of();
  private Optional<Study> study = Optional.empty();

  public StudiesPage(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    Composite top = Controls.row(left, 3);
    chooser = Controls.wide(new Combo(top, SWT.READ_ONLY));
    chooser.setToolTipText("The model's saved studies");
    chooser.addListener(
        SWT.Selection, event -> choose(Optional.of(studies.get(chooser.getSelectionIndex()))));
    Controls.button(top, "&New", Icons.ADD, () -> choose(Optional.empty()));
    Controls.toolbar(
        top,
        0,
        List.of(
            Controls.action(
                "Delete this study",
                Icons.DELETE,
                () -> DeleteDialog.confirm(session, study.stream().toList()))));
    form = new StudyForm(left, session);
    pane = new ResultPane(split, session, text -> Wording.forForm(text, analysis()));
    runner = new Runner(left, session, "&Run", () -> run(""), pane::say);
    split.setWeights(33, 67);
    showOutcome("");
  }

  public void add(Analysis analysis, Map<String, String> settings) {
    Study added = FleetFactory.eINSTANCE.createStudy();
    added.setAnalysis(analysis.id());
    settings.forEach((name, text) -> {
      StudySetting saved = FleetFactory.eINSTANCE.createStudySetting();
      saved.setName(name);
      saved.setValue(text);
      added.getSettings().add(saved);
    });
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
      runner.stop();
      study = chosen;
      showOutcome("");
    }
    Optional<Analysis> analysis = analysis();
    if (study.isEmpty()) {
      chooser.deselectAll();
    } else {
      chooser.select(studies.indexOf(study.get()));
    }
    form.show(study, analysis);
    runner.enable(analysis.isPresent());
    pane.refresh();
  }

  private Optional<Analysis> analysis() {
    return study.flatMap(one -> Analyses.installed().find(String.valueOf(one.getAnalysis())));
  }

  private void showOutcome(String table) {
    if (study.isEmpty()) {
      pane.show(
          "Choose what a new study is to answer. It is saved with the model.",
          parent -> Gallery.show(parent, chosen -> add(chosen, Map.of())));
    } else if (outcomes.containsKey(study.get())) {
      Runner.Outcome outcome = outcomes.get(study.get());
      boolean checked =
          outcome.result().settings().stream()
              .anyMatch(used ->
                  used.setting().name().equals(CHECK)
                      && Boolean.TRUE.equals(used.setting().parse(used.text())));
      pane.show(
          outcome,
          analysis().stream()
              .flatMap(one -> one.settings().stream())
              .filter(setting -> setting.name().equals(CHECK) && !checked)
              .findFirst()
              .map(flag -> () -> runWith(flag)),
          table);
    } else {
      pane.say("Choose Run to see the result.");
    }
  }

  /** The flag is saved in the study, so that its report has the check too. */
  private void runWith(Setting<?> flag) {
    form.set(flag, "true");
    run(flag.label());
  }

  /** The result opens at the table with a title, if it has one. */
  private void run(String table) {
    if (form.hasFault()) {
      pane.say("Correct the marked setting first.");
      return;
    }
    if (!session.settle()) {
      return;
    }
    Study running = study.orElseThrow();
    int index = studies.indexOf(running);
    runner.start(
        (copy, progress) -> {
          if (index >= copy.getStudies().size()) {
            throw new CancellationException();
          }
          Study saved = copy.getStudies().get(index);
          Analyses analyses = Analyses.installed();
          return analyses.of(saved).run(copy, analyses.settingsOf(saved), progress);
        },
        outcome -> {
          outcomes.put(running, outcome);
          showOutcome(table);
        });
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
