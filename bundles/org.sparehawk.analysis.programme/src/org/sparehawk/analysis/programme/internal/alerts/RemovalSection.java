package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;
import org.sparehawk.reliability.internal.programme.AlertMethod;

/** The components with their status, MTBUR, MTBF and shop findings, after the engines. */
final class RemovalSection {
  private static final int WORST = 5;

  private final MonthlyStudy study;
  private final Records records;
  private final Result.Builder result;
  private final Components components;
  private final String period;

  RemovalSection(MonthlyStudy study, Records records, Components components) {
    this.study = study;
    this.records = records;
    result = study.result;
    this.components = components;
    period = Dates.words(components.from, study.month);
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
    new EngineSection(study, records, components).add();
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
                Collectors.groupingBy(
                    one -> study.state.families().leadNumber(one.getPartNumber()),
                    TreeMap::new,
                    Collectors.toList())));
    result.table(components.unitHours()).table(fittedUnits(lives));
    warnOfUncounted(lives);
    Stream.of("components", "shop_findings")
        .forEach(name -> result.drill(new Drill(name, "removals", List.of("part_number"))));
    NilReturns.warn(
        study,
        "removals",
        components.from,
        components.counted.stream().map(one -> YearMonth.from(one.getDate())));
    explain(confidence);
  }

  private void removals(double confidence) {
    Table.Builder table =
        Table.builder(
            "components",
            "Component removals, "
                + period
                + (study.hasRates() ? ", with rates per 1,000 unit hours" : ""),
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.count("unit_hours", "Unit hours"),
            Columns.count("scheduled", "Scheduled"),
            Columns.count("unscheduled", "Unscheduled"),
            Columns.count("unscheduled_in_month", "Of those, this month"),
            Columns.hours("mtbur", "MTBUR"),
            Columns.hours("mtbur_at_least", "MTBUR at least"),
            Chapter.RUNNING_RATE,
            Chapter.LEVEL,
            Chapter.STATUS);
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
          one.unscheduled().meanAtLeast(confidence),
          one.runningRate(),
          one.level(),
          one.status().words());
    }
    Listing.add(result, table.build(), "Nil: no component was removed in " + period + ".");
    components.all.stream()
        .findFirst()
        .filter(worst -> worst.unscheduled().events() > 0)
        .ifPresent(worst ->
            result.finding(
                "%s had the most unscheduled removals in %s: %s%s."
                    .formatted(
                        worst.label(),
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

  private static Table fittedUnits(FittedLives lives) {
    Table.Builder table =
        Table.builder(
            "fitted_units",
            "The fitted units that the lives count as survivors",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Chapter.AIRCRAFT,
            Column.text("serial_number", "Serial number"),
            Column.text("position", "Position"),
            Columns.hours("hours", "Unit's hours"),
            Column.text("as_of", "As of"));
    for (FittedLives.Survivor unit : lives.survivors()) {
      table.row(
          unit.partNumber(),
          unit.aircraft(),
          Optional.of(unit.life().serial()).filter(text -> !text.isEmpty()),
          Optional.of(unit.life().position()).filter(text -> !text.isEmpty()),
          unit.life().hours(),
          unit.day().toString());
    }
    return table.build();
  }

  /** A rate needs a removal's month of flying, and a life does not. */
  private void warnOfUncounted(FittedLives lives) {
    if (study.doubts.all().stream().noneMatch(doubt -> doubt.table().equals("removals"))) {
      return;
    }
    Set<Removal> counted = new HashSet<>(components.counted);
    List<String> sources =
        lives.removals().stream()
            .filter(row -> !counted.contains(row))
            .map(study.doubts::source)
            .toList();
    if (!sources.isEmpty()) {
      result.warning(
          "The lives are fitted to all removals, as in every other study, and so also to %s that the counts and rates leave out (%s)."
              .formatted(Words.count(sources.size(), "removal"), Words.list(sources)));
    }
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
    result.table(table.words("outcome", code -> code.replace('-', ' ')).build());
  }

  private void explain(double confidence) {
    List<String> assumed =
        components.all.stream()
            .filter(one -> one.part().filter(components::isFitted).isEmpty())
            .map(Component::number)
            .toList();
    if (study.hasRates() && !assumed.isEmpty()) {
      result.warning(
          "The quantity per aircraft of %s is not known, so 1 is assumed; with more, the MTBUR and MTBF are higher. A parts table gives it."
              .formatted(Words.list(assumed)));
    }
    result.assumption(
        ("Unit hours are each aircraft's flight hours (FH) times the units that run on its type; a cold spare adds none. Interchangeable and superseded part numbers count together, under the one that is bought. MTBUR"
                + " divides them by the unscheduled removals, and MTBF by those that the shop"
                + " confirmed as failures, so an MTBF can still fall while reports are pending. The"
                + " no-fault-found share is of the completed reports. Without an event there is no"
                + " value, only a lower bound at %s confidence: unit hours / −ln(1 − confidence). Lives are fitted to the records up to the end of the report month.")
            .formatted(Figures.level(confidence)));
    if (study.hasRates()) {
      result.assumption(
          ("A component's 3-month rate is its unscheduled removals per 1,000 unit hours. Its level and"
                  + " status follow as a chapter's do, but with fewer than %s removals in the"
                  + " baseline the level is the Poisson one, at %s.")
              .formatted(
                  AlertMethod.FEW_EVENTS, Figures.level(result.use(AlertsAnalysis.POISSON_LEVEL))));
    }
  }
}
