package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.edit.internal.Paste;

/** Lists the cells that a paste cannot take, before anything is changed. */
@NonNullByDefault({})
public final class RefusedRows extends Dialog {
  private final String title;
  private final Paste.Outcome outcome;

  private RefusedRows(Shell parent, String title, Paste.Outcome outcome) {
    super(parent);
    this.title = title;
    this.outcome = outcome;
  }

  /** Whether the other rows are to be taken all the same. */
  static boolean ask(Shell parent, String title, Paste.Outcome outcome) {
    return new RefusedRows(parent, title, outcome).open() == OK;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite box = Controls.box(parent, 1, 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 280).applyTo(box);
    Controls.paragraph(
        box,
        "Nothing has been changed. A row is taken whole or not at all, and these cells cannot be taken. Rows are counted as on the clipboard.");
    new Grid<Paste.Refusal>(
            box,
            List.of(
                GridColumn.<Paste.Refusal>text("Row", 5, one -> String.valueOf(one.row()))
                    .sortedBy(Paste.Refusal::row),
                GridColumn.text("Column", 14, Paste.Refusal::column),
                GridColumn.text("Text", 14, Paste.Refusal::text),
                GridColumn.text("Cause", 60, Paste.Refusal::cause)),
            Optional.empty())
        .setRows(outcome.refusals());
    return box;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CLIENT_ID, "&Copy the refused rows", false);
    if (outcome.sound() > 0) {
      String others = outcome.sound() == 1 ? "row" : Figures.decimals(outcome.sound(), 0) + " rows";
      createButton(parent, OK, "&Take the other " + others, false);
    }
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, true);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.CLIENT_ID) {
      TextClipboard.put(outcome.refusedRows());
    } else {
      super.buttonPressed(id);
    }
  }
}
