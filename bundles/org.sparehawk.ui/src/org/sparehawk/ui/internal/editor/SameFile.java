package org.sparehawk.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.sparehawk.ui.internal.Models;

/** Keeps a file to one editor, whether it is opened from the workspace or from the disk. */
@NonNullByDefault({})
public final class SameFile implements IEditorMatchingStrategy {
  @Override
  public boolean matches(IEditorReference editor, IEditorInput input) {
    try {
      return Models.fileOf(input).isPresent()
          && Models.fileOf(input).equals(Models.fileOf(editor.getEditorInput()));
    } catch (PartInitException unrestorable) {
      return false;
    }
  }
}
