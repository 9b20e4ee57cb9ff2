package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.RecordWording;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.lives.Balance.Fault;
import org.sparehawk.planning.internal.lives.Observation;
import org.sparehawk.planning.internal.lives.PartLives;
import org.sparehawk.planning.internal.lives.UnitLife;
import org.sparehawk.planning.internal.lives.UnitLife.Kind;

/** What the lives from the removals take for granted, and what is wrong with their records. */
final class RemovalWording {
  private static final int MOST_NAMED_ROWS = 5;
  private static final double RARE = 0.001;

  /** The share by which the lives may miss the hours flown, as dates give hours only roughly. */
  private static final double IMBALANCE = 0.1;

  private final Observation observation;
  private final List<PartLives> all;
  private final List<PartLives> fitted;
  private final List<String> warnings = new ArrayList<>();

  RemovalWording(
      Observation observation, boolean isStartGiven, List<PartLives> all, List<PartLives> fitted) {
    this.observation = observation;
    this.all = all;
    this.fitted = fitted;
    impossible().ifPresent(cause -> warnings.add(FittedLives.NOT_FITTED + cause + "."));
    observation.start().ifPresent(start -> doubtQuietEnds(start, isStartGiven));
    if (observation.isFleetGuessed()) {
      warnings.add(
          "The fleet is taken to be the "
              + observation.aircraft().size()
              + " aircraft that the removals name. If others flew without a removal, lives are too short; list the fleet.");
    }
    warnOfRecords();
    warnOfParts();
  }

  /** Why some parts cannot be fitted, if their ages cannot be true. */
  Optional<String> impossible() {
    List<PartLives> parts = all.stream().filter(part -> part.balance().isImpossible()).toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the hours in the removals of %s cannot be true, as most units have more than their positions have flown since the removal before (%s). A fit needs each unit's hours since it was new or last restored; these may be the aircraft's totals, which belong under aircraft hours, or hours since new. Otherwise the flying or the number of positions is too low"
                .formatted(numbers(parts), named(records(parts, Fault.TOO_OLD))));
  }

  /** Flying that is counted while no removals were recorded makes every life too long. */
  private void doubtQuietEnds(LocalDate start, boolean isStartGiven) {
    List<LocalDate> days = observation.removalDays().filter(observation::covers).sorted().toList();
    if (days.isEmpty()) {
      return;
    }
    LocalDate end = observation.state().day();
    // Whether so many removals, spread evenly over the records, would hardly all miss a stretch.
    DoublePredicate tooQuiet =
        quiet ->
            quiet > 31
                && Math.pow(1 - quiet / ChronoUnit.DAYS.between(start, end), days.size()) < RARE;
    if (!isStartGiven && tooQuiet.test(ChronoUnit.DAYS.between(start, days.getFirst()))) {
      warnings.add(
          "Flying is counted from %s, but the first removal is in %s. If the removal records begin later than the flying, lives are too long; a life-data or replacement study can be told since when the removals are complete."
              .formatted(words(start), words(days.getFirst())));
    }
    if (tooQuiet.test(ChronoUnit.DAYS.between(days.getLast(), end))) {
      warnings.add(
          "Flying is counted up to %s, but the last removal is in %s. If later removals are missing, lives are too long."
              .formatted(words(end), words(days.getLast())));
    }
  }

  private static String words(LocalDate day) {
    return Dates.words(YearMonth.from(day));
  }

  private void warnOfRecords() {
    warnOf(
        records(all, Fault.NO_AGE),
        "removal",
        "Left out: %s without the unit's hours, which the other records do not give either, so lives may be overstated (%s).");
    warnOf(
        records(all, Fault.FAILED_AT_ZERO),
        "removal",
        "Left out: %s at 0 hours, as a unit that never worked has no life (%s).");
    warnOf(
        records(all, Fault.DISPUTED),
        "unit",
        "Left out: %s whose records contradict each other (%s).");
    warnOf(
        records(fitted, Fault.TOO_OLD),
        "removal",
        "In %s the unit has more hours than its position has flown since it was last filled. Such a unit is taken to have been fitted used, and counts from that age (%s).");
  }

  /** Names the removals that are dated after the last day watched, if there are any. */
  Optional<String> later() {
    List<EObject> later =
        observation.state().history().getRemovals().stream()
            .filter(row -> observation.state().ignores(row.getDate()))
            .map(EObject.class::cast)
            .toList();
    return Optional.of(later)
        .filter(rows -> !rows.isEmpty())
        .map(rows ->
            "Left out: %s after the day of this study (%s)."
                .formatted(Words.count(rows.size(), "removal"), named(rows)));
  }

  private void warnOfParts() {
    warnOf(
        part -> part.balance().uncounted() > 0,
        "Units of %s that still fly could not all be counted, so the fitted life is too short. Give the utilisation, the aircraft's hours or the fitted units' ages; a life-data or replacement study also takes the yearly flying per aircraft.");
    warnOf(
        part -> part.firstUnits().areBorrowed(),
        "The ages of units of %s that were never removed are not known. They are given the ages that the removed units had when the records began, so the shape is uncertain; list the fitted units' ages.");
    warnOf(
        part -> observation.start().isEmpty() && !part.firstUnits().areOriginal(),
        "The first units of %s that were removed were not as old as their aircraft, so the records do not seem to reach back to new. A life-data or replacement study can be told since when the removals are complete.");
    warnOf(
        part -> part.firstUnits().allHaveAircraftHours(),
        "Every first unit of %s that was removed has as many hours as its aircraft. If those are the aircraft's totals and not the units' own hours, the fit is wrong.");
    warnOf(
        part -> hoursOnlyRise(part.records().removals()),
        "Each unit of %s has more hours at every removal. The fit needs hours since the last repair, not since new.");
    warnOf(
        part -> share(part).orElse(1.0) < 1 - IMBALANCE,
        "The hours of %s do not balance: the lives add up to less than the positions flew. Removals may be missing, or their records may begin later than the flying.");
    warnOf(
        part -> share(part).orElse(1.0) > 1 + IMBALANCE,
        "The hours of %s do not balance: the lives add up to more than the positions flew. The hours may not be those since the unit was last restored, or aircraft, flying or positions may be missing.");
  }

  /** The share of the hours flown that the lives account for, with those that are left out. */
  static Optional<Double> share(PartLives part) {
    return part.balance()
        .flown()
        .filter(flown -> flown > 0)
        .map(flown -> (part.watched() + part.balance().leftOut()) / flown);
  }

  private static boolean hoursOnlyRise(List<Removal> removals) {
    Map<String, Double> latest = new HashMap<>();
    int rises = 0;
    for (Removal removal :
        removals.stream()
            .sorted(
                Comparator.comparing(
                    row -> Objects.requireNonNullElse(row.getDate(), LocalDate.MIN)))
            .toList()) {
      String serial = Keys.of(removal.getSerialNumber());
      if (!serial.isEmpty()
          && UnitLife.isFailure(removal)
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

  private static List<EObject> records(List<PartLives> parts, Fault fault) {
    return parts.stream().flatMap(part -> part.balance().records(fault).stream()).toList();
  }

  private static String numbers(List<PartLives> parts) {
    return Words.list(parts.stream().map(part -> part.records().number()).toList());
  }

  private static String named(List<EObject> records) {
    return records.stream()
        .limit(MOST_NAMED_ROWS)
        .map(record -> record instanceof Removal row ? named(row) : RecordWording.located(record))
        .collect(
            Collectors.joining("; ", "", records.size() > MOST_NAMED_ROWS ? "; and more" : ""));
  }

  /** Hours that follow from the ledger stand in no column. */
  private static String named(Removal row) {
    Place place = Origins.placeOf(row, Literals.REMOVAL__HOURS);
    return Problem.error(
            row.getHours() == null ? place.atColumn("") : place,
            row.getPartNumber() + Dates.text(row.getDate()).map(" on "::concat).orElse(""))
        .toString();
  }

  private void warnOf(List<EObject> records, String noun, String sentence) {
    if (!records.isEmpty()) {
      warnings.add(sentence.formatted(Words.count(records.size(), noun), named(records)));
    }
  }

  private void warnOf(Predicate<PartLives> test, String sentence) {
    List<PartLives> parts = fitted.stream().filter(test).toList();
    if (!parts.isEmpty()) {
      warnings.add(sentence.formatted(numbers(parts)));
    }
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> assumptions() {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    fitted.forEach(part -> part.lives().forEach(life -> kinds.add(life.kind())));
    List<String> said = new ArrayList<>();
    said.add(
        "An unscheduled removal is a failure at the unit's hours since new or restored, unless the shop found no fault or induced damage. Those and scheduled removals are survivors up to their hours, so the fitted life is longer than the time between removals.");
    said.add(
        observation
            .start()
            .map(day ->
                "The removal records are taken as complete from "
                    + words(day)
                    + ". A unit that already had hours then counts only from that age.")
            .orElse("The removal records are taken as complete since each aircraft was new."));
    if (fitted.stream()
        .flatMap(part -> part.records().removals().stream())
        .anyMatch(row -> row.getHours() == null)) {
      said.add(
          "A removal without hours has those that the unit's records give, or else those that its position flew since the removal before.");
    }
    if (kinds.contains(Kind.LISTED) || kinds.contains(Kind.LEFT_WITHOUT_A_REMOVAL)) {
      said.add(
          "Units that are listed or installed are survivors at their hours since they were last restored, whether they still fly or left with their assembly. One that was installed without an age is taken as new or restored then.");
    }
    if (kinds.contains(Kind.FITTED_AT_A_REMOVAL) || kinds.contains(Kind.NEVER_REMOVED)) {
      said.add(
          "Each position without a known unit holds a survivor. After a removal it is a new or restored unit with the hours that its aircraft has flown since. Where removals name no position or aircraft, each unit took the place of the one that was removed when its hours began. A position without a removal holds a unit as old as its aircraft.");
      if (fitted.stream().anyMatch(part -> part.records().arePositionsGuessed())) {
        said.add(
            "A part that is not in the structure has one position on each aircraft, or as many as the records name.");
      }
    }
    if (fitted.stream().anyMatch(part -> part.records().hasColdSpares())) {
      said.add("A cold spare runs up no hours until a removal switches it in.");
    }
    return said;
  }
}
