package org.sparehawk.ui.internal.product;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;

/** The standalone workbench's looks. */
public enum Theme {
  LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
  /** Eclipse's dark theme paints over GTK's controls, so that disabled ones look enabled. */
  DARK(
      SWT.getPlatform().equals("gtk")
          ? "org.sparehawk.ui.dark"
          : "org.eclipse.e4.ui.css.theme.e4_dark");

  private static final String ENGINE_NODE = "org.eclipse.e4.ui.css.swt.theme";
  private static final String ENGINE_KEY = "themeid";

  private final String id;

  Theme(String id) {
    this.id = id;
  }

  public static Theme chosen() {
    return InstanceScope.INSTANCE.getNode(ENGINE_NODE).get(ENGINE_KEY, "").contains("dark")
        ? DARK
        : LIGHT;
  }

  public void choose() {
    tellTheSystem();
    Arrays.stream(Display.getCurrent().getShells()).forEach(Theme::resetLinks);
    PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(id, true);
  }

  /** The light theme names no colour for links, so they would keep that of the dark one. */
  private static void resetLinks(Control control) {
    if (control instanceof Link link) {
      link.setLinkForeground(null);
    } else if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(Theme::resetLinks);
    }
  }

  /** To be called before the first window is made. */
  static void restore() {
    if (chosen() == DARK) {
      InstanceScope.INSTANCE.getNode(ENGINE_NODE).put(ENGINE_KEY, DARK.id);
      DARK.tellTheSystem();
      // SWT reads the system's colours anew on an event, and Eclipse keeps those that it first
      // sees.
      boolean pending = true;
      while (pending) {
        pending = Display.getCurrent().readAndDispatch();
      }
    }
  }

  /**
   * The system draws menus and scroll bars, out of a style sheet's reach. SWT has the same switch
   * for them on each platform, but in a class of that platform's own.
   */
  private void tellTheSystem() {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, this == DARK);
    } catch (ReflectiveOperationException e) {
      ILog.of(Theme.class).warn("Menus and scroll bars keep the system's colours", e);
    }
  }
}
