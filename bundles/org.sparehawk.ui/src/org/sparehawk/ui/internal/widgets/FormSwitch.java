package org.sparehawk.ui.internal.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Control;

/** Shows or hides the form beside a table, which then has the whole width. */
public final class FormSwitch extends Action {
  private final SashForm split;
  private final Control table;

  public FormSwitch(SashForm split, Control table) {
    super("Form", AS_CHECK_BOX);
    this.split = split;
    this.table = table;
    setToolTipText("Show or hide the form beside the table");
    setChecked(true);
  }

  @Override
  public void run() {
    split.setMaximizedControl(isChecked() ? null : table);
  }

  public void open() {
    setChecked(true);
    run();
  }
}
