package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;

/** Puts the rows of parts tables into the bill of materials. */
final class StructureImport {
  private final Importer importer;
  private final Map<InputTable, Origins.Source> sources;

  /** Every line of each part, with the assembly that it is, or is about to be, in. */
  private final Map<Part, Map<BomLine, Assembly>> uses = new HashMap<>();

  private final Map<Assembly, List<BomLine>> added = new LinkedHashMap<>();
  private final Map<BomLine, InputTable> writtenBy = new HashMap<>();
  private final Map<Part, PartRow> impliedParents = new LinkedHashMap<>();

  StructureImport(Importer importer, Map<InputTable, Origins.Source> sources) {
    this.importer = importer;
    this.sources = sources;
    Stream.concat(importer.model.getAircraftTypes().stream(), importer.model.getParts().stream())
        .forEach(assembly -> assembly.getLines().forEach(line -> noteUse(line, assembly)));
  }

  void place(List<PartRow> rows) {
    for (PartRow row : rows) {
      if (row.placesParts() && row.fitted()) {
        parent(row).ifPresent(parent -> line(parent, row));
      }
    }
    impliedParents.forEach(
        (part, row) -> importer.top(row.reader()).ifPresent(top -> newLine(top, part, row)));
    for (PartRow row : rows) {
      if (!row.placesParts() && row.fitted()) {
        placeOrUpdate(row);
      }
    }
    added.forEach((assembly, lines) -> assembly.getLines().addAll(bySequence(lines)));
  }

  private static List<BomLine> bySequence(List<BomLine> lines) {
    if (lines.stream().allMatch(line -> line.getSequence() != null)) {
      lines.sort(Comparator.comparing(BomLine::getSequence));
    }
    return lines;
  }

  /** A plain list, such as prices or stock, leaves parts where they already stand. */
  private void placeOrUpdate(PartRow row) {
    Map<BomLine, Assembly> lines = uses.getOrDefault(importer.parts.get(row.number()), Map.of());
    boolean elsewhere = lines.keySet().stream().anyMatch(l -> writtenBy.get(l) != row.table());
    if (!elsewhere) {
      importer.top(row.reader()).ifPresent(top -> line(top, row));
    } else if (lines.size() == 1) {
      update(lines.keySet().iterator().next(), row);
    } else if (row.line().containsKey(Literals.BOM_LINE__QUANTITY)) {
      row.reader()
          .error(Field.QUANTITY, row.number() + " is used in several places; name the parent");
    }
  }

  private Optional<Assembly> parent(PartRow row) {
    if (row.parent().isEmpty()) {
      return importer.top(row.reader());
    }
    String name = row.parent().get();
    if (importer.parts.containsKey(name)) {
      return Optional.of(importer.parts.get(name));
    }
    Optional<AircraftType> type = importer.typeNamed(name);
    if (type.isPresent()) {
      return Optional.of(type.get());
    }
    Part implied = FleetFactory.eINSTANCE.createPart();
    implied.setPartNumber(name);
    importer.parts.put(name, implied);
    importer.model.getParts().add(implied);
    importer.origins.record(implied, sources.get(row.table()), row.reader().number());
    impliedParents.put(implied, row);
    row.reader().warn(Field.PARENT, name + " has no row; added as an assembly, one to an aircraft");
    return Optional.of(implied);
  }

  private void line(Assembly parent, PartRow row) {
    Part part = importer.parts.get(row.number());
    Object sequence = row.line().get(Literals.BOM_LINE__SEQUENCE);
    BomLine line =
        uses.getOrDefault(part, Map.of()).entrySet().stream()
            .filter(use -> use.getValue() == parent && writtenBy.get(use.getKey()) != row.table())
            .map(Map.Entry::getKey)
            .max(Comparator.comparing(old -> Objects.equals(old.getSequence(), sequence)))
            .orElseGet(() -> newLine(parent, part, row));
    update(line, row);
  }

  private void update(BomLine line, PartRow row) {
    if (writtenBy.containsKey(line)
        && row.line().get(Literals.BOM_LINE__QUANTITY) instanceof Integer quantity
        && line.getQuantity() != 1
        && line.getQuantity() != quantity) {
      String cause = "another table gives " + row.number() + " the quantity " + line.getQuantity();
      row.reader().error(Field.QUANTITY, cause);
      return;
    }
    row.line().forEach(line::eSet);
    writtenBy.put(line, row.table());
  }

  private BomLine newLine(Assembly parent, Part part, PartRow row) {
    BomLine line = FleetFactory.eINSTANCE.createBomLine();
    line.setPart(part);
    added.computeIfAbsent(parent, assembly -> new ArrayList<>()).add(line);
    noteUse(line, parent);
    importer.origins.record(line, sources.get(row.table()), row.reader().number());
    return line;
  }

  private void noteUse(BomLine line, Assembly parent) {
    uses.computeIfAbsent(line.getPart(), part -> new LinkedHashMap<>(2)).put(line, parent);
  }
}
