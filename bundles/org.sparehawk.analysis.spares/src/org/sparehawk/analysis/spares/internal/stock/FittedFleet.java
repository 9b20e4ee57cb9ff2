package org.sparehawk.analysis.spares.internal.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.due.FleetPlan;
import org.sparehawk.analysis.spares.internal.due.HorizonDemand;
import org.sparehawk.analysis.spares.internal.due.Limits;
import org.sparehawk.analysis.spares.internal.due.PartDemand;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.internal.schedule.Pace;

/** The positions of every part with a life, a limit or a task, over all aircraft in scope. */
final class FittedFleet {
  private final Map<Part, Positions> positions = new LinkedHashMap<>();
  private final Set<Assembly> withoutLife = new LinkedHashSet<>();
  private final Set<Assembly> nested = new LinkedHashSet<>();
  private final Set<Part> scheduled = new LinkedHashSet<>();
  private final List<HorizonDemand> programmes = new ArrayList<>();
  private Optional<FleetPlan> plan = Optional.empty();
  private int aircraft;
  private long agedUnits;

  /** Without {@code withProgramme}, tasks and limits are left out. */
  FittedFleet(
      FleetModel model,
      Scope scope,
      Settings settings,
      Result.Builder result,
      boolean withProgramme)
      throws InputException {
    if (settings.has(StockAnalysis.AIRCRAFT)) {
      scope.singleType("--aircraft");
    }
    Optional<Double> hoursPerYear = settings.find(Scope.HOURS_PER_YEAR);
    Map<AircraftType, PartDemand> demands = new LinkedHashMap<>();
    scope.types().forEach(type -> demands.put(type, new PartDemand(type, hoursPerYear)));
    demands
        .entrySet()
        .removeIf(
            type -> type.getKey().getLines().isEmpty() && type.getValue().taskParts().isEmpty());
    demands.forEach((type, demand) -> findScheduled(scope, type, demand));
    if (!withProgramme) {
      Words.warn(result, "This method leaves out the tasks and limits of %s.", scheduled);
      scheduled.clear();
    }
    for (AircraftType type : demands.keySet()) {
      Optional<Integer> inModel = scope.fleetSize(type);
      int size = result.find(StockAnalysis.AIRCRAFT, inModel).orElseThrow();
      if (inModel.isEmpty() && !settings.has(StockAnalysis.AIRCRAFT)) {
        result.warning(
            "No fleet size is given for " + type.getName() + ", so 1 aircraft is assumed.");
      }
      List<Aircraft> listed = scope.aircraft(type);
      if (size < listed.size()) {
        result.warning("Fewer aircraft are asked for than are listed, so part ages are not used.");
      }
      Map<Assembly, Long> perAircraft = scope.perAircraft(type, any -> true);
      List<Aircraft> used = size < listed.size() ? List.of() : listed;
      if (plan.isEmpty()
          && used.stream()
              .anyMatch(one ->
                  !scheduled.isEmpty() || one.getAsOf() != null && !one.getUnits().isEmpty())) {
        plan = Optional.of(new FleetPlan(model, result, new Pace(hoursPerYear, Optional.empty())));
      }
      add(perAircraft, size, used);
      if (!scheduled.isEmpty()) {
        programmes.add(new HorizonDemand(demands.get(type), perAircraft, size, used, plan));
      }
    }
    scheduled.forEach(part -> positions.computeIfAbsent(part, this::positionsOf));
    programmes.forEach(programme -> programme.explain(result, scheduled));
    if (scope.types().size() > 1) {
      result.note(StockAnalysis.AIRCRAFT, Integer.toString(aircraft), Result.Source.MODEL);
    }
    if (positions.isEmpty()) {
      throw scope.lacking(Literals.PART__LIFE, "a life; give mean_life, life or mtbur");
    }
    Words.warn(result, "No life is given for %s, so no stock is computed for them.", withoutLife);
    Words.warn(
        result,
        "No life is given for %s, so only their scheduled demand is counted.",
        positions.values().stream()
            .filter(one -> one.life().isEmpty() && one.count() > 0)
            .map(Positions::part)
            .toList());
    Words.warn(
        result,
        "%s and parts within it both have a life and a stock. Changing the assembly renews those"
            + " parts too, which is not counted.",
        nested);
    long all =
        positions.values().stream()
            .filter(one -> one.life().isPresent() || Limits.hasAgeLimit(one.part()))
            .mapToLong(Positions::count)
            .sum();
    if (agedUnits > 0 && agedUnits < all) {
      result.warning(
          "Ages are listed for %s of %s; the others are taken as new."
              .formatted(Figures.decimals(agedUnits, 0), Words.count(all, "position")));
    }
  }

  private void findScheduled(Scope scope, AircraftType type, PartDemand demand) {
    for (Assembly assembly : scope.perAircraft(type, any -> true).keySet()) {
      if (assembly instanceof Part part && demand.affects(part)) {
        scheduled.add(part);
      }
    }
    demand.taskParts().stream()
        .filter(part -> scope.item().map(item -> item == type || item == part).orElse(true))
        .forEach(scheduled::add);
  }

  private Positions positionsOf(Part part) {
    return new Positions(
        part, Lives.life(part), new TreeMap<>(), scheduled.contains(part) ? programmes : List.of());
  }

  private void add(Map<Assembly, Long> perAircraft, int size, List<Aircraft> listed) {
    aircraft += size;
    Map<Part, Long> open = new HashMap<>();
    perAircraft.forEach((assembly, units) -> {
      if (Lives.hasLife(assembly) || scheduled.contains(assembly)) {
        Part part = (Part) assembly;
        positions.computeIfAbsent(part, this::positionsOf);
        open.put(part, units * size);
        if (Lives.hasLife(part)
            && part.getLines().stream().anyMatch(line -> Lives.hasLife(line.getPart()))) {
          nested.add(part);
        }
      } else if (assembly instanceof Part && assembly.getLines().isEmpty()) {
        withoutLife.add(assembly);
      }
    });
    for (Aircraft one : listed) {
      Map<Part, Long> taken = new HashMap<>();
      for (Map.Entry<InstalledUnit, Double> unit : ages(one).entrySet()) {
        Part part = unit.getKey().getPart();
        if (open.containsKey(part) && taken.merge(part, 1L, Long::sum) <= perAircraft.get(part)) {
          positions.get(part).byAge().merge(unit.getValue(), 1L, Long::sum);
          open.merge(part, -1L, Long::sum);
          agedUnits++;
        }
      }
    }
    open.values().removeIf(left -> left == 0);
    open.forEach((part, left) -> positions.get(part).byAge().merge(0.0, left, Long::sum));
  }

  /** Ages that were read on a known day move on with the flying and removals since. */
  private Map<InstalledUnit, Double> ages(Aircraft one) {
    if (plan.isPresent()) {
      return plan.get().ages(one);
    }
    Map<InstalledUnit, Double> listed = new LinkedHashMap<>();
    one.getUnits().forEach(unit -> listed.put(unit, unit.getAgeHours()));
    return listed;
  }

  List<Positions> positions() {
    return List.copyOf(positions.values());
  }

  int aircraft() {
    return aircraft;
  }

  boolean hasAges() {
    return agedUnits > 0;
  }
}
