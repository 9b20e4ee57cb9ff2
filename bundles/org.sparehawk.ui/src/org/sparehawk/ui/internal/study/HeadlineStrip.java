package org.sparehawk.ui.internal.study;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sparehawk.analysis.Headline;
import org.sparehawk.ui.internal.widgets.Controls;

/** A result's headline figures, side by side. */
public final class HeadlineStrip {
  private static final int LONGEST_LARGE = 18;

  private final Composite row;

  public HeadlineStrip(Composite parent) {
    row = Controls.row(parent, 1);
    ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
    Controls.show(row, false);
  }

  /** Labels and notes pass through the wording. */
  public void show(List<Headline> headlines, UnaryOperator<String> wording) {
    Controls.empty(row);
    ((GridLayout) row.getLayout()).numColumns = Math.max(3, headlines.size());
    for (Headline headline : headlines) {
      Composite tile = Controls.row(row, 1);
      ((GridData) tile.getLayoutData()).verticalAlignment = SWT.BEGINNING;
      ((GridLayout) tile.getLayout()).verticalSpacing = 0;
      Controls.paragraph(tile, headline.column().label());
      // The sign, since a theme may paint over a colour, and not everyone sees one.
      String value = (headline.alert() ? "⚠ " : "") + headline.display();
      Label figure = Controls.paragraph(tile, value);
      figure.setFont(font(figure, SWT.BOLD, value.length() > LONGEST_LARGE ? 1 : 5));
      if (!headline.note().isEmpty()) {
        Label note = Controls.paragraph(tile, wording.apply(headline.note()));
        note.setFont(font(note, SWT.NORMAL, -1));
      }
    }
    Controls.show(row, !headlines.isEmpty());
    row.requestLayout();
    row.layout();
  }

  private Font font(Label label, int style, int larger) {
    return new LocalResourceManager(JFaceResources.getResources(), label)
        .create(FontDescriptor.createFrom(row.getFont()).setStyle(style).increaseHeight(larger));
  }
}
