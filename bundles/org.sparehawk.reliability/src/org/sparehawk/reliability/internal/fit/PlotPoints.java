package org.sparehawk.reliability.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.sparehawk.reliability.Progress;

/** The failures of a sample as a probability plot shows them. */
public final class PlotPoints {
  /** Up to this many failures, each of a tie has a rank of its own; beyond, a tie has one point. */
  private static final int MOST_RANKED = 1_000_000;

  /** The share of units estimated to have failed by a time. */
  public record Point(double time, double probability) {}

  private PlotPoints() {}

  /**
   * Median ranks (i - 0.3) / (n + 0.4), with Johnson's adjustment of i for survivors. Entry ages
   * and intervals have no ranks: they get the middle of each Kaplan-Meier step, or Turnbull's curve
   * at the ends of the intervals.
   */
  public static List<Point> of(Sample sample, Progress progress) {
    List<Point> points = new ArrayList<>();
    double units = sample.units();
    double rank = 0;
    double before = 1;
    for (SurvivalCurve.Step step : SurvivalCurve.of(sample, progress)) {
      if (sample.hasIntervals() || sample.isTruncated()) {
        double reliability =
            sample.hasIntervals() ? step.reliability() : (before + step.reliability()) / 2;
        before = step.reliability();
        if (reliability > 0 && reliability < 1) {
          points.add(new Point(step.time(), 1 - reliability));
        }
        continue;
      }
      double increment = (units + 1 - rank) / (step.atRisk() + 1);
      double first = sample.failures() <= MOST_RANKED ? 1 : (step.failed() + 1) / 2;
      double last = sample.failures() <= MOST_RANKED ? step.failed() : first;
      for (double tied = first; tied <= last; tied++) {
        points.add(new Point(step.time(), (rank + tied * increment - 0.3) / (units + 0.4)));
      }
      rank += step.failed() * increment;
    }
    return points;
  }

  /**
   * Where no unit was watched from new, the points are shares of those that reached the youngest
   * age watched. This adds the share that by the fit fails sooner, as Meeker and Escobar do.
   */
  public static List<Point> fromNew(List<Point> points, Fit fit) {
    double youngest = fit.sample().youngest();
    if (youngest == 0) {
      return points;
    }
    double sooner = -Math.expm1(-fit.parameters().cumulativeHazard(youngest));
    return points.stream()
        .map(point -> new Point(point.time(), sooner + (1 - sooner) * point.probability()))
        .filter(point -> point.probability() < 1 - 1e-12)
        .toList();
  }

  /** Pearson's r of the points on the paper on which the life is straight; none for under three. */
  public static OptionalDouble correlation(List<Point> points, Parameters life) {
    double r = line(points, life.family(), life.spread(), life.threshold()).getR();
    return points.size() >= 3 && Double.isFinite(r) ? OptionalDouble.of(r) : OptionalDouble.empty();
  }

  /** The regression of working time on the quantile's offset. */
  static SimpleRegression line(List<Point> points, Family family, double spread, double threshold) {
    SimpleRegression line = new SimpleRegression();
    for (Point point : points) {
      line.addData(
          family.quantileOffset(spread, point.probability()),
          family.toWorking(point.time() - threshold));
    }
    return line;
  }
}
