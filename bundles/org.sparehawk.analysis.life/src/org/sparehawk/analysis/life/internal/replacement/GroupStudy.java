package org.sparehawk.analysis.life.internal.replacement;

import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.COUNT_LAST_PERIOD;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.FAILURE_SHARES;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.GROUP_COST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.LIFE;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.PERIOD;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.SINGLE_COST;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.UNITS;
import static org.sparehawk.analysis.life.internal.replacement.EconomicLifeAnalysis.needed;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.replacement.GroupReplacement;
import org.sparehawk.reliability.internal.replacement.GroupReplacement.Option;

/** Whether changing a whole group of like parts at intervals pays. */
final class GroupStudy {
  private static final int MOST_PRINTED = 40;

  private final FleetModel model;
  private final Result.Builder result;
  private final boolean waits;
  private final GroupReplacement group;
  private final boolean paysOnlyByWaiting;

  GroupStudy(FleetModel model, Result.Builder result) throws InputException {
    this.model = model;
    this.result = result;
    waits = !result.use(COUNT_LAST_PERIOD);
    group = rate(waits);
    paysOnlyByWaiting = waits && group.best().isPresent() && rate(false).best().isEmpty();
  }

  private GroupReplacement rate(boolean lastPeriodWaits) throws InputException {
    try {
      return GroupReplacement.of(
          needed(result, UNITS),
          shares(result),
          needed(result, GROUP_COST).doubleValue(),
          needed(result, SINGLE_COST).doubleValue(),
          lastPeriodWaits);
    } catch (IllegalArgumentException | NoAnswerException e) {
      throw Scope.refusal(Objects.requireNonNull(e.getMessage()));
    }
  }

  private static List<Double> shares(Result.Builder result) throws InputException {
    Optional<List<Double>> listed = result.find(FAILURE_SHARES);
    Optional<Life> life = result.find(LIFE);
    if (listed.isPresent() == life.isPresent()) {
      throw Scope.refusal("give either --failure-shares, or --life and --period");
    }
    return listed.isPresent()
        ? listed.get()
        : GroupReplacement.shares(life.get(), needed(result, PERIOD));
  }

  void run() {
    result.method("GROUP");
    Optional<Option> best = group.best();
    double single = group.singleCost();
    result.finding(
        best.map(option ->
                "Change the whole group every %s, at %s a period. That saves %s of the %s a period that single changes alone cost."
                    .formatted(
                        Words.count(option.periods(), "period"),
                        Words.money(model, option.cost()),
                        Figures.percent(1 - option.cost() / single, 1),
                        Words.money(model, single)))
            .orElse(
                "Change each part only when it fails, at %s a period: no group change pays."
                    .formatted(Words.money(model, single))));
    result.mainTable(
        Table.builder(
                "group",
                "Group change against single changes",
                Table.Layout.RECORD,
                new Column("interval", "Group change every", Column.Kind.COUNT, "periods"),
                Columns.money(model, "cost_per_period", "Cost a period"),
                Columns.money(model, "single_cost_per_period", "With single changes only"),
                Columns.share("saving", "Saving"),
                new Column("mean_life", "Mean life", Column.Kind.NUMBER, "periods"))
            .row(
                best.map(Option::periods),
                best.map(Option::cost).orElse(single),
                single,
                best.map(option -> 1 - option.cost() / single).orElse(0.0),
                group.meanLife())
            .build());
    headlines(best, single);
    int shown =
        (int) Math.ceil(2 * Math.max(group.meanLife(), best.map(Option::periods).orElse(1)));
    detail(group.options().subList(0, Math.min(shown, group.options().size())), best);
    result.assumption(
        "All parts are new after a group change. A part that fails is changed at the end of its"
            + " period, and its replacement can fail in turn.");
    if (paysOnlyByWaiting) {
      result.warning(
          "The whole saving comes from leaving failed parts in place until the group change. If they cannot wait, no group change pays.");
    }
    if (waits) {
      result.assumption(
          "Parts that fail in the last period wait for the group change and cost nothing more. If"
              + " they cannot wait, as on most aircraft, use --count-last-period.");
    }
  }

  private void headlines(Optional<Option> best, double single) {
    double cost = best.map(Option::cost).orElse(single);
    String waiting =
        paysOnlyByWaiting
            ? "pays only if failed parts can wait"
            : Phrases.when(waits, "the last period's failures wait");
    result
        .headline(
            best.map(option ->
                    Headline.of(
                            new Column(
                                "interval",
                                "Group change every",
                                Column.Kind.COUNT,
                                option.periods() == 1 ? "period" : "periods"),
                            option.periods())
                        .withNote(waiting))
                .orElse(
                    Headline.text("policy", "Advice", "Single changes")
                        .withNote("no group change pays")))
        .headline(
            Headline.of(Columns.money(model, "cost_per_period", "Cost a period"), cost)
                .withNote("for the whole group"))
        .headline(
            Headline.of(Columns.share("saving", "Saving"), best.isPresent() ? 1 - cost / single : 0)
                .withNote("against " + Words.money(model, single) + " with single changes only"));
  }

  private void detail(List<Option> options, Optional<Option> best) {
    double single = group.singleCost();
    Function<Option, Chart.Point> point =
        option -> new Chart.Point(option.periods(), option.cost());
    // The first few intervals can cost so much that they would flatten the rest of the curve.
    List<Option> drawn = options.stream().filter(option -> option.cost() < 4 * single).toList();
    result.chart(
        Chart.of(
            "Cost a period by interval between group changes",
            Chart.Axis.of("Interval (periods)"),
            Chart.Axis.of(Columns.money(model, "", "Cost a period").heading()),
            List.of(
                new Chart.Series(
                    "Group change", Chart.Style.LINE, drawn.stream().map(point).toList()),
                new Chart.Series(
                    "Single changes only",
                    Chart.Style.DASHED,
                    List.of(new Chart.Point(1, single), new Chart.Point(options.size(), single))),
                new Chart.Series(
                    "Cheapest", Chart.Style.MARKS, best.stream().map(point).toList()))));
    Table.Builder table =
        Table.builder(
            "periods",
            "Each interval",
            options.size() > MOST_PRINTED ? Table.Layout.DATA : Table.Layout.ROWS,
            Columns.count("period", "Period"),
            Columns.number("failures", "Failures in it"),
            Columns.money(model, "cost_per_period", "Cost a period with a group change then"));
    options.forEach(option -> table.row(option.periods(), option.failures(), option.cost()));
    result.table(table.build());
  }
}
