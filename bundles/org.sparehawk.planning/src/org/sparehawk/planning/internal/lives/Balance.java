package org.sparehawk.planning.internal.lives;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** How the lives of a part account for the hours that its positions flew, and what is left out. */
public final class Balance {
  /** Why a record is left out, or doubted. */
  public enum Fault {
    NO_AGE,
    FAILED_AT_ZERO,
    DISPUTED,
    /** The unit has more hours than its position has flown since it was last filled. */
    TOO_OLD
  }

  private final Map<Fault, List<EObject>> faults = new EnumMap<>(Fault.class);

  /** Running positions times the hours that their aircraft flew; NaN if those are not all known. */
  double flown;

  double leftOut;

  /** Removals that follow another in their position, with hours that agree with the flying. */
  int agreeing;

  /** Units that still fly, and are not counted for want of their aircraft's hours. */
  long uncounted;

  Balance() {}

  void add(Fault fault, EObject record) {
    faults.computeIfAbsent(fault, any -> new ArrayList<>()).add(record);
  }

  public List<EObject> records(Fault fault) {
    return faults.getOrDefault(fault, List.of());
  }

  public Optional<Double> flown() {
    return Optional.of(flown).filter(Double::isFinite);
  }

  /** The hours of units whose ages are not known or are disputed. */
  public double leftOut() {
    return leftOut;
  }

  public long uncounted() {
    return uncounted;
  }

  /** Whether most of the ages that the flying can check cannot be true. One may be a used unit. */
  public boolean isImpossible() {
    return records(Fault.TOO_OLD).size() > Math.max(1, agreeing);
  }
}
