package org.sparehawk.inventory.internal;

import java.util.Arrays;
import java.util.List;

/**
 * What some items can still trade between cost and loss: their single-unit steps in order of slope,
 * from every allowed unit given up to every allowed unit bought. Positions along it are real
 * stocks, and the line between them is a bound that no mix of these items can beat.
 */
final class Margin {
  /** One unit of an item: bought if above the base stock, otherwise one that could be given up. */
  record Step(int item, boolean aboveBase, double cost, double saving) {
    double slope() {
      return saving / cost;
    }
  }

  private final List<Step> steps;
  private final int base;
  private final double[] costs;
  private final double[] losses;

  /** The steps below the base come first, and all fall in slope. */
  Margin(List<Step> steps) {
    this.steps = steps;
    base = (int) steps.stream().filter(step -> !step.aboveBase()).count();
    costs = new double[steps.size() + 1];
    losses = new double[steps.size() + 1];
    for (int i = base; i < steps.size(); i++) {
      costs[i + 1] = costs[i] + steps.get(i).cost();
      losses[i + 1] = losses[i] - steps.get(i).saving();
    }
    for (int i = base - 1; i >= 0; i--) {
      costs[i] = costs[i + 1] - steps.get(i).cost();
      losses[i] = losses[i + 1] + steps.get(i).saving();
    }
  }

  List<Step> steps() {
    return steps;
  }

  double cost(int position) {
    return costs[position];
  }

  double loss(int position) {
    return losses[position];
  }

  /** The last position that costs no more than the money, or -1. */
  int within(double money) {
    int found = Arrays.binarySearch(costs, money + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** The first position whose loss is at most the limit, searching down from one that is. */
  int firstAtMost(double limit, int from) {
    int position = from;
    while (position > 0 && losses[position - 1] <= limit) {
      position--;
    }
    return position;
  }

  /** The least loss for the money if units could be split; the position is {@link #within} it. */
  double leastLoss(double money, int position) {
    return position == steps.size()
        ? losses[position]
        : losses[position] - (money - costs[position]) * steps.get(position).slope();
  }

  /** Changes a stock by the steps from the base to a position. */
  void apply(int position, int[] stock) {
    for (int i = Math.min(base, position); i < Math.max(base, position); i++) {
      stock[steps.get(i).item()] += position > base ? 1 : -1;
    }
  }
}
