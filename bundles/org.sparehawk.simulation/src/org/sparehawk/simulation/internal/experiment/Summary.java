package org.sparehawk.simulation.internal.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.sparehawk.simulation.internal.run.Block;
import org.sparehawk.simulation.internal.run.Measure;
import org.sparehawk.simulation.internal.run.Outcome;
import org.sparehawk.simulation.internal.run.PartMeasure;

/** What the replications of one scenario gave. */
public final class Summary {
  /** The spread of a series is taken from this many replications, to bound memory. */
  public static final int SERIES_KEPT = 1000;

  private final Map<Block, Moments> moments = new EnumMap<>(Block.class);
  private final List<double[]> replications = new ArrayList<>();
  private final List<double[]> series = new ArrayList<>();
  private final Moments drift = new Moments(1);
  private final boolean keepsSeries;

  Summary(boolean keepsSeries) {
    this.keepsSeries = keepsSeries;
  }

  void add(Outcome outcome) {
    for (Block block : Block.values()) {
      double[] values = outcome.values(block);
      moments.computeIfAbsent(block, any -> new Moments(values.length)).add(values);
    }
    replications.add(outcome.values(Block.FLEET));
    double[] overTime = outcome.values(Block.AVAILABILITY_SERIES);
    drift.add(new double[] {drift(overTime)});
    if (keepsSeries && series.size() < SERIES_KEPT) {
      series.add(overTime);
    }
  }

  public int replications() {
    return replications.size();
  }

  /** The mean is NaN for an output that no replication defined. */
  public Estimate of(Block block, int index) {
    return moments.get(block).estimate(index);
  }

  public Estimate of(Measure measure) {
    return of(Block.FLEET, measure.ordinal());
  }

  public Estimate of(PartMeasure measure, int item) {
    return of(Block.PARTS, measure.of(item));
  }

  /** One value for each replication, in order. */
  public double[] values(Measure measure) {
    return replications.stream().mapToDouble(row -> row[measure.ordinal()]).toArray();
  }

  public double skewness(Measure measure) {
    return new Skewness().evaluate(values(measure));
  }

  /** This scenario less another, replication by replication. */
  public Estimate less(Summary other, Measure measure) {
    return Estimate.ofDifferences(values(measure), other.values(measure));
  }

  /** A percentile of availability at a step over replications; NaN but for the first scenario. */
  public double percentile(int step, double percent) {
    return StatUtils.percentile(series.stream().mapToDouble(row -> row[step]).toArray(), percent);
  }

  /** Availability in the last third of the horizon less that in the first. */
  public Estimate drift() {
    return drift.estimate(0);
  }

  private static double drift(double[] row) {
    int third = Math.max(1, row.length / 3);
    return StatUtils.mean(row, row.length - third, third) - StatUtils.mean(row, 0, third);
  }
}
