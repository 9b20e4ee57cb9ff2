package org.sparehawk.ui.internal.editor;

import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.ui.internal.widgets.Controls;

/** A line above the editor's pages. A question stays until it is answered; a message does not. */
final class Banner {
  private final Composite box;
  private boolean asking;

  Banner(Composite parent) {
    box = Controls.wide(Controls.box(parent, 4, 6));
    Controls.show(box, false);
  }

  void tell(String message) {
    if (!asking) {
      show(message, Map.of());
    }
  }

  void ask(String question, Map<String, Runnable> answers) {
    show(question, answers);
    asking = true;
  }

  void hide() {
    asking = false;
    show("", Map.of());
  }

  private void show(String message, Map<String, Runnable> answers) {
    Controls.empty(box);
    if (!message.isEmpty()) {
      new Label(box, SWT.NONE)
          .setImage(
              JFaceResources.getImage(
                  answers.isEmpty()
                      ? Dialog.DLG_IMG_MESSAGE_INFO
                      : Dialog.DLG_IMG_MESSAGE_WARNING));
      Controls.paragraph(box, message);
      answers.forEach((text, action) -> Controls.button(box, text, action));
      Controls.button(box, answers.isEmpty() ? "Close" : "Not now", this::hide);
      box.getParent().layout(true, true);
    }
    Controls.show(box, !message.isEmpty());
  }
}
