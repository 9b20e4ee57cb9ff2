package org.sparehawk.ui.internal.product;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.sparehawk.ui.internal.chart.CurvesView;

/** The editor alone. Views that the user opens take their places below and beside it. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.sparehawk.ui.perspective";
  static final String PROGRESS_VIEW = "org.eclipse.ui.views.ProgressView";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IPlaceholderFolderLayout below =
        layout.createPlaceholderFolder("below", IPageLayout.BOTTOM, 0.72f, layout.getEditorArea());
    List.of(CurvesView.ID, IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_PROP_SHEET, PROGRESS_VIEW)
        .forEach(below::addPlaceholder);
    IPlaceholderFolderLayout beside =
        layout.createPlaceholderFolder("beside", IPageLayout.LEFT, 0.15f, layout.getEditorArea());
    List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(beside::addPlaceholder);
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
