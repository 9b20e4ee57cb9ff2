package org.sparehawk.ui.internal.product;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Work;

/** An editor that shows something and has nothing to save. */
@NonNullByDefault({})
abstract class PageEditor extends EditorPart {
  /** Equal for equal names, so that a page opens only once. */
  private record Input(String getName) implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.SPAREHAWK.descriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return null;
    }
  }

  static void open(String id, String name) {
    try {
      Models.page().openEditor(new Input(name), id);
    } catch (PartInitException e) {
      MessageDialog.openError(Models.shell(), name, Work.describe(Work.unexpected(e)));
    }
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // Never dirty, so never called.
  }

  @Override
  public final void doSaveAs() {
    // Not allowed, so never called.
  }
}
