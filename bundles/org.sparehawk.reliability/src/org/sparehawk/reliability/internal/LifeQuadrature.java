package org.sparehawk.reliability.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * Integration points that cover a life, in panels over the logarithm of time. A panel is halved
 * until its integral of the density equals the known fall in survival, so no narrow peak is missed.
 */
public final class LifeQuadrature {
  /** A time, and the probability of failure that it stands for. */
  record Point(double time, double probability) {}

  private static final double EARLIEST_HAZARD = 1e-13;
  private static final double TOLERANCE = 1e-10;
  private static final double NEGLIGIBLE = 1e-13;
  private static final int MOST_PANELS = 5_000;

  private final Life life;
  private final double median;
  private final List<Point> points = new ArrayList<>();
  private double survivalIntegral;
  private int panels;

  /** Covers the life up to an end, or until time^moment R has died away. */
  private LifeQuadrature(Life life, double end, int moment) {
    this.life = life;
    median = Quantiles.timeAtCumulativeHazard(life, Math.log(2));
    if (median == 0) {
      throw new NoAnswerException("the life is too short to compute");
    }
    double from = Math.max(Quantiles.timeAtCumulativeHazard(life, EARLIEST_HAZARD), 1e-300);
    // The solver may stop a few digits past a threshold, where F is far from negligible.
    from *= 1 - 1e-12;
    survivalIntegral = Math.min(from, end);
    double to = median;
    for (double hazard = 32; from < end; hazard *= 2) {
      cover(Math.log(from), Math.log(Math.min(to, end)));
      from = to;
      if (Math.pow(from / survivalIntegral, moment) * life.survival(from) <= NEGLIGIBLE) {
        break;
      }
      to = Quantiles.timeAtCumulativeHazard(life, hazard);
    }
  }

  public static LifeQuadrature of(Life life) {
    return new LifeQuadrature(life, Double.POSITIVE_INFINITY, 1);
  }

  public static double variance(Life life) {
    LifeQuadrature whole = new LifeQuadrature(life, Double.POSITIVE_INFINITY, 2);
    return whole.points.stream()
        .mapToDouble(point -> point.probability() * Math.pow(point.time() - whole.mean(), 2))
        .sum();
  }

  public static double survivalIntegral(Life life, double time) {
    return new LifeQuadrature(life, Checks.time(time), 1).survivalIntegral;
  }

  /** The integral of R as mean - R(t) (mean life left at t), unless that difference cancels. */
  public static double fromMeanResidualLives(Life life, double time) {
    double mean = life.mean();
    double survival = life.survival(time);
    double difference = survival == 0 ? mean : mean - survival * life.fromAge(time).mean();
    return difference > 1e-3 * mean ? difference : survivalIntegral(life, time);
  }

  public double mean() {
    return survivalIntegral;
  }

  List<Point> points() {
    return points;
  }

  private void cover(double logFrom, double logTo) {
    if (++panels > MOST_PANELS) {
      throw new NoAnswerException("the life's integral does not settle");
    }
    GaussRule rule = GaussRule.FINE;
    List<Point> panel = new ArrayList<>();
    double probability = 0;
    double area = 0;
    double steepest = 0;
    for (int i = 0; i < rule.size(); i++) {
      double time = Math.exp(logFrom + (logTo - logFrom) * rule.point(i));
      double slice = (logTo - logFrom) * rule.weight(i) * time * life.survival(time);
      double mass = slice * life.hazard(time);
      Point point = new Point(time, Double.isFinite(mass) ? mass : 0);
      steepest = Math.max(steepest, point.probability() / rule.weight(i));
      panel.add(point);
      probability += point.probability();
      area += slice;
    }
    double end = Math.exp(logTo);
    double before = life.cumulativeHazard(Math.exp(logFrom));
    double fall = Math.exp(-before) * -Math.expm1(before - life.cumulativeHazard(end));
    double allowed = TOLERANCE * fall + NEGLIGIBLE * Math.min(1, median / end);
    // R t grows like exp(ln t) even where the density is flat, which limits a panel's width.
    boolean narrow = logTo - logFrom <= 16 || end < NEGLIGIBLE * median;
    // Beside a threshold the density can be so steep that the rounding of time itself shows.
    double grain = 16 * Math.ulp(1 + Math.abs(logTo)) / (logTo - logFrom);
    if (grain >= 1 || narrow && Math.abs(probability - fall) <= allowed + grain * steepest) {
      for (Point point : panel) {
        double share = probability > 0 ? point.probability() / probability : 1.0 / panel.size();
        points.add(new Point(point.time(), share * fall));
      }
      survivalIntegral += area;
    } else {
      double middle = (logFrom + logTo) / 2;
      cover(logFrom, middle);
      cover(middle, logTo);
    }
  }
}
