package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.Optional;

/**
 * When a series of events is in alert.
 *
 * @param months the length of the baseline
 * @param leastMonths with fewer months of flying in the baseline, no level is set
 * @param fixedEnd the baseline's last month; without it, the month before the one judged
 */
public record AlertRule(
    AlertMethod method, int months, int leastMonths, Optional<YearMonth> fixedEnd) {
  /** A month's figures and the level that applied in it. */
  public record Standing(Tally month, Tally running, Tally year, Optional<Double> level) {
    /** A rate that only equals the level is not in alert, however it was rounded. */
    public Optional<Boolean> inAlert() {
      return running.rate().flatMap(rate -> level.map(limit -> rate > limit * (1 + 1e-12)));
    }
  }

  public AlertRule {
    if (leastMonths < 2 || leastMonths > months) {
      throw new IllegalArgumentException("a level needs from 2 months to the whole baseline");
    }
  }

  public YearMonth baselineEnd(YearMonth month) {
    return fixedEnd.orElse(month.minusMonths(1));
  }

  public YearMonth baselineStart(YearMonth month) {
    return baselineEnd(month).minusMonths(months - 1L);
  }

  public Standing standing(MonthlyTallies tallies, YearMonth month) {
    Tally running = tallies.sum(month, AlertMethod.RUNNING);
    YearMonth last = baselineEnd(month);
    boolean enough = last.isBefore(month) && tallies.rates(last, months).length >= leastMonths;
    return new Standing(
        tallies.sum(month, 1),
        running,
        tallies.sum(month, 12),
        enough ? method.level(tallies, last, months, running.exposure()) : Optional.empty());
  }
}
