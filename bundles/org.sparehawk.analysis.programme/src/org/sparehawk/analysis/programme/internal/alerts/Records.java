package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;
import org.sparehawk.reliability.internal.programme.Tally;

/**
 * The events and removals up to the end of the report month. A record is counted only if the flying
 * of its aircraft and month is, so that both sides of a rate cover the same aircraft.
 */
final class Records {
  /**
   * An event on an aircraft of the fleet.
   *
   * @param index its place in the history
   * @param code its ATA code, digits only
   * @param isCounted whether it enters counts and rates
   */
  record Entry(
      Event event,
      int index,
      LocalDate date,
      YearMonth month,
      String aircraft,
      String code,
      boolean isCounted) {
    EventType type() {
      return event.getType();
    }

    String source() {
      return Doubts.source(event, index);
    }

    /** A report of a defect, as against an interruption of a flight. */
    boolean isReport() {
      return type() == EventType.PIREP || type() == EventType.MAREP || type() == EventType.SDR;
    }

    String code(int digits) {
      return Character.isDigit(code.charAt(0)) && code.length() > digits
          ? code.substring(0, digits)
          : code;
    }
  }

  /** The events of one type in one chapter. */
  record Series(String ata, EventType type) {}

  /** The counted events that have alert levels, in all months up to the report's. */
  final Map<Series, Map<YearMonth, Long>> watched = new HashMap<>();

  /** The events from the earliest month that any figure uses, and all deferred defects; by date. */
  final List<Entry> entries = new ArrayList<>();

  /** The counted removals of all months. */
  final List<Removal> removals = new ArrayList<>();

  /** The types of event that are on record up to the report month. */
  final Set<EventType> supplied = EnumSet.noneOf(EventType.class);

  private final MonthlyStudy study;
  private final double delayThreshold;
  private final int digits;
  private final boolean watchesAll;
  private final Map<@Nullable String, String> codes = new HashMap<>();
  private final Map<@Nullable String, String> keys = new HashMap<>();

  Records(MonthlyStudy study, Progress progress) {
    this.study = study;
    delayThreshold = study.result.use(AlertsAnalysis.DELAY_THRESHOLD);
    digits = study.result.use(AlertsAnalysis.ATA_DIGITS);
    watchesAll = study.result.use(AlertsAnalysis.WATCH).equals("all");
    new FlyingDoubts(study).list();
    List<Event> events = study.history.getEvents();
    for (int i = 0; i < events.size(); i++) {
      if (i % 10_000 == 0) {
        progress.report((double) i / events.size());
      }
      read(events.get(i), i);
    }
    entries.sort(Comparator.comparing(Entry::date));
    for (Removal removal : study.history.getRemovals()) {
      String aircraft = key(removal.getAircraft());
      if (!study.flying.isOtherType(aircraft)) {
        Optional<String> fault =
            Keys.of(removal.getPartNumber()).isEmpty()
                ? Optional.of("No part number")
                : fault(removal.getDate(), aircraft);
        fault.ifPresent(cause -> study.doubts.leaveOut(removal, cause));
        if (fault.isEmpty() && !removal.getDate().isAfter(study.month.atEndOfMonth())) {
          removals.add(removal);
        }
      }
    }
  }

  private String key(@Nullable String aircraft) {
    return keys.computeIfAbsent(aircraft, Keys::ofAircraft);
  }

  private void read(Event event, int index) {
    String aircraft = key(event.getAircraft());
    if (study.flying.isOtherType(aircraft)) {
      return;
    }
    LocalDate date = event.getDate();
    Optional<String> fault = fault(date, aircraft);
    fault.ifPresent(cause -> study.doubts.leaveOut(event, index, cause));
    if (date == null || fault.isPresent() && study.flying.aircraftFault(aircraft).isPresent()) {
      return;
    }
    YearMonth month = YearMonth.of(date.getYear(), date.getMonthValue());
    boolean isRecent = !month.isBefore(study.earliest);
    if (month.isAfter(study.month)) {
      return;
    }
    supplied.add(event.getType());
    String code = codes.computeIfAbsent(event.getAta(), written -> AtaCode.cut(written, 6));
    Entry entry = new Entry(event, index, date, month, aircraft, code, isRecent && fault.isEmpty());
    if (isRecent || event.isDeferred()) {
      entries.add(entry);
    }
    if (fault.isEmpty() && (entry.isReport() || watchesAll && isChargeable(entry))) {
      watched
          .computeIfAbsent(new Series(entry.code(digits), entry.type()), any -> new HashMap<>())
          .merge(month, 1L, Long::sum);
    }
  }

  private Optional<String> fault(@Nullable LocalDate date, String aircraft) {
    if (date == null) {
      return Optional.of("No date");
    }
    Optional<String> fault = study.flying.aircraftFault(aircraft);
    return fault.isPresent()
            || !study.hasRates()
            || study.flying.covers(aircraft, YearMonth.from(date))
        ? fault
        : Optional.of("No utilisation for this aircraft and month");
  }

  Stream<Entry> counted() {
    return entries.stream().filter(Entry::isCounted);
  }

  /** Whether the aircraft caused an event and, for a delay, whether it is over the threshold. */
  boolean isChargeable(Entry entry) {
    Double minutes = entry.event().getDelayMinutes();
    return !entry.event().isNonTechnical()
        && (entry.type() != EventType.DELAY || minutes == null || minutes > delayThreshold);
  }

  /** The technical events of some types by month, against some measure of the flying. */
  MonthlyTallies tallies(Set<EventType> types, Function<YearMonth, Optional<Double>> exposure) {
    return tallies(
        counted().filter(entry -> types.contains(entry.type()) && isChargeable(entry)).toList(),
        exposure);
  }

  MonthlyTallies tallies(List<Entry> some, Function<YearMonth, Optional<Double>> exposure) {
    return tallies(
        some.stream().collect(Collectors.groupingBy(Entry::month, Collectors.counting())),
        exposure);
  }

  MonthlyTallies tallies(
      Map<YearMonth, Long> counts, Function<YearMonth, Optional<Double>> exposure) {
    Map<YearMonth, Tally> months = new HashMap<>();
    for (YearMonth month : study.tallied) {
      (study.hasRates() ? exposure.apply(month) : Optional.of(0.0))
          .ifPresent(flown -> months.put(month, new Tally(counts.getOrDefault(month, 0L), flown)));
    }
    return new MonthlyTallies(months);
  }

  /** A month's count, unless its flying is not known. */
  static Optional<Long> count(MonthlyTallies tallies, YearMonth month) {
    return Optional.ofNullable(tallies.months().get(month)).map(Tally::events);
  }
}
