package org.sparehawk.model.edit.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Reading;

/** Links to other elements, and to an element's owner, given by name. */
final class Links {
  /** Native lists are slow and hard to use beyond this; the name is then typed. */
  private static final int MOST_CHOICES = 60;

  private Links() {}

  private static boolean isSeveral(EReference link) {
    return link.isMany() && !link.isContainment();
  }

  private static List<String> split(String names) {
    return Arrays.stream(names.split(";"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The targets of a link that has several. A part shows those that name it, too. */
  static String names(EObject element, EReference link) {
    return Stream.concat(Edit.list(element, link).stream(), namingBack(element, link).stream())
        .distinct()
        .map(Names::of)
        .collect(Collectors.joining("; "));
  }

  /** Being interchangeable goes both ways, whichever of two parts says so. */
  private static List<Part> namingBack(EObject element, EReference link) {
    List<Part> naming = new ArrayList<>();
    if (link == Literals.PART__INTERCHANGEABLE_WITH
        && element.eContainer() instanceof FleetModel model) {
      // A form asks at each keystroke, and over a large catalogue a stream takes several times as
      // long.
      for (Object one : model.getParts().toArray()) {
        Part part = (Part) one;
        if (!part.getInterchangeableWith().isEmpty()
            && part.getInterchangeableWith().contains(element)) {
          naming.add(part);
        }
      }
    }
    return naming;
  }

  /** Empty if the name is to be typed. */
  static List<String> choices(FleetModel model, EObject element, EReference link) {
    if (link.getEType() == Literals.PART || isSeveral(link)) {
      return List.of();
    }
    List<? extends EObject> targets = targets(model, element, link);
    return targets.size() > MOST_CHOICES
        ? List.of()
        : Stream.concat(
                link.isMany() ? Stream.empty() : Stream.of(""),
                targets.stream()
                    .filter(target -> !isCircular(element, link, target))
                    .map(Names::of))
            .distinct()
            .toList();
  }

  static Offering offering(FleetModel model, EObject element, EReference link) {
    return new Offering(
        () ->
            targets(model, element, link).stream()
                .filter(target -> !isCircular(element, link, target))
                .map(Names::suggestion)
                .toList(),
        isSeveral(link) ? ";" : "");
  }

  static void write(FleetModel model, EObject element, EReference link, String name, Edit edit) {
    if (isSeveral(link)) {
      writeSeveral(model, element, link, name, edit);
    } else if (!link.isMany()) {
      edit.set(element, link, name.isEmpty() ? null : target(model, element, link, name));
    } else {
      EObject owner = target(model, element, link, name);
      if (element instanceof InstalledUnit unit) {
        Totals.relist(unit, (Aircraft) owner, edit);
      } else if (element instanceof Reading) {
        throw new IllegalArgumentException(
            "delete the reading, and give the other aircraft new totals");
      }
      edit.remove(List.of(element)).add(owner, link, List.of(element));
    }
  }

  private static void writeSeveral(
      FleetModel model, EObject element, EReference link, String names, Edit edit) {
    Set<EObject> wanted = new LinkedHashSet<>();
    for (String name : split(names)) {
      try {
        wanted.add(target(model, element, link, name));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
      }
    }
    for (Part other : namingBack(element, link)) {
      if (!wanted.remove(other)) {
        edit.link(
            other,
            link,
            other.getInterchangeableWith().stream().filter(part -> part != element).toList());
      }
    }
    edit.link(element, link, List.copyOf(wanted));
  }

  private static EObject target(FleetModel model, EObject element, EReference link, String name) {
    List<? extends EObject> targets = targets(model, element, link);
    EObject target =
        targets.stream()
            .filter(one -> Names.of(one).equals(name))
            .findFirst()
            .orElseThrow(() ->
                new IllegalArgumentException(
                    (link.getEType() == Literals.PART
                            ? "the catalogue has no such part"
                            : "there is none of that name to choose")
                        + Suggestion.nearestClause(targets.stream().map(Names::suggestion), name)));
    if (isCircular(element, link, target)) {
      throw new IllegalArgumentException(
          target == element ? "it cannot name itself" : "that leads back to " + Names.of(element));
    }
    return target;
  }

  /** No site may supply itself, no check include itself and nothing supersede or end itself. */
  private static boolean isCircular(EObject element, EReference link, EObject target) {
    if (link.isContainment()
        || link.getEType() != element.eClass()
        || link == Literals.PART__INTERCHANGEABLE_WITH) {
      return target == element;
    }
    Set<EObject> seen = new HashSet<>();
    Deque<EObject> open = new ArrayDeque<>(List.of(target));
    while (!open.isEmpty()) {
      EObject next = open.pop();
      if (seen.add(next)) {
        open.addAll(of(next, link));
      }
    }
    return seen.contains(element);
  }

  /** What an element links to, be it one or several. */
  static List<EObject> of(EObject element, EReference link) {
    if (link.isMany()) {
      return Edit.list(element, link);
    }
    return element.eGet(link) instanceof EObject only ? List.of(only) : List.of();
  }

  /** Tasks and checks are those of the element's aircraft type. */
  private static List<? extends EObject> targets(
      FleetModel model, EObject element, EReference link) {
    EClass type = link.isContainment() ? link.getEContainingClass() : link.getEReferenceType();
    if (type == Literals.PART) {
      return model.getParts();
    }
    List<EObject> all = Register.of(type).orElseThrow().records(model);

    if (type == Literals.MAINTENANCE_TASK || type == Literals.CHECK_PACKAGE) {
      Optional<AircraftType> own = typeOf(element);
      return all.stream().filter(one -> own.isEmpty() || typeOf(one).equals(own)).toList();
    }
    return all;
  }

  private static Optional<AircraftType> typeOf(@Nullable EObject element) {
    return switch (element) {
      case null -> Optional.empty();
      case AircraftType type -> Optional.of(type);
      case Aircraft aircraft -> Optional.ofNullable(aircraft.getType());
      default -> typeOf(element.eContainer());
    };
  }
}
