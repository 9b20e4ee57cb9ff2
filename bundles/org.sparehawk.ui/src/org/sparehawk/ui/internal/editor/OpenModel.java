package org.sparehawk.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Insights;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.CurvesView;
import org.sparehawk.ui.internal.dashboard.DashboardPage;
import org.sparehawk.ui.internal.records.RecordsPage;
import org.sparehawk.ui.internal.structure.StructurePage;
import org.sparehawk.ui.internal.study.BasisPage;
import org.sparehawk.ui.internal.study.StudiesPage;
import org.sparehawk.ui.internal.study.UnitPage;
import org.sparehawk.ui.internal.widgets.Controls;

/** A loaded model in its editor: the pages, and the background pass that follows each change. */
final class OpenModel implements Session {
  static final Map<String, BiFunction<Composite, Session, EditorPage>> PAGES =
      new LinkedHashMap<>();

  private static final int SETTLE_MILLIS = 300;

  static {
    PAGES.put("Overview", OverviewPage::new);
    PAGES.put("Structure", StructurePage::new);
    PAGES.put("Catalogue", CataloguePage::new);
    addRecords("Fleet");
    PAGES.put("Stock", StockPage::new);
    addRecords("Supply");
    addRecords("Maintenance");
    addRecords("History");
    PAGES.put(UnitPage.TITLE, UnitPage::new);
    PAGES.put("Dashboard", DashboardPage::new);
    PAGES.put(BasisPage.TITLE, BasisPage::new);
    PAGES.put("Studies", StudiesPage::new);
    PAGES.put("Reports", ReportsPage::new);
  }

  private final ModelEditor editor;
  private final Editing editing;
  private final OpenEdits openEdits;
  private final Composite container;
  private final Map<String, Composite> holders = new HashMap<>();
  private final Map<String, EditorPage> pages = new HashMap<>();
  private final Background inspector;
  private ProblemMarkers markers;
  private volatile Insights insights = Insights.NONE;
  private volatile long inspectedRevision = -1;
  private Optional<EditorPage> active = Optional.empty();
  private long seenRevision;

  OpenModel(ModelEditor editor, Editing editing, Composite container) {
    this.editor = editor;
    this.editing = editing;
    this.container = container;
    openEdits = new OpenEdits(editing, editor::typed);
    inspector = new Background(container, "Checking " + editor.getPartName(), false);
    markers = new ProblemMarkers(editor.file());
    editing.listen(this::changed);
    inspect();
  }

  private static void addRecords(String title) {
    PAGES.put(title, (parent, session) -> new RecordsPage(parent, session, title));
  }

  Composite holder(String title) {
    return holders.computeIfAbsent(title, any -> Controls.box(container, 1, 8));
  }

  void activate(String title) {
    boolean fresh = !pages.containsKey(title);
    if (fresh) {
      pages.put(title, PAGES.get(title).apply(holder(title), this));
      holder(title).layout(true, true);
    }
    if (!active.equals(Optional.of(pages.get(title)))) {
      openEdits.leave();
      active.ifPresent(left -> tell(""));
      active = Optional.of(pages.get(title));
      pages.get(title).refresh();
      pages.get(title).activated();
    }
  }

  /** What is still being typed is the latest change. */
  void undo() {
    if (openEdits.discardWaiting()) {
      return;
    }
    if (editing.undoLabel().isPresent()) {
      editing.undo();
    } else {
      openEdits.discardRefused();
    }
  }

  void focus() {
    active.ifPresent(EditorPage::focus);
  }

  private void changed() {
    if (seenRevision != editing.revision()) {
      // A tool bar changes the model without taking the focus, and the refresh would drop an open
      // cell.
      openEdits.apply();
      seenRevision = editing.revision();
      tell("");
      active.ifPresent(EditorPage::refresh);
      inspect();
    }
  }

  private void inspect() {
    inspector.start(
        SETTLE_MILLIS,
        progress -> read(() -> Insights.of(model(), progress), progress),
        found -> {
          insights = found;
          // Each change starts the pass again, so its outcome is for the model as it is.
          inspectedRevision = editing.revision();
          markers.show(found.problems());
          active.ifPresent(EditorPage::refreshInsights);
        });
  }

  /** After Save As. */
  void moved() {
    markers.clear();
    markers = new ProblemMarkers(file());
    markers.show(insights.problems());
  }

  void close() {
    inspector.cancel();
    markers.clear();
    select(List.of());
  }

  void revealProblem(IMarker marker) {
    markers.element(marker).ifPresent(this::reveal);
  }

  @Override
  public void reveal(EObject element) {
    if (EcoreUtil.getRootContainer(element) != model()) {
      return;
    }
    showPage(
        switch (element) {
          case BomLine line -> "Structure";
          case AircraftType type -> "Structure";
          case Part part -> "Catalogue";

          case Study study -> "Studies";
          case StudySetting setting -> "Studies";
          default -> Register.of(element.eClass()).map(RecordsPage::title).orElse("Overview");
        });
    active.ifPresent(page -> page.reveal(element));
  }

  @Override
  public Editing editing() {
    return editing;
  }

  @Override
  public OpenEdits openEdits() {
    return openEdits;
  }

  @Override
  public Path file() {
    return editor.file();
  }

  @Override
  public Shell shell() {
    return site().getShell();
  }

  @Override
  public IWorkbenchPartSite site() {
    return editor.getSite();
  }

  @Override
  public Insights insights() {
    return insights;
  }

  @Override
  public boolean hasErrors() {
    List<Problem> problems =
        inspectedRevision == editing.revision() ? insights.problems() : Validation.check(model());
    return problems.stream().anyMatch(Problem::isError);
  }

  @Override
  public void select(List<? extends EObject> elements) {
    StructuredSelection selection = new StructuredSelection(elements);
    editor.selections().setSelection(selection);
    IWorkbenchPage page = site().getPage();
    if (page.getActiveEditor() == editor
        && page.findView(CurvesView.ID) instanceof CurvesView curves) {
      curves.selectionChanged(editor, selection);
    }
  }

  @Override
  public void showPage(String title) {
    editor.showPage(title);
  }

  @Override
  public void showRecords(Register register, Optional<EObject> of) {
    showPage(RecordsPage.title(register));
    ((RecordsPage) active.orElseThrow()).show(register, of);
  }

  @Override
  public void showUnit(UnitName unit) {
    showPage(UnitPage.TITLE);
    ((UnitPage) active.orElseThrow()).show(unit);
  }

  @Override
  public void addStudy(Analysis analysis, Map<String, String> settings) {
    showPage("Studies");
    ((StudiesPage) active.orElseThrow()).add(analysis, settings);
  }

  @Override
  public Optional<IAction> action(String commandId) {
    return active
        .map(EditorPage::actions)
        .filter(all -> all.containsKey(commandId))
        .map(all -> all.get(commandId));
  }

  @Override
  public String helpTopic() {
    return active.flatMap(EditorPage::helpTopic).orElse("workbench");
  }

  @Override
  public void tell(String message) {
    editor.banner().tell(message);
  }

  @Override
  public boolean ensureSaved() {
    if (editor.isDirty()) {
      editor.doSave(new NullProgressMonitor());
    }
    return !editor.isDirty();
  }
}
