package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/**
 * Every aircraft that the fleet table, the utilisation or the removals name, and those that only a
 * type's fleet size counts, with their flying over the time that the removal records cover.
 */
final class FleetHours {
  private static final LocalDate LONG_AGO = LocalDate.of(1900, 1, 1);
  private static final double RARE = 0.001;

  private final Map<String, Aircraft> listed = new LinkedHashMap<>();
  private final Map<String, NavigableMap<YearMonth, Double>> monthly = new HashMap<>();
  private final Map<String, AircraftHours.Reading> readings = new HashMap<>();
  private final TreeSet<YearMonth> months = new TreeSet<>();
  private final Map<String, AircraftHours> aircraft = new LinkedHashMap<>();
  private final List<String> doubts = new ArrayList<>();
  private final Optional<Double> yearly;
  private final LocalDate end;
  private final Optional<LocalDate> start;

  /**
   * @param since the month from which the removal records are complete, if the user says
   * @param yearly the flying of an aircraft that has no utilisation, if the user says
   */
  FleetHours(FleetModel model, Optional<YearMonth> since, Optional<Double> yearly) {
    this.yearly = yearly;
    History history = model.getHistory();
    model.getAircraft().forEach(one -> listed.put(Scope.key(one.getRegistration()), one));
    history.getUtilisation().stream()
        .filter(row -> row.getMonth() != null && row.getFlightHours() >= 0)
        .forEach(this::read);
    List<LocalDate> removed =
        history.getRemovals().stream()
            .map(Removal::getDate)
            .filter(Objects::nonNull)
            .sorted()
            .toList();
    TreeSet<LocalDate> days = new TreeSet<>(removed);
    months.forEach(month -> days.add(month.atEndOfMonth()));
    Optional<YearMonth> earliest = days.stream().findFirst().map(YearMonth::from);
    listed.values().stream().map(Aircraft::getAsOf).filter(Objects::nonNull).forEach(days::add);
    end = days.isEmpty() ? LONG_AGO : days.last();
    Map<String, Optional<AircraftType>> types = types(model);
    types.forEach((name, type) -> aircraft.put(name, hours(name, type, types.size())));
    boolean fromNew =
        months.isEmpty()
            && aircraft.values().stream()
                .noneMatch(one -> Double.isNaN(one.total()) && one.since(end) >= 0);
    start = since.or(() -> earliest.filter(any -> !fromNew)).map(month -> month.atDay(1));
    if (!removed.isEmpty() && start.isPresent()) {
      doubtQuietEnds(
          removed.stream().filter(day -> !day.isBefore(start.get())).toList(), since.isPresent());
    }
    if (months.isEmpty()
        && listed.isEmpty()
        && start.isPresent()
        && model.getAircraftTypes().stream().allMatch(type -> type.getFleetSize() == null)
        && aircraft.values().stream().anyMatch(one -> watched(one) >= 0)) {
      doubts.add(
          "The fleet is taken to be the "
              + aircraft.size()
              + " aircraft that the removals name. If others flew without a removal, lives are too short; list the fleet.");
    }
  }

  /** Flying that is counted while no removals were recorded makes every life too long. */
  private void doubtQuietEnds(List<LocalDate> removed, boolean startGiven) {
    if (removed.isEmpty()) {
      return;
    }
    LocalDate first = start.orElseThrow();
    if (!startGiven && isTooQuiet(first, removed.getFirst(), removed.size())) {
      doubts.add(
          "Flying is counted from %s, but the first removal is in %s. If the removal records begin later than the flying, lives are too long; fit and replace take --since."
              .formatted(words(first), words(removed.getFirst())));
    }
    if (isTooQuiet(removed.getLast(), end, removed.size())) {
      doubts.add(
          "Flying is counted up to %s, but the last removal is in %s. If later removals are missing, lives are too long."
              .formatted(words(end), words(removed.getLast())));
    }
  }

  /** Whether so many removals, spread evenly over the records, would hardly all miss a stretch. */
  private boolean isTooQuiet(LocalDate from, LocalDate to, int removals) {
    double quiet = ChronoUnit.DAYS.between(from, to);
    return quiet > 31
        && Math.pow(1 - quiet / ChronoUnit.DAYS.between(start.orElseThrow(), end), removals) < RARE;
  }

  private static String words(LocalDate day) {
    return Dates.words(YearMonth.from(day));
  }

  /** Warnings that the removals may not cover the flying that is counted. */
  List<String> doubts() {
    return doubts;
  }

  /** The day at whose end an aircraft's hours, and the ages of its units, were read. */
  LocalDate readOn(String name) {
    return Optional.ofNullable(listed.get(name)).map(Aircraft::getAsOf).orElse(end);
  }

  /** The key of a row's aircraft; empty if it is about the whole fleet. */
  static String aircraftOf(@Nullable String cell) {
    String key = Scope.key(cell);
    return key.equals("FLEET") ? "" : key;
  }

  private void read(Utilisation row) {
    String name = aircraftOf(row.getAircraft());
    months.add(row.getMonth());
    monthly
        .computeIfAbsent(name, any -> new TreeMap<>())
        .putIfAbsent(row.getMonth(), row.getFlightHours());
    if (row.getTotalHours() instanceof Double total) {
      readings.merge(
          name,
          new AircraftHours.Reading(row.getMonth().atEndOfMonth(), total),
          (one, other) -> one.day().isAfter(other.day()) ? one : other);
    }
  }

  private Map<String, Optional<AircraftType>> types(FleetModel model) {
    Optional<AircraftType> only =
        model.getAircraftTypes().stream()
            .findFirst()
            .filter(any -> model.getAircraftTypes().size() == 1);
    Map<String, Optional<AircraftType>> types = new LinkedHashMap<>();
    listed.forEach(
        (name, one) -> types.put(name, Optional.ofNullable(one.getType()).or(() -> only)));
    Stream.concat(
            monthly.keySet().stream(),
            model.getHistory().getRemovals().stream().map(row -> aircraftOf(row.getAircraft())))
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .forEach(name -> types.putIfAbsent(name, only));
    for (AircraftType type : model.getAircraftTypes()) {
      long named = types.values().stream().filter(Optional.of(type)::equals).count();
      for (long i = named; i < Objects.requireNonNullElse(type.getFleetSize(), 0); i++) {
        types.put("unlisted " + (types.size() + 1), Optional.of(type));
      }
    }
    return types;
  }

  private AircraftHours hours(String name, Optional<AircraftType> type, int fleetSize) {
    Optional<Aircraft> known = Optional.ofNullable(listed.get(name));
    NavigableMap<YearMonth, Double> own =
        new TreeMap<>(monthly.getOrDefault(name, new TreeMap<>()));
    // A row that names no aircraft gives the flying of the whole fleet.
    monthly
        .getOrDefault("", new TreeMap<>())
        .forEach((month, hours) -> own.putIfAbsent(month, hours / fleetSize));
    LocalDate first = known.map(Aircraft::getInService).orElse(LONG_AGO);
    LocalDate last = known.map(Aircraft::getWithdrawn).filter(end::isAfter).orElse(end);
    if (!own.isEmpty()) {
      first = own.firstKey().isAfter(months.first()) ? own.firstKey().atDay(1) : first;
      last = own.lastKey().isBefore(months.last()) ? own.lastKey().atEndOfMonth() : last;
    }
    double planned =
        yearly
            .or(() -> known.map(Aircraft::getFlightHoursPerYear))
            .or(() -> type.map(AircraftType::getFlightHoursPerYear))
            .orElse(Double.NaN);
    Optional<AircraftHours.Reading> reading =
        Optional.ofNullable(readings.get(name))
            .or(() ->
                known
                    .filter(one -> one.getFlightHours() != null)
                    .map(one ->
                        new AircraftHours.Reading(
                            Objects.requireNonNullElse(one.getAsOf(), end), one.getFlightHours())));
    return new AircraftHours(type, own, planned, first, last, reading);
  }

  /** By {@link Scope#key} of the registration. */
  Map<String, AircraftHours> aircraft() {
    return aircraft;
  }

  /** The first day of the removal records; empty if they cover each aircraft's whole life. */
  Optional<LocalDate> start() {
    return start;
  }

  /** The hours that an aircraft flew while removals were recorded; NaN if they are not known. */
  double watched(AircraftHours one) {
    return start.map(one::since).filter(Double::isFinite).orElse(one.total());
  }

  String base(String name) {
    return Optional.ofNullable(listed.get(name))
        .map(Aircraft::getBase)
        .map(site -> site.getName())
        .orElse("");
  }
}
