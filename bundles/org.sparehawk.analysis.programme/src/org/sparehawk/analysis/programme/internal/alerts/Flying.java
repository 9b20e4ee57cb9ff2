package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.FlownMonth;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.reliability.internal.schedule.Clock;

/** The recorded flying that a report counts. Planned flying never stands in for a missing row. */
final class Flying {
  /** Stands for the aircraft of a row that gives the flying of the whole fleet. */
  static final String FLEET = "";

  private final UtilisationLog log;
  private final List<String> aircraft;
  private final Optional<AircraftType> chosenType;
  private final boolean anyAircraftWillDo;
  private final NavigableSet<YearMonth> months;
  private final Map<YearMonth, Map<String, FlownMonth>> counted = new HashMap<>();
  private final Map<String, Optional<String>> faults = new HashMap<>();

  Flying(FleetState state) {
    log = state.log();
    chosenType = state.overrides().type();
    aircraft = log.aircraft().stream().filter(this::isInScope).toList();
    months = new TreeSet<>(log.months());
    months.removeIf(month -> of(month).isEmpty());
    anyAircraftWillDo =
        months.isEmpty() || state.model().getAircraft().isEmpty() && !log.recorded(FLEET).isEmpty();
  }

  /**
   * By aircraft, or as one figure for the fleet, which includes aircraft with rows of their own.
   */
  Map<String, FlownMonth> of(YearMonth month) {
    return counted.computeIfAbsent(month, this::select);
  }

  private Map<String, FlownMonth> select(YearMonth month) {
    Map<String, FlownMonth> own = new LinkedHashMap<>();
    aircraft.forEach(key -> recorded(key, month).ifPresent(flown -> own.put(key, flown)));
    double apart = own.values().stream().mapToDouble(FlownMonth::hours).sum();
    return recorded(FLEET, month)
        .filter(whole -> isInScope(FLEET) && whole.hours() >= apart * (1 - 1e-9))
        .map(whole -> Map.of(FLEET, whole))
        .orElse(own);
  }

  private Optional<FlownMonth> recorded(String key, YearMonth month) {
    return Optional.ofNullable(log.recorded(key).get(month));
  }

  private boolean isInScope(String key) {
    return chosenType.isEmpty() || chosenType.equals(log.type(key));
  }

  /** Whether the month's flying includes that of an aircraft. */
  boolean covers(String key, YearMonth month) {
    Map<String, FlownMonth> flown = of(month);
    return key.equals(FLEET)
        ? !flown.isEmpty()
        : flown.containsKey(key) || flown.containsKey(FLEET);
  }

  /** Why the records of an aircraft cannot be used, if they cannot. */
  Optional<String> aircraftFault(String key) {
    return faults.computeIfAbsent(key, this::findFault);
  }

  private Optional<String> findFault(String key) {
    if (!anyAircraftWillDo
        && !key.equals(FLEET)
        && log.listed(key).isEmpty()
        && log.recorded(key).isEmpty()) {
      return Optional.of("Unknown aircraft");
    }
    return isInScope(key) ? Optional.empty() : Optional.of("The aircraft's type is not known");
  }

  Optional<AircraftType> type(String key) {
    return log.type(key);
  }

  boolean isOtherType(String key) {
    return !isInScope(key) && type(key).isPresent();
  }

  NavigableSet<YearMonth> months() {
    return months;
  }

  List<Utilisation> upTo(YearMonth last) {
    return months.headSet(last, true).stream()
        .flatMap(month -> of(month).values().stream())
        .flatMap(flown -> flown.rows().stream())
        .toList();
  }

  /** The day on which daily rows stop, if that is within the last month on record. */
  Optional<LocalDate> stopsWithin(YearMonth month) {
    return of(month).values().stream()
        .flatMap(flown -> flown.rows().stream())
        .map(UtilisationLog::lastDay)
        .max(LocalDate::compareTo)
        .filter(day -> month.equals(months.last()) && day.isBefore(month.atEndOfMonth()));
  }

  boolean hasFlown(String key, YearMonth by) {
    return isInScope(key) && log.recorded(key).floorKey(by) != null;
  }

  Optional<Double> hours(YearMonth month) {
    return of(month).values().stream().map(FlownMonth::hours).reduce(Double::sum);
  }

  /** Not known unless every aircraft that flew gives them. */
  Optional<Double> cycles(YearMonth month) {
    return of(month).values().stream()
        .map(flown -> flown.flown(Clock.CYCLES))
        .reduce((some, more) -> some.flatMap(sum -> more.map(cycles -> sum + cycles)))
        .flatMap(sum -> sum);
  }

  /** The aircraft that flew in a month, if the rows name them. */
  Optional<Long> aircraft(YearMonth month) {
    return hours(month)
        .filter(any -> !of(month).containsKey(FLEET))
        .map(any -> of(month).values().stream().filter(flown -> flown.hours() > 0).count());
  }

  /** The flight hours of some months by aircraft type; those of no known type have an empty key. */
  Map<Optional<AircraftType>, Double> hoursByType(YearMonth first, YearMonth last) {
    return months.subSet(first, true, last, true).stream()
        .flatMap(month -> of(month).entrySet().stream())
        .collect(
            Collectors.toMap(
                one -> type(one.getKey()),
                one -> one.getValue().hours(),
                Double::sum,
                LinkedHashMap::new));
  }
}
