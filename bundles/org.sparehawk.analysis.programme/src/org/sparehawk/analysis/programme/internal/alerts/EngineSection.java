package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;

/** The engines of each aircraft type, their shutdowns in flight and their removals. */
final class EngineSection {
  private final MonthlyStudy study;
  private final Records records;
  private final Components components;
  private final Result.Builder result;
  private final Map<AircraftType, Engines> engines = new HashMap<>();

  EngineSection(MonthlyStudy study, Records records, Components components) {
    this.study = study;
    this.records = records;
    this.components = components;
    result = study.result;
  }

  private Engines of(AircraftType type) {
    return engines.computeIfAbsent(type, any -> new Engines(study.state, type));
  }

  void add() {
    Map<Optional<Boolean>, List<Removal>> byKind =
        components.counted.stream()
            .filter(removal -> study.within(removal.getDate(), study.earliest))
            .collect(Collectors.groupingBy(this::isEngine));
    List<Removal> removed = byKind.getOrDefault(Optional.of(true), List.of());
    List<Removal> unclear =
        byKind.getOrDefault(Optional.empty(), List.of()).stream()
            .filter(one -> study.within(one.getDate(), study.shown.getFirst()))
            .toList();
    if (removed.isEmpty() && unclear.isEmpty() && !records.supplied.contains(EventType.SHUTDOWN)) {
      result.paragraph("Nil: no engine shutdown or engine removal is on record for these months.");
      return;
    }
    // Every shutdown in flight counts, whatever caused it.
    List<Records.Entry> shutdowns =
        records.counted().filter(entry -> entry.type() == EventType.SHUTDOWN).toList();
    numbers();
    months(shutdowns, removed, unclear);
    engineEvents(shutdowns, removed);
    if (!unclear.isEmpty()) {
      result.warning(
          "It is not clear whether a removal of %s is that of a whole engine, so the engine removals of those months are not known. Name the engine as such in the parts table."
              .formatted(
                  Words.list(unclear.stream().map(Removal::getPartNumber).distinct().toList())));
    }
    result.assumption(
        "Engine hours are flight hours times the engines of each aircraft: as stated for its type, or"
            + " else the units of the part that is named as the engine, or has the ATA code of a whole"
            + " one. A structure that gives more than eight is doubted.");
  }

  /** Whether a whole engine was removed; empty if that is not clear. */
  private Optional<Boolean> isEngine(Removal removal) {
    Optional<Part> part = study.state.families().named(removal.getPartNumber());
    Optional<Engines> own = components.type(removal).map(this::of);
    boolean isFitted = part.filter(components::isFitted).isPresent();
    boolean hasEngine = own.flatMap(Engines::partNumbers).isPresent();
    if (isFitted && own.isPresent() && (hasEngine || part.get().getAta() != null)) {
      return own.get().includes(part.get());
    }
    return switch (EngineNames.sign(
        part.flatMap(Words::name).orElse(removal.getPartNumber()),
        part.map(Part::getAta).orElseGet(removal::getAta),
        false)) {
      case NAMED, POWER_PLANT -> Optional.of(true);
      // A number alone tells nothing, and the pieces of an engine often have the chapter's code.
      case CODED ->
          Optional.of(true)
              .filter(any -> !hasEngine && AtaCode.cut(removal.getAta(), 4).equals("7200"));
      case UNCLEAR -> hasEngine ? Optional.of(false) : Optional.empty();
      case NONE -> Optional.of(false);
    };
  }

  /** The types that flew in the months behind the 12-month rates. */
  private List<AircraftType> types() {
    Set<Optional<AircraftType>> flown =
        study.flying.hoursByType(study.earliest, study.month).keySet();
    return study.state.types().stream()
        .filter(type -> !study.hasRates() || flown.contains(Optional.of(type)))
        .toList();
  }

  private void numbers() {
    Table.Builder table =
        Table.builder(
            "engines_per_aircraft",
            "Engines on each aircraft",
            Table.Layout.ROWS,
            Chapter.AIRCRAFT_TYPE,
            Columns.count("engines", "Engines"),
            DataSection.SOURCE,
            Columns.PART_NUMBER);
    for (AircraftType type : types()) {
      table.row(type.getName(), of(type).count(), of(type).source(), of(type).partNumbers());
      of(type).warning().ifPresent(result::warning);
    }
    Listing.add(result, table.build(), "The number of engines on an aircraft is not known.");
  }

  /** A month's engine hours, if the engines of every aircraft that flew are known. */
  private Optional<Double> engineHours(YearMonth month) {
    return study.flying.hoursByType(month, month).entrySet().stream()
        .map(type ->
            type.getKey().map(this::of).flatMap(Engines::count).map(each -> each * type.getValue()))
        .reduce((some, more) -> some.flatMap(sum -> more.map(hours -> sum + hours)))
        .flatMap(sum -> sum);
  }

  private void months(List<Records.Entry> shutdowns, List<Removal> removed, List<Removal> unclear) {
    boolean byEngine =
        types().stream().map(this::of).anyMatch(Engines::isInDoubt)
            || study.shown.stream()
                .allMatch(month ->
                    engineHours(month).isPresent() == study.flying.hours(month).isPresent());
    Function<YearMonth, Optional<Double>> hours =
        byEngine ? this::engineHours : study.flying::hours;
    MonthlyTallies counts = records.tallies(shutdowns, study.flying::hours);
    MonthlyTallies rated =
        records.tallies(shutdowns, month -> hours.apply(month).map(flown -> flown / 1000));
    String unit = byEngine ? "engine hours" : "flight hours";
    Table.Builder table =
        Table.builder(
            "engines",
            "Engine shutdowns and removals by month",
            Table.Layout.ROWS,
            Chapter.MONTH,
            Columns.count(unit.replace(' ', '_'), byEngine ? "Engine hours" : "Flight hours"),
            Columns.count("shutdowns", "Shutdowns in flight"),
            Columns.number("shutdown_rate_12_months", "12-month rate per 1,000 " + unit),
            Columns.count("unscheduled", "Unscheduled removals"),
            Columns.count("scheduled", "Scheduled removals"));
    for (YearMonth month : study.shown) {
      Predicate<Removal> inMonth = removal -> YearMonth.from(removal.getDate()).equals(month);
      Optional<Long> count = Records.count(counts, month);
      Optional<Map<Boolean, Long>> planned =
          count
              .filter(any -> unclear.stream().noneMatch(inMonth))
              .map(any ->
                  removed.stream()
                      .filter(inMonth)
                      .collect(
                          Collectors.partitioningBy(Removal::isScheduled, Collectors.counting())));
      boolean isWhole = rated.each(month, 12).size() == counts.each(month, 12).size();
      table.row(
          month.toString(),
          hours.apply(month),
          count,
          rated.sum(month, 12).rate().filter(any -> isWhole),
          planned.map(some -> some.get(false)),
          planned.map(some -> some.get(true)));
    }
    result.table(table.build());
  }

  private void engineEvents(List<Records.Entry> shutdowns, List<Removal> removed) {
    record Line(LocalDate date, @Nullable String aircraft, String what, String text) {}
    List<Line> lines = new ArrayList<>();
    shutdowns.forEach(entry ->
        lines.add(
            new Line(
                entry.date(),
                entry.event().getAircraft(),
                "Shutdown",
                Doubts.join(entry.event().getDescription(), entry.event().getAction()))));
    removed.forEach(one ->
        lines.add(
            new Line(
                one.getDate(),
                one.getAircraft(),
                one.isScheduled() ? "Scheduled removal" : "Unscheduled removal",
                Doubts.join(one.getSerialNumber(), one.getReason(), one.getFinding()))));
    Table.Builder table =
        Table.builder(
            "engine_events",
            "Engine shutdowns and removals in these months, the latest first",
            Table.Layout.ROWS,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            Column.text("event", "Event"),
            Chapter.DESCRIPTION);
    lines.stream()
        .filter(line -> study.within(line.date(), study.shown.getFirst()))
        .sorted(Comparator.comparing(Line::date).reversed())
        .forEach(line ->
            table.row(
                line.date().toString(),
                line.aircraft(),
                line.what(),
                Doubts.shortened(line.text())));
    Listing.add(
        result,
        table.build(),
        "Nil: there was no engine shutdown or engine removal in these months.");
    long now = shutdowns.stream().filter(entry -> study.inPeriod(entry.date())).count();
    if (now > 0) {
      result.finding(
          "%s in flight happened in %s."
              .formatted(Words.count(now, "engine shutdown"), study.period()));
    }
  }
}
