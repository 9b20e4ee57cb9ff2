package org.sparehawk.analysis.internal.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.ShopState;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.StockHolding;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.model.fleet.TaskMaterial;
import org.sparehawk.model.internal.Caption;

/** The model's records and values as people read them. */
final class FieldWording {
  /** Enough for what people type, and few enough for what a fit has left in the model. */
  static final int DIGITS = 6;

  static final int ALL_DIGITS = 15;

  private FieldWording() {}

  /** What tells an element that others link to from those of its kind. */
  static String name(EObject element) {
    String name =
        switch (element) {
          case Assembly assembly -> Structure.label(assembly);
          case Site site -> site.getName();
          case Aircraft aircraft -> aircraft.getRegistration();
          case CheckPackage check -> check.getName();
          case MaintenanceTask task -> task.getCode();
          default -> "";
        };
    return Objects.requireNonNullElse(name, "");
  }

  /** "site North", "stock of P-1 at North". */
  static String record(EObject element) {
    return switch (element) {
      case Part part -> "part " + name(part);
      case AircraftType type -> "aircraft type " + name(type);
      case Site site -> "site " + name(site);
      case Aircraft aircraft -> "aircraft " + name(aircraft);
      case CheckPackage check -> "check " + name(check) + ofType(check);
      case MaintenanceTask task -> "task " + name(task) + ofType(task);
      case BomLine line -> link("part ", line.getPart()) + link(" in ", line.eContainer());
      case StockHolding held -> link("stock of ", held.getPart()) + link(" at ", held.getSite());
      case Supply supply -> link("supply of ", supply.getPart()) + link(" at ", supply.getSite());
      case ShopState shop -> link("shop state of ", shop.getPart());
      case TaskMaterial used ->
          link("material ", used.getPart()) + link(" of task ", used.eContainer());
      case InstalledUnit unit ->
          (link("unit ", unit.getPart()) + " " + Objects.toString(unit.getSerialNumber(), ""))
                  .strip()
              + link(" on ", unit.eContainer());
      case LastDone done ->
          "last done"
              + link(" ", done.getTask())
              + link(" ", done.getCheck())
              + link(" on ", done.eContainer());
      case Reading reading ->
          "totals" + link(" of ", reading.eContainer()) + " on " + reading.getDate();
      case PartLife life ->
          Caption.of(life.eContainingFeature()).label().toLowerCase(Locale.ROOT)
              + link(" of part ", life.eContainer());
      case FleetModel model -> "the model";
      default -> "document control";
    };
  }

  private static String ofType(EObject element) {
    return element.eContainer().eContainer() instanceof FleetModel model
            && model.getAircraftTypes().size() > 1
        ? link(" of ", element.eContainer())
        : "";
  }

  private static String link(String lead, @Nullable EObject element) {
    return element == null ? "" : lead + name(element);
  }

  static boolean isShare(EStructuralFeature feature) {
    return feature.getName().endsWith("Share");
  }

  static String unit(EStructuralFeature feature, EObject owner) {
    EObject root = owner;
    while (root.eContainer() != null) {
      root = root.eContainer();
    }
    return feature.getEType().getInstanceClass() == BigDecimal.class
            && root instanceof FleetModel model
        ? Columns.currency(model)
        : Caption.of(feature).unit();
  }

  /** Without its unit. */
  static String value(EStructuralFeature feature, @Nullable Object value, int digits) {
    String text =
        switch (value) {
          case null -> "";
          case Boolean flag -> flag ? "yes" : "no";
          case Number share when isShare(feature) ->
              number(100 * share.doubleValue(), digits) + "%";
          case BigDecimal amount -> Figures.exact(amount.doubleValue());
          case Number number -> number(number.doubleValue(), digits);
          case PartLife life -> life(life, digits);
          case EObject linked -> name(linked);
          case List<?> links ->
              links.stream()
                  .map(one -> value(feature, one, digits))
                  .collect(Collectors.joining("; "));
          case Enum<?> choice -> choice.toString().replace('_', ' ');
          default -> value.toString().strip().replaceAll("\\s+", " ");
        };
    return text.isEmpty() ? "empty" : text;
  }

  /** "Weibull (shape 2.5, scale 1,000)". */
  static String life(PartLife life, int digits) {
    List<String> parameters = new ArrayList<>();
    for (EAttribute parameter : life.eClass().getEAllAttributes()) {
      if (life.eGet(parameter) instanceof Double value) {
        parameters.add(parameter.getName() + " " + number(value, digits));
      }
    }
    return InputChange.capital(life.getFamily().getLiteral())
        + " ("
        + String.join(", ", parameters)
        + ")";
  }

  /** Digits before the point are never rounded away. */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "not a number";
    }
    return Math.abs(value) >= Math.pow(10, digits - 1)
        ? Figures.decimals(value, 0)
        : Figures.exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }

  /** "+8 days". */
  static String change(Number before, Number after, boolean share, String unit) {
    double change = after.doubleValue() - before.doubleValue();
    String size = number(Math.abs(change) * (share ? 100 : 1), DIGITS);
    return ((change > 0 ? "+" : "-") + size + " " + (share ? "points" : unit)).strip();
  }
}
