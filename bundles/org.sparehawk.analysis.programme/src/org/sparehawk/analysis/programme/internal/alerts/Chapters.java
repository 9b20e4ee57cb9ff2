package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.internal.programme.AlertMethod;
import org.sparehawk.reliability.internal.programme.AlertRule;
import org.sparehawk.reliability.internal.programme.AlertStatus;
import org.sparehawk.reliability.internal.programme.Judgement;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;

/** The rates and alert levels of all chapters, and what the summary says of them. */
final class Chapters {

  private static final int SMALL_FLEET = 6;
  private static final int MOST_TOLD = 8;

  final List<Chapter> all = new ArrayList<>();

  private final MonthlyStudy study;
  private final Result.Builder result;
  private final YearMonth month;

  Chapters(MonthlyStudy study, Records records) {
    this.study = study;
    result = study.result;
    month = study.month;
    Map<YearMonth, Optional<Double>> exposure = new HashMap<>();
    records.watched.forEach((series, counts) -> {
      if (!Collections.max(counts.keySet()).isBefore(study.earliest)) {
        MonthlyTallies tallies =
            records.tallies(counts, one -> exposure.computeIfAbsent(one, study::exposure));
        Map<YearMonth, Judgement> judged =
            study
                .rule
                .map(rule -> rule.judge(tallies, study.shown.getFirst(), month))
                .orElse(Map.of());
        all.add(new Chapter(series.ata(), series.type(), tallies, judged));
      }
    });
    all.sort(Comparator.comparing(Chapter::ata).thenComparing(Chapter::type));
  }

  /** Those in alert or continuing, the worst first. */
  List<Chapter> raised() {
    return all.stream()
        .filter(chapter -> chapter.raised(month).isPresent())
        .sorted(Comparator.comparing(chapter -> chapter.judged().get(month), Judgement.WORST_FIRST))
        .toList();
  }

  List<Chapter> with(AlertStatus status) {
    return Stream.concat(raised().stream(), all.stream().filter(one -> one.raised(month).isEmpty()))
        .filter(chapter -> chapter.status(month) == status)
        .toList();
  }

  boolean isAnyJudged() {
    return all.stream().anyMatch(chapter -> chapter.status(month) != AlertStatus.NO_LEVEL);
  }

  /** A chapter's events in the period of the report. */
  Optional<Long> events(Chapter chapter) {
    return study.hasRates()
        ? Records.count(chapter.tallies(), month)
        : Optional.of(
            chapter.tallies().sum(month, Dates.months(study.from, month).size()).events());
  }

  void tell() {
    if (study.rule.isEmpty()) {
      result.warning(
          "There is no utilisation, so events are counted but have no rates or alert levels.");
      return;
    }
    AlertRule rule = study.rule.get();
    explain(rule);
    warnOfMonths();
    if (all.isEmpty()) {
      return;
    }
    warnOfShortMonths(rule);
    if (all.getFirst().verdict(month).isEmpty()) {
      result.warning("No alert level applies: " + whyNoLevel() + ".");
    }
    if (isAnyJudged()) {
      tellAlerts();
      tellWatched();
      warnOfMethod(rule);
    }
  }

  /** All chapters share their flying, and so the cause. */
  String whyNoLevel() {
    AlertRule rule = study.rule.orElseThrow();
    int flown = rule.baselineMonths(all.getFirst().tallies(), month);
    if (flown < rule.leastMonths()) {
      return "the baseline is too short, with %s of flying where %s are needed"
          .formatted(Words.count(flown, "month"), rule.leastMonths());
    }
    return all.getFirst().runningRate(month).isEmpty()
        ? "there is no flying in the last 3 months"
        : "the baseline has no 3 months in a row";
  }

  private void tellAlerts() {
    List<Chapter> alerts = raised();
    alerts.stream().limit(MOST_TOLD).map(this::sentence).forEach(result::finding);
    if (alerts.size() > MOST_TOLD) {
      result.finding(
          "In all, %s rates are in alert or continuing; the table of alerts has them all."
              .formatted(alerts.size()));
    }
    List<String> ended =
        all.stream()
            .filter(chapter -> chapter.raised(month.minusMonths(1)).isPresent())
            .filter(chapter ->
                chapter.raised(month).isEmpty() && chapter.runningRate(month).isPresent())
            .map(Chapter::label)
            .toList();
    if (!ended.isEmpty()) {
      result.finding("No longer in alert: " + Words.list(ended) + ".");
    }
    List<String> fromNothing =
        alerts.stream()
            .filter(chapter ->
                chapter
                    .raised(month)
                    .filter(one -> one.level() == 0 && !one.since().isAfter(study.shown.getFirst()))
                    .isPresent())
            .map(Chapter::label)
            .toList();
    if (!fromNothing.isEmpty()) {
      result.warning(
          "The alert of %s was raised a year or more ago by a level of 0. If the events were not on record before then, leave out the earlier utilisation or fix the baseline."
              .formatted(Words.list(fromNothing)));
    }
  }

  private String sentence(Chapter chapter) {
    Judgement.Raised raised = chapter.raised(month).orElseThrow();
    String rate = Figures.number(chapter.runningRate(month).orElseThrow()) + " " + study.per();
    if (chapter.status(month) == AlertStatus.CONTINUING) {
      return "%s, continuing since %s: the 3-month rate is %s, and has stayed above the level of %s that raised the alert.%s"
          .formatted(
              chapter.label(),
              Dates.words(raised.since()),
              rate,
              Figures.number(raised.level()),
              chapter
                  .level(month)
                  .map(level -> " This month's level is " + Figures.number(level) + ".")
                  .orElse(""));
    }
    return "%s%s: the 3-month rate is %s, against a level of %s."
        .formatted(
            chapter.label(),
            raised.since().isBefore(month)
                ? ", in alert since " + Dates.words(raised.since())
                : chapter.verdict(month.minusMonths(1)).isPresent() ? ", new this month" : "",
            rate,
            Figures.number(chapter.level(month).orElseThrow()));
  }

  private void tellWatched() {
    List<String> watched = with(AlertStatus.WATCH).stream().map(Chapter::label).toList();
    if (!watched.isEmpty()) {
      result.finding(
          "To be watched: %s. Not in alert, but above the level of %s, whose baseline holds none of the last 3 months."
              .formatted(
                  Words.list(watched), Dates.words(month.minusMonths(AlertMethod.RUNNING - 1))));
    }
  }

  private void warnOfShortMonths(AlertRule rule) {
    List<String> months =
        rule.shortMonths(all.getFirst().tallies(), month).stream().map(Dates::words).toList();
    if (!months.isEmpty()) {
      result.warning(
          "Left out of the alert levels, with under a quarter of the median month's flying: %s."
              .formatted(Words.list(months)));
    }
  }

  private void warnOfMonths() {
    List<YearMonth> recent = Dates.months(month.minusMonths(11), month);
    List<YearMonth> missing = recent.stream().filter(one -> study.exposure(one).isEmpty()).toList();
    if (!missing.isEmpty()) {
      long ofRunning =
          missing.stream()
              .filter(one -> one.isAfter(month.minusMonths(AlertMethod.RUNNING)))
              .count();
      result.warning(
          "The flying of %s is not known, so the 12-month rates rest on %s%s."
              .formatted(
                  Words.list(missing.stream().map(YearMonth::toString).toList()),
                  Words.count(recent.size() - missing.size(), "month"),
                  ofRunning == 0
                      ? ""
                      : " and the 3-month rates on " + (AlertMethod.RUNNING - ofRunning)));
    }
  }

  private void warnOfMethod(AlertRule rule) {
    if (study.flying.hoursByType(month, month).size() > 1) {
      result.warning(
          "Several aircraft types are counted together; --aircraft-type reports on one.");
    }
    if (rule.method() instanceof AlertMethod.Poisson) {
      return;
    }
    if (study
        .flying
        .aircraft(month)
        .filter(flown -> flown > 0 && flown < SMALL_FLEET)
        .isPresent()) {
      result.warning(
          "Fewer than 6 aircraft flew; the Poisson method suits so small a fleet better.");
    }
    List<String> rare =
        with(AlertStatus.ALERT).stream()
            .filter(chapter ->
                chapter.tallies().sum(rule.baselineEnd(month), rule.months()).events()
                    < AlertMethod.FEW_EVENTS)
            .map(Chapter::label)
            .toList();
    if (!rare.isEmpty()) {
      result.warning(
          "The level of %s rests on fewer than 10 events; the Poisson method suits rare events better."
              .formatted(Words.list(rare)));
    }
  }

  private void explain(AlertRule rule) {
    result.assumption(
        ("A pirep is a pilot's report of a defect, and a marep one by maintenance staff. A rate is the"
                + " number of events %s. The 3-month and 12-month rates divide the summed events"
                + " by the summed flying. A month without flying has no rate and shows a dash; a month"
                + " with flying and no events is a nil return and shows 0. An event counts only if"
                + " the utilisation of its aircraft and month is on record. Rates rest on the utilisation rows alone, never on totals or planned flying.")
            .formatted(study.per()));
    String level =
        switch (rule.method()) {
          case AlertMethod.MeanSd method ->
              "the mean of the monthly rates plus %s standard deviations (divisor %s)"
                  .formatted(Figures.exact(method.k()), method.sample() ? "n − 1" : "n");
          case AlertMethod.Factor method ->
              "%s times the mean of the 3-month rates whose months all lie in the baseline"
                  .formatted(Figures.exact(method.factor()));
          case AlertMethod.Poisson method ->
              "the count that the 3 months stay within with a chance of %s at the baseline's rate (Poisson), given as a rate"
                  .formatted(Figures.level(method.probability()));
        };
    result.assumption(
        "A chapter is in alert when its 3-month rate is above the alert level. The level is %s. The baseline is %s, less any month with under a quarter of the median month's flying. %s An alert asks for an investigation; it is not a limit of airworthiness."
            .formatted(
                level,
                Dates.words(rule.baselineStart(month), rule.baselineEnd(month)),
                rule.fixedEnd().isPresent()
                    ? "It is fixed."
                    : "It moves on each month, so a lasting rise lifts the level too."));
    result.assumption(
        "The status is alert while the 3-month rate is above this month's level; continuing while it"
            + " is not, but has stayed above the level that raised the alert, however long ago;"
            + " watch if it is neither, but above the level of two months before; and otherwise"
            + " clear. With too little baseline, or no flying in the 3 months, it is no level.");
  }
}
