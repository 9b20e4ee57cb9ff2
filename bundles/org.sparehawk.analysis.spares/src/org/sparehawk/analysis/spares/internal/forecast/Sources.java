package org.sparehawk.analysis.spares.internal.forecast;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.inventory.internal.forecast.Terms;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.model.fleet.Supply;

/** What the model says of how each item is resupplied, and of how much of it is owned. */
final class Sources {
  static final double DAYS_A_MONTH = 365.0 / 12;

  private record Place(String partNumber, String site) {}

  private final Map<String, Site> sites = new HashMap<>();
  private final Map<Place, Supply> supply = new HashMap<>();
  private final Map<Place, Integer> held = new HashMap<>();
  private final Map<Part, Integer> owned;

  Sources(FleetModel model) {
    owned = PartData.stock(model);
    model.getSites().forEach(site -> sites.put(site.getName(), site));
    model.getSupply().forEach(row -> supply.put(place(row.getPart(), row.getSite()), row));
    model.getStock().stream()
        .filter(row -> row.getSite() != null)
        .forEach(row ->
            held.merge(place(row.getPart(), row.getSite()), row.getQuantity(), Integer::sum));
  }

  private static Place place(Part part, Site site) {
    return new Place(part.getPartNumber(), site.getName());
  }

  Optional<Site> site(String name) {
    return Optional.ofNullable(sites.get(name));
  }

  Optional<Supply> supply(String partNumber, String site) {
    return Optional.ofNullable(supply.get(new Place(partNumber, site)));
  }

  /** The shipping time at a site that another supplies, and otherwise the purchase lead time. */
  Optional<Double> leadDays(Item item) {
    return item.site()
        .flatMap(this::site)
        .filter(site -> site.getParent() != null)
        .flatMap(site ->
            supply(item.partNumber(), site.getName())
                .map(Supply::getShipDays)
                .or(() -> Optional.ofNullable(site.getShipDays())))
        .or(() -> item.part().map(Part::getLeadTimeDays));
  }

  static Optional<BigDecimal> price(Item item) {
    return item.part().flatMap(PartData::price);
  }

  /** Removed units that come back are not reordered, so a reorder point does not fit them. */
  static boolean isRepaired(Item item) {
    return item.part()
        .filter(part -> part.getRepairDays() != null)
        .filter(part -> !(part.getScrapShare() instanceof Double scrap && scrap == 1))
        .isPresent();
  }

  Terms terms(Item item, double usualLeadDays, long installed) {
    return new Terms(
        leadDays(item).orElse(usualLeadDays) / DAYS_A_MONTH,
        price(item).map(BigDecimal::doubleValue).orElse(0.0),
        installed,
        item.part().filter(part -> part.getEssentiality() == Essentiality.NO_GO).isPresent());
  }

  /** Empty if the model does not say what is owned, or not where. */
  Optional<Integer> stock(Item item) {
    if (item.site().isPresent()) {
      Place place = new Place(item.partNumber(), item.site().get());
      return held.isEmpty() ? Optional.empty() : Optional.of(held.getOrDefault(place, 0));
    }
    return item.part().filter(any -> !owned.isEmpty()).map(part -> owned.getOrDefault(part, 0));
  }
}
