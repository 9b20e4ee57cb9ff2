package org.sparehawk.model.edit.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;

/** The editable properties of each kind of element, in the order of its form. */
public final class ModelProperties {
  private static final String STOCK = "Stock";
  private static final List<EStructuralFeature> PART_RATES =
      List.of(
          Literals.PART__MTBUR_HOURS,
          Literals.PART__DEMAND_PER_YEAR,
          Literals.PART__REPAIR_DAYS,
          Literals.PART__LEAD_TIME_DAYS);

  private final Editing editing;
  private final FleetModel model;

  public ModelProperties(Editing editing) {
    this.editing = editing;
    model = editing.model();
  }

  /** The part or aircraft type that an element stands for. */
  public static Optional<Assembly> assemblyOf(@Nullable Object element) {
    return switch (element) {
      case Assembly assembly -> Optional.of(assembly);
      case BomLine line -> Optional.ofNullable(line.getPart());
      case InstalledUnit unit -> Optional.ofNullable(unit.getPart());
      case null, default -> Optional.empty();
    };
  }

  public String currency() {
    return Objects.requireNonNullElse(model.getCurrency(), "");
  }

  public List<Property> of(EObject element) {
    return switch (element) {
      case FleetModel root ->
          of(
              root,
              List.of(
                  Literals.FLEET_MODEL__NAME,
                  Literals.FLEET_MODEL__OPERATOR,
                  Literals.FLEET_MODEL__CURRENCY,
                  Literals.FLEET_MODEL__NOTES));
      case DocumentControl control -> of(control, control.eClass().getEStructuralFeatures());
      case Part part -> part(part, List.of());
      case BomLine line when line.getPart() != null ->
          part(line.getPart(), of(line, line.eClass().getEAttributes()));
      default ->
          Register.of(element.eClass())
              .map(register -> record(element, register))
              .orElse(List.of());
    };
  }

  /**
   * One form for several elements of a kind: each property that they can share, as by {@link
   * Property#ofAll}. Lines stand for their parts. It is empty for elements of different kinds.
   */
  public List<Property> ofAll(List<? extends EObject> elements) {
    if (elements.size() < 2) {
      return elements.isEmpty() ? List.of() : of(elements.getFirst());
    }
    List<EObject> subjects =
        elements.stream()
            .map(
                one -> one instanceof BomLine line && line.getPart() != null ? line.getPart() : one)
            .distinct()
            .toList();
    EClass kind = subjects.getFirst().eClass();
    if (subjects.stream().anyMatch(one -> one.eClass() != kind)) {
      return List.of();
    }
    List<Property> shared = new ArrayList<>();
    for (Property first : of(subjects.getFirst())) {
      if (first.style() != Property.Style.NOTE) {
        sharing(kind, first.label())
            .map(maker -> Property.ofAll(lazily(subjects, maker)).inGroup(first.group()))
            .ifPresent(shared::add);
      }
    }
    return shared;
  }

  /** What makes an element's property with a label, unless each must have a value of its own. */
  private Optional<Function<EObject, Property>> sharing(EClass kind, String label) {
    if (kind == Literals.PART && label.equals(STOCK)) {
      return Optional.of(part -> stock((Part) part));
    }
    return Register.of(kind)
        .map(Register::features)
        .orElse(kind.getEAllStructuralFeatures())
        .stream()
        .filter(feature -> Fields.caption(feature).label().equals(label))
        .filter(feature -> !Names.key(kind).equals(Optional.of(feature)))
        .filter(feature -> feature != Literals.PART__INTERCHANGEABLE_WITH)
        .findFirst()
        .map(feature -> element -> of(element, feature));
  }

  /** The properties of many elements, made only as far as they are read. */
  private static List<Property> lazily(List<EObject> elements, Function<EObject, Property> maker) {
    return new AbstractList<>() {
      @Override
      public Property get(int index) {
        return maker.apply(elements.get(index));
      }

      @Override
      public int size() {
        return elements.size();
      }
    };
  }

  public Property of(EObject element, EStructuralFeature feature) {
    return Fields.property(model, element, feature);
  }

  private List<Property> of(EObject element, List<? extends EStructuralFeature> features) {
    return features.stream().map(feature -> of(element, feature)).toList();
  }

  /** The property with a label, if the element has one. */
  public Optional<Property> find(EObject element, String label) {
    return of(element).stream().filter(property -> property.label().equals(label)).findFirst();
  }

  private List<Property> record(EObject record, Register register) {
    EClass type = record.eClass();
    return FieldGroups.inOrder(type, register.features()).stream()
        .map(feature -> of(record, feature).inGroup(FieldGroups.heading(type, feature)))
        .map(one -> register.isLog() ? Property.note(one.label(), one.reader()) : one)
        .toList();
  }

  /** The first property of the line is its quantity. */
  private List<Property> part(Part part, List<Property> line) {
    List<Property> properties =
        new ArrayList<>(of(part, List.of(Literals.PART__PART_NUMBER, Literals.ASSEMBLY__NAME)));
    line.stream().limit(1).forEach(properties::add);
    Property life = of(part, Literals.PART__LIFE);
    properties.add(life);
    properties.add(
        Property.note(
            "Life taken from",
            () -> part.getLife() == null ? "" : Attributes.text(part.getLife().getSource())));
    properties.add(of(part, Literals.PART__UNIT_COST));
    properties.add(stock(part));
    properties.addAll(of(part, PART_RATES));
    for (EStructuralFeature feature :
        FieldGroups.inOrder(Literals.PART, Literals.PART.getEAllStructuralFeatures())) {
      String heading = FieldGroups.heading(Literals.PART, feature);
      if (heading.equals(FieldGroups.WITHIN) && !part.getLines().isEmpty()) {
        // How an assembly's parts work together matters more than its own rates.
        properties.add(properties.indexOf(life), of(part, feature));
      } else if (!heading.isEmpty()) {
        properties.add(of(part, feature).inGroup(heading));
      }
    }
    line.stream().skip(1).forEach(property -> properties.add(property.inGroup("In this place")));
    return properties;
  }

  /** The total at all sites. */
  public Property stock(Part part) {
    return Property.of(
            STOCK,
            "units",
            () ->
                editing.holdings(part).isEmpty()
                    ? ""
                    : Integer.toString(StockEdits.owned(editing, part)),
            (text, edit) -> {
              Object units =
                  Attributes.value(
                      Literals.STOCK_HOLDING__QUANTITY, text.isEmpty() ? "0" : text, "units");
              StockEdits.hold(editing, edit, part, units instanceof Integer count ? count : 0);
            })
        .withHelp("Spares owned, on the shelf or in repair.");
  }
}
