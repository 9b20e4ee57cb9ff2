package org.sparehawk.analysis.spares.internal.forecast;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.Smoothing;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;

/** The rates that {@code forecast} gives with its default settings, for other analyses. */
public final class DemandRates {
  /** The demand of the next twelve months, and the variance of a month's demand over its mean. */
  public record Rate(double perYear, double varianceToMean) {
    static Rate of(Forecast forecast) {
      return new Rate(forecast.perYear(), forecast.varianceToMean());
    }

    /** The sum of independent demands. */
    Rate plus(Rate other) {
      double sum = perYear + other.perYear;
      double variance = perYear * varianceToMean + other.perYear * other.varianceToMean;
      return new Rate(sum, sum > 0 ? Math.max(1, variance / sum) : 1);
    }
  }

  private final Map<String, List<Item>> items;

  private final Optional<YearMonth> lastMonth;

  private DemandRates(FleetModel model) {
    List<Item> all = Item.all(model);
    lastMonth = Item.lastMonth(all);
    items = all.stream().collect(Collectors.groupingBy(Item::partNumber));
  }

  /** A part is forecast only when it is asked for. */
  public static DemandRates of(FleetModel model) {
    return new DemandRates(model);
  }

  /** For the whole fleet: from the series that names no site, or else the sum of the sites'. */
  public Optional<Rate> ofPart(Part part) {
    return Item.wholeFleet(itemsOf(part)).stream()
        .flatMap(item -> rate(item).stream())
        .reduce(Rate::plus);
  }

  public Optional<Rate> at(Part part, Site site) {
    return itemsOf(part).stream()
        .filter(
            item -> item.site().filter(name -> Objects.equals(name, site.getName())).isPresent())
        .findFirst()
        .flatMap(DemandRates::rate);
  }

  /** Whether a history of the part seems to leave out its months without demand. */
  public boolean mayOmitZeros(Part part) {
    return itemsOf(part).stream()
        .anyMatch(item -> lastMonth.filter(item::mayOmitZeros).isPresent());
  }

  private List<Item> itemsOf(Part part) {
    return items.getOrDefault(part.getPartNumber(), List.of());
  }

  private static Optional<Rate> rate(Item item) {
    BackTest test = BackTest.of(item.demand(), Smoothing.USUAL, BackTest.USUAL_HORIZON);
    return Forecast.of(item.demand(), test.choice(), Smoothing.USUAL).map(Rate::of);
  }
}
