package org.sparehawk.reliability.internal.imperfect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.replacement.Minima;

/**
 * The (k, T) policy of Wang and Pham (2006). The first k - 1 failures of a unit are repaired
 * imperfectly. In its k-th life it is replaced on failure, or after running T since the last
 * repair. A replacement takes no time.
 *
 * @param repairTime the mean duration of the first repair (delta)
 */
public record RepairPolicy(Life life, RepairEffect effect, double repairTime, Costs costs) {
  /**
   * The costs.
   *
   * @param repair of the first repair (c_f)
   * @param repairStep what each repair costs more than the one before (c_v)
   * @param planned of a replacement at T (c_p)
   * @param failure of a replacement after the k-th failure (c_fr)
   */
  public record Costs(double repair, double repairStep, double planned, double failure) {
    public Costs {
      Checks.notNegative("the repair cost", repair);
      Checks.notNegative("the rise in repair cost", repairStep);
      Checks.notNegative("the planned cost", planned);
      Checks.notNegative("the failure cost", failure);
    }
  }

  /**
   * A policy and its long-run figures.
   *
   * @param lives k. Only the published tables need it to be a fraction
   * @param interval T; infinite for no planned replacement
   * @param atFloor whether the availability floor sets the interval
   */
  public record Rating(
      double lives, double interval, double costRate, double availability, boolean atFloor) {}

  /** A gain below this share is rounding, or an age that no unit reaches. */
  private static final double LEAST_GAIN = 1e-12;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  public RepairPolicy {
    Checks.notNegative("the repair time", repairTime);
  }

  /** The cost rate C / (U + D) and the availability U / (U + D) of one cycle. */
  public Rating rate(double lives, double interval) {
    if (!(Checks.finite("k", lives) >= 1 && interval >= 0) || lives == 1 && interval == 0) {
      throw new IllegalArgumentException(
          "k must be 1 or more and T 0 or more, and above 0 for k = 1");
    }
    double repairs = lives - 1;
    double shrink = shrink(lives);
    double age = interval == 0 ? 0 : interval / shrink;
    double lastLife = age == NEVER ? life.mean() : life.survivalIntegral(age);
    double used = age == NEVER ? NEVER : life.cumulativeHazard(age);
    double up = life.mean() * effect.lives(repairs) + shrink * lastLife;
    double down = repairTime == 0 ? 0 : repairTime * effect.repairs(repairs);
    double cost =
        repairs * (costs.repair() + (repairs - 1) / 2 * costs.repairStep())
            + costs.planned() * Math.exp(-used)
            - costs.failure() * Math.expm1(-used);
    return new Rating(lives, interval, cost / (up + down), up / (up + down), false);
  }

  private double shrink(double lives) {
    return Math.pow(effect.lifeFactor(), lives - 1);
  }

  /**
   * The cheapest interval for each k from 1 that can reach an availability; k = 1 always can.
   *
   * @param floor 0 for none
   */
  public List<Rating> bestOfEach(int mostLives, double floor, Progress progress) {
    double[] ages = ages();
    List<Rating> ratings = new ArrayList<>();
    for (int lives = 1; lives <= mostLives; lives++) {
      progress.report((lives - 1.0) / mostLives);
      best(lives, floor, ages).ifPresent(ratings::add);
    }
    return ratings;
  }

  /** The cheapest interval for one k; empty if none reaches the availability. */
  public Optional<Rating> best(double lives, double floor) {
    return best(lives, floor, ages());
  }

  /** Each k from 1 with no planned replacement, if it reaches the availability. */
  public List<Rating> withoutPlanned(int mostLives, double floor) {
    return IntStream.rangeClosed(1, mostLives)
        .mapToObj(lives -> rate(lives, NEVER))
        .filter(rating -> reaches(rating, floor))
        .toList();
  }

  /** The cheapest of ratings in the order of k; of equal ones, the first. */
  public static Rating cheapest(List<Rating> ratings) {
    return ratings.stream().reduce((one, other) -> beats(other, one) ? other : one).orElseThrow();
  }

  private static boolean beats(Rating one, Rating other) {
    return one.costRate() < other.costRate() * (1 - LEAST_GAIN);
  }

  private static boolean reaches(Rating rating, double floor) {
    return rating.availability() >= floor && rating.availability() > 0;
  }

  /** The ages of a new unit to search; times the shrink factor they serve every k. */
  private double[] ages() {
    // With a free planned replacement the cost can fall all the way to T = 0, which k = 1 lacks.
    double share = Checks.positive("the planned cost", costs.planned()) / costs.failure();
    double mean = life.mean();
    if (!(Double.isFinite(1e7 * mean) && share * mean > 1e-280)) {
      throw new NoAnswerException("the life is too long or too short to compute");
    }
    return Minima.grid(life, Math.min(1e-9, share / 2) * mean, life.timeAtCumulativeHazard(36));
  }

  private Optional<Rating> best(double lives, double floor, double[] ages) {
    Rating best = rate(lives, NEVER);
    if (!reaches(best, floor)) {
      return Optional.empty();
    }
    double shrink = shrink(lives);
    double shortest = 0;
    if (lives > 1) {
      // The availability rises with T.
      DoublePredicate feasible = interval -> rate(lives, interval).availability() >= floor;
      if (!feasible.test(0)) {
        double longest = shrink * ages[ages.length - 1];
        if (!feasible.test(longest)) {
          return Optional.of(best);
        }
        shortest = Minima.lastWhere(feasible, longest, 0);
      }
      Rating end = rate(lives, shortest);
      if (beats(end, best)) {
        best = new Rating(lives, shortest, end.costRate(), end.availability(), shortest > 0);
      }
    }
    double from = shortest / shrink;
    double[] grid =
        DoubleStream.concat(DoubleStream.of(from), Arrays.stream(ages).filter(age -> age > from))
            .filter(age -> shrink * age > 0)
            .toArray();
    DoubleUnaryOperator cost = age -> rate(lives, shrink * age).costRate();
    double extra = costs.failure() - costs.planned();
    OptionalDouble age =
        Minima.cheapest(
            grid, cost, at -> extra * life.hazard(at) / shrink - cost.applyAsDouble(at));
    if (age.isPresent()) {
      Rating inside = rate(lives, shrink * age.getAsDouble());
      best = beats(inside, best) ? inside : best;
    }
    return Optional.of(best);
  }
}
