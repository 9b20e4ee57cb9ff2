package org.sparehawk.ui.internal.chart;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.guide.Help;
import org.sparehawk.ui.internal.widgets.Controls;

/** Follows the selection of the model editors. */
@NonNullByDefault({})
public final class CurvesView extends ViewPart implements ISelectionListener {
  public static final String ID = "org.sparehawk.ui.curves";

  private CurvesPane pane;

  @Override
  public void createPartControl(Composite parent) {
    pane = new CurvesPane(Controls.box(parent, 1, 4), Optional.empty());
    Help.offer(parent, Help.VIEWS);
    getSite().getPage().addSelectionListener(this);
    IEditorPart editor = getSite().getPage().getActiveEditor();
    if (editor != null && editor.getSite().getSelectionProvider() != null) {
      selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
    }
  }

  /** Also called by the editor while another part is active, when the workbench would not. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    Session session = part instanceof IEditorPart ? part.getAdapter(Session.class) : null;
    if (session != null && selection instanceof IStructuredSelection rows) {
      pane.show(
          session,
          Arrays.stream(rows.toArray())
              .flatMap(row -> ModelProperties.assemblyOf(row).stream())
              .toList());
    } else if (part instanceof IEditorPart) {
      pane.clear();
    }
  }

  @Override
  public void setFocus() {
    pane.focus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removeSelectionListener(this);
    super.dispose();
  }
}
