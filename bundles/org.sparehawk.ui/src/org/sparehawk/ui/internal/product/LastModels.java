package org.sparehawk.ui.internal.product;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Preference;

/** Keeps the list of the open models, with the one in front last, for the next start. */
@NonNullByDefault({})
public final class LastModels implements IPartListener2 {
  private static final String LIST = "open_models";

  private final IWorkbenchPage page;
  private boolean following = true;

  LastModels(IWorkbenchPage page) {
    this.page = page;
  }

  public static List<Path> toReopen() {
    return Preference.REOPEN_MODELS.isOn() ? Preference.files(LIST) : List.of();
  }

  private void keep() {
    Preference.keepFiles(
        LIST,
        Arrays.stream(page.getEditorReferences())
            .map(reference -> reference.getEditor(false))
            .filter(Objects::nonNull)
            .sorted(Comparator.comparing(editor -> editor == page.getActiveEditor()))
            .flatMap(editor -> Models.fileOf(editor.getEditorInput()).stream())
            .toList());
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    keepSoon(part);
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    keepSoon(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    keepSoon(part);
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    keepSoon(part);
  }

  /** The page's own list lags behind its events. */
  private void keepSoon(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      Display.getCurrent()
          .asyncExec(() -> {
            if (following) {
              keep();
            }
          });
    }
  }

  /**
   * Closes the editors without forgetting them. Eclipse would otherwise reopen them itself, also
   * those whose files have gone.
   *
   * @return false if the user wants to go on working
   */
  boolean closeEditors() {
    keep();
    following = false;
    boolean closed = page.closeAllEditors(true);
    following = !closed;
    return closed;
  }
}
