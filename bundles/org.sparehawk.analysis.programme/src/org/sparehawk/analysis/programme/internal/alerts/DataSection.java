package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Correction;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.LeftOutRow;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.reliability.internal.programme.AtaCode;

/** What was left out or corrected, and the records behind the figures. */
final class DataSection {
  static final Column REFERENCE = Column.text("reference", "Reference");
  static final Column SOURCE = Column.text("source", "Source");

  private static final Column TABLE = Column.text("table", "Table");
  private static final Column RECORD = Column.text("record", "Record");

  private static final int MOST_WARNINGS = 10;

  private final MonthlyStudy study;
  private final Records records;
  private final Result.Builder result;

  DataSection(MonthlyStudy study, Records records) {
    this.study = study;
    this.records = records;
    result = study.result;
  }

  void add() {
    result.heading("Data left out or corrected");
    leftOut();
    corrections();
    warnOfNilReturns();
    warnOfCodes();
    events();
    utilisation();
    result.paragraph(
        "The counts and rates of events rest on the records of %s. The XLSX workbook lists them after the printed tables, with all utilisation and removals up to then, each with its source. An alert is followed back through all earlier months."
            .formatted(
                Dates.words(
                    study.hasRates()
                        ? Collections.max(List.of(study.earliest, study.flying.months().first()))
                        : study.from,
                    study.month)));
  }

  /** A later month has a report of its own, unless it is beyond all utilisation. */
  private boolean belongs(Optional<YearMonth> month) {
    boolean isLatest =
        study.hasRates()
            ? !study.month.isBefore(study.flying.months().last())
            : study.from.isBefore(study.month);
    return isLatest || month.filter(study.month::isBefore).isEmpty();
  }

  private void leftOut() {
    List<Doubts.Doubt> doubts = new ArrayList<>();
    for (LeftOutRow row : study.history.getLeftOut()) {
      doubts.add(
          new Doubts.Doubt(
              Optional.ofNullable(row.getMonth()),
              Doubts.join(row.getTable()),
              Optional.ofNullable(row.getSource()),
              Doubts.join(row.getText()),
              Doubts.join(row.getCause()),
              Doubts.Effect.LEFT_OUT));
    }
    int atImport = doubts.size();
    doubts.addAll(study.doubts.all());
    warn(
        doubts.subList(atImport, doubts.size()).stream()
            .filter(doubt -> belongs(doubt.month()) && doubt.effect() != Doubts.Effect.CONFLICT)
            .toList());
    doubts.removeIf(doubt -> !belongs(doubt.month()));
    doubts.sort(
        Comparator.comparing((Doubts.Doubt doubt) -> doubt.month().orElse(study.month)).reversed());
    Table.Builder table =
        Table.builder(
            "left_out",
            "Records left out or in doubt, the latest first",
            Table.Layout.ROWS,
            TABLE,
            SOURCE,
            RECORD,
            Column.text("cause", "Cause"),
            Column.of("used", "Used", Column.Kind.FLAG));
    doubts.forEach(doubt ->
        table.row(
            doubt.table(),
            doubt.source(),
            Doubts.shortened(doubt.record()),
            doubt.cause(),
            doubt.effect() != Doubts.Effect.LEFT_OUT));
    Listing.add(
        result,
        table.build(),
        "Nil: no record was left out, and no month of utilisation is missing.");
    if (!doubts.isEmpty()) {
      result.finding(
          "Records left out, missing or in doubt: %s. Each is listed with its cause."
              .formatted(Figures.decimals(doubts.size(), 0)));
    }
  }

  /** Import has warned of its own rows already. */
  private void warn(List<Doubts.Doubt> doubts) {
    for (Doubts.Doubt doubt :
        doubts.reversed().subList(0, Math.min(MOST_WARNINGS, doubts.size())).reversed()) {
      result.warning(
          "%s: %s%s."
              .formatted(
                  doubt.cause(),
                  Doubts.shortened(doubt.record()).orElse(""),
                  doubt.source().map(source -> " (" + source + ")").orElse("")));
    }
    if (doubts.size() > MOST_WARNINGS) {
      result.warning(
          "%s more are in the table of records left out."
              .formatted(Figures.decimals(doubts.size() - MOST_WARNINGS, 0)));
    }
  }

  private void corrections() {
    Table.Builder table =
        Table.builder(
            "corrections",
            "Records that a later import corrected, the latest first",
            Table.Layout.ROWS,
            TABLE,
            RECORD,
            Column.text("before", "Before"),
            Column.text("after", "After"),
            Column.text("source", "Corrected by"));
    for (Correction one : study.history.getCorrections().reversed()) {
      Optional<YearMonth> month = Optional.ofNullable(one.getMonth());
      if (belongs(month) && month.filter(study.earliest::isAfter).isEmpty()) {
        table.row(
            one.getTable(), one.getRecord(), one.getBefore(), one.getAfter(), one.getSource());
      }
    }
    Listing.add(result, table.build(), "Nil: no record of these months has been corrected.");
  }

  private void warnOfCodes() {
    List<String> written =
        records
            .counted()
            .filter(entry -> entry.code().equals(AtaCode.NONE))
            .map(entry -> Doubts.join(entry.event().getAta()))
            .filter(text -> !text.isBlank())
            .toList();
    if (!written.isEmpty()) {
      result.warning(
          "No chapter counts %s whose ATA code is none, such as %s."
              .formatted(
                  Words.count(written.size(), "event"),
                  Words.list(
                      written.stream()
                          .distinct()
                          .limit(MOST_WARNINGS)
                          .map(text -> '"' + text + '"')
                          .toList())));
    }
  }

  private void warnOfNilReturns() {
    records
        .counted()
        .collect(Collectors.groupingBy(Records.Entry::type, TreeMap::new, Collectors.toList()))
        .forEach((type, entries) ->
            NilReturns.warn(
                study,
                Chapter.plural(type),
                study.shown.getFirst(),
                entries.stream().map(Records.Entry::month)));
  }

  private void events() {
    int digits = result.use(AlertsAnalysis.ATA_DIGITS);
    Table.Builder table =
        Table.builder(
            "events",
            "The events behind the figures, the latest first",
            Table.Layout.DATA,
            Chapter.ATA,
            Chapter.TYPE,
            Chapter.MONTH,
            Chapter.DATE,
            Chapter.AIRCRAFT,
            Column.text("code", "Code"),
            Chapter.DESCRIPTION,
            Column.text("action", "Action"),
            Columns.number("delay_minutes", "Minutes"),
            Column.of("technical", "Technical", Column.Kind.FLAG),
            REFERENCE,
            SOURCE);
    // Hundreds of thousands of rows share a few hundred texts.
    Map<Object, String> texts = new HashMap<>();
    for (Records.Entry entry : records.counted().toList().reversed()) {
      Event event = entry.event();
      table.row(
          entry.code(digits),
          entry.type().getLiteral(),
          texts.computeIfAbsent(entry.month(), Object::toString),
          texts.computeIfAbsent(entry.date(), Object::toString),
          event.getAircraft(),
          entry.code(4),
          event.getDescription(),
          event.getAction(),
          event.getDelayMinutes(),
          !event.isNonTechnical(),
          event.getReference(),
          entry.source());
    }
    result.table(Chapter.typed(table));
    result.drill(new Drill("chapters", "events", List.of("ata", "type")));
    result.drill(new Drill("monthly", "events", List.of("ata", "type", "month")));
  }

  private void utilisation() {
    Table.Builder table =
        Table.builder(
            "utilisation",
            "The utilisation behind the figures",
            Table.Layout.DATA,
            Chapter.MONTH,
            Chapter.AIRCRAFT,
            Chapter.AIRCRAFT_TYPE,
            Columns.hours("flight_hours", "Flight hours"),
            Columns.number("cycles", "Cycles"),
            Columns.hours("total_hours", "Total hours"),
            SOURCE,
            Chapter.DATE);
    for (Utilisation row : study.flying.upTo(study.month)) {
      table.row(
          row.getMonth().toString(),
          row.getAircraft(),
          study.flying.type(Keys.ofAircraft(row.getAircraft())).map(AircraftType::getName),
          row.getFlightHours(),
          row.getCycles(),
          row.getTotalHours(),
          study.doubts.source(row),
          Dates.text(row.getDay()));
    }
    result.table(table.build());
  }
}
