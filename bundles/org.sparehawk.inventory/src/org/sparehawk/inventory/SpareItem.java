package org.sparehawk.inventory;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * An item that is replaced one for one and comes back from repair or resupply.
 *
 * @param perAircraft units fitted to one aircraft (Z)
 * @param demandPerYear removals a year in the whole fleet, at all positions (m)
 * @param resupplyYears mean time until a removed unit is back on the shelf (T)
 * @param price empty if unknown; such an item can be rated but is never bought
 */
public record SpareItem(
    int perAircraft, double demandPerYear, double resupplyYears, Optional<BigDecimal> price) {
  public SpareItem {
    if (perAircraft < 1) {
      throw new IllegalArgumentException("the quantity per aircraft must be at least 1");
    }
    if (!(demandPerYear >= 0 && resupplyYears >= 0)
        || !Double.isFinite(demandPerYear + resupplyYears)) {
      throw new IllegalArgumentException("demand and resupply time must be 0 or more");
    }
    if (price.isPresent() && price.get().signum() <= 0) {
      throw new IllegalArgumentException("a price must be above 0");
    }
  }

  /** The mean number of units in resupply, m T. By Palm's theorem that number is Poisson. */
  public double pipelineMean() {
    return demandPerYear * resupplyYears;
  }
}
