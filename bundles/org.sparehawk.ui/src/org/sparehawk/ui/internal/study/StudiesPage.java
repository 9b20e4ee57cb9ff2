package org.sparehawk.ui.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.NavigatorEntry;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.guide.Manual;
import org.sparehawk.ui.internal.settings.StudyForm;
import org.sparehawk.ui.internal.settings.Wording;
import org.sparehawk.ui.internal.study.ListedResult.Role;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.Sashes;

/** One saved study at a time: the form of its analysis, and a screen of one of its results. */
public final class StudiesPage implements EditorPage {
  private static final String CHECK = "check-by-simulation";

  private final Session session;
  private final Composite bar;
  private final ToolBar tools;
  private final Runner runner;
  private final StudyTitle title;
  private final Composite formBox;
  private final StudyForm form;
  private final ResultPane pane;
  private final Action run = Controls.action("&Run", Icons.RUN, () -> run(Optional.empty()));
  private final Action pin = Controls.action("&Pin", Icons.PIN, this::pin);
  private final Action compare = Controls.action("&Compare", Icons.COMPARE, this::offerComparisons);
  private final Action export = Controls.action("&Export...", Icons.EXPORT, this::export);
  private final Action duplicate =
      Controls.action("D&uplicate the study", Icons.DUPLICATE, this::duplicate);
  private final Action delete = Controls.action("&Delete", Icons.DELETE, this::delete);
  private final Action settings =
      Controls.action("Show or hide the settings", Icons.SETTINGS, this::toggleSettings);
  private final Map<Study, StudyResults> results = new HashMap<>();
  private Optional<Study> study = Optional.empty();
  private Optional<ListedResult.Place> place = Optional.empty();
  private Consumer<String> status = words -> {};
  private boolean settingsWanted = true;
  private boolean displayed;

  public StudiesPage(Composite parent, Session session) {
    this.session = session;
    bar = Controls.row(parent, 3);
    Composite running = Controls.box(bar, 1, 0);
    running.setLayoutData(new GridData(Controls.characters(bar, 20), SWT.DEFAULT));
    runner = new Runner(running, session, "&Run", run::run, words -> status.accept(words));
    title = new StudyTitle(bar);
    tools = Controls.toolbar(bar, 3, List.of(pin, compare, export, duplicate, delete, settings));
    pin.setToolTipText("Keep this result, and compare the next run with it");
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    formBox = Controls.box(split, 1, 0);
    form = new StudyForm(formBox, session);
    pane = new ResultPane(split, session, text -> Wording.forForm(text, analysis()));
    Sashes.remember(split, "study", 27);
  }

  public static String nameOf(Study study) {
    return study.getName() == null || study.getName().isBlank() ? "(no name)" : study.getName();
  }

  private Optional<Analysis> analysis() {
    return study.flatMap(one -> Analyses.installed().find(String.valueOf(one.getAnalysis())));
  }

  private StudyResults resultsOf(Study one) {
    return results.computeIfAbsent(one, any -> new StudyResults());
  }

  public void showGallery() {
    show(Optional.empty(), Optional.empty());
  }

  @Override
  public void showStart() {
    if (study.isEmpty()) {
      session.model().getStudies().stream()
          .findFirst()
          .ifPresentOrElse(this::reveal, this::showGallery);
    }
  }

  public void add(Analysis analysis, Map<String, String> given) {
    reveal(StudyEdits.add(session, analysis, given));
    form.focus();
  }

  @Override
  public void reveal(EObject element) {
    Study wanted = (Study) (element instanceof StudySetting ? element.eContainer() : element);
    show(Optional.of(wanted), resultsOf(wanted).latest().map(last -> last.place("")));
  }

  private void show(Optional<Study> shown, Optional<ListedResult.Place> at) {
    if (!displayed || !shown.equals(study) || !at.equals(place)) {
      displayed = true;
      study = shown;
      place = at;
      display();
    }
    session.relist();
  }

  private void display() {
    Controls.show(bar, study.isPresent());
    // What is in the pane would be laid out for the new width in vain.
    pane.say("");
    arrange();
    update();
    if (study.isEmpty()) {
      pane.show(
          "Choose what a new study is to answer. It is saved with the model.",
          parent -> Gallery.show(parent, chosen -> add(chosen, Map.of())));
    } else if (place.isPresent()) {
      pane.show(place.get(), check(place.get().result()));
    } else {
      pane.say(resultsOf(study.get()).message());
    }
  }

  /** The settings stand beside a summary; a table or a chart gets the whole page. */
  private boolean hasRoomForSettings() {
    return study.isPresent()
        && place
            .filter(at ->
                at.screen() > 0
                    || at.result().role() == Role.PINNED
                    || at.result().role() == Role.PREVIOUS)
            .isEmpty();
  }

  private void arrange() {
    Sashes.show(formBox, hasRoomForSettings() && (settingsWanted || place.isEmpty()));
  }

  private void toggleSettings() {
    settingsWanted = !hasRoomForSettings() || !settingsWanted;
    if (!hasRoomForSettings()) {
      study.ifPresent(this::reveal);
    }
    arrange();
  }

  private void update() {
    Optional<Analysis> analysis = analysis();
    form.show(study, analysis);
    Optional<ListedResult> shown = place.map(ListedResult.Place::result);
    study.ifPresent(one -> title.show(nameOf(one), place));
    runner.enable(analysis.isPresent());
    run.setEnabled(analysis.isPresent());
    compare.setEnabled(analysis.isPresent());
    export.setEnabled(shown.isPresent());
    pin.setEnabled(
        shown
            .filter(one ->
                one.role() != Role.COMPARISON && !resultsOf(study.orElseThrow()).isPinned(one))
            .isPresent());
    List.of(duplicate, delete).forEach(action -> action.setEnabled(study.isPresent()));
    delete.setToolTipText(
        shown
            .filter(one -> one.role() != Role.LATEST)
            .map(one -> "Drop this result")
            .orElse("Delete the study"));
    pane.refresh();
  }

  /** The flag is saved in the study, so that its report has the check too. */
  private Optional<Runnable> check(ListedResult shown) {
    boolean checked =
        shown.result().settings().stream()
            .anyMatch(used ->
                used.setting().name().equals(CHECK)
                    && Boolean.TRUE.equals(used.setting().parse(used.text())));
    return analysis().stream()
        .flatMap(one -> one.settings().stream())
        .filter(setting -> setting.name().equals(CHECK) && !checked && shown.role() == Role.LATEST)
        .findFirst()
        .map(flag ->
            () -> {
              form.set(flag, "true");
              run(Optional.of(flag.label()));
            });
  }

  private boolean isReady() {
    if (form.hasFault()) {
      session.tell("Correct the marked setting first.");
      return false;
    }
    return session.settle();
  }

  /** The result opens at the screen with a title, or else the one in view. It runs out of sight. */
  private void run(Optional<String> screen) {
    if (!isReady()) {
      return;
    }
    Study running = study.orElseThrow();
    StudyResults own = resultsOf(running);
    Optional<ListedResult.Place> from = place.filter(at -> at.screen() > 0);
    runner.cancel();
    status =
        words -> {
          own.say(words);
          arrive(running, Optional.empty());
        };
    runner.start(
        StudyWork.run(session, running),
        outcome -> {
          ListedResult latest = own.add(outcome);
          arrive(running, screen.map(latest::place).or(() -> Optional.of(latest.placeLike(from))));
          own.lastPin()
              .filter(any -> screen.isEmpty())
              .ifPresent(pinned -> compare(running, pinned, from));
        });
  }

  /** Shows what has come for a study, unless the user has turned to another. */
  private void arrive(Study at, Optional<ListedResult.Place> news) {
    if (study.equals(Optional.of(at))) {
      place = news;
      display();
    }
    session.relist();
  }

  private void pin() {
    ListedResult shown = place.orElseThrow().result();
    ListedResult pinned = resultsOf(study.orElseThrow()).pin(shown);
    if (shown.role() == Role.PREVIOUS) {
      show(study, Optional.of(pinned.place("")));
    } else if (pane.inView(shown.result()) != shown.result()) {
      // The pin is of the answer, so that is shown in place of a picked point.
      display();
    }
    update();
    session.relist();
    session.tell(
        "Kept as "
            + pinned.name()
            + " while this model is open. Change the model or a setting, and run again to compare.");
  }

  /** Lists the study's earlier runs, and the other studies of its kind. */
  private void offerComparisons() {
    Study own = study.orElseThrow();
    MenuManager choices = new MenuManager();
    for (ListedResult earlier : resultsOf(own).earlier()) {
      choices.add(
          Controls.action("With " + earlier.name(), () -> compare(own, earlier, Optional.empty())));
    }
    for (Study other : session.model().getStudies()) {
      if (other != own && Objects.equals(other.getAnalysis(), own.getAnalysis())) {
        choices.add(
            Controls.action(
                "With " + Controls.literal(nameOf(other)),
                () ->
                    compare(
                        own,
                        nameOf(other),
                        current(nameOf(other), other),
                        nameOf(own),
                        Optional.empty())));
      }
    }
    if (choices.isEmpty()) {
      session.tell(
          "There is nothing to compare with yet. Pin a result and run again, or duplicate the study.");
      return;
    }
    Optional.ofNullable(tools.getMenu()).ifPresent(Menu::dispose);
    Menu menu = choices.createContextMenu(tools);
    tools.setMenu(menu);
    Rectangle button = tools.getItem(1).getBounds();
    menu.setLocation(tools.toDisplay(button.x, button.y + button.height));
    menu.setVisible(true);
  }

  private StudyWork.Side current(String name, Study one) {
    return StudyWork.current(session, name, one, resultsOf(one).latest());
  }

  private void compare(Study own, ListedResult earlier, Optional<ListedResult.Place> from) {
    compare(own, earlier.name(), StudyWork.kept(earlier.name(), earlier), "Now", from);
  }

  /** After a run from a table or a diagram of the result itself, that screen stays in view. */
  private void compare(
      Study own,
      String otherName,
      StudyWork.Side other,
      String ownName,
      Optional<ListedResult.Place> from) {
    if (study.equals(Optional.of(own)) && !isReady()) {
      return;
    }
    runner.cancel();
    status = session::tell;
    runner.start(
        StudyWork.compare(other, current(ownName, own)),
        outcome -> {
          session.tell("");
          ListedResult comparison = resultsOf(own).addComparison(otherName, outcome);
          if (from.filter(at -> at.result().role() != Role.COMPARISON).isPresent()) {
            session.relist();
          } else {
            arrive(own, Optional.of(comparison.placeLike(from)));
          }
        });
  }

  private void export() {
    ResultTables.export(session, pane.inView(place.orElseThrow().result().result()));
  }

  private void duplicate() {
    if (isReady()) {
      reveal(StudyEdits.duplicate(session, study.orElseThrow()));
      form.focus();
    }
  }

  private void delete() {
    Study owner = study.orElseThrow();
    place
        .map(ListedResult.Place::result)
        .filter(one -> one.role() != Role.LATEST)
        .ifPresentOrElse(
            kept -> {
              resultsOf(owner).remove(kept);
              reveal(owner);
            },
            () -> DeleteDialog.confirm(session, List.of(owner)));
  }

  @Override
  public void refresh() {
    followReplacedStudies();
    if (study.filter(one -> one.eContainer() == null).isPresent()) {
      showGallery();
    }
    update();
    session.select(List.of());
  }

  /** An import replaces every element by a copy, and must not cost a study its pins. */
  private void followReplacedStudies() {
    for (Study gone : results.keySet().stream().filter(one -> one.eContainer() == null).toList()) {
      session.model().getStudies().stream()
          .filter(one -> !results.containsKey(one) && EcoreUtil.equals(one, gone))
          .findFirst()
          .ifPresent(copy -> {
            results.put(copy, resultsOf(gone));
            results.remove(gone);
            study = study.map(one -> one == gone ? copy : one);
          });
    }
  }

  @Override
  public List<NavigatorEntry> entriesWithin(Object key) {
    followReplacedStudies();
    return key instanceof Study owner && results.containsKey(owner)
        ? resultsOf(owner)
            .entries(at -> {
              if (!bar.getParent().isVisible()) {
                session.reveal(owner);
              }
              show(Optional.of(owner), Optional.of(at));
            })
        : List.of();
  }

  @Override
  public Optional<Object> entryInView() {
    return place
        .filter(at -> at.screen() > 0 || at.result().role() != Role.LATEST)
        .<Object>map(at -> at)
        .or(() -> study);
  }

  @Override
  public Map<String, IAction> actions() {
    return Map.of(
        CommandIds.RUN_STUDY,
        run,
        CommandIds.PIN_RESULT,
        pin,
        CommandIds.COMPARE,
        compare,
        CommandIds.EXPORT_RESULT,
        export,
        CommandIds.DUPLICATE_STUDY,
        duplicate,
        CommandIds.DELETE_STUDY,
        delete);
  }

  @Override
  public Optional<String> helpTopic() {
    if (place.filter(at -> at.result().role() != Role.LATEST).isPresent()) {
      return Optional.of("workbench#comparing");
    }
    return analysis()
        .flatMap(one ->
            Manual.sections("workbench-studies").stream()
                .filter(section -> section.title().equals(one.title()))
                .map(Manual.Section::topic)
                .findFirst());
  }

  @Override
  public void focus() {
    (formBox.getVisible() ? bar : pane.control()).setFocus();
  }
}
