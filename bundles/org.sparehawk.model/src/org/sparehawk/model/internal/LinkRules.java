package org.sparehawk.model.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;

/** The rules for the links from part to part, check to check, and task to task. */
final class LinkRules {
  private record Visit(EObject element, Iterator<EObject> targets) {}

  private LinkRules() {}

  static void check(FleetModel model, Findings findings) {
    loops(model.getParts(), Literals.PART__SUPERSEDED_BY, "is superseded by", findings);
    for (Part part : model.getParts()) {
      if (targets(part, Literals.PART__INTERCHANGEABLE_WITH).contains(part)) {
        findings.error(
            part,
            Literals.PART__INTERCHANGEABLE_WITH,
            name(part) + " is interchangeable with itself");
      }
    }
    for (AircraftType type : model.getAircraftTypes()) {
      loops(type.getChecks(), Literals.CHECK_PACKAGE__INCLUDES, "includes", findings);
      loops(
          type.getTasks(), Literals.MAINTENANCE_TASK__SUPERSEDED_BY, "is superseded by", findings);
      loops(
          type.getTasks(), Literals.MAINTENANCE_TASK__TERMINATED_BY, "is terminated by", findings);
    }
  }

  /** A part cannot take the place of an assembly that holds it, however far down. */
  static void nestedFamilies(List<Part> parts, Map<Part, Part> families, Findings findings) {
    for (Part part : parts) {
      if (families.containsKey(part) && !part.getLines().isEmpty()) {
        Structure.below(List.of(part)).outline().stream()
            .filter(inner -> inner != part && families.get(part).equals(families.get(inner)))
            .findFirst()
            .ifPresent(inner ->
                findings.error(
                    inner.eIsSet(Literals.PART__INTERCHANGEABLE_WITH) ? inner : part,
                    Literals.PART__INTERCHANGEABLE_WITH,
                    name(inner)
                        + " is within "
                        + name(part)
                        + ", so neither can take the other's place"));
      }
    }
  }

  /** Reports links that lead back to where they began, or out of the aircraft type. */
  private static void loops(
      List<? extends EObject> elements, EReference link, String verb, Findings findings) {
    Map<EObject, Boolean> finished = new HashMap<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (EObject start : elements) {
      if (start.eIsSet(link) && finished.putIfAbsent(start, false) == null) {
        path.addLast(new Visit(start, targets(start, link).iterator()));
      }
      while (!path.isEmpty()) {
        Visit visit = path.getLast();
        if (!visit.targets().hasNext()) {
          finished.put(path.removeLast().element(), true);
          continue;
        }
        EObject from = visit.element();
        EObject to = visit.targets().next();
        String step = name(from) + " " + verb + " ";
        if (to.eContainer() != from.eContainer()) {
          findings.error(from, link, step + name(to) + ", which belongs to another aircraft type");
        } else if (to == from) {
          findings.error(from, link, step + "itself");
        } else if (finished.putIfAbsent(to, false) == null) {
          path.addLast(new Visit(to, targets(to, link).iterator()));
        } else if (!finished.get(to)) {
          String round =
              path.stream()
                  .map(Visit::element)
                  .dropWhile(one -> one != to)
                  .map(LinkRules::name)
                  .collect(Collectors.joining(", which " + verb + " "));
          findings.error(from, link, "there is a loop: " + step + round);
        }
      }
    }
  }

  private static List<EObject> targets(EObject element, EReference link) {
    if (!element.eIsSet(link)) {
      return List.of();
    }
    Object value = element.eGet(link);
    return (value instanceof List<?> many ? many.stream() : Stream.of(value))
        .map(EObject.class::cast)
        .toList();
  }

  private static String name(EObject element) {
    return switch (element) {
      case CheckPackage check -> "check " + check.getName();
      case MaintenanceTask task -> "task " + task.getCode();
      default -> Structure.label((Assembly) element);
    };
  }
}
