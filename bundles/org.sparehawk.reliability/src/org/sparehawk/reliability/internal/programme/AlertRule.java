package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * When a series of events is in alert.
 *
 * @param ifFew the method for a baseline with few events
 * @param months the length of the baseline
 * @param leastMonths with fewer months of flying in the baseline, no level is set
 * @param fixedEnd the baseline's last month; without it, the month before the one judged
 */
public record AlertRule(
    AlertMethod method,
    AlertMethod ifFew,
    int months,
    int leastMonths,
    Optional<YearMonth> fixedEnd) {
  /** A month's figures and the level that applied in it. */
  public record Standing(Tally month, Tally running, Tally year, Optional<Double> level) {
    public Optional<Boolean> inAlert() {
      return running.rate().flatMap(any -> level.map(this::isAbove));
    }

    /** A rate that only equals a level is not above it, however it was rounded. */
    boolean isAbove(double limit) {
      return running.rate().filter(rate -> rate > limit * (1 + 1e-12)).isPresent();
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

  public AlertRule withMethodIfFew(AlertMethod other) {
    return new AlertRule(method, other, months, leastMonths, fixedEnd);
  }

  /**
   * The months that are left out of a month's level: a rate on so little flying is mostly chance.
   */
  public List<YearMonth> shortMonths(MonthlyTallies tallies, YearMonth month) {
    return tallies.shortMonths(baselineEnd(month), months);
  }

  /** The months of flying that a month's level rests on. */
  public int baselineMonths(MonthlyTallies tallies, YearMonth month) {
    return tallies.without(shortMonths(tallies, month)).rates(baselineEnd(month), months).length;
  }

  public Standing standing(MonthlyTallies tallies, YearMonth month) {
    Tally running = tallies.sum(month, AlertMethod.RUNNING);
    YearMonth last = baselineEnd(month);
    MonthlyTallies baseline = tallies.without(shortMonths(tallies, month));
    boolean enough = last.isBefore(month) && baseline.rates(last, months).length >= leastMonths;
    AlertMethod by = baseline.sum(last, months).events() < AlertMethod.FEW_EVENTS ? ifFew : method;
    return new Standing(
        tallies.sum(month, 1),
        running,
        tallies.sum(month, 12),
        enough ? by.level(baseline, last, months, running.exposure()) : Optional.empty());
  }

  /** Judges the months from the first to the last, following any alert back to where it began. */
  public Map<YearMonth, Judgement> judge(MonthlyTallies tallies, YearMonth first, YearMonth last) {
    Map<YearMonth, Judgement> judged = new HashMap<>();
    Optional<Judgement.Raised> raised = Optional.empty();
    for (YearMonth month = start(tallies, first);
        !month.isAfter(last);
        month = month.plusMonths(1)) {
      Standing now = standing(tallies, month);
      raised = next(raised, now, month);
      if (!month.isBefore(first)) {
        Optional<Judgement.Raised> shown = raised.filter(one -> now.isAbove(one.level()));
        judged.put(
            month, new Judgement(now, status(tallies, month, now, shown.isPresent()), shown));
      }
    }
    return judged;
  }

  /** A 3-month rate of 0 ends any alert, so the months before it need not be looked at. */
  private static YearMonth start(MonthlyTallies tallies, YearMonth first) {
    YearMonth oldest =
        tallies.months().isEmpty() ? first : Collections.min(tallies.months().keySet());
    YearMonth month = first;
    while (month.isAfter(oldest)
        && tallies.sum(month, AlertMethod.RUNNING).rate().orElse(1.0) > 0) {
      month = month.minusMonths(1);
    }
    return month;
  }

  /**
   * Months without a rate do not end an alert, as nothing shows that it fell. If the rate falls
   * under the level that raised it, yet is above a lower one of this month, that takes its place.
   */
  private static Optional<Judgement.Raised> next(
      Optional<Judgement.Raised> before, Standing now, YearMonth month) {
    return before
        .filter(one -> now.running().rate().isEmpty() || now.isAbove(one.level()))
        .or(() ->
            now.level()
                .filter(now::isAbove)
                .map(level ->
                    new Judgement.Raised(
                        before.map(Judgement.Raised::since).orElse(month), level)));
  }

  private AlertStatus status(
      MonthlyTallies tallies, YearMonth month, Standing now, boolean isRaised) {
    if (isRaised) {
      return now.inAlert().orElse(false) ? AlertStatus.ALERT : AlertStatus.CONTINUING;
    } else if (now.inAlert().isEmpty()) {
      return AlertStatus.NO_LEVEL;
    }
    // That baseline holds none of the months of the running rate.
    Optional<Double> earlier =
        standing(tallies, month.minusMonths(AlertMethod.RUNNING - 1)).level();
    return earlier.filter(now::isAbove).isPresent() ? AlertStatus.WATCH : AlertStatus.CLEAR;
  }
}
