package org.sparehawk.analysis.spares.internal.provision;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.ItemRating;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Plan;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.SpareItem;
import org.sparehawk.inventory.StockRating;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** The summary, the shopping list and the item measures of a provision study. */
final class ProvisionTables {
  private static final Column STOCK = Columns.count("stock", "Stock");
  private static final List<Column> MEASURES =
      List.of(
          Columns.share("risk_of_shortage", "Risk of shortage"),
          Columns.number("backorders", "Backorders"),
          Columns.number("backorder_variance", "Backorder variance"),
          new Column("wait_days", "Mean wait", Column.Kind.NUMBER, "days"),
          Columns.share("fill_rate", "Fill rate"));
  private static final double NEGLIGIBLE_RISK = 1e-6;

  private final ProvisionInput input;
  private final FleetModel model;
  private final Provisioning engine;
  private final StockRating current;
  private final Optional<Plan> plan;
  private final boolean rating;

  /** With {@code rating}, the plan is the current stock itself. */
  ProvisionTables(
      ProvisionInput input,
      Provisioning engine,
      StockRating current,
      Optional<Plan> plan,
      boolean rating) {
    this.input = input;
    this.model = input.model;
    this.engine = engine;
    this.current = current;
    this.plan = plan;
    this.rating = rating;
  }

  Table summary() {
    Optional<StockRating> rated = plan.map(Plan::rating);
    boolean compared = !rating && (input.ownsStock() || input.topUp);
    Optional<Change> change = plan.filter(any -> compared).map(p -> Change.of(input, p.stock()));
    Optional<Double> currentCost =
        Optional.of(current.cost().doubleValue()).filter(cost -> compared && cost > 0);
    Optional<Plan> proved = plan.filter(p -> p.bound().isPresent());
    Optional<Double> bound = proved.map(p -> p.bound().getAsDouble());
    boolean toTarget = input.goal.filter(Goal.Target.class::isInstance).isPresent();
    return Table.builder(
            "summary",
            rating ? "The current stock" : "The recommended stock",
            Table.Layout.RECORD,
            Columns.money(model, "cost", "Value of the stock"),
            Columns.availability("availability", "Availability, by the chosen measure"),
            Columns.number("backorders", "Mean backorders, all items"),
            Columns.count("units", "Units in the stock"),
            Columns.availability(
                "availability_not_cannibalised", "Availability without cannibalisation"),
            Columns.availability("availability_cannibalised", "Availability with cannibalisation"),
            Columns.availability("availability_hfi", "Upper bound from the highest-failure item"),
            Column.text("highest_failure_item", "Highest-failure item"),
            Columns.money(model, "current_cost", "Value of the current stock"),
            Columns.availability("current_availability", "Availability with the current stock"),
            Columns.share("cost_reduction", "Value below that of the current stock"),
            Columns.count("added_units", "Units to add to the current stock"),
            Columns.money(model, "added_cost", "Cost of the units to add"),
            Columns.share("added_share", "That cost as a share of the current value"),
            Column.of("proved_optimal", "Proved optimal", Column.Kind.FLAG),
            Columns.money(model, "cost_bound", "No stock that meets the target costs less than"),
            Columns.availability(
                "availability_bound", "No stock within the budget does better than"))
        .row(
            rated.flatMap(r -> input.cost(r.cost())),
            availability(input.measure),
            rated.map(StockRating::backorders),
            plan.map(p -> p.stock().stream().mapToLong(Integer::longValue).sum()),
            availability(Measure.NO_CANNIBALISATION),
            availability(Measure.CANNIBALISATION),
            availability(Measure.HIGHEST_FAILURE_ITEM),
            rated.map(r -> input.parts.get(r.highestFailureItem()).getPartNumber()),
            input.cost(current.cost()).filter(any -> compared),
            input.availability(current, input.measure).filter(any -> compared),
            currentCost
                .filter(any -> !input.topUp)
                .flatMap(c -> rated.map(r -> 1 - r.cost().doubleValue() / c)),
            change.map(Change::added),
            change.flatMap(c -> input.cost(c.addedCost())),
            currentCost
                .filter(any -> input.topUp)
                .flatMap(cost -> change.map(c -> c.addedCost().doubleValue() / cost)),
            proved.map(Plan::provedOptimal),
            bound.filter(any -> toTarget),
            bound.filter(any -> !toTarget))
        .build();
  }

  private Optional<Double> availability(Measure measure) {
    return plan.flatMap(known -> input.availability(known.rating(), measure));
  }

  Table stock() {
    Table.Builder table =
        Table.builder(
            "stock",
            rating ? "Stock owned" : "Stock to hold",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Column.text("site", "Site"),
            Columns.NAME,
            STOCK,
            Columns.count("current_stock", "Owned"),
            Columns.count("to_buy", "To buy"),
            Columns.money(model, "unit_cost", "Price"),
            Columns.money(model, "cost", "Value"));
    boolean compared = !rating && (input.ownsStock() || input.topUp);
    for (int i = 0; i < input.parts.size(); i++) {
      Part part = input.parts.get(i);
      int owned = input.current.get(i);
      Optional<Integer> units =
          plan.isPresent() ? Optional.of(plan.get().stock().get(i)) : Optional.empty();
      Optional<BigDecimal> price = input.items.get(i).price();
      table.row(
          part.getPartNumber(),
          null,
          Words.name(part),
          units,
          compared ? owned : null,
          units.filter(any -> compared).map(n -> Math.max(0, n - owned)),
          price,
          units.flatMap(n -> price.map(BigDecimal.valueOf(n)::multiply)));
    }
    return table.build();
  }

  Table items(List<Integer> stock) {
    Table.Builder table =
        withMeasures(
            "items",
            "Demand and shortages with the " + (rating ? "current" : "recommended") + " stock",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.count("quantity", "Per aircraft"),
            Columns.number("demand_per_year", "Demand a year"),
            new Column("resupply_days", "Resupply", Column.Kind.NUMBER, "days"),
            Columns.number("pipeline", "Mean in resupply"),
            STOCK);
    for (int i = 0; i < stock.size(); i++) {
      SpareItem item = input.items.get(i);
      row(
          table,
          engine.rateItem(i, stock.get(i)),
          input.parts.get(i).getPartNumber(),
          item.perAircraft(),
          item.demandPerYear(),
          item.resupplyYears() * 365,
          item.pipelineMean(),
          stock.get(i));
    }
    return table.build();
  }

  Table levels() {
    Table.Builder table =
        withMeasures(
            "levels",
            "Shortage measures by stock level",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            STOCK);
    for (int i = 0; i < input.parts.size(); i++) {
      double mean = input.items.get(i).pipelineMean();
      double risk = 1;
      for (int stock = (int) Math.max(0, mean - 6 * Math.sqrt(mean));
          risk > NEGLIGIBLE_RISK;
          stock++) {
        ItemRating rated = engine.rateItem(i, stock);
        row(table, rated, input.parts.get(i).getPartNumber(), stock);
        risk = rated.riskOfShortage();
      }
    }
    return table.build();
  }

  private static Table.Builder withMeasures(
      String name, String title, Table.Layout layout, Column... first) {
    return Table.builder(
        name,
        title,
        layout,
        Stream.concat(Stream.of(first), MEASURES.stream()).toArray(Column[]::new));
  }

  private static void row(Table.Builder table, ItemRating rated, Object... first) {
    @Nullable Object[] cells = new @Nullable Object[first.length + MEASURES.size()];
    System.arraycopy(first, 0, cells, 0, first.length);
    int next = first.length;
    cells[next++] = rated.riskOfShortage();
    cells[next++] = rated.backorders();
    cells[next++] = rated.backorderVariance();
    cells[next++] = rated.waitYears().orElse(Double.NaN) * 365;
    cells[next] = rated.fillRate();
    table.row(cells);
  }
}
