package org.sparehawk.analysis.programme.internal.alerts;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Dates;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.reliability.internal.programme.AlertMethod;
import org.sparehawk.reliability.internal.programme.AlertRule;
import org.sparehawk.reliability.internal.programme.MonthlyTallies;

/** The rates and alert levels of all chapters, and what the summary says of them. */
final class Chapters {
  private record Key(String ata, EventType type) {}

  private static final int SMALL_FLEET = 6;
  private static final int MOST_TOLD = 8;

  /** Below this count in a baseline, the spread of the monthly rates says little. */
  private static final int FEW_EVENTS = 10;

  final List<Chapter> all = new ArrayList<>();
  final int digits;

  private final MonthlyStudy study;
  private final Result.Builder result;
  private final YearMonth month;

  Chapters(MonthlyStudy study, Records records) {
    this.study = study;
    result = study.result;
    month = study.month;
    digits = result.use(AlertsAnalysis.ATA_DIGITS);
    boolean everything = result.use(AlertsAnalysis.WATCH).equals("all");
    Map<YearMonth, Optional<Double>> exposure = new HashMap<>();
    records
        .counted()
        .filter(entry -> entry.isReport() || everything && records.isChargeable(entry))
        .collect(Collectors.groupingBy(entry -> new Key(entry.code(digits), entry.type())))
        .forEach((key, entries) -> {
          MonthlyTallies tallies =
              records.tallies(entries, one -> exposure.computeIfAbsent(one, study::exposure));
          Map<YearMonth, AlertRule.Standing> standings = new HashMap<>();
          study.rule.ifPresent(
              rule -> study.shown.forEach(one -> standings.put(one, rule.standing(tallies, one))));
          all.add(new Chapter(key.ata(), key.type(), tallies, standings));
        });
    all.sort(Comparator.comparing(Chapter::ata).thenComparing(Chapter::type));
  }

  /** Those furthest above their level come first. */
  List<Chapter> inAlert() {
    return all.stream()
        .filter(chapter -> chapter.inAlert(month))
        .sorted(
            Comparator.comparingDouble(chapter ->
                chapter.level(month).orElseThrow() / chapter.runningRate(month).orElseThrow()))
        .toList();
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
      long events = all.stream().mapToLong(chapter -> events(chapter).orElseThrow()).sum();
      result.finding(
          "The input holds %s for %s.".formatted(Words.count(events, "report"), study.period()));
      result.warning(
          "There is no utilisation, so events are counted but have no rates or alert levels.");
      return;
    }
    AlertRule rule = study.rule.get();
    explain(rule);
    warnOfMonths();
    if (all.stream().anyMatch(chapter -> chapter.verdict(month).isPresent())) {
      tellAlerts();
      if (rule.fixedEnd().isEmpty() && !(rule.method() instanceof AlertMethod.Poisson)) {
        tellRises();
      }
      warnOfMethod(rule);
    } else if (all.isEmpty()) {
      result.finding("No pilot or maintenance report is on record for the months of this report.");
    } else {
      String cause = noVerdict(rule);
      result.finding("No chapter can be judged for " + study.period() + ": " + cause + ".");
      result.warning("No alert level applies: " + cause + ".");
    }
  }

  private String noVerdict(AlertRule rule) {
    int flown = all.getFirst().tallies().rates(rule.baselineEnd(month), rule.months()).length;
    if (flown < rule.leastMonths()) {
      return "the baseline is too short, with %s of flying where %s are needed"
          .formatted(Words.count(flown, "month"), rule.leastMonths());
    }
    return all.getFirst().runningRate(month).isEmpty()
        ? "there is no flying in the last 3 months"
        : "the baseline has no 3 months in a row";
  }

  private void tellAlerts() {
    List<Chapter> alerts = inAlert();
    YearMonth before = month.minusMonths(1);
    result.finding(
        alerts.isEmpty()
            ? "No chapter is in alert in " + study.period() + "."
            : "In alert in %s: %s."
                .formatted(
                    study.period(),
                    Words.list(alerts.stream().map(Chapter::title).distinct().toList())));
    for (Chapter chapter : alerts.subList(0, Math.min(MOST_TOLD, alerts.size()))) {
      result.finding(
          "%s%s: the 3-month rate is %s %s, against a level of %s."
              .formatted(
                  chapter.label(),
                  chapter.inAlert(before)
                      ? ", in alert since " + Dates.words(chapter.alertSince(month))
                      : chapter.verdict(before).isPresent() ? ", new this month" : "",
                  Figures.number(chapter.runningRate(month).orElseThrow()),
                  study.per(),
                  Figures.number(chapter.level(month).orElseThrow())));
    }
    if (alerts.size() > MOST_TOLD) {
      result.finding(
          "In all, %s rates are in alert; the table of alerts has them all."
              .formatted(alerts.size()));
    }
    Map<Boolean, List<String>> ended =
        all.stream()
            .filter(chapter ->
                chapter.inAlert(before) && chapter.verdict(month).equals(Optional.of(false)))
            .collect(
                Collectors.partitioningBy(
                    chapter -> chapter.isAbove(month, chapter.alertSince(before)),
                    Collectors.mapping(Chapter::label, Collectors.toList())));
    if (!ended.get(true).isEmpty()) {
      result.finding(
          "Out of alert only because the level has risen: %s. The rate is still above the level that raised the alert."
              .formatted(Words.list(ended.get(true))));
    }
    if (!ended.get(false).isEmpty()) {
      result.finding("No longer in alert: " + Words.list(ended.get(false)) + ".");
    }
  }

  /**
   * A moving baseline holds two of the three months that it judges, and so can hide a steady rise.
   */
  private void tellRises() {
    YearMonth first = month.minusMonths(AlertMethod.RUNNING - 1);
    List<String> rising =
        all.stream()
            .filter(chapter ->
                chapter.verdict(month).equals(Optional.of(false))
                    && !chapter.inAlert(month.minusMonths(1)))
            .filter(chapter -> chapter.isAbove(month, first))
            .map(Chapter::label)
            .toList();
    if (!rising.isEmpty()) {
      result.finding(
          "To be watched: %s. Not in alert, but above the level of %s, whose baseline holds none of the last 3 months."
              .formatted(Words.list(rising), Dates.words(first)));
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
          "Fewer than 6 aircraft flew; the poisson method suits so small a fleet better.");
    }
    List<String> rare =
        inAlert().stream()
            .filter(chapter ->
                chapter.tallies().sum(rule.baselineEnd(month), rule.months()).events() < FEW_EVENTS)
            .map(Chapter::label)
            .toList();
    if (!rare.isEmpty()) {
      result.warning(
          "The level of %s rests on fewer than 10 events; the poisson method suits rare events better."
              .formatted(Words.list(rare)));
    }
  }

  private void explain(AlertRule rule) {
    result.assumption(
        ("A pirep is a pilot's report of a defect, and a marep one by maintenance staff. A rate is the"
                + " number of events %s. The 3-month and 12-month rates divide the summed events"
                + " by the summed flying. A month without flying has no rate and shows a dash; a month"
                + " with flying and no events is a nil return and shows 0. An event counts only if"
                + " the utilisation of its aircraft and month is on record.")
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
        "A chapter is in alert when its 3-month rate is above the alert level. The level is %s. The baseline is %s. %s An alert asks for an investigation; it is not a limit of airworthiness."
            .formatted(
                level,
                Dates.words(rule.baselineStart(month), rule.baselineEnd(month)),
                rule.fixedEnd().isPresent()
                    ? "It is fixed."
                    : "It moves on each month, so a lasting rise lifts the level too, and an alert can end while the rate is still high."));
  }
}
