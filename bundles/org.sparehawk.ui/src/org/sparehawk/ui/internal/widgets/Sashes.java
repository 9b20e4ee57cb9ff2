package org.sparehawk.ui.internal.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Splits that keep the place to which the user has dragged them. */
public final class Sashes {
  private static final Map<SashForm, Integer> FIRST_PERCENTS = new HashMap<>();

  private Sashes() {}

  /** To be called once the split has its two children. The name is its key in the settings. */
  public static void remember(SashForm split, String name, int firstPercent) {
    IDialogSettings settings = settings();
    String saved = String.valueOf(settings.get(name));
    int percent = saved.matches("[1-9]\\d?") ? Integer.parseInt(saved) : firstPercent;
    split.setWeights(percent, 100 - percent);
    FIRST_PERCENTS.put(split, firstPercent);
    split.addListener(
        SWT.Dispose,
        event -> {
          FIRST_PERCENTS.remove(split);
          int[] weights = split.getWeights();
          if (weights.length == 2) {
            long share = Math.round(100.0 * weights[0] / Math.max(1, weights[0] + weights[1]));
            if (share != percent) {
              settings.put(name, Math.clamp(share, 5, 95));
            }
          }
        });
  }

  /** Shows a child of a split, or gives its room to the other, out of reach of the Tab key too. */
  public static void show(Control child, boolean shown) {
    if (child.getVisible() != shown) {
      child.setVisible(shown);
      child.getParent().layout();
    }
  }

  /** Puts the open splits back to where they first were. */
  public static void reset() {
    FIRST_PERCENTS.forEach((split, percent) -> split.setWeights(percent, 100 - percent));
  }

  /** Where the editor's layout is kept. */
  public static IDialogSettings settings() {
    return DialogSettings.getOrCreateSection(
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Sashes.class))
            .getDialogSettings(),
        "layout");
  }
}
