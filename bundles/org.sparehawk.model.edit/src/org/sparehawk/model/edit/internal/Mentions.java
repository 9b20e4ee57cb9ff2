package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/**
 * Texts that name a part, an aircraft or a site without linking to it. History may name what the
 * model no longer has, so these offer the model's names and take others too.
 */
final class Mentions {
  private Mentions() {}

  static Optional<Offering> offering(FleetModel model, EObject element, EAttribute attribute) {
    if (attribute == Literals.MAINTENANCE_TASK__APPLIES_TO) {
      return Optional.of(
          new Offering(
              () ->
                  model.getAircraft().stream()
                      .filter(one ->
                          !(element.eContainer() instanceof AircraftType type)
                              || one.getType() == type)
                      .map(Names::suggestion)
                      .toList(),
              ";"));
    }
    return named(model, attribute)
        .map(all -> Offering.of(() -> all.get().stream().map(Names::suggestion).toList()));
  }

  /** Says so if the model has nothing of the name that a record gives. */
  static String remark(FleetModel model, EObject element, EAttribute attribute) {
    String name = Attributes.text(element.eGet(attribute));
    return named(model, attribute)
        .map(Supplier::get)
        .filter(all -> !name.isEmpty() && !all.isEmpty())
        .filter(all -> all.stream().noneMatch(one -> Names.of(one).equalsIgnoreCase(name)))
        .map(all ->
            "The model has none of this name"
                + Suggestion.nearestClause(all.stream().map(Names::suggestion), name)
                + ".")
        .orElse("");
  }

  private static Optional<Supplier<List<? extends EObject>>> named(
      FleetModel model, EAttribute attribute) {
    return switch (attribute == Literals.PART__PART_NUMBER ? "" : attribute.getName()) {
      case "partNumber" -> Optional.of(model::getParts);
      case "aircraft" -> Optional.of(model::getAircraft);
      case "site" -> Optional.of(model::getSites);
      default -> Optional.empty();
    };
  }
}
