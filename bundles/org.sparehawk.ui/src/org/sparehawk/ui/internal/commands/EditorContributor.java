package org.sparehawk.ui.internal.commands;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.sparehawk.ui.internal.guide.Help;

/** Turns on a model editor's keys, and the help of its dialogs. */
@NonNullByDefault({})
public final class EditorContributor extends EditorActionBarContributor {
  public static final String CONTEXT = "org.sparehawk.ui.inEditor";

  private final Set<IEditorPart> withKeys = Collections.newSetFromMap(new WeakHashMap<>());
  private final Listener shown =
      event -> {
        if (event.widget instanceof Shell shell) {
          Help.offerIfLacking(shell);
        }
      };

  @Override
  public void init(IActionBars bars) {
    super.init(bars);
    PlatformUI.getWorkbench().getDisplay().addFilter(SWT.Show, shown);
  }

  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor != null && withKeys.add(editor)) {
      editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
    }
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().getDisplay().removeFilter(SWT.Show, shown);
  }
}
