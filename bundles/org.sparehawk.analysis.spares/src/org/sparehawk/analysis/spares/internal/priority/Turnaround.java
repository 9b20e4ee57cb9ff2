package org.sparehawk.analysis.spares.internal.priority;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/**
 * How a failed unit comes back, with all sites as one shop.
 *
 * @param repaired the share that is repaired; the rest is scrapped and bought new
 * @param cost of sending one: its repair, or its price if none is repaired
 */
record Turnaround(
    double repaired,
    Optional<Double> repairDays,
    Optional<Double> leadDays,
    Optional<BigDecimal> cost) {

  static Turnaround of(FleetState state, Part part) {
    SupplyTerms terms = state.supply();
    Optional<Double> days =
        IntStream.range(0, state.sites().size())
            .boxed()
            .flatMap(site -> terms.repairDays(part, site).stream())
            .findFirst();
    Optional<BigDecimal> cost = state.families().first(part, Part::getRepairCost);
    // A shop below the top, or a repair cost, shows that a part is repaired.
    boolean elsewhere =
        terms.repairDays(part, 0).isEmpty() && (terms.isRepaired(part) || cost.isPresent());
    double repaired =
        elsewhere ? 1 - terms.scrapShare(part).orElse(0.0) : terms.repairShare(part, 0);
    return new Turnaround(
        repaired, days, terms.resupplyDays(part, 0), repaired > 0 ? cost : terms.price(part));
  }

  /** A repair without a time is taken to be done by then, and a purchase without one is not. */
  double chanceWithin(double days) {
    boolean repairedInTime = repairDays.orElse(0.0) <= days;
    boolean boughtInTime = leadDays.filter(lead -> lead <= days).isPresent();
    return repairedInTime ? boughtInTime ? 1 : repaired : boughtInTime ? 1 - repaired : 0;
  }

  /** There is no point in sending a unit that is always scrapped and not replaced in time. */
  boolean isWorthSending(double days) {
    return repaired > 0 || chanceWithin(days) > 0;
  }
}
