package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Deletion;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;

/** Deletes elements after saying what else goes. */
public final class DeleteDialog {
  private DeleteDialog() {}

  public static void confirm(Session session, List<? extends EObject> elements) {
    if (elements.isEmpty()) {
      return;
    }
    try {
      Optional<Deletion> all = plan(session, elements, true);
      if (all.isEmpty()) {
        return;
      }
      List<String> buttons =
          all.get().hasOrphans()
              ? List.of("&Delete", "Cancel", "&Keep unused parts")
              : List.of("&Delete", "Cancel");
      String message =
          "Delete %s?\n\nThis also deletes\n• %s\n\nUndo brings everything back."
              .formatted(name(elements), String.join("\n• ", all.get().consequences()));
      int answer =
          all.get().consequences().isEmpty()
              ? 0
              : MessageDialog.open(
                  MessageDialog.QUESTION,
                  session.shell(),
                  "Delete",
                  Controls.literal(message),
                  SWT.NONE,
                  buttons.toArray(String[]::new));
      Optional<Deletion> chosen =
          answer == 0 ? all : answer == 2 ? plan(session, elements, false) : Optional.empty();
      chosen.ifPresent(deletion -> session.editing().execute(deletion.edit(session.editing())));
    } catch (InputException e) {
      session.tell(Work.describe(e));
    }
  }

  private static Optional<Deletion> plan(
      Session session, List<? extends EObject> elements, boolean withOrphans)
      throws InputException {
    return Work.await(
        Work.busy(),
        "Finding what else goes",
        progress -> new Deletion(session.model(), elements, withOrphans));
  }

  private static String name(List<? extends EObject> elements) {
    if (elements.size() > 1) {
      return "these " + elements.size() + " rows";
    }
    return switch (elements.get(0)) {
      case BomLine line when line.getPart() != null ->
          Structure.label(line.getPart())
              + " from "
              + Structure.label((Assembly) line.eContainer());
      case Assembly assembly -> Structure.label(assembly);
      default -> Names.of(elements.get(0));
    };
  }
}
