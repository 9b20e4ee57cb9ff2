package org.sparehawk.inventory.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Progress;

/**
 * Moves the units that are owned to where they do most good, and buys none. Units that would help
 * nowhere stay where they are. An item with too few units for its minimum stocks keeps what it has
 * of them.
 */
public final class Reallocation {
  private static final long MOST_WORK = 3_000_000;
  private static final int MOST_NODES_TO_LIST = 200;
  private static final int BATCHES = 20;
  private static final Limit ANY_COST = new Limit(false, Double.POSITIVE_INFINITY);

  private final SupplyNetwork network;
  private final Allocation owned;
  private final Allocation least;
  private final List<Family> families;

  public Reallocation(SupplyNetwork network, Approximation approximation, Allocation owned) {
    this.network = network;
    this.owned = owned;
    Allocation asked =
        Allocation.of(network, (item, site) -> network.flow(item, site).minimumStock());
    least =
        Allocation.of(
            network,
            (item, site) ->
                asked.total(item) <= owned.total(item)
                    ? asked.at(item, site)
                    : Math.min(asked.at(item, site), owned.at(item, site)));
    families =
        Families.of(
            network,
            approximation,
            least,
            Allocation.of(network, (item, site) -> network.flow(item, site).maximumStock()));
  }

  public NetworkPlan plan(Progress progress) {
    List<FamilyPoint> best = new ArrayList<>();
    for (int batch = 0; batch < BATCHES; batch++) {
      progress.report((double) batch / BATCHES);
      List<Family> some =
          families.subList(
              batch * families.size() / BATCHES, (batch + 1) * families.size() / BATCHES);
      best.addAll(
          some.parallelStream()
              .map(family -> new Redistribution(family, owned, this::movable).run())
              .toList());
    }
    // Fewer backorders need not mean more aircraft, so the stock as it stands competes too.
    List<FamilyPoint> standing =
        families.stream()
            .map(family -> new FamilyStock(family, family.stockIn(owned)).point())
            .toList();
    if (isWithinLimits(owned)
        && !new Totals(network, best).score().isAbove(new Totals(network, standing).score())) {
      best = standing;
    }
    boolean optimal = false;
    if (families.stream().mapToLong(Family::size).sum() <= MOST_NODES_TO_LIST) {
      List<List<FamilyPoint>> lists =
          families.stream().flatMap(family -> new Placements(family).all().stream()).toList();
      if (lists.size() == families.size()) {
        Combination combination = new Combination(network, lists, ANY_COST, 0, best);
        optimal = combination.search(Double.POSITIVE_INFINITY);
        best = combination.best();
      }
    }
    Allocation stock = withLeftovers(least.with(families, best).copy());
    return optimal
        ? NetworkPlan.optimal(stock, new Totals(network, best).availability())
        : NetworkPlan.unproved(stock);
  }

  private long movable(int item) {
    return owned.total(item) - least.total(item);
  }

  private boolean isWithinLimits(Allocation stock) {
    return stock.equals(
        Allocation.of(
            network,
            (item, site) ->
                Math.clamp(
                    stock.at(item, site),
                    least.at(item, site),
                    network.flow(item, site).maximumStock())));
  }

  /**
   * They stay if there is room, go to the highest site that has room, or else stay all the same.
   */
  private Allocation withLeftovers(int[][] units) {
    for (int item = 0; item < units.length; item++) {
      long left = owned.total(item) - Arrays.stream(units[item]).asLongStream().sum();
      for (int round = 0; round < 3; round++) {
        for (int site = 0; site < units[item].length; site++) {
          int room = network.flow(item, site).maximumStock();
          int had = owned.at(item, site);
          int upTo = round == 0 ? Math.min(had, room) : round == 1 ? room : had;
          int more =
              Math.clamp(upTo - units[item][site], 0, (int) Math.min(left, Integer.MAX_VALUE));
          units[item][site] += more;
          left -= more;
        }
      }
    }
    return new Allocation(units);
  }

  /** Every way to place a family's units. */
  private final class Placements {
    private final FamilyStock stock;
    private final List<FamilyPoint> points = new ArrayList<>();
    private final long[] left =
        IntStream.range(0, network.items().size()).mapToLong(Reallocation.this::movable).toArray();
    private final boolean[] lastOfItem;
    private long allowance = MOST_WORK / families.size();

    Placements(Family family) {
      stock = new FamilyStock(family);
      lastOfItem = new boolean[family.size()];
      family.byItem().forEach(nodes -> lastOfItem[nodes[nodes.length - 1]] = true);
    }

    /** Empty if there are too many. */
    Optional<List<FamilyPoint>> all() {
      place(0);
      return stock.work() > allowance ? Optional.empty() : Optional.of(points);
    }

    private void place(int n) {
      if (n == lastOfItem.length) {
        allowance -= n + network.sites().size();
        points.add(stock.point());
        return;
      }
      Node node = stock.family.nodes[n];
      int room = (int) Math.min(left[node.item()], node.most() - node.least());
      for (int more = lastOfItem[n] ? room : 0; more <= room && stock.work() <= allowance; more++) {
        stock.place(n, node.least() + more);
        left[node.item()] -= more;
        place(n + 1);
        left[node.item()] += more;
      }
    }
  }
}
