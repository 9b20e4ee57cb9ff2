package org.sparehawk.ui.internal.product;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sparehawk.ui.internal.chart.CurvesView;

/** The editor, with the curves, problems and properties below it and the outline beside them. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.sparehawk.ui.perspective";
  static final String PROGRESS_VIEW = "org.eclipse.ui.views.ProgressView";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, layout.getEditorArea());
    below.addView(CurvesView.ID);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROP_SHEET);
    below.addPlaceholder(PROGRESS_VIEW);
    IFolderLayout beside =
        layout.createFolder("beside", IPageLayout.LEFT, 0.13f, layout.getEditorArea());
    beside.addView(IPageLayout.ID_OUTLINE);
    beside.addPlaceholder(IPageLayout.ID_PROJECT_EXPLORER);
    List.of(
            CurvesView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut("org.sparehawk.ui.newModel");
    layout.addNewWizardShortcut("org.sparehawk.ui.example");
  }
}
