package org.sparehawk.analysis.spares.internal.classify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.spares.internal.forecast.Fitted;
import org.sparehawk.analysis.spares.internal.forecast.Histories;
import org.sparehawk.analysis.spares.internal.forecast.Item;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;

/**
 * How much of a part the whole fleet uses.
 *
 * @param part empty if only a history names the number
 * @param perYear empty if nothing tells
 * @param idle whether it is known to have had no demand for the whole period
 */
record Usage(String partNumber, Optional<Part> part, Optional<Double> perYear, boolean idle) {
  /** From the history, or else a stated yearly demand, or else the flying and the mean life. */
  static List<Usage> of(FleetModel model, Result.Builder result) throws InputException {
    List<Item> items = Histories.read(model, result);
    Item.lastMonth(items).ifPresent(last -> Histories.warnOfGaps(result, items, last));
    int period = items.isEmpty() ? 0 : result.use(ClassifyAnalysis.PERIOD);
    Map<String, List<Item>> histories =
        items.stream()
            .filter(item -> item.demand().records() > 0)
            .collect(
                Collectors.groupingBy(Item::partNumber, LinkedHashMap::new, Collectors.toList()));
    Map<Part, Double> atSites = new HashMap<>();
    model.getSupply().stream()
        .filter(row -> row.getDemandPerYear() != null)
        .forEach(row -> atSites.merge(row.getPart(), row.getDemandPerYear(), Double::sum));
    Map<Part, Double> hours =
        Fitted.in(model, result.find(ClassifyAnalysis.FLEET), result.find(Scope.HOURS_PER_YEAR))
            .hoursPerYear();
    List<Usage> usages = new ArrayList<>();
    for (Part part : model.getParts()) {
      List<Item> history = histories.remove(part.getPartNumber());
      if (history != null) {
        usages.add(recorded(history, period));
        continue;
      }
      Optional<Double> between =
          Optional.ofNullable(part.getMtburHours()).or(() -> Lives.meanLife(part));
      Optional<Double> stated =
          Optional.ofNullable(part.getDemandPerYear())
              .or(() -> Optional.ofNullable(atSites.get(part)))
              .or(() -> Optional.ofNullable(hours.get(part)).flatMap(h -> between.map(b -> h / b)));
      // An assembly with neither demand nor price only groups other parts.
      if (part.getLines().isEmpty() || stated.isPresent() || PartData.price(part).isPresent()) {
        usages.add(
            new Usage(part.getPartNumber(), Optional.of(part), stated, stated.orElse(1.0) == 0));
      }
    }
    histories.values().forEach(history -> usages.add(recorded(history, period)));
    return usages;
  }

  private static Usage recorded(List<Item> history, int period) {
    double perYear = 0;
    boolean whole = true;
    for (Item item : Item.wholeFleet(history)) {
      Demand latest = item.demand().latest(period);
      perYear += 12 * latest.total() / latest.records();
      whole &= latest.records() == period;
    }
    Item any = history.getFirst();
    return new Usage(any.partNumber(), any.part(), Optional.of(perYear), whole && perYear == 0);
  }

  Optional<BigDecimal> price() {
    return part.flatMap(PartData::price);
  }

  Optional<Double> valuePerYear() {
    return perYear.flatMap(units -> price().map(price -> units * price.doubleValue()));
  }
}
