package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.fleet.FlownMonth;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.reliability.internal.schedule.Clock;

/**
 * Lists the utilisation rows that are not counted or cannot be true, and those that are missing.
 */
final class FlyingDoubts {
  private final MonthlyStudy study;
  private final Flying flying;
  private final UtilisationLog log;

  FlyingDoubts(MonthlyStudy study) {
    this.study = study;
    flying = study.flying;
    log = study.state.log();
  }

  void list() {
    study.history.getUtilisation().forEach(this::check);
    listFallingTotals();
    if (study.hasRates()) {
      listGaps();
    }
  }

  private void check(Utilisation row) {
    String aircraft = Keys.ofAircraft(row.getAircraft());
    if (flying.isOtherType(aircraft)) {
      return;
    }
    Optional<String> fault = fault(row, aircraft);
    if (fault.isPresent()) {
      study.doubts.add(row, fault.get(), Doubts.Effect.LEFT_OUT);
    } else if (log.listed(aircraft).isPresent()
        && row.getFlightHours()
            > 24 * (row.getDay() == null ? row.getMonth().lengthOfMonth() : 1)) {
      // One name may stand for a whole fleet, but not the registration of a listed aircraft.
      String period = row.getDay() == null ? "month" : "day";
      study.doubts.add(
          row, "More flight hours than the " + period + " has hours", Doubts.Effect.USED);
    }
  }

  private Optional<String> fault(Utilisation row, String aircraft) {
    YearMonth month = row.getMonth();
    if (month == null) {
      return Optional.of("No month");
    } else if (!UtilisationLog.runsForward(row)) {
      return Optional.of("Hours or cycles run backwards");
    }
    FlownMonth counted = flying.of(month).get(aircraft);
    if (counted != null && counted.rows().contains(row)) {
      return Optional.empty();
    }
    return flying
        .aircraftFault(aircraft)
        .or(() ->
            Optional.of(
                counted == null && aircraft.equals(Flying.FLEET)
                    ? "The rows of single aircraft add up to more than this row of the fleet"
                    : "Another row gives this flying already"));
  }

  /** The state notes a conflict when it first reads an aircraft's totals. */
  private void listFallingTotals() {
    log.aircraft().stream()
        .filter(aircraft -> flying.hasFlown(aircraft, study.month))
        .map(log::of)
        .forEach(own ->
            List.of(Clock.HOURS, Clock.CYCLES)
                .forEach(clock -> own.total(study.month.atEndOfMonth(), clock)));
    for (Note note : study.state.notes()) {
      if (note.kind() == Note.Kind.TOTALS_RUN_BACKWARDS) {
        note.records().stream()
            .filter(Utilisation.class::isInstance)
            .map(Utilisation.class::cast)
            .reduce((earlier, later) -> later)
            .ifPresent(row ->
                study.doubts.add(
                    row, "Totals run backwards or differ on one day", Doubts.Effect.CONFLICT));
      }
    }
  }

  /** Each stretch of months in which the fleet, or an aircraft in service, has no row. */
  private void listGaps() {
    List<YearMonth> months =
        Dates.months(
            Collections.max(List.of(study.earliest, flying.months().first())), study.month);
    listGaps("The whole fleet", months, month -> flying.of(month).isEmpty());
    for (String aircraft : log.aircraft().stream().sorted().toList()) {
      listGaps(aircraft, months, month -> isMissing(aircraft, month));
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
        study.doubts.add(
            new Doubts.Doubt(
                Optional.of(months.get(end - 1)),
                "utilisation",
                Optional.empty(),
                text,
                "Utilisation is missing; it is not taken as 0",
                Doubts.Effect.LEFT_OUT));
        first = end;
      }
    }
  }

  /** The aircraft without a row in one of some months in which others have one. */
  long aircraftMissingIn(List<YearMonth> months) {
    return log.aircraft().stream()
        .filter(aircraft -> months.stream().anyMatch(month -> isMissing(aircraft, month)))
        .count();
  }

  private boolean isMissing(String aircraft, YearMonth month) {
    if (flying.of(month).isEmpty()
        || flying.covers(aircraft, month)
        || flying.isOtherType(aircraft)
        || flying.aircraftFault(aircraft).isPresent()) {
      return false;
    }
    NavigableMap<YearMonth, FlownMonth> rows = log.recorded(aircraft);
    // An aircraft may have flown for another operator before its first row.
    if (!rows.isEmpty() && !month.isAfter(rows.firstKey())) {
      return false;
    }
    // Rows that stop may be a missing export, unless the aircraft table tells of a withdrawal.
    return log.listed(aircraft).isEmpty()
        ? !rows.lastKey().isBefore(study.earliest)
        : month
            .atDay(1)
            .datesUntil(month.plusMonths(1).atDay(1))
            .anyMatch(log.of(aircraft)::isInService);
  }
}
