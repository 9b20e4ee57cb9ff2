package org.sparehawk.analysis.spares.internal.network;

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
import org.sparehawk.inventory.internal.network.NetworkBuying.Point;
import org.sparehawk.inventory.internal.network.NetworkRating;
import org.sparehawk.reliability.Progress;

/** Availability against cost as a table and a chart; without a fleet size, backorders. */
final class NetworkCurve {
  private final NetworkInput input;
  private final NetworkStory story;
  private final Rated current;
  private final NetworkBuying buying;
  private final Allocation kept;

  NetworkCurve(
      NetworkInput input,
      NetworkStory story,
      Rated current,
      NetworkBuying buying,
      Allocation kept) {
    this.story = story;
    this.input = input;
    this.current = current;
    this.buying = buying;
    this.kept = kept;
  }

  void add(Optional<Rated> recommended, Progress progress) {
    List<Point> points = points(recommended, progress);
    String title = (input.hasFleet() ? "Availability" : "Backorders") + " against cost";
    Column cost = Columns.money(input.model, "cost", "Value of the stock");
    Table.Builder table =
        Table.builder(
            "curve",
            title,
            Table.Layout.DATA,
            cost,
            Columns.availability("availability", "Availability"),
            Columns.number("backorders", "Mean backorders"));
    points.forEach(point ->
        table.row(point.cost(), input.availability(point.availability()), point.backorders()));
    input.result.table(table.build());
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
                recommended.map(NetworkCurve::point).stream().toList()));
    input.result.chart(
        Chart.of(
            title,
            Chart.Axis.of(cost.heading()),
            input.hasFleet()
                ? Chart.Axis.percent("Availability")
                : Chart.Axis.of("Mean backorders"),
            series),
        (at, part) -> shoppingList(points, recommended, at, part));
  }

  /** The recommended stock joins the curve, and takes the place of the points that it beats. */
  private List<Point> points(Optional<Rated> recommended, Progress progress) {
    int most = input.settings.find(ProvisionSettings.CURVE_POINTS).orElseThrow();
    if (input.settings.has(ProvisionSettings.CURVE_POINTS)) {
      input.result.use(ProvisionSettings.CURVE_POINTS);
    }
    List<Point> points = new ArrayList<>(buying.curve(most, progress));
    if (recommended.isPresent() && input.goal.isPresent()) {
      Point own = point(recommended.get());
      points.removeIf(point ->
          point.cost().compareTo(own.cost()) >= 0
              && point.availability() <= own.availability() + 1e-12);
      points.add(
          (int) points.stream().filter(point -> point.cost().compareTo(own.cost()) < 0).count(),
          own);
    }
    return points;
  }

  private static Point point(Rated rated) {
    NetworkRating rating = rated.rating();
    return new Point(
        rating.cost(), rated.availability().orElse(rating.availability()), rating.backorders());
  }

  private Chart.Series series(String name, Chart.Style style, List<Point> points) {
    return new Chart.Series(
        name,
        style,
        points.stream()
            .map(point ->
                new Chart.Point(
                    point.cost().doubleValue(),
                    input.availability(point.availability()).orElse(point.backorders())))
            .toList());
  }

  /**
   * The curve keeps no stocks, so the cost of the nearest point is spent again as a budget. That
   * need not lead back to the recommended stock, whose own point therefore stands for it.
   */
  private synchronized Result shoppingList(
      List<Point> points, Optional<Rated> recommended, double cost, Progress progress) {
    Point nearest =
        Collections.min(
            points,
            Comparator.comparingDouble(point -> Math.abs(point.cost().doubleValue() - cost)));
    Goal budget = new Goal.Budget(nearest.cost().subtract(kept.value(input.network)));
    Rated picked =
        recommended
            .filter(one -> point(one).equals(nearest))
            .orElseGet(() -> input.rate(buying.plan(budget, progress).orElseThrow().stock()));
    Result.Builder list = Result.builder(Settings.NONE).finding(story.describe(picked));
    story.headlines(list, Optional.of(picked));
    StockProposal.offer(list, input.data.state, input.parts, picked.stock()::at);
    SupplyDiagram.addTo(list, input, picked, "the stock of the picked point");
    return list.mainTable(
            new NetworkTables(input, current, Optional.of(picked)).stock(Table.Layout.ROWS))
        .build();
  }
}
