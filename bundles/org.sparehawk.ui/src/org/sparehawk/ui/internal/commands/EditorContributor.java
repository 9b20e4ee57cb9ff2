package org.sparehawk.ui.internal.commands;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.widgets.Controls;

/**
 * Turns on a model editor's keys and its dialogs' help, and feeds Undo and Redo in the Edit menu of
 * an IDE.
 */
@NonNullByDefault({})
public final class EditorContributor extends EditorActionBarContributor {
  public static final String CONTEXT = "org.sparehawk.ui.inEditor";

  private final Set<IEditorPart> withKeys = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<String, IAction> steps = new HashMap<>();
  private final Listener shown =
      event -> {
        if (event.widget instanceof Menu) {
          steps.forEach(EditorContributor::update);
        } else if (event.widget instanceof Shell shell) {
          Help.offerIfLacking(shell);
        }
      };

  @Override
  public void init(IActionBars bars) {
    super.init(bars);
    for (ActionFactory kind : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      String command = kind.getCommandId();
      steps.put(command, Controls.action("", () -> enabled(command).ifPresent(IAction::run)));
      bars.setGlobalActionHandler(kind.getId(), steps.get(command));
    }
    PlatformUI.getWorkbench().getDisplay().addFilter(SWT.Show, shown);
  }

  private static Optional<IAction> enabled(String command) {
    return Models.active().flatMap(session -> session.action(command)).filter(IAction::isEnabled);
  }

  private static void update(String command, IAction step) {
    step.setText(UndoItems.label(command));
    step.setEnabled(enabled(command).isPresent());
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
