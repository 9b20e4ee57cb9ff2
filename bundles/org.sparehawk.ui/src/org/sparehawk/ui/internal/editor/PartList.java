package org.sparehawk.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.Grid;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** The catalogue as a table with a filter. */
final class PartList {
  private final Session session;
  private final Text filter;
  private final Grid<Part> grid;

  PartList(
      Composite parent, Session session, List<Action> actions, List<GridColumn<Part>> columns) {
    this.session = session;
    Composite box = Controls.box(parent, 1, 0);
    Composite bar = Controls.row(box, 2);
    Controls.toolbar(bar, actions.size(), actions);
    filter = Controls.search(bar, "Filter by number or name");
    grid = new Grid<>(box, columns, Optional.of(session));
    filter.addListener(
        SWT.Modify,
        event ->
            grid.filter(
                Optional.of(filter.getText().strip())
                    .filter(text -> !text.isEmpty())
                    .map(text -> part -> Uses.matches(part, text))));
    grid.onSelection(() -> session.select(grid.selection()));
    FocusCommands.bind(
        grid.control(),
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
            Controls.action("Find", filter::setFocus)));
  }

  Grid<Part> grid() {
    return grid;
  }

  void refresh() {
    grid.setRows(session.model().getParts());
    session.select(grid.selection());
  }

  void reveal(Part part) {
    if (!filter.getText().isEmpty()) {
      filter.setText("");
    }
    grid.select(part);
  }
}
