package org.sparehawk.analysis.spares.internal.forecast;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.inventory.internal.forecast.ServiceMeasure;
import org.sparehawk.inventory.internal.forecast.Trial;
import org.sparehawk.inventory.internal.forecast.Trial.Baseline;
import org.sparehawk.inventory.internal.forecast.Trial.Level;
import org.sparehawk.inventory.internal.forecast.Trial.Outcome;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/** The section on a hold-out trial: service promised and achieved, and the stock it took. */
final class TrialView {
  /** With fewer histories, a few demands decide the outcome. */
  private static final int ENOUGH_ITEMS = 100;

  private static final int CURVE_STEPS = 12;

  private record Weighting(String name, ToDoubleFunction<Outcome> fillRate) {}

  private static final List<Weighting> WEIGHTINGS =
      List.of(
          new Weighting("units", Outcome::fillRate),
          new Weighting("parts", Outcome::partFillRate),
          new Weighting("value", Outcome::valueFillRate));

  private final Result.Builder result;
  private final FleetModel model;
  private final Planner planner;
  private final Trial trial;
  private final Level own;
  private final Baseline plain;

  TrialView(Result.Builder result, FleetModel model, Planner planner, Trial trial) {
    this.result = result;
    this.model = model;
    this.planner = planner;
    this.trial = trial;
    own = trial.level();
    plain = trial.baseline();
  }

  void add(int histories, YearMonth known, YearMonth last, Progress progress) {
    result.heading("Hold-out trial");
    if (Double.isNaN(own.outcome().fillRate())) {
      String why =
          "The hold-out trial has no result: no part that could be planned from the records up to "
              + known
              + " had demand after it.";
      result.paragraph(why).warning(why);
      return;
    }
    result.paragraph(
        ("Reorder points were set from the records up to %s alone, and replayed unchanged on the"
                + " demand of %s to %s. Beside them stands plain Croston (alpha 0.1) with a normal"
                + " safety stock, z × error × √(lead time + 1 month), ordering the same quantities."
                + " Its promise, from the normal table, is a protection level.")
            .formatted(known, known.plusMonths(1), last));
    if (trial.size() < histories) {
      result.paragraph(
          ("Of %s histories, %s take part. The others are repaired, or have no forecast, no later"
                  + " record, or fewer earlier months than 12 or than their lead time.")
              .formatted(Figures.decimals(histories, 0), Figures.decimals(trial.size(), 0)));
    }
    result.table(outcomes());
    tellService(known.plusMonths(1), last);
    if (trial.size() < ENOUGH_ITEMS) {
      result.warning(
          "With only "
              + trial.size()
              + " of the histories in the hold-out trial, its outcome owes much to chance.");
    }
    List<Level> levels = trial.levels();
    result.table(levels(levels));
    if (isPriced()) {
      result.chart(curves(levels, savings(progress)));
    }
  }

  Headline headline() {
    Column column =
        Columns.share(
            "trial_service", isByFillRate() ? "Fill rate in the trial" : "Protection in the trial");
    if (Double.isNaN(own.outcome().fillRate())) {
      return Headlines.unknown(column, "no demand came in the trial");
    }
    return Headline.of(
            column, isByFillRate() ? own.outcome().fillRate() : own.outcome().protection())
        .withNote(
            Headlines.note(
                Double.isNaN(promised()) ? "" : Figures.percent(promised(), 1) + " promised",
                trial.size() < ENOUGH_ITEMS ? "owes much to chance" : ""));
  }

  private boolean isPriced() {
    return own.outcome().stockValue() > 0;
  }

  private Optional<Double> value(Outcome outcome) {
    return Optional.of(outcome.stockValue()).filter(any -> isPriced());
  }

  private Table outcomes() {
    Table.Builder table =
        Table.builder(
            "trial",
            "Service promised and achieved",
            Table.Layout.ROWS,
            Column.text("policy", "Policy"),
            Columns.share("promised", "Promised"),
            Columns.share("fill_rate", "Units filled"),
            Columns.share("part_fill_rate", "Mean of the parts' fill rates"),
            Columns.share("value_fill_rate", "Value filled"),
            Columns.share("protection", "Months with nothing owed"),
            Columns.money(model, "stock_value", "Stock value"));
    addRow(table, "this forecast", promised(), own.outcome());
    addRow(table, "plain Croston", planner.service(), plain.outcome());
    return table.build();
  }

  private double promised() {
    return isByFillRate() ? own.promisedFillRate() : planner.service();
  }

  private boolean isByFillRate() {
    return planner.measure() == ServiceMeasure.FILL_RATE;
  }

  private void addRow(Table.Builder table, String policy, double promised, Outcome outcome) {
    table.row(
        policy,
        promised,
        outcome.fillRate(),
        outcome.partFillRate(),
        outcome.valueFillRate(),
        outcome.protection(),
        value(outcome));
  }

  private void tellService(YearMonth from, YearMonth to) {
    ToDoubleFunction<Outcome> measure = isByFillRate() ? Outcome::fillRate : Outcome::protection;
    double achieved = measure.applyAsDouble(own.outcome());
    // From the figures as printed, so that the sentence adds up.
    double points = (Math.round(1000 * promised()) - Math.round(1000 * achieved)) / 10.0;
    String verdict =
        Double.isNaN(promised())
            ? "had expected no demand and achieved " + Figures.percent(achieved, 1)
            : "promised %s and achieved %s%s"
                .formatted(
                    Figures.percent(promised(), 1),
                    Figures.percent(achieved, 1),
                    points > 0
                        ? ": %s points short. Allow for a like shortfall ahead"
                            .formatted(Figures.decimals(points, 1))
                        : "");
    result.finding(
        "In a trial on %s to %s, reorder points set beforehand for %s %s. Plain Croston with a normal safety stock for %s achieved %s."
            .formatted(
                from,
                to,
                Explanation.target(planner),
                verdict,
                Figures.level(planner.service()),
                Figures.percent(measure.applyAsDouble(plain.outcome()), 1)));
  }

  private Table levels(List<Level> levels) {
    Table.Builder table =
        Table.builder(
            "trial_levels",
            "The same trial at other service levels",
            Table.Layout.ROWS,
            Columns.share("service", "Service level asked"),
            Columns.share("promised", "Fill rate promised"),
            Columns.share("fill_rate", "Units filled"),
            Columns.share("part_fill_rate", "Mean of the parts' fill rates"),
            Columns.money(model, "stock_value", "Stock value"));
    for (Level level : levels) {
      Outcome outcome = level.outcome();
      table.row(
          level.service(),
          level.promisedFillRate(),
          outcome.fillRate(),
          outcome.partFillRate(),
          value(outcome));
    }
    return table.build();
  }

  /** Gives the widest safety factor that the comparison needed. */
  private double savings(Progress progress) {
    Table.Builder table =
        Table.builder(
            "trial_savings",
            "Stock that plain Croston needs for the same achieved fill rate",
            Table.Layout.ROWS,
            Column.text("weighted_by", "Fill rate weighted by"),
            Columns.share("fill_rate", "Achieved"),
            Columns.number("safety_factor", "Croston's z, in hindsight"),
            Columns.money(model, "croston_value", "Croston's stock value"),
            Columns.money(model, "stock_value", "This forecast's"),
            Columns.share("saving", "Saving"));
    double widest = Math.max(2, plain.factor());
    List<String> verdicts = new ArrayList<>();
    for (Weighting weighting : WEIGHTINGS) {
      progress.report((double) WEIGHTINGS.indexOf(weighting) / WEIGHTINGS.size());
      double achieved = weighting.fillRate().applyAsDouble(own.outcome());
      Optional<Baseline> match = trial.matching(weighting.fillRate(), achieved);
      Optional<Double> needed = match.map(found -> found.outcome().stockValue());
      Optional<Double> saving =
          needed.filter(v -> v > 0).map(v -> 1 - own.outcome().stockValue() / v);
      table.row(
          weighting.name(),
          achieved,
          match.map(Baseline::factor),
          needed,
          own.outcome().stockValue(),
          saving);
      saving.ifPresent(share ->
          verdicts.add(
              "%s %s (fill rate by %s)"
                  .formatted(
                      Figures.percent(Math.abs(share), 1),
                      share < 0 ? "higher" : "lower",
                      weighting.name())));
      widest = Math.max(widest, match.map(Baseline::factor).orElse(0.0));
    }
    result.table(table.build());
    result.finding(
        verdicts.isEmpty()
            ? "No safety factor gives plain Croston the same fill rate, so their stocks cannot be compared."
            : "For the same achieved fill rate, these levels took a stock value %s than plain Croston with its safety factor chosen in hindsight."
                .formatted(Words.list(verdicts)));
    return widest;
  }

  private Chart curves(List<Level> levels, double widestFactor) {
    List<Chart.Point> croston =
        IntStream.rangeClosed(0, CURVE_STEPS)
            .mapToObj(i -> point(trial.baseline(1.5 * widestFactor * i / CURVE_STEPS).outcome()))
            .toList();
    String currency = Columns.currency(model);
    return Chart.of(
        "Fill rate achieved in the trial, against stock value",
        Chart.Axis.of("Mean stock value" + (currency.isEmpty() ? "" : " (" + currency + ")")),
        Chart.Axis.percent("Units filled"),
        List.of(
            new Chart.Series(
                "This forecast",
                Chart.Style.LINE,
                levels.stream().map(l -> point(l.outcome())).toList()),
            new Chart.Series("Plain Croston", Chart.Style.LINE, croston),
            new Chart.Series(
                "Set for " + Figures.level(planner.service()),
                Chart.Style.MARKS,
                List.of(point(own.outcome()), point(plain.outcome())))));
  }

  private static Chart.Point point(Outcome outcome) {
    return new Chart.Point(outcome.stockValue(), outcome.fillRate());
  }
}
