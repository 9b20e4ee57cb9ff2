package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a stock costs and achieves in a network, without cannibalisation.
 *
 * @param availability of the fleet, if it is known; see {@link SupplyNetwork#aircraft}
 * @param backorders holes in aircraft; what shops and other sites wait for is not counted again
 * @param siteAvailability for each site; 1 where no aircraft fly
 * @param places by item and site, wherever there is demand
 */
public record NetworkRating(
    BigDecimal cost,
    double availability,
    double backorders,
    List<Double> siteAvailability,
    List<Place> places) {

  /**
   * How an item fares at a site.
   *
   * @param pipeline the mean number of units that the site waits for
   * @param awaitingParent those of them that the parent site owes
   * @param awaitingParts those of them that wait in the shop for a sub-item
   * @param grounding the share of the backorders that are holes in this site's aircraft
   * @param fillRate P(pipeline &lt; stock)
   */
  public record Place(
      int item,
      int site,
      int stock,
      double pipeline,
      double pipelineVariance,
      double awaitingParent,
      double awaitingParts,
      double backorders,
      double grounding,
      double fillRate) {
    public double holes() {
      return backorders * grounding;
    }
  }

  public static NetworkRating of(
      SupplyNetwork network, Approximation approximation, Allocation stock) {
    List<FamilyStock> stocks = Families.map(network, approximation, stock, stock, FamilyStock::new);
    List<Place> places =
        stocks.parallelStream()
            .flatMap(held -> places(held).stream())
            .sorted(Comparator.comparingInt(Place::item).thenComparingInt(Place::site))
            .toList();
    return of(network, stock, stocks.parallelStream().map(FamilyStock::point).toList(), places);
  }

  /** The totals alone, which for a large network take far less memory. */
  public static NetworkRating withoutPlaces(
      SupplyNetwork network, Approximation approximation, Allocation stock) {
    return of(
        network,
        stock,
        Families.map(
            network, approximation, stock, stock, family -> new FamilyStock(family).point()),
        List.of());
  }

  private static NetworkRating of(
      SupplyNetwork network, Allocation stock, List<FamilyPoint> points, List<Place> places) {
    Totals totals = new Totals(network, points);
    return new NetworkRating(
        stock.value(network),
        totals.availability(),
        totals.backorders(),
        IntStream.range(0, network.sites().size()).mapToObj(totals::availability).toList(),
        places);
  }

  private static List<Place> places(FamilyStock held) {
    Shortage oneLess = new Shortage();
    return IntStream.range(0, held.family.size()).mapToObj(n -> place(held, n, oneLess)).toList();
  }

  private static Place place(FamilyStock held, int n, Shortage oneLess) {
    Node node = held.family.nodes[n];
    double parent = 0;
    double parts = 0;
    for (int k = 0; k < node.inputs().length; k++) {
      double owed = node.shares()[k] * held.backorders(node.inputs()[k]);
      if (held.family.nodes[node.inputs()[k]].item() == node.item()) {
        parent += owed;
      } else {
        parts += owed;
      }
    }
    double mean = held.pipelineMean(n);
    double variance = held.pipelineVariance(n);

    return new Place(
        node.item(),
        node.site(),
        held.stock(n),
        mean,
        variance,
        parent,
        parts,
        held.backorders(n),
        node.grounding(),
        held.stock(n) == 0 ? 0 : 1 - oneLess.risk(mean, variance, held.stock(n) - 1));
  }
}
