package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.PartLife;

/** The rows of one exported table. Columns that would be empty are left out. */
final class SheetBuilder {
  private final TableKind kind;
  private final List<Map<Field, Object>> rows = new ArrayList<>();
  private final Set<Field> used = EnumSet.noneOf(Field.class);

  /** The given columns are written even if they are empty, so that import knows the table. */
  SheetBuilder(TableKind kind, Field... always) {
    this.kind = kind;
    used.addAll(List.of(always));
    kind.needs.forEach(anyOf -> used.add(anyOf.get(0)));
  }

  SheetBuilder next() {
    rows.add(new IdentityHashMap<>(8));
    return this;
  }

  SheetBuilder put(Field field, @Nullable Object value) {
    if (value != null) {
      rows.getLast().put(field, value);
      used.add(field);
    }
    return this;
  }

  /** A default, such as "no", is written only in a column that something else fills. */
  SheetBuilder put(EObject element, List<Binding> bindings) {
    for (Binding binding : bindings) {
      Object value = element.eGet(binding.feature());
      if (value != null) {
        rows.getLast().put(binding.field(), cell(value));
      }
      if (element.eIsSet(binding.feature())) {
        used.add(binding.field());
      }
    }
    return this;
  }

  /** Puts the names of linked elements in one cell. */
  SheetBuilder putNames(Field field, List<? extends EObject> links) {
    return links.isEmpty()
        ? this
        : put(field, links.stream().map(Exporter::name).collect(Collectors.joining("; ")));
  }

  SheetBuilder clear(Field field) {
    rows.getLast().remove(field);
    return this;
  }

  private static Object cell(Object value) {
    return switch (value) {
      case Number number -> number;
      case Boolean flag -> flag ? "yes" : "no";
      case PartLife life -> LifeText.format(life);
      default -> value.toString();
    };
  }

  Sheet sheet() {
    List<Field> fields =
        kind.fields.stream()
            .filter(field ->
                used.contains(field)
                    && (isNeeded(field) || rows.stream().anyMatch(row -> row.containsKey(field))))
            .toList();
    List<List<@Nullable Object>> cells = new ArrayList<>();
    for (Map<Field, Object> row : rows) {
      List<@Nullable Object> values = new ArrayList<>(fields.size());
      fields.forEach(field -> values.add(row.get(field)));
      cells.add(values);
    }
    return new Sheet(kind.table(), fields.stream().map(Field::column).toList(), cells);
  }

  private boolean isNeeded(Field field) {
    return field == Field.PARENT
        || field == Field.AIRCRAFT
        || kind.needs.stream().anyMatch(anyOf -> anyOf.get(0) == field);
  }
}
