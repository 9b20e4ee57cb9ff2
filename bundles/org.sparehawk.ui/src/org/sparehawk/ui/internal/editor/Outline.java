package org.sparehawk.ui.internal.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.structure.Node;
import org.sparehawk.ui.internal.structure.NodeContent;

/** The structure in the Outline view; choosing a row shows it in the editor. */
@NonNullByDefault({})
final class Outline extends ContentOutlinePage {
  private static final int SETTLE_MILLIS = 400;

  private final Supplier<Optional<Session>> session;
  private final Runnable update = this::update;

  Outline(Supplier<Optional<Session>> session) {
    this.session = session;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer viewer = getTreeViewer();
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new NodeContent());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            row -> ((Node) row).label(), row -> ((Node) row).image()));
    viewer.setAutoExpandLevel(2);
    viewer
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null
                  && event.item.getData() instanceof Node node
                  && !node.isRange()) {
                session.get().ifPresent(open -> open.reveal(node.element()));
              }
            });
    refresh();
  }

  /** Waits for a pause in the typing. */
  void refresh() {
    if (getControl() != null && !getControl().isDisposed()) {
      getControl().getDisplay().timerExec(SETTLE_MILLIS, update);
    }
  }

  private void update() {
    FleetModel model = session.get().isPresent() ? session.get().orElseThrow().model() : null;
    if (getControl().isDisposed()) {
      return;
    }
    if (getTreeViewer().getInput() == model) {
      getTreeViewer().refresh();
    } else {
      getTreeViewer().setInput(model);
    }
  }
}
