package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/** A small model that holds copies of some lines and of all that lies below them. */
public final class Excerpt {
  private Excerpt() {}

  /** A type becomes the only aircraft type, and a part the only line of one. */
  public static FleetModel of(FleetModel source, Assembly item) {
    if (item instanceof Part part) {
      BomLine line = FleetFactory.eINSTANCE.createBomLine();
      line.setPart(part);
      return of(source, List.of(line));
    }
    FleetModel model = of(source, item.getLines());
    AircraftType copy = model.getAircraftTypes().get(0);
    copy.setName(item.getName());
    copy.setArrangement(item.getArrangement());
    copy.setUnitsRequired(item.getUnitsRequired());
    copy.setSwitchReliability(item.getSwitchReliability());
    return model;
  }

  /** The lines stand under the only aircraft type. Sites, and the stock at them, stay behind. */
  public static FleetModel of(FleetModel source, List<BomLine> lines) {
    List<Part> tops = lines.stream().map(BomLine::getPart).filter(Objects::nonNull).toList();
    List<Assembly> parts = Structure.below(tops).outline();
    // Links to parts that stay behind are dropped.
    EcoreUtil.Copier copier = new EcoreUtil.Copier(true, false);
    FleetModel excerpt = ModelFile.create();
    excerpt.setCurrency(source.getCurrency());
    parts.forEach(part -> excerpt.getParts().add((Part) copier.copy(part)));
    source.getStock().stream()
        .filter(holding -> holding.getSite() == null && copier.containsKey(holding.getPart()))
        .forEach(holding -> excerpt.getStock().add((StockHolding) copier.copy(holding)));
    copier.copyReferences();
    AircraftType type = FleetFactory.eINSTANCE.createAircraftType();
    type.setName("Aircraft");
    for (BomLine line : lines) {
      BomLine copy = EcoreUtil.copy(line);
      copy.setPart((Part) copier.get(line.getPart()));
      type.getLines().add(copy);
    }
    excerpt.getAircraftTypes().add(type);
    return excerpt;
  }
}
