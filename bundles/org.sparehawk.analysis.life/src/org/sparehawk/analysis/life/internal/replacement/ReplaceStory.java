package org.sparehawk.analysis.life.internal.replacement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/** The findings and charts of a replacement study. */
final class ReplaceStory {
  private static final int MOST_TOLD = 5;
  private static final int MOST_CHARTS = 3;
  private static final int MOST_BARS = 10;
  private static final int POINTS = 100;

  private final FleetModel model;
  private final Result.Builder result;
  private final Predicate<Subject> doubtful;
  private final Progress progress;
  private final Table.Builder curves =
      Table.builder(
          "curves",
          "Cost by interval",
          Table.Layout.DATA,
          Subject.ITEM,
          Column.text("policy", "Policy"),
          Columns.number("interval", "Interval"),
          Columns.number("cost_rate", "Cost"));

  ReplaceStory(
      FleetModel model, Result.Builder result, Predicate<Subject> doubtful, Progress progress) {
    this.doubtful = doubtful;
    this.model = model;
    this.result = result;
    this.progress = progress;
  }

  void tell(List<ReplaceAdvice> advice) {
    List<ReplaceAdvice> paying =
        ReplaceAdvice.bySaving(advice).stream().filter(ReplaceAdvice::pays).toList();
    if (advice.size() > 1) {
      result.finding(
          "Changing early pays for %s of %s."
              .formatted(
                  paying.isEmpty() ? "none" : Figures.number(paying.size()),
                  Figures.number(advice.size()) + " items"));
    }
    paying.stream().limit(MOST_TOLD).forEach(this::pays);
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (ReplaceAdvice one : advice) {
      if (!one.pays() && !one.isBound()) {
        byReason
            .computeIfAbsent(one.whyNone(), unused -> new ArrayList<>())
            .add(one.subject().label());
      }
    }
    byReason.forEach((why, names) ->
        result.finding(
            "Run %s to failure: %s%s."
                .formatted(Words.list(names), names.size() > 1 ? "for each, " : "", why)));
    advice.stream()
        .filter(ReplaceAdvice::isBound)
        .limit(MOST_TOLD)
        .forEach(one ->
            result.finding(
                "Keep %s to %s: no earlier change pays."
                    .formatted(one.subject().words(), one.limitWords())));
    advice.stream()
        .filter(one ->
            one.inForce().age().isPresent()
                && !(one.pays() && one.saving() < ReplaceAdvice.WORTHWHILE))
        .limit(MOST_TOLD)
        .forEach(this::present);
    warn(
        advice,
        ReplaceAdvice::isBound,
        "The life limit of %s, or a task that changes it, comes before any best age, so the advice is to keep to it.");
    warn(
        advice,
        one -> !one.inForce().isComplete(),
        "A limit or task interval of %s is in cycles or calendar time, and cannot be put in hours without the flight hours and cycles a year. It still applies and may come before the advice, so no yearly saving is given and no age can be adopted.");
    if (paying.size() > 1) {
      Map<String, Double> bars = new LinkedHashMap<>();
      paying.stream()
          .limit(MOST_BARS)
          .forEach(one -> bars.put(one.subject().name().orElseThrow(), one.saving()));
      result.chart(
          Chart.bars(
              "Saving against the policy in force",
              Chart.Axis.of("Item"),
              Chart.Axis.percent("Saving"),
              bars));
    }
    (paying.isEmpty() ? advice.stream().limit(1) : paying.stream().limit(MOST_CHARTS))
        .forEach(this::chart);
    result.table(ReplaceAdvice.withPolicies(curves).build());
  }

  private void warn(List<ReplaceAdvice> advice, Predicate<ReplaceAdvice> test, String sentence) {
    Words.warn(
        result,
        sentence,
        advice.stream().filter(test).flatMap(one -> one.subject().part().stream()).toList());
  }

  private void pays(ReplaceAdvice one) {
    Subject subject = one.subject();
    Outcome best = one.best();
    double interval = best.interval().orElseThrow();
    String saving =
        "%s, %s less than %s"
            .formatted(
                Subject.costRate(model, best.costRate(), subject.unitWords()),
                Figures.percent(one.saving(), 1),
                one.baseline());
    if (one.saving() < ReplaceAdvice.WORTHWHILE && one.inForce().age().isPresent()) {
      result.finding(
          "Keep %s at %s. The best age, %s, costs %s."
              .formatted(subject.words(), one.baseline(), subject.span(interval), saving));
      return;
    }
    if (one.saving() < ReplaceAdvice.WORTHWHILE) {
      result.finding(
          "Changing %s early is hardly worth it: at best, after %s, it costs %s."
              .formatted(subject.words(), subject.span(interval), saving));
      return;
    }
    String rule =
        best.policy() == Policy.AGE
            ? "at an age of %s, or when it fails"
            : "every %s (" + ReplaceAdvice.label(best.policy()).toLowerCase(Locale.ROOT) + ")";
    result.finding(
        "%s %s %s. That costs %s%s. Of new units, %s fail before then."
            .formatted(
                doubtful.test(subject)
                    ? "On the best estimate, which is far from sure, change"
                    : "Change",
                subject.words(),
                rule.formatted(subject.span(interval)),
                saving,
                one.yearlySaving()
                    .map(amount ->
                        ", and saves the fleet "
                            + Words.money(model, Math.rint(amount))
                            + " a year")
                    .orElse(""),
                Figures.percent(subject.life().failureProbability(interval), 1)));
  }

  private void present(ReplaceAdvice one) {
    Subject subject = one.subject();

    result.finding(
        "The present age of %s for %s costs %s, %s more than the cheapest policy."
            .formatted(
                subject.span(one.inForce().age().orElseThrow()),
                subject.words(),
                Subject.costRate(model, one.costInForce(), subject.unitWords()),
                Figures.percent(Math.max(0, one.costInForce() / one.best().costRate() - 1), 1)));
  }

  private void chart(ReplaceAdvice one) {
    Subject subject = one.subject();
    double mean = subject.life().mean();
    double best = one.best().interval().orElse(mean);
    double limit = one.inForce().limit();
    double end = Math.min(limit, Math.clamp(2 * mean, 1.25 * best, 3 * best));
    double failing = one.of(Policy.RUN_TO_FAILURE).costRate();
    // Every curve climbs without bound towards 0, which would flatten the part that matters.
    double highest =
        Math.min(2 * Math.max(failing, one.best().costRate()), 5 * one.best().costRate());
    Replacement policies = one.policies(subject.life(), progress);
    List<Chart.Series> series = new ArrayList<>();
    for (Policy policy : List.of(Policy.AGE, Policy.BLOCK, Policy.MINIMAL_REPAIR)) {
      List<Chart.Point> points = new ArrayList<>();
      try {
        for (int i = 1; i <= POINTS; i++) {
          points.add(
              new Chart.Point(end * i / POINTS, policies.costRate(policy, end * i / POINTS)));
        }
      } catch (NoAnswerException e) {
        result.warning(
            "A cost curve of " + subject.words() + " is cut short: " + e.getMessage() + ".");
      }
      points.forEach(
          point -> curves.row(subject.name(), ReplaceAdvice.key(policy), point.x(), point.y()));
      points.removeIf(point -> point.y() > highest);
      series.add(new Chart.Series(ReplaceAdvice.label(policy), Chart.Style.LINE, points));
    }
    if (failing <= highest && Double.isInfinite(limit)) {
      series.add(
          new Chart.Series(
              ReplaceAdvice.label(Policy.RUN_TO_FAILURE),
              Chart.Style.LINE,
              List.of(new Chart.Point(0, failing), new Chart.Point(end, failing))));
    }
    one.best()
        .interval()
        .ifPresent(interval ->
            series.add(
                new Chart.Series(
                    "Cheapest",
                    Chart.Style.MARKS,
                    List.of(new Chart.Point(interval, one.best().costRate())))));
    result.chart(
        Chart.of(
            subject.titled("Cost by interval"),
            Chart.Axis.of("Interval (" + subject.unitWords() + ")"),
            Chart.Axis.of(
                "Cost ("
                    + (Columns.currency(model) + " per " + Subject.singular(subject.unitWords()))
                        .strip()
                    + ")"),
            series));
  }
}
