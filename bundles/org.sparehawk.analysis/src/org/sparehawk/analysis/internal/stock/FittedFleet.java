package org.sparehawk.analysis.internal.stock;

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
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Part;

/** The positions of every part with a life, over all aircraft in scope. */
final class FittedFleet {
  private final Map<Part, Positions> positions = new LinkedHashMap<>();
  private final Set<Assembly> withoutLife = new LinkedHashSet<>();
  private final Set<Assembly> nested = new LinkedHashSet<>();
  private int aircraft;
  private long agedUnits;

  FittedFleet(Scope scope, Settings settings, Result.Builder result) throws InputException {
    if (settings.has(StockAnalysis.AIRCRAFT)) {
      scope.singleType("--aircraft");
    }
    for (AircraftType type :
        scope.types().stream().filter(one -> !one.getLines().isEmpty()).toList()) {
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
      add(scope.perAircraft(type, any -> true), size, size < listed.size() ? List.of() : listed);
    }
    if (scope.types().size() > 1) {
      result.note(StockAnalysis.AIRCRAFT, Integer.toString(aircraft), Result.Source.MODEL);
    }
    if (positions.isEmpty()) {
      throw scope.lacking(Literals.PART__LIFE, "a life; give mean_life, life or mtbur");
    }
    Words.warn(result, "No life is given for %s, so no stock is computed for them.", withoutLife);
    Words.warn(
        result,
        "%s and parts within it both have a life and a stock. Changing the assembly renews those"
            + " parts too, which is not counted.",
        nested);
    long all = positions.values().stream().mapToLong(Positions::count).sum();
    if (agedUnits > 0 && agedUnits < all) {
      result.warning(
          "Ages are listed for %s of %s; the others are taken as new."
              .formatted(Figures.decimals(agedUnits, 0), Words.count(all, "position")));
    }
  }

  private void add(Map<Assembly, Long> perAircraft, int size, List<Aircraft> listed) {
    aircraft += size;
    Map<Part, Long> open = new HashMap<>();
    perAircraft.forEach((assembly, units) -> {
      if (PartData.hasLife(assembly)) {
        Part part = (Part) assembly;
        positions.computeIfAbsent(
            part, p -> new Positions(p, PartData.life(p).orElseThrow(), new TreeMap<>()));
        open.put(part, units * size);
        if (part.getLines().stream().anyMatch(line -> PartData.hasLife(line.getPart()))) {
          nested.add(part);
        }
      } else if (assembly instanceof Part && assembly.getLines().isEmpty()) {
        withoutLife.add(assembly);
      }
    });
    for (Aircraft one : listed) {
      Map<Part, Long> taken = new HashMap<>();
      for (InstalledUnit unit : one.getUnits()) {
        Part part = unit.getPart();
        if (open.containsKey(part) && taken.merge(part, 1L, Long::sum) <= perAircraft.get(part)) {
          positions.get(part).byAge().merge(unit.getAgeHours(), 1L, Long::sum);
          open.merge(part, -1L, Long::sum);
          agedUnits++;
        }
      }
    }
    open.values().removeIf(left -> left == 0);
    open.forEach((part, left) -> positions.get(part).byAge().merge(0.0, left, Long::sum));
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
