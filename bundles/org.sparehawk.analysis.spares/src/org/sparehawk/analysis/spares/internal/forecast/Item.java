package org.sparehawk.analysis.spares.internal.forecast;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.model.MonthlyQuantities;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/**
 * The demand history of a part, at one site or in the whole fleet.
 *
 * @param part empty if the catalogue does not list the number
 */
public record Item(
    String partNumber, Optional<Part> part, Optional<String> site, YearMonth first, Demand demand) {

  /** A history without a zero is suspect if less than this share of its months is recorded. */
  private static final double MOSTLY_RECORDED = 0.75;

  public static boolean anyIn(FleetModel model) {
    return model.getHistory() != null && !model.getHistory().getDemand().isEmpty();
  }

  public static List<Item> all(FleetModel model) {
    if (!anyIn(model)) {
      return List.of();
    }
    Map<String, Part> parts = HashMap.newHashMap(model.getParts().size());
    model.getParts().forEach(part -> parts.put(part.getPartNumber(), part));
    return model.getHistory().getDemand().stream()
        .map(series ->
            new Item(
                series.getPartNumber(),
                Optional.ofNullable(parts.get(series.getPartNumber())),
                Optional.ofNullable(series.getSite()).filter(site -> !site.isBlank()),
                series.getFirstMonth(),
                Demand.of(MonthlyQuantities.split(series.getQuantities()))))
        .toList();
  }

  /** Those of one part's series that add up to its demand in the whole fleet. */
  public static List<Item> wholeFleet(List<Item> ofPart) {
    List<Item> whole = ofPart.stream().filter(item -> item.site.isEmpty()).toList();
    return whole.isEmpty() ? ofPart : whole;
  }

  /** The latest month that any of them has a record of. */
  public static Optional<YearMonth> lastMonth(List<Item> items) {
    return items.stream()
        .filter(item -> item.demand.records() > 0)
        .map(Item::last)
        .max(Comparator.naturalOrder());
  }

  /** The month of the last record. */
  YearMonth last() {
    return first.plusMonths(demand.length() - 1);
  }

  /** The number of months from its first up to and including this one. */
  public int monthsTo(YearMonth month) {
    return (int) first.until(month, ChronoUnit.MONTHS) + 1;
  }

  /** Whether it looks like a list of only the months that had demand, up to a last one. */
  boolean mayOmitZeros(YearMonth last) {
    return demand.demands() > 0
        && demand.demands() == demand.records()
        && demand.records() < MOSTLY_RECORDED * monthsTo(last);
  }

  /** The same history from one month to another, with a zero wherever it has no record. */
  Item withZeros(YearMonth from, YearMonth to) {
    int before = 1 - monthsTo(from);
    double[] quantities = new double[before + monthsTo(to)];
    for (int month = 0; month < demand.length(); month++) {
      quantities[before + month] = Double.isNaN(demand.at(month)) ? 0 : demand.at(month);
    }
    return new Item(partNumber, part, site, from, Demand.of(quantities));
  }

  /** The earliest month at which any of them starts. */
  static YearMonth firstMonth(List<Item> items) {
    return items.stream().map(Item::first).min(Comparator.naturalOrder()).orElseThrow();
  }

  Optional<String> name() {
    return part.flatMap(Words::name);
  }

  /** "P-1", or "P-1 at North". */
  String label() {
    return partNumber + site.map(name -> " at " + name).orElse("");
  }
}
