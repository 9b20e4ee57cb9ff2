package org.sparehawk.reliability.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.Checks;

/**
 * Replacements at one position, when a unit is changed for a new one at failure or at an age limit.
 *
 * <p>The time between replacements, min(X, L), has a lump of probability p = R(L) at the limit. The
 * time of the kth replacement is therefore exactly kL with probability p^k, which is kept apart so
 * that no grid blurs it. The rest of its distribution function, C_k, is continuous, and follows
 * from C_(k-1) by the trapezoid rule on a grid that divides L. Probabilities are right to about
 * 1e-4.
 */
public final class LimitedRenewal {
  /** C_k on the grid: 0 before {@code first}, and its last value after the end. */
  private record Curve(int first, double[] values) {
    double at(int index) {
      return index < first ? 0 : values[Math.min(index - first, values.length - 1)];
    }

    double between(double index) {
      int below = (int) Math.floor(index);
      return at(below) + (index - below) * (at(below + 1) - at(below));
    }
  }

  private static final int CELLS_PER_LIFE = 128;
  private static final double NEGLIGIBLE = 1e-11;
  private static final double MOST_WORK = 1e9;

  /** A limit that is reached at the very end of the horizon counts, in spite of rounding. */
  private static final double SLACK = 1 + 1e-12;

  private final Life life;
  private final double limit;
  private final double reach;
  private final double lump;
  private final double step;
  private final List<Curve> curves = new ArrayList<>();

  /**
   * Prepares counts for horizons up to the reach.
   *
   * @throws NoAnswerException if that holds too many lives
   */
  public static LimitedRenewal of(Life life, double limit, double reach) {
    try {
      return new LimitedRenewal(life, limit, reach, CELLS_PER_LIFE);
    } catch (NoAnswerException tooLong) {
      // The sum of many lives is smooth, so a coarser grid serves, at a sixteenth of the work.
      return new LimitedRenewal(life, limit, reach, CELLS_PER_LIFE / 4);
    }
  }

  private LimitedRenewal(Life life, double limit, double reach, int cellsPerLife) {
    this.life = life;
    this.limit = Checks.positive("limit", limit);
    this.reach = Checks.notNegative("reach", reach);
    lump = life.survival(limit);
    double spread =
        Math.min(
            life.timeAtReliability(0.25) - life.timeAtReliability(0.75),
            life.timeAtReliability(0.5));
    double finest = Math.min(spread, reach > 0 ? Math.min(limit, reach) : limit) / cellsPerLife;
    step = limit / Math.ceil(limit / finest);
    requireTractable(reach / step * cellsPerLife * 100);
    int last = (int) (reach / step) + 2;
    double[] cells = cells(life, Math.min(limit, last * step));
    curves.add(new Curve(0, new double[] {0}));
    double work = 0;
    while (atLeast(curves.size() - 1, reach) > NEGLIGIBLE) {
      work += (double) cells.length * (curves.getLast().values().length + cells.length);
      requireTractable(work);

      curves.add(next(cells, last));
    }
  }

  private static void requireTractable(double work) {
    if (work > MOST_WORK) {
      throw new NoAnswerException("the horizon is too long for this life; choose a shorter one");
    }
  }

  /** The chance of failing in each cell of the grid up to an age. */
  private double[] cells(Life of, double end) {
    double reached = Math.min(end, of.timeAtReliability(NEGLIGIBLE / 100));
    double[] cells = new double[(int) Math.ceil(reached / step / SLACK)];
    Arrays.setAll(cells, i -> of.survival(i * step) - of.survival(Math.min(end, (i + 1) * step)));
    return cells;
  }

  private Curve next(double[] cells, int last) {
    Curve before = curves.getLast();
    int lumps = curves.size() - 1;
    double allLumps = Math.pow(lump, lumps);
    int shift = (int) Math.min(last + 1, Math.round(limit / step));
    int first = before.first();
    double[] values = new double[last + 1 - first];
    int size = 0;
    do {
      int at = first + size;
      double sum = lump * before.at(at - shift);
      sum += allLumps * life.failureProbability(Math.clamp(at * step - lumps * limit, 0, limit));
      for (int i = 0; i < cells.length && i <= size; i++) {
        sum += cells[i] * (before.at(at - i) + before.at(at - i - 1)) / 2;
      }
      values[size++] = sum;
    } while (size < values.length && values[size - 1] < 1 - allLumps * lump - NEGLIGIBLE);
    int skipped = 0;
    while (skipped < size - 1 && values[skipped] < NEGLIGIBLE / 1000) {
      skipped++;
    }
    // The next curve starts no later than this one's lump, since a failure can follow that.
    if (allLumps * lump > NEGLIGIBLE / 1000) {
      skipped = (int) Math.clamp((lumps + 1L) * shift - first, 0, skipped);
    }
    return new Curve(first + skipped, Arrays.copyOfRange(values, skipped, size));
  }

  /** The chance of at least so many replacements by a time, starting with a new unit. */
  private double atLeast(int count, double time) {
    double lumps = count * limit <= time * SLACK ? Math.pow(lump, count) : 0;
    return time < 0 ? 0 : lumps + curves.get(count).between(time / step);
  }

  /**
   * The number of replacements within a horizon.
   *
   * @param age that of the unit now fitted
   * @param left the time until that unit reaches its limit
   */
  public CountDistribution count(double age, double left, double horizon) {
    if (horizon > reach) {
      throw new IllegalArgumentException("the horizon is beyond the reach of " + reach);
    }
    Life first = life.fromAge(age);
    double end = Math.clamp(left, 0, horizon);
    double[] cells = cells(first, end);
    double limited = left <= horizon * SLACK ? first.survival(end) : 0;
    double[] probabilities = new double[curves.size() + 1];
    double before = 1;
    for (int more = 0; more < curves.size(); more++) {
      double chance = limited * atLeast(more, horizon - end);
      chance +=
          Math.pow(lump, more)
              * first.failureProbability(Math.clamp(horizon - more * limit, 0, end));
      for (int i = 0; i < cells.length; i++) {
        double middle = (i * step + Math.min(end, (i + 1) * step)) / 2;
        chance += cells[i] * curves.get(more).between((horizon - middle) / step);
      }
      chance =
          chance > before - 100 * NEGLIGIBLE && chance > 0.5 ? before : Math.min(chance, before);
      probabilities[more] = before - chance;
      before = chance;
    }
    probabilities[curves.size()] = before;
    return CountDistribution.of(probabilities);
  }
}
