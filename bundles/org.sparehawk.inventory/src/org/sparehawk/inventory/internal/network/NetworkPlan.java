package org.sparehawk.inventory.internal.network;

import java.util.OptionalDouble;

/**
 * A stock chosen for a network. The bounds hold for the approximation in use, and are empty where
 * nothing is proved.
 *
 * @param bound for a target, a value that no stock can beat; otherwise such an availability
 * @param leastBackorders what no stock of at most this one's value can beat
 */
public record NetworkPlan(
    Allocation stock, boolean provedOptimal, OptionalDouble bound, OptionalDouble leastBackorders) {
  public static NetworkPlan unproved(Allocation stock) {
    return new NetworkPlan(stock, false, OptionalDouble.empty(), OptionalDouble.empty());
  }

  static NetworkPlan optimal(Allocation stock, double bound) {
    return new NetworkPlan(stock, true, OptionalDouble.of(bound), OptionalDouble.empty());
  }
}
