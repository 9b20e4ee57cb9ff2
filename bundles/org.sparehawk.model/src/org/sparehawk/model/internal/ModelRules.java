package org.sparehawk.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/** One pass of validation over a model. */
public final class ModelRules {
  private static final long MOST_UNITS_PER_AIRCRAFT = 1_000_000_000;

  private final List<Problem> problems = new ArrayList<>();
  private final Map<EClass, List<EAttribute>> limited = new HashMap<>();

  public ModelRules(FleetModel model) {
    unique(model.getAircraftTypes(), Literals.ASSEMBLY__NAME, "aircraft type name");
    unique(model.getParts(), Literals.PART__PART_NUMBER, "part number");
    unique(model.getAircraft(), Literals.AIRCRAFT__REGISTRATION, "registration");
    unique(model.getSites(), Literals.SITE__NAME, "site name");
    unique(model.getStudies(), Literals.STUDY__NAME, "study name");
    List<Assembly> assemblies = new ArrayList<>(model.getAircraftTypes());
    assemblies.addAll(model.getParts());
    assemblies.forEach(this::assembly);
    assemblies.removeIf(assembly -> assembly.getLines().isEmpty());
    List<Structure.Cycle> cycles = Structure.below(assemblies).cycles();
    cycles.forEach(this::cycle);
    for (Aircraft aircraft : model.getAircraft()) {
      String name = "aircraft " + aircraft.getRegistration();
      ranges(aircraft, name);
      linked(aircraft, Literals.AIRCRAFT__TYPE, name + " has no type");
      for (InstalledUnit unit : aircraft.getUnits()) {
        ranges(unit, name);
        linked(unit, Literals.INSTALLED_UNIT__PART, "a unit on " + name + " has no part");
      }
    }
    if (cycles.isEmpty()) {
      model.getAircraftTypes().forEach(type -> fleet(model, type));
    }
    stock(model.getStock());
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  private void error(EObject element, EStructuralFeature feature, String cause) {
    problems.add(Problem.error(element, feature, cause));
  }

  private void unique(List<? extends EObject> elements, EAttribute key, String what) {
    Map<String, EObject> seen = HashMap.newHashMap(elements.size());
    for (EObject element : elements) {
      if (!(element.eGet(key) instanceof String text) || text.isBlank()) {
        error(element, key, "the " + what + " is missing");
      } else if (seen.putIfAbsent(text.strip(), element) != null) {
        Place first = Origins.placeOf(seen.get(text.strip()), key).atColumn("");
        String where = first.equals(Place.NOWHERE) ? "" : " (first at " + first + ")";
        error(element, key, "duplicate " + what + " " + text + where);
      }
    }
  }

  private void ranges(EObject element, String name) {
    for (EAttribute attribute : limited.computeIfAbsent(element.eClass(), Ranges::limited)) {
      Optional<String> fault = Ranges.fault(attribute, element.eGet(attribute));
      if (fault.isPresent()) {
        error(element, attribute, name + ": " + fault.get());
      }
    }
  }

  private void linked(EObject element, EReference reference, String cause) {
    if (!element.eIsSet(reference)) {
      error(element, reference, cause);
    }
  }

  private void assembly(Assembly assembly) {
    String name = Structure.label(assembly);
    ranges(assembly, name);
    long units = 0;
    for (BomLine line : assembly.getLines()) {
      if (line.getPart() == null) {
        error(line, Literals.BOM_LINE__PART, "a line of " + name + " has no part");
      } else {
        ranges(line, Structure.label(line.getPart()));
      }
      units += line.getQuantity();
    }
    Integer required = assembly.getUnitsRequired();
    if (assembly.getArrangement() == Arrangement.KOUT_OF_N) {
      if (required == null) {
        error(
            assembly,
            Literals.ASSEMBLY__UNITS_REQUIRED,
            name + " is k-out-of-n, but the units required are not given");
      } else if (required > units) {
        String cause = name + " needs " + required + " working units but has only " + units;
        error(assembly, Literals.ASSEMBLY__UNITS_REQUIRED, cause);
      }
    }
    if (assembly instanceof Part part && part.getLife() != null) {
      LifeText.fault(part.getLife())
          .ifPresent(fault -> error(part, Literals.PART__LIFE, name + ": " + fault));
    }
    if (assembly instanceof AircraftType type) {
      type.getChecks().forEach(check -> ranges(check, "check " + check.getName()));
    }
  }

  private void cycle(Structure.Cycle cycle) {
    List<String> path =
        Stream.concat(cycle.path().stream(), Stream.of(cycle.path().get(0)))
            .map(Structure::label)
            .toList();
    String cause = "the structure has a cycle: " + String.join(" contains ", path);
    error(cycle.line(), Literals.BOM_LINE__PART, cause);
  }

  private void fleet(FleetModel model, AircraftType type) {
    Map<Assembly, Long> positions = Structure.below(List.of(type)).quantities();
    positions.entrySet().stream()
        .filter(entry -> entry.getValue() > MOST_UNITS_PER_AIRCRAFT)
        .findFirst()
        .map(Map.Entry::getKey)
        .ifPresent(part ->
            error(
                part,
                Literals.PART__PART_NUMBER,
                Structure.label(part) + ": quantities multiply to over a billion an aircraft"));
    List<Aircraft> listed = model.getAircraft().stream().filter(a -> a.getType() == type).toList();
    if (type.getFleetSize() != null && type.getFleetSize() < listed.size()) {
      String cause =
          "%s has a fleet size of %s, but %s aircraft are listed"
              .formatted(type.getName(), type.getFleetSize(), listed.size());
      error(type, Literals.AIRCRAFT_TYPE__FLEET_SIZE, cause);
    }
    for (Aircraft aircraft : listed) {
      Map<Part, Long> fitted = new HashMap<>();
      for (InstalledUnit unit : aircraft.getUnits()) {
        Part part = unit.getPart();
        long room = positions.getOrDefault(part, 0L);
        if (part != null && fitted.merge(part, 1L, Long::sum) == room + 1) {
          String cause =
              "aircraft %s has more units of %s than the %s that %s takes"
                  .formatted(
                      aircraft.getRegistration(), part.getPartNumber(), room, type.getName());
          error(unit, Literals.INSTALLED_UNIT__PART, cause);
        }
      }
    }
  }

  private void stock(List<StockHolding> holdings) {
    Set<List<EObject>> seen = HashSet.newHashSet(holdings.size());
    for (StockHolding holding : holdings) {
      Part part = holding.getPart();
      if (part == null) {
        error(holding, Literals.STOCK_HOLDING__PART, "a stock holding has no part");
        continue;
      }
      ranges(holding, Structure.label(part));
      if (!seen.add(holding.getSite() == null ? List.of(part) : List.of(part, holding.getSite()))) {
        String cause = "the stock of " + part.getPartNumber() + " is given twice";
        error(holding, Literals.STOCK_HOLDING__PART, cause);
      }
    }
  }
}
