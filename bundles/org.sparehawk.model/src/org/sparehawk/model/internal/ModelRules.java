package org.sparehawk.model.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.sparehawk.model.LifeText;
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
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Reading;

/** One pass of validation over a model: the structure and the fleet here, the rest in turn. */
public final class ModelRules {
  private static final long MOST_UNITS_PER_AIRCRAFT = 1_000_000_000;
  private static final List<EReference> RANDOM_TIMES =
      List.of(Literals.PART__LIFE, Literals.PART__RESTORE_TIME, Literals.PART__SHOP_TIME);

  private final Findings findings = new Findings();

  public ModelRules(FleetModel model) {
    findings.unique(model.getAircraftTypes(), Literals.ASSEMBLY__NAME, "aircraft type name");
    findings.unique(model.getParts(), Literals.PART__PART_NUMBER, "part number");
    findings.unique(model.getAircraft(), Literals.AIRCRAFT__REGISTRATION, "registration");
    findings.unique(model.getSites(), Literals.SITE__NAME, "site name");
    findings.unique(model.getStudies(), Literals.STUDY__NAME, "study name");
    List<Assembly> assemblies = new ArrayList<>(model.getAircraftTypes());
    assemblies.addAll(model.getParts());
    assemblies.forEach(this::assembly);
    // No cycle or deep nesting passes through a type, so a flat list needs no walk.
    assemblies.removeIf(assembly -> !(assembly instanceof Part) || assembly.getLines().isEmpty());
    Structure structure = Structure.below(assemblies);
    DepthRules.check(structure, model.getSites(), findings);
    List<Structure.Cycle> cycles = structure.cycles();
    cycles.forEach(this::cycle);
    for (Aircraft aircraft : model.getAircraft()) {
      String name = "aircraft " + aircraft.getRegistration();
      findings.ranges(aircraft, name);
      findings.linked(aircraft, Literals.AIRCRAFT__TYPE, name + " has no type");
      for (InstalledUnit unit : aircraft.getUnits()) {
        findings.ranges(unit, name);
        findings.linked(unit, Literals.INSTALLED_UNIT__PART, "a unit on " + name + " has no part");
      }
      for (Reading reading : aircraft.getReadings()) {
        findings.ranges(reading, name);
        findings.linked(reading, Literals.READING__DATE, "a reading of " + name + " has no date");
      }
    }
    if (cycles.isEmpty()) {
      Map<Part, Part> families = LinkedParts.heads(model.getParts());
      model.getAircraftTypes().forEach(type -> fleet(model, type, families.keySet()));
      LinkRules.nestedFamilies(model.getParts(), families, findings);
    }
    LinkRules.check(model, findings);
    SupplyRules.check(model, findings);
    ProgrammeRules.check(model, findings);
    HistoryRules.check(model, findings);
  }

  public List<Problem> problems() {
    return findings.problems();
  }

  private void assembly(Assembly assembly) {
    String name = Structure.label(assembly);
    findings.ranges(assembly, name);
    long units = 0;
    for (BomLine line : assembly.getLines()) {
      if (line.getPart() == null) {
        findings.error(line, Literals.BOM_LINE__PART, "a line of " + name + " has no part");
      } else {
        findings.ranges(line, Structure.label(line.getPart()));
        ownUnits(line, name);
      }
      units += line.getQuantity();
    }
    Integer required = assembly.getUnitsRequired();
    boolean someOfAll = assembly.getArrangement() == Arrangement.KOUT_OF_N;
    if (required == null) {
      if (someOfAll) {
        findings.error(
            assembly,
            Literals.ASSEMBLY__UNITS_REQUIRED,
            name + " is k-out-of-n, but the units required are not given");
      }
    } else if (needsMoreThan(assembly, units) && !isSingle(assembly)) {
      String cause = name + " needs " + required + " working units but has only " + units;
      findings.error(assembly, Literals.ASSEMBLY__UNITS_REQUIRED, cause);
    }
    if (assembly instanceof Part part) {
      for (EReference time : RANDOM_TIMES) {
        if (part.eGet(time) instanceof PartLife life) {
          LifeText.fault(life).ifPresent(fault -> findings.error(part, time, name + ": " + fault));
        }
      }
    }
  }

  private static boolean isSingle(Assembly assembly) {
    return assembly instanceof Part && assembly.getLines().isEmpty();
  }

  private static boolean needsMoreThan(Assembly assembly, long units) {
    return assembly.getUnitsRequired() != null
        && assembly.getUnitsRequired() > units
        && (assembly.getArrangement() == Arrangement.KOUT_OF_N
            || assembly.getArrangement() == Arrangement.COLD_STANDBY);
  }

  /** The arrangement of a part with nothing in it is that of its own units on a line. */
  private void ownUnits(BomLine line, String parent) {
    Part part = line.getPart();
    if (needsMoreThan(part, line.getQuantity()) && isSingle(part)) {
      String cause =
          "%s needs %s working units but has only %s in %s"
              .formatted(part.getPartNumber(), part.getUnitsRequired(), line.getQuantity(), parent);
      findings.error(line, Literals.BOM_LINE__QUANTITY, cause);
    }
  }

  private void cycle(Structure.Cycle cycle) {
    List<String> path =
        Stream.concat(cycle.path().stream(), Stream.of(cycle.path().get(0)))
            .map(Structure::label)
            .toList();
    String cause = "the structure has a cycle: " + String.join(" contains ", path);
    findings.error(cycle.line(), Literals.BOM_LINE__PART, cause);
  }

  /**
   * The parts in families share their positions, so that no one of them has a number of its own.
   */
  private void fleet(FleetModel model, AircraftType type, Set<Part> inFamilies) {
    List<Aircraft> listed = model.getAircraft().stream().filter(a -> a.getType() == type).toList();
    boolean plain =
        listed.isEmpty()
            && type.getLines().stream()
                .allMatch(line -> line.getPart() == null || isSingle(line.getPart()))
            && type.getLines().stream().mapToLong(BomLine::getQuantity).sum()
                <= MOST_UNITS_PER_AIRCRAFT;
    if (plain) {
      return;
    }
    Map<Assembly, Long> positions = Structure.below(List.of(type)).quantities();
    positions.entrySet().stream()
        .filter(entry -> entry.getValue() > MOST_UNITS_PER_AIRCRAFT)
        .findFirst()
        .map(Map.Entry::getKey)
        .ifPresent(part ->
            findings.error(
                part,
                Literals.PART__PART_NUMBER,
                Structure.label(part) + ": quantities multiply to over a billion an aircraft"));
    LocalDate present =
        model.getAircraft().stream()
            .map(Aircraft::getAsOf)
            .filter(Objects::nonNull)
            .max(LocalDate::compareTo)
            .orElseGet(LocalDate::now);
    long serving =
        listed.stream()
            .filter(a ->
                a.getWithdrawn() == null
                    && (a.getInService() == null || !a.getInService().isAfter(present)))
            .count();
    if (type.getFleetSize() != null && type.getFleetSize() < serving) {
      String cause =
          "%s has a fleet size of %s, but %s aircraft are listed"
              .formatted(type.getName(), type.getFleetSize(), serving);
      findings.error(type, Literals.AIRCRAFT_TYPE__FLEET_SIZE, cause);
    }
    // What lies within another number of a family has no position in the structure either.
    Set<Assembly> shared = new HashSet<>(inFamilies);
    shared.addAll(
        Structure.below(inFamilies.stream().filter(part -> !positions.containsKey(part)).toList())
            .outline());
    for (Aircraft aircraft : listed) {
      Map<Part, Long> fitted = new HashMap<>();
      for (InstalledUnit unit : aircraft.getUnits()) {
        Part part = unit.getPart();
        long room = positions.getOrDefault(part, 0L);
        if (part != null
            && !shared.contains(part)
            && fitted.merge(part, 1L, Long::sum) == room + 1) {
          String cause =
              "aircraft %s has more units of %s than the %s that %s takes"
                  .formatted(
                      aircraft.getRegistration(), part.getPartNumber(), room, type.getName());
          findings.error(unit, Literals.INSTALLED_UNIT__PART, cause);
        }
      }
    }
  }
}
