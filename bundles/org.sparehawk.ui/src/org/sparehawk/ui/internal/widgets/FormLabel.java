package org.sparehawk.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Wrapping text in a form. Its widget is made when first needed, and measured once for a text. */
final class FormLabel {
  /** How the text stands out. */
  enum Tone {
    PLAIN,
    QUIET,
    FAULT
  }

  private final Composite parent;
  private Optional<Label> label = Optional.empty();
  private String text = "";
  private Tone tone = Tone.PLAIN;
  private boolean tinted;
  private int measuredWidth;
  private int measuredHeight;
  private Rectangle placed = new Rectangle(0, 0, 0, 0);

  FormLabel(Composite parent) {
    this.parent = parent;
  }

  Label widget() {
    if (label.isEmpty()) {
      Label made = new Label(parent, SWT.WRAP);
      // A theme colours each widget after it is made, and again when the theme changes.
      made.addListener(SWT.Paint, event -> tint(made));
      label = Optional.of(made);
    }
    return label.orElseThrow();
  }

  /** Whether the text is another. */
  boolean say(String words, Tone wanted) {
    boolean changed = !words.equals(text);
    tone = wanted;
    if (changed) {
      text = words;
      measuredWidth = 0;
      widget().setText(Controls.literal(words));
      widget().setVisible(!words.isEmpty());
    }
    label.ifPresent(this::tint);
    return changed;
  }

  private void tint(Label widget) {
    tinted |= tone != Tone.PLAIN;
    if (tinted) {
      boolean dark = Controls.isDark(parent);
      Color colour =
          switch (tone) {
            case PLAIN -> dark ? parent.getForeground() : new Color(0, 0, 0);
            case QUIET -> dark ? new Color(140, 146, 154) : new Color(96, 104, 112);
            case FAULT -> dark ? new Color(255, 138, 128) : new Color(179, 38, 30);
          };
      if (!widget.getForeground().equals(colour)) {
        widget.setForeground(colour);
      }
    }
  }

  int height(int width) {
    if (measuredWidth != width) {
      measuredWidth = width;
      measuredHeight = text.isEmpty() ? 0 : widget().computeSize(width, SWT.DEFAULT).y;
    }
    return measuredHeight;
  }

  void place(int x, int y, int width) {
    Rectangle bounds = new Rectangle(x, y, width, height(width));
    // GTK wraps a label anew whenever it is given a size, which takes most of a form's time.
    if (text.isEmpty() || bounds.equals(placed)) {
      return;
    }
    if (bounds.width == placed.width && bounds.height == placed.height) {
      widget().setLocation(x, y);
    } else {
      widget().setBounds(bounds);
    }
    placed = bounds;
  }
}
