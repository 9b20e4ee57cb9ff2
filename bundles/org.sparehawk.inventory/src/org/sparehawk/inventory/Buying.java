package org.sparehawk.inventory;

import java.util.List;
import org.sparehawk.inventory.internal.Planner;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * One way of buying from a starting stock. Its plans and its curve share the marginal analysis, so
 * an instance is for one thread.
 */
public final class Buying {
  private final Planner planner;

  Buying(Planner planner) {
    this.planner = planner;
  }

  /**
   * Buys to a goal.
   *
   * @throws NoAnswerException if the goal is out of the strategy's reach
   */
  public Plan plan(Goal goal, Progress progress) {
    return planner.plan(goal, progress);
  }

  /**
   * The stocks that the strategy passes through until it reaches an availability or has nothing
   * left to gain. A longer curve is thinned evenly to {@code mostPoints}, keeping both ends.
   */
  public List<CurvePoint> curve(double upTo, int mostPoints, Progress progress) {
    if (mostPoints < 2 || !(upTo > 0 && upTo < 1)) {
      throw new IllegalArgumentException("a curve needs 2 points, and an end between 0 and 1");
    }
    return planner.curve(upTo, mostPoints, progress);
  }
}
