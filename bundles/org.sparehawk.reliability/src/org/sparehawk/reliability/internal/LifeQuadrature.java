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

  private LifeQuadrature(Life life) {
    this.life = life;
    median = Quantiles.timeAtCumulativeHazard(life, Math.log(2));
    if (median == 0) {
      throw new NoAnswerException("the life is too short to compute");
    }
    double from = Math.max(Quantiles.timeAtCumulativeHazard(life, EARLIEST_HAZARD), 1e-300);
    survivalIntegral = from;
    cover(Math.log(from), Math.log(median));
    from = median;
    for (double hazard = 32; from * life.survival(from) > NEGLIGIBLE * survivalIntegral; ) {
      double to = Quantiles.timeAtCumulativeHazard(life, hazard);
      cover(Math.log(from), Math.log(to));
      from = to;
      hazard *= 2;
    }
  }

  public static LifeQuadrature of(Life life) {
    return new LifeQuadrature(life);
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
    for (int i = 0; i < rule.size(); i++) {
      double time = Math.exp(logFrom + (logTo - logFrom) * rule.point(i));
      double slice = (logTo - logFrom) * rule.weight(i) * time * life.survival(time);
      Point point = new Point(time, slice == 0 ? 0 : slice * life.hazard(time));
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
    if (narrow && Math.abs(probability - fall) <= allowed) {
      points.addAll(panel);
      survivalIntegral += area;
    } else {
      double middle = (logFrom + logTo) / 2;
      cover(logFrom, middle);
      cover(middle, logTo);
    }
  }
}
