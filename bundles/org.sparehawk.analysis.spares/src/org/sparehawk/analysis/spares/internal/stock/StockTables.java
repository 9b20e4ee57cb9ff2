package org.sparehawk.analysis.spares.internal.stock;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.Newsvendor;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.CountDistribution;

/** The tables and findings of a stock study. */
final class StockTables {
  private final FleetModel model;
  private final List<PartStock> stocks;
  private final long units;
  private final BigDecimal cost;
  private final Optional<BigDecimal> costToBuy;
  private final double allLast;

  StockTables(FleetModel model, List<PartStock> stocks) {
    this.model = model;
    this.stocks = stocks;
    units = stocks.stream().mapToLong(part -> part.stock().orElse(0)).sum();
    cost = total(part -> part.value(part.stock()));
    costToBuy = stocks.get(0).owned().map(any -> total(part -> part.value(part.toBuy())));
    allLast =
        stocks.stream().mapToDouble(p -> p.service().orElse(Double.NaN)).reduce(1, (a, b) -> a * b);
  }

  private BigDecimal total(Function<PartStock, Optional<BigDecimal>> amount) {
    return stocks.stream()
        .flatMap(p -> amount.apply(p).stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private boolean anyPriced() {
    return stocks.stream().anyMatch(part -> part.price().isPresent());
  }

  Table stock() {
    Table.Builder table =
        Table.builder(
            "stock",
            "Stock to hold",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.count("positions", "Units fitted"),
            Columns.number("mean_demand", "Mean demand"),
            Columns.count("stock", "Stock"),
            Columns.share("service", "Chance it lasts"),
            Columns.count("current_stock", "Owned"),
            Columns.count("to_buy", "To buy"),
            Columns.money(model, "unit_cost", "Price"),
            Columns.money(model, "cost", "Value"));
    for (PartStock part : stocks) {
      table.row(
          part.part().getPartNumber(),
          Words.name(part.part()),
          part.stocked().fitted(),
          part.demand().map(CountDistribution::mean),
          part.stock(),
          part.service(),
          part.owned(),
          part.owned().flatMap(any -> part.toBuy()),
          part.price(),
          part.value(part.stock()));
    }
    return table.build();
  }

  Table summary(int aircraft, double horizon) {
    return Table.builder(
            "summary",
            "Totals",
            Table.Layout.RECORD,
            Columns.count("aircraft", "Aircraft"),
            Columns.hours("horizon", "Horizon per aircraft"),
            Columns.count("units", "Units to hold"),
            Columns.money(model, "cost", "Value of the stock"),
            Columns.money(model, "cost_to_buy", "Cost of the units not yet owned"),
            Columns.share("service_of_all", "Chance that no part runs out"))
        .row(
            aircraft,
            horizon,
            units,
            anyPriced() ? cost : null,
            costToBuy.filter(c -> anyPriced()),
            allLast)
        .build();
  }

  /** Splits the demand of the parts that a task or a limit bears on. */
  Optional<Table> scheduled(double horizon) {
    Table.Builder table =
        Table.builder(
            "scheduled",
            "Demand under the maintenance programme",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.number("by_tasks", "Taken by tasks"),
            Columns.number("by_failure_or_limit", "Failed or at a limit"),
            Columns.number("mean_demand", "Mean demand"));
    for (PartStock part : stocks) {
      if (part.demand().isPresent() && part.stocked().isScheduled()) {
        double all = part.demand().get().mean();
        double byTasks = part.stocked().byTasks(horizon);
        table.row(
            part.part().getPartNumber(),
            Words.name(part.part()),
            byTasks,
            all - byTasks < 1e-9 ? 0 : all - byTasks,
            all);
      }
    }
    return Optional.of(table.build()).filter(built -> !built.rows().isEmpty());
  }

  Optional<Table> shortageCosts() {
    Table.Builder table =
        Table.builder(
            "shortage_costs",
            "Shortage costs for which each stock is the best choice",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.count("stock", "Stock"),
            Columns.money(model, "implied_from", "Best from"),
            Columns.money(model, "implied_to", "Best up to"),
            Columns.money(model, "current_implied_from", "Owned stock best from"),
            Columns.money(model, "current_implied_to", "Owned stock best up to"),
            Columns.money(model, "shortage_cost", "Given shortage cost"),
            Columns.count("newsvendor_stock", "Best stock at that cost"),
            Columns.money(model, "expected_cost", "Its expected cost"));
    for (PartStock part : stocks) {
      Optional<Integer> best = part.costs().flatMap(costs -> part.demand().map(costs::stock));
      table.row(
          part.part().getPartNumber(),
          part.stock(),
          breakEven(part, part.stock().map(stock -> stock - 1)),
          breakEven(part, part.stock()),
          breakEven(part, part.owned().map(stock -> stock - 1)),
          breakEven(part, part.owned()),
          part.costs().map(Newsvendor::shortageCost),
          best,
          best.map(s -> part.costs().orElseThrow().expectedCost(part.demand().orElseThrow(), s)));
    }
    return anyPriced() ? Optional.of(table.build()) : Optional.empty();
  }

  /** Left out where the chance of needing one more unit is too small to be known well. */
  private static Optional<Double> breakEven(PartStock part, Optional<Integer> stock) {
    if (stock.isEmpty()
        || part.demand().isEmpty()
        || part.demand().get().above(stock.get()) < 1e-7) {
      return Optional.empty();
    }
    return part.price()
        .map(p ->
            Newsvendor.breakEvenShortageCost(part.demand().get(), stock.get(), p.doubleValue()));
  }

  /** The service level is NaN for a stock that was chosen by cost. */
  void headlines(Result.Builder result, StockedFleet fleet, double horizon, double service) {
    long unsized = stocks.stream().filter(part -> part.stock().isEmpty()).count();
    String gap = Headlines.have(unsized + fleet.leftOut(), "part", "no answer");
    Column toHold = Columns.count("units", "Spares to hold");
    Column value = Columns.money(model, "cost", "Value of the stock");
    Column lasts = Columns.share("service_of_all", "Chance that no part runs out");
    if (unsized == stocks.size()) {
      result
          .headline(Headlines.noAnswer("no part's stock could be computed"))
          .headline(Headlines.unknown(value, gap))
          .headline(Headlines.unknown(lasts, gap));
      return;
    }
    String flown =
        "%s aircraft, %s FH"
            .formatted(Figures.decimals(fleet.aircraft, 0), Figures.number(horizon));
    result
        .headline(
            Headline.of(toHold, units).withNote(Headlines.note(Headlines.atLeast(gap), flown)))
        .headline(money(value, cost, PartStock::stock, gap, ""));
    long missing = stocks.stream().mapToLong(part -> part.toBuy().orElse(0)).sum();
    costToBuy.ifPresent(amount ->
        result.headline(
            money(
                Columns.money(model, "cost_to_buy", "To buy"),
                amount,
                PartStock::toBuy,
                gap,
                Words.count(missing, "unit"))));
    String each =
        Double.isNaN(service)
            ? "at the least cost"
            : Figures.level(service) + " or more for each part";
    result.headline(
        Headline.of(lasts, allLast)
            .withNote(Headlines.note(each, unsized > 0 ? gap : Headlines.atMost(gap))));
  }

  private Headline money(
      Column column,
      BigDecimal amount,
      Function<PartStock, Optional<Integer>> count,
      String gap,
      String note) {
    long unpriced =
        stocks.stream().filter(p -> p.price().isEmpty() && count.apply(p).orElse(0) > 0).count();
    return Headlines.money(
        column,
        Optional.of(amount).filter(any -> anyPriced()),
        unpriced,
        Headlines.note(note, unpriced == 0 && anyPriced() ? Headlines.atLeast(gap) : ""));
  }

  /** The service level is NaN for a stock that was chosen by cost. */
  void tell(Result.Builder result, StockedFleet fleet, double horizon, double service) {
    List<Part> unpriced =
        stocks.stream().filter(p -> p.price().isEmpty()).map(PartStock::part).toList();
    long sized = stocks.stream().filter(part -> part.stock().isPresent()).count();
    if (sized == 0) {
      result.finding("No stock could be computed; see the warnings.");
      return;
    }
    result.finding(
        "For %s aircraft flying %s %s, starting with %s, hold %s of %s%s. %s"
            .formatted(
                Figures.decimals(fleet.aircraft, 0),
                Words.hours(horizon),
                fleet.fliesUnevenly() ? "on average" : "each",
                fleet.hasAges() ? "the listed part ages" : "new parts",
                Words.count(units, "spare"),
                Words.count(sized, "part"),
                anyPriced()
                    ? (unpriced.isEmpty() ? ", worth " : ", worth at least ")
                        + Words.money(model, cost.doubleValue())
                    : "",
                Double.isNaN(service)
                    ? "That stock has the least expected cost of surplus and shortage."
                    : "Each part's stock then lasts with a chance of at least %s."
                        .formatted(Figures.level(service))));
    if (sized < stocks.size()) {
      result.finding(
          "That leaves out %s with no answer; see the warnings."
              .formatted(Words.count(stocks.size() - sized, "part")));
    }
    if (stocks.size() > 1 && !Double.isNaN(allLast)) {
      result.finding(
          "The chance that no part at all runs out is " + Figures.percent(allLast, 1) + ".");
    }
    if (stocks.size() > 1 && cost.signum() > 0) {
      Function<PartStock, Double> value =
          p -> p.value(p.stock()).map(BigDecimal::doubleValue).orElse(0.0);
      PartStock dearest = Collections.max(stocks, Comparator.comparing(value));
      result.finding(
          "%s takes the largest part of the money: %s, for %s."
              .formatted(
                  Words.named(dearest.part()),
                  Figures.percent(value.apply(dearest) / cost.doubleValue(), 1),
                  Words.count(dearest.stock().orElseThrow(), "unit")));
    }
    if (costToBuy.isPresent()) {
      long missing = stocks.stream().mapToLong(part -> part.toBuy().orElse(0)).sum();
      result.finding(
          missing == 0
              ? "The stock already owned covers this."
              : "Beyond the stock already owned, %s must be bought%s."
                  .formatted(
                      Words.count(missing, "unit"),
                      anyPriced()
                          ? " for " + Words.money(model, costToBuy.get().doubleValue())
                          : ""));
    }
    if (anyPriced()) {
      result.assumption(
          "A stock implies a range of shortage costs: those for which it has the least expected"
              + " cost, when a unit left over costs its price. If a missing unit really costs more"
              + " than the upper end, hold more. A dash marks an end too high to compute.");
      Words.warn(result, "No price is given for %s, so the values leave them out.", unpriced);
    }
  }
}
