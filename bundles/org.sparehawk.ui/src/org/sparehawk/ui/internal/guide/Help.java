package org.sparehawk.ui.internal.guide;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.product.GuideEditor;

/** Leads from what is in view to its topic in the manual. */
public final class Help {
  public static final String START = "workbench";
  public static final String IMPORTING = "workbench#importing";
  public static final String REPORTS = "workbench#reports";
  public static final String TOTALS = "workbench#totals-and-ages";
  public static final String TABLES = "input-tables";
  public static final String VIEWS = "workbench-setup#views";
  public static final String PREFERENCES = "workbench-setup#preferences";

  private Help() {}

  public static String topicInView() {
    return Models.page().getActivePart() instanceof IViewPart
        ? VIEWS
        : Models.active().map(Session::helpTopic).orElse(START);
  }

  /** Lets F1 and the system's help key, which differ on GTK, open a topic from within a control. */
  public static void offer(Control control, String topic) {
    Listener show = event -> showBeside(control.getShell(), topic);
    Listener key =
        event -> {
          if (event.keyCode == SWT.F1
              && event.stateMask == 0
              && event.widget instanceof Control focus
              && focus.getShell() == control.getShell()
              && Stream.iterate(focus, Objects::nonNull, Control::getParent)
                  .anyMatch(control::equals)) {
            event.doit = false;
            event.type = SWT.None;
            show.handleEvent(event);
          }
        };
    control.addListener(SWT.Help, show);
    control.getDisplay().addFilter(SWT.KeyDown, key);
    control.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, key));
  }

  /** Gives a dialog of the editor's that has no topic of its own that of the page behind it. */
  public static void offerIfLacking(Shell shell) {
    if (shell.getData() instanceof Dialog dialog
        && dialog.getClass().getClassLoader() == Help.class.getClassLoader()
        && !shell.isListening(SWT.Help)) {
      offer(shell, topicInView());
    }
  }

  /** A dialog would hide and block the guide's editor, so it gets a window of its own. */
  public static void showBeside(Shell owner, String topic) {
    if (!(owner.getData() instanceof Dialog)) {
      GuideEditor.open(topic);
      return;
    }
    Shell window =
        Arrays.stream(owner.getShells())
            .filter(shell -> shell.getData() instanceof GuidePane)
            .findFirst()
            .orElseGet(() -> window(owner));
    window.layout(true, true);
    GuidePane guide = (GuidePane) window.getData();
    guide.go(topic);
    // Before it opens: the contents would take the focus, and with it choose their first row.
    guide.focus();
    window.open();
  }

  private static Shell window(Shell owner) {
    Shell window = new Shell(owner, SWT.SHELL_TRIM);
    window.setText("User guide");
    window.setLayout(new FillLayout());
    window.setData(new GuidePane(window));
    Rectangle screen = owner.getMonitor().getClientArea();
    int width = Math.min(900, screen.width);
    window.setBounds(
        screen.x + screen.width - width, screen.y, width, Math.min(700, screen.height));
    return window;
  }
}
