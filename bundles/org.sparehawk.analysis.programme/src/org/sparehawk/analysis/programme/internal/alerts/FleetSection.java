package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.fleet.FlownMonth;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;
import org.sparehawk.reliability.internal.schedule.Clock;

/** The fleet's flying, its dispatch reliability and the month's interruptions. */
final class FleetSection {
  private static final Set<EventType> AT_DISPATCH =
      EnumSet.of(EventType.DELAY, EventType.CANCELLATION);
  private static final Column HOURS = Columns.count("flight_hours", "Flight hours");
  private static final Column DISPATCH =
      Columns.share("dispatch_reliability", "Dispatch reliability");
  private static final Column CYCLES = Columns.count("cycles", "Cycles");

  private final MonthlyStudy study;
  private final Records records;
  private final Result.Builder result;
  private final Flying flying;

  FleetSection(MonthlyStudy study, Records records) {
    this.study = study;
    this.records = records;
    result = study.result;
    flying = study.flying;
  }

  void add() {
    result.heading("Fleet, utilisation and dispatch reliability");
    if (study.hasRates()) {
      utilisation();
      aircraft();
    } else {
      result.paragraph("The input has no utilisation.");
    }
    boolean hasDelays = !Collections.disjoint(records.supplied, AT_DISPATCH);
    if (hasDelays) {
      dispatch();
    } else {
      result.paragraph(
          "No delay or cancellation is on record up to this month, so dispatch reliability is not stated.");
      result.headline(Headlines.unknown(DISPATCH, "no delay or cancellation is on record"));
    }
    if (hasDelays || records.supplied.contains(EventType.DIVERSION)) {
      interruptions();
    }
  }

  private void utilisation() {
    Table.Builder table =
        Table.builder(
            "fleet",
            "Utilisation by month",
            Table.Layout.ROWS,
            Chapter.MONTH,
            Columns.count("aircraft", "Aircraft that flew"),
            HOURS,
            CYCLES,
            Columns.number("hours_per_day", "Hours per aircraft and day"),
            Columns.number("hours_per_cycle", "Hours per cycle"));
    for (YearMonth month : study.shown) {
      Optional<Double> hours = flying.hours(month);
      table.row(
          month.toString(),
          flying.aircraft(month),
          hours,
          flying.cycles(month),
          hours.flatMap(
              flown -> flying.aircraft(month).map(count -> flown / count / month.lengthOfMonth())),
          hours.flatMap(flown -> flying.cycles(month).map(cycles -> flown / cycles)));
    }
    result.table(table.build()).drill(new Drill("fleet", "utilisation", List.of("month")));
    result.finding(
        flying
            .hours(study.month)
            .map(hours ->
                "In %s, %s flew %s flight hours%s."
                    .formatted(
                        study.period(),
                        flying
                            .aircraft(study.month)
                            .map(count -> count + " aircraft")
                            .orElse("the fleet"),
                        Figures.decimals(hours, 0),
                        flying
                            .cycles(study.month)
                            .map(cycles -> " and " + Figures.decimals(cycles, 0) + " cycles")
                            .orElse("")))
            .orElse(
                "No utilisation is on record for "
                    + study.period()
                    + ", so the month has no rates."));
  }

  private void aircraft() {
    if (flying.aircraft(study.month).isEmpty()) {
      return;
    }
    Map<String, List<Records.Entry>> events =
        records
            .counted()
            .filter(entry -> entry.month().equals(study.month))
            .collect(Collectors.groupingBy(Records.Entry::aircraft));
    Table.Builder table =
        Table.builder(
            "aircraft",
            "Aircraft in " + study.period(),
            Table.Layout.ROWS,
            Chapter.AIRCRAFT,
            Chapter.AIRCRAFT_TYPE,
            HOURS,
            CYCLES,
            Columns.count("total_hours", "Total hours"),
            Columns.count("pireps", "Pilot reports"),
            Columns.count("mareps", "Maintenance reports"),
            Columns.count("interruptions", "Technical interruptions"));
    for (Map.Entry<String, FlownMonth> one : new TreeMap<>(flying.of(study.month)).entrySet()) {
      FlownMonth flown = one.getValue();
      Utilisation last =
          Collections.max(flown.rows(), Comparator.comparing(UtilisationLog::lastDay));
      List<Records.Entry> own = events.getOrDefault(one.getKey(), List.of());
      table.row(
          last.getAircraft(),
          flying.type(one.getKey()).map(AircraftType::getName),
          flown.hours(),
          flown.flown(Clock.CYCLES),
          last.getTotalHours(),
          own.stream().filter(entry -> entry.type() == EventType.PIREP).count(),
          own.stream().filter(entry -> entry.type() == EventType.MAREP).count(),
          own.stream().filter(this::isInterruption).count());
    }
    Listing.add(result, table.build(), "");
  }

  private boolean isInterruption(Records.Entry entry) {
    return (AT_DISPATCH.contains(entry.type()) || entry.type() == EventType.DIVERSION)
        && records.isChargeable(entry);
  }

  private void dispatch() {
    MonthlyTallies lost = records.tallies(AT_DISPATCH, flying::cycles);
    MonthlyTallies delays = records.tallies(Set.of(EventType.DELAY), flying::hours);
    MonthlyTallies cancellations = records.tallies(Set.of(EventType.CANCELLATION), flying::hours);
    MonthlyTallies diversions = records.tallies(Set.of(EventType.DIVERSION), flying::hours);
    Table.Builder table =
        Table.builder(
            "dispatch",
            "Technical interruptions and dispatch reliability",
            Table.Layout.ROWS,
            Chapter.MONTH,
            Columns.count("departures", "Departures"),
            Columns.count("delays", "Delays"),
            Columns.count("cancellations", "Cancellations"),
            Columns.count("diversions", "Diversions"),
            DISPATCH,
            Columns.share("dispatch_3_months", "Over 3 months"),
            Columns.share("dispatch_12_months", "Over 12 months"));
    for (YearMonth month : study.shown) {
      table.row(
          month.toString(),
          flying.cycles(month),
          Records.count(delays, month),
          Records.count(cancellations, month),
          Records.count(diversions, month),
          reliability(lost, month, 1),
          reliability(lost, month, 3),
          reliability(lost, month, 12));
    }
    result.table(table.build());
    result.headline(
        reliability(lost, study.month, 1)
            .map(now ->
                Headline.of(DISPATCH, now)
                    .withNote(
                        Figures.percent(reliability(lost, study.month, 12).orElse(now), 2)
                            + " over 12 months"))
            .orElse(Headlines.unknown(DISPATCH, "it needs the month's cycles")));
    result.chart(
        study.chart(
            "Dispatch reliability",
            Chart.Axis.percent("Dispatch reliability"),
            List.of(
                study.series("Month", Chart.Style.LINE, month -> reliability(lost, month, 1)),
                study.series(
                    "12 months", Chart.Style.LINE, month -> reliability(lost, month, 12)))));
    reliability(lost, study.month, 1)
        .ifPresentOrElse(
            now ->
                result.finding(
                    "Dispatch reliability was %s%s, and %s over 12 months."
                        .formatted(
                            Figures.percent(now, 2),
                            reliability(lost, study.month.minusMonths(1), 1)
                                .map(before ->
                                    ", after " + Figures.percent(before, 2) + " the month before")
                                .orElse(""),
                            Figures.percent(reliability(lost, study.month, 12).orElse(now), 2))),
            () ->
                result.paragraph(
                    "The month has no dispatch reliability: that needs the cycles of every aircraft that flew, and no more interruptions than cycles."));
    result.assumption(
        ("Dispatch reliability is 100%% less the technical delays of over %s minutes and the technical"
                + " cancellations, as a share of departures. Departures are the cycles flown. An"
                + " interruption is technical unless its record says otherwise, and a delay of"
                + " unknown length counts. Diversions are shown apart.")
            .formatted(Figures.exact(result.use(AlertsAnalysis.DELAY_THRESHOLD))));
  }

  private static Optional<Double> reliability(MonthlyTallies lost, YearMonth last, int months) {
    return lost.sum(last, months).rate().filter(share -> share <= 1).map(share -> 1 - share);
  }

  private void interruptions() {
    Table.Builder table =
        Table.builder(
            "interruptions",
            "Technical interruptions in " + study.period() + ", the gravest first",
            Table.Layout.ROWS,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            Chapter.TYPE,
            Column.text("code", "ATA"),
            Columns.count("delay_minutes", "Minutes"),
            Chapter.DESCRIPTION);
    records
        .counted()
        .filter(entry -> study.inPeriod(entry.date()) && isInterruption(entry))
        .sorted(
            Comparator.comparing(Records.Entry::type)
                .thenComparing(
                    entry -> Objects.requireNonNullElse(entry.event().getDelayMinutes(), 0.0))
                .reversed())
        .forEach(entry ->
            table.row(
                entry.date().toString(),
                entry.event().getAircraft(),
                entry.type().getLiteral(),
                entry.code(4),
                entry.event().getDelayMinutes(),
                Doubts.shortened(entry.event().getDescription())));
    Listing.add(
        result,
        Chapter.typed(table),
        "Nil: there was no technical delay, cancellation or diversion in " + study.period() + ".");
  }
}
