package org.sparehawk.simulation.internal.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Everything that one run needs but for its seed and length.
 *
 * @param structure what an aircraft needs to be up
 */
public record Scenario(
    List<Item> items,
    Node structure,
    List<Station> stations,
    List<Tail> fleet,
    Flying flying,
    Rules rules) {
  public Scenario {
    items = List.copyOf(items);
    stations = List.copyOf(stations);
    fleet = List.copyOf(fleet);

    int sites = stations.size();
    if (fleet.isEmpty() || items.stream().anyMatch(item -> item.points().size() != sites)) {
      throw new IllegalArgumentException("there must be aircraft, and a stock point at each site");
    }
    if (rules.demandGoesOn() && flying instanceof Flying.Waves) {
      throw new IllegalArgumentException("demand can go on only under steady flying");
    }
  }

  /** The checks and tasks of all aircraft, each once. */
  public List<VisitCycle.Check> checks() {
    Set<List<VisitCycle>> programmes = Collections.newSetFromMap(new IdentityHashMap<>());
    return fleet.stream()
        .map(Tail::programme)
        .filter(programmes::add)
        .flatMap(List::stream)
        .flatMap(cycle -> cycle.checks().stream())
        .distinct()
        .toList();
  }

  /** The longest that an order can take without queueing, through all sites and sub-items. */
  public double longestResupply() {
    double[] known = new double[items.size() * stations.size()];
    Arrays.fill(known, -1);
    double longest = 0;
    for (int point = 0; point < known.length; point++) {
      longest =
          Math.max(longest, resupply(point / stations.size(), point % stations.size(), known));
    }
    return longest;
  }

  private double resupply(int item, int site, double[] known) {
    int at = item * stations.size() + site;
    if (known[at] < 0) {
      StockPoint point = items.get(item).points().get(site);
      int parent = stations.get(site).parent();
      double repaired = 0;
      for (int need : point.needs().keySet()) {
        repaired = Math.max(repaired, resupply(need, site, known));
      }
      double ordered = Double.isFinite(point.resupplyHours()) ? point.resupplyHours() : 0;
      ordered += parent < 0 ? 0 : resupply(item, parent, known);
      known[at] =
          Math.max(
              point.repairShare() > 0 && point.repairHours() >= 0
                  ? repaired + point.repairHours()
                  : 0,
              point.repairShare() < 1 ? ordered : 0);
    }
    return known[at];
  }
}
