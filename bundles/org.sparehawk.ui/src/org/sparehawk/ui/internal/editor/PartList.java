package org.sparehawk.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.FormSwitch;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;
import org.sparehawk.ui.internal.widgets.SheetActions;

/** The catalogue as a table with a filter. */
final class PartList {
  private final Session session;
  private final Text filter;
  private final Grid<Part> grid;

  PartList(
      Composite parent, Session session, List<Action> actions, List<GridColumn<Part>> columns) {
    this.session = session;
    Composite box = Controls.box(parent, 1, 0);
    Composite bar = Controls.row(box, 3);
    Controls.toolbar(bar, actions.size(), actions);
    filter = Controls.search(bar, "Filter by number or name");
    if (parent instanceof SashForm split) {
      Controls.toolbar(bar, 1, List.of(new FormSwitch(split, box)));
    }
    grid = new Grid<>(box, columns, Optional.of(session));
    filter.addListener(
        SWT.Modify,
        event ->
            grid.filter(
                Optional.of(filter.getText().strip())
                    .filter(text -> !text.isEmpty())
                    .map(text -> part -> Uses.matches(part, text))));
    grid.onSelection(this::selected);
    SheetActions.attach(
        grid,
        session,
        new SheetActions.Host(
            Literals.PART,
            Optional::empty,
            part -> {},
            columns.getFirst().property().isPresent()
                ? this::add
                : () -> session.tell("Add parts on the Catalogue page, or paste rows here."),
            filter::setFocus));
  }

  Grid<Part> grid() {
    return grid;
  }

  void refresh() {
    grid.setRows(session.model().getParts());
    selected();
    if (session.model().getParts().isEmpty()) {
      grid.moveToNewRow();
    } else if (grid.selection().isEmpty() && !grid.isOnNewRow() && filter.getText().isEmpty()) {
      grid.select(session.model().getParts().getFirst());
    }
  }

  private void selected() {
    session.select(grid.selection().stream().limit(SheetActions.MOST_IN_FORM).toList());
  }

  void add() {
    reveal(new StructureEdits(session.editing()).addPart());
  }

  void reveal(Part part) {
    if (!filter.getText().isEmpty()) {
      filter.setText("");
    }
    grid.select(part);
  }
}
