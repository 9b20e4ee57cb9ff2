package org.sparehawk.ui.internal.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Which rows of the tree are open and selected, by their labels. An import replaces every element
 * by a copy, which the viewer would take for a new tree.
 */
final class OpenRows {
  private final Set<List<String>> known = new HashSet<>();
  private final Set<List<String>> open = new HashSet<>();
  private final Set<List<String>> selected = new HashSet<>();

  OpenRows(Tree tree) {

    note(tree.getItems(), List.of(), Set.of(tree.getSelection()));
  }

  private void note(TreeItem[] items, List<String> above, Set<TreeItem> selection) {
    for (TreeItem item : items) {
      if (item.getData() instanceof Node node) {
        // A type that had nothing to open is as good as new.
        if (above.isEmpty() && item.getItemCount() > 0) {
          known.add(path(above, node));
        }
        if (selection.contains(item)) {
          selected.add(path(above, node));
        }
        if (item.getExpanded()) {
          open.add(path(above, node));
          note(item.getItems(), path(above, node), selection);
        }
      }
    }
  }

  private static List<String> path(List<String> above, Node node) {
    return Stream.concat(above.stream(), Stream.of(node.label())).toList();
  }

  /** Opens the same rows again, and an aircraft type that is new. */
  void restore(TreeViewer viewer, List<Node> roots, int newLevels) {
    List<Node> selection = new ArrayList<>();
    restore(viewer, roots, List.of(), selection);
    roots.stream()
        .filter(root -> !known.contains(List.of(root.label())))
        .forEach(root -> viewer.expandToLevel(root, newLevels));
    if (viewer.getSelection().isEmpty() && !selection.isEmpty()) {
      viewer.setSelection(new StructuredSelection(selection), true);
    }
  }

  private void restore(
      TreeViewer viewer, List<Node> nodes, List<String> above, List<Node> selection) {
    for (Node node : nodes) {
      List<String> path = path(above, node);
      if (selected.contains(path)) {
        selection.add(node);
      }
      if (open.contains(path)) {
        viewer.setExpandedState(node, true);
        restore(viewer, node.children(), path, selection);
      }
    }
  }
}
