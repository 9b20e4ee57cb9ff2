package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.internal.programme.AlertMethod;
import org.sparehawk.reliability.internal.programme.AlertStatus;

/**
 * The first finding and headlines, which may be all that is read: every status but clear, and what
 * is not known.
 */
final class MonthVerdict {
  private static final Column CHAPTERS = Columns.count("chapters_in_alert", "Chapters in alert");
  private static final Column COMPONENTS =
      Columns.count("components_in_alert", "Components in alert");

  private final MonthlyStudy study;
  private final Chapters chapters;
  private final Components components;

  MonthVerdict(MonthlyStudy study, Chapters chapters, Components components) {
    this.study = study;
    this.chapters = chapters;
    this.components = components;
  }

  void tell(ImportDoubts doubts) {
    List<String> parts = components.raised().stream().map(Component::number).toList();
    study.result.finding(
        ofChapters()
            + (parts.isEmpty()
                ? ""
                : " Components in alert or continuing: " + Words.list(parts) + ".")
            + doubts.caveat());
    doubts.tell(study.result);
    if (study.hasRates()) {
      study.result.headline(chaptersInAlert(doubts)).headline(componentsInAlert(doubts));
    } else {
      study
          .result
          .headline(Headlines.count("reports", "Reports", reports()).withNote(study.period()))
          .headline(Headlines.unknown(CHAPTERS, "there is no utilisation"));
    }
  }

  private long reports() {
    return chapters.all.stream().mapToLong(chapter -> chapters.events(chapter).orElseThrow()).sum();
  }

  private Headline chaptersInAlert(ImportDoubts doubts) {
    if (!chapters.isAnyJudged()) {
      return Headlines.unknown(
          CHAPTERS, chapters.all.isEmpty() ? "no report is on record" : "no alert level applies");
    }
    List<String> raised = chapters.raised().stream().map(Chapter::title).distinct().toList();
    int watched = titles(AlertStatus.WATCH, raised).size();
    return Headlines.found(
        CHAPTERS.name(),
        CHAPTERS.label(),
        raised.size(),
        gap(gaps(), doubts),
        Headlines.note(
            study.period(),
            worst(raised),
            raised.isEmpty() && watched > 0 ? watched + " to be watched" : ""));
  }

  private Headline componentsInAlert(ImportDoubts doubts) {
    long unjudged =
        components.all.stream().filter(one -> one.status() == AlertStatus.NO_LEVEL).count();
    if (unjudged == components.all.size()) {
      return Headlines.unknown(
          COMPONENTS,
          components.counted.isEmpty() ? "no removal is counted" : "no alert level applies");
    }
    List<String> gaps = gaps(unjudged == 0 ? "" : Words.count(unjudged, "component"), "removal");
    List<String> raised = components.raised().stream().map(Component::number).toList();
    return Headlines.found(
        COMPONENTS.name(), COMPONENTS.label(), raised.size(), gap(gaps, doubts), worst(raised));
  }

  private static String gap(List<String> gaps, ImportDoubts doubts) {
    return gaps.isEmpty() ? doubts.gap() : gaps.getFirst();
  }

  private static String worst(List<String> raised) {
    return raised.isEmpty() ? "" : (raised.size() > 1 ? "worst: " : "") + raised.getFirst();
  }

  private String ofChapters() {
    if (!study.hasRates()) {
      return "The input holds %s for %s."
          .formatted(Words.count(reports(), "report"), study.period());
    } else if (chapters.all.isEmpty()) {
      return "No pilot or maintenance report is on record for the months of this report.";
    } else if (!chapters.isAnyJudged()) {
      return "No chapter can be judged for %s: %s, so no level applies to %s."
          .formatted(study.period(), chapters.whyNoLevel(), count(AlertStatus.NO_LEVEL));
    }
    List<String> alerts = titles(AlertStatus.ALERT, List.of());
    List<String> continuing = titles(AlertStatus.CONTINUING, alerts);
    List<String> watched =
        titles(AlertStatus.WATCH, Stream.concat(alerts.stream(), continuing.stream()).toList());
    List<String> gaps = gaps();
    List<String> sentences = new ArrayList<>();
    if (!alerts.isEmpty()) {
      sentences.add("In alert in %s: %s.".formatted(study.period(), Words.list(alerts)));
    }
    if (!continuing.isEmpty()) {
      sentences.add(
          "Alert continuing%s: %s."
              .formatted(alerts.isEmpty() ? " in " + study.period() : "", Words.list(continuing)));
    }
    if (sentences.isEmpty()) {
      sentences.add(
          gaps.isEmpty()
              ? "No chapter is in alert in " + study.period() + "."
              : "No alert shows in %s, but %s.".formatted(study.period(), String.join("; ", gaps)));
    } else if (!gaps.isEmpty()) {
      sentences.add("There may be more, as " + String.join("; ", gaps) + ".");
    }
    if (!watched.isEmpty()) {
      sentences.add("To be watched: " + Words.list(watched) + ".");
    }
    return String.join(" ", sentences);
  }

  private List<String> titles(AlertStatus status, List<String> named) {
    return chapters.with(status).stream()
        .map(Chapter::title)
        .distinct()
        .filter(title -> !named.contains(title))
        .toList();
  }

  private String count(AlertStatus status) {
    return Words.count(titles(status, List.of()).size(), "chapter");
  }

  private List<String> gaps() {
    return gaps(
        chapters.with(AlertStatus.NO_LEVEL).isEmpty() ? "" : count(AlertStatus.NO_LEVEL), "event");
  }

  /**
   * What the 3-month rates and their levels lack.
   *
   * @param unjudged those without a level; empty for none
   * @param record what the rates count
   */
  private List<String> gaps(String unjudged, String record) {
    List<YearMonth> running =
        Dates.months(study.month.minusMonths(AlertMethod.RUNNING - 1), study.month);
    List<String> gaps = new ArrayList<>();
    if (!unjudged.isEmpty()) {
      gaps.add("no level applies to " + unjudged);
    }
    long months = running.stream().filter(one -> study.exposure(one).isEmpty()).count();
    if (months > 0) {
      gaps.add("the flying of %s of the last 3 months is missing".formatted(months));
    }
    long aircraft = new FlyingDoubts(study).aircraftMissingIn(running);
    if (aircraft > 0) {
      gaps.add("the flying of %s aircraft is missing within the last 3 months".formatted(aircraft));
    }
    study
        .flying
        .stopsWithin(study.month)
        .ifPresent(day -> gaps.add("the flying is on record only up to " + day));
    long leftOut = leftOut(record + "s", running);
    if (leftOut > 0) {
      gaps.add("the 3-month rates leave out " + Words.count(leftOut, record));
    }
    return gaps;
  }

  /** A record without a date may be of those months. */
  private long leftOut(String table, List<YearMonth> months) {
    Stream<Optional<YearMonth>> atImport =
        study.history.getLeftOut().stream()
            .filter(row -> table.equals(row.getTable()))
            .map(row -> Optional.ofNullable(row.getMonth()));
    Stream<Optional<YearMonth>> here =
        study.doubts.all().stream()
            .filter(doubt -> doubt.table().equals(table))
            .map(Doubts.Doubt::month);
    return Stream.concat(atImport, here)
        .filter(month -> month.map(months::contains).orElse(true))
        .count();
  }
}
