package org.sparehawk.simulation.internal.plan;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A part at a site. Each unit taken from the shelf is repaired here or else ordered.
 *
 * @param wear how many times as fast as its life says a unit wears at this site
 * @param varianceToMean of removals; above 1 they come in bursts, which suits exponential lives
 * @param resupplyHours from the parent's shelf, or at the top from the maker; infinite if the part
 *     cannot be ordered
 * @param needs for each sub-item's index, the mean number that a repair here takes
 */
public record StockPoint(
    int stock,
    double wear,
    double varianceToMean,
    double repairShare,
    double repairHours,
    double resupplyHours,
    Optional<Delivery> delivery,
    Map<Integer, Double> needs) {
  /**
   * Bursts of logarithmic size make the count of removals negative binomial with this ratio v.
   * Their mean size is (v - 1) / ln v.
   */
  public double meanBurst() {
    return varianceToMean > 1 ? (varianceToMean - 1) / Math.log(varianceToMean) : 1;
  }

  public StockPoint {
    // Sorted, because the order decides which random number picks which sub-item.
    needs = needs.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(needs));
  }
}
