package org.sparehawk.planning.internal.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Lazy;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** One aircraft's hours and cycles on any day. */
public final class AircraftLog {
  private final FleetState state;
  private final String key;
  private final Days service;
  private final Optional<Aircraft> listed;
  private final Map<Clock, Totals> totals = new EnumMap<>(Clock.class);
  private final Lazy<PlannedFlying> lastYear = new Lazy<>(this::findLastYear);

  AircraftLog(FleetState state, String key, Days service) {
    this.state = state;
    this.key = key;
    this.service = service;
    listed = state.log().listed(key);
  }

  public String name() {
    return listed.map(Aircraft::getRegistration).orElse(key);
  }

  public boolean isInService(LocalDate day) {
    return service.after() < day.toEpochDay() && day.toEpochDay() <= service.last();
  }

  /** The total since new at the end of a day. */
  public Amount total(LocalDate day, Clock clock) {
    return totals(clock).on(day.toEpochDay());
  }

  /** Notes it if the totals on a day are estimates. */
  public void noteEstimates(LocalDate day) {
    for (Clock clock : List.of(Clock.HOURS, Clock.CYCLES)) {
      Evidence evidence = total(day, clock).evidence();
      if (evidence == Evidence.PLANNED || evidence == Evidence.SPREAD) {
        state.note(
            Note.of(
                evidence == Evidence.PLANNED ? Note.Kind.PLANNED_FLYING : Note.Kind.SPREAD_FLYING,
                name()));
      }
    }
  }

  /** The flying between the ends of two days, the earlier first. It needs no totals. */
  public Amount flown(LocalDate from, LocalDate to, Clock clock) {
    return totals(clock).flown(from.toEpochDay(), to.toEpochDay());
  }

  /** The flying since the aircraft had a total. */
  public Amount flownSince(double then, LocalDate day, Clock clock) {
    return difference(Amount.read(then), total(day, clock));
  }

  /**
   * The flying between two totals. An estimated total can be short by up to a month's flying; any
   * other fall is a contradiction.
   */
  public static Amount difference(Amount earlier, Amount later) {
    Amount flown = later.minus(earlier);
    if (!earlier.isKnown()) {
      return new Amount(0, flown.evidence());
    }
    double slack = flown.evidence().compareTo(Evidence.SPREAD) < 0 ? 1 : 31 * 24;
    return flown.value() >= 0
        ? flown
        : new Amount(
            0, flown.isKnown() && flown.value() < -slack ? Evidence.DISPUTED : flown.evidence());
  }

  /** The last day, up to that of the state, by whose end the aircraft had no more than a total. */
  public LocalDate dayAt(double total, Clock clock) {
    long low = state.day().minusYears(100).toEpochDay();
    long high = state.day().toEpochDay();
    while (low < high) {
      long middle = Math.floorDiv(low + high + 1, 2);
      if (totals(clock).on(middle).value() <= total) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return LocalDate.ofEpochDay(low);
  }

  private Totals totals(Clock clock) {
    Totals known = totals.get(clock);
    if (known == null) {
      known = read(clock);
      totals.put(clock, known);
    }
    return known;
  }

  private PlannedFlying planned() {
    return listed
        .map(aircraft -> state.fleet().flying(aircraft))
        .or(() ->
            state
                .log()
                .type(key)
                .filter(any -> lastYear().hours().isEmpty())
                .map(state.fleet()::flying))
        .or(() ->
            state
                .overrides()
                .hoursPerYear()
                .filter(any -> lastYear().hours().isEmpty())
                .map(hours -> PlannedFlying.of(hours, null, Source.OPTION)))
        .orElseGet(this::lastYear);
  }

  private Totals read(Clock clock) {
    boolean hours = clock == Clock.HOURS;
    List<Totals.Total> readings = new ArrayList<>();
    List<Totals.Total> atWork = new ArrayList<>();
    List<Totals.Total> undated = new ArrayList<>();
    listed.ifPresent(aircraft -> {
      Double total = hours ? aircraft.getFlightHours() : aircraft.getCycles();
      add(readings, aircraft.getAsOf(), total, aircraft);
      add(undated, aircraft.getAsOf() == null ? state.day() : null, total, aircraft);
      aircraft
          .getReadings()
          .forEach(one ->
              add(readings, one.getDate(), hours ? one.getFlightHours() : one.getCycles(), one));
      aircraft
          .getLastDone()
          .forEach(one ->
              add(atWork, one.getDate(), hours ? one.getFlightHours() : one.getCycles(), one));
    });
    for (FlownMonth month : state.log().recorded(key).values()) {
      for (Utilisation row : month.rows()) {
        add(
            readings,
            UtilisationLog.lastDay(row),
            hours ? row.getTotalHours() : row.getTotalCycles(),
            row);
      }
    }
    // Without utilisation, only a later total tells what was flown since the one before.
    if (state.log().months().floor(YearMonth.from(state.day())) != null) {
      readings.removeIf(total -> state.ignores(LocalDate.ofEpochDay(total.day())));
    }
    PlannedFlying planned = planned();
    Optional<Double> cyclesAnHour = planned.pace().convert(1, Clock.HOURS, Clock.CYCLES);
    Totals read =
        new Totals(
            name(),
            new RecordedFlying(stretches(clock, cyclesAnHour), service),
            planned.perYear(clock),
            readings);
    if (undated.stream().anyMatch(read::offerUndated)) {
      state.note(Note.of(Note.Kind.UNDATED_TOTALS, name()));
    }
    atWork.stream()
        .filter(total -> total.day() <= state.day().toEpochDay())
        .sorted(
            Comparator.comparingLong(Totals.Total::day)
                .thenComparingDouble(total -> -total.value()))
        .forEach(read::offer);
    read.notes().forEach(state::note);
    return read;
  }

  private static void add(
      List<Totals.Total> totals, @Nullable LocalDate day, @Nullable Double total, EObject record) {
    if (day != null && total != null) {
      totals.add(new Totals.Total(day.toEpochDay(), Amount.read(total), record));
    }
  }

  /** Cycles that are not recorded beside the hours follow from those hours, if a rate is given. */
  private List<RecordedFlying.Stretch> stretches(Clock clock, Optional<Double> cyclesAnHour) {
    NavigableMap<YearMonth, FlownMonth> own = state.log().recorded(key);
    Set<YearMonth> months = new TreeSet<>(own.keySet());
    months.addAll(state.log().recorded("").keySet());
    List<RecordedFlying.Stretch> stretches = new ArrayList<>();
    for (YearMonth month : months) {
      List<RecordedFlying.Stretch> found = stretches(month, own.get(month), clock);
      if (found.isEmpty() && clock == Clock.CYCLES && cyclesAnHour.isPresent()) {
        found =
            stretches(month, own.get(month), Clock.HOURS).stream()
                .map(one ->
                    new RecordedFlying.Stretch(
                        one.days(), one.flown() * cyclesAnHour.get(), Evidence.PLANNED))
                .toList();
      }
      stretches.addAll(found);
    }
    return stretches;
  }

  private List<RecordedFlying.Stretch> stretches(
      YearMonth month, @Nullable FlownMonth own, Clock clock) {
    Days days = Days.of(month).within(service);
    if (own == null) {
      return state.log().rest(month).perAircraftDay(clock).filter(any -> days.length() > 0).stream()
          .map(daily -> new RecordedFlying.Stretch(days, daily * days.length(), Evidence.SPREAD))
          .toList();
    } else if (own.flown(clock).isEmpty()) {
      return List.of();
    } else if (own.rows().getFirst().getDay() == null) {
      return List.of(
          new RecordedFlying.Stretch(
              days.length() > 0 ? days : Days.of(month),
              own.flown(clock).get(),
              Evidence.UTILISATION));
    }
    Days kept = Days.of(month).within(state.log().keptDaily());
    double[] flown = new double[(int) kept.length()];
    for (Utilisation row : own.rows()) {
      flown[(int) (row.getDay().toEpochDay() - kept.after() - 1)] += FlownMonth.flown(row, clock);
    }
    return IntStream.range(0, flown.length)
        .mapToObj(i ->
            new RecordedFlying.Stretch(
                new Days(kept.after() + i, kept.after() + i + 1), flown[i], Evidence.UTILISATION))
        .toList();
  }

  /** The flying of the last twelve months that have a record, as a rate a year. */
  PlannedFlying lastYear() {
    return lastYear.get();
  }

  private PlannedFlying findLastYear() {
    NavigableMap<YearMonth, FlownMonth> own = state.log().recorded(key);
    NavigableSet<YearMonth> months = new TreeSet<>(own.keySet());
    months.addAll(state.log().recorded("").keySet());
    double days = 0;
    double hours = 0;
    double hoursWithCycles = 0;
    double cycles = 0;
    for (YearMonth month :
        months.headSet(YearMonth.from(state.day()), true).descendingSet().stream()
            .limit(12)
            .toList()) {
      List<RecordedFlying.Stretch> inHours = stretches(month, own.get(month), Clock.HOURS);
      List<RecordedFlying.Stretch> inCycles = stretches(month, own.get(month), Clock.CYCLES);
      double flown = inHours.stream().mapToDouble(RecordedFlying.Stretch::flown).sum();
      days += inHours.stream().mapToLong(stretch -> stretch.days().length()).sum();
      hours += flown;
      hoursWithCycles += inCycles.isEmpty() ? 0 : flown;
      cycles += inCycles.stream().mapToDouble(RecordedFlying.Stretch::flown).sum();
    }
    if (hours == 0) {
      return PlannedFlying.UNKNOWN;
    }
    double yearly = hours / days * Pace.DAYS_PER_YEAR;
    return PlannedFlying.of(
        yearly,
        cycles > 0 && hoursWithCycles > 0
            ? Double.valueOf(yearly * cycles / hoursWithCycles)
            : null,
        Source.LAST_TWELVE_MONTHS);
  }

  /** The latest hours and cycles that were read together, for their ratio. */
  PlannedFlying lastTotals() {
    return listed
        .filter(one -> one.getFlightHours() != null && one.getCycles() != null)
        .map(one -> PlannedFlying.of(one.getFlightHours(), one.getCycles(), Source.AIRCRAFT))
        .or(() ->
            state.log().recorded(key).descendingMap().values().stream()
                .flatMap(month -> month.rows().stream())
                .filter(row -> row.getTotalHours() != null && row.getTotalCycles() != null)
                .findFirst()
                .map(row ->
                    PlannedFlying.of(row.getTotalHours(), row.getTotalCycles(), Source.AIRCRAFT)))
        .orElse(PlannedFlying.UNKNOWN);
  }
}
