package org.sparehawk.model.edit.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;

/** Makes assemblies that work while only some of their units do. */
public final class RedundantGroups {
  private RedundantGroups() {}

  private static long units(List<BomLine> lines) {
    return lines.stream().mapToLong(BomLine::getQuantity).sum();
  }

  /**
   * Puts lines of one assembly into a new group of which one unit must work. A lone unit gets a
   * twin. A redundant group of like units, or the line of those units, gets one more unit instead.
   *
   * @return the group, or the part whose own units are one
   * @throws IllegalArgumentException if the lines are not all of one assembly, or lack a part
   */
  public static Assembly make(Editing editing, List<BomLine> lines) {
    Assembly parent = (Assembly) lines.getFirst().eContainer();
    if (lines.stream().anyMatch(line -> line.eContainer() != parent || line.getPart() == null)) {
      throw new IllegalArgumentException("choose parts that lie side by side in one assembly");
    }
    Edit edit = editing.edit("Make redundant");
    Part part = lines.getFirst().getPart();
    boolean ownGroup =
        lines.size() == 1
            && part.getArrangement() != Arrangement.SERIES
            && part.getLines().isEmpty();
    if (ownGroup
        || parent.getArrangement() != Arrangement.SERIES && parent.getLines().size() == 1) {
      editing.execute(
          edit.set(
              lines.getFirst(), Literals.BOM_LINE__QUANTITY, lines.getFirst().getQuantity() + 1));
      return ownGroup ? part : parent;
    }
    if (units(lines) == 1
        && part.getArrangement() != Arrangement.SERIES
        && part.getLines().size() == 1) {
      return make(editing, List.copyOf(part.getLines()));
    }
    Part group = group(editing.model(), lines);
    BomLine place = FleetFactory.eINSTANCE.createBomLine();
    place.setPart(group);
    place.setSequence(lines.getFirst().getSequence());
    editing.execute(
        edit.add(editing.model(), Literals.FLEET_MODEL__PARTS, List.of(group))
            .insert(
                parent,
                Literals.ASSEMBLY__LINES,
                parent.getLines().indexOf(lines.getFirst()),
                List.of(place))
            .remove(lines));
    return group;
  }

  private static Part group(FleetModel model, List<BomLine> lines) {
    Part first = lines.getFirst().getPart();
    Part group = FleetFactory.eINSTANCE.createPart();
    group.setPartNumber(
        Uses.freeName(
            Structure.label(first) + "-R", model.getParts().stream().map(Part::getPartNumber)));
    group.setName(
        lines.size() == 1 && first.getName() != null
            ? first.getName() + ", redundant"
            : "Redundant group");
    group.setAta(first.getAta());
    group.setArrangement(Arrangement.PARALLEL);
    for (BomLine line : lines) {
      BomLine within = EcoreUtil.copy(line);
      within.setSequence(null);
      within.setQuantity(units(lines) == 1 ? 2 : line.getQuantity());
      group.getLines().add(within);
    }
    return group;
  }
}
