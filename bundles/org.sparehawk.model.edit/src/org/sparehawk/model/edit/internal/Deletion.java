package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;

/** Some elements, and everything else that has to go with them. */
public final class Deletion {
  private static final int MOST_NAMED = 6;

  private final Set<EObject> gone;
  private final List<Part> orphans = new ArrayList<>();
  private final List<MaintenanceTask> unlinked = new ArrayList<>();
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
    also(
        model.getStock().stream().filter(held -> gone.contains(held.getPart())).toList(),
        "from the stock",
        held -> held.getQuantity() + " × " + Structure.label(held.getPart()));
    also(
        model.getAircraft().stream().filter(aircraft -> gone.contains(aircraft.getType())).toList(),
        "from the fleet",
        Aircraft::getRegistration);
    also(
        model.getAircraft().stream()
            .flatMap(one -> one.getUnits().stream())
            .filter(unit -> gone.contains(unit.getPart()) || gone.contains(unit.eContainer()))
            .toList(),
        "from the part ages",
        unit ->
            ModelProperties.assemblyOf(unit).map(Structure::label).orElse("a unit")
                + " on "
                + ((Aircraft) unit.eContainer()).getRegistration());
    List<MaintenanceTask> tasks =
        model.getAircraftTypes().stream().flatMap(type -> type.getTasks().stream()).toList();
    also(
        tasks.stream()
            .filter(task -> gone.contains(task.getPart()) || gone.contains(task.eContainer()))
            .toList(),
        "from the maintenance tasks",
        MaintenanceTask::getCode);
    also(
        model.getAircraftTypes().stream()
            .filter(gone::contains)
            .flatMap(type -> type.getChecks().stream())
            .toList(),
        "from the checks",
        CheckPackage::getName);
    tasks.stream()
        .filter(task -> gone.contains(task.getCheck()) && !gone.contains(task))
        .forEach(unlinked::add);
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
    List<T> added = elements.stream().filter(gone::add).toList();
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
    unlinked.forEach(task -> edit.set(task, Literals.MAINTENANCE_TASK__CHECK, null));
    return edit.remove(
        gone.stream().filter(element -> !gone.contains(element.eContainer())).toList());
  }
}
