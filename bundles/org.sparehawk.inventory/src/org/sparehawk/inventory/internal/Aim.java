package org.sparehawk.inventory.internal;

import org.sparehawk.inventory.Goal;
import org.sparehawk.inventory.Measure;

/**
 * A goal in the searches' terms.
 *
 * @param limit the least availability for a target; for a budget the most total cost, in the
 *     prices' smallest places
 */
record Aim(Measure measure, boolean isTarget, double limit) {
  /** Exact ties with a target do occur, such as one backorder against 75 of 76. */
  private static final double TOLERANCE = 1e-12;

  static Aim of(Items items, Measure measure, Goal goal, int[] start) {
    return switch (goal) {
      case Goal.Target target -> target(measure, target.availability());
      case Goal.Budget budget ->
          new Aim(
              measure, false, new Shelf(items, start).cost() + items.spendable(budget.amount()));
    };
  }

  static Aim target(Measure measure, double availability) {
    return new Aim(measure, true, availability - Math.min(TOLERANCE, availability * 1e-9));
  }

  boolean metBy(Shelf shelf) {
    return isTarget ? shelf.availability(measure) >= limit : shelf.cost() <= limit;
  }

  /** Of two stocks that meet the aim, whether the first is the better. */
  boolean prefers(Shelf one, Shelf other) {
    int byCost = Double.compare(other.cost(), one.cost());
    int byAvailability = Double.compare(one.availability(measure), other.availability(measure));
    return (isTarget ? 2 * byCost + byAvailability : 2 * byAvailability + byCost) > 0;
  }

  /** Moves a route to its best step for this aim and returns it, or -1 if no step meets it. */
  int follow(Route route) {
    if (isTarget) {
      return route.moveToFirst(this::metBy);
    }
    int over = route.moveToFirst(shelf -> !metBy(shelf));
    return over == 0 ? -1 : route.moveTo(over < 0 ? Integer.MAX_VALUE : over - 1);
  }
}
