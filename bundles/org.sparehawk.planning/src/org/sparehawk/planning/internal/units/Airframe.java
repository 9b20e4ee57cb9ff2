package org.sparehawk.planning.internal.units;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.planning.internal.structure.Fitment;

/** An aircraft as the ledger sees it. */
final class Airframe {
  final AircraftLog log;

  /** Empty if its type is not known. */
  final Optional<Fitment> fitment;

  private final Map<Family, Places> places = new LinkedHashMap<>();

  /** By the lead of an assembly, the places that can lie within it. */
  private final Map<Part, List<Places>> within = new HashMap<>();

  Airframe(FleetState state, String key) {
    log = state.log().of(key);
    fitment = state.log().type(key).map(state::fitment);
  }

  Places places(Family family) {
    Places found = places.get(family);
    if (found == null) {
      found = new Places(this, family);
      places.put(family, found);
      family.places.put(this, found);
      for (Part assembly : found.enclosing) {
        within.computeIfAbsent(assembly, any -> new ArrayList<>()).add(found);
      }
    }
    return found;
  }

  Collection<Places> all() {
    return places.values();
  }

  List<Places> within(Family assembly) {
    return assembly.lead.map(within::get).orElse(List.of());
  }
}
