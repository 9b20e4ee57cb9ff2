package org.sparehawk.analysis.internal.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.ShopState;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.model.internal.Caption;
import org.sparehawk.reliability.Progress;

/**
 * What differs between two models. Records are matched by their names, not their places, and the
 * time grows with the size of the models only. Studies are left out: their settings are compared as
 * they were used.
 */
final class ModelChanges {
  private static final Set<EStructuralFeature> NOT_LISTED =
      Set.of(
          Literals.IDENTIFIED__ID,
          Literals.FLEET_MODEL__FORMAT_VERSION,
          Literals.FLEET_MODEL__STUDIES,
          Literals.FLEET_MODEL__HISTORY,
          Literals.FLEET_MODEL__DOUBTS);

  /** These only describe, so they are listed after what can move a figure. */
  private static final Set<EStructuralFeature> REMARKS =
      Set.of(
          Literals.FLEET_MODEL__NAME,
          Literals.FLEET_MODEL__OPERATOR,
          Literals.FLEET_MODEL__NOTES,
          Literals.ASSEMBLY__NAME,
          Literals.SITE__NAME,
          Literals.PART_LIFE__SOURCE,
          Literals.MAINTENANCE_TASK__DESCRIPTION);

  private static final int REPORT_EVERY = 4096;

  /** By the feature that changed, or the class of the record that came or went. */
  private final Map<EObject, List<InputChange>> changes = new LinkedHashMap<>();

  private final List<InputChange> remarks = new ArrayList<>();

  /** For an earlier element that was renamed, its later name, so that links to it still match. */
  private final Map<EObject, String> renamed = new IdentityHashMap<>();

  private final Progress progress;
  private final double expected;
  private int visited;

  private ModelChanges(FleetModel model, Progress progress) {
    this.progress = progress;
    expected = 1 + 2.0 * model.getParts().size() + model.getStock().size();
  }

  static List<InputChange> of(FleetModel before, FleetModel after, Progress progress) {
    if (before == after) {
      return List.of();
    }
    ModelChanges found = new ModelChanges(after, progress.stretch(0, 0.8));
    found.findRenamed(before, after);
    found.compare(before, after);
    found.kind(Literals.HISTORY).addAll(HistoryChanges.of(before, after, progress.stretch(0.8, 1)));
    // The rarer kinds come first, so that a new price list cannot bury one shipping time.
    return Stream.concat(
            found.changes.values().stream()
                .sorted(Comparator.comparingInt(List::size))
                .flatMap(List::stream),
            found.remarks.stream())
        .toList();
  }

  private List<InputChange> kind(EObject key) {
    return changes.computeIfAbsent(key, any -> new ArrayList<>());
  }

  /** An element keeps its id when it is renamed. */
  private void findRenamed(EObject before, EObject after) {
    for (EReference list : after.eClass().getEAllContainments()) {
      if (Literals.IDENTIFIED.isSuperTypeOf(list.getEReferenceType())) {
        List<Pair<EObject>> named =
            Pair.byKey(listed(before, list), listed(after, list), FieldWording::name);
        for (Pair<EObject> pair :
            Pair.joinRest(
                named,
                one -> Objects.<Object>requireNonNullElse(((Identified) one).getId(), one))) {
          String name = FieldWording.name(pair.latest());
          if (!name.equals(FieldWording.name(pair.earliest()))) {
            renamed.put(pair.earliest(), name);
          }
          if (pair.isMatched() && pair.latest() instanceof AircraftType) {
            findRenamed(pair.earliest(), pair.latest());
          }
        }
      }
    }
  }

  /** Asking for a list that is not set would make one, in a model that others may be reading. */
  static List<EObject> listed(EObject owner, EStructuralFeature list) {
    return owner.eIsSet(list) && owner.eGet(list) instanceof List<?> elements
        ? elements.stream().map(EObject.class::cast).toList()
        : List.of();
  }

  private void compare(EObject before, EObject after) {
    if (++visited % REPORT_EVERY == 0) {
      progress.report(Math.min(1, visited / expected));
    }
    for (EStructuralFeature feature : after.eClass().getEAllStructuralFeatures()) {
      if (!before.eIsSet(feature) && !after.eIsSet(feature) || NOT_LISTED.contains(feature)) {
        continue;
      }
      if (feature == Literals.FLEET_MODEL__DOCUMENT_CONTROL) {
        EObject blank = FleetFactory.eINSTANCE.createDocumentControl();
        compare(
            before.eGet(feature) instanceof EObject was ? was : blank,
            after.eGet(feature) instanceof EObject is ? is : blank);
      } else if (feature instanceof EReference list && list.isContainment() && list.isMany()) {
        compare(listed(before, list), listed(after, list));
      } else {
        compare(before, after, feature);
      }
    }
  }

  private void compare(List<EObject> before, List<EObject> after) {
    for (Pair<EObject> pair : pairs(before, after)) {
      if (pair.isMatched()) {
        compare(pair.earliest(), pair.latest());
      } else {
        EObject element = pair.latest();
        String contents =
            element.eClass().getEStructuralFeature("quantity") instanceof EAttribute quantity
                ? "quantity "
                    + FieldWording.value(quantity, element.eGet(quantity), FieldWording.DIGITS)
                : "";
        kind(element.eClass())
            .add(
                InputChange.ofRecord(
                    FieldWording.record(element), pair.after().isPresent(), contents));
      }
    }
  }

  /** Where several records have one key, those that are wholly alike are paired first. */
  private List<Pair<EObject>> pairs(List<EObject> before, List<EObject> after) {
    if (before.size() < 2 && after.size() < 2
        || Stream.concat(before.stream(), after.stream()).findFirst().orElseThrow()
            instanceof Identified) {
      return Pair.byKey(before, after, this::key);
    }
    List<Pair<EObject>> rest =
        Pair.byKey(before, after, this::contents).stream()
            .filter(pair -> !pair.isMatched())
            .toList();
    return Pair.byKey(
        rest.stream().flatMap(pair -> pair.before().stream()).toList(),
        rest.stream().flatMap(pair -> pair.after().stream()).toList(),
        this::key);
  }

  private Object contents(EObject record) {
    List<Object> values = new ArrayList<>();
    for (EStructuralFeature feature : record.eClass().getEAllStructuralFeatures()) {
      values.add(comparable(record, feature));
    }
    return values;
  }

  private Object key(EObject element) {
    return switch (element) {
      case BomLine line -> name(line.getPart());
      case StockHolding held -> List.of(name(held.getPart()), name(held.getSite()));
      case Supply supply -> List.of(name(supply.getPart()), name(supply.getSite()));
      case ShopState shop -> name(shop.getPart());
      case TaskMaterial material -> name(material.getPart());
      case InstalledUnit unit ->
          List.of(name(unit.getPart()), Objects.toString(unit.getSerialNumber(), ""));
      case LastDone done -> List.of(name(done.getTask()), name(done.getCheck()));
      case Reading reading -> String.valueOf(reading.getDate());
      default -> name(element);
    };
  }

  private String name(@Nullable EObject element) {
    return element == null ? "" : renamed.getOrDefault(element, FieldWording.name(element));
  }

  private Object comparable(EObject owner, EStructuralFeature feature) {
    if (feature.isMany()) {
      return listed(owner, feature).stream().map(this::name).collect(Collectors.toSet());
    }
    return switch (owner.eGet(feature)) {
      case null -> "";
      case PartLife life ->
          Arrays.asList(
              life.getFamily(),
              life.getMean(),
              life.getShape(),
              life.getScale(),
              life.getMu(),
              life.getSigma(),
              life.getThreshold());
      case EObject linked -> name(linked);
      case BigDecimal amount -> amount.stripTrailingZeros();
      case Object value -> value;
    };
  }

  private void compare(EObject before, EObject after, EStructuralFeature feature) {
    Object was = comparable(before, feature);
    Object is = comparable(after, feature);
    boolean noise =
        was instanceof Double a
            && is instanceof Double b
            && Math.abs(a - b) <= 1e-14 * Math.abs(a + b);
    if (!was.equals(is) && !noise) {
      boolean remark = REMARKS.contains(feature) || after instanceof DocumentControl;
      (remark ? remarks : kind(feature)).add(change(before, after, feature));
    } else if (before.eGet(feature) instanceof PartLife earlier
        && after.eGet(feature) instanceof PartLife later) {
      compare(earlier, later, Literals.PART_LIFE__SOURCE);
    }
  }

  private static InputChange change(EObject before, EObject after, EStructuralFeature feature) {
    Object earlier = feature.isMany() ? listed(before, feature) : before.eGet(feature);
    Object later = feature.isMany() ? listed(after, feature) : after.eGet(feature);
    int digits = FieldWording.DIGITS;
    while (digits < FieldWording.ALL_DIGITS
        && FieldWording.value(feature, earlier, digits)
            .equals(FieldWording.value(feature, later, digits))) {
      digits++;
    }
    String oldUnit = earlier == null ? "" : FieldWording.unit(feature, before);
    String unit = later == null ? "" : FieldWording.unit(feature, after);
    String bare = FieldWording.value(feature, earlier, digits);
    String is = FieldWording.value(feature, later, digits);
    if (feature.getEType().getInstanceClass() == String.class) {
      String whole = bare;
      bare = TextChange.excerpt(whole, is);
      is = TextChange.excerpt(is, whole);
    }
    String was = (bare + " " + oldUnit).strip();
    is = (is + " " + unit).strip();
    String label = Caption.of(feature).label();
    String record = FieldWording.record(after);
    return new InputChange(
        record,
        label,
        was,
        is,
        earlier instanceof Number a && later instanceof Number b && oldUnit.equals(unit)
            ? FieldWording.change(a, b, FieldWording.isShare(feature), unit)
            : "",
        label + " of " + record + ": " + (oldUnit.equals(unit) ? bare : was) + " → " + is);
  }
}
