package org.sparehawk.analysis.spares.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.MonthAxis;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.BackTest.Score;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand.Promise;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.inventory.internal.forecast.Policy;
import org.sparehawk.inventory.internal.forecast.ServiceMeasure;
import org.sparehawk.model.fleet.FleetModel;

/** One history in detail. */
final class ItemView {
  private static final int MONTHS_AHEAD = 12;
  private static final int CURVE_STEPS = 60;
  private static final double CURVE_END = 0.999;

  private final Result.Builder result;
  private final ItemPlan plan;
  private final String suffix;

  private ItemView(Result.Builder result, ItemPlan plan, String suffix) {
    this.result = result;
    this.plan = plan;
    this.suffix = suffix;
  }

  /** A part with a history at several sites has a section for each, with numbered tables. */
  static void addTo(
      Result.Builder result, FleetModel model, Planner planner, List<ItemPlan> plans) {
    PlanTables tables = new PlanTables(model, planner, plans);
    for (int i = 0; i < plans.size(); i++) {
      ItemPlan plan = plans.get(i);
      ItemView view = new ItemView(result, plan, i == 0 ? "" : "_" + (i + 1));
      String name = plan.item().label() + plan.name().map(n -> " (" + n + ")").orElse("");
      view.tell(name);
      result.heading(name);
      result.table(tables.record("part" + view.suffix, plan));
      plan.forecast().ifPresent(view::months);
      view.backTest(planner.testHorizon());
      plan.quantity().ifPresent(view::service);
    }
  }

  private void tell(String name) {
    String forecast =
        plan.perYear()
            .map(rate ->
                "expect %s units in the next year, by the method \"%s\""
                    .formatted(
                        Figures.number(rate),
                        ForecastAnalysis.METHOD.words(plan.method().orElseThrow())))
            .orElse("there is no forecast");
    String policy =
        plan.quantity()
            .map(quantity ->
                " Order %s at a time when the stock on hand and on order is below %s. That promises a fill rate of %s."
                    .formatted(
                        Figures.decimals(quantity, 0),
                        Figures.decimals(plan.reorderPoint().orElseThrow(), 0),
                        Figures.percent(plan.promise().orElseThrow().fillRate(), 1)))
            .orElse("");
    Demand demand = plan.item().demand();
    result.finding(
        "%s had demand in %s of %s; %s.%s"
            .formatted(
                name, demand.demands(), Words.count(demand.records(), "month"), forecast, policy));
  }

  private void months(Forecast forecast) {
    Demand demand = forecast.demand();
    Table.Builder table =
        Table.builder(
            "months" + suffix,
            "Demand and forecast by month",
            Table.Layout.DATA,
            Column.text("month", "Month"),
            Columns.number("quantity", "Recorded"),
            Columns.number("forecast", "Forecast"));
    List<Chart.Point> used = new ArrayList<>();
    List<Chart.Point> fitted = new ArrayList<>();
    List<Chart.Point> ahead = new ArrayList<>();
    for (int month = 0; month < demand.length() + MONTHS_AHEAD; month++) {
      boolean past = month < demand.length();
      double quantity = past ? demand.at(month) : Double.NaN;
      double expected = past ? forecast.fitted(month) : forecast.ahead(month - demand.length() + 1);
      table.row(plan.item().first().plusMonths(month).toString(), quantity, expected);
      used.add(new Chart.Point(month, quantity));
      (past ? fitted : ahead).add(new Chart.Point(month, expected));
    }
    result.table(table.build());
    result.chart(
        Chart.of(
            "Demand for " + plan.item().label(),
            MonthAxis.of(plan.item().first(), demand.length() + MONTHS_AHEAD),
            Chart.Axis.of("Units a month"),
            List.of(
                new Chart.Series("Recorded", Chart.Style.DOTS, used),
                new Chart.Series("Forecast", Chart.Style.LINE, ahead),
                new Chart.Series("Forecast a month before", Chart.Style.DASHED, fitted))));
  }

  private void backTest(int horizon) {
    if (plan.test().scores().isEmpty()) {
      result.paragraph("The history is too short for a back-test.");
      return;
    }
    Table.Builder table =
        Table.builder(
            "back_test" + suffix,
            "Back-test on totals of " + Words.count(horizon, "month"),
            Table.Layout.ROWS,
            Column.text("method", "Method"),
            Columns.count("origins", "Origins"),
            Columns.number("rmse", "Root mean squared error"),
            Columns.number("bias", "Bias"),
            Columns.share("relative_error", "Error, against the mean's"),
            Column.of("clearly_better", "Clearly beats the mean", Column.Kind.FLAG));
    for (Score score : plan.test().scores()) {
      table.row(
          score.method().key(),
          score.origins(),
          score.error(),
          score.bias(),
          score.error() / score.meanError(),
          score.clearlyBetter());
    }
    result.table(table.words("method", ForecastAnalysis.METHOD::words).build());
  }

  private void service(long quantity) {
    Promise chosen = plan.promise().orElseThrow();
    LeadTimeDemand demand = LeadTimeDemand.of(plan.forecast().orElseThrow(), plan.terms());
    long end =
        Math.max(
            demand.reaching(CURVE_END, ServiceMeasure.FILL_RATE, quantity).policy().reorderPoint(),
            chosen.policy().reorderPoint() + 1);
    Table.Builder table =
        Table.builder(
            "service" + suffix,
            "Service against the reorder point",
            Table.Layout.DATA,
            Columns.count("reorder_point", "Reorder point"),
            Columns.share("fill_rate", "Fill rate"),
            Columns.share("protection", "Protection level"),
            Columns.number("mean_stock", "Mean stock"));
    List<Chart.Point> fill = new ArrayList<>();
    List<Chart.Point> protection = new ArrayList<>();
    for (long point = 0; point <= end; point += Math.ceilDiv(end, CURVE_STEPS)) {
      Promise promise = demand.of(new Policy(point, quantity));
      table.row(point, promise.fillRate(), promise.protection(), promise.meanStock());
      fill.add(new Chart.Point(point, promise.fillRate()));
      protection.add(new Chart.Point(point, promise.protection()));
    }
    result.table(table.build());
    Chart.Point mark = new Chart.Point(chosen.policy().reorderPoint(), chosen.fillRate());
    result.chart(
        Chart.of(
            "Service against the reorder point of " + plan.item().label(),
            Chart.Axis.of("Reorder point (units)"),
            Chart.Axis.percent("Service"),
            List.of(
                new Chart.Series("Fill rate", Chart.Style.LINE, fill),
                new Chart.Series("Protection level", Chart.Style.LINE, protection),
                new Chart.Series("Chosen", Chart.Style.MARKS, List.of(mark)))));
  }
}
