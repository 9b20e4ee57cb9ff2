package org.sparehawk.ui.internal.structure;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.CommandIds;
import org.sparehawk.ui.internal.EditorPage;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.DetailPane;
import org.sparehawk.ui.internal.widgets.FocusCommands;
import org.sparehawk.ui.internal.widgets.Sashes;

/** The bill of materials as a tree-table, with search and the selected row's form. */
public final class StructurePage implements EditorPage {
  private final Session session;
  private final StructureTree tree;
  private final StructureActions actions;
  private final ItemTabs tabs;
  private final DetailPane detail;
  private final Text search;
  private final Label found;
  private final Background finder;
  private int match;

  private record Hit(List<BomLine> path, int index, int count) {}

  public StructurePage(Composite parent, Session session) {
    this.session = session;
    SashForm split = Controls.split(parent, SWT.HORIZONTAL);
    Composite left = Controls.box(split, 1, 0);
    Composite bar = Controls.row(left, 3);
    search = Controls.search(bar, "Find by number or name; Enter for the next");
    found = Controls.label(bar, "");
    SashForm rows = Controls.split(left, SWT.VERTICAL);
    tree = new StructureTree(rows, session);
    tabs = new ItemTabs(rows, session, this::select);
    detail = new DetailPane(split, session);
    Sashes.remember(split, "structure", 73);
    actions = new StructureActions(session, tree, bar, tabs);
    new StructureDrop(session, tree, actions);
    finder = new Background(left, "Searching", false);
    search.addListener(SWT.Modify, event -> find(0, 200));
    search.addListener(SWT.DefaultSelection, event -> find(match + 1, 0));
    tree.viewer().addSelectionChangedListener(event -> selected());
    FocusCommands.bind(
        tree.viewer().getTree(),
        session,
        Map.of(
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
            Controls.action("Find", search::setFocus)));
    tree.select(Node.roots(session.model()).stream().limit(1).toList());
  }

  private void selected() {
    detail.show(tree.elements());
    tabs.show(tree.selection());
    session.select(tree.elements());
  }

  private void find(int index, long delayMillis) {
    String text = search.getText().strip();
    if (text.isEmpty()) {
      finder.cancel();
      Controls.say(found, "");
      return;
    }
    finder.start(
        delayMillis,
        progress -> session.read(() -> hit(text, index), progress),
        hit -> {
          match = hit.index();
          Controls.say(
              found,
              hit.count() == 0
                  ? "No match"
                  : (match + 1) + " of " + Figures.decimals(hit.count(), 0));
          show(hit.path());
        });
  }

  private Hit hit(String text, int index) {
    Set<Assembly> fitted =
        new HashSet<>(Structure.below(session.model().getAircraftTypes()).outline());
    List<BomLine> lines = Uses.of(session.model(), part -> Uses.matches(part, text));
    lines.removeIf(line -> !fitted.contains(line.eContainer()));
    // A whole part number is what the user is after, even if it is part of others.
    lines.sort(
        Comparator.comparing(line -> !text.equalsIgnoreCase(line.getPart().getPartNumber())));
    return lines.isEmpty()
        ? new Hit(List.of(), 0, 0)
        : new Hit(
            Uses.pathTo(session.model(), lines.get(index % lines.size())),
            index % lines.size(),
            lines.size());
  }

  private void show(List<BomLine> path) {
    if (!path.isEmpty() && path.stream().allMatch(line -> line.eContainer() != null)) {
      select(Node.at(path));
    }
  }

  /** Opens one level at a time, so that the window stays alive on the way down a long list. */
  private void select(Node target) {
    Node closed = null;
    for (Node above = target.parent(); above != null; above = above.parent()) {
      closed = tree.viewer().getExpandedState(above) ? closed : above;
    }
    if (closed != null) {
      tree.viewer().setExpandedState(closed, true);
    }
    if (closed != null && tree.viewer().getExpandedState(closed)) {
      finder.start(10, progress -> target, this::select);
    } else {
      tree.select(List.of(target));
    }
  }

  @Override
  public void reveal(EObject element) {
    if (element instanceof BomLine line) {
      finder.start(
          0,
          progress -> session.read(() -> Uses.pathTo(session.model(), line), progress),
          path -> {
            if (path.isEmpty() && line.eContainer() instanceof Part unfitted) {
              session.reveal(unfitted);
            }
            show(path);
          });
    } else {
      tree.select(List.of(new Node(null, element, 0, 0)));
    }
  }

  @Override
  public void refresh() {
    tree.refresh();
    selected();
  }

  @Override
  public void refreshInsights() {
    tree.refreshCells();
  }

  @Override
  public Map<String, IAction> actions() {
    return Map.of(CommandIds.MAKE_REDUNDANT, actions.makeRedundantAction());
  }

  @Override
  public void focus() {
    if (!tree.viewer().getTree().setFocus()) {
      tabs.focus();
    }
  }
}
