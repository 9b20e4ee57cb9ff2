package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.internal.programme.AlertMethod;
import org.sparehawk.reliability.internal.programme.AlertRule;
import org.sparehawk.reliability.internal.programme.Judgement;

/** The removals and unit-hours of each part family, as the fleet stood in the period. */
final class Components {
  final YearMonth from;

  /** Those with most unscheduled removals come first. */
  final List<Component> all = new ArrayList<>();

  /** The counted removals of all months up to the report's. */
  final List<Removal> counted = new ArrayList<>();

  private final Map<Optional<AircraftType>, Double> hours;
  private final MonthlyStudy study;
  private final Records records;
  private final PartFamilies families;
  private final Map<YearMonth, Map<Optional<AircraftType>, Double>> monthlyHours = new HashMap<>();

  // The parts of a large catalogue have few different quantities, and most were never removed.
  private final Map<List<Long>, Map<YearMonth, Optional<Double>>> exposures = new HashMap<>();
  private final Map<List<Long>, Judgement> neverRemoved = new HashMap<>();

  Components(MonthlyStudy study, Records records) {
    this.study = study;
    this.records = records;
    families = study.state.families();
    from =
        study.hasRates()
            ? study.month.minusMonths(study.result.use(AlertsAnalysis.REMOVAL_MONTHS) - 1L)
            : study.from;
    hours = study.flying.hoursByType(from, study.month);
    Map<String, List<Removal>> removed = new TreeMap<>();
    for (Removal removal : records.removals) {
      List<Removal> own =
          removed.computeIfAbsent(key(removal.getPartNumber()), key -> new ArrayList<>());
      if (positions(families.named(removal.getPartNumber()), type(removal)).fitted() == 0) {
        study.doubts.leaveOut(
            removal, "The part is not known to be fitted to this aircraft's type");
      } else {
        counted.add(removal);
        own.add(removal);
      }
    }
    // Consumables leave no removal records, so the lack of any says nothing about them.
    Set<Part> ofTasks = new HashSet<>();
    study
        .model
        .getAircraftTypes()
        .forEach(type -> ofTasks.addAll(study.state.programme(type).taskParts()));
    for (Part part : study.model.getParts()) {
      boolean isConsumed = ofTasks.contains(part) || ofTasks.contains(families.lead(part));
      if (isFitted(part) && (Lives.hasLife(part) || part.getLines().isEmpty() && !isConsumed)) {
        removed.putIfAbsent(key(part.getPartNumber()), List.of());
      }
    }
    removed.forEach(this::add);
    all.sort(Comparator.comparingLong(component -> -component.unscheduled().events()));
  }

  /** The number of the family's lead; outside the catalogue, case does not count. */
  private String key(String number) {
    return families
        .named(number)
        .map(families::lead)
        .map(Part::getPartNumber)
        .orElseGet(() -> Keys.of(number));
  }

  Optional<AircraftType> type(Removal removal) {
    return study.flying.type(Keys.ofAircraft(removal.getAircraft()));
  }

  private void add(String number, List<Removal> ever) {
    Optional<Part> part = families.named(number);
    List<Removal> removals =
        ever.stream().filter(one -> study.within(one.getDate(), from)).toList();
    double unitHours = unitHours(part, hours);
    Optional<Judgement> judgement =
        study.rule.filter(any -> !counted.isEmpty()).map(rule -> judge(rule, part, ever));
    if (!removals.isEmpty()
        || unitHours > 0 && part.isPresent()
        || judgement.flatMap(Judgement::raised).isPresent()) {
      String written =
          part.map(Part::getPartNumber).orElseGet(() -> ever.getFirst().getPartNumber());
      all.add(new Component(written, part, unitHours, removals, judgement));
    }
  }

  private Judgement judge(AlertRule rule, Optional<Part> part, List<Removal> ever) {
    Map<YearMonth, Long> counts =
        ever.stream()
            .filter(removal -> !removal.isScheduled())
            .collect(
                Collectors.groupingBy(one -> YearMonth.from(one.getDate()), Collectors.counting()));
    List<Long> quantities =
        Stream.concat(
                study.model.getAircraftTypes().stream().map(Optional::of),
                Stream.of(Optional.<AircraftType>empty()))
            .map(type -> positions(part, type).running())
            .toList();
    Map<YearMonth, Optional<Double>> known =
        exposures.computeIfAbsent(quantities, any -> new HashMap<>());
    Supplier<Judgement> judged =
        () ->
            rule.withMethodIfFew(
                    new AlertMethod.Poisson(study.result.use(AlertsAnalysis.POISSON_LEVEL)))
                .judge(
                    records.tallies(
                        counts,
                        month -> known.computeIfAbsent(month, any -> exposure(part, month))),
                    study.month,
                    study.month)
                .get(study.month);
    return counts.isEmpty()
        ? neverRemoved.computeIfAbsent(quantities, any -> judged.get())
        : judged.get();
  }

  /** A month's unit hours in thousands; not known if the fleet's flying is not split by type. */
  private Optional<Double> exposure(Optional<Part> part, YearMonth month) {
    Map<Optional<AircraftType>, Double> flown =
        monthlyHours.computeIfAbsent(month, any -> study.flying.hoursByType(month, month));
    return Optional.of(unitHours(part, flown) / 1000)
        .filter(thousands -> thousands > 0 || !flown.containsKey(Optional.<AircraftType>empty()));
  }

  private double unitHours(Optional<Part> part, Map<Optional<AircraftType>, Double> flown) {
    double sum = 0;
    for (Map.Entry<Optional<AircraftType>, Double> type : flown.entrySet()) {
      sum += type.getValue() * positions(part, type.getKey()).running();
    }
    return sum;
  }

  boolean isFitted(Part part) {
    return study.model.getAircraftTypes().stream()
        .anyMatch(type -> study.state.fitment(type).of(part).fitted() > 0);
  }

  /** A part that no structure has is taken as one to an aircraft. */
  private Fitment.Positions positions(Optional<Part> part, Optional<AircraftType> type) {
    return part.filter(this::isFitted)
        .map(fitted ->
            type.map(known -> study.state.fitment(known).of(fitted)).orElse(Fitment.Positions.NONE))
        .orElse(Fitment.Positions.ONE);
  }

  /** Those in alert or continuing, the worst first. */
  List<Component> raised() {
    return all.stream()
        .filter(one -> one.raised().isPresent())
        .sorted(Comparator.comparing(one -> one.judgement().orElseThrow(), Judgement.WORST_FIRST))
        .toList();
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
            Columns.count("quantity", "Running units per aircraft"),
            Columns.hours("unit_hours", "Unit hours"));
    for (Component one : all) {
      hours.forEach((type, flown) -> {
        long units = positions(one.part(), type).running();
        if (units > 0) {
          table.row(one.number(), type.map(AircraftType::getName), flown, units, flown * units);
        }
      });
    }
    return table.build();
  }
}
