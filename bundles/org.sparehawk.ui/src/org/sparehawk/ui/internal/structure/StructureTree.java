package org.sparehawk.ui.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.CellEditing;
import org.sparehawk.ui.internal.widgets.ColumnFit;
import org.sparehawk.ui.internal.widgets.Controls;

/** The tree-table itself. Only the cells in view are brought up to date, as they come into view. */
public final class StructureTree {
  private static final int SMALL_MODEL = 60;

  /** Less than any row's height. */
  private static final int PROBE_PIXELS = 12;

  private final Session session;
  private final TreeViewer viewer;
  private final ColumnFit fit;
  private final Set<TreeItem> current = new HashSet<>();
  private boolean updateQueued;

  StructureTree(Composite parent, Session session) {
    this.session = session;
    viewer = new TreeViewer(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
    Tree tree = Controls.fill(viewer.getTree());
    tree.setHeaderVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new NodeContent());
    TreeViewerColumn first = column("Part number", SWT.LEFT, Node::label);
    first.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> ((Node) row).caption(), row -> ((Node) row).image()));
    editable(first, node -> node.element() instanceof AircraftType ? "Name" : "Part number");
    editable(
        column("Name", SWT.LEFT, part(Part::getName)),
        node -> node.element() instanceof BomLine ? "Name" : "");
    editable(
        column(
            "Qty",
            SWT.RIGHT,
            node -> node.element() instanceof BomLine line ? "" + line.getQuantity() : ""),
        node -> "Quantity");
    editable(
        column(
            "ATA",
            SWT.LEFT,
            node ->
                hasOwnAta(node)
                    ? ((BomLine) node.element()).getAta()
                    : part(Part::getAta).apply(node)),
        node -> hasOwnAta(node) ? "ATA code here" : "ATA code");
    editable(
        column("Life (FH)", SWT.RIGHT, part(p -> Fields.text(p, Literals.PART__LIFE))),
        node -> "Life");
    editable(
        column(
            "Price",
            SWT.RIGHT,
            part(p ->
                p.getUnitCost() == null ? "" : Figures.decimals(p.getUnitCost().doubleValue(), 2))),
        node -> "Price");
    column(
            "Rolled-up cost",
            SWT.RIGHT,
            insight((node, assembly) ->
                session
                    .insights()
                    .cost(
                        assembly, node.element() instanceof BomLine line ? line.getQuantity() : 1)))
        .getColumn()
        .setToolTipText(
            "Quantity times the price or, without one, the cost of all parts within. ≥ where some have no price.");
    column(
            "Mean life (FH)",
            SWT.RIGHT,
            insight((node, assembly) -> session.insights().meanLife(assembly)))
        .getColumn()
        .setToolTipText("Of one new unit, to its first failure. ≤ where some parts have no life.");
    CellEditing.activate(viewer);
    fit = ColumnFit.of(tree);
    viewer.setAutoExpandLevel(openLevels() + 1);
    viewer.setInput(session.model());
    viewer.setAutoExpandLevel(0);
    tree.addListener(SWT.Paint, event -> queueUpdate());
  }

  private int openLevels() {
    return session.model().getParts().size() <= SMALL_MODEL ? 2 : 1;
  }

  private static boolean hasOwnAta(Node node) {
    return node.element() instanceof BomLine line && line.getAta() != null;
  }

  private static Function<Node, String> part(Function<Part, @Nullable String> text) {
    return node ->
        node.element() instanceof BomLine line
                && line.getPart() != null
                && text.apply(line.getPart()) instanceof String some
            ? some
            : "";
  }

  private static Function<Node, String> insight(BiFunction<Node, Assembly, String> text) {
    return node ->
        node.isRange()
            ? ""
            : node.assembly().map(assembly -> text.apply(node, assembly)).orElse("");
  }

  private TreeViewerColumn column(String title, int alignment, Function<Node, String> text) {
    TreeViewerColumn column = new TreeViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    // Until the first rows have been measured.
    column.getColumn().setWidth(Controls.characters(viewer.getTree(), title.length() + 8));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          @NonNullByDefault({})
          public void update(ViewerCell cell) {
            if (current.contains(cell.getItem())) {
              cell.setText(text.apply((Node) cell.getElement()).replace('\n', ' '));
            }
          }
        });
    return column;
  }

  private void editable(TreeViewerColumn column, Function<Node, String> label) {
    column.setEditingSupport(
        new CellEditing(
            viewer,
            session,
            row ->
                row instanceof Node node && !node.isRange()
                    ? session.properties().find(node.element(), label.apply(node))
                    : Optional.empty()));
  }

  /** Adds and removes rows to match the model. */
  void refresh() {
    List<Node> roots = Node.roots(session.model());
    TreeItem[] items = viewer.getTree().getItems();
    if (differs(roots, items)) {
      OpenRows before = new OpenRows(viewer.getTree());
      viewer.refresh(false);
      before.restore(viewer, roots, openLevels());
    } else {
      refreshBelow(items);
    }
    refreshCells();
  }

  private static boolean differs(List<Node> nodes, TreeItem[] items) {
    return !nodes.equals(Arrays.stream(items).map(TreeItem::getData).toList());
  }

  /** Only the rows whose lines have changed, since the viewer takes long over all that are open. */
  private void refreshBelow(TreeItem[] items) {
    for (TreeItem item : items) {
      Node node = (Node) item.getData();

      TreeItem[] below = item.getItems();
      boolean filled = below.length > 0 && below[0].getData() != null;
      if (filled ? differs(node.children(), below) : node.hasChildren() != below.length > 0) {
        viewer.refresh(node, false);
      } else if (filled) {
        refreshBelow(below);
      }
    }
  }

  void refreshCells() {
    current.clear();
    updateVisible();
  }

  private void queueUpdate() {
    if (!updateQueued) {
      updateQueued = true;
      viewer.getTree().getDisplay().asyncExec(this::updateVisible);
    }
  }

  private void updateVisible() {
    updateQueued = false;
    Tree tree = viewer.getTree();
    if (tree.isDisposed()) {
      return;
    }
    // By position, because on GTK the tree's own top item can be out of date.
    Point size = tree.getSize();
    int x = Math.min(size.x, 2 * tree.getColumn(0).getWidth()) / 2;

    for (int y = 0; y < size.y + PROBE_PIXELS; y += PROBE_PIXELS) {
      TreeItem item = tree.getItem(new Point(x, y));
      if (item != null && item.getData() != null && current.add(item)) {
        viewer.update(item.getData(), null);
        fit.see(item);
      }
    }
  }

  TreeViewer viewer() {
    return viewer;
  }

  List<Node> selection() {
    return Arrays.stream(viewer.getStructuredSelection().toArray()).map(Node.class::cast).toList();
  }

  /** The selected types and lines. */
  List<EObject> elements() {
    return selection().stream()
        .filter(node -> !node.isRange())
        .map(Node::element)
        .distinct()
        .toList();
  }

  /** The selected lines, without those that lie within another selected one. */
  List<BomLine> topLines() {
    Set<Node> selected = new HashSet<>(selection());
    List<BomLine> lines = new ArrayList<>();
    for (Node node : selection()) {
      boolean within = false;
      for (Node above = node.parent(); above != null; above = above.parent()) {
        within |= above.element() instanceof BomLine && selected.contains(above);
      }
      if (!within && node.element() instanceof BomLine line && !lines.contains(line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  void select(List<Node> nodes) {
    viewer.setSelection(new StructuredSelection(nodes), true);
    queueUpdate();
  }
}
