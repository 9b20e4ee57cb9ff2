package org.sparehawk.ui.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.ModelProperties;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.structure.Redundancy;
import org.sparehawk.ui.internal.Icons;

/**
 * A row of the structure tree: an aircraft type, a line at one place in the tree, or a range of an
 * assembly's lines. Long lists are folded into ranges, because a native tree with thousands of rows
 * under one parent takes seconds to open.
 *
 * @param element the type, the line, or for a range its assembly
 * @param span how many lines a range may hold; 0 for other rows
 */
public record Node(@Nullable Node parent, EObject element, int from, int span) {
  private static final int MOST_UNFOLDED = 120;
  private static final int RANGE = 50;

  public static List<Node> roots(FleetModel model) {
    return model.getAircraftTypes().stream().map(type -> new Node(null, type, 0, 0)).toList();
  }

  /** The row at the end of a path of lines from an aircraft type. */
  public static Node at(List<BomLine> path) {
    Node node = new Node(null, path.get(0).eContainer(), 0, 0);
    for (BomLine line : path) {
      node = node.child(line);
    }
    return node;
  }

  /** The row of one of this row's lines, within whatever ranges hold it. */
  Node child(BomLine line) {
    int index = lines().indexOf(line);
    for (Node child : children()) {
      if (child.isRange() && index >= child.from && index < child.from + child.span) {
        return child.child(line);
      }
    }
    return new Node(this, line, 0, 0);
  }

  public boolean isRange() {
    return span > 0;
  }

  /** The part or type whose lines lie below this row. */
  public Optional<Assembly> assembly() {
    return ModelProperties.assemblyOf(element);
  }

  /** The nearest row above that is no range. */
  Node owner() {
    Node above = parent;
    if (above == null) {
      return this;
    }
    return above.isRange() ? above.owner() : above;
  }

  /** This row, or for a range the row that it is a range of. */
  Node unfolded() {
    return isRange() ? owner() : this;
  }

  private List<BomLine> lines() {
    return assembly().<List<BomLine>>map(Assembly::getLines).orElse(List.of());
  }

  boolean hasChildren() {
    for (Node above = parent; above != null && !isRange(); above = above.parent) {
      if (above.assembly().equals(assembly())) {
        return false;
      }
    }
    return from < lines().size();
  }

  List<Node> children() {
    if (!hasChildren()) {
      return List.of();
    }
    List<BomLine> lines = lines();
    int to = end();
    if (to - from <= (isRange() ? RANGE : MOST_UNFOLDED)) {
      return lines.subList(from, to).stream().map(line -> new Node(this, line, 0, 0)).toList();
    }
    int size = RANGE;
    while ((long) size * RANGE < to - from) {
      size *= RANGE;
    }
    List<Node> ranges = new ArrayList<>();
    for (int start = from; start < to; start += size) {
      ranges.add(new Node(this, assembly().orElseThrow(), start, size));
    }
    return ranges;
  }

  private int end() {
    return isRange() ? Math.min(from + span, lines().size()) : lines().size();
  }

  public String label() {
    return isRange()
        ? "Lines " + Figures.decimals(from + 1, 0) + " to " + Figures.decimals(end(), 0)
        : assembly().map(Structure::label).orElse("(no part)");
  }

  /** The label, and for a redundant group how many of its units must work. */
  public String caption() {
    return needs().map(words -> label() + " (" + words + ")").orElse(label());
  }

  /** Such as "1 of 2"; empty for a row that needs all of its units. */
  Optional<String> needs() {
    Optional<Assembly> group =
        assembly().filter(one -> !isRange() && one.getArrangement() != Arrangement.SERIES);
    if (group.isEmpty()) {
      return Optional.empty();
    }
    long units =
        element instanceof BomLine line && Redundancy.isOwnGroup(line)
            ? line.getQuantity()
            : Redundancy.units(group.get());
    Arrangement arrangement = group.get().getArrangement();
    boolean open = arrangement == Arrangement.KOUT_OF_N && group.get().getUnitsRequired() == null;
    return Optional.of(
            (open ? "?" : Redundancy.required(group.get()))
                + " of "
                + units
                + (arrangement == Arrangement.COLD_STANDBY ? ", standby" : ""))
        .filter(any -> units > 0);
  }

  public Image image() {
    if (needs().isPresent()) {
      return Icons.REDUNDANT.image();
    }
    return (isRange() ? Icons.RANGE : assembly().map(Icons::of).orElse(Icons.PART)).image();
  }
}
