package org.sparehawk.exchange.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;

/** The parts table: a row for each line, as in an indented list, then the parts fitted nowhere. */
final class PartsExport {
  private final FleetModel model;
  private final Map<Part, Long> stock = new HashMap<>();
  private final Set<Assembly> listed = new HashSet<>();
  private final SheetBuilder rows = new SheetBuilder(TableKind.PARTS, Field.PARENT, Field.QUANTITY);

  PartsExport(FleetModel model) {
    this.model = model;
    model.getStock().stream()
        .filter(holding -> holding.getSite() == null)
        .forEach(h -> stock.merge(h.getPart(), (long) h.getQuantity(), Long::sum));
  }

  Sheet sheet() {
    model.getAircraftTypes().forEach(this::linesBelow);
    Set<Part> used = new HashSet<>();
    model.getParts().forEach(part -> part.getLines().forEach(line -> used.add(line.getPart())));
    for (Part part : model.getParts()) {
      if (!listed.contains(part) && !used.contains(part)) {
        part(part).put(Field.FITTED, "no");
        linesBelow(part);
      }
    }
    // What is left stands only within a cycle.
    model.getParts().stream().filter(p -> !listed.contains(p)).forEach(this::linesBelow);
    return rows.sheet();
  }

  private void linesBelow(Assembly top) {
    listed.add(top);
    Deque<BomLine> open = new ArrayDeque<>(top.getLines());
    Set<List<Object>> places = new HashSet<>();
    while (!open.isEmpty()) {
      BomLine line = open.pop();
      Part part = line.getPart();
      if (part == null) {
        continue;
      }
      Assembly parent = (Assembly) line.eContainer();
      part(part).put(line, Binding.LINE);
      // Import takes a part twice under one parent only with different sequence numbers.
      if (line.getSequence() == null && !places.add(List.of(parent, part))) {
        rows.put(Field.SEQUENCE, parent.getLines().indexOf(line) + 1);
      }
      if (parent instanceof Part) {
        rows.put(Field.PARENT, Structure.label(parent));
      } else if (model.getAircraftTypes().size() > 1) {
        rows.put(Field.AIRCRAFT_TYPE, parent.getName());
      }
      if (listed.add(part)) {
        part.getLines().reversed().forEach(open::push);
      }
    }
  }

  private SheetBuilder part(Part part) {
    assembly(rows.next(), part, Binding.PART)
        .put(Field.PART_NUMBER, part.getPartNumber())
        .putNames(Field.INTERCHANGEABLE_WITH, part.getInterchangeableWith())
        .put(Field.SUPERSEDED_BY, Exporter.name(part.getSupersededBy()))
        .put(Field.STOCK, stock.get(part));
    if (part.getEssentiality() == Essentiality.UNKNOWN) {
      rows.clear(Field.ESSENTIALITY);
    }
    PartLife life = part.getLife();
    if (life != null && life.getFamily() == LifeFamily.RAYLEIGH) {
      rows.clear(Field.LIFE).put(Field.MEAN_LIFE, life.getMean());
    }
    return rows.put(Field.LIFE_SOURCE, life == null ? null : life.getSource());
  }

  /** Puts an assembly's values, without those that its arrangement gives no meaning. */
  static SheetBuilder assembly(SheetBuilder rows, Assembly assembly, List<Binding> bindings) {
    rows.put(assembly, bindings);
    if (assembly.getArrangement() == Arrangement.SERIES) {
      rows.clear(Field.ARRANGEMENT);
    }
    return Choices.countsUnits(assembly.getArrangement()) ? rows : rows.clear(Field.UNITS_REQUIRED);
  }
}
