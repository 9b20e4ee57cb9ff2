package org.sparehawk.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Identified;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Site;

/**
 * Gives ids made from an element's name, so that a diff is readable and two people who add
 * different parts do not pick the same id. An id that is already there stays, if a link can name
 * it.
 */
final class StableIds {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_.-]+");

  /** In a link, a space parts two ids, # and : make it an address, and nothing is escaped. */
  private static final Pattern CAN_BE_LINKED = Pattern.compile("[^\\s#:&<\"]+");

  private StableIds() {}

  static void assign(FleetModel model) {
    List<Identified> elements = new ArrayList<>(model.getParts());
    for (AircraftType type : model.getAircraftTypes()) {
      elements.add(type);
      elements.addAll(type.getChecks());
      elements.addAll(type.getTasks());
    }
    elements.addAll(model.getSites());
    elements.addAll(model.getAircraft());
    Set<String> taken = HashSet.newHashSet(elements.size());
    elements.removeIf(element ->
        element.getId() != null
            && CAN_BE_LINKED.matcher(element.getId()).matches()
            && taken.add(element.getId()));
    for (Identified element : elements) {
      String kind = element.eClass().getName().toLowerCase(Locale.ROOT);
      String stem = kind + "." + String.join("_", UNSAFE.split(name(element)));
      String id = stem;
      for (int number = 2; !taken.add(id); number++) {
        id = stem + "." + number;
      }
      // An id is bookkeeping: editors should not see it as a change.
      boolean deliver = element.eDeliver();
      element.eSetDeliver(false);
      element.setId(id);
      element.eSetDeliver(deliver);
    }
  }

  private static String name(Identified element) {
    String name =
        switch (element) {
          case Assembly assembly -> Structure.label(assembly);
          case Aircraft aircraft -> aircraft.getRegistration();
          case Site site -> site.getName();
          case CheckPackage check -> check.getName();
          case MaintenanceTask task -> task.getCode();
          default -> "";
        };
    return Objects.requireNonNullElse(name, "");
  }
}
