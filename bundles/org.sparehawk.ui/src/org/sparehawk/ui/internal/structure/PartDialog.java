package org.sparehawk.ui.internal.structure;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Offering;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Suggestions;

/** Asks which part of the catalogue is to be used in an assembly. */
final class PartDialog {
  private PartDialog() {}

  static Optional<Part> ask(Session session, Assembly assembly) {
    Offering parts =
        Offering.of(() -> session.model().getParts().stream().map(Names::suggestion).toList());
    InputDialog dialog =
        new InputDialog(
            session.shell(),
            "Add from catalogue",
            Controls.literal(
                "Part to use in " + Structure.label(assembly) + "; type, or click for the list:"),
            "",
            text ->
                Uses.part(session.model(), text.strip()).isPresent()
                    ? null
                    : "Choose a part of the catalogue.") {
          @Override
          @NonNullByDefault({})
          protected Control createDialogArea(Composite parent) {
            Control area = super.createDialogArea(parent);
            Suggestions.attach(getText(), session, () -> Optional.of(parts));
            return area;
          }
        };
    return dialog.open() == Window.OK
        ? Uses.part(session.model(), dialog.getValue().strip())
        : Optional.empty();
  }
}
