package org.sparehawk.ui.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.chart.CurvesPane;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;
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
  private final Control tree;
  private final Consumer<Node> selector;
  private final Composite hoursRow;
  private final Text hours;

  private final CTabFolder tabs;
  private final CurvesPane curves;
  private final Background turner;
  private final Action enlarger =
      Controls.action("Fill the page", Icons.ENLARGE, this::fillOrShare);
  private Optional<LiveDiagram> diagram = Optional.empty();
  private List<Node> selection = List.of();

  /** The split holds the tree already. The selector selects a row of it. */
  ItemTabs(SashForm split, Session session, Consumer<Node> selector) {
    this.session = session;
    this.selector = selector;
    tree = split.getChildren()[0];

    tabs = Controls.tabs(split, List.of("Curves", "Values", "Block diagram"));
    curves = new CurvesPane(box(CURVES), Optional.of(box(VALUES)));

    turner = new Background(tabs, "Turning to the diagram", false);
    Composite corner = Controls.box(tabs, 2, 0);
    hoursRow = Controls.box(corner, 2, 0);
    GridDataFactory.swtDefaults().applyTo(hoursRow);
    Controls.label(hoursRow, "Reliability over (FH)");
    hours = new Text(hoursRow, SWT.BORDER);
    hours.setData(PropertyForm.LABEL, "Reliability over");
    hours.setToolTipText("The flight hours for which each block's reliability is given");
    GridDataFactory.swtDefaults().hint(Controls.characters(hours, 10), SWT.DEFAULT).applyTo(hours);
    // This makes it a button that stays down.
    enlarger.setChecked(false);
    Controls.toolbar(corner, 1, List.of(enlarger));
    tabs.setTopRight(corner, SWT.RIGHT);
    tabs.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    hoursRow.setVisible(false);
    tabs.addListener(SWT.MouseDoubleClick, event -> enlarger.run());

    tabs.setSelection(CURVES);
    tabs.addListener(SWT.Selection, event -> update());
    Sashes.remember(split, "item tabs", 50);
    Sashes.show(tabs, !Sashes.settings().getBoolean(FOLDED));
  }

  private Composite box(int tab) {
    return (Composite) tabs.getItem(tab).getControl();
  }

  private void fillOrShare() {
    showTree(!tree.getVisible());
    if (!tree.setFocus()) {
      focus();
    }
  }

  /** Without the tree, the tabs fill the page. */
  void showTree(boolean shown) {
    if (shown != tree.getVisible()) {
      Sashes.show(tree, shown);
      enlarger.setChecked(!shown);
    }
  }

  void showDiagram() {
    turner.soon(() -> {
      tabs.setSelection(DIAGRAM);
      update();
    });
  }

  /** For when the tree is hidden. */
  void focus() {
    diagram
        .filter(any -> tabs.getSelectionIndex() == DIAGRAM)
        .ifPresentOrElse(LiveDiagram::focus, tabs::setFocus);
  }

  /** Gives the tree the whole page, and takes that back. */
  Action toggle() {
    return Controls.action(
        "Show or hide the curves and the diagram",
        Icons.CHART,
        () -> {
          showTree(true);
          Sashes.settings().put(FOLDED, tabs.getVisible());
          Sashes.show(tabs, !tabs.getVisible());
          update();
        });
  }

  void show(List<Node> selected) {
    selection = selected;
    update();
  }

  private void update() {
    hoursRow.setVisible(tabs.getSelectionIndex() == DIAGRAM);
    if (!tabs.getVisible()) {
      return;
    }
    if (tabs.getSelectionIndex() == DIAGRAM) {
      if (diagram.isEmpty()) {
        diagram = Optional.of(new LiveDiagram(box(DIAGRAM), session, hours, selector));
        box(DIAGRAM).layout();
      }
      diagram.orElseThrow().show(selection);
    } else {
      curves.show(
          session,
          selection.stream()
              .filter(row -> !row.isRange())
              .flatMap(row -> row.assembly().stream())
              .distinct()
              .toList());
    }
  }
}
