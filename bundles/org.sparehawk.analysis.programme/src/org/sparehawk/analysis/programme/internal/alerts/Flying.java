package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Utilisation;

/** The utilisation of the fleet by aircraft and month, without the rows that cannot be true. */
final class Flying {
  /** Stands for the aircraft of a row that gives the flying of the whole fleet. */
  static final String FLEET = "";

  private final Map<String, Aircraft> listed = new LinkedHashMap<>();
  private final Map<String, NavigableMap<YearMonth, Utilisation>> byAircraft =
      new LinkedHashMap<>();
  private final NavigableMap<YearMonth, List<Utilisation>> byMonth = new TreeMap<>();
  private final Set<String> named = new HashSet<>();
  private final Optional<AircraftType> onlyType;
  private final Optional<AircraftType> chosenType;
  private final Doubts doubts;

  Flying(FleetModel model, History history, Optional<AircraftType> chosenType, Doubts doubts) {
    this.chosenType = chosenType;
    this.doubts = doubts;
    onlyType =
        model.getAircraftTypes().stream()
            .findFirst()
            .filter(any -> model.getAircraftTypes().size() == 1);
    model
        .getAircraft()
        .forEach(aircraft -> listed.put(Scope.key(aircraft.getRegistration()), aircraft));
    history.getUtilisation().forEach(this::read);
    byAircraft.values().forEach(this::checkTotals);
  }

  /** Import calls the aircraft "fleet" where a table has no such column. */
  private static String aircraft(Utilisation row) {
    String key = Scope.key(row.getAircraft());
    return key.equals("FLEET") ? FLEET : key;
  }

  private void read(Utilisation row) {
    String aircraft = aircraft(row);
    YearMonth month = row.getMonth();
    named.add(aircraft);
    if (isOtherType(aircraft)) {
      return;
    }
    Optional<String> fault = month == null ? Optional.of("No month") : fault(row, aircraft, month);
    if (fault.isPresent()) {
      doubts.add(row, fault.get(), false);
    } else if (month != null) {
      byAircraft.computeIfAbsent(aircraft, key -> new TreeMap<>()).put(month, row);
      byMonth.computeIfAbsent(month, key -> new ArrayList<>()).add(row);
    }
  }

  private Optional<String> fault(Utilisation row, String aircraft, YearMonth month) {
    if (row.getFlightHours() < 0 || row.getCycles() != null && row.getCycles() < 0) {
      return Optional.of("Hours or cycles run backwards");
    }
    if (has(aircraft, month)
        || has(FLEET, month)
        || aircraft.equals(FLEET) && byMonth.containsKey(month)) {
      return Optional.of("An earlier row gives this flying already");
    }
    return typeFault(aircraft);
  }

  private Optional<String> typeFault(String aircraft) {
    return chosenType
        .filter(any -> type(aircraft).isEmpty())
        .map(any -> "The aircraft's type is not known");
  }

  private void checkTotals(NavigableMap<YearMonth, Utilisation> rows) {
    checkTotals(rows, Utilisation::getTotalHours, "hours");
    checkTotals(rows, Utilisation::getTotalCycles, "cycles");
    for (Utilisation row : rows.values()) {
      // One name may stand for a whole fleet, but not the registration of a listed aircraft.
      if (listed.containsKey(Scope.key(row.getAircraft()))
          && row.getFlightHours() > 24 * row.getMonth().lengthOfMonth()) {
        doubts.add(row, "More flight hours than the month has hours", true);
      }
    }
  }

  private void checkTotals(
      NavigableMap<YearMonth, Utilisation> rows,
      Function<Utilisation, @Nullable Double> total,
      String unit) {
    double before = 0;
    for (Utilisation row : rows.values()) {
      Double now = total.apply(row);
      if (now != null && now < before) {
        doubts.add(
            row,
            "Total %s run backwards, from %s to %s"
                .formatted(unit, Figures.exact(before), Figures.exact(now)),
            true);
      }
      before = now == null ? before : now;
    }
  }

  /** Lists each stretch of months in which the fleet, or an aircraft in service, has no row. */
  void listGaps(YearMonth earliest, YearMonth last) {
    if (byMonth.isEmpty()) {
      return;
    }
    List<YearMonth> months =
        Dates.months(Collections.max(List.of(earliest, byMonth.firstKey())), last);
    listGaps("The whole fleet", months, month -> !byMonth.containsKey(month));
    Set<String> all = new TreeSet<>(byAircraft.keySet());
    listed.keySet().stream().filter(aircraft -> !isOtherType(aircraft)).forEach(all::add);
    all.remove(FLEET);
    for (String aircraft : all) {
      listGaps(
          aircraft,
          months,
          month ->
              byMonth.containsKey(month)
                  && !covers(aircraft, month)
                  && inService(aircraft, month, earliest));
    }
  }

  private void listGaps(String whose, List<YearMonth> months, Predicate<YearMonth> isMissing) {
    for (int first = 0; first < months.size(); first++) {
      int end = first;
      while (end < months.size() && isMissing.test(months.get(end))) {
        end++;
      }
      if (end > first) {
        String text = whose + ", " + Dates.words(months.get(first), months.get(end - 1));
        doubts.add(
            new Doubts.Doubt(
                Optional.of(months.get(end - 1)),
                "utilisation",
                Optional.empty(),
                text,
                "Utilisation is missing; it is not taken as 0",
                false));
        first = end;
      }
    }
  }

  private boolean inService(String aircraft, YearMonth month, YearMonth earliest) {
    NavigableMap<YearMonth, Utilisation> rows = rows(aircraft);
    Aircraft known = listed.get(aircraft);
    if (known == null) {
      return month.isAfter(rows.firstKey()) && !rows.lastKey().isBefore(earliest);
    }
    // An aircraft may have flown for another operator before its first row.
    boolean begun =
        rows.isEmpty()
            ? known.getInService() == null || !known.getInService().isAfter(month.atEndOfMonth())
            : month.isAfter(rows.firstKey());
    return begun
        && (known.getWithdrawn() == null || !known.getWithdrawn().isBefore(month.atDay(1)));
  }

  private NavigableMap<YearMonth, Utilisation> rows(String aircraft) {
    return byAircraft.getOrDefault(aircraft, Collections.emptyNavigableMap());
  }

  private boolean has(String aircraft, YearMonth month) {
    return rows(aircraft).containsKey(month);
  }

  /** Whether the month's flying includes that of an aircraft. */
  boolean covers(String aircraft, YearMonth month) {
    return aircraft.equals(FLEET)
        ? byMonth.containsKey(month)
        : has(aircraft, month) || has(FLEET, month);
  }

  /** Why the records of an aircraft cannot be used, if they cannot. */
  Optional<String> aircraftFault(String aircraft) {
    boolean anyWillDo = byMonth.isEmpty() || listed.isEmpty() && named.contains(FLEET);
    if (!anyWillDo
        && !aircraft.equals(FLEET)
        && !listed.containsKey(aircraft)
        && !named.contains(aircraft)) {
      return Optional.of("Unknown aircraft");
    }
    return typeFault(aircraft);
  }

  /** In a model with one type, every aircraft is of that type. */
  Optional<AircraftType> type(String aircraft) {
    return Optional.ofNullable(listed.get(aircraft)).map(Aircraft::getType).or(() -> onlyType);
  }

  boolean isOtherType(String aircraft) {
    return chosenType.isPresent()
        && type(aircraft).filter(type -> type != chosenType.get()).isPresent();
  }

  NavigableSet<YearMonth> months() {
    return byMonth.navigableKeySet();
  }

  List<Utilisation> of(YearMonth month) {
    return byMonth.getOrDefault(month, List.of());
  }

  List<Utilisation> upTo(YearMonth last) {
    return byMonth.headMap(last, true).values().stream().flatMap(List::stream).toList();
  }

  /** Whether there are rows, and each is that of one aircraft. */
  boolean namesAircraft() {
    return !byAircraft.isEmpty() && !byAircraft.containsKey(FLEET);
  }

  boolean hasFlown(String aircraft, YearMonth by) {
    return rows(aircraft).floorKey(by) != null;
  }

  Optional<Double> hours(YearMonth month) {
    return of(month).stream().map(Utilisation::getFlightHours).reduce(Double::sum);
  }

  /** Not known unless every aircraft that flew gives them. */
  Optional<Double> cycles(YearMonth month) {
    return of(month).stream().anyMatch(row -> row.getCycles() == null && row.getFlightHours() > 0)
        ? Optional.empty()
        : of(month).stream()
            .map(row -> Objects.requireNonNullElse(row.getCycles(), 0.0))
            .reduce(Double::sum);
  }

  /** The aircraft that flew in a month, if the rows name them. */
  Optional<Long> aircraft(YearMonth month) {
    return hours(month)
        .filter(any -> !has(FLEET, month))
        .map(any -> of(month).stream().filter(row -> row.getFlightHours() > 0).count());
  }

  /** The flight hours of some months by aircraft type; those of no known type have an empty key. */
  Map<Optional<AircraftType>, Double> hoursByType(YearMonth first, YearMonth last) {
    return byMonth.subMap(first, true, last, true).values().stream()
        .flatMap(List::stream)
        .collect(
            Collectors.toMap(
                row -> type(aircraft(row)),
                Utilisation::getFlightHours,
                Double::sum,
                LinkedHashMap::new));
  }
}
