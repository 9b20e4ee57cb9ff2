package org.sparehawk.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** The problems that one pass of validation has found, and the checks that all rules share. */
final class Findings {
  private final List<Problem> problems = new ArrayList<>();
  private final Map<EClass, List<EAttribute>> limited = new HashMap<>();

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  void error(EObject element, EStructuralFeature feature, String cause) {
    problems.add(Problem.error(element, feature, cause));
  }

  void unique(List<? extends EObject> elements, EAttribute key, String what) {
    Map<String, EObject> seen = HashMap.newHashMap(elements.size());
    for (EObject element : elements) {
      if (!(element.eGet(key) instanceof String text) || text.isBlank()) {
        error(element, key, "the " + what + " is missing");
      } else if (seen.putIfAbsent(text.strip(), element) != null) {
        Place first = Origins.placeOf(seen.get(text.strip()), key).atColumn("");
        String where = first.equals(Place.NOWHERE) ? "" : " (first at " + first + ")";
        error(element, key, "duplicate " + what + " " + text + where);
      }
    }
  }

  void ranges(EObject element, String name) {
    ranges(element, () -> name);
  }

  /** For long lists, where making each record's name would cost more than checking it. */
  void ranges(EObject element, Supplier<String> name) {
    for (EAttribute attribute : limited.computeIfAbsent(element.eClass(), Ranges::limited)) {
      Optional<String> fault = Ranges.fault(attribute, element.eGet(attribute));
      if (fault.isPresent()) {
        error(element, attribute, name.get() + ": " + fault.get());
      }
    }
  }

  /** Whether the feature is set; if it is not, that is an error. */
  boolean linked(EObject element, EStructuralFeature feature, String cause) {
    if (!element.eIsSet(feature)) {
      error(element, feature, cause);
    }
    return element.eIsSet(feature);
  }
}
