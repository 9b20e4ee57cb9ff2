package org.sparehawk.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Says, right above an open cell, why its text was refused. It goes when the text changes. */
final class CellFault {
  private static final int WIDEST = 420;

  private final Control cell;
  private Optional<Shell> shown = Optional.empty();

  CellFault(Control cell) {
    this.cell = cell;
    for (int type : new int[] {SWT.Modify, SWT.Hide, SWT.Move, SWT.Dispose}) {
      cell.addListener(type, event -> hide());
    }
  }

  void show(String cause) {
    hide();
    Shell shell = new Shell(cell.getShell(), SWT.ON_TOP | SWT.TOOL | SWT.NO_FOCUS);
    GridLayoutFactory.fillDefaults().margins(8, 5).applyTo(shell);
    Label label = new Label(shell, SWT.WRAP);
    label.setText(Controls.literal("⚠ Not applied: " + cause + ".\nCorrect it, or press Escape."));
    GridDataFactory.fillDefaults()
        .hint(Math.min(WIDEST, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(label);
    shell.pack();
    Point at = cell.toDisplay(0, 0);
    Rectangle screen = cell.getMonitor().getClientArea();
    shell.setLocation(
        Math.min(at.x, screen.x + screen.width - shell.getSize().x), at.y - shell.getSize().y - 2);
    shell.setVisible(true);
    label.setForeground(Controls.isDark(cell) ? new Color(255, 138, 128) : new Color(179, 38, 30));
    shown = Optional.of(shell);
  }

  private void hide() {
    shown.ifPresent(Shell::dispose);
    shown = Optional.empty();
  }
}
