package org.sparehawk.model;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Something wrong or doubtful in the input: where it is, and why. */
public record Problem(
    boolean isError,
    Place place,
    String cause,
    Optional<EObject> element,
    Optional<EStructuralFeature> feature) {

  public static Problem error(Place place, String cause) {
    return new Problem(true, place, cause, Optional.empty(), Optional.empty());
  }

  public static Problem error(EObject element, EStructuralFeature feature, String cause) {
    Place place = Origins.placeOf(element, feature);
    return new Problem(true, place, cause, Optional.of(element), Optional.of(feature));
  }

  public static Problem warning(Place place, String cause) {
    return error(place, cause).asWarning();
  }

  public Problem asWarning() {
    return new Problem(false, place, cause, element, feature);
  }

  @Override
  public String toString() {
    return place.equals(Place.NOWHERE) ? cause : place + ": " + cause;
  }
}
