package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.FittedLife;
import org.sparehawk.analysis.life.internal.fit.FittedLives;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;

/** Engine shutdowns and removals, and components with their MTBUR, MTBF and shop findings. */
final class RemovalSection {
  private static final int WORST = 5;

  private final MonthlyStudy study;
  private final Records records;
  private final Result.Builder result;
  private final Components components;
  private final String period;

  final LifeRecords lifeRecords;

  RemovalSection(MonthlyStudy study, Records records) {
    this.study = study;
    this.records = records;
    result = study.result;
    components = new Components(study, records);
    period = Dates.words(components.from, study.month);
    lifeRecords = new LifeRecords(study, components.counted);
  }

  /** The part numbers with most unscheduled removals. */
  List<String> worst() {
    return components.all.stream()
        .filter(one -> one.unscheduled().events() > 0)
        .limit(WORST)
        .map(Component::number)
        .toList();
  }

  void add(FittedLives lives) {
    result.heading("Engines and components");
    engines();
    if (components.counted.isEmpty()) {
      result.paragraph("No removal is counted up to this month, so no MTBUR is stated.");
      return;
    }
    double confidence = result.use(AlertsAnalysis.CONFIDENCE);
    removals(confidence);
    findings(confidence);
    lives(
        worst().stream()
            .flatMap(number -> lives.find(number).stream())
            .filter(FittedLife::inHours)
            .toList());

    Map<String, List<Removal>> counted = new LinkedHashMap<>();
    components.all.forEach(one -> counted.put(one.number(), one.removals()));
    behind("removals", "The removals behind the figures", counted);
    behind(
        "earlier_removals",
        "Earlier removals, which the fitted lives use too",
        components.counted.stream()
            .filter(one -> !study.within(one.getDate(), components.from))
            .collect(
                Collectors.groupingBy(Removal::getPartNumber, TreeMap::new, Collectors.toList())));
    result.table(components.unitHours()).table(lifeRecords.fittedUnits());
    Stream.of("components", "shop_findings")
        .forEach(name -> result.drill(new Drill(name, "removals", List.of("part_number"))));
    NilReturns.warn(
        study,
        "removals",
        components.from,
        components.counted.stream().map(one -> YearMonth.from(one.getDate())));
    explain(confidence);
  }

  private void engines() {
    List<Removal> removed =
        components.counted.stream()
            .filter(removal ->
                study.within(removal.getDate(), study.earliest) && components.isEngine(removal))
            .toList();
    if (removed.isEmpty() && !records.supplied.contains(EventType.SHUTDOWN)) {
      result.paragraph("Nil: no engine shutdown or engine removal is on record for these months.");
      return;
    }
    boolean byEngine =
        study.shown.stream()
            .allMatch(month ->
                components.engineHours(month).isPresent() == study.flying.hours(month).isPresent());
    Function<YearMonth, Optional<Double>> hours =
        byEngine ? components::engineHours : study.flying::hours;
    // Every shutdown in flight counts, whatever caused it.
    List<Records.Entry> shutdowns =
        records.counted().filter(entry -> entry.type() == EventType.SHUTDOWN).toList();
    MonthlyTallies tallies =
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
      Optional<Long> count = Records.count(tallies, month);
      Map<Boolean, Long> planned =
          removed.stream()
              .filter(removal -> YearMonth.from(removal.getDate()).equals(month))
              .collect(Collectors.partitioningBy(Removal::isScheduled, Collectors.counting()));
      table.row(
          month.toString(),
          hours.apply(month),
          count,
          tallies.sum(month, 12).rate(),
          count.map(any -> planned.get(false)),
          count.map(any -> planned.get(true)));
    }
    result.table(table.build());
    engineEvents(shutdowns, removed);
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

  private void removals(double confidence) {
    Table.Builder table =
        Table.builder(
            "components",
            "Component removals, " + period,
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.count("unit_hours", "Unit hours"),
            Columns.count("scheduled", "Scheduled"),
            Columns.count("unscheduled", "Unscheduled"),
            Columns.count("unscheduled_in_month", "Of those, this month"),
            Columns.hours("mtbur", "MTBUR"),
            Columns.hours("mtbur_at_least", "MTBUR at least"));
    for (Component one : components.all) {
      table.row(
          one.number(),
          one.part().flatMap(Words::name),
          study.hasRates() ? one.unitHours() : null,
          one.scheduled(),
          one.unscheduled().events(),
          study.hasRates()
              ? one.removals().stream()
                  .filter(removal -> !removal.isScheduled() && study.inPeriod(removal.getDate()))
                  .count()
              : null,
          one.unscheduled().meanBetween(),
          one.unscheduled().meanAtLeast(confidence));
    }
    Listing.add(result, table.build(), "Nil: no component was removed in " + period + ".");
    components.all.stream()
        .findFirst()
        .filter(worst -> worst.unscheduled().events() > 0)
        .ifPresent(worst ->
            result.finding(
                "%s had the most unscheduled removals in %s: %s%s."
                    .formatted(
                        worst.part().map(Words::named).orElse(worst.number()),
                        period,
                        Figures.decimals(worst.unscheduled().events(), 0),
                        worst
                            .unscheduled()
                            .meanBetween()
                            .map(mtbur -> ", an MTBUR of " + Words.hours(mtbur))
                            .orElse(""))));
  }

  private void findings(double confidence) {
    Table.Builder table =
        Table.builder(
            "shop_findings",
            "Shop findings of the unscheduled removals, " + period,
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.count("confirmed", "Failure confirmed"),
            Columns.count("no_fault_found", "No fault found"),
            Columns.count("induced", "Induced damage"),
            Columns.count("pending", "Report pending"),
            Columns.share("no_fault_found_share", "No-fault-found share"),
            Columns.hours("mtbf", "MTBF"),
            Columns.hours("mtbf_at_least", "MTBF at least"));
    for (Component one : components.all) {
      long pending = one.found(ShopOutcome.PENDING);
      if (one.unscheduled().events() > 0) {
        table.row(
            one.number(),
            one.confirmed().events(),
            one.found(ShopOutcome.NO_FAULT_FOUND),
            one.found(ShopOutcome.INDUCED),
            pending,
            one.noFaultShare(),
            one.confirmed().meanBetween(),
            one.confirmed().meanAtLeast(confidence).filter(any -> pending == 0));
      }
    }
    Listing.add(
        result, table.build(), "Nil: there was no unscheduled removal, and so no shop finding.");
  }

  private void lives(List<FittedLife> fits) {
    Table.Builder table =
        Table.builder(
            "lives",
            "Weibull lives of the parts with most unscheduled removals",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.number("shape", "Shape"),
            Columns.hours("b10", "Life to 10% failed"),
            Column.text("pattern", "Pattern"),
            Column.text("evidence", "Evidence"));
    List<Chart.Series> curves = new ArrayList<>();

    for (FittedLife fit : fits) {
      table.row(
          fit.name(),
          fit.shape().map(ShapeEvidence::shape),
          fit.life().map(life -> life.timeAtReliability(0.9)),
          fit.pattern().words(),
          fit.evidence());
      fit.life()
          .ifPresent(
              life -> curves.add(Chart.Series.of(fit.name(), fit.longest(), life::survival)));
    }
    Listing.add(
        result,
        table.build(),
        "No life is fitted: that needs unscheduled removals with the unit's hours.");
    result.chart(
        Chart.of(
            "Fitted survival of those parts, up to the oldest unit seen",
            Columns.HOURS_AXIS,
            Chart.Axis.percent("Units not failed"),
            curves));
  }

  private void behind(String name, String title, Map<String, List<Removal>> byPart) {
    Table.Builder table =
        Table.builder(
            name,
            title,
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            Column.text("serial_number", "Serial number"),
            Columns.hours("hours", "Unit's hours"),
            Column.of("scheduled", "Scheduled", Column.Kind.FLAG),
            Column.text("reason", "Reason"),
            Column.text("outcome", "Outcome"),
            Column.text("finding", "Finding"),
            DataSection.REFERENCE,
            DataSection.SOURCE);
    for (Map.Entry<String, List<Removal>> part : byPart.entrySet()) {
      for (Removal one : part.getValue()) {
        table.row(
            part.getKey(),
            one.getDate().toString(),
            one.getAircraft(),
            one.getSerialNumber(),
            one.getHours(),
            one.isScheduled(),
            one.getReason(),
            one.isScheduled() && one.getOutcome() == ShopOutcome.PENDING
                ? null
                : one.getOutcome().getLiteral(),
            one.getFinding(),
            one.getReference(),
            study.doubts.source(one));
      }
    }
    result.table(table.build());
  }

  private void explain(double confidence) {
    List<String> assumed =
        components.all.stream()
            .filter(one -> !components.isQuantityKnown(one))
            .map(Component::number)
            .toList();
    if (study.hasRates() && !assumed.isEmpty()) {
      result.warning(
          "The quantity per aircraft of %s is not known, so 1 is assumed; with more, the MTBUR and MTBF are higher. A parts table gives it."
              .formatted(Words.list(assumed)));
    }
    result.assumption(
        ("Unit hours are each aircraft's flight hours (FH) times the quantity fitted to its type. MTBUR"
                + " divides them by the unscheduled removals, and MTBF by those that the shop"
                + " confirmed as failures, so an MTBF can still fall while reports are pending. The"
                + " no-fault-found share is of the completed reports. Without an event there is no"
                + " value, only a lower bound at %s confidence: unit hours / −ln(1 − confidence). An"
                + " engine is the highest part with the ATA code 72 or 72-00. Lives are fitted to the records up to the end of the report month.")
            .formatted(Figures.level(confidence)));
  }
}
