package org.sparehawk.ui.internal.widgets;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard, for plain text. */
public final class TextClipboard {
  private static int lastPut;

  private TextClipboard() {}

  /** Whether a text was put there by the workbench. */
  static boolean isOwn(String text) {
    return hash(text) == lastPut;
  }

  private static int hash(String text) {
    return text.replace("\r", "").hashCode();
  }

  public static void put(String text) {
    lastPut = hash(text);
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(
          new Object[] {text.isEmpty() ? "\n" : text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  public static String get() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }
}
