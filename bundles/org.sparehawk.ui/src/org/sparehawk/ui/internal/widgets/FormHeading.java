package org.sparehawk.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The heading of a form's group, which folds and unfolds it. */
final class FormHeading implements FormRows.Row {
  private static final int ABOVE = 5;

  private final String title;
  private final Link link;
  private int height;

  FormHeading(Composite parent, String title, Runnable toggle) {
    this.title = title;
    link = new Link(parent, SWT.NONE);
    link.addListener(SWT.Selection, event -> toggle.run());
  }

  void fill(boolean open, long set) {
    String text =
        "%s <a>%s</a>%s"
            .formatted(
                open ? "▾" : "▸", Controls.markup(title), set == 0 ? "" : "  " + set + " set");
    if (!text.equals(link.getText())) {
      link.setText(text);
    }
    link.setData(PropertyForm.FOLDED, !open);
  }

  void setVisible(boolean visible) {
    link.setVisible(visible);
  }

  @Override
  public String key() {
    return title;
  }

  @Override
  public List<Control> stops() {
    return List.of(link);
  }

  @Override
  public int place(FormRows.Space space, boolean move) {
    if (height == 0) {
      height = link.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    }
    if (move) {
      link.setBounds(space.x(), space.y() + ABOVE, space.width(), height);
    }
    return ABOVE + height;
  }
}
