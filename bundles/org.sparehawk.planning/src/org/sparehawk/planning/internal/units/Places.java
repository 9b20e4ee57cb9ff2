package org.sparehawk.planning.internal.units;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.structure.Fitment;

/** The positions of one family on one aircraft, and the units that are in them. */
final class Places {
  final Airframe airframe;
  final Family family;
  final List<Unit> units = new ArrayList<>();

  /** 0 if the structure does not say. */
  final long positions;

  /** The leads of the assemblies that can hold these units. */
  final Set<Part> enclosing;

  /** Names that several units have had at once, and that therefore tell none apart. */
  final Set<String> sharedNames = new HashSet<>();

  /** Removals that no unit has followed yet. */
  int vacancies;

  LocalDate lastArrival = LocalDate.MIN;
  @Nullable EObject lastDeparture;

  Places(Airframe airframe, Family family) {
    this.airframe = airframe;
    this.family = family;
    positions =
        airframe
            .fitment
            .flatMap(fitment -> family.lead.map(fitment::of))
            .map(Fitment.Positions::fitted)
            .orElse(0L);
    enclosing =
        airframe.fitment.flatMap(fitment -> family.lead.map(fitment::enclosing)).orElse(Set.of());
  }

  /** Whether some position has no unit on record. */
  boolean isOpen() {
    return units.size() < positions;
  }
}
