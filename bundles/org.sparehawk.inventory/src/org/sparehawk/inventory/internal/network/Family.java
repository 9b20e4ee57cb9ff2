package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Items that are tied together by their sub-items, at all sites. No stock outside a family bears on
 * its backorders. Nodes are ordered by site, and within a site with sub-items first, so each
 * follows its inputs.
 */
final class Family {
  final SupplyNetwork network;
  final Approximation approximation;
  final Node[] nodes;

  /** For each node, those that have it as an input. */
  final int[][] dependents;

  private int[][] cones = {};

  Family(SupplyNetwork network, Approximation approximation, List<Node> ordered) {
    this.network = network;
    this.approximation = approximation;
    nodes = ordered.toArray(Node[]::new);
    int[] counts = new int[nodes.length];
    for (Node node : nodes) {
      for (int input : node.inputs()) {
        counts[input]++;
      }
    }
    dependents = new int[nodes.length][];
    Arrays.setAll(dependents, n -> new int[counts[n]]);
    for (int n = nodes.length - 1; n >= 0; n--) {
      for (int input : nodes[n].inputs()) {
        dependents[input][--counts[input]] = n;
      }
    }
  }

  int size() {
    return nodes.length;
  }

  /** Whether only aircraft wait for the node. Its best stock then follows from its risk alone. */
  boolean isLast(int node) {
    return dependents[node].length == 0;
  }

  /** The nodes whose pipelines depend on this one, in order. A rating never needs them. */
  int[] cone(int node) {
    if (cones.length == 0) {
      cones = new int[nodes.length][];
      BitSet reached = new BitSet();
      for (int n = nodes.length - 1; n >= 0; n--) {
        reached.clear();
        for (int dependent : dependents[n]) {
          reached.set(dependent - n);
          for (int beyond : cones[dependent]) {
            reached.set(beyond - n);
          }
        }
        cones[n] = new int[reached.cardinality()];
        for (int k = 0, bit = 0; k < cones[n].length; k++) {
          bit = reached.nextSetBit(bit + 1);
          cones[n][k] = n + bit;
        }
      }
    }
    return cones[node];
  }

  /** The nodes of each item. */
  List<int[]> byItem() {
    return IntStream.range(0, size())
        .boxed()
        .collect(Collectors.groupingBy(n -> nodes[n].item(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(same -> same.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /**
   * The node's part of -ln A at its site: -Z ln(1 - B / NZ), infinite if it grounds every aircraft.
   * Without a fleet it is B.
   */
  double loss(int node, double backorders) {
    Node at = nodes[node];
    int aircraft = network.sites().get(at.site()).aircraft();
    if (at.grounding() == 0 || aircraft == 0) {
      return at.grounding() * backorders;
    }
    double fitted = network.items().get(at.item()).perAircraft();
    double holeShare = at.grounding() * backorders / (fitted * aircraft);
    return holeShare >= 1 ? Double.POSITIVE_INFINITY : -fitted * Math.log1p(-holeShare);
  }

  int[] stockIn(Allocation stock) {
    return Arrays.stream(nodes).mapToInt(node -> stock.at(node.item(), node.site())).toArray();
  }
}
