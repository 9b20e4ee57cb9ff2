package org.sparehawk.analysis.internal.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.Reallocation;
import org.sparehawk.reliability.Progress;

/**
 * One run of provision over sites and levels: it finds the plan and the curve, and has them written
 * up.
 */
public final class NetworkStudy {
  private final NetworkInput input;
  private final Result.Builder result;
  private final Rated current;
  private final NetworkStory story;

  public NetworkStudy(NetworkInput input) {
    this.input = input;
    result = input.result;
    current = input.rate(input.current);
    story = new NetworkStory(input, current);
  }

  /** Writes the result, and gives the stock that it is about; empty if there is no answer. */
  public Optional<ProvisionedStock> run(Progress progress) {
    result.method(input.approximation.name());
    NetworkAssumptions.state(input);
    story.tellCurrent();
    Optional<NetworkPlan> moved =
        input.reallocate
            ? Optional.of(
                new Reallocation(input.network, input.approximation, input.current)
                    .plan(progress.stretch(0, 0.3)))
            : Optional.empty();
    Allocation start = moved.map(NetworkPlan::stock).orElse(input.current);
    // What cannot be bought stays, since no other stock could take its place.
    Allocation kept =
        Allocation.of(
            input.network,
            (item, site) -> input.topUp || input.price(item).isEmpty() ? start.at(item, site) : 0);
    NetworkBuying buying =
        new NetworkBuying(input.network, input.approximation, kept, input.cannibalise);
    Progress search = progress.stretch(input.reallocate ? 0.3 : 0, 0.9);
    Optional<NetworkPlan> plan =
        input.goal.isPresent()
            ? buying.plan(input.goal.get(), search)
            : moved.map(one -> input.cannibalise ? NetworkPlan.unproved(one.stock()) : one);
    Optional<Rated> rated =
        input.isRating() ? Optional.of(current) : plan.map(one -> input.rate(one.stock()));
    if (plan.isPresent()) {
      story.recommend(plan.get(), rated.orElseThrow());
      StockProposal.offer(result, input.data.rules, input.parts, plan.get().stock()::at);
    } else if (!input.isRating()) {
      story.noAnswer(buying, kept);
    }
    NetworkTables tables = new NetworkTables(input, current, rated);
    result.table(tables.summary(plan));
    rated.filter(any -> input.sites() > 1).ifPresent(tables::addSites);
    tables.addStock();
    curve(
        buying,
        kept,
        rated.filter(any -> plan.isPresent()),
        input.goal.isPresent() ? progress.stretch(0.9, 0.9) : search);
    if (rated.isPresent()) {
      new Shortages(input, rated.get()).addTo(result);
      Sensitivity.addTo(input, rated.get(), progress.stretch(0.9, 1));
    }
    return rated.map(one ->
        new ProvisionedStock(
            input.network,
            input.parts,
            one.stock(),
            input.cannibalise,
            one.availability(),
            one.siteAvailability(),
            one.rating().backorders()));
  }

  private void curve(
      NetworkBuying buying, Allocation kept, Optional<Rated> recommended, Progress progress) {
    int most = input.settings.find(ProvisionSettings.CURVE_POINTS).orElseThrow();
    if (input.settings.has(ProvisionSettings.CURVE_POINTS)) {
      result.use(ProvisionSettings.CURVE_POINTS);
    }
    List<NetworkBuying.Point> points = new ArrayList<>(buying.curve(most, progress));
    recommended
        .filter(any -> input.goal.isPresent())
        .map(NetworkStudy::point)
        .ifPresent(own -> {
          points.removeIf(point ->
              point.cost().compareTo(own.cost()) >= 0
                  && point.availability() <= own.availability() + 1e-12);
          points.add(
              (int) points.stream().filter(point -> point.cost().compareTo(own.cost()) < 0).count(),
              own);
        });
    Column cost = Columns.money(input.model, "cost", "Value of the stock");
    Table.Builder table =
        Table.builder(
            "curve",
            "Availability against cost",
            Table.Layout.DATA,
            cost,
            Columns.availability("availability", "Availability"),
            Columns.number("backorders", "Mean backorders"));
    points.forEach(point -> table.row(point.cost(), point.availability(), point.backorders()));
    result.table(table.build());
    if (points.size() < 2) {
      return;
    }
    List<Chart.Series> series =
        List.of(
            series(input.topUp ? "Best top-up" : "Best stock", Chart.Style.LINE, points),
            series(
                "Current stock",
                Chart.Style.MARKS,
                input.current.total() > 0 ? List.of(point(current)) : List.of()),
            series(
                "Recommended",
                Chart.Style.MARKS,
                recommended.map(NetworkStudy::point).stream().toList()));
    result.chart(
        Chart.of(
            "Availability against cost",
            Chart.Axis.of(cost.heading()),
            Chart.Axis.percent("Availability"),
            series),
        (at, part) -> {
          NetworkBuying.Point nearest =
              Collections.min(
                  points,
                  Comparator.comparingDouble(point -> Math.abs(point.cost().doubleValue() - at)));
          return shoppingList(buying, nearest.cost().subtract(kept.value(input.network)), part);
        });
  }

  private static NetworkBuying.Point point(Rated rated) {
    return new NetworkBuying.Point(
        rated.rating().cost(), rated.availability(), rated.rating().backorders());
  }

  private static Chart.Series series(
      String name, Chart.Style style, List<NetworkBuying.Point> points) {
    return new Chart.Series(
        name,
        style,
        points.stream()
            .map(point -> new Chart.Point(point.cost().doubleValue(), point.availability()))
            .toList());
  }

  /** The curve keeps no stocks, so a point's cost is spent again as a budget. */
  private synchronized Result shoppingList(
      NetworkBuying buying, BigDecimal budget, Progress progress) {
    Rated picked = input.rate(buying.plan(new Goal.Budget(budget), progress).orElseThrow().stock());
    Result.Builder list = Result.builder(Settings.NONE).finding(story.describe(picked));
    StockProposal.offer(list, input.data.rules, input.parts, picked.stock()::at);
    return list.table(
            new NetworkTables(input, current, Optional.of(picked)).stock(Table.Layout.ROWS))
        .build();
  }
}
