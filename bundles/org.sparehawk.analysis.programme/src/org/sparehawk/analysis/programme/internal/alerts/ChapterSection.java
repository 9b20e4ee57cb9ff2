package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.reliability.internal.programme.AlertStatus;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.Judgement;

/** The reports by ATA chapter: the month, 13 months as tables and charts, and the leading codes. */
final class ChapterSection {
  private static final int MOST_CHAPTERS = 150;
  private static final int MOST_DETAILED = 8;
  private static final int MOST_CODES = 15;
  private static final Column EVENTS = Columns.count("events", "Events");

  private static final Column YEAR_RATE = Columns.number("rate_12_months", "12-month rate");
  private static final Column IN_ALERT = Column.of("in_alert", "In alert", Column.Kind.FLAG);

  private final MonthlyStudy study;
  private final Records records;
  private final Chapters chapters;
  private final Result.Builder result;
  private final YearMonth month;

  ChapterSection(MonthlyStudy study, Records records, Chapters chapters) {
    this.study = study;
    this.records = records;
    this.chapters = chapters;
    result = study.result;
    month = study.month;
  }

  void add() {
    result.heading("Reports by ATA chapter");
    summary();
    if (chapters.all.isEmpty()) {
      result.paragraph("Nil: no pilot or maintenance report is on record for these months.");
    }
    for (EventType type : EventType.VALUES) {
      List<Chapter> ofType =
          chapters.all.stream().filter(chapter -> chapter.type() == type).toList();
      if (!ofType.isEmpty()) {
        counts(type, ofType);
        runningRates(type, ofType);
      }
    }
    codes();
    Table.Builder monthly = monthly("monthly", "Each chapter by month", Table.Layout.DATA);
    chapters.all.forEach(chapter -> fill(monthly, chapter));
    result.table(Chapter.typed(monthly));
    if (study.hasRates()) {
      charts();
    }
  }

  private void summary() {
    String title =
        "Chapters in " + study.period() + (study.hasRates() ? ", with rates " + study.per() : "");
    boolean printed = !chapters.all.isEmpty() && chapters.all.size() <= MOST_CHAPTERS;
    Table.Builder builder =
        Table.builder(
            "chapters",
            title,
            printed ? Table.Layout.ROWS : Table.Layout.DATA,
            Chapter.ATA,
            Column.text("name", "System"),
            Chapter.TYPE,
            EVENTS,
            Columns.number("rate", "Rate"),
            Chapter.RUNNING_RATE,
            YEAR_RATE,
            Chapter.LEVEL,
            IN_ALERT,
            Chapter.STATUS);
    for (Chapter chapter : chapters.all) {
      builder.row(
          chapter.ata(),
          AtaCode.subject(chapter.ata()),
          chapter.type().getLiteral(),
          chapters.events(chapter),
          chapter.rate(month),
          chapter.runningRate(month),
          chapter.yearRate(month),
          chapter.level(month),
          chapter.verdict(month),
          chapter.status(month).words());
    }
    Table table = Chapter.typed(builder);
    result.mainTable(table);
    if (chapters.all.size() > MOST_CHAPTERS) {
      Listing.excerpt(result, table, MOST_CHAPTERS);
    }
  }

  private void counts(EventType type, List<Chapter> ofType) {
    Table.Builder table =
        matrix(
            type + "_counts",
            "Number of " + Chapter.plural(type) + " by month",
            Column.Kind.COUNT,
            List.of());
    ofType.forEach(chapter ->
        table.row(cells(chapter, one -> Records.count(chapter.tallies(), one)).toArray()));
    Listing.add(result, table.build(), "");
  }

  private void runningRates(EventType type, List<Chapter> ofType) {
    if (!study.hasRates()) {
      return;
    }
    String title =
        "3-month rate of %s %s, and this month's alert level"
            .formatted(Chapter.plural(type), study.per());
    Table.Builder table =
        matrix(type + "_rates", title, Column.Kind.NUMBER, List.of(Chapter.LEVEL));
    for (Chapter chapter : ofType) {
      List<Object> cells = cells(chapter, chapter::runningRate);
      cells.add(chapter.level(month));
      table.row(cells.toArray());
    }
    Listing.add(result, table.build(), "");
  }

  private Table.Builder matrix(String name, String title, Column.Kind kind, List<Column> after) {
    List<Column> columns = new ArrayList<>(List.of(Chapter.ATA));
    study.shown.forEach(one -> columns.add(Column.of(one.toString(), Dates.brief(one), kind)));
    columns.addAll(after);
    return Table.builder(name, title, Table.Layout.ROWS, columns.toArray(Column[]::new));
  }

  private List<Object> cells(Chapter chapter, Function<YearMonth, Object> value) {
    List<Object> cells = new ArrayList<>(List.of(chapter.ata()));
    study.shown.forEach(one -> cells.add(value.apply(one)));
    return cells;
  }

  private void codes() {
    List<Records.Entry> reports =
        records
            .counted()
            .filter(entry -> entry.isReport() && study.inPeriod(entry.date()))
            .toList();
    List<Map.Entry<String, List<Records.Entry>>> codes =
        reports.stream()
            .collect(
                Collectors.groupingBy(entry -> entry.code(4), TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .sorted(Comparator.comparingInt(code -> -code.getValue().size()))
            .toList();
    Table.Builder table =
        Table.builder(
            "codes",
            "Reports by ATA code in " + study.period(),
            Table.Layout.ROWS,
            Column.text("code", "Code"),
            Column.text("name", "System"),
            Columns.count("reports", "Reports"),
            Columns.share("share", "Share"),
            Columns.count("aircraft", "Aircraft"));
    Map<String, Double> bars = new LinkedHashMap<>();
    for (Map.Entry<String, List<Records.Entry>> code : codes) {
      int count = code.getValue().size();
      long aircraft =
          code.getValue().stream()
              .map(Records.Entry::aircraft)
              .filter(name -> !name.isEmpty())
              .distinct()
              .count();
      table.row(
          code.getKey(),
          AtaCode.subject(code.getKey()),
          count,
          (double) count / reports.size(),
          aircraft == 0 ? null : aircraft);
      if (bars.size() < MOST_CODES) {
        bars.put(code.getKey(), (double) count);
      }
    }
    Listing.add(
        result,
        table.build(),
        "Nil: no report is counted in " + study.period() + ".",
        study.hasRates() ? MOST_CODES : Listing.PAGE);
    result.drill(new Drill("codes", "events", List.of("code")));
    if (!study.hasRates() && !codes.isEmpty()) {
      result.finding(
          "Code %s leads with %s."
              .formatted(
                  codes.getFirst().getKey(),
                  Words.count(codes.getFirst().getValue().size(), "report")));
      Chart chart =
          Chart.bars(
              "The codes with most reports",
              Chart.Axis.of("ATA code"),
              Chart.Axis.of("Reports"),
              bars);
      result.chart(chart).leadWith(chart);
    }
  }

  private Table.Builder monthly(String name, String title, Table.Layout layout) {
    return Table.builder(
        name,
        title,
        layout,
        Chapter.ATA,
        Chapter.TYPE,
        Chapter.MONTH,
        study.flownColumn(),
        EVENTS,
        new Column(
            "rate", "Rate", Column.Kind.NUMBER, layout == Table.Layout.DATA ? study.per() : ""),
        Chapter.RUNNING_RATE,
        YEAR_RATE,
        Chapter.LEVEL,
        IN_ALERT,
        Chapter.STATUS);
  }

  private void fill(Table.Builder table, Chapter chapter) {
    for (YearMonth one : study.shown) {
      table.row(
          chapter.ata(),
          chapter.type().getLiteral(),
          one.toString(),
          study.flown(one),
          Records.count(chapter.tallies(), one),
          chapter.rate(one),
          chapter.runningRate(one),
          chapter.yearRate(one),
          chapter.level(one),
          chapter.verdict(one),
          chapter.status(one).words());
    }
  }

  private void charts() {
    int most = result.use(AlertsAnalysis.CHARTS);
    List<Chapter> detailed =
        chapters.raised().stream().limit(Math.min(most, MOST_DETAILED)).toList();
    if (most > 0 && !chapters.all.isEmpty()) {
      result.paragraph(
          "The charts show the alert level of %s over all 13 months. Earlier months were judged by their own levels."
              .formatted(study.period()));
    }
    detailed.forEach(this::detail);
    Map<String, List<Chapter>> others =
        chapters.all.stream()
            .filter(chapter -> !detailed.contains(chapter))
            .collect(Collectors.groupingBy(Chapter::ata, TreeMap::new, Collectors.toList()));
    Comparator<List<Chapter>> byInterest =
        Comparator.<List<Chapter>, AlertStatus>comparing(types ->
                Collections.min(types.stream().map(chapter -> chapter.status(month)).toList()))
            .thenComparingLong(types ->
                -types.stream()
                    .mapToLong(chapter -> chapter.tallies().sum(month, 12).events())
                    .sum());
    List<List<Chapter>> drawn =
        others.values().stream()
            .sorted(byInterest)
            .limit(most - detailed.size())
            .sorted(Comparator.comparing(types -> types.getFirst().ata()))
            .toList();
    for (List<Chapter> types : drawn) {
      List<Chart.Series> series =
          types.stream()
              .flatMap(chapter ->
                  lines(
                      chapter,
                      "3-month rate of " + Chapter.plural(chapter.type()),
                      "Level now for " + Chapter.plural(chapter.type())))
              .toList();
      result.chart(study.chart(types.getFirst().title() + " by month", axis(), series));
    }
    if (drawn.size() < others.size()) {
      result.paragraph(
          "Chapters without a chart: %s. Their months are in the XLSX workbook."
              .formatted(others.size() - drawn.size()));
    }
  }

  private void detail(Chapter chapter) {
    List<Chart.Series> series =
        new ArrayList<>(lines(chapter, "3-month rate", "Alert level now").toList());
    series.add(study.series("Monthly rate", Chart.Style.MARKS, chapter::rate));
    Judgement.Raised raised = chapter.raised(month).orElseThrow();
    boolean continues = chapter.status(month) == AlertStatus.CONTINUING;
    if (continues) {
      series.add(
          study.series(
              "Level that raised the alert",
              Chart.Style.DASHED,
              any -> Optional.of(raised.level())));
    }

    Chart chart =
        study.chart(chapter.label() + (continues ? ": continuing" : ": in alert"), axis(), series);
    result.chart(chart);
    if (chapter == chapters.raised().getFirst()) {
      result.leadWith(chart);
    }
    String title = chapter.label() + " by month, with the level that applied in each";
    Table.Builder table =
        monthly("monthly_" + chapter.ata() + "_" + chapter.type(), title, Table.Layout.ROWS);
    fill(table, chapter);
    result.table(Chapter.typed(table));
  }

  private Stream<Chart.Series> lines(Chapter chapter, String rate, String level) {
    return Stream.of(
        study.series(rate, Chart.Style.LINE, chapter::runningRate),
        study.series(level, Chart.Style.DASHED, any -> chapter.level(month)));
  }

  private Chart.Axis axis() {
    return Chart.Axis.of("Events " + study.per());
  }
}
