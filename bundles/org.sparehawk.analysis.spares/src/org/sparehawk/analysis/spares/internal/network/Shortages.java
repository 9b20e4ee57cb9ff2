package org.sparehawk.analysis.spares.internal.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Drill;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.Demands;
import org.sparehawk.inventory.internal.network.NetworkRating.Place;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.fleet.Sites;

/** The items that ground most aircraft, and how each item fares at each site. */
final class Shortages {
  private static final int MOST_NAMED = 10;

  private final NetworkInput input;
  private final Rated rated;
  private final Demands demands;
  private final Map<Integer, List<Place>> places;

  Shortages(NetworkInput input, Rated rated) {
    this.input = input;
    this.rated = rated;
    demands = new Demands(input.network);
    places = rated.rating().places().stream().collect(Collectors.groupingBy(Place::item));
  }

  void addTo(Result.Builder result) {
    Map<Integer, Double> holes = new LinkedHashMap<>();
    input.listed.forEach(
        item -> holes.put(item, placesOf(item).stream().mapToDouble(Place::holes).sum()));
    List<Integer> worst =
        input.listed.stream()
            .filter(item -> holes.get(item) > 0)
            .sorted(Comparator.comparingDouble(item -> -holes.get(item)))
            .limit(MOST_NAMED)
            .toList();
    Table.Builder table =
        Table.builder(
            "grounding",
            "Items that ground most aircraft",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.number("backorders", "Holes in aircraft"),
            Columns.share("share", "Share of all"),
            Column.text("site", "Most at"),
            Column.text("cause", "Longest wait there"));
    Map<String, Double> bars = new LinkedHashMap<>();
    for (int item : worst) {
      Part part = input.parts.get(item);
      Place most = Collections.max(placesOf(item), Comparator.comparingDouble(Place::holes));
      table.row(
          part.getPartNumber(),
          Words.name(part),
          holes.get(item),
          holes.get(item) / rated.rating().backorders(),
          input.siteName(most.site()),
          cause(most));
      bars.put(part.getPartNumber(), holes.get(item));
    }
    result.table(table.build());
    if (bars.size() > 1) {
      result
          .finding(
              (input.hasFleet()
                      ? "%s grounds most aircraft, with %s of all backorders."
                      : "Part %s is short most, with %s of all backorders.")
                  .formatted(
                      Words.named(input.parts.get(worst.getFirst())),
                      Figures.percent(
                          holes.get(worst.getFirst()) / rated.rating().backorders(), 0)))
          .chart(
              Chart.bars(
                  "Holes in aircraft, by item",
                  Chart.Axis.of("Part number"),
                  Chart.Axis.of("Mean backorders"),
                  bars));
    }
    result.table(items()).drill(new Drill("grounding", "items", List.of("part_number")));
  }

  private List<Place> placesOf(int item) {
    return places.getOrDefault(item, List.of());
  }

  /** The largest part of the pipeline. */
  private String cause(Place place) {
    SupplyNetwork.Flow flow = input.network.flow(place.item(), place.site());
    Sites sites = input.data.state.sites();
    Map<String, Double> waits = new LinkedHashMap<>();
    waits.put("repair", demands.repairs(place.item(), place.site()) * flow.repairYears());
    waits.put(
        sites.isTop(place.site()) ? "purchase" : "shipping",
        demands.passedOn(place.item(), place.site()) * flow.resupplyYears());
    waits.put("sub-items", place.awaitingParts());
    if (!sites.isTop(place.site())) {
      waits.put("shortage at " + sites.name(sites.parent(place.site())), place.awaitingParent());
    }
    return Collections.max(waits.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private Table items() {
    Table.Builder table =
        Table.builder(
            "items",
            "Demand and shortages by part and site",
            Table.Layout.DATA,
            Columns.PART_NUMBER,
            Column.text("site", "Site"),
            Columns.number("demand_per_year", "Demand a year"),
            Columns.number("pipeline", "Mean in resupply"),
            Columns.number("pipeline_variance", "Its variance"),
            Columns.count("stock", "Stock"),
            Columns.number("backorders", "Backorders"),
            new Column("wait_days", "Mean wait", Column.Kind.NUMBER, "days"),
            Columns.share("fill_rate", "Fill rate"));
    for (int item : input.listed) {
      for (Place place : placesOf(item)) {
        double demand = demands.perYear(item, place.site());
        table.row(
            input.parts.get(item).getPartNumber(),
            input.siteName(place.site()),
            demand,
            place.pipeline(),
            place.pipelineVariance(),
            place.stock(),
            place.backorders(),
            365 * place.backorders() / demand,
            place.fillRate());
      }
    }
    return table.build();
  }
}
