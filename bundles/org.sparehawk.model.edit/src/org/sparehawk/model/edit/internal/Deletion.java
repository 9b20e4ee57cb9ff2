package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.internal.Caption;

/** Some elements, and everything else that has to go with them. */
public final class Deletion {
  private static final int MOST_NAMED = 6;

  /** Links without which a record still makes sense. Any other takes its record with it. */
  private static final List<EReference> OPTIONAL =
      List.of(
          Literals.SITE__PARENT,
          Literals.AIRCRAFT__BASE,
          Literals.MAINTENANCE_TASK__CHECK,
          Literals.MAINTENANCE_TASK__SUPERSEDED_BY,
          Literals.MAINTENANCE_TASK__TERMINATED_BY,
          Literals.CHECK_PACKAGE__INCLUDES);

  private final Set<EObject> gone;
  private final List<Part> orphans = new ArrayList<>();
  private final Map<EReference, List<EObject>> unlinked = new LinkedHashMap<>();
  private final List<String> consequences = new ArrayList<>();

  /** With {@code withOrphans}, parts that would be used nowhere any more go too. */
  public Deletion(FleetModel model, List<? extends EObject> chosen, boolean withOrphans) {
    gone = new LinkedHashSet<>(chosen);
    findOrphans(model);
    if (withOrphans) {
      also(orphans, "from the catalogue, as used nowhere else", Structure::label);
    }
    also(
        Uses.of(model, gone::contains).stream()
            .filter(line -> !gone.contains(line.eContainer()))
            .toList(),
        "from the structure",
        line ->
            Structure.label(line.getPart())
                + " in "
                + Structure.label((Assembly) line.eContainer()));
    unlink(Literals.PART__SUPERSEDED_BY, model.getParts());
    unlink(Literals.PART__INTERCHANGEABLE_WITH, model.getParts());
    for (Register register : Register.values()) {
      if (!register.isHistory() || register.above().isPresent()) {
        follow(register, register.records(model));
      }
    }
  }

  private void follow(Register register, List<EObject> records) {
    List<EReference> links =
        register.type().getEAllReferences().stream().filter(link -> !link.isContainment()).toList();
    also(
        records.stream()
            .filter(record ->
                gone.contains(record.eContainer())
                    || links.stream()
                        .anyMatch(
                            link -> !OPTIONAL.contains(link) && gone.contains(record.eGet(link))))
            .toList(),
        "from " + register.title(),
        Names::of);
    links.forEach(link -> unlink(link, records));
  }

  private void unlink(EReference link, List<? extends EObject> records) {
    List<EObject> left =
        records.stream()
            .filter(record ->
                !gone.contains(record) && Links.of(record, link).stream().anyMatch(gone::contains))
            .map(EObject.class::cast)
            .toList();
    if (left.isEmpty()) {
      return;
    }
    unlinked.put(link, left);
    String what =
        link.getEType() == link.getEContainingClass()
            ? "the mention under “" + Caption.of(link).label() + "” of"
            : "the " + link.getName() + " of";
    describe(
        left,
        link == Literals.SITE__PARENT ? "the supply route of these sites, which move up" : what,
        Names::of);
  }

  /** Top down, a part is an orphan once every line that holds it is going. */
  private void findOrphans(FleetModel model) {
    List<Assembly> tops =
        gone.stream()
            .filter(e -> !(e instanceof InstalledUnit))
            .flatMap(e -> ModelProperties.assemblyOf(e).stream())
            .toList();
    List<Assembly> below = Structure.below(tops).bottomUp().reversed();
    Set<Assembly> candidates = new HashSet<>(below);
    Map<Part, List<BomLine>> uses =
        Uses.of(model, candidates::contains).stream()
            .collect(Collectors.groupingBy(BomLine::getPart));
    Set<EObject> going = new HashSet<>(gone);
    for (Assembly assembly : below) {
      if (assembly instanceof Part part
          && !going.contains(part)
          && uses.getOrDefault(part, List.of()).stream()
              .allMatch(l -> going.contains(l) || going.contains(l.eContainer()))) {
        going.add(part);
        orphans.add(part);
      }
    }
  }

  private <T extends EObject> void also(List<T> elements, String where, Function<T, String> name) {
    describe(elements.stream().filter(gone::add).toList(), where, name);
  }

  private <T extends EObject> void describe(List<T> added, String where, Function<T, String> name) {
    if (!added.isEmpty()) {
      String names = added.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "));
      String rest =
          added.size() > MOST_NAMED ? " and " + (added.size() - MOST_NAMED) + " more" : "";
      consequences.add(where + ": " + names + rest);
    }
  }

  /** What else goes, a line for each kind. */
  public List<String> consequences() {
    return consequences;
  }

  public boolean hasOrphans() {
    return !orphans.isEmpty();
  }

  public Edit edit(Editing editing) {
    Edit edit = editing.edit("Delete");
    unlinked.forEach((link, records) ->
        records.forEach(record -> {
          if (link.isMany()) {
            edit.link(
                record,
                link,
                Links.of(record, link).stream().filter(one -> !gone.contains(one)).toList());
          } else {
            edit.set(record, link, successor(record));
          }
        }));
    for (EObject element : gone) {
      if (element instanceof Reading reading && !gone.contains(reading.eContainer())) {
        Totals.release(reading, edit);
      }
    }
    return edit.remove(
        gone.stream().filter(element -> !gone.contains(element.eContainer())).toList());
  }

  /** A site passes to the nearest site above that stays; other links are cleared. */
  private @Nullable Site successor(EObject record) {
    Optional<Site> above =
        record instanceof Site site
            ? SiteTree.above(site).stream().filter(one -> !gone.contains(one)).findFirst()
            : Optional.empty();
    return above.isPresent() ? above.get() : null;
  }
}
