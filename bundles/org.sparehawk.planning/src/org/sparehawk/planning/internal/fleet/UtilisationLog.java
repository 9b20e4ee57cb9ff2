package org.sparehawk.planning.internal.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Lazy;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.reliability.internal.schedule.Clock;

/** The recorded flying of every aircraft that the fleet table or the utilisation names. */
public final class UtilisationLog {
  /**
   * The key of an aircraft that only a fleet size counts. No record has it, as keys are in
   * capitals.
   */
  public static final String UNNAMED = "unnamed";

  private final FleetState state;
  private final Map<String, Aircraft> listed = new LinkedHashMap<>();

  /** By aircraft; the rows of the whole fleet have the empty key. */
  private final Map<String, NavigableMap<YearMonth, FlownMonth>> recorded = new TreeMap<>();

  private final NavigableSet<YearMonth> months = new TreeSet<>();
  private final Map<String, AircraftLog> logs = new HashMap<>();
  private final Map<YearMonth, FlownMonth.Rest> rests = new HashMap<>();
  private final Map<AircraftType, PlannedFlying> lastYears = new HashMap<>();
  private final Lazy<Long> removedFrom = new Lazy<>(this::countRemovedFrom);
  private long firstDaily = Long.MAX_VALUE;
  private long lastDaily = Long.MIN_VALUE;

  public UtilisationLog(FleetState state) {
    this.state = state;
    state.model().getAircraft().forEach(one -> listed.put(Keys.of(one.getRegistration()), one));
    for (Utilisation row : state.history().getUtilisation()) {
      if (row.getMonth() != null && runsForward(row)) {
        months.add(row.getMonth());
        recorded
            .computeIfAbsent(Keys.ofAircraft(row.getAircraft()), any -> new TreeMap<>())
            .computeIfAbsent(row.getMonth(), FlownMonth::new)
            .add(row);
        if (row.getDay() != null) {
          firstDaily = Math.min(firstDaily, row.getDay().toEpochDay());
          lastDaily = Math.max(lastDaily, row.getDay().toEpochDay());
        }
      }
    }
  }

  /** A row with negative hours or cycles is not counted. */
  public static boolean runsForward(Utilisation row) {
    return row.getFlightHours() >= 0 && (row.getCycles() == null || row.getCycles() >= 0);
  }

  /** The day at whose end a row's flying is complete. */
  public static LocalDate lastDay(Utilisation row) {
    return row.getDay() != null ? row.getDay() : row.getMonth().atEndOfMonth();
  }

  /** The months in which anything is recorded. */
  public NavigableSet<YearMonth> months() {
    return Collections.unmodifiableNavigableSet(months);
  }

  /** The keys of the listed aircraft, and then of those that only the utilisation names. */
  public List<String> aircraft() {
    return Stream.concat(listed.keySet().stream(), recorded.keySet().stream())
        .filter(key -> !key.isEmpty())
        .distinct()
        .toList();
  }

  /** The rows under an aircraft's key, or under the empty key those of the whole fleet. */
  public NavigableMap<YearMonth, FlownMonth> recorded(String key) {
    return Collections.unmodifiableNavigableMap(
        recorded.getOrDefault(key, Collections.emptyNavigableMap()));
  }

  public Optional<Aircraft> listed(String key) {
    return Optional.ofNullable(listed.get(key));
  }

  /** In a model with one type, every aircraft is of that type. */
  public Optional<AircraftType> type(String key) {
    List<AircraftType> types = state.model().getAircraftTypes();
    return listed(key)
        .map(Aircraft::getType)
        .or(() -> types.stream().findFirst().filter(any -> types.size() == 1));
  }

  public AircraftLog of(Aircraft aircraft) {
    return of(Keys.of(aircraft.getRegistration()));
  }

  public AircraftLog of(String key) {
    return logs.computeIfAbsent(key, any -> new AircraftLog(state, key, service(key)));
  }

  /** An aircraft that is not listed joined and left where its rows begin and end before others'. */
  private Days service(String key) {
    Aircraft aircraft = listed.get(key);
    if (aircraft != null) {
      return new Days(
          aircraft.getInService() == null
              ? Days.ALWAYS.after()
              : aircraft.getInService().toEpochDay() - 1,
          aircraft.getWithdrawn() == null
              ? Days.ALWAYS.last()
              : aircraft.getWithdrawn().toEpochDay());
    }
    NavigableMap<YearMonth, FlownMonth> own = recorded(key);
    if (own.isEmpty() || recorded.containsKey("")) {
      return Days.ALWAYS;
    }
    return new Days(
        (own.firstKey().isAfter(months.first()) ? Days.of(own.firstKey()) : Days.ALWAYS).after(),
        (own.lastKey().isBefore(months.last()) ? Days.of(own.lastKey()) : Days.ALWAYS).last());
  }

  /**
   * Within these, a day without a row is one without flying, in a month that is kept by the day.
   */
  Days keptDaily() {
    return firstDaily > lastDaily ? Days.ALWAYS : new Days(firstDaily - 1, lastDaily);
  }

  /**
   * What the whole fleet flew in a month beyond the aircraft that have rows of their own, and the
   * days in service of the others, among which it is shared.
   */
  FlownMonth.Rest rest(YearMonth month) {
    return rests.computeIfAbsent(month, this::findRest);
  }

  private FlownMonth.Rest findRest(YearMonth month) {
    Days days = Days.of(month);
    List<FlownMonth> apart = new ArrayList<>();
    double sharing = 0;
    int named = 0;
    for (String key : aircraft()) {
      FlownMonth own = recorded(key).get(month);
      if (own != null) {
        apart.add(own);
      } else {
        sharing += service(key).within(days).length();
      }
      named +=
          listed(key).filter(one -> !FleetInService.isInService(one, state.day())).isEmpty()
              ? 1
              : 0;
    }
    double size =
        state.model().getAircraftTypes().stream()
            .mapToDouble(type ->
                state.fleet().sizes(type).stream().findFirst().map(Figure::value).orElse(0.0))
            .sum();
    double all = size > 0 ? size : state.overrides().fleetSize().orElse(0);
    double unnamed = Math.max(0, (all > 0 ? all : removedFrom.get()) - named);
    return new FlownMonth.Rest(recorded("").get(month), apart, sharing + unnamed * days.length());
  }

  /** Where nothing else gives the fleet, it is the aircraft that the removals name. */
  private long countRemovedFrom() {
    return state.history().getRemovals().stream()
        .filter(removal -> !state.ignores(removal.getDate()))
        .map(removal -> Keys.ofAircraft(removal.getAircraft()))
        .filter(key -> !key.isEmpty())
        .distinct()
        .count();
  }

  /** The mean of the last twelve months over the aircraft of a type that have records. */
  PlannedFlying lastYear(AircraftType type) {
    if (!lastYears.containsKey(type)) {
      List<PlannedFlying> each =
          Stream.concat(
                  aircraft().stream().filter(key -> type(key).equals(Optional.of(type))),
                  Stream.of(UNNAMED).filter(any -> recorded.containsKey("")))
              .map(this::of)
              .filter(log -> log.isInService(state.day()))
              .map(AircraftLog::lastYear)
              .toList();
      Function<Clock, Optional<Figure>> mean =
          clock ->
              each.stream()
                  .flatMap(one -> one.perYear(clock).stream())
                  .mapToDouble(Double::doubleValue)
                  .average()
                  .stream()
                  .mapToObj(value -> new Figure(value, Source.LAST_TWELVE_MONTHS))
                  .findFirst();
      lastYears.put(type, new PlannedFlying(mean.apply(Clock.HOURS), mean.apply(Clock.CYCLES)));
    }
    return lastYears.get(type);
  }
}
