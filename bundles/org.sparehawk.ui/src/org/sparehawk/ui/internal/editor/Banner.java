package org.sparehawk.ui.internal.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.ui.internal.widgets.Controls;

/** A line below the editor's pages. A question stays until it is answered; a message does not. */
final class Banner {
  private final Composite box;
  private boolean asking;
  private String insisted = "";

  Banner(Composite parent) {
    box = Controls.wide(Controls.box(parent, 4, 6));
    Controls.show(box, false);
  }

  void tell(String message) {
    if (!asking) {
      show(message, false, Map.of("Close", this::hide));
    }
  }

  void ask(String question, Map<String, Runnable> answers) {
    Map<String, Runnable> buttons = new LinkedHashMap<>(answers);
    buttons.put("Not now", this::hide);
    show(question, true, buttons);
    asking = true;
  }

  /** Shows a warning that cannot be put off; an empty text hides it. */
  void insist(String warning, String answer, Runnable action) {
    if (!warning.equals(insisted)) {
      insisted = warning;
      show(warning, true, Map.of(answer, action));
    }
  }

  void hide() {
    asking = false;
    show("", false, Map.of());
  }

  private void show(String message, boolean warning, Map<String, Runnable> answers) {
    Controls.empty(box);
    if (!message.isEmpty()) {
      new Label(box, SWT.NONE)
          .setImage(
              JFaceResources.getImage(
                  warning ? Dialog.DLG_IMG_MESSAGE_WARNING : Dialog.DLG_IMG_MESSAGE_INFO));
      Controls.paragraph(box, message);
      answers.forEach((text, action) -> Controls.button(box, text, action));

      box.getParent().layout(true, true);
    }
    Controls.show(box, !message.isEmpty());
  }
}
