package org.sparehawk.analysis.spares.internal.provision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Picker;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.inventory.CurvePoint;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.model.fleet.FleetModel;

/** The cost-availability curve as a table and a chart. */
final class CostCurve {
  private static final int MOST_DOTS = 1500;

  private final ProvisionInput input;
  private final StockRating current;
  private final Optional<Plan> plan;

  CostCurve(ProvisionInput input, StockRating current, Optional<Plan> plan) {
    this.input = input;
    this.current = current;
    this.plan = plan;
  }

  /** By rising cost, the points that no cheaper one beats. Points at availability 0 stay. */
  static List<CurvePoint> undominated(List<CurvePoint> points, Measure measure) {
    List<CurvePoint> sorted = new ArrayList<>(points);
    sorted.sort(
        Comparator.comparing((CurvePoint point) -> point.rating().cost())
            .thenComparingDouble(point -> -point.rating().availability(measure)));
    List<CurvePoint> kept = new ArrayList<>();
    for (CurvePoint point : sorted) {
      if (kept.isEmpty() || improves(point.rating(), kept.getLast().rating(), measure)) {
        kept.add(point);
      }
    }
    return kept;
  }

  private static boolean improves(StockRating next, StockRating last, Measure measure) {
    return next.availability(measure) > last.availability(measure)
        || last.availability(measure) == 0 && next.backorders() < last.backorders();
  }

  static Chart.Axis costAxis(FleetModel model) {
    return Chart.Axis.of(Columns.money(model, "cost", "Value of the stock").heading());
  }

  static Chart.Series series(
      String name, Chart.Style style, List<StockRating> ratings, Measure by) {
    return new Chart.Series(
        name,
        style,
        ratings.stream()
            .map(r -> new Chart.Point(r.cost().doubleValue(), r.availability(by)))
            .toList());
  }

  void addTo(List<CurvePoint> curve, List<CurvePoint> cloud, Picker picker) {
    input.result.table(table("curve", "Availability against cost", curve));
    if (!cloud.isEmpty()) {
      input.result.table(table("cloud", "Every enumerated stock", cloud));
    }
    if (curve.size() < 2) {
      return;
    }
    List<StockRating> ratings = curve.stream().map(CurvePoint::rating).toList();
    boolean bound = input.measure == Measure.HIGHEST_FAILURE_ITEM;
    List<Chart.Series> series = new ArrayList<>();
    series.add(
        series("Without cannibalisation", Chart.Style.LINE, ratings, Measure.NO_CANNIBALISATION));
    series.add(
        series(
            bound ? "Highest-failure-item bound" : "With cannibalisation",
            Chart.Style.LINE,
            ratings,
            bound ? input.measure : Measure.CANNIBALISATION));
    List<StockRating> dots = new ArrayList<>();
    for (int i = 0; i < cloud.size(); i += 1 + cloud.size() / MOST_DOTS) {
      dots.add(cloud.get(i).rating());
    }
    series.add(series("Enumerated stocks", Chart.Style.DOTS, dots, input.measure));
    if (input.ownsStock()) {
      series.add(series("Current stock", Chart.Style.MARKS, List.of(current), input.measure));
    }
    plan.ifPresent(p ->
        series.add(series("Recommended", Chart.Style.MARKS, List.of(p.rating()), input.measure)));
    input.result.chart(
        Chart.of(
            "Availability against cost",
            costAxis(input.model),
            Chart.Axis.percent("Availability"),
            series),
        picker);
  }

  private Table table(String name, String title, List<CurvePoint> points) {
    Table.Builder table =
        Table.builder(
            name,
            title,
            Table.Layout.DATA,
            Columns.money(input.model, "cost", "Value of the stock"),
            Columns.availability("availability", "Availability"),
            Columns.number("backorders", "Mean backorders"),
            Columns.availability("availability_not_cannibalised", "Without cannibalisation"),
            Columns.availability("availability_cannibalised", "With cannibalisation"),
            Columns.availability("availability_hfi", "Upper bound"),
            Column.text("highest_failure_item", "Highest-failure item"),
            Column.text("stock", "Stock"));
    for (CurvePoint point : points) {
      StockRating rating = point.rating();
      table.row(
          rating.cost(),
          rating.availability(input.measure),
          rating.backorders(),
          rating.withoutCannibalisation(),
          rating.withCannibalisation(),
          rating.highestFailureItemBound(),
          input.parts.get(rating.highestFailureItem()).getPartNumber(),
          ProvisionInput.text(point.stock()));
    }
    return table.build();
  }
}
