package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.PartUnits.Kind;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Labels;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.model.fleet.Removal;

/** A model's removals and the units that still fly, as a table of lives outside the model. */
final class RemovalLives {
  static final String NAME = "removals";
  static final String PART_NUMBER = "part_number";
  static final String SERIAL_NUMBER = "serial_number";

  private static final double MOST_POSITIONS = 5e6;

  private static final int MOST_NAMED_ROWS = 5;

  private final LifeData table = FleetFactory.eINSTANCE.createLifeData();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, PartUnits> parts = new LinkedHashMap<>();
  private final Map<AircraftType, Map<String, Long>> quantities = new HashMap<>();
  private final FleetHours fleet;

  private boolean positionsGuessed;

  /**
   * @param wanted which part numbers to take, by {@link Scope#key}
   */
  RemovalLives(
      FleetModel model,
      Predicate<String> wanted,
      Optional<YearMonth> since,
      Optional<Double> yearly)
      throws InputException {
    fleet = new FleetHours(model, since, yearly);
    table.setName(NAME);
    table.setUnit(LifeGroup.HOURS);
    table.setLabelNames(
        Labels.join(List.of(PART_NUMBER, "aircraft", "base", "position", SERIAL_NUMBER)));
    for (AircraftType type : model.getAircraftTypes()) {
      Map<String, Long> each = new HashMap<>();
      Structure.below(List.of(type))
          .quantities()
          .forEach((part, units) -> each.put(Scope.key(Structure.label(part)), units));
      quantities.put(type, each);
    }
    List<Removal> taken =
        model.getHistory().getRemovals().stream()
            .filter(
                row -> row.getPartNumber() != null && wanted.test(Scope.key(row.getPartNumber())))
            .filter(row ->
                row.getDate() == null
                    || since.isEmpty()
                    || !YearMonth.from(row.getDate()).isBefore(since.get()))
            .sorted(
                Comparator.comparing(
                    row -> Objects.requireNonNullElse(row.getDate(), LocalDate.MIN)))
            .toList();
    Map<String, Map<String, List<InstalledUnit>>> installed = installed(model);
    Map<String, List<Removal>> byPart =
        taken.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Scope.key(row.getPartNumber()), TreeMap::new, Collectors.toList()));
    byPart.values().removeIf(rows -> rows.stream().allMatch(row -> row.getHours() == null));
    double positions = 0;
    for (Map.Entry<String, List<Removal>> part : byPart.entrySet()) {
      positions +=
          fleet.aircraft().keySet().stream()
              .mapToLong(positions(part.getKey(), part.getValue()))
              .asDoubleStream()
              .sum();
      if (positions > MOST_POSITIONS) {
        throw Scope.refusal(
            "the parts with removals have over 5 million positions in the fleet; choose one with --part");
      }
    }
    byPart.forEach((key, rows) -> {
      PartUnits units =
          new PartUnits(fleet, rows, installed.getOrDefault(key, Map.of()), positions(key, rows));
      String number = rows.get(0).getPartNumber().strip();
      parts.put(number, units);
      units.units().forEach(unit -> add(number, unit));
    });
    warnings.addAll(fleet.doubts());
    warn(taken, byPart);
  }

  static boolean existIn(FleetModel model) {
    return model.getHistory() != null
        && model.getHistory().getRemovals().stream()
            .anyMatch(row -> row.getHours() != null && row.getPartNumber() != null);
  }

  private static Map<String, Map<String, List<InstalledUnit>>> installed(FleetModel model) {
    return model.getAircraft().stream()
        .flatMap(aircraft -> aircraft.getUnits().stream())
        .collect(
            Collectors.groupingBy(
                unit -> Scope.key(unit.getPart().getPartNumber()),
                Collectors.groupingBy(
                    unit -> Scope.key(((Aircraft) unit.eContainer()).getRegistration()))));
  }

  /** From the structure; for a part outside it, as many as the removals name on one aircraft. */
  private ToLongFunction<String> positions(String key, List<Removal> removals) {
    Map<String, Set<String>> named =
        removals.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Scope.key(row.getAircraft()),
                    Collectors.mapping(
                        row -> Scope.key(row.getPosition()),
                        Collectors.filtering(text -> !text.isEmpty(), Collectors.toSet()))));
    long seen = Math.max(1, named.values().stream().mapToInt(Set::size).max().orElse(1));
    boolean inStructure = quantities.values().stream().anyMatch(each -> each.containsKey(key));
    positionsGuessed |= !inStructure;
    return name -> {
      long units =
          fleet
              .aircraft()
              .get(name)
              .type()
              .map(type -> quantities.get(type).getOrDefault(key, 0L))
              .orElse(0L);
      return units == 0 && (!inStructure || named.containsKey(name)) ? seen : units;
    };
  }

  private void add(String partNumber, PartUnits.Unit unit) {
    LifeRecord record = FleetFactory.eINSTANCE.createLifeRecord();
    record.setTime(unit.hours());
    record.setFailed(unit.kind() == Kind.FAILED);
    record.setEntry(unit.entry());
    record.setLabels(
        Labels.join(
            List.of(
                partNumber,
                unit.aircraft(),
                fleet.base(unit.aircraft()),
                unit.position(),
                unit.serial())));
    table.getRecords().add(record);
  }

  private void warn(List<Removal> taken, Map<String, List<Removal>> byPart) {
    leftOut(
        taken,
        row -> row.getHours() == null,
        "without the unit's hours, so lives may be overstated");
    leftOut(
        taken,
        row -> row.getHours() instanceof Double hours && hours == 0 && PartUnits.isFailure(row),
        "at 0 hours, as a unit that never worked has no life");
    warnOf(
        PartUnits::missesSurvivors,
        "Units of %s that still fly could not all be counted, so the fitted life is too short. Give the utilisation, the aircraft's hours or the fitted units' ages; fit and replace also take --hours-per-year.");
    warnOf(
        PartUnits::hasBorrowedAges,
        "The ages of units of %s that were never removed are not known. They are given the ages that the removed units had when the records began, so the shape is uncertain; list the fitted units' ages.");
    warnOf(
        units -> fleet.start().isEmpty() && !units.areOriginal(),
        "The first units of %s that were removed were not as old as their aircraft, so the records do not seem to reach back to new. The fit and replace commands take --since.");
    List<String> rising =
        byPart.values().stream()
            .filter(RemovalLives::hoursOnlyRise)
            .map(rows -> rows.get(0).getPartNumber())
            .toList();
    if (!rising.isEmpty()) {
      warnings.add(
          "Each unit of "
              + Words.list(rising)
              + " has more hours at every removal. The fit needs hours since the last repair, not since new.");
    }
  }

  private static boolean hoursOnlyRise(List<Removal> removals) {
    Map<String, Double> latest = new HashMap<>();
    int rises = 0;
    for (Removal removal : removals) {
      String serial = Scope.key(removal.getSerialNumber());
      if (!serial.isEmpty()
          && PartUnits.isFailure(removal)
          && removal.getHours() instanceof Double hours
          && latest.put(serial, hours) instanceof Double before) {
        if (hours <= before) {
          return false;
        }
        rises++;
      }
    }
    return rises >= 6;
  }

  private void leftOut(List<Removal> taken, Predicate<Removal> test, String why) {
    List<Removal> rows = taken.stream().filter(test).toList();
    if (!rows.isEmpty()) {
      String named =
          rows.stream()
              .limit(MOST_NAMED_ROWS)
              .map(row ->
                  Problem.error(
                          row,
                          Literals.REMOVAL__HOURS,
                          row.getPartNumber()
                              + Dates.text(row.getDate()).map(" on "::concat).orElse(""))
                      .toString())
              .collect(Collectors.joining("; "));
      warnings.add(
          "Left out: "
              + Words.count(rows.size(), "removal")
              + " "
              + why
              + " ("
              + named
              + (rows.size() > MOST_NAMED_ROWS ? "; and more" : "")
              + ").");
    }
  }

  private void warnOf(Predicate<PartUnits> test, String sentence) {
    List<String> names =
        parts.keySet().stream().filter(name -> test.test(parts.get(name))).toList();
    if (!names.isEmpty()) {
      warnings.add(sentence.replace("%s", Words.list(names)));
    }
  }

  LifeData table() {
    return table;
  }

  /** A group of this table, marked if many of its part's units could not be counted. */
  LifeGroup marked(LifeGroup group) {
    return group.partNumber().map(parts::get).filter(PartUnits::missesManySurvivors).isPresent()
        ? group.lackingSurvivors()
        : group;
  }

  Map<String, PartUnits> parts() {
    return parts;
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> assumptions() {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    parts.values().forEach(part -> part.units().forEach(unit -> kinds.add(unit.kind())));
    List<String> all = new ArrayList<>();
    all.add(
        "An unscheduled removal is a failure at the unit's hours since new or restored, unless the shop found no fault or induced damage. Those and scheduled removals are survivors up to their hours, so the fitted life is longer than the time between removals.");
    all.add(
        fleet
            .start()
            .map(day ->
                "The removal records are taken as complete from "
                    + Dates.words(YearMonth.from(day))
                    + ". A unit that already had hours then counts only from that age.")
            .orElse("The removal records are taken as complete since each aircraft was new."));
    if (kinds.contains(Kind.LISTED)) {
      all.add(
          "Fitted units that the model lists are survivors at their listed ages, plus any flying since their aircraft's hours were read, unless they have been removed since.");
    }
    if (kinds.contains(Kind.FITTED_AT_A_REMOVAL) || kinds.contains(Kind.NEVER_REMOVED)) {
      all.add(
          "Each position without a listed unit holds a survivor. After a removal it is a new or restored unit of the same part number, with the hours that its aircraft has flown since: from the utilisation, else from the yearly flying, else the aircraft's hours less those of the removed units. Where removals name no position, the latest ones were at different positions; those that name no aircraft go to each in turn. A position without a removal holds a unit as old as its aircraft.");
      if (positionsGuessed) {
        all.add(
            "A part that is not in the structure has one position on each aircraft, or as many as the removals name.");
      }
    }
    return all;
  }
}
