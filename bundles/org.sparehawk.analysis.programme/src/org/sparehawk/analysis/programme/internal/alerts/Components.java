package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.internal.programme.AtaCode;

/** The removals and unit-hours of each part number, as the fleet stood in the period. */
final class Components {
  private static final Set<String> ENGINE_CODES = Set.of("72", "7200", "720000");

  final YearMonth from;

  /** Those with most unscheduled removals come first. */
  final List<Component> all = new ArrayList<>();

  /** The counted removals of all months up to the report's. */
  final List<Removal> counted = new ArrayList<>();

  private final Map<Optional<AircraftType>, Double> hours;
  private final MonthlyStudy study;
  private final Map<String, Part> catalogue = new LinkedHashMap<>();
  private final Map<AircraftType, Map<Assembly, Long>> quantities = new HashMap<>();
  private final Set<Assembly> fitted = new HashSet<>();
  private final Set<Part> engines = new HashSet<>();

  Components(MonthlyStudy study, Records records) {
    this.study = study;
    from =
        study.hasRates()
            ? study.month.minusMonths(study.result.use(AlertsAnalysis.REMOVAL_MONTHS) - 1L)
            : study.from;
    hours = study.flying.hoursByType(from, study.month);
    study.model.getParts().forEach(part -> catalogue.put(Scope.key(part.getPartNumber()), part));
    for (AircraftType type : study.model.getAircraftTypes()) {
      quantities.put(type, Structure.below(List.of(type)).quantities());
      fitted.addAll(quantities.get(type).keySet());
      Structure.below(List.of(type), assembly -> !hasEngineCode(assembly)).outline().stream()
          .filter(Components::hasEngineCode)
          .forEach(engine -> engines.add((Part) engine));
    }
    Map<String, List<Removal>> removed = new TreeMap<>();
    for (Removal removal : records.removals) {
      String number = Scope.key(removal.getPartNumber());
      List<Removal> own = removed.computeIfAbsent(number, key -> new ArrayList<>());
      if (quantity(number, study.flying.type(Scope.key(removal.getAircraft()))) == 0) {
        study.doubts.leaveOut(
            removal, "The part is not known to be fitted to this aircraft's type");
        continue;
      }
      counted.add(removal);
      if (study.within(removal.getDate(), from)) {
        own.add(removal);
      }
    }
    // Consumables leave no removal records, so the lack of any says nothing about them.
    Set<Part> ofTasks = new HashSet<>();
    quantities
        .keySet()
        .forEach(type ->
            ofTasks.addAll(
                FleetState.of((FleetModel) type.eContainer(), Overrides.NONE)
                    .programme(type)
                    .taskParts()));
    catalogue.forEach((number, part) -> {
      if (fitted.contains(part)
          && (Lives.hasLife(part) || part.getLines().isEmpty() && !ofTasks.contains(part))) {
        removed.putIfAbsent(number, List.of());
      }
    });

    removed.forEach((number, removals) -> {
      Optional<Part> part = Optional.ofNullable(catalogue.get(number));
      double unitHours =
          hours.entrySet().stream()
              .mapToDouble(type -> type.getValue() * quantity(number, type.getKey()))
              .sum();
      if (!removals.isEmpty() || unitHours > 0 && part.isPresent()) {
        all.add(
            new Component(
                part.map(Part::getPartNumber).orElseGet(() -> removals.getFirst().getPartNumber()),
                part,
                unitHours,
                removals));
      }
    });
    all.sort(Comparator.comparingLong(component -> -component.unscheduled().events()));
  }

  private static boolean hasEngineCode(Assembly assembly) {
    return assembly instanceof Part part && ENGINE_CODES.contains(AtaCode.cut(part.getAta(), 6));
  }

  /** A part that no structure has is taken as one to an aircraft. */
  private long quantity(String number, Optional<AircraftType> type) {
    Part part = catalogue.get(number);
    return fitted.contains(part)
        ? type.map(known -> quantities.get(known).getOrDefault(part, 0L)).orElse(0L)
        : 1;
  }

  /** How the unit hours of each part come about. */
  Table unitHours() {
    Table.Builder table =
        Table.builder(
            "unit_hours",
            "Unit hours by aircraft type, " + Dates.words(from, study.month),
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Chapter.AIRCRAFT_TYPE,
            Columns.hours("flight_hours", "Flight hours"),
            Columns.count("quantity", "Units per aircraft"),
            Columns.hours("unit_hours", "Unit hours"));
    for (Component one : all) {
      hours.forEach((type, flown) -> {
        long units = quantity(Scope.key(one.number()), type);
        if (units > 0) {
          table.row(one.number(), type.map(AircraftType::getName), flown, units, flown * units);
        }
      });
    }
    return table.build();
  }

  boolean isQuantityKnown(Component component) {
    return component.part().filter(fitted::contains).isPresent();
  }

  /** Whether a whole engine was removed: the highest part with the ATA code 72 or 72-00. */
  boolean isEngine(Removal removal) {
    Part part = catalogue.get(Scope.key(removal.getPartNumber()));
    return fitted.contains(part) && part.getAta() != null
        ? engines.contains(part)
        : ENGINE_CODES.contains(AtaCode.cut(removal.getAta(), 6));
  }

  /** A month's engine hours, if the structure tells the engines of every aircraft. */
  Optional<Double> engineHours(YearMonth month) {
    double sum = 0;
    for (Map.Entry<Optional<AircraftType>, Double> type :
        study.flying.hoursByType(month, month).entrySet()) {
      long each =
          engines.stream()
              .mapToLong(engine -> quantity(Scope.key(engine.getPartNumber()), type.getKey()))
              .sum();
      if (each == 0) {
        return Optional.empty();
      }
      sum += each * type.getValue();
    }
    return Optional.of(sum).filter(any -> study.flying.hours(month).isPresent());
  }
}
