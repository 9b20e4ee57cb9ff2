package org.sparehawk.analysis.programme.internal.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.RepeatRule;

/** Repeat defects and deferred defects. */
final class DefectSection {
  private static final Column NUMBER = Columns.count("number", "No.");
  private static final Column CODE = Column.text("code", "ATA");

  private final MonthlyStudy study;
  private final Records records;
  private final Result.Builder result;

  DefectSection(MonthlyStudy study, Records records) {
    this.study = study;
    this.records = records;
    result = study.result;
  }

  void add() {
    result.heading("Repeat and deferred defects");
    repeats();
    List<Records.Entry> deferred =
        records.entries.stream().filter(entry -> entry.event().isDeferred()).toList();
    if (deferred.isEmpty()) {
      result.paragraph("Nil: no defect is on record as deferred.");
    } else {
      deferredByMonth(deferred);
      stillOpen(deferred);
    }
  }

  /** The runs whose last report is in the period, the longest first. */
  private List<List<Records.Entry>> runs(RepeatRule rule, int digits) {
    Map<List<String>, List<Records.Entry>> defects =
        records.entries.stream()
            .filter(entry ->
                entry.isReport()
                    && !entry.aircraft().isEmpty()
                    && !entry.code().equals(AtaCode.NONE))
            .collect(
                Collectors.groupingBy(
                    entry -> List.of(entry.aircraft(), entry.code(digits)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Records.Entry>> runs = new ArrayList<>();
    for (List<Records.Entry> reports : defects.values()) {
      rule.runs(reports.stream().map(Records.Entry::date).toList()).stream()
          .filter(run -> study.inPeriod(reports.get(run.last()).date()))
          .forEach(run -> runs.add(reports.subList(run.first(), run.last() + 1)));
    }
    runs.sort(
        Comparator.<List<Records.Entry>>comparingInt(run -> -run.size())
            .thenComparing(run -> run.getFirst().aircraft()));
    return runs;
  }

  private void repeats() {
    RepeatRule rule =
        new RepeatRule(
            result.use(AlertsAnalysis.REPEAT_COUNT), result.use(AlertsAnalysis.REPEAT_DAYS));
    int digits = result.use(AlertsAnalysis.REPEAT_DIGITS);
    Table.Builder table =
        Table.builder(
            "repeat_defects",
            "Repeat defects in " + study.period(),
            Table.Layout.ROWS,
            NUMBER,
            Chapter.AIRCRAFT,
            CODE,
            Columns.count("reports", "Reports"),
            Column.text("first", "First"),
            Column.text("last", "Last"),
            Column.text("description", "Last report"),
            Column.text("action", "Last action"));
    Table.Builder behind =
        Table.builder(
            "repeat_records",
            "The reports of each repeat defect",
            Table.Layout.DATA,
            NUMBER,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            CODE,
            Chapter.TYPE,
            Chapter.DESCRIPTION,
            DataSection.REFERENCE,
            DataSection.SOURCE);
    List<String> names = new ArrayList<>();
    for (List<Records.Entry> run : runs(rule, digits)) {
      Records.Entry last = run.getLast();
      names.add(last.event().getAircraft() + " in ATA " + last.code(digits));
      table.row(
          names.size(),
          last.event().getAircraft(),
          last.code(digits),
          run.size(),
          run.getFirst().date().toString(),
          last.date().toString(),
          Doubts.shortened(last.event().getDescription()),
          Doubts.shortened(last.event().getAction()));
      for (Records.Entry entry : run) {
        Event event = entry.event();
        behind.row(
            names.size(),
            entry.date().toString(),
            event.getAircraft(),
            entry.code(),
            entry.type().getLiteral(),
            event.getDescription(),
            event.getReference(),
            entry.source());
      }
    }
    Listing.add(
        result, table.build(), "Nil: there was no repeat defect in " + study.period() + ".");
    result
        .table(Chapter.typed(behind))
        .drill(new Drill("repeat_defects", "repeat_records", List.of("number")));
    if (!names.isEmpty()) {
      result.finding(
          "%s: %s.".formatted(Words.count(names.size(), "repeat defect"), Words.list(names)));
    }
    result.assumption(
        ("A repeat defect is %s reports on one aircraft with the same first %s digits of the ATA code,"
                + " the last at most %s after the first. Repeats that share a report are listed as"
                + " one, in each month in which the defect comes back.")
            .formatted(rule.times(), digits, Words.count(rule.days(), "day")));
  }

  private static boolean isOpen(Records.Entry entry, YearMonth atEndOf) {
    LocalDate closed = entry.event().getClosed();
    return !entry.month().isAfter(atEndOf)
        && (closed == null || closed.isAfter(atEndOf.atEndOfMonth()));
  }

  private void deferredByMonth(List<Records.Entry> deferred) {
    Table.Builder table =
        Table.builder(
            "deferred",
            "Deferred defects by month",
            Table.Layout.ROWS,
            Chapter.MONTH,
            Columns.count("raised", "Deferred"),
            Columns.count("cleared", "Cleared"),
            Columns.count("open", "Open at the month's end"));
    Table.Builder behind =
        Table.builder(
            "deferred_records",
            "The deferred defects of these months",
            Table.Layout.DATA,
            Chapter.DATE,
            Column.text("closed", "Cleared"),
            Chapter.AIRCRAFT,
            CODE,
            Chapter.DESCRIPTION,
            DataSection.REFERENCE,
            DataSection.SOURCE);
    YearMonth before = study.shown.getFirst().minusMonths(1);
    List<Records.Entry> recent =
        deferred.stream()
            .filter(entry -> entry.month().isAfter(before) || isOpen(entry, before))
            .toList();
    long carried = recent.stream().filter(entry -> isOpen(entry, before)).count();
    for (YearMonth month : study.shown) {
      long raised = recent.stream().filter(entry -> entry.month().equals(month)).count();
      long open = recent.stream().filter(entry -> isOpen(entry, month)).count();
      table.row(month.toString(), raised, carried + raised - open, open);
      carried = open;
    }
    for (Records.Entry entry : recent) {
      Event event = entry.event();
      behind.row(
          entry.date().toString(),
          Dates.text(event.getClosed()).filter(any -> !isOpen(entry, study.month)),
          event.getAircraft(),
          entry.code(),
          event.getDescription(),
          event.getReference(),
          entry.source());
    }
    result.table(table.build()).table(behind.build());
  }

  private void stillOpen(List<Records.Entry> deferred) {
    LocalDate end = study.month.atEndOfMonth();
    Table.Builder table =
        Table.builder(
            "deferred_open",
            "Deferred defects open on " + end + ", the oldest first",
            Table.Layout.ROWS,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            CODE,
            Columns.count("days_open", "Days open"),
            Chapter.DESCRIPTION,
            DataSection.REFERENCE);
    List<Records.Entry> open =
        deferred.stream().filter(entry -> isOpen(entry, study.month)).toList();
    for (Records.Entry entry : open) {
      Event event = entry.event();
      table.row(
          entry.date().toString(),
          event.getAircraft(),
          entry.code(4),
          end.toEpochDay() - entry.date().toEpochDay(),
          Doubts.shortened(event.getDescription()),
          event.getReference());
    }
    Listing.add(result, table.build(), "Nil: no deferred defect was open on " + end + ".");
    if (!open.isEmpty()) {
      result.finding(
          "%s stood open at the month's end; the oldest dates from %s."
              .formatted(Words.count(open.size(), "deferred defect"), open.getFirst().date()));
    }
  }
}
