package org.sparehawk.analysis.spares.internal.forecast;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.MonthAxis;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.BackTest.Score;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.planning.internal.demand.DemandHistory;

/** The findings, summaries and charts of a study of many parts. */
final class CatalogueView {
  private static final int MONTHS_DRAWN_AHEAD = 12;
  private static final int MOST_DOTS = 1500;
  private static final double NOTABLE_DRIFT = 0.1;

  private final Result.Builder result;
  private final FleetModel model;
  private final Planner planner;
  private final List<ItemPlan> plans;
  private final List<DemandHistory> items;
  private final String noun;

  CatalogueView(Result.Builder result, FleetModel model, Planner planner, List<ItemPlan> plans) {
    this.result = result;
    this.model = model;
    this.planner = planner;
    this.plans = plans;
    items = plans.stream().map(ItemPlan::item).toList();
    noun = items.stream().anyMatch(item -> item.site().isPresent()) ? "stock point" : "part";
  }

  void add(PlanTables tables, YearMonth last) {
    int top = result.use(Listing.TOP);
    Map<Demand.Pattern, List<ItemPlan>> patterns = new EnumMap<>(Demand.Pattern.class);
    plans.forEach(p ->
        patterns.computeIfAbsent(p.item().demand().pattern(), any -> new ArrayList<>()).add(p));
    summarise(last, patterns, top);
    result.heading("What to hold");
    result.table(tables.largest(top));
    Listing.pointToAll(result, plans.size(), top);
    tables.orders(top).ifPresent(result::table);
    result.heading("Demand and methods");
    result.chart(totals(last));
    result.table(patterns(patterns));
    result.drill(new Drill("patterns", "forecast", List.of("pattern")));
    result.chart(patternMap(patterns));
    methods();
  }

  private void summarise(YearMonth last, Map<Demand.Pattern, List<ItemPlan>> patterns, int top) {
    PlanTotals totals = new PlanTotals(plans);
    Optional<Double> perYear = totals.perYear();
    Optional<Double> value = totals.stockValue();
    Optional<Double> fillRate = totals.fillRate();
    Optional<Double> orders = totals.orderValue();
    result.table(
        Table.builder(
                "summary",
                "Totals",
                Table.Layout.DATA,
                Columns.count("histories", "Histories"),
                Columns.number("demand_per_year", "Demand a year"),
                Columns.share("fill_rate", "Fill rate promised"),
                Columns.money(model, "stock_value", "Stock value"),
                Columns.money(model, "order_value", "Order value"))
            .row(plans.size(), perYear, fillRate, value, orders)
            .build());
    long forecast = plans.stream().filter(plan -> plan.forecast().isPresent()).count();
    result.finding(
        perYear.isEmpty()
            ? "No forecast could be made; see the warnings."
            : "From the records of %s to %s, expect a demand of %s units in the next year for %s%s. By pattern: %s."
                .formatted(
                    DemandHistory.firstMonth(items),
                    last,
                    Figures.number(perYear.get()),
                    Words.count(forecast, noun),
                    forecast < plans.size()
                        ? " (of " + Figures.decimals(plans.size(), 0) + ")"
                        : "",
                    Words.list(patterns.entrySet().stream().map(CatalogueView::counted).toList())));
    perYear.ifPresent(this::compareWithLastYear);
    fillRate.ifPresent(fill -> result.finding(levels(totals.stocked(), fill, value, top)));
    if (plans.stream().anyMatch(plan -> plan.toOrder().isPresent())) {
      long due = totals.belowReorderPoint();
      result.finding(
          due == 0
              ? "The stock owned reaches every reorder point."
              : "The stock owned is below the reorder point for %s. Order them now%s, less what is already on order."
                  .formatted(
                      Words.count(due, noun), orders.map(v -> ", for " + money(v)).orElse("")));
    }
  }

  /** A drift that no single part's few demands can show may be plain in the total. */
  private void compareWithLastYear(double expected) {
    double lastYear =
        plans.stream()
            .filter(plan -> plan.forecast().isPresent())
            .map(plan -> plan.item().demand().latest(12))
            .mapToDouble(latest -> 12 * latest.total() / latest.records())
            .sum();
    if (lastYear > 0 && Math.abs(expected / lastYear - 1) > NOTABLE_DRIFT) {
      result.warning(
          ("The forecast for all parts together is %s %s the %s units of the last 12 months. If the"
                  + " fleet or its flying has changed, the older months mislead: choose the moving average as --method, with a --window since the change.")
              .formatted(
                  Figures.percent(Math.abs(expected / lastYear - 1), 0),
                  expected > lastYear ? "above" : "below",
                  Figures.number(lastYear)));
    }
  }

  private static String counted(Map.Entry<Demand.Pattern, List<ItemPlan>> group) {
    boolean with = group.getKey().compareTo(Demand.Pattern.ONE_DEMAND) >= 0;
    return Figures.decimals(group.getValue().size(), 0)
        + (with ? " with " : " ")
        + Explanation.of(group.getKey());
  }

  private String levels(List<ItemPlan> stocked, double fill, Optional<Double> value, int top) {
    String sentence =
        "Reorder points for %s %s promise to fill %s of all units from the shelf%s."
            .formatted(
                Explanation.target(planner),
                planner
                    .leastService()
                    .map(least ->
                        "in the catalogue, and at least "
                            + Figures.level(least)
                            + " for each "
                            + noun
                            + ",")
                    .orElse("for each " + noun),
                Figures.percent(fill, 1),
                value.map(v -> ", with a mean stock worth " + money(v)).orElse(""));
    if (stocked.size() <= top || value.orElse(0.0) == 0) {
      return sentence;
    }
    double listed =
        stocked.stream().mapToDouble(p -> -p.stockValue().orElse(0.0)).sorted().limit(top).sum();
    return "%s The %s listed hold %s of that value."
        .formatted(sentence, Words.count(top, noun), Figures.percent(-listed / value.get(), 0));
  }

  private String money(double amount) {
    return Words.money(model, Math.rint(amount));
  }

  private Table patterns(Map<Demand.Pattern, List<ItemPlan>> patterns) {
    Table.Builder table =
        Table.builder(
            "patterns",
            "Patterns of demand",
            Table.Layout.ROWS,
            Column.text("pattern", "Pattern"),
            Columns.count("histories", "Histories"),
            Columns.share("share", "Share"),
            Columns.number("demand_per_year", "Demand a year"),
            Columns.money(model, "stock_value", "Stock value"));
    patterns.forEach((pattern, group) ->
        table.row(
            Explanation.of(pattern),
            group.size(),
            (double) group.size() / plans.size(),
            PlanTotals.sum(group, ItemPlan::perYear),
            PlanTotals.sum(group, ItemPlan::stockValue)));
    return table.build();
  }

  private Chart patternMap(Map<Demand.Pattern, List<ItemPlan>> patterns) {
    int every = Math.ceilDiv(plans.size(), MOST_DOTS);
    List<Chart.Series> series = new ArrayList<>();
    patterns.forEach((pattern, group) -> {
      List<Chart.Point> dots = new ArrayList<>();
      for (int i = 0; i < group.size(); i += every) {
        Demand demand = group.get(i).item().demand();
        demand
            .sizeVariation()
            .ifPresent(cv2 -> dots.add(new Chart.Point(demand.interval().orElseThrow(), cv2)));
      }
      series.add(new Chart.Series(Explanation.of(pattern), Chart.Style.DOTS, dots));
    });
    return Chart.of(
        "How often demand comes, and how its size varies"
            + (every > 1 ? " (one in " + every + " drawn)" : ""),
        Chart.Axis.of("Months between demands"),
        Chart.Axis.of("Variation of sizes (CV²)"),
        series);
  }

  private Chart totals(YearMonth last) {
    YearMonth first = DemandHistory.firstMonth(items);
    int months = Math.max(1, (int) first.until(last, ChronoUnit.MONTHS) + 1);
    Map<Integer, Double> used = new TreeMap<>();
    Map<Integer, Double> expected = new TreeMap<>();
    for (ItemPlan plan : plans) {
      Demand demand = plan.item().demand();
      int start = 1 - plan.item().monthsTo(first);
      for (int month = 0; month < demand.length(); month++) {
        if (!Double.isNaN(demand.at(month))) {
          used.merge(start + month, demand.at(month), Double::sum);
        }
      }
      for (int step = 0; step < MONTHS_DRAWN_AHEAD && plan.forecast().isPresent(); step++) {
        expected.merge(months + step, plan.forecast().get().ahead(step + 1), Double::sum);
      }
    }
    return Chart.of(
        "Demand for all parts together",
        MonthAxis.of(first, months + MONTHS_DRAWN_AHEAD),
        Chart.Axis.of("Units a month"),
        List.of(line("Recorded", used), line("Forecast", expected)));
  }

  private static Chart.Series line(String name, Map<Integer, Double> values) {
    List<Chart.Point> points = new ArrayList<>();
    values.forEach((month, value) -> points.add(new Chart.Point(month, value)));
    return new Chart.Series(name, Chart.Style.LINE, points);
  }

  private void methods() {
    Map<Method, List<Score>> scores = new EnumMap<>(Method.class);
    plans.stream()
        .flatMap(plan -> plan.test().scores().stream())
        .filter(score -> score.meanError() > 0)
        .forEach(
            score -> scores.computeIfAbsent(score.method(), any -> new ArrayList<>()).add(score));
    if (scores.isEmpty()) {
      result.paragraph(
          "The histories are too short or too even for a back-test to compare methods.");
      return;
    }
    Map<String, Long> used =
        plans.stream()
            .flatMap(plan -> plan.method().stream())
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    Table.Builder table =
        Table.builder(
            "methods",
            "Back-test of the methods",
            Table.Layout.ROWS,
            Column.text("method", "Method"),
            Columns.count("tested", "Histories tested"),
            Columns.share("relative_error", "Median error, against the mean's"),
            Columns.count("clearly_better", "Clearly beats the mean"),
            Columns.count("used", "Used for"));
    scores.forEach((method, all) -> {
      double[] ratios = all.stream().mapToDouble(s -> s.error() / s.meanError()).sorted().toArray();
      table.row(
          method.key(),
          all.size(),
          (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2,
          all.stream().filter(Score::clearlyBetter).count(),
          used.getOrDefault(method.key(), 0L));
    });
    result.table(table.words("method", ForecastAnalysis.METHOD::words).build());
    result.drill(new Drill("methods", "forecast", List.of("method")));
  }
}
