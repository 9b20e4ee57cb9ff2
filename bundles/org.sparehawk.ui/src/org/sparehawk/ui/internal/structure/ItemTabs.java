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
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.CurvesPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.Sashes;

/**
 * Below the structure: what follows for the rows that are selected. Only the tab in view is worked
 * out.
 */
final class ItemTabs {
  private static final String FOLDED = "item tabs folded";
  private static final int CURVES = 0;
  private static final int VALUES = 1;
  private static final int DIAGRAM = 2;

  private final Session session;

  private final CTabFolder tabs;
  private final CurvesPane curves;
  private Optional<LiveDiagram> diagram = Optional.empty();
  private List<? extends EObject> selection = List.of();

  /** The split holds the tree already. */
  ItemTabs(SashForm split, Session session) {
    this.session = session;

    tabs = Controls.tabs(split, List.of("Curves", "Values", "Block diagram"));
    curves = new CurvesPane(box(CURVES), Optional.of(box(VALUES)));

    tabs.setSelection(CURVES);
    tabs.addListener(SWT.Selection, event -> update());
    Sashes.remember(split, "item tabs", 57);
    Sashes.show(tabs, !Sashes.settings().getBoolean(FOLDED));
  }

  private Composite box(int tab) {
    return (Composite) tabs.getItem(tab).getControl();
  }

  /** Gives the tree the whole page, and takes that back. */
  Action toggle() {
    return Controls.action(
        "Show or hide the curves",
        Icons.CHART,
        () -> {
          Sashes.settings().put(FOLDED, tabs.getVisible());
          Sashes.show(tabs, !tabs.getVisible());
          update();
        });
  }

  void show(List<? extends EObject> selected) {
    selection = selected;
    update();
  }

  private void update() {
    if (!tabs.getVisible()) {
      return;
    }
    if (tabs.getSelectionIndex() == DIAGRAM) {
      if (diagram.isEmpty()) {
        diagram = Optional.of(new LiveDiagram(box(DIAGRAM), session));
        box(DIAGRAM).layout();
      }
      diagram.orElseThrow().show(selection);
    } else {
      curves.show(
          session,
          selection.stream()
              .flatMap(element -> ModelProperties.assemblyOf(element).stream())
              .toList());
    }
  }
}
