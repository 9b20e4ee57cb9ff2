package org.sparehawk.ui.internal.structure;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.sparehawk.model.edit.internal.StructureEdits;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.ui.internal.Session;

/** Dragging lines onto an assembly, or between rows. The usual modifier key copies them. */
@NonNullByDefault({})
final class StructureDrop extends ViewerDropAdapter {
  private final Session session;
  private final StructureActions actions;
  private List<BomLine> dragged = List.of();

  StructureDrop(Session session, StructureTree tree, StructureActions actions) {
    super(tree.viewer());
    this.session = session;
    this.actions = actions;
    Transfer[] transfers = {LocalSelectionTransfer.getTransfer()};
    int operations = DND.DROP_MOVE | DND.DROP_COPY;
    tree.viewer()
        .addDragSupport(
            operations,
            transfers,
            new DragSourceAdapter() {
              @Override
              public void dragStart(DragSourceEvent event) {
                dragged = tree.topLines();
                event.doit = !dragged.isEmpty();
                LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(dragged));
              }

              @Override
              public void dragFinished(DragSourceEvent event) {
                dragged = List.of();
                LocalSelectionTransfer.getTransfer().setSelection(null);
              }
            });
    tree.viewer().addDropSupport(operations, transfers, this);
  }

  @Override
  public boolean validateDrop(Object target, int operation, TransferData type) {
    return !dragged.isEmpty()
        && target instanceof Node node
        && !node.isRange()
        && node.assembly().isPresent()
        && !dragged.contains(node.element());
  }

  @Override
  public boolean performDrop(Object data) {
    Node target = (Node) getCurrentTarget();
    boolean between = getCurrentLocation() != LOCATION_ON && target.element() instanceof BomLine;
    Node parent = between ? target.owner() : target;
    Assembly assembly = parent.assembly().orElseThrow();
    int index =
        between
            ? assembly.getLines().indexOf(target.element())
                + (getCurrentLocation() == LOCATION_AFTER ? 1 : 0)
            : -1;
    boolean move = getCurrentOperation() != DND.DROP_COPY;
    session.attempt(() ->
        actions.select(
            parent, new StructureEdits(session.editing()).place(dragged, assembly, index, move)));
    return true;
  }
}
