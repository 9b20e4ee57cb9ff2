package org.sparehawk.analysis.spares.internal.forecast;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.inventory.internal.forecast.Terms;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.demand.DemandHistory;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/** How the stock point of each history is resupplied, and what it owns. */
final class Sources {
  static final double DAYS_A_MONTH = 365.0 / 12;

  private final FleetState state;
  private final SupplyTerms supply;
  private final boolean isStockPlaced;

  Sources(FleetState state) {
    this.state = state;
    supply = state.supply();
    isStockPlaced = state.model().getStock().stream().anyMatch(held -> held.getSite() != null);
  }

  private Optional<Site> site(DemandHistory item) {
    return item.site().flatMap(state.sites()::named);
  }

  /** The shipping time at a site that another supplies, and otherwise the purchase lead time. */
  Optional<Double> leadDays(DemandHistory item) {
    int site = site(item).map(state.sites()::number).orElse(0);
    return item.part().isEmpty()
        ? site(item).filter(at -> at.getParent() != null).map(Site::getShipDays)
        : supply
            .resupplyDays(item.part().get(), site)
            .or(() -> item.part().flatMap(supply::leadTimeDays));
  }

  Optional<BigDecimal> price(DemandHistory item) {
    return item.part().flatMap(supply::price);
  }

  /** Removed units that come back are not reordered, so a reorder point does not fit them. */
  boolean isRepaired(DemandHistory item) {
    return item.part().filter(supply::isRepaired).isPresent();
  }

  Terms terms(DemandHistory item, double usualLeadDays, long installed) {
    return new Terms(
        leadDays(item).orElse(usualLeadDays) / DAYS_A_MONTH,
        price(item).map(BigDecimal::doubleValue).orElse(0.0),
        installed,
        item.part().filter(part -> supply.essentiality(part) == Essentiality.NO_GO).isPresent());
  }

  /** Empty if the model does not say what is owned, or not where. */
  Optional<Integer> stock(DemandHistory item) {
    if (item.part().isEmpty() || !supply.hasStock()) {
      return Optional.empty();
    }
    Part part = item.part().get();
    if (state.histories().of(part).size() == 1 && (item.site().isEmpty() || !isStockPlaced)) {
      return Optional.of(supply.stock(part));
    }
    return site(item)
        .filter(any -> isStockPlaced || state.sites().size() == 1)
        .map(at -> supply.stock(part, state.sites().number(at)));
  }

  /** Warns of stock that is owned and that no history is set against. */
  void warn(Result.Builder result, List<DemandHistory> items) {
    Histories.warn(
        result,
        items,
        "The model does not say which of its stock serves %s, so no order is given there.",
        item ->
            supply.hasStock()
                && item.part().isPresent()
                && !isRepaired(item)
                && stock(item).isEmpty());
    if (isStockPlaced && items.stream().anyMatch(item -> item.site().isPresent())) {
      supply.noteStockWithoutSite();
    }
  }
}
