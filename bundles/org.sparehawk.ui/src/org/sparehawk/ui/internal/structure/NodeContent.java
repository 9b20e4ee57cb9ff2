package org.sparehawk.ui.internal.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.sparehawk.model.fleet.FleetModel;

/** Feeds a tree viewer with the structure of the model that is its input. */
@NonNullByDefault({})
public final class NodeContent implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return Node.roots((FleetModel) input).toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return ((Node) row).children().toArray();
  }

  @Override
  public Object getParent(Object row) {
    return row instanceof Node node ? node.parent() : null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return ((Node) row).hasChildren();
  }
}
