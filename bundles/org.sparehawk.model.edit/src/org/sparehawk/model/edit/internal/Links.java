package org.sparehawk.model.edit.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Site;

/** Links to other elements, and to an element's owner, given by name. */
final class Links {
  /** Native lists are slow and hard to use beyond this; the name is then typed. */
  private static final int MOST_CHOICES = 60;

  private Links() {}

  /** Empty if the name is to be typed. */
  static List<String> choices(FleetModel model, EObject element, EReference link) {
    if (link.getEType() == Literals.PART) {
      return List.of();
    }
    List<? extends EObject> targets = targets(model, element, link);
    return targets.size() > MOST_CHOICES
        ? List.of()
        : Stream.concat(
                link.isMany() ? Stream.empty() : Stream.of(""), targets.stream().map(Names::of))
            .distinct()
            .toList();
  }

  static void write(FleetModel model, EObject element, EReference link, String name, Edit edit) {
    if (name.isEmpty() && !link.isMany()) {
      edit.set(element, link, null);
      return;
    }
    EObject target =
        targets(model, element, link).stream()
            .filter(one -> Names.of(one).equals(name))
            .findFirst()
            .orElseThrow(() ->
                new IllegalArgumentException(
                    link.getEType() == Literals.PART
                        ? "the catalogue has no such part"
                        : "there is none of that name to choose"));
    if (link.isMany()) {
      edit.remove(List.of(element)).add(target, link, List.of(element));
    } else {
      edit.set(element, link, target);
    }
  }

  /** Tasks and checks are those of the element's aircraft type, and no site may supply itself. */
  private static List<? extends EObject> targets(
      FleetModel model, EObject element, EReference link) {
    EClass type = link.isMany() ? link.getEContainingClass() : link.getEReferenceType();
    if (type == Literals.PART) {
      return model.getParts();
    }
    List<EObject> all = Register.of(type).orElseThrow().records(model);
    if (link == Literals.SITE__PARENT) {
      return all.stream()
          .filter(site -> site != element && !SiteTree.above((Site) site).contains(element))
          .toList();
    }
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
