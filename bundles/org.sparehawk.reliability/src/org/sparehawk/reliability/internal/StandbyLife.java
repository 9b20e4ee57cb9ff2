package org.sparehawk.reliability.internal;

import static org.sparehawk.reliability.internal.LogCounts.LOG_ZERO;
import static org.sparehawk.reliability.internal.LogCounts.combine;
import static org.sparehawk.reliability.internal.LogCounts.copies;
import static org.sparehawk.reliability.internal.LogCounts.logSum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * Running units with s cold spares. Each running position counts its own failures, and with N their
 * total and p the chance that a changeover works, R(t) is the sum of p^j P(N(t) = j) for j up to s.
 */
public final class StandbyLife implements Life {
  private static final int MOST_SPARES = 50;
  private static final int MOST_SUMS = 200;

  /**
   * Like positions that start with units of one member.
   *
   * @param failures the time of the first, second and each later failure in one of them
   */
  private record Positions(int member, int count, List<Life> failures) {
    /** The distribution of the failures in one position. */
    double[] counts(double time) {
      double[] counts = new double[failures.size() + 1];
      double before = Double.POSITIVE_INFINITY;
      for (int j = 0; j < counts.length; j++) {
        double used = j < failures.size() ? failures.get(j).cumulativeHazard(time) : 0;
        counts[j] = used < before ? Math.log(-Math.expm1(used - before)) - used : LOG_ZERO;
        before = Math.min(before, used);
      }
      return counts;
    }
  }

  private final int memberCount;
  private final boolean oneRuns;
  private final double switchReliability;
  private final List<Positions> running = new ArrayList<>();

  /** The member to which each spare belongs, in the order of use. */
  private final List<Integer> spares = new ArrayList<>();

  public StandbyLife(List<Member> members, long required, double switchReliability) {
    this.switchReliability = switchReliability;
    memberCount = members.size();
    oneRuns = required == 1;
    Map<Integer, Integer> runs = new LinkedHashMap<>();
    long open = required;
    for (int m = 0; m < memberCount; m++) {
      int count = (int) Math.min(open, members.get(m).count());
      open -= count;
      if (count > 0) {
        runs.put(m, count);
      }
      int waiting = switchReliability == 0 ? 0 : members.get(m).count() - count;
      spares.addAll(Collections.nCopies(Math.min(waiting, MOST_SPARES + 1), m));
    }
    List<Life> spareLives = spares.stream().map(m -> members.get(m).block().life()).toList();
    if (spares.size() > MOST_SPARES || runs.size() * spares.size() > MOST_SUMS) {
      throw new NoAnswerException(
          "a cold standby may have at most 50 spares, and 200 for all its running lines together");
    }
    if (!oneRuns && spareLives.stream().distinct().count() > 1) {
      throw new NoAnswerException("where several units run, the spares must have the same life");
    }
    Map<Life, Life> quick = new HashMap<>();
    runs.forEach((member, count) -> {
      Life first = members.get(member).block().life();
      List<Life> failures = new ArrayList<>(List.of(first));
      for (Life spare : spareLives) {
        Life before =
            failures.size() == 1
                ? quick.computeIfAbsent(first, TabulatedLife::quick)
                : failures.getLast();
        failures.add(TabulatedLife.sum(before, quick.computeIfAbsent(spare, TabulatedLife::quick)));
      }
      running.add(new Positions(member, count, failures));
    });
  }

  @Override
  public double cumulativeHazard(double time) {
    double[] all = LogCounts.nothing(spares.size() + 1);
    for (Positions positions : running) {
      all = combine(all, copies(positions.counts(time), positions.count()));
    }
    double works = LOG_ZERO;
    double failed = all[spares.size() + 1];
    for (int j = 0; j <= spares.size(); j++) {
      works = logSum(works, all[j] + logSwitched(j));
      failed = logSum(failed, all[j] + Math.log(-Math.expm1(logSwitched(j))));
    }
    return works < failed ? -works : -Math.log1p(-Math.exp(failed));
  }

  private double logSwitched(int changeovers) {
    return changeovers == 0 ? 0 : changeovers * Math.log(switchReliability);
  }

  @Override
  public double hazard(double time) {
    return Arrays.stream(memberHazards(time)).sum();
  }

  /** Each member's part of the hazard. A failed changeover counts for the unit that needed it. */
  double[] memberHazards(double time) {
    double used = cumulativeHazard(time);
    double[] hazards = new double[memberCount];
    List<double[]> counts = running.stream().map(positions -> positions.counts(time)).toList();
    for (Positions here : running) {
      double[] others = LogCounts.nothing(spares.size() + 1);
      for (int i = 0; i < running.size(); i++) {
        int count = running.get(i).count() - (running.get(i) == here ? 1 : 0);
        others = combine(others, copies(counts.get(i), count));
      }
      for (int j = 0; j <= spares.size(); j++) {
        Life failure = here.failures().get(j);
        double weight = Math.exp(logFatal(j, others) + (used - failure.cumulativeHazard(time)));
        if (weight > 0) {
          blame(hazards, here, j, here.count() * weight * failure.hazard(time));
        }
      }
    }
    // So far out that R has no digits left, the ratio of two logarithms has none either.
    if (used > 1e6) {
      Arrays.fill(hazards, Double.NaN);
    }
    return hazards;
  }

  /** The chance that the group still works, and that one more failure in a position stops it. */
  private double logFatal(int earlier, double[] others) {
    double sum = LOG_ZERO;
    for (int total = earlier; total <= spares.size(); total++) {
      double stops = total == spares.size() ? 0 : Math.log1p(-switchReliability);
      sum = logSum(sum, others[total - earlier] + logSwitched(total) + stops);
    }
    return sum;
  }

  private void blame(double[] hazards, Positions positions, int earlier, double hazard) {
    if (earlier == 0) {
      hazards[positions.member()] += hazard;
    } else if (oneRuns) {
      hazards[spares.get(earlier - 1)] += hazard;
    } else {
      spares.forEach(member -> hazards[member] += hazard / spares.size());
    }
  }
}
