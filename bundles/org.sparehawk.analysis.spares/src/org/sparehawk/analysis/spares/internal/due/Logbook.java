package org.sparehawk.analysis.spares.internal.due;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** The hours and cycles of one aircraft at the end of a day, and the flying planned after it. */
final class Logbook {
  private record Reading(LocalDate day, double amount) {}

  final Aircraft aircraft;
  final LocalDate day;
  final Pace pace;

  private final NavigableMap<YearMonth, Utilisation> months;
  private final Map<Clock, Double> totals = new EnumMap<>(Clock.class);
  private boolean isEstimated;

  /** The pace given takes the place of the model's, as far as it goes. */
  Logbook(
      Aircraft aircraft, NavigableMap<YearMonth, Utilisation> months, LocalDate day, Pace given) {
    this.aircraft = aircraft;
    this.months = months;
    this.day = day;
    Pace ofType = PartDemand.pace(aircraft.getType());
    Pace usual =
        new Pace(
            ofType.hoursPerYear().or(() -> lastYear(Clock.HOURS)),
            ofType.cyclesPerYear().or(() -> lastYear(Clock.CYCLES)));
    pace =
        usual
            .with(
                new Pace(
                    Optional.ofNullable(aircraft.getFlightHoursPerYear()),
                    Optional.ofNullable(aircraft.getCyclesPerYear())))
            .with(given);
    readTotal(
        Clock.HOURS,
        Optional.ofNullable(aircraft.getFlightHours()),
        Utilisation::getTotalHours,
        LastDone::getFlightHours);
    readTotal(
        Clock.CYCLES,
        Optional.ofNullable(aircraft.getCycles()),
        Utilisation::getTotalCycles,
        LastDone::getCycles);
  }

  private static Optional<Double> amount(Utilisation row, Clock clock) {
    return Optional.ofNullable(
            clock == Clock.HOURS ? Double.valueOf(row.getFlightHours()) : row.getCycles())
        .filter(flown -> flown >= 0);
  }

  private Optional<Double> lastYear(Clock clock) {
    double flown = 0;
    int days = 0;
    for (Utilisation row :
        months.headMap(YearMonth.from(day), true).descendingMap().values().stream()
            .limit(12)
            .toList()) {
      flown += amount(row, clock).orElse(0.0);
      days += amount(row, clock).isPresent() ? row.getMonth().lengthOfMonth() : 0;
    }
    return flown > 0 ? Optional.of(flown / days * Pace.DAYS_PER_YEAR) : Optional.empty();
  }

  private void readTotal(
      Clock clock,
      Optional<Double> stated,
      Function<Utilisation, @Nullable Double> atMonthEnd,
      Function<LastDone, @Nullable Double> whenDone) {
    List<Reading> readings = new ArrayList<>();
    stated.ifPresent(amount -> readings.add(new Reading(unitsRead(), amount)));
    months.forEach((month, row) -> add(readings, month.atEndOfMonth(), atMonthEnd.apply(row)));
    readings.sort(Comparator.comparing(Reading::day));
    List<Reading> past =
        new ArrayList<>(readings.stream().filter(reading -> !reading.day().isAfter(day)).toList());
    Optional<LocalDate> lastRead = past.stream().map(Reading::day).max(Comparator.naturalOrder());
    aircraft.getLastDone().stream()
        .filter(done -> done.getDate() != null && !done.getDate().isAfter(day))
        .filter(done -> lastRead.map(done.getDate()::isAfter).orElse(true))
        .forEach(done -> add(past, done.getDate(), whenDone.apply(done)));
    // Totals never fall, so a reading below an earlier one is a slip, and would hide what is due.
    past.stream()
        .max(Comparator.comparingDouble(Reading::amount).thenComparing(Reading::day))
        .or(() -> readings.stream().findFirst())
        .ifPresent(reading -> {
          flownSince(reading.day(), clock)
              .ifPresent(flown -> totals.put(clock, reading.amount() + flown));
          isEstimated |= totals.containsKey(clock) && !isRecordedSince(reading.day(), clock);
        });
  }

  private static void add(List<Reading> readings, LocalDate day, @Nullable Double amount) {
    if (amount != null) {
      readings.add(new Reading(day, amount));
    }
  }

  /** The day on which the aircraft's own totals and the ages of its units were read. */
  LocalDate unitsRead() {
    return Objects.requireNonNullElse(aircraft.getAsOf(), day);
  }

  /**
   * The flying since the end of a day; negative for a later day. A month's flying is spread evenly
   * over its days, and a month without utilisation is taken at the planned pace.
   */
  Optional<Double> flownSince(LocalDate from, Clock clock) {
    double sum = 0;
    for (Map.Entry<YearMonth, Long> stretch : daysByMonth(from).entrySet()) {
      Optional<Double> daily =
          recorded(stretch.getKey(), clock)
              .map(flown -> flown / stretch.getKey().lengthOfMonth())
              .or(() -> pace.convert(1, Clock.CALENDAR, clock));
      if (daily.isEmpty()) {
        return Optional.empty();
      }
      sum += daily.get() * stretch.getValue();
    }
    return Optional.of(from.isAfter(day) ? -sum : sum);
  }

  private boolean isRecordedSince(LocalDate from, Clock clock) {
    return daysByMonth(from).keySet().stream().allMatch(month -> recorded(month, clock).isPresent())
        && (from.equals(day) || isMonthEnd(from) && isMonthEnd(day));
  }

  static boolean isMonthEnd(LocalDate day) {
    return day.getDayOfMonth() == day.lengthOfMonth();
  }

  private Optional<Double> recorded(YearMonth month, Clock clock) {
    return Optional.ofNullable(months.get(month)).flatMap(row -> amount(row, clock));
  }

  private Map<YearMonth, Long> daysByMonth(LocalDate from) {
    LocalDate last = from.isAfter(day) ? from : day;
    Map<YearMonth, Long> days = new TreeMap<>();
    for (LocalDate at = from.isAfter(day) ? day : from; at.isBefore(last); ) {
      YearMonth month = YearMonth.from(at.plusDays(1));
      LocalDate end = Collections.min(List.of(month.atEndOfMonth(), last));
      days.put(month, end.toEpochDay() - at.toEpochDay());
      at = end;
    }
    return days;
  }

  /** The hours and cycles since new, where they are known. */
  Map<Clock, Double> totals() {
    return Collections.unmodifiableMap(totals);
  }

  Optional<Double> total(Clock clock) {
    return Optional.ofNullable(totals.get(clock));
  }

  /** Whether the totals include planned flying, or a share of a month's. */
  boolean isEstimated() {
    return isEstimated;
  }
}
