package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.NetworkPlan;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** The summary of a network study, and its stock by site, by part and by both. */
final class NetworkTables {
  private static final int MOST_PRINTED_PLACES = 40;
  private static final Column SITE = Column.text("site", "Site");
  private static final Column STOCK = Columns.count("stock", "Stock");
  private static final Column OWNED = Columns.count("current_stock", "Owned");
  private static final Column TO_BUY = Columns.count("to_buy", "To buy");

  private final NetworkInput input;
  private final FleetModel model;
  private final Rated current;
  private final Optional<Rated> rated;
  private final Optional<Transfers> transfers;
  private final Column value;

  /** Whether the stock shown is the current one, and not one to be had. */
  private final boolean isOwned;

  private final boolean isCompared;

  /** The rated stock is empty if the study has no answer. */
  NetworkTables(NetworkInput input, Rated current, Optional<Rated> rated) {
    this.input = input;
    this.current = current;
    this.rated = rated;
    model = input.model;
    isOwned = rated.filter(one -> one == current).isPresent();
    isCompared = !isOwned && (input.topUp || input.current.total() > 0);
    transfers = rated.filter(any -> isCompared).map(one -> Transfers.of(input, one.stock()));
    value = Columns.money(model, "cost", "Value");
  }

  Table summary(Optional<NetworkPlan> plan) {
    Optional<Rated> compared = Optional.of(current).filter(any -> isCompared);
    Optional<Double> currentCost =
        compared.map(one -> one.rating().cost().doubleValue()).filter(cost -> cost > 0);
    Optional<BigDecimal> addedCost =
        transfers.flatMap(change -> input.cost(change.bought().value(input.network)));
    OptionalDouble bound = plan.map(input::bound).orElse(OptionalDouble.empty());
    boolean toTarget = input.isToTarget();
    return Table.builder(
            "summary",
            isOwned ? "The current stock" : "The recommended stock",
            Table.Layout.RECORD,
            Columns.money(model, "cost", "Value of the stock"),
            Columns.availability("availability", "Availability of the fleet"),
            Columns.number("backorders", "Mean backorders of aircraft"),
            Columns.count("units", "Units in the stock"),
            Columns.availability(
                "availability_not_cannibalised", "Availability without cannibalisation"),
            Columns.money(model, "current_cost", "Value of the current stock"),
            Columns.availability("current_availability", "Availability with the current stock"),
            Columns.share("cost_reduction", "Value below that of the current stock"),
            Columns.count("moved_units", "Units to move between sites"),
            Columns.count("added_units", "Units to add to the current stock"),
            Columns.money(model, "added_cost", "Cost of the units to add"),
            Columns.share("added_share", "That cost as a share of the current value"),
            Column.of("proved_optimal", "Proved optimal", Column.Kind.FLAG),
            Columns.money(model, "cost_bound", "No stock that meets the target costs less than"),
            Columns.availability("availability_bound", "No stock for this money does better than"),
            Columns.number("backorders_bound", "No stock of this value has fewer backorders than"))
        .row(
            rated.flatMap(one -> input.cost(one.rating().cost())),
            rated.flatMap(Rated::availability),
            rated.map(one -> one.rating().backorders()),
            rated.map(one -> one.stock().total()),
            rated.flatMap(one -> input.availability(one.rating().availability())),
            compared.flatMap(one -> input.cost(one.rating().cost())),
            compared.flatMap(Rated::availability),
            currentCost
                .filter(any -> !input.topUp)
                .flatMap(cost -> rated.map(one -> 1 - one.rating().cost().doubleValue() / cost)),
            transfers.filter(any -> input.sites() > 1).map(Transfers::moved),
            transfers.map(change -> change.bought().total()),
            addedCost,
            currentCost
                .filter(any -> input.topUp)
                .flatMap(cost -> addedCost.map(added -> added.doubleValue() / cost)),
            plan.map(NetworkPlan::provedOptimal),
            toTarget ? bound : null,
            toTarget ? null : bound,
            plan.map(NetworkPlan::leastBackorders).orElse(OptionalDouble.empty()))
        .build();
  }

  void addSites(Rated held) {
    Table.Builder table =
        Table.builder(
            "sites",
            "Availability and stock by site",
            Table.Layout.ROWS,
            SITE,
            Column.text("parent", "Supplied by"),
            Columns.count("aircraft", "Aircraft"),
            Columns.availability("availability", "Availability"),
            Columns.availability("current_availability", "With the current stock"),
            Columns.number("backorders", "Backorders"),
            Columns.count("units", "Units"),
            value);
    double[] holes = new double[input.sites()];
    held.rating().places().forEach(place -> holes[place.site()] += place.holes());
    Map<String, Double> down = new LinkedHashMap<>();
    for (int site = 0; site < input.sites(); site++) {
      SupplyNetwork.Location at = input.network.sites().get(site);
      boolean flies = at.aircraft() > 0;
      long units = 0;
      BigDecimal worth = BigDecimal.ZERO;
      for (int item : input.listed) {
        units += held.stock().at(item, site);
        worth = worth.add(valueOf(item, held.stock().at(item, site)).orElse(BigDecimal.ZERO));
      }
      table.row(
          at.name(),
          input.data.state.sites().isTop(site) ? null : input.siteName(at.parent()),
          input.hasFleet() ? at.aircraft() : null,
          flies ? held.siteAvailability().get(site) : null,
          flies && isCompared ? current.siteAvailability().get(site) : null,
          flies || holes[site] > 0 ? holes[site] : null,
          units,
          input.cost(worth));
      if (flies) {
        down.put(at.name(), 1 - held.siteAvailability().get(site));
      }
    }
    input.result.table(table.build());
    if (down.size() > 1) {
      Map.Entry<String, Double> worst =
          Collections.max(down.entrySet(), Map.Entry.comparingByValue());
      input
          .result
          .finding(
              "%s has the lowest availability, at %s."
                  .formatted(worst.getKey(), Figures.percent(1 - worst.getValue(), 2)))
          .chart(
              Chart.bars(
                  "Aircraft that wait for a part, by site",
                  Chart.Axis.of("Site"),
                  Chart.Axis.percent("Share of its aircraft"),
                  down));
    }
  }

  /** A long list by part and site is printed as one row a part. */
  void addStock() {
    boolean isLong =
        input.sites() > 1 && (long) input.parts.size() * input.sites() > MOST_PRINTED_PLACES;
    input.result.mainTable(stock(isLong ? Table.Layout.DATA : Table.Layout.ROWS));
    if (input.sites() > 1) {
      rated.ifPresent(one ->
          input.result.table(byPart(one.stock(), isLong ? Table.Layout.ROWS : Table.Layout.DATA)));
      input.result.drill(new Drill("parts", "stock", List.of("part_number")));
      transfers.filter(change -> change.moved() > 0).ifPresent(this::addMoves);
    }
  }

  Table stock(Table.Layout layout) {
    Table.Builder table =
        Table.builder(
            "stock",
            isOwned ? "Stock owned" : "Stock to hold",
            layout,
            Columns.PART_NUMBER,
            SITE,
            Columns.NAME,
            STOCK,
            OWNED,
            TO_BUY,
            Columns.money(model, "unit_cost", "Price"),
            value);
    for (int item : input.listed) {
      Part part = input.parts.get(item);
      IntStream.range(0, input.sites())
          .forEach(site -> {
            Optional<Integer> units = rated.map(one -> one.stock().at(item, site));
            table.row(
                part.getPartNumber(),
                input.siteName(site),
                Words.name(part),
                units,
                isCompared ? input.current.at(item, site) : null,
                transfers.map(change -> change.bought().at(item, site)),
                input.price(item),
                units.flatMap(count -> valueOf(item, count)));
          });
    }
    return table.build();
  }

  private Table byPart(Allocation stock, Table.Layout layout) {
    Table.Builder table =
        Table.builder(
            "parts",
            "Stock by part",
            layout,
            Columns.PART_NUMBER,
            Columns.NAME,
            STOCK,
            OWNED,
            TO_BUY,
            value,
            Column.text("sites", "Where"));
    for (int item : input.listed) {
      String where =
          IntStream.range(0, input.sites())
              .filter(site -> stock.at(item, site) > 0)
              .mapToObj(
                  site -> input.network.sites().get(site).name() + ": " + stock.at(item, site))
              .collect(Collectors.joining(", "));
      table.row(
          input.parts.get(item).getPartNumber(),
          Words.name(input.parts.get(item)),
          stock.total(item),
          isCompared ? input.current.total(item) : null,
          transfers.map(change -> change.bought().total(item)),
          valueOf(item, stock.total(item)),
          where);
    }
    return table.build();
  }

  private void addMoves(Transfers change) {
    Table.Builder table =
        Table.builder(
            "moves",
            "Units to move",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Column.text("from", "From"),
            Column.text("to", "To"),
            Columns.count("units", "Units"));
    for (Transfers.Move move : change.moves()) {
      Part part = input.parts.get(move.item());
      table.row(
          part.getPartNumber(),
          Words.name(part),
          input.siteName(move.from()),
          input.siteName(move.to()),
          move.units());
    }
    input.result.table(table.build());
  }

  private Optional<BigDecimal> valueOf(int item, long units) {
    return input.price(item).map(BigDecimal.valueOf(units)::multiply);
  }
}
