package org.sparehawk.analysis.spares.internal.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.KontrecIndex;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.CountDistribution;

/** The index and shortage costs of Kontrec (2015), beside the renewal answer. */
final class PublishedIndex {
  private static final int MOST_CURVES = 5;

  private final FleetModel model;
  private final Result.Builder result;
  private final Optional<KontrecIndex.ShortageCost> formula;
  private final double horizon;

  PublishedIndex(FleetModel model, Result.Builder result, String method, double horizon) {
    this.model = model;
    this.result = result;
    this.horizon = horizon;
    formula =
        Optional.of(method)
            .filter(name -> name.startsWith("cu-"))
            .map(name -> KontrecIndex.ShortageCost.valueOf(Words.constant(name)));
  }

  void addTo(List<PartStock> stocks) {
    Table.Builder table =
        Table.builder(
            "stock",
            "The published index beside the renewal stock",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.number("mean_demand", "Index n"),
            Columns.number("stock", "Index q"),
            Columns.money(model, "shortage_cost", "Published shortage cost"),
            Columns.number("renewal_mean_demand", "Renewal demand"),
            Columns.count("renewal_stock", "Renewal stock"),
            Columns.NOTE);
    List<Part> notRayleigh = new ArrayList<>();
    List<Part> exploded = new ArrayList<>();
    List<Chart.Series> series = new ArrayList<>();
    for (PartStock stock : stocks) {
      Part part = stock.part();
      Optional<KontrecIndex> index = Lives.rayleighMean(part).map(KontrecIndex::new);
      Optional<Double> q = index.map(i -> i.stockIndex(horizon));
      Optional<Double> cost =
          q.flatMap(value ->
              stock.price().flatMap(price -> formula.map(f -> f.of(value, price.doubleValue()))));
      if (index.isEmpty()) {
        notRayleigh.add(part);
      } else if (horizon > 2 * index.get().meanLife()) {
        exploded.add(part);
      } else if (series.size() < MOST_CURVES && horizon > 0) {
        series.add(Chart.Series.of(part.getPartNumber(), horizon, index.get()::stockIndex));
      }
      table.row(
          part.getPartNumber(),
          Words.name(part),
          index.map(i -> i.failureIndex(horizon)),
          q,
          cost,
          stock.demand().map(CountDistribution::mean),
          stock.stock(),
          Double.isFinite(q.orElse(0.0) + cost.orElse(0.0)) ? null : "Out of range");
    }
    result
        .mainTable(table.build())
        .chart(
            Chart.of("The published index", Columns.HOURS_AXIS, Chart.Axis.of("Index q"), series))
        .finding("This study reproduces a published index. Plan by the renewal stock beside it.")
        .assumption(
            "With u = π H² / 4T², the index is n = √(2πu) exp(−u) and q = (exp(u) − 1) / √(2πu).")
        .warning(
            "The index q is not a number of spares: it ignores fleet size, quantity, age and"
                + " service level, and gives no safety stock.");
    formula.ifPresent(f ->
        result.warning(
            "The published cost is a function of q and the price, not a real shortage cost."));
    headlines(stocks, notRayleigh.size(), exploded.size());
    Words.warn(
        result, "The horizon is over twice the mean life of %s, where q is meaningless.", exploded);
    Words.warn(result, "The index needs a Rayleigh life, so there is none for %s.", notRayleigh);
  }

  private void headlines(List<PartStock> stocks, int withoutIndex, int meaningless) {
    long unsized = stocks.stream().filter(part -> part.stock().isEmpty()).count();
    double highest =
        stocks.stream()
            .flatMap(stock -> Lives.rayleighMean(stock.part()).stream())
            .filter(mean -> horizon <= 2 * mean)
            .mapToDouble(mean -> new KontrecIndex(mean).stockIndex(horizon))
            .max()
            .orElse(Double.NaN);
    double units =
        unsized == stocks.size()
            ? Double.NaN
            : stocks.stream().mapToLong(part -> part.stock().orElse(0)).sum();
    result
        .headline(
            Headline.of(Columns.count("units", "Spares to hold"), units)
                .withNote(
                    Headlines.note(
                        "by renewal, not by the index",
                        Headlines.atLeast(Headlines.have(unsized, "part", "no answer")))))
        .headline(
            Headline.of(Columns.number("highest_index", "Highest index q"), highest)
                .withNote(Double.isNaN(highest) ? "it suits no part" : "not a number of spares"))
        .headline(
            Headlines.count(
                    "parts_with_index",
                    "Parts that the index suits",
                    stocks.size() - withoutIndex - meaningless)
                .withNote("of " + Figures.decimals(stocks.size(), 0)));
  }
}
