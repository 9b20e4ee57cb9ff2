package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.exchange.internal.PastedColumn;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.internal.Caption;

/**
 * A table of like records that takes pasted rows.
 *
 * @param shown its columns from left to right
 * @param fixed those of them that are given only to a new record
 * @param near the record that a new one is to belong or refer to, unless its row names another
 * @param start gives a new record its first values
 */
public record PasteTarget(
    EClass type,
    List<PastedColumn> shown,
    List<PastedColumn> fixed,
    Optional<EObject> near,
    Consumer<EObject> start) {

  /** What tells a record from the others of its kind, if that is more than a name. */
  private static final List<List<EStructuralFeature>> IDENTITIES =
      List.of(
          List.of(Literals.STOCK_HOLDING__PART, Literals.STOCK_HOLDING__SITE),
          List.of(Literals.SUPPLY__PART, Literals.SUPPLY__SITE),
          List.of(Literals.SHOP_STATE__PART),
          List.of(Literals.TASK_MATERIAL__PART, Literals.MAINTENANCE_TASK__MATERIALS),
          List.of(Literals.READING__DATE, Literals.AIRCRAFT__READINGS),
          List.of(
              Literals.LAST_DONE__TASK, Literals.LAST_DONE__CHECK, Literals.AIRCRAFT__LAST_DONE),
          List.of(Literals.DEMAND_SERIES__PART_NUMBER, Literals.DEMAND_SERIES__SITE),
          List.of(
              Literals.UTILISATION__MONTH,
              Literals.UTILISATION__DAY,
              Literals.UTILISATION__AIRCRAFT));

  /** A table that shows some features, and nothing else. */
  public static PasteTarget of(EClass type, List<? extends EStructuralFeature> features) {
    return new PasteTarget(
        type,
        features.stream()
            .map(feature -> column(type, Fields.caption(feature).label(), feature))
            .toList(),
        List.of(),
        Optional.empty(),
        record -> {});
  }

  /** Among parts, the quantity of a holding stands for a part's whole stock. */
  public static PastedColumn column(EClass type, String title, EStructuralFeature feature) {
    Caption caption = Fields.caption(feature);
    List<String> names =
        new ArrayList<>(List.of(title, caption.label(), caption.label() + caption.unit()));
    if (feature == Literals.STOCK_HOLDING__QUANTITY) {
      names.add("Qty");
    } else if (feature == Literals.ASSEMBLY__NAME && type == Literals.AIRCRAFT_TYPE) {
      names.addAll(List.of("Aircraft type", "Type"));
    } else if (feature == Literals.LIFE_RECORD__TIME) {
      names.add("Age");
    }
    return new PastedColumn(names, Optional.of(feature));
  }

  /** Those that are shown, and those that only the form has. */
  List<PastedColumn> columns() {
    List<PastedColumn> all = new ArrayList<>(shown);
    if (type == Literals.PART) {
      type.getEAllStructuralFeatures().stream()
          .filter(feature -> !Fields.isOwner(feature) && feature != Literals.IDENTIFIED__ID)
          .forEach(feature -> all.add(column(type, Fields.caption(feature).label(), feature)));
      all.add(new PastedColumn(List.of("Stock"), Optional.of(Literals.STOCK_HOLDING__QUANTITY)));
      Set<EStructuralFeature> seen = new HashSet<>();
      all.removeIf(column -> column.feature().filter(feature -> !seen.add(feature)).isPresent());
    }
    return all;
  }

  String title(EStructuralFeature feature) {
    return shown.stream()
        .filter(column -> column.feature().equals(Optional.of(feature)))
        .map(column -> column.names().getFirst())
        .findFirst()
        .orElse(Fields.caption(feature).label());
  }

  Optional<Register> register() {
    return Register.of(type);
  }

  List<? extends EObject> records(FleetModel model) {
    return register().isPresent() ? register().get().records(model) : model.getParts();
  }

  /** Empty for records such as events, of which two may be alike. */
  List<EStructuralFeature> identity() {
    return IDENTITIES.stream()
        .filter(features -> features.getFirst().getEContainingClass() == type)
        .findFirst()
        .orElseGet(() ->
            Stream.<EStructuralFeature>concat(
                    Names.key(type).stream(),
                    register()
                        .filter(one -> one.above().equals(Optional.of(Register.TYPES)))
                        .map(Register::list)
                        .stream())
                .toList());
  }

  /** The column by which a new record belongs or refers to the near one. */
  Optional<EStructuralFeature> linkToNear() {
    return near.flatMap(other -> Register.of(other.eClass()))
        .flatMap(others -> register().flatMap(own -> own.linkTo(others)));
  }
}
