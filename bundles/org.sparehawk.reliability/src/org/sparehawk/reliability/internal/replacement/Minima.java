package org.sparehawk.reliability.internal.replacement;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sparehawk.reliability.Life;

/**
 * Finds the local minima of a cost from the sign of its slope. That pins an interval to full
 * precision where the cost itself is too flat to, and can never give the edge of the search.
 */
public final class Minima {
  private static final double GROWTH = 1.15;
  private static final double PRECISION = 1e-13;

  private Minima() {}

  /** Rising times that show both a life's own detail and every scale between two ends. */
  public static double[] grid(Life life, double from, double to) {
    DoubleStream scales = DoubleStream.iterate(from, time -> time < to, time -> time * GROWTH);
    DoubleStream detail =
        DoubleStream.iterate(1e-15, used -> used < 40, used -> used * (used < 0.01 ? 10 : 1.25))
            .map(life::timeAtCumulativeHazard)
            .filter(time -> time > from && time < to);
    return DoubleStream.concat(DoubleStream.concat(scales, detail), DoubleStream.of(to))
        .sorted()
        .toArray();
  }

  /**
   * The time of the cheapest local minimum within a grid, if there is one.
   *
   * @param slope has the sign of the cost's derivative
   */
  public static OptionalDouble cheapest(
      double[] grid, DoubleUnaryOperator cost, DoubleUnaryOperator slope) {
    OptionalDouble best = OptionalDouble.empty();
    double least = Double.POSITIVE_INFINITY;
    boolean falling = false;
    for (int i = 0; i < grid.length; i++) {
      double here = slope.applyAsDouble(grid[i]);
      if (falling && here >= 0) {
        double time = lastWhere(t -> slope.applyAsDouble(t) < 0, grid[i - 1], grid[i]);
        if (cost.applyAsDouble(time) < least) {
          least = cost.applyAsDouble(time);
          best = OptionalDouble.of(time);
        }
      }
      falling = here < 0;
    }
    return best;
  }

  /**
   * The value nearest to {@code fails} at which a condition still holds. It bisects, because a
   * slope jumps at a life's threshold.
   */
  public static double lastWhere(DoublePredicate condition, double holds, double fails) {
    double inside = holds;
    double outside = fails;
    for (int i = 0; i < 2200 && Math.abs(outside - inside) > PRECISION * Math.abs(inside); i++) {
      double middle = inside + (outside - inside) / 2;
      if (condition.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
