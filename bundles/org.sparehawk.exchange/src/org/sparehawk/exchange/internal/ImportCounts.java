package org.sparehawk.exchange.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/**
 * Counts what an import does outside the history, whose tables count for themselves. It compares
 * the model before and after, so that it misses nothing that one table brings along for another.
 */
final class ImportCounts {
  private static final List<Map.Entry<EClass, String>> KINDS =
      List.of(
          Map.entry(Literals.AIRCRAFT_TYPE, "aircraft types"),
          Map.entry(Literals.PART, "parts"),
          Map.entry(Literals.BOM_LINE, "structure lines"),
          Map.entry(Literals.SITE, "sites"),
          Map.entry(Literals.AIRCRAFT, "aircraft"),
          Map.entry(Literals.READING, "earlier totals"),
          Map.entry(Literals.INSTALLED_UNIT, "part ages"),
          Map.entry(Literals.STOCK_HOLDING, "stock"),
          Map.entry(Literals.SUPPLY, "supply data"),
          Map.entry(Literals.SHOP_STATE, "shop state"),
          Map.entry(Literals.CHECK_PACKAGE, "checks"),
          Map.entry(Literals.MAINTENANCE_TASK, "tasks"),
          Map.entry(Literals.TASK_MATERIAL, "task materials"),
          Map.entry(Literals.LAST_DONE, "last done"),
          Map.entry(Literals.STUDY, "studies"),
          Map.entry(Literals.DOCUMENT_CONTROL, "document control"));

  private static final Set<EClass> COUNTED =
      KINDS.stream().map(Map.Entry::getKey).collect(Collectors.toSet());

  private final FleetModel model;

  /** How many records of a kind had the same values. */
  private final Map<EClass, Map<List<Object>, Integer>> before = new HashMap<>();

  ImportCounts(FleetModel model) {
    this.model = model;
    visit(
        model,
        record ->
            before
                .computeIfAbsent(record.eClass(), kind -> new HashMap<>())
                .merge(values(record), 1, Integer::sum));
  }

  private static void visit(EObject owner, Consumer<EObject> visitor) {
    for (EReference list : owner.eClass().getEAllContainments()) {
      if (COUNTED.contains(list.getEReferenceType()) && owner.eIsSet(list)) {
        for (Object record : all(owner, list)) {
          visitor.accept((EObject) record);
          visit((EObject) record, visitor);
        }
      }
    }
  }

  private static List<?> all(EObject owner, EStructuralFeature feature) {
    return owner.eGet(feature) instanceof List<?> several ? several : List.of(owner.eGet(feature));
  }

  /** With those of what belongs to it and is not counted, such as a part's life. */
  private static List<Object> values(EObject record) {
    List<Object> values = new ArrayList<>(List.of(record.eContainer()));
    for (EStructuralFeature feature : record.eClass().getEAllStructuralFeatures()) {
      boolean owned = feature instanceof EReference link && link.isContainment();
      if (record.eIsSet(feature)
          && feature != Literals.IDENTIFIED__ID
          && !(owned && COUNTED.contains(feature.getEType()))) {
        values.add(feature);
        for (Object value : all(record, feature)) {
          values.add(
              owned
                  ? values((EObject) value)
                  : value instanceof BigDecimal amount ? amount.stripTrailingZeros() : value);
        }
      }
    }
    return values;
  }

  /** A line for each kind that differs. It can be asked once. */
  List<String> lines() {
    Map<EClass, Integer> fresh = new HashMap<>();
    visit(
        model,
        record -> {
          Map<List<Object>, Integer> old = before.getOrDefault(record.eClass(), Map.of());
          if (old.isEmpty() || old.merge(values(record), -1, Integer::sum) < 0) {
            fresh.merge(record.eClass(), 1, Integer::sum);
          }
        });
    List<String> lines = new ArrayList<>();
    for (Map.Entry<EClass, String> kind : KINDS) {
      int come = fresh.getOrDefault(kind.getKey(), 0);
      int gone =
          before.getOrDefault(kind.getKey(), Map.of()).values().stream()
              .mapToInt(left -> Math.max(0, left))
              .sum();
      // A record that takes another's place is that one, changed.
      int changed = Math.min(come, gone);
      String counts =
          Stream.of(come - changed + " added", changed + " changed", gone - changed + " removed")
              .filter(count -> !count.startsWith("0"))
              .collect(Collectors.joining(", "));
      if (!counts.isEmpty()) {
        lines.add(kind.getValue() + ": " + counts);
      }
    }
    return lines;
  }
}
