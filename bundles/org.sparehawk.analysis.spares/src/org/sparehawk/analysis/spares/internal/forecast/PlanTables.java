package org.sparehawk.analysis.spares.internal.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.LeadTimeDemand.Promise;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.model.fleet.FleetModel;

/** The tables with a row for each history. Each column is defined once, and tables pick by name. */
final class PlanTables {
  private record Field(Column column, Function<ItemPlan, Object> cell) {}

  private final List<ItemPlan> plans;
  private final List<Field> fields;

  PlanTables(FleetModel model, Planner planner, List<ItemPlan> plans) {
    this.plans = plans;
    fields =
        List.of(
            new Field(Columns.PART_NUMBER, p -> p.item().partNumber()),
            new Field(Columns.NAME, ItemPlan::name),
            new Field(Column.text("site", "Site"), p -> p.item().site()),
            new Field(Columns.count("months", "Months recorded"), p -> p.item().demand().records()),
            new Field(
                Columns.count("demands", "Months with demand"), p -> p.item().demand().demands()),
            new Field(
                Columns.number("mean_interval", "Months between demands"),
                p -> p.item().demand().interval()),
            new Field(
                Columns.number("size_cv2", "Variation of sizes (CV²)"),
                p -> p.item().demand().sizeVariation()),
            new Field(
                Column.text("pattern", "Pattern"),
                p -> Explanation.of(p.item().demand().pattern())),
            new Field(Column.text("method", "Method"), ItemPlan::method),
            new Field(
                Columns.number("next_month", "Demand next month"),
                p -> p.forecast().map(f -> f.ahead(1))),
            new Field(Columns.number("demand_per_year", "Demand a year"), ItemPlan::perYear),
            new Field(
                Columns.number("variance_to_mean", "Variance to mean"),
                p -> p.forecast().map(Forecast::varianceToMean)),
            new Field(
                new Column("lead_time_days", "Lead time", Column.Kind.COUNT, "days"),
                p -> p.promise().map(any -> p.leadDays())),
            new Field(
                Columns.number("lead_time_demand", "Demand in the lead time and a month"),
                PlanTables::leadTimeDemand),
            new Field(Columns.count("reorder_point", "Reorder point"), ItemPlan::reorderPoint),
            new Field(
                Columns.number("eoq", "Economic order quantity"),
                p ->
                    p.quantity().isEmpty()
                        ? Optional.empty()
                        : planner
                            .costs()
                            .economicQuantity(p.perYear().orElseThrow(), p.terms().price())),
            new Field(Columns.count("order_quantity", "Order quantity"), ItemPlan::quantity),
            new Field(
                Columns.share("fill_rate", "Fill rate"),
                p -> p.quantity().flatMap(any -> p.promise()).map(Promise::fillRate)),
            new Field(
                Columns.share("protection", "Protection level"),
                p -> p.quantity().flatMap(any -> p.promise()).map(Promise::protection)),
            new Field(
                Columns.number("mean_stock", "Mean stock"),
                p -> p.promise().map(Promise::meanStock)),
            new Field(Columns.money(model, "unit_cost", "Price"), ItemPlan::price),
            new Field(Columns.money(model, "stock_value", "Stock value"), ItemPlan::stockValue),
            new Field(Columns.count("current_stock", "Owned"), ItemPlan::stock),
            new Field(Columns.count("to_order", "To order"), ItemPlan::toOrder),
            new Field(Columns.money(model, "order_value", "Order value"), ItemPlan::orderValue),
            new Field(Columns.NOTE, ItemPlan::note));
  }

  private static Optional<Double> leadTimeDemand(ItemPlan plan) {
    double cover = plan.terms().leadMonths() + 1;
    return plan.promise().flatMap(any -> plan.forecast()).map(f -> f.perMonth(cover) * cover);
  }

  Table all() {
    return table("forecast", "Forecast of every part", Table.Layout.DATA, fields, plans);
  }

  Table record(String name, ItemPlan plan) {
    return table(name, "Forecast and levels", Table.Layout.RECORD, fields, List.of(plan));
  }

  /** Those that tie up most money, or without prices those most used. */
  Table largest(int top) {
    List<ItemPlan> sorted = sorted(plans, ItemPlan::stockValue);
    boolean priced = sorted.getFirst().stockValue().isPresent();
    boolean sited = plans.stream().anyMatch(plan -> plan.item().site().isPresent());
    return table(
        "largest",
        Listing.title(
            "Reorder points, by " + (priced ? "stock value" : "demand"), plans.size(), top),
        Table.Layout.ROWS,
        pick(
            "part_number",
            "name",
            "site",
            sited ? "" : "pattern",
            "method",
            "demand_per_year",
            "lead_time_days",
            "reorder_point",
            "order_quantity",
            "stock_value"),
        Listing.first(sorted, top));
  }

  Optional<Table> orders(int top) {
    List<ItemPlan> due =
        sorted(
            plans.stream().filter(p -> p.toOrder().orElse(0L) > 0).toList(), ItemPlan::orderValue);
    return Optional.of(
            table(
                "orders",
                Listing.title("Parts below their reorder point", due.size(), top),
                Table.Layout.ROWS,
                pick(
                    "part_number",
                    "name",
                    "site",
                    "reorder_point",
                    "unit_cost",
                    "current_stock",
                    "to_order",
                    "order_value"),
                Listing.first(due, top)))
        .filter(any -> !due.isEmpty());
  }

  private static List<ItemPlan> sorted(
      List<ItemPlan> some, Function<ItemPlan, Optional<Double>> value) {
    return some.stream()
        .sorted(
            Comparator.<ItemPlan>comparingDouble(plan -> -value.apply(plan).orElse(-1.0))
                .thenComparingDouble(plan -> -plan.perYear().orElse(0.0)))
        .toList();
  }

  private List<Field> pick(String... names) {
    List<String> wanted = Arrays.asList(names);
    return fields.stream().filter(field -> wanted.contains(field.column().name())).toList();
  }

  private static Table table(
      String name, String title, Table.Layout layout, List<Field> shown, List<ItemPlan> rows) {
    Table.Builder table =
        Table.builder(
            name, title, layout, shown.stream().map(Field::column).toArray(Column[]::new));
    rows.forEach(
        plan -> table.row(shown.stream().map(field -> field.cell().apply(plan)).toArray()));
    if (shown.stream().anyMatch(field -> field.column().name().equals("method"))) {
      table.words("method", ForecastAnalysis.METHOD::words);
    }
    return table.build();
  }
}
