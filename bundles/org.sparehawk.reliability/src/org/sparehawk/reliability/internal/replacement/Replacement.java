package org.sparehawk.reliability.internal.replacement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.renewal.RenewalProcess;

/**
 * The long-run cost of each replacement policy for one life. An instance keeps its work, and is for
 * one thread.
 */
public final class Replacement {
  /**
   * A policy at its best.
   *
   * @param interval empty if none pays; the cost is then that of running to failure
   * @param costRate the cost per unit of time
   * @param saving the share of the cost of running to failure that it saves; negative only for
   *     minimal repair, which does not turn into running to failure as its interval grows
   */
  public record Outcome(Policy policy, OptionalDouble interval, double costRate, double saving) {}

  /** The intervals between which a cost stays near its least; the longest may be infinite. */
  public record Range(double shortest, double longest) {}

  /** A smaller saving is within the error of the renewal function, and of no use to anyone. */
  private static final double LEAST_SAVING = 1e-6;

  /** Hardly a unit outlives this cumulative hazard, so no later age can save anything. */
  private static final double SPENT = 36;

  private final Life life;
  private final double failureCost;
  private final double mean;

  /** The planned cost over the failure cost. Only this and the life decide an interval. */
  private final double ratio;

  private final RenewalProcess renewals;

  /**
   * The policies for a life and the whole costs of a change after a failure and of a planned one.
   *
   * @param progress is only asked whether to go on
   */
  public Replacement(Life life, double failureCost, double plannedCost, Progress progress) {
    this.life = life;
    this.failureCost = Checks.positive("the failure cost", failureCost);
    ratio = Checks.positive("the planned cost", plannedCost) / failureCost;
    mean = life.mean();
    if (!(Double.isFinite(1e7 * mean) && ratio * mean > 1e-290)) {
      throw new NoAnswerException("the life is too long or too short to compute");
    }
    renewals = RenewalProcess.ordinary(life, progress);
  }

  /** The cost per unit of time at an interval above 0, which running to failure ignores. */
  public double costRate(Policy policy, double interval) {
    double perFailureCost =
        switch (policy) {
          case RUN_TO_FAILURE -> 1 / mean;
          case AGE ->
              (ratio * life.survival(interval) + life.failureProbability(interval))
                  / life.survivalIntegral(interval);
          case BLOCK -> (ratio + renewals.expected(interval)) / interval;
          case MINIMAL_REPAIR -> (ratio + life.cumulativeHazard(interval)) / interval;
        };
    return failureCost * perFailureCost;
  }

  /** The share of the cost of running to failure that an interval saves. */
  public double saving(Policy policy, double interval) {
    return 1 - costRate(policy, interval) * mean / failureCost;
  }

  /** Every policy at its best, cheapest first; of equal ones, the simplest first. */
  public List<Outcome> ranked() {
    return Arrays.stream(Policy.values())
        .map(this::best)
        .sorted(
            Comparator.comparingLong(
                outcome -> Math.round(1e8 * Math.log(outcome.costRate() * mean / failureCost))))
        .toList();
  }

  /** One policy at its best. No policy that renews a failed unit is cheaper than AGE. */
  public Outcome best(Policy policy) {
    OptionalDouble found = ratio < 1 && hazardRises() ? search(policy) : OptionalDouble.empty();
    if (found.isPresent()) {
      double interval = found.getAsDouble();
      double saving = saving(policy, interval);
      if (saving > LEAST_SAVING || policy == Policy.MINIMAL_REPAIR) {
        return new Outcome(policy, found, costRate(policy, interval), saving);
      }
    }
    return new Outcome(policy, OptionalDouble.empty(), failureCost / mean, 0);
  }

  /** Whether the hazard rises anywhere. If not, a used unit is as good as a new one or better. */
  public boolean hazardRises() {
    double lowest = life.hazard(0);
    for (double used = 1e-15; used < SPENT; used *= 4) {
      double hazard = life.hazard(life.timeAtCumulativeHazard(used));
      if (hazard > lowest * (1 + 1e-9)) {
        return true;
      }
      lowest = Math.min(lowest, hazard);
    }
    return false;
  }

  /** The ages around the best at which AGE costs at most a share more. */
  public Range agesNear(double best, double share) {
    double allowed = (1 + share) * costRate(Policy.AGE, best);
    DoublePredicate near = age -> costRate(Policy.AGE, age) <= allowed;
    return new Range(
        Minima.lastWhere(near, best, 0),
        failureCost / mean <= allowed
            ? Double.POSITIVE_INFINITY
            : Minima.lastWhere(near, best, Math.max(life.timeAtCumulativeHazard(SPENT), 4 * mean)));
  }

  private OptionalDouble search(Policy policy) {
    // Any policy costs over planned cost / interval, so a shorter one cannot pay.
    double from = ratio * mean / 2;
    DoubleUnaryOperator cost = time -> costRate(policy, time);
    return switch (policy) {
      case RUN_TO_FAILURE -> OptionalDouble.empty();
      case AGE ->
          Minima.cheapest(
              Minima.grid(life, from, life.timeAtCumulativeHazard(SPENT)),
              cost,
              t ->
                  life.hazard(t) * life.survivalIntegral(t)
                      - life.failureProbability(t)
                      - ratio / (1 - ratio));
      case MINIMAL_REPAIR ->
          Minima.cheapest(
              Minima.grid(life, from, 1e6 * mean),
              cost,
              t -> t * life.hazard(t) - life.cumulativeHazard(t) - ratio);
      case BLOCK ->
          best(Policy.AGE).interval().isEmpty()
              ? OptionalDouble.empty()
              : Minima.cheapest(
                  blockGrid(from),
                  cost,
                  t -> t * renewals.density(t) - renewals.expected(t) - ratio);
    };
  }

  /**
   * The saving of BLOCK is (t / T0 - H(t) - ratio) T0 / t. The waves in t / T0 - H(t) die away, so
   * for a life with little scatter only the first can win. And since H(t) is at least t / T0 - 1, a
   * saving s at one time rules out all times beyond (1 - ratio) T0 / s.
   */
  private double[] blockGrid(double from) {
    double end = (life.variance() < mean * mean / 16 ? 1.25 : 10) * mean;
    double[] grid = Minima.grid(life, from, end);
    double saving = 0;
    for (int i = 1; i < grid.length; i++) {
      if (saving * grid[i - 1] > (1 - ratio) * mean) {
        return Arrays.copyOf(grid, i);
      }
      // F is at most H, which spares the renewal function where it cannot matter.
      boolean hopeful = 1 - (ratio + life.failureProbability(grid[i])) * mean / grid[i] > saving;
      saving = hopeful ? Math.max(saving, saving(Policy.BLOCK, grid[i])) : saving;
    }
    return grid;
  }
}
