package org.sparehawk.exchange.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.Origins;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.PartLife;

/**
 * What one row of a parts table says.
 *
 * @param values the part's features, and its stock
 * @param line the features of its place in the structure
 */
record PartRow(
    InputTable table,
    RowReader reader,
    String number,
    Optional<String> parent,
    boolean fitted,
    Map<EStructuralFeature, Object> values,
    Map<EStructuralFeature, Object> line) {

  private static final List<Binding> VALUES =
      Stream.concat(Binding.PART.stream(), Binding.STOCK.stream()).toList();

  /** The table as the origin of parts, lines and stock. */
  static Origins.Source source(InputTable table) {
    return table.source(
        Stream.concat(VALUES.stream(), Binding.LINE.stream()).toList(),
        Binding.of(Literals.PART__PART_NUMBER, Field.PART_NUMBER),
        Binding.of(Literals.ASSEMBLY__UNITS_REQUIRED, Field.UNITS_REQUIRED, Field.ARRANGEMENT),
        Binding.of(Literals.BOM_LINE__PART, Field.PARENT, Field.LEVEL, Field.PART_NUMBER));
  }

  static PartRow read(InputTable table, RowReader row, Outline outline) {
    String number = row.required(Field.PART_NUMBER);
    Map<EStructuralFeature, Object> values = row.values(VALUES);
    Choices.completeArrangement(row, values);
    if (table.has(Field.LIFE_SOURCE) && values.get(Literals.PART__LIFE) instanceof PartLife life) {
      row.text(Field.LIFE_SOURCE).ifPresent(life::setSource);
    }
    if (values.get(Literals.ASSEMBLY__NAME) instanceof String name) {
      values.put(Literals.ASSEMBLY__NAME, outline.withoutDots(name));
    }
    Map<EStructuralFeature, Object> line = new HashMap<>(4);
    row.read(Binding.LINE, line::put);
    boolean fitted =
        row.parsed(Field.FITTED, text -> Choices.flag(Field.FITTED, text)).orElse(true);
    return new PartRow(table, row, number, outline.parent(row, number), fitted, values, line);
  }

  /** Whether the row says where its part stands, and not only what it is. */
  boolean placesParts() {
    return table.has(Field.PARENT)
        || table.has(Field.LEVEL)
        || table.has(Field.AIRCRAFT_TYPE)
        || parent.isPresent();
  }

  /** The column from which the row took a feature. */
  Field field(EStructuralFeature feature) {
    List<Field> choices =
        VALUES.stream().filter(b -> b.feature() == feature).findFirst().orElseThrow().fields();
    return choices.stream()
        .filter(field -> !reader.isBlank(field))
        .findFirst()
        .orElse(choices.get(0));
  }
}
