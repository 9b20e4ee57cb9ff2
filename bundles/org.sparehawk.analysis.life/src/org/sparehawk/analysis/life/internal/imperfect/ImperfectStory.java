package org.sparehawk.analysis.life.internal.imperfect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.internal.imperfect.RepairPolicy.Rating;

/** The findings, tables and charts of a (k, T) study. */
final class ImperfectStory {
  private static final int MOST_TOLD = 10;
  private static final int MOST_CURVES = 6;
  private static final Map<String, String> POLICIES =
      Map.of(
          "best",
          "Lowest cost",
          "no_planned",
          "No planned replacement",
          "by_running_hour",
          "Lowest cost an hour of running",
          "given",
          "Own policy");

  private final FleetModel model;
  private final Result.Builder result;
  private final List<RepairAdvice> advice;
  private final int mostLives;

  ImperfectStory(
      FleetModel model, Result.Builder result, List<RepairAdvice> advice, int mostLives) {
    this.model = model;
    this.result = result;
    this.advice = advice;
    this.mostLives = mostLives;
  }

  /** The limited subjects have a limit that the figures ignore. */
  void tell(List<Subject> limited) {
    List<RepairAdvice> dearest =
        advice.stream()
            .sorted(Comparator.comparingDouble(one -> -one.usable().costRate()))
            .toList();
    ImperfectHeadlines.of(model, dearest, limited).forEach(result::headline);
    dearest.stream().limit(MOST_TOLD).forEach(this::finding);
    if (advice.size() > MOST_TOLD) {
      result.finding("Those are the " + MOST_TOLD + " dearest parts; the table lists them all.");
    }
    List<String> unusable = named(one -> !one.bestIsUsable() && !one.idles());
    if (!unusable.isEmpty()) {
      result.finding(
          ("For %s the lowest cost on paper has T = 0: repair the unit and scrap it at once, which"
                  + " only books a failure as a planned replacement. The advice above is the best"
                  + " policy with no planned replacement.")
              .formatted(Words.list(unusable)));
    }
    List<String> idle = named(RepairAdvice::idles);
    if (!idle.isEmpty()) {
      result.warning(
          "For %s the cost an hour falls to the end of the search only because hours in repair are free, so that is no optimum. The advice is the policy that costs least for each hour of running; --min-availability limits the time in repair instead."
              .formatted(Words.list(idle)));
    }
    List<String> atLimit =
        named(one ->
            !one.idles() && (one.best().lives() == mostLives || one.usable().lives() == mostLives));
    if (!atLimit.isEmpty()) {
      result.warning(
          "For %s the cost still falls at k = %s, where the search ends. That is no optimum: raise --max-k, or set no limit on repairs."
              .formatted(Words.list(atLimit), mostLives));
    }
    result.mainTable(policies()).table(byLives());
    charts(dearest.subList(0, Math.min(MOST_CURVES, dearest.size())));
  }

  private List<String> named(Predicate<RepairAdvice> test) {
    return advice.stream().filter(test).map(one -> one.subject().label()).toList();
  }

  private void finding(RepairAdvice one) {
    Subject subject = one.subject();
    Rating usable = one.usable();
    StringBuilder text = new StringBuilder();
    if (usable.lives() == mostLives) {
      text.append(
          "Keep repairing %s: up to %s, no limit pays."
              .formatted(subject.words(), Words.count(mostLives - 1, "repair")));
    } else {
      text.append(rule(subject, usable))
          .append(" That costs ")
          .append(Subject.costRate(model, usable.costRate(), "hours"))
          .append(
              one.availability(usable)
                  .map(share -> ", at an availability of " + Figures.percent(share, 3) + ".")
                  .orElse("."));
    }
    if (one.floorCost() > 1e-9) {
      text.append(
          " The least availability raises the lowest cost by "
              + Figures.percent(one.floorCost(), 1)
              + ".");
    }
    one.own()
        .ifPresent(own ->
            text.append(
                " The given policy costs "
                    + Subject.costRate(model, own.costRate(), "hours")
                    + "."));
    result.finding(text.toString());
  }

  private static String rule(Subject subject, Rating rating) {
    boolean planned = Double.isFinite(rating.interval());
    int repairs = (int) rating.lives() - 1;
    if (repairs == 0) {
      return "Do not repair %s: replace it when it fails%s."
          .formatted(
              subject.words(),
              planned ? ", or at an age of " + subject.span(rating.interval()) : "");
    }
    return "Allow %s of %s, then replace it at the next failure%s."
        .formatted(
            Words.count(repairs, "repair"),
            subject.words(),
            planned ? " or " + subject.span(rating.interval()) + " after the last repair" : "");
  }

  private Column costRate(String name, String label) {
    double smallest = advice.stream().mapToDouble(one -> one.best().costRate()).min().orElse(1);
    return new Column(
        name, label, Subject.kindFor(smallest), (Columns.currency(model) + " per hour").strip());
  }

  private Table policies() {
    Table.Builder table =
        Table.builder(
            "policies",
            "Policies",
            Table.Layout.ROWS,
            Subject.ITEM,
            Column.text("policy", "Policy"),
            Columns.count("k", "k"),
            Columns.hours("interval", "T"),
            costRate("cost_rate", "Cost"),
            Columns.availability("availability", "Availability"),
            Columns.NOTE);
    for (RepairAdvice one : advice) {
      BiConsumer<String, Rating> row =
          (name, rating) ->
              table.row(
                  one.subject().name(),
                  name,
                  (int) rating.lives(),
                  rating.interval(),
                  rating.costRate(),
                  one.availability(rating),
                  name.equals("given") ? null : note(one, rating));
      row.accept("best", one.best());
      row.accept("no_planned", one.bestUnplanned());
      if (one.idles()) {
        row.accept("by_running_hour", one.usable());
      }
      one.own().ifPresent(own -> row.accept("given", own));
    }
    return table.words("policy", POLICIES).build();
  }

  private Optional<String> note(RepairAdvice one, Rating rating) {
    List<String> notes = new ArrayList<>();
    if (rating.interval() == 0) {
      notes.add("T = 0 is no usable advice");
    }
    if (rating == one.best() && Double.isInfinite(rating.interval())) {
      notes.add("No planned replacement pays");
    }
    if (rating == one.best() && one.floorCost() > 1e-9) {
      notes.add(
          rating.atFloor()
              ? "T is set by the least availability"
              : "k is held down by the least availability");
    }
    if (rating.lives() == mostLives || one.idles() && rating.availability() < 1e-9) {
      notes.add("The search ends here: no optimum");
    }
    return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(". ", notes));
  }

  private Table byLives() {
    Table.Builder table =
        Table.builder(
            "by_k",
            "The best interval for each k",
            Table.Layout.DATA,
            Subject.ITEM,
            Columns.count("k", "k"),
            Columns.hours("interval", "T"),
            costRate("cost_rate", "Cost"),
            Columns.availability("availability", "Availability"),
            costRate("cost_rate_no_planned", "Cost with no planned replacement"));
    for (RepairAdvice one : advice) {
      for (int i = 0; i < one.planned().size(); i++) {
        Rating rating = one.planned().get(i);
        table.row(
            one.subject().name(),
            (int) rating.lives(),
            rating.interval(),
            rating.costRate(),
            one.availability(rating),
            one.unplanned().get(i).costRate());
      }
    }
    return table.build();
  }

  private void charts(List<RepairAdvice> shown) {
    double end =
        2 * shown.stream().mapToDouble(one -> one.bestUnplanned().lives()).max().orElse(0) + 2;
    String which = shown.size() < advice.size() ? ": the " + shown.size() + " dearest parts" : "";
    Chart.Axis x = Chart.Axis.of("Lives of a unit, k");
    List<Chart.Series> costs = new ArrayList<>();
    List<Chart.Series> availabilities = new ArrayList<>();
    for (RepairAdvice one : shown) {
      String name =
          advice.size() == 1 ? "No planned replacement" : one.subject().name().orElseThrow();
      List<Rating> usable =
          advice.size() > 1 && one.bestIsUsable() ? one.planned() : one.unplanned();
      costs.add(series(name, usable, end, Rating::costRate));
      if (one.timed()) {
        availabilities.add(series(name, usable, end, rating -> 1 - rating.availability()));
      }
      if (advice.size() == 1 && one.bestIsUsable()) {
        costs.add(series("At the best T", one.planned(), end, Rating::costRate));
      }
    }
    costs.add(
        new Chart.Series(
            "Advised",
            Chart.Style.MARKS,
            shown.stream()
                .map(RepairAdvice::usable)
                .map(r -> new Chart.Point(r.lives(), r.costRate()))
                .toList()));
    result.chart(
        Chart.of(
            "Cost by number of lives" + which,
            x,
            Chart.Axis.of(costRate("", "Cost").heading()),
            costs));
    result.chart(
        Chart.of(
            "Time in repair by number of lives" + which,
            x,
            Chart.Axis.percent("Share of time"),
            availabilities));
  }

  private static Chart.Series series(
      String name, List<Rating> ratings, double end, ToDoubleFunction<Rating> value) {
    return new Chart.Series(
        name,
        Chart.Style.LINE,
        ratings.stream()
            .filter(rating -> rating.lives() <= end)
            .map(rating -> new Chart.Point(rating.lives(), value.applyAsDouble(rating)))
            .toList());
  }
}
