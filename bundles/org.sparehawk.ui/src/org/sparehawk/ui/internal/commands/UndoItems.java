package org.sparehawk.ui.internal.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Undo and Redo with the names of their steps, which a declared item could not show. */
@NonNullByDefault({})
public final class UndoItems extends CompoundContributionItem {
  private static final List<String> COMMANDS =
      List.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO);
  private static final int LONGEST_STEP = 50;

  private static String label(String command) {
    boolean undo = command.equals(IWorkbenchCommandConstants.EDIT_UNDO);
    Optional<String> step = Models.active().flatMap(session -> step(session, undo));
    return (undo ? "&Undo" : "&Redo") + step.map(UndoItems::shortened).orElse("");
  }

  private static Optional<String> step(Session session, boolean undo) {
    if (!undo) {
      return session.editing().redoLabel();
    }
    return session.openEdits().waiting().isEmpty()
        ? session.editing().undoLabel()
        : Optional.of("Typing");
  }

  private static String shortened(String step) {
    String line = step.replaceAll("\\s+", " ");
    return ": "
        + Controls.literal(
            line.length() > LONGEST_STEP ? line.substring(0, LONGEST_STEP) + "…" : line);
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return COMMANDS.stream().map(UndoItems::item).toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(String command) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            Models.page().getWorkbenchWindow(), null, command, SWT.PUSH);
    item.label = label(command);
    return new CommandContributionItem(item);
  }
}
