package org.sparehawk.exchange.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.LifeText;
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
    Map<EAttribute, Object> line) {

  /** The columns that each feature may come from. */
  static final Map<EStructuralFeature, List<Field>> FIELDS =
      Map.ofEntries(
          from(Literals.PART__PART_NUMBER, Field.PART_NUMBER),
          from(Literals.ASSEMBLY__NAME, Field.NAME),
          from(Literals.ASSEMBLY__ARRANGEMENT, Field.ARRANGEMENT),
          from(Literals.ASSEMBLY__UNITS_REQUIRED, Field.UNITS_REQUIRED, Field.ARRANGEMENT),
          from(Literals.PART__ATA, Field.ATA),
          from(Literals.PART__UNIT_COST, Field.UNIT_COST),
          from(Literals.PART__SHORTAGE_COST, Field.SHORTAGE_COST),
          from(Literals.PART__LIFE, Field.MEAN_LIFE, Field.LIFE),
          from(Literals.PART__DEMAND_PER_YEAR, Field.DEMAND_PER_YEAR),
          from(Literals.PART__MTBUR_HOURS, Field.MTBUR),
          from(
              Literals.PART__REPAIR_DAYS,
              Field.REPAIR_DAYS,
              Field.REPAIR_WEEKS,
              Field.REPAIR_MONTHS,
              Field.REPAIR_YEARS),
          from(
              Literals.PART__LEAD_TIME_DAYS,
              Field.LEAD_TIME_DAYS,
              Field.LEAD_TIME_WEEKS,
              Field.LEAD_TIME_MONTHS,
              Field.LEAD_TIME_YEARS),
          from(Literals.PART__SCRAP_SHARE, Field.SCRAP_SHARE),
          from(Literals.PART__ESSENTIALITY, Field.ESSENTIALITY),
          from(Literals.STOCK_HOLDING__QUANTITY, Field.STOCK),
          from(Literals.BOM_LINE__PART, Field.PARENT, Field.LEVEL),
          from(Literals.BOM_LINE__QUANTITY, Field.QUANTITY),
          from(Literals.BOM_LINE__SEQUENCE, Field.SEQUENCE));

  private static final List<EAttribute> NUMBERS =
      List.of(
          Literals.PART__UNIT_COST,
          Literals.PART__SHORTAGE_COST,
          Literals.PART__DEMAND_PER_YEAR,
          Literals.PART__MTBUR_HOURS,
          Literals.PART__REPAIR_DAYS,
          Literals.PART__LEAD_TIME_DAYS,
          Literals.PART__SCRAP_SHARE,
          Literals.STOCK_HOLDING__QUANTITY);

  private static Map.Entry<EStructuralFeature, List<Field>> from(
      EStructuralFeature feature, Field... fields) {
    return Map.entry(feature, List.of(fields));
  }

  /**
   * Reads a row.
   *
   * @param levels the part number last seen at each level, for a table that gives levels
   */
  static PartRow read(InputTable table, RowReader row, NavigableMap<Integer, String> levels) {
    String number = row.required(Field.PART_NUMBER);
    Map<EStructuralFeature, Object> values = new IdentityHashMap<>(8);
    row.text(Field.NAME).ifPresent(name -> values.put(Literals.ASSEMBLY__NAME, name));
    row.text(Field.ATA).ifPresent(ata -> values.put(Literals.PART__ATA, ata));
    row.parsed(Field.ESSENTIALITY, Choices::essentiality)
        .ifPresent(code -> values.put(Literals.PART__ESSENTIALITY, code));
    if (table.has(Field.ARRANGEMENT) || table.has(Field.UNITS_REQUIRED)) {
      Choices.arrangement(row, values::put);
    }
    for (EAttribute attribute : NUMBERS) {
      for (Field field : FIELDS.get(attribute)) {
        if (table.has(field)) {
          once(row, field, attribute, row.value(field, attribute), values);
        }
      }
    }
    Optional<PartLife> rayleigh =
        row.read(
            Field.MEAN_LIFE, c -> LifeText.rayleigh(row.number(Field.MEAN_LIFE, c).doubleValue()));
    once(row, Field.MEAN_LIFE, Literals.PART__LIFE, rayleigh, values);
    once(row, Field.LIFE, Literals.PART__LIFE, row.parsed(Field.LIFE, LifeText::parse), values);

    Map<EAttribute, Object> line = new HashMap<>(4);
    for (EAttribute attribute : List.of(Literals.BOM_LINE__QUANTITY, Literals.BOM_LINE__SEQUENCE)) {
      row.value(FIELDS.get(attribute).get(0), attribute).ifPresent(v -> line.put(attribute, v));
    }
    row.text(Field.LINE_ATA).ifPresent(ata -> line.put(Literals.BOM_LINE__ATA, ata));
    Optional<String> parent =
        table.has(Field.PARENT) || !table.has(Field.LEVEL)
            ? row.text(Field.PARENT)
            : parentByLevel(row, number, levels);
    boolean fitted = row.parsed(Field.FITTED, Choices::flag).orElse(true);
    return new PartRow(table, row, number, parent, fitted, values, line);
  }

  private static void once(
      RowReader row,
      Field field,
      EStructuralFeature feature,
      Optional<? extends Object> value,
      Map<EStructuralFeature, Object> values) {
    if (value.isPresent() && values.putIfAbsent(feature, value.get()) != null) {
      row.error(field, "another column of this row gives the same thing; fill only one");
    }
  }

  private static Optional<String> parentByLevel(
      RowReader row, String number, NavigableMap<Integer, String> levels) {
    row.required(Field.LEVEL);
    Optional<Integer> read =
        row.read(Field.LEVEL, c -> RowReader.whole(row.number(Field.LEVEL, c), c));
    if (read.isEmpty()) {
      return Optional.empty();
    }
    int level = read.get();
    levels.tailMap(level, true).clear();
    Optional<String> parent = Optional.ofNullable(levels.get(level - 1));
    if (parent.isEmpty() && !levels.isEmpty()) {
      row.error(Field.LEVEL, "level " + level + " follows level " + levels.lastKey());
    }
    levels.put(level, number);
    return parent;
  }

  /** Whether the row's table says where parts stand, and not only what they are. */
  boolean placesParts() {
    return table.has(Field.PARENT) || table.has(Field.LEVEL) || table.has(Field.AIRCRAFT_TYPE);
  }

  Field field(EStructuralFeature feature) {
    List<Field> choices = FIELDS.get(feature);
    return choices.stream()
        .filter(field -> !reader.cell(field).text().isEmpty())
        .findFirst()
        .orElse(choices.get(0));
  }
}
