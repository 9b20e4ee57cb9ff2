package org.sparehawk.reliability.internal;

import static org.sparehawk.reliability.internal.LogCounts.LOG_ZERO;
import static org.sparehawk.reliability.internal.LogCounts.combine;
import static org.sparehawk.reliability.internal.LogCounts.copies;
import static org.sparehawk.reliability.internal.LogCounts.logSum;

import java.util.Arrays;
import java.util.List;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * k out of n unlike units, with k below n. It builds the distribution of the number of working or
 * of failed units, whichever needs fewer terms, in logarithms and with no subtraction.
 */
public final class RedundantLife implements Life {
  private static final int MOST_TERMS = 200;

  private final List<Member> members;
  private final boolean countsWorking;

  /** The count at which the group's state changes; larger counts are lumped with it. */
  private final int threshold;

  public RedundantLife(List<Member> members, long required) {
    this.members = List.copyOf(members);
    long fatalFailures = members.stream().mapToLong(Member::count).sum() - required + 1;
    if (Math.min(required, fatalFailures) > MOST_TERMS) {
      throw new NoAnswerException(
          "a group may need, or tolerate the loss of, at most " + MOST_TERMS + " units");
    }
    countsWorking = required <= fatalFailures;
    threshold = (int) Math.min(required, fatalFailures);
  }

  @Override
  public double cumulativeHazard(double time) {
    double[] all = LogCounts.nothing(threshold);
    for (Member member : members) {
      double hazard = member.block().life().cumulativeHazard(time);
      all = combine(all, copies(unit(hazard), member.count()));
    }
    return -logSurvival(all);
  }

  /** At time 0 this is the limit from above, or NaN where a member's hazard is infinite there. */
  @Override
  public double hazard(double time) {
    double sum = 0;
    for (double share : memberHazards(time)) {
      sum += share;
    }
    return sum;
  }

  /** Each member's part of the hazard: count f_i P(exactly k - 1 of the others work) / R. */
  double[] memberHazards(double time) {
    int size = members.size();
    double[] cumulative = new double[size];
    double[][] whole = new double[size][];
    double[][] butOne = new double[size][];
    double[][] after = new double[size + 1][];
    after[size] = LogCounts.nothing(threshold);
    for (int i = size - 1; i >= 0; i--) {
      cumulative[i] = members.get(i).block().life().cumulativeHazard(time);
      double[] unit = unit(cumulative[i]);
      butOne[i] = copies(unit, members.get(i).count() - 1);
      whole[i] = combine(butOne[i], unit);
      after[i] = combine(after[i + 1], whole[i]);
    }
    double logSurvival = logSurvival(after[0]);
    double[] hazards = new double[size];
    double[] before = LogCounts.nothing(threshold);
    for (int i = 0; i < size; i++) {
      Member member = members.get(i);
      double logCritical = combine(combine(before, butOne[i]), after[i + 1])[threshold - 1];
      double weight = member.count() * Math.exp(logCritical - cumulative[i] - logSurvival);
      hazards[i] = weight == 0 && time > 0 ? 0 : weight * member.block().life().hazard(time);
      before = combine(before, whole[i]);
    }
    // So far out that R has no digits left, the ratio of two logarithms has none either.
    if (logSurvival < -1e6) {
      Arrays.fill(hazards, Double.NaN);
    }
    return hazards;
  }

  private double logSurvival(double[] counts) {
    double below = LOG_ZERO;
    for (int count = 0; count < threshold; count++) {
      below = logSum(below, counts[count]);
    }
    double works = countsWorking ? counts[threshold] : below;
    double failed = countsWorking ? below : counts[threshold];
    return works < failed ? works : Math.log1p(-Math.exp(failed));
  }

  private double[] unit(double cumulativeHazard) {
    double[] counts = LogCounts.nothing(threshold);
    counts[countsWorking ? 1 : 0] = -cumulativeHazard;
    counts[countsWorking ? 0 : 1] = Math.log(-Math.expm1(-cumulativeHazard));
    return counts;
  }
}
