package org.sparehawk.inventory.internal.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Splits a network into its families. */
final class Families {
  private final SupplyNetwork network;
  private final Approximation approximation;
  private final Demands demands;
  private final Allocation least;
  private final Allocation most;
  private final boolean fleetUnknown;

  /** The index of each item and site among its family's nodes. */
  private final int[][] places;

  private Families(
      SupplyNetwork network, Approximation approximation, Allocation least, Allocation most) {
    this.network = network;
    this.approximation = approximation;
    this.least = least;
    this.most = most;
    demands = new Demands(network);
    fleetUnknown = network.aircraft() == 0;
    places = new int[network.items().size()][network.sites().size()];
  }

  /** The families that have any demand, with the given limits on their stock. */
  static List<Family> of(
      SupplyNetwork network, Approximation approximation, Allocation least, Allocation most) {
    return map(network, approximation, least, most, family -> family);
  }

  /** Likewise, but each family is put to its use as soon as it is built. */
  static <T> List<T> map(
      SupplyNetwork network,
      Approximation approximation,
      Allocation least,
      Allocation most,
      Function<Family, T> use) {
    Families families = new Families(network, approximation, least, most);
    return families.groups().parallelStream()
        .map(families::family)
        .filter(one -> one.size() > 0)
        .map(use)
        .toList();
  }

  private List<List<Integer>> groups() {
    int[] leaders = IntStream.range(0, places.length).toArray();
    for (int item = 0; item < leaders.length; item++) {
      for (SupplyNetwork.SubItem sub : network.items().get(item).subItems()) {
        leaders[leader(leaders, sub.item())] = leader(leaders, item);
      }
    }
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int item = 0; item < leaders.length; item++) {
      groups.computeIfAbsent(leader(leaders, item), first -> new ArrayList<>()).add(item);
    }
    return List.copyOf(groups.values());
  }

  private static int leader(int[] leaders, int item) {
    int at = item;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  private Family family(List<Integer> items) {
    List<Node> nodes = new ArrayList<>();
    for (int site = 0; site < network.sites().size(); site++) {
      for (int item : items.reversed()) {
        if (demands.perYear(item, site) > 0) {
          places[item][site] = nodes.size();
          nodes.add(node(item, site));
        }
      }
    }
    return new Family(network, approximation, nodes);
  }

  private Node node(int item, int site) {
    SupplyNetwork.Item part = network.items().get(item);
    SupplyNetwork.Location location = network.sites().get(site);
    int[] inputs = new int[part.subItems().size() + 1];
    double[] shares = new double[inputs.length];
    int count = 0;
    if (location.parent() != SupplyNetwork.NO_PARENT && demands.passedOn(item, site) > 0) {
      inputs[count] = places[item][location.parent()];
      shares[count++] = demands.passedOn(item, site) / demands.perYear(item, location.parent());
    }
    for (SupplyNetwork.SubItem sub : part.subItems()) {
      double needed = demands.repairs(item, site) * sub.shares().get(site);
      if (needed > 0) {
        inputs[count] = places[sub.item()][site];
        shares[count++] = needed / demands.perYear(sub.item(), site);
      }
    }
    SupplyNetwork.Flow flow = network.flow(item, site);
    double demand = demands.perYear(item, site);
    double own = demand * flow.ownYears();
    boolean grounds = (fleetUnknown || location.aircraft() > 0) && part.perAircraft() > 0;
    return new Node(
        item,
        site,
        own,
        own * demands.varianceToMean(item, site),
        grounds ? flow.demandPerYear() / demand : 0,
        part.price().orElse(BigDecimal.ZERO).doubleValue(),
        least.at(item, site),
        most.at(item, site),
        Arrays.copyOf(inputs, count),
        Arrays.copyOf(shares, count));
  }
}
