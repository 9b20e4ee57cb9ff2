package org.sparehawk.reliability.internal.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Renewal;

/** Failures and removals at an age limit at one position, with or without a life or a limit. */
public final class Replacements {
  private static final double MOST_CERTAIN = 1e6;

  /** A chance of reaching a limit that is well below the error of counting with one. */
  private static final double NEGLIGIBLE = 1e-5;

  private final Optional<Life> life;
  private final double limit;
  private final NavigableMap<Double, LimitedRenewal> limited = new TreeMap<>();
  private final Map<Double, Renewal> unlimited = new HashMap<>();
  private final Map<List<Double>, CountDistribution> known = new HashMap<>();

  /** The limit is infinite if there is none. */
  public Replacements(Optional<Life> life, double limit) {
    this.life = life;
    this.limit = limit;
  }

  /** The count that is always the same. */
  public static CountDistribution exactly(double count) {
    if (count > MOST_CERTAIN) {
      throw new NoAnswerException("the scheduled demand is above the limit of 1,000,000");
    }
    return CountDistribution.of(0, 1).times((long) count);
  }

  public CountDistribution ofNew(double horizon) {
    return of(0, limit, horizon);
  }

  /** Starting with a unit that has an age, and so long left until its limit. */
  public CountDistribution of(double age, double left, double horizon) {
    return known.computeIfAbsent(
        List.of(age, left, horizon), key -> count(age, Math.max(0, left), horizon));
  }

  private CountDistribution count(double age, double left, double horizon) {
    if (life.isEmpty()) {
      return exactly(left > horizon ? 0 : 1 + Math.floor((horizon - left) / limit + 1e-12));
    }
    if (limitsReached(life.get(), age, left, horizon) < NEGLIGIBLE) {
      return unlimited.computeIfAbsent(horizon, any -> new Renewal(life.get(), horizon)).count(age);
    }
    if (limited.ceilingKey(horizon) == null) {
      // A limit beyond the horizon binds only the unit now fitted.
      limited.put(
          horizon,
          LimitedRenewal.of(life.get(), Double.isFinite(limit) ? limit : 2 * horizon + 1, horizon));
    }
    return limited.ceilingEntry(horizon).getValue().count(age, left, horizon);
  }

  /** About how many units reach their limit: the one now fitted, and those that follow it. */
  private double limitsReached(Life of, double age, double left, double horizon) {
    double first = left > horizon ? 0 : of.fromAge(age).survival(left);
    return limit > horizon
        ? first
        : first + of.survival(limit) * (1 + horizon / of.survivalIntegral(limit));
  }
}
