package org.sparehawk.ui.internal.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.guide.GuidePane;
import org.sparehawk.ui.internal.guide.Help;

/** The manual, in a tab beside the models. */
@NonNullByDefault({})
public final class GuideEditor extends PageEditor {
  private GuidePane guide;

  /** Shows the guide where the user left it. */
  public static void open() {
    open("org.sparehawk.ui.guide", "User guide");
  }

  public static void open(String topic) {
    open();
    if (Models.page().getActiveEditor() instanceof GuideEditor editor) {
      editor.guide.go(topic);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    guide = new GuidePane(parent);
    guide.go(Help.START);
  }

  @Override
  public void setFocus() {
    guide.focus();
  }
}
