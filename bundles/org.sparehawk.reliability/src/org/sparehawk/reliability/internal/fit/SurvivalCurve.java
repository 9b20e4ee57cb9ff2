package org.sparehawk.reliability.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparehawk.reliability.Progress;

/**
 * The survival curve that assumes no family: Kaplan and Meier's product of 1 - failed / at risk. A
 * unit is at risk after its entry age, up to and at its exit. Failures within intervals are shared
 * among the possible ages in proportion to the curve until it settles, which gives Turnbull's
 * estimate.
 */
public final class SurvivalCurve {
  private static final int MOST_ROUNDS = 5_000;
  private static final double SETTLED = 1e-9;

  /**
   * The curve at an age at which it falls.
   *
   * @param greenwood the variance of ln R; NaN where failures lie in intervals
   */
  public record Step(
      double time, double atRisk, double failed, double reliability, double greenwood) {
    public double standardError() {
      return reliability * Math.sqrt(greenwood);
    }

    /** Greenwood's bounds, taken on ln(-ln R) so that they stay between 0 and 1. */
    public Range bounds(double confidence) {
      double power =
          Math.exp(Profile.twoSided(confidence) * Math.sqrt(greenwood) / -Math.log(reliability));
      return Range.of(Math.pow(reliability, power), Math.pow(reliability, 1 / power));
    }
  }

  private final Sample sample;
  private final double[] times;

  /** For each row, the number of times up to its lower end and up to its upper end. */
  private final int[] from;

  private final int[] to;

  /** Element j is for after the first j times. */
  private final double[] survival;

  private final double[] failed;
  private final double[] atRisk;

  private SurvivalCurve(Sample sample) {
    this.sample = sample;
    DoubleStream ends = rows().filter(row -> !sample.isRunning(row)).mapToDouble(sample::upper);
    DoubleStream entries =
        rows()
            .filter(row -> sample.hasIntervals() && sample.entry(row) > 0)
            .mapToDouble(sample::entry);
    double[] sorted = DoubleStream.concat(ends, entries).sorted().toArray();
    times =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    from = rows().map(row -> upTo(sample.lower(row))).toArray();
    to = rows().map(row -> upTo(sample.upper(row))).toArray();
    survival = new double[times.length + 1];
    Arrays.setAll(survival, j -> 1 - j / (times.length + 1.0));
    failed = new double[times.length];
    atRisk = new double[times.length];
  }

  public static List<Step> of(Sample sample, Progress progress) {
    SurvivalCurve curve = new SurvivalCurve(sample);
    double[] watched = curve.watched();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.report((double) round / MOST_ROUNDS);
      if (curve.improve(watched) < SETTLED || !sample.hasIntervals()) {
        break;
      }
    }
    return curve.steps();
  }

  private IntStream rows() {
    return IntStream.range(0, sample.rows());
  }

  private int upTo(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The units that enter, less the survivors that leave, just before each time. */
  private double[] watched() {
    double[] change = new double[times.length + 1];
    for (int row = 0; row < sample.rows(); row++) {
      change[upTo(sample.entry(row))] += sample.count(row);
      change[from[row]] -= sample.isRunning(row) ? sample.count(row) : 0;
    }
    return change;
  }

  /** One round of sharing out failures and multiplying up; gives the largest change of R. */
  private double improve(double[] watched) {
    Arrays.fill(failed, 0);
    double[] claims = new double[times.length + 1];
    for (int row = 0; row < sample.rows(); row++) {
      double chance = survival[from[row]] - survival[to[row]];
      if (sample.isRunning(row)) {
        continue;
      } else if (sample.isExact(row) || !(chance > 0)) {
        failed[to[row] - 1] += sample.count(row);
      } else {
        claims[from[row]] += sample.count(row) / chance;
        claims[to[row]] -= sample.count(row) / chance;
      }
    }
    double claim = 0;
    for (int j = 0; j < times.length; j++) {
      claim += claims[j];
      failed[j] += Math.max(0, claim * (survival[j] - survival[j + 1]));
    }
    double change = 0;
    for (int j = 0; j < times.length; j++) {
      atRisk[j] = watched[j] + (j == 0 ? 0 : atRisk[j - 1] - failed[j - 1]);
      double next =
          survival[j] * (failed[j] > 0 ? 1 - failed[j] / Math.max(atRisk[j], failed[j]) : 1);
      change = Math.max(change, Math.abs(next - survival[j + 1]));
      survival[j + 1] = next;
    }
    return change;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    double greenwood = sample.hasIntervals() ? Double.NaN : 0;
    for (int j = 0; j < times.length; j++) {
      // Shares that are still dying away when the rounds end are no steps.
      if (failed[j] > 1e-3) {
        greenwood += failed[j] / (atRisk[j] * (atRisk[j] - failed[j]));
        steps.add(
            new Step(
                times[j],
                atRisk[j],
                failed[j],
                survival[j + 1] < 1e-14 ? 0 : survival[j + 1],
                greenwood));
      }
    }
    return steps;
  }
}
