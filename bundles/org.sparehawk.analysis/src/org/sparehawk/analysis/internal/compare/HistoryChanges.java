package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.reliability.Progress;

/** Counts the records of history that only one of two models has; there are too many to list. */
final class HistoryChanges {
  private final List<InputChange> changes = new ArrayList<>();

  private HistoryChanges() {}

  static List<InputChange> of(FleetModel before, FleetModel after, Progress progress) {
    History blank = FleetFactory.eINSTANCE.createHistory();
    History was = Objects.requireNonNullElse(before.getHistory(), blank);
    History is = Objects.requireNonNullElse(after.getHistory(), blank);
    HistoryChanges found = new HistoryChanges();
    List<EReference> lists = Literals.HISTORY.getEAllContainments();
    for (EReference list : lists) {
      progress.report((double) lists.indexOf(list) / lists.size());
      found.count(label(list), ModelChanges.listed(was, list), ModelChanges.listed(is, list));
    }
    for (Pair<EObject> data :
        Pair.byKey(
            ModelChanges.listed(was, Literals.HISTORY__LIFE_DATA),
            ModelChanges.listed(is, Literals.HISTORY__LIFE_DATA),
            one -> String.valueOf(((LifeData) one).getName()))) {
      found.count(
          "Life records of " + ((LifeData) data.latest()).getName(),
          records(data.before()),
          records(data.after()));
    }
    found.count(
        "Assumptions of import",
        ModelChanges.listed(before, Literals.FLEET_MODEL__DOUBTS),
        ModelChanges.listed(after, Literals.FLEET_MODEL__DOUBTS));
    return found.changes;
  }

  private static List<EObject> records(Optional<EObject> data) {
    return data.map(one -> ModelChanges.listed(one, Literals.LIFE_DATA__RECORDS)).orElse(List.of());
  }

  private static String label(EReference list) {
    return switch (list.getName()) {
      case "utilisation" -> "Records of flying";
      case "lifeData" -> "Sets of life data";
      case "demand" -> "Demand histories";
      case "actions" -> "Corrective actions";
      case "leftOut" -> "Rows left out";
      default -> InputChange.capital(list.getName());
    };
  }

  private void count(String label, List<EObject> before, List<EObject> after) {
    Map<List<Object>, Integer> surplus = HashMap.newHashMap(before.size());
    before.forEach(record -> surplus.merge(contents(record), -1, Integer::sum));
    after.forEach(record -> surplus.merge(contents(record), 1, Integer::sum));
    int added = surplus.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    int removed = added + before.size() - after.size();
    if (added + removed > 0) {
      // Without a key, a corrected record cannot be told from one that took another's place.
      int altered = Math.min(added, removed);
      String change =
          Stream.of(
                  part(added - altered, "added"),
                  part(removed - altered, "removed"),
                  part(altered, "changed or replaced"))
              .flatMap(Optional::stream)
              .collect(Collectors.joining(", "));
      changes.add(
          new InputChange(
              "history",
              label,
              Figures.decimals(before.size(), 0),
              Figures.decimals(after.size(), 0),
              change,
              label + ": " + change));
    }
  }

  private static Optional<String> part(int count, String verb) {
    return count == 0 ? Optional.empty() : Optional.of(Figures.decimals(count, 0) + " " + verb);
  }

  private static List<Object> contents(EObject record) {
    List<EAttribute> attributes = record.eClass().getEAllAttributes();
    List<Object> values = new ArrayList<>(attributes.size());
    attributes.forEach(one -> values.add(Objects.requireNonNullElse(record.eGet(one), "")));
    return values;
  }
}
