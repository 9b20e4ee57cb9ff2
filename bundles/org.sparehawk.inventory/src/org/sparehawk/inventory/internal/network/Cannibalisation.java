package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.List;
import org.sparehawk.reliability.CountDistribution;

/**
 * Availability when each site gathers its holes on as few of its aircraft as it can: the mean over
 * k = 0 to N - 1 of the product over items of P(holes &lt;= k Z).
 */
public record Cannibalisation(double availability, List<Double> siteAvailability) {
  public static Cannibalisation of(SupplyNetwork network, NetworkRating rating) {
    double[][] atMostDown = new double[network.sites().size()][];
    for (int site = 0; site < atMostDown.length; site++) {
      atMostDown[site] = new double[network.sites().get(site).aircraft()];
      Arrays.fill(atMostDown[site], 1);
    }
    for (NetworkRating.Place place : rating.places()) {
      if (place.grounding() > 0) {
        double[] holes = holes(place);
        Arrays.parallelPrefix(holes, Double::sum);
        long fitted = network.items().get(place.item()).perAircraft();
        double[] chances = atMostDown[place.site()];
        for (int down = 0; down < chances.length && down * fitted < holes.length; down++) {
          chances[down] *= Math.min(1, holes[(int) (down * fitted)]);
        }
      }
    }
    return new Cannibalisation(
        Arrays.stream(atMostDown).flatMapToDouble(Arrays::stream).average().orElse(1),
        Arrays.stream(atMostDown)
            .map(chances -> Arrays.stream(chances).average().orElse(1))
            .toList());
  }

  /** The chances of 0, 1, 2 ... holes. Each backorder is one with the grounding share. */
  private static double[] holes(NetworkRating.Place place) {
    CountDistribution pipeline =
        CountDistribution.negativeBinomial(place.pipeline(), place.pipelineVariance());
    double[] chances = new double[Math.max(0, pipeline.largest() - place.stock()) + 1];
    Arrays.setAll(
        chances,
        k -> k == 0 ? pipeline.atMost(place.stock()) : pipeline.probability(place.stock() + k));
    double share = place.grounding();
    if (share == 1) {
      return chances;
    }
    // Horner's rule for the generating function at 1 - share + share z.
    double[] thinned = new double[chances.length];
    for (int k = chances.length - 1; k >= 0; k--) {
      for (int holes = chances.length - 1 - k; holes > 0; holes--) {
        thinned[holes] = thinned[holes] * (1 - share) + thinned[holes - 1] * share;
      }
      thinned[0] = thinned[0] * (1 - share) + chances[k];
    }
    return thinned;
  }
}
