package org.sparehawk.analysis.spares.internal.recommend;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.analysis.spares.internal.recommend.SparesList.Line;
import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;
import org.sparehawk.inventory.Provisioning;
import org.sparehawk.inventory.Strategy;
import org.sparehawk.inventory.internal.network.Allocation;
import org.sparehawk.inventory.internal.network.Approximation;
import org.sparehawk.inventory.internal.network.NetworkBuying;
import org.sparehawk.inventory.internal.network.NetworkRating;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.reliability.Progress;

/**
 * The cheapest stock found that gives some lines of the list the availability that they have.
 *
 * @param listAvailability that of the list
 * @param stock for each of the lines
 */
record Optimised(
    double listAvailability, List<Integer> stock, BigDecimal cost, double availability) {
  /**
   * Empty without a fleet size or any price, and where the list leaves no aircraft flying. The
   * materials of tasks stay as listed.
   */
  static Optional<Optimised> of(SparesList list, List<Line> lines, Progress progress) {
    BigDecimal materials =
        SparesList.value(lines.stream().filter(line -> !list.isFitted(line)).toList())
            .orElse(BigDecimal.ZERO);
    return ofFitted(list, lines.stream().filter(list::isFitted).toList(), progress)
        .map(best -> {
          Iterator<Integer> found = best.stock.iterator();
          List<Integer> stock = new ArrayList<>();
          lines.forEach(
              line -> stock.add(list.isFitted(line) ? found.next() : line.cover().stock()));
          return new Optimised(
              best.listAvailability, stock, best.cost.add(materials), best.availability);
        });
  }

  private static Optional<Optimised> ofFitted(
      SparesList list, List<Line> lines, Progress progress) {
    if (list.data.fleet.isEmpty() || SparesList.value(lines).isEmpty()) {
      return Optional.empty();
    }
    int fleet = list.data.fleet.get();
    SupplyNetwork whole = list.store.network(fleet);
    SupplyNetwork network =
        new SupplyNetwork(
            whole.sites(), lines.stream().map(line -> whole.items().get(line.index())).toList());
    List<Integer> listed = lines.stream().map(line -> line.cover().stock()).toList();
    NetworkRating asListed = rate(network, listed);
    if (asListed.availability() <= 0) {
      return Optional.empty();
    }
    Goal goal = new Goal.Target(Math.min(asListed.availability(), 1 - 1e-12));
    List<Integer> unpriced =
        lines.stream()
            .map(line -> line.item().price().isEmpty() ? line.cover().stock() : 0)
            .toList();
    List<Integer> found;
    if (lines.stream().allMatch(line -> list.varianceToMean(line.index()) == 1)) {
      found =
          new Provisioning(lines.stream().map(Line::item).toList(), fleet)
              .buying(Strategy.OPTIMAL, Measure.NO_CANNIBALISATION, unpriced)
              .plan(goal, progress)
              .stock();
    } else {
      found =
          new NetworkBuying(
                  network,
                  Approximation.VARI_METRIC,
                  Allocation.of(network, (item, site) -> unpriced.get(item)),
                  false)
              .plan(goal, progress)
              .map(plan ->
                  IntStream.range(0, lines.size())
                      .mapToObj(item -> plan.stock().at(item, 0))
                      .toList())
              .orElse(listed);
    }
    NetworkRating rating = rate(network, found);
    return Optional.of(
        rating.cost().compareTo(asListed.cost()) < 0
            ? new Optimised(asListed.availability(), found, rating.cost(), rating.availability())
            : new Optimised(
                asListed.availability(), listed, asListed.cost(), asListed.availability()));
  }

  private static NetworkRating rate(SupplyNetwork network, List<Integer> stock) {
    return NetworkRating.of(
        network,
        Approximation.VARI_METRIC,
        Allocation.of(network, (item, site) -> stock.get(item)));
  }
}
