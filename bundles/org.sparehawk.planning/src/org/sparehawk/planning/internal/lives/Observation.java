package org.sparehawk.planning.internal.lives;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.LatestDay;
import org.sparehawk.planning.internal.Lazy;
import org.sparehawk.planning.internal.fleet.FleetInService;
import org.sparehawk.planning.internal.fleet.FlownMonth;
import org.sparehawk.planning.internal.fleet.UtilisationLog;

/**
 * The time that the removal records cover, and every aircraft that flew in it: those that any
 * record names, and those that only a fleet size counts.
 */
public final class Observation {
  private final FleetState state;
  private final Optional<LocalDate> start;
  private final List<Removal> removals;

  /** Those with utilisation, up to the day. */
  private final NavigableSet<YearMonth> months = new TreeSet<>();

  /** The days of the first and last removal or installation on each aircraft. */
  private final Map<String, NavigableSet<LocalDate>> worked = new TreeMap<>();

  private final Map<String, WatchedAircraft> aircraft = new LinkedHashMap<>();
  private final Lazy<Map<String, List<Removal>>> byLead = new Lazy<>(this::groupRemovals);

  /**
   * @param asked gives the day, the type and the flying; by default the day is the last on record
   * @param since the month from which the removal records are complete, if the user says
   */
  public Observation(FleetState asked, Optional<YearMonth> since) {
    // Flying after the last record would count as flying without a removal.
    state =
        asked.upTo(
            Stream.concat(asked.overrides().day().stream(), LatestDay.ofUnitRecords(asked).stream())
                .min(Comparator.naturalOrder())
                .orElseGet(asked::day));
    removals =
        state.history().getRemovals().stream()
            .filter(row -> !state.ignores(row.getDate()) && includes(row.getAircraft()))
            .toList();
    removals.forEach(row -> note(row.getAircraft(), row.getDate()));
    state.history().getInstallations().stream()
        .filter(row -> !state.ignores(row.getDate()) && includes(row.getAircraft()))
        .forEach(row -> note(row.getAircraft(), row.getDate()));
    Stream.concat(Stream.of(""), state.log().aircraft().stream().filter(this::includes))
        .forEach(key -> months.addAll(recorded(key).keySet()));
    Optional<LocalDate> first =
        since
            .or(() ->
                Stream.concat(months.stream().limit(1), removalDays().map(YearMonth::from))
                    .min(Comparator.naturalOrder()))
            .map(month -> month.atDay(1));
    List<String> keys =
        Stream.concat(state.log().aircraft().stream(), worked.keySet().stream())
            .filter(this::includes)
            .distinct()
            .toList();
    // Without utilisation, totals are the better measure, unless some aircraft has only a plan.
    watch(keys, first);
    boolean fromNew =
        since.isEmpty()
            && months.isEmpty()
            && aircraft.values().stream()
                .noneMatch(one -> Double.isNaN(one.before()) && one.watched() >= 0);
    start = first.filter(any -> !fromNew);
    if (fromNew) {
      watch(keys, start);
    }
  }

  /** Whether an aircraft is known to be of the chosen type, if one is chosen. */
  boolean includes(@Nullable String registration) {
    Optional<AircraftType> chosen = state.overrides().type();
    return chosen.isEmpty() || chosen.equals(state.log().type(Keys.ofAircraft(registration)));
  }

  private NavigableMap<YearMonth, FlownMonth> recorded(String key) {
    return state.log().recorded(key).headMap(YearMonth.from(state.day()), true);
  }

  private void note(@Nullable String registration, @Nullable LocalDate day) {
    String key = Keys.ofAircraft(registration);
    if (!key.isEmpty()) {
      NavigableSet<LocalDate> days = worked.computeIfAbsent(key, any -> new TreeSet<>());
      if (day != null && days.add(day) && days.size() > 2) {
        days.remove(days.higher(days.first()));
      }
    }
  }

  private void watch(List<String> keys, Optional<LocalDate> first) {
    aircraft.clear();
    keys.forEach(key -> aircraft.put(key, watched(key, first)));
    for (AircraftType type : state.types()) {
      // A stated size is that of the latest fleet, with the aircraft that have joined it since.
      long named =
          Math.max(
              inService(keys, type, state.day()),
              state
                  .modelDay()
                  .filter(state::ignores)
                  .map(day -> inService(keys, type, day))
                  .orElse(0L));
      double size = state.fleet().sizes(type).stream().findFirst().map(Figure::value).orElse(0.0);
      for (long i = named; i < size; i++) {
        String name = "unlisted " + (aircraft.size() + 1);
        aircraft.put(
            name,
            new WatchedAircraft(
                state, name, UtilisationLog.UNNAMED, Optional.of(type), first, state.day()));
      }
    }
  }

  private long inService(List<String> keys, AircraftType type, LocalDate day) {
    return keys.stream()
        .filter(key -> state.log().type(key).equals(Optional.of(type)))
        .filter(key ->
            state.log().listed(key).map(one -> FleetInService.isInService(one, day)).orElse(true))
        .count();
  }

  /** Where an aircraft's utilisation begins or ends apart from the others', so do its records. */
  private WatchedAircraft watched(String key, Optional<LocalDate> first) {
    NavigableMap<YearMonth, FlownMonth> own =
        recorded(key).isEmpty() ? state.log().recorded(key) : recorded(key);
    Optional<LocalDate> from = first;
    LocalDate to = state.day();
    if (!own.isEmpty() && !months.isEmpty() && recorded("").isEmpty()) {
      NavigableSet<LocalDate> days =
          new TreeSet<>(worked.getOrDefault(key, Collections.emptyNavigableSet()));
      days.add(own.firstKey().atDay(1));
      days.add(own.lastKey().atEndOfMonth());
      if (own.firstKey().isAfter(months.first())) {
        from = first.map(day -> Collections.max(List.of(day, days.first().withDayOfMonth(1))));
      }
      if (own.lastKey().isBefore(months.last()) && days.last().isBefore(to)) {
        to = days.last();
      }
    }
    return new WatchedAircraft(state, key, key, state.log().type(key), from, to);
  }

  /** That of the last day of the records, or of an earlier one that was asked for. */
  public FleetState state() {
    return state;
  }

  /** The first day of the removal records; empty if they cover each aircraft's whole life. */
  public Optional<LocalDate> start() {
    return start;
  }

  /** By name. */
  public Map<String, WatchedAircraft> aircraft() {
    return aircraft;
  }

  /** Those of all parts, up to the day. */
  public Stream<LocalDate> removalDays() {
    return removals.stream().map(Removal::getDate).filter(Objects::nonNull);
  }

  /** Those in the time watched that name a part. */
  Stream<Removal> removals() {
    return removals.stream().filter(row -> row.getPartNumber() != null && covers(row.getDate()));
  }

  /** Those of a family, given by its lead. */
  List<Removal> removalsOf(Part lead) {
    return byLead.get().getOrDefault(lead.getPartNumber(), List.of());
  }

  private Map<String, List<Removal>> groupRemovals() {
    return removals()
        .collect(Collectors.groupingBy(row -> state.families().leadNumber(row.getPartNumber())));
  }

  /** A record without a date is taken to lie within the time watched. */
  public boolean covers(@Nullable LocalDate day) {
    return day == null || !day.isAfter(state.day()) && start.filter(day::isBefore).isEmpty();
  }

  /** Whether flying is counted for a fleet that nothing but the removals names. */
  public boolean isFleetGuessed() {
    return start.isPresent()
        && state.log().aircraft().isEmpty()
        && state.log().months().isEmpty()
        && state.model().getAircraftTypes().stream()
            .allMatch(type -> state.fleet().sizes(type).isEmpty())
        && aircraft.values().stream().anyMatch(one -> one.watched() >= 0);
  }
}
