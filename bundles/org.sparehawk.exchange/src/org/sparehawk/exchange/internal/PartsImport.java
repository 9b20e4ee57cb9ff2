package org.sparehawk.exchange.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.StockHolding;

/**
 * Parts tables. A part number may stand on several rows, once for each place where it is used and
 * once in each table, as long as the rows agree about the part itself.
 */
final class PartsImport {
  private record RowKey(
      InputTable table, String number, String parent, String type, Optional<Object> sequence) {}

  private final Importer importer;
  private final Map<InputTable, Origins.Source> sources = new HashMap<>();
  private final Map<String, List<PartRow>> accepted = new HashMap<>();
  private final Map<RowKey, PartRow> places = new HashMap<>();
  private final Map<Part, StockHolding> holdings = new HashMap<>();
  private final Map<String, Integer> lastRows = new HashMap<>();

  private final PriceCurrency currency;

  PartsImport(Importer importer) {
    this.importer = importer;
    currency = new PriceCurrency(importer.model);
    importer.model.getStock().stream()
        .filter(holding -> holding.getSite() == null)
        .forEach(holding -> holdings.put(holding.getPart(), holding));
  }

  /** Tables of supply, demand and the shop may carry columns of the parts table, such as prices. */
  static boolean describesParts(InputTable table) {
    return table.kind() == TableKind.PARTS
        || table.kind().fields.contains(Field.UNIT_COST)
            && table.header().columns().keySet().stream()
                .anyMatch(
                    TableKind.PARTS.fields.subList(1, TableKind.PARTS.fields.size())::contains);
  }

  void add(List<InputTable> tables) {
    List<PartRow> rows = new ArrayList<>();
    for (InputTable table :
        tables.stream().sorted(Comparator.comparing(InputTable::kind)).toList()) {
      sources.put(table, PartRow.source(table));
      Outline outline = new Outline(table, importer.problems);
      // In a supply table, a part that the list lacks is a mistake, which that table reports.
      boolean onlyKnown = table.kind() == TableKind.SUPPLY && importer.partsAreListed();
      table.forEachRow(
          importer,
          reader -> {
            PartRow row = PartRow.read(table, reader, outline);
            currency.check(table, reader);
            int placed = places.size();
            if (!reader.failed()
                && (!onlyKnown || importer.parts.containsKey(row.number()))
                && agrees(row)) {
              catalogue(row);
              if (places.size() > placed) {
                rows.add(row);
              }
            }
            if (outline.isNested()) {
              lastRows.put(row.number(), reader.number());
            }
          });
    }

    currency.adopt();
    new StructureImport(importer, sources).place(rows);
  }

  private boolean agrees(PartRow row) {
    RowReader reader = row.reader();
    List<PartRow> earlier = accepted.getOrDefault(row.number(), List.of());
    RowKey key =
        new RowKey(
            row.table(),
            row.number(),
            row.parent().orElse(""),
            reader.cell(Field.AIRCRAFT_TYPE).text(),
            Optional.ofNullable(row.line().get(Literals.BOM_LINE__SEQUENCE)));
    // By level, an assembly that is used twice lists its parts twice.
    boolean relisted = places.containsKey(key) && isRelisted(row, places.get(key));
    if (places.containsKey(key) && !relisted) {
      reader.error(
          Field.PART_NUMBER,
          "duplicate part number %s (first in row %s); give a quantity instead of two rows"
              .formatted(row.number(), places.get(key).reader().number()));
      return false;
    }
    boolean news = earlier.isEmpty();
    for (Map.Entry<EStructuralFeature, Object> given : row.values().entrySet()) {
      EStructuralFeature feature = given.getKey();
      Optional<PartRow> first =
          earlier.isEmpty()
              ? Optional.empty()
              : earlier.stream().filter(other -> other.values().containsKey(feature)).findFirst();
      news |= first.isEmpty();
      if (first.isPresent() && !same(given.getValue(), first.get().values().get(feature))) {
        if (feature == Literals.PART__ATA) {
          row.line().putIfAbsent(Literals.BOM_LINE__ATA, given.getValue());
        } else {
          Field field = first.get().field(feature);
          reader.error(
              row.field(feature),
              "duplicate part number %s with another value: %s has \"%s\""
                  .formatted(
                      row.number(),
                      first.get().reader().place(field),
                      first.get().reader().cell(field).text()));
        }
      }
    }
    if (reader.failed() || relisted && !news) {
      return false;
    }
    if (earlier.stream().anyMatch(other -> other.values().containsKey(Literals.PART__ATA))) {
      row.values().remove(Literals.PART__ATA);
    }
    places.putIfAbsent(key, row);
    if (news) {
      accepted.computeIfAbsent(row.number(), number -> new ArrayList<>(1)).add(row);
    }
    return true;
  }

  private boolean isRelisted(PartRow row, PartRow first) {
    return row.table().kind() != TableKind.PARTS
        || !row.table().has(Field.PARENT)
            && row.parent().isPresent()
            && row.line().equals(first.line())
            && lastRows.getOrDefault(row.parent().get(), 0) > first.reader().number();
  }

  private static boolean same(Object one, Object other) {
    if (one instanceof BigDecimal price && other instanceof BigDecimal otherPrice) {
      return price.compareTo(otherPrice) == 0;
    }
    return one instanceof PartLife life && other instanceof PartLife otherLife
        ? EcoreUtil.equals(life, otherLife)
        : one.equals(other);
  }

  private void catalogue(PartRow row) {
    Origins.Source source = sources.get(row.table());
    if (!importer.parts.containsKey(row.number())) {
      Part created = FleetFactory.eINSTANCE.createPart();
      created.setPartNumber(row.number());
      importer.parts.put(row.number(), created);
      Contents.append(importer.model.getParts(), created);
    }
    Part part = importer.parts.get(row.number());
    if (accepted.get(row.number()).get(0) == row) {
      importer.origins.record(part, source, row.reader().number());
    }
    row.values()
        .forEach((feature, value) -> {
          if (feature == Literals.STOCK_HOLDING__QUANTITY) {
            StockHolding holding = holdings.computeIfAbsent(part, this::newHolding);
            holding.eSet(feature, value);
            importer.origins.record(holding, source, row.reader().number());
          } else {
            part.eSet(feature, value);
          }
        });
  }

  private StockHolding newHolding(Part part) {
    StockHolding holding = FleetFactory.eINSTANCE.createStockHolding();
    holding.setPart(part);
    Contents.append(importer.model.getStock(), holding);
    return holding;
  }
}
