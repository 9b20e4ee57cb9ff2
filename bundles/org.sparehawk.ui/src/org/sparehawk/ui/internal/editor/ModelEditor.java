package org.sparehawk.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Editing;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** The editor of {@code .fleet} files. It loads in the background, and then shows its pages. */
@NonNullByDefault({})
public final class ModelEditor extends EditorPart implements IGotoMarker {
  private static final int POLL_MILLIS = 1500;

  private final Selections selections = new Selections();
  private final Action undo =
      Controls.action("Undo", () -> this.session.ifPresent(OpenModel::undo));
  private final Action redo =
      Controls.action("Redo", () -> this.session.ifPresent(s -> s.editing().redo()));
  private Optional<OpenModel> session = Optional.empty();
  private DiskFile disk;
  private Composite content;
  private Banner banner;
  private Banner refusals;
  private Background loader;
  private Outline outline;
  private boolean saving;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    disk =
        new DiskFile(
            Models.fileOf(input)
                .orElseThrow(() -> new PartInitException("Only local files can be opened.")));
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    site.setSelectionProvider(selections);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    content = Controls.box(parent, 1, 0);
    // Below the pages, so that nothing moves under the pointer when a line comes or goes.
    banner = new Banner(parent);
    refusals = new Banner(parent);
    loader = new Background(content, "Opening " + getPartName(), true);
    load();
    poll();
  }

  private void load() {

    Controls.paragraph(showOnly(), "Opening " + disk.path() + " ...");
    content.layout();
    disk.noteState();
    loader.start(
        0,
        progress -> new Editing(ModelFile.load(disk.path())),
        this::show,
        this::showError,
        () -> {});
  }

  /** The open model stays until the new one is known to be whole: it may be the only good copy. */
  private void reload(OpenModel open) {
    open.openEdits().discard();
    long revision = open.editing().revision();
    DiskFile next = new DiskFile(disk.path());

    banner.hide();
    loader.start(
        0,
        progress -> new Editing(ModelFile.load(next.path())),
        editing -> {
          if (open.editing().revision() != revision || !open.openEdits().isEmpty()) {
            askToReload();
            return;
          }
          disk = next;
          show(editing);
          banner.tell("The file changed on the disk and has been reloaded.");
        },
        refusal ->
            banner.ask(
                "The file has changed on the disk and cannot be read: " + refusal.problems().get(0),
                Map.of("Save this model as...", this::doSaveAs)),
        () -> {});
  }

  private void askToReload() {
    banner.ask(
        "The file has changed on the disk, and you have unsaved changes.",
        Map.of("Reload and lose my changes", () -> session.ifPresent(this::reload)));
  }

  /** Drops the model, so that nothing can be saved, and gives one empty page. */
  private Composite showOnly() {
    drop();
    changed();
    return Controls.box(content, 1, 24);
  }

  private void drop() {
    close();
    session = Optional.empty();
    banner.hide();
    Controls.empty(content);
  }

  private void close() {
    session.ifPresent(open -> {
      open.page().ifPresent(page -> Sashes.settings().put(pageKey(), page.title()));
      open.close();
    });
  }

  private String pageKey() {
    return "page of " + disk.path();
  }

  private void showError(InputException refusal) {
    Composite page = showOnly();
    Controls.heading(page, "This file cannot be opened", 3);
    Controls.paragraph(page, "Sparehawk has not changed it, and will not write over it.");
    Text causes =
        Controls.fill(
            new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    causes.setText(Work.describe(refusal));
    Controls.button(page, "&Try again", this::load);
    content.layout();
  }

  private void show(Editing editing) {
    drop();
    OpenModel open = new OpenModel(this, editing, Controls.box(content, 1, 0));
    session = Optional.of(open);
    editing.listen(this::changed);
    Models.remember(disk.path());
    content.layout();
    ModelPage first =
        editing.model().getParts().isEmpty() ? ModelPage.OVERVIEW : ModelPage.STRUCTURE;
    open.showPage(
        ModelPage.titled(String.valueOf(Sashes.settings().get(pageKey()))).orElse(first).title());
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
    changed();
  }

  @Override
  public void setFocus() {
    session.ifPresentOrElse(OpenModel::focus, () -> content.setFocus());
  }

  private void changed() {
    typed();
    if (outline != null) {
      outline.refresh();
    }
  }

  /** Brings the dirty mark, Undo and the line of refused values up to date. */
  void typed() {
    if (content.isDisposed()) {
      return;
    }
    undo.setEnabled(
        session
            .filter(open -> open.editing().undoLabel().isPresent() || !open.openEdits().isEmpty())
            .isPresent());
    redo.setEnabled(session.flatMap(open -> open.editing().redoLabel()).isPresent());
    refusals.insist(
        session.map(open -> String.join("\n", open.openEdits().refused())).orElse(""),
        "Discard",
        () -> session.ifPresent(open -> open.openEdits().discardRefused()));
    firePropertyChange(PROP_DIRTY);
  }

  private void poll() {
    if (content.isDisposed()) {
      return;
    }
    content.getDisplay().timerExec(POLL_MILLIS, this::poll);
    // A dialog may be working on the model.
    boolean undisturbed =
        Arrays.stream(getSite().getShell().getShells()).noneMatch(Shell::isVisible);
    if (!saving && !loader.isBusy() && undisturbed && disk.hasNews()) {
      if (!Files.exists(disk.path())) {
        banner.ask(
            "The file is no longer on the disk.",
            Map.of("Save it again", () -> session.ifPresent(open -> write(open, disk.path()))));
      } else if (isDirty()) {
        askToReload();
      } else if (session.isPresent()) {
        reload(session.get());
      } else {
        load();
      }
    }
  }

  @Override
  public boolean isDirty() {
    return session
        .filter(open -> open.editing().isDirty() || !open.openEdits().isEmpty())
        .isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return session.isPresent();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (session.isPresent() && !write(session.get(), disk.path())) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    if (session.filter(OpenModel::settle).isEmpty()) {
      return;
    }
    SaveDialog.ask(getSite().getShell(), Models.stem(disk.path()), List.of(ModelFile.EXTENSION))
        .ifPresent(file -> session.ifPresent(open -> write(open, file)));
  }

  private boolean write(OpenModel open, Path file) {
    saving = true;
    try {
      String question =
          "The file has changed on the disk since it was opened. Write over those changes?";
      if (!open.settle()
          || !disk.write(
              open.model(),
              file,
              () -> MessageDialog.openQuestion(getSite().getShell(), "Save", question))) {
        return false;
      }
      if (!Models.fileOf(getEditorInput()).equals(Optional.of(file))) {
        setInputWithNotify(Models.input(file));
        setPartName(file.getFileName().toString());
        Models.remember(file);
        open.moved();
      }
      banner.hide();
      open.editing().saved();
      return true;
    } catch (InputException e) {
      MessageDialog.openError(
          getSite().getShell(),
          "The model was not saved",
          Work.describe(e) + "\n\nThis editor has left the file on the disk as it was.");
      return false;
    } finally {
      saving = false;
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    session.ifPresent(open -> open.revealProblem(marker));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == Session.class) {
      return type.cast(session.orElse(null));
    }
    if (type == IContentOutlinePage.class) {
      outline = new Outline(() -> session.map(Session.class::cast));
      return type.cast(outline);
    }
    if (type == IPropertySheetPage.class) {
      return type.cast(PropertySource.page(() -> session.map(Session.class::cast)));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    close();
    super.dispose();
  }

  Path file() {
    return disk.path();
  }

  Optional<IAction> undoOrRedo(String commandId) {
    return switch (commandId) {
      case IWorkbenchCommandConstants.EDIT_UNDO -> Optional.of(undo);
      case IWorkbenchCommandConstants.EDIT_REDO -> Optional.of(redo);
      default -> Optional.empty();
    };
  }

  Banner banner() {
    return banner;
  }

  Selections selections() {
    return selections;
  }
}
