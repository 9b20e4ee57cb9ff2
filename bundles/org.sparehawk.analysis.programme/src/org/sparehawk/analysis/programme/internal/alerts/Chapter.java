package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.reliability.internal.programme.AlertRule;
import org.sparehawk.reliability.internal.programme.AlertStatus;
import org.sparehawk.reliability.internal.programme.AtaCode;
import org.sparehawk.reliability.internal.programme.Judgement;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;

/**
 * The events of one type in one ATA chapter.
 *
 * @param judged for each month shown; empty if there are no rates
 */
record Chapter(
    String ata, EventType type, MonthlyTallies tallies, Map<YearMonth, Judgement> judged) {
  static final Column ATA = Column.text("ata", "ATA");
  static final Column TYPE = Column.text("type", "Type");
  static final Column MONTH = Column.text("month", "Month");
  static final Column DATE = Column.text("date", "Date");
  static final Column AIRCRAFT = Column.text("aircraft", "Aircraft");
  static final Column AIRCRAFT_TYPE = Column.text("aircraft_type", "Type");
  static final Column DESCRIPTION = Column.text("description", "Description");
  static final Column RUNNING_RATE = Columns.number("rate_3_months", "3-month rate");
  static final Column LEVEL = Columns.number("alert_level", "Alert level");

  static final Column STATUS = Column.text("status", "Status");
  static final Column RAISING_LEVEL = Columns.number("raising_level", "Level that raised it");

  /** Builds a table that has the column {@link #TYPE}. */
  static Table typed(Table.Builder table) {
    return table
        .words(
            TYPE.name(),
            Map.of(
                "pirep",
                "pilot report",
                "marep",
                "maintenance report",
                "sdr",
                "service difficulty report"))
        .build();
  }

  static String plural(EventType type) {
    return switch (type) {
      case PIREP -> "pilot reports";
      case MAREP -> "maintenance reports";
      case SDR -> "service difficulty reports";
      default -> type.getLiteral() + "s";
    };
  }

  /** "ATA 32 Landing gear". */
  String title() {
    return ata.equals(AtaCode.NONE)
        ? "No ATA code"
        : ("ATA " + ata + " " + AtaCode.subject(ata).orElse("")).strip();
  }

  /** "ATA 32 Landing gear (pilot reports)". */
  String label() {
    return title() + " (" + plural(type) + ")";
  }

  private Optional<AlertRule.Standing> in(YearMonth month) {
    return Optional.ofNullable(judged.get(month)).map(Judgement::standing);
  }

  Optional<Double> rate(YearMonth month) {
    return in(month).flatMap(standing -> standing.month().rate());
  }

  Optional<Double> runningRate(YearMonth month) {
    return in(month).flatMap(standing -> standing.running().rate());
  }

  Optional<Double> yearRate(YearMonth month) {
    return in(month).flatMap(standing -> standing.year().rate());
  }

  Optional<Double> level(YearMonth month) {
    return in(month).flatMap(AlertRule.Standing::level);
  }

  Optional<Boolean> verdict(YearMonth month) {
    return in(month).flatMap(AlertRule.Standing::inAlert);
  }

  AlertStatus status(YearMonth month) {
    return judged.containsKey(month) ? judged.get(month).status() : AlertStatus.NO_LEVEL;
  }

  /** The alert that stands in a month, whether new or continuing. */
  Optional<Judgement.Raised> raised(YearMonth month) {
    return Optional.ofNullable(judged.get(month)).flatMap(Judgement::raised);
  }
}
