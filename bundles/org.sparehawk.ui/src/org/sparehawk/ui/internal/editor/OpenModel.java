package org.sparehawk.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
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
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.model.edit.internal.Register;
import org.sparehawk.model.edit.internal.UnitName;
import org.sparehawk.reliability.Progress;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Insights;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.CurvesView;
import org.sparehawk.ui.internal.records.RecordsPage;
import org.sparehawk.ui.internal.study.UnitPage;

/** A loaded model in its editor: the pages, and the background pass that follows each change. */
final class OpenModel implements Session {
  private static final int SETTLE_MILLIS = 300;
  private static final int MOST_SETTLE_MILLIS = 1500;
  private static final int POLL_MILLIS = 20;

  private final ModelEditor editor;
  private final Editing editing;
  private final OpenEdits openEdits;
  private final PageBook book;
  private final Background inspector;
  private ProblemMarkers markers;
  private volatile Insights insights = Insights.NONE;
  private volatile long inspectedRevision = -1;
  private volatile boolean sound;
  private volatile long passMillis;

  private long seenRevision;

  OpenModel(ModelEditor editor, Editing editing, Composite container) {
    this.editor = editor;
    this.editing = editing;

    openEdits = new OpenEdits(editing, editor::typed);
    inspector = new Background(container, "Checking " + editor.getPartName(), false);
    markers = new ProblemMarkers(editor.file());
    book = new PageBook(container, this);
    editing.listen(this::changed);
    inspect();
  }

  Optional<ModelPage> page() {
    return book.shown();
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
    book.focus();
  }

  private void changed() {
    if (seenRevision != editing.revision()) {
      // A tool bar changes the model without taking the focus, and the refresh would drop an open
      // cell.
      openEdits.apply();
      seenRevision = editing.revision();
      tell("");
      book.active().ifPresent(EditorPage::refresh);
      book.list();
      inspect();
    }
  }

  /** A long pass waits for a longer pause, since it would slow the next keystroke down. */
  private void inspect() {
    inspector.start(
        Math.clamp(passMillis / 2, SETTLE_MILLIS, MOST_SETTLE_MILLIS),
        progress -> {
          long start = System.nanoTime();
          Insights found = read(() -> Insights.of(model(), progress), progress);
          passMillis = (System.nanoTime() - start) / 1_000_000;
          return found;
        },
        found -> {
          insights = found;
          inspected(found.valid());
          markers.show(found.problems());
          book.showInsights();
        },
        refusal -> inspected(false),
        () -> inspected(false));
  }

  /** Each change starts the pass again, so its outcome is for the model as it is. */
  private void inspected(boolean isSound) {
    sound = isSound;
    inspectedRevision = editing.revision();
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
    if (EcoreUtil.getRootContainer(element) == model()) {
      book.turnTo(ModelPage.of(element)).reveal(element);
    }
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
  public boolean hasErrors(Progress progress) {
    while (inspectedRevision != editing.revision()) {
      progress.report(0);
      LockSupport.parkNanos(POLL_MILLIS * 1_000_000L);
    }
    return !sound;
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
    turnTo(title).showStart();
  }

  private EditorPage turnTo(String title) {
    return book.turnTo(ModelPage.titled(title).orElseThrow());
  }

  @Override
  public void relist() {
    book.list();
  }

  @Override
  public void showRecords(Register register, Optional<EObject> of) {
    ((RecordsPage) turnTo(RecordsPage.title(register))).show(register, of);
  }

  @Override
  public void showUnit(UnitName unit) {
    ((UnitPage) book.turnTo(ModelPage.UNIT)).show(unit);
  }

  @Override
  public void addStudy(Analysis analysis, Map<String, String> settings) {
    book.studies().add(analysis, settings);
  }

  @Override
  public Optional<IAction> action(String commandId) {
    return editor.undoOrRedo(commandId).or(() -> book.action(commandId));
  }

  @Override
  public String helpTopic() {
    return book.helpTopic();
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
