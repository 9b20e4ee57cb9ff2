package org.sparehawk.analysis.spares.internal.stock;

import java.math.BigDecimal;
import java.util.Optional;
import org.sparehawk.inventory.Newsvendor;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.reliability.CountDistribution;

/**
 * The stock found for a part.
 *
 * @param demand empty if it could not be computed
 * @param costs present if both its price and its shortage cost are known
 */
record PartStock(
    StockedPart stocked,
    Optional<CountDistribution> demand,
    Optional<Integer> stock,
    Optional<Integer> owned,
    Optional<BigDecimal> price,
    Optional<Newsvendor> costs) {

  Part part() {
    return stocked.part();
  }

  Optional<Double> service() {
    return demand.flatMap(count -> stock.map(count::atMost));
  }

  Optional<Integer> toBuy() {
    return stock.map(units -> Math.max(0, units - owned.orElse(0)));
  }

  Optional<BigDecimal> value(Optional<Integer> units) {
    return units.flatMap(n -> price.map(BigDecimal.valueOf(n)::multiply));
  }
}
