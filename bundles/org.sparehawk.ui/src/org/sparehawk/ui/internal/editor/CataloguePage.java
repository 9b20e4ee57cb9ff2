package org.sparehawk.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DeleteDialog;
import org.sparehawk.ui.internal.widgets.DetailPane;
import org.sparehawk.ui.internal.widgets.GridColumn;

/** Every part number, whether it is fitted or not. */
final class CataloguePage implements EditorPage {
  private final Session session;
  private final PartList parts;
  private final DetailPane detail;

  CataloguePage(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Action delete = Controls.action("&Delete", Icons.DELETE, this::delete);
    parts =
        new PartList(
            split,
            session,
            List.of(Controls.action("&Add part", Icons.ADD, this::add), delete),
            List.of(
                GridColumn.of(session, Literals.PART__PART_NUMBER, 14),
                GridColumn.of(session, Literals.ASSEMBLY__NAME, 26),
                GridColumn.of(session, Literals.PART__LIFE, 8),
                GridColumn.of(session, Literals.PART__UNIT_COST, 8),
                GridColumn.of(session, Literals.PART__MTBUR_HOURS, 7),
                GridColumn.of(session, Literals.PART__DEMAND_PER_YEAR, 7),
                GridColumn.of(session, Literals.PART__REPAIR_DAYS, 7)));
    detail = new DetailPane(split, session);
    split.setWeights(71, 29);
    parts.grid().onSelection(() -> detail.show(parts.grid().selection()));
  }

  private void add() {
    parts.add();
    detail.focus();
  }

  private void delete() {
    DeleteDialog.confirm(session, parts.grid().selection());
  }

  @Override
  public void refresh() {
    parts.refresh();
    detail.show(parts.grid().selection());
  }

  @Override
  public void reveal(EObject element) {
    parts.reveal((Part) element);
  }

  @Override
  public void focus() {
    parts.grid().control().setFocus();
  }
}
