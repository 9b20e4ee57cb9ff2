package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.internal.LinkedParts;

/** The columns by which parts name other parts, which may stand further down or have no row. */
final class PartLinks {
  private final Importer importer;
  private final Map<InputTable, RowOrigins> origins;
  private final List<PartRow> rows = new ArrayList<>();

  PartLinks(Importer importer, Map<InputTable, RowOrigins> origins) {
    this.importer = importer;
    this.origins = origins;
  }

  void note(PartRow row) {
    RowReader cells = row.reader();
    if (!cells.failed()
        && !(cells.isBlank(Field.INTERCHANGEABLE_WITH) && cells.isBlank(Field.SUPERSEDED_BY))) {
      rows.add(row);
    }
  }

  void link() {
    Set<Part> listed = new HashSet<>();
    Map<Part, RowReader> superseded = new HashMap<>();
    for (PartRow row : rows) {
      Part part = importer.parts.get(row.number());
      RowReader cells = row.reader();
      for (String number : cells.names(Field.INTERCHANGEABLE_WITH, importer.parts::containsKey)) {
        if (listed.add(part)) {
          part.getInterchangeableWith().clear();
        }
        // A list of the whole family names the part itself too.
        if (!number.equals(row.number())) {
          part.getInterchangeableWith().add(named(number, row, Field.INTERCHANGEABLE_WITH));
        }
      }
      List<String> next = cells.names(Field.SUPERSEDED_BY, importer.parts::containsKey);
      if (next.size() > 1) {
        cells.error(
            Field.SUPERSEDED_BY,
            "a part is superseded by one number; name the others in that part's interchangeable_with");
      } else if (next.size() == 1) {
        Part successor = named(next.getFirst(), row, Field.SUPERSEDED_BY);
        if (superseded.putIfAbsent(part, cells) instanceof RowReader first
            && part.getSupersededBy() != successor) {
          cells.error(
              Field.SUPERSEDED_BY,
              "duplicate part number %s with another value: %s has \"%s\""
                  .formatted(
                      row.number(),
                      first.place(Field.SUPERSEDED_BY),
                      first.cell(Field.SUPERSEDED_BY).text()));
        } else {
          part.setSupersededBy(successor);
        }
      }
    }
  }

  private Part named(String number, PartRow row, Field column) {
    return importer.parts.computeIfAbsent(
        number,
        key -> {
          Part part = importer.newPart(key);
          origins.get(row.table()).add(part, row.reader().number());
          row.reader().warn(column, key + " has no row; added to the catalogue, but not fitted");
          return part;
        });
  }

  /** A row that only brings in the other number of a part would double the units fitted. */
  void warnOfTwins(List<PartRow> placed) {
    Map<Part, Part> families = LinkedParts.heads(importer.model.getParts());
    if (families.isEmpty()) {
      return;
    }
    Map<Part, PartRow> unstated = new HashMap<>();
    for (PartRow row : placed) {
      if (row.fitted()
          && row.table().kind() == TableKind.PARTS
          && !row.line().containsKey(Literals.BOM_LINE__QUANTITY)) {
        unstated.put(importer.parts.get(row.number()), row);
      }
    }
    Stream.<Assembly>concat(
            importer.model.getAircraftTypes().stream(), importer.model.getParts().stream())
        .forEach(parent -> {
          Map<Part, Part> firsts = new HashMap<>();
          for (BomLine line : parent.getLines()) {
            if (line.getPart() instanceof Part part
                && families.containsKey(part)
                && firsts.putIfAbsent(families.get(part), part) instanceof Part first
                && first != part
                && (unstated.containsKey(part) || unstated.containsKey(first))) {
              String cause =
                  "%s and %s can take each other's place, but both are fitted in %s; if they share one position, put \"no\" in the column \"fitted\" for one, and otherwise give both a quantity";
              unstated
                  .get(unstated.containsKey(part) ? part : first)
                  .reader()
                  .warn(
                      Field.PART_NUMBER,
                      cause.formatted(
                          first.getPartNumber(), part.getPartNumber(), Structure.label(parent)));
            }
          }
        });
  }
}
