package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;

/** What elements are called in lists, links and messages. */
public final class Names {
  /** The part number comes before the name, which a part has too. */
  private static final List<EAttribute> KEYS =
      List.of(
          Literals.PART__PART_NUMBER,
          Literals.ASSEMBLY__NAME,
          Literals.SITE__NAME,
          Literals.CHECK_PACKAGE__NAME,
          Literals.MAINTENANCE_TASK__CODE,
          Literals.AIRCRAFT__REGISTRATION,
          Literals.LIFE_DATA__NAME,
          Literals.CORRECTIVE_ACTION__REFERENCE,
          Literals.STUDY__NAME);

  private Names() {}

  static boolean isKey(EStructuralFeature feature) {
    return KEYS.contains(feature);
  }

  /** The attribute that tells an element from its siblings. */
  public static Optional<EAttribute> key(EClass type) {
    return KEYS.stream().filter(key -> key.getEContainingClass().isSuperTypeOf(type)).findFirst();
  }

  /** An element as a list offers it. */
  public static Suggestion suggestion(EObject element) {
    String description =
        switch (element) {
          case Part part -> Attributes.text(part.getName());
          case MaintenanceTask task -> Attributes.text(task.getDescription());
          case Aircraft aircraft when aircraft.getType() != null -> of(aircraft.getType());
          default -> "";
        };
    return new Suggestion(of(element), description);
  }

  /** An element's key, or else the first of its cells that hold something. */
  public static String of(EObject element) {
    if (element instanceof Part part) {
      // Whole catalogues are searched by this name.
      return Attributes.text(part.getPartNumber());
    }
    return key(element.eClass())
        .map(key -> Attributes.text(element.eGet(key)))
        .orElseGet(() ->
            Register.of(element.eClass()).stream()
                .flatMap(register -> register.features().stream())
                .map(feature -> Fields.text(element, feature))
                .filter(text -> !text.isEmpty())
                .limit(2)
                .collect(Collectors.joining(" · ")));
  }
}
