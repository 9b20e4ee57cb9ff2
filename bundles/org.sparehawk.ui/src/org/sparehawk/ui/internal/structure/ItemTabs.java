package org.sparehawk.ui.internal.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.CurvesPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;

/**
 * Below a list of parts: what follows for those that are selected. Only the tab in view is worked
 * out.
 */
public final class ItemTabs {
  private static final String FOLDED = "item tabs folded";
  private static final int CURVES = 0;
  private static final int VALUES = 1;

  private final Session session;
  private final SashForm split;
  private final CTabFolder tabs;
  private final CurvesPane curves;
  private final Background finder;
  private List<Assembly> items = List.of();

  /** The split holds the list already. */
  public ItemTabs(SashForm split, Session session) {
    this.session = session;
    this.split = split;
    tabs = Controls.tabs(split, List.of("Curves", "Values"));
    curves = new CurvesPane(box(CURVES), Optional.of(box(VALUES)));
    finder = new Background(tabs, "Drawing the block diagram", false);
    tabs.setSelection(CURVES);
    tabs.addListener(SWT.Selection, event -> update());
    Sashes.remember(split, "item tabs", 57);
    if (Sashes.settings().getBoolean(FOLDED)) {
      split.setMaximizedControl(split.getChildren()[0]);
    }
  }

  private Composite box(int tab) {
    return (Composite) tabs.getItem(tab).getControl();
  }

  /** Gives the list the whole page, and takes that back. */
  public Action toggle() {
    return Controls.action(
        "Show or hide the curves",
        Icons.CHART,
        () -> {
          boolean fold = split.getMaximizedControl() == null;
          split.setMaximizedControl(fold ? split.getChildren()[0] : null);
          Sashes.settings().put(FOLDED, fold);
          update();
        });
  }

  public void show(List<? extends EObject> selection) {
    items =
        selection.stream()
            .flatMap(element -> ModelProperties.assemblyOf(element).stream())
            .toList();
    update();
  }

  private void update() {
    if (split.getMaximizedControl() == null) {
      curves.show(session, items);
    }
  }
}
