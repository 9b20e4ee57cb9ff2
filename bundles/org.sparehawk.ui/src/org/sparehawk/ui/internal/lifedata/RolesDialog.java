package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.sparehawk.ui.internal.widgets.Controls;

/** Asks what the columns of pasted rows hold, above their first cells. */
@NonNullByDefault({})
final class RolesDialog extends Dialog {
  private static final int ROWS_SHOWN = 6;
  private static final int LONGEST_CELL = 18;
  private static final String LEFT_OUT = "Leave out";

  private final PastedCells cells;
  private final List<Optional<SheetColumn.Role>> roles;
  private Label fault;

  private RolesDialog(Shell parent, PastedCells cells, ColumnRoles guess) {
    super(parent);
    this.cells = cells;
    roles = new ArrayList<>(guess.roles());
  }

  /** Empty if the user cancels. */
  static Optional<List<Optional<SheetColumn.Role>>> ask(
      Shell parent, PastedCells cells, ColumnRoles guess) {
    RolesDialog dialog = new RolesDialog(parent, cells, guess);
    return dialog.open() == OK ? Optional.of(dialog.roles) : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Paste");
    Composite box = Controls.box(parent, 1, 10);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(box);
    Controls.label(box, "The rows have no header. What does each column hold?");
    Composite table = Controls.box(box, roles.size(), 0);
    GridDataFactory.fillDefaults().applyTo(table);
    for (int i = 0; i < roles.size(); i++) {
      addChoice(table, i);
    }
    for (int i = 0; i < roles.size(); i++) {
      Controls.label(
          table,
          cells.column(i).stream()
              .limit(ROWS_SHOWN)
              .map(cell ->
                  cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell)
              .map(Controls::literal)
              .collect(Collectors.joining("\n")));
    }
    fault = Controls.wide(Controls.label(box, ""));
    return box;
  }

  private void addChoice(Composite parent, int column) {
    List<SheetColumn.Role> all = List.of(SheetColumn.Role.values());
    Combo choice = new Combo(parent, SWT.READ_ONLY);
    all.forEach(role -> choice.add(role.title()));
    choice.add(LEFT_OUT);
    choice.select(roles.get(column).map(all::indexOf).orElse(all.size()));
    choice.addListener(
        SWT.Selection,
        event -> {
          int index = choice.getSelectionIndex();
          roles.set(column, index < all.size() ? Optional.of(all.get(index)) : Optional.empty());
          check();
        });
  }

  @Override
  public void create() {
    super.create();
    check();
  }

  private void check() {
    Optional<String> cause = ColumnRoles.fault(roles);
    fault.setText(cause.orElse(""));
    getButton(IDialogConstants.OK_ID).setEnabled(cause.isEmpty());
  }
}
