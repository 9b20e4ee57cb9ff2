package org.sparehawk.inventory.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sparehawk.inventory.internal.RunningSum;

/** The fleet's cost, backorders and availability, while families' stocks come and go. */
final class Totals {
  private final double fleet;
  private final double[] weights;
  private final RunningSum[] losses;
  private final RunningSum cost = new RunningSum();
  private final RunningSum backorders = new RunningSum();

  Totals(SupplyNetwork network, List<FamilyPoint> points) {
    fleet = network.aircraft();
    weights = network.sites().stream().mapToDouble(site -> site.aircraft() / fleet).toArray();
    losses = new RunningSum[weights.length];
    Arrays.setAll(losses, site -> new RunningSum());
    points.forEach(point -> count(point, 1));
  }

  /** Adds a point with a sign of 1, and takes it away with -1. */
  void count(FamilyPoint point, int sign) {
    spend(sign * point.cost());
    backorders.add(sign * point.backorders());
    for (int site = 0; site < losses.length; site++) {
      count(site, 0, point.losses()[site], sign);
    }
  }

  void count(int site, double holes, double loss, int sign) {
    backorders.add(sign * holes);
    if (sign > 0) {
      losses[site].add(loss);
    } else {
      losses[site].remove(loss);
    }
  }

  void spend(double amount) {
    cost.add(amount);
  }

  double cost() {
    return cost.value();
  }

  double backorders() {
    return Math.max(0, backorders.value());
  }

  double availability(int site) {
    return Math.min(1, Math.exp(-losses[site].value()));
  }

  double availability() {
    return availability(site -> losses[site].value());
  }

  /**
   * The mean over sites, weighted by their aircraft, of exp(-loss); but see {@link
   * SupplyNetwork#aircraft}.
   */
  double availability(IntToDoubleFunction loss) {
    if (fleet == 0) {
      return 1 / (1 + Math.max(0, IntStream.range(0, weights.length).mapToDouble(loss).sum()));
    }
    double sum = 0;
    for (int site = 0; site < weights.length; site++) {
      sum += weights[site] > 0 ? weights[site] * Math.exp(-loss.applyAsDouble(site)) : 0;
    }
    return Math.min(1, sum);
  }

  Score score() {
    return new Score(cost(), availability(), backorders());
  }
}
