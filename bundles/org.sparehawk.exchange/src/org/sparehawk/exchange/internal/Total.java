package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/**
 * An aircraft's hours or cycles since new, as a record gives them.
 *
 * @param when the day or the month at whose end they stood
 */
record Total(EObject record, EStructuralFeature feature, Object when, double amount) {
  static Optional<Total> of(EObject record, @Nullable Object when, EStructuralFeature feature) {
    return when != null && record.eGet(feature) instanceof Double amount
        ? Optional.of(new Total(record, feature, when, amount))
        : Optional.empty();
  }

  /** The warning, with both rows, that this total is below an earlier one. */
  Problem runsBackFrom(Total was, Field column, String aircraft) {
    Place other = Origins.placeOf(was.record, was.feature).atColumn("");
    String cause =
        "the %s of %s run backwards, from %s to %s"
            .formatted(column.column().replace('_', ' '), aircraft, was.words(), words());
    return Problem.warning(
        Origins.placeOf(record, feature),
        other.equals(Place.NOWHERE) ? cause : cause + "; the earlier total is at " + other);
  }

  private String words() {
    return Numbers.plain(amount) + (when instanceof LocalDate ? " on " : " in ") + when;
  }
}
