package org.sparehawk.reliability.internal;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * One life followed by another. The logarithm of its cumulative hazard is kept as Chebyshev series
 * over the logarithm of time, where it is nearly straight. It is continued as a straight line where
 * F is below about 1e-25 or R below about 1e-130.
 */
final class SummedLife implements Life {
  private static final double EARLIEST_HAZARD = 1e-25;
  private static final double LATEST_HAZARD = 300;
  private static final double TOLERANCE = 1e-9;
  private static final int DEGREE = 16;
  private static final int DEEPEST = 24;
  private static final int MOST_PANELS = 300;

  /** A series between two logarithms of time. */
  private record Panel(double from, double to, double[] series) {
    /** ln H, or its slope, by the recurrences of the Chebyshev polynomials. */
    double at(double logTime, boolean slope) {
      double wanted = (2 * logTime - from - to) / (to - from);
      double x = Math.clamp(wanted, -1, 1);
      double value = series[0];
      double derivative = 0;
      double before = 0;
      double second = 1;
      for (int k = 1; k < series.length; k++) {
        // With U of the second kind, T(k) = x U(k-1) - U(k-2) and T'(k) = k U(k-1).
        value += series[k] * (x * second - before);
        derivative += series[k] * k * second;
        double next = 2 * x * second - before;
        before = second;
        second = next;
      }
      return slope ? 2 * derivative / (to - from) : value + derivative * (wanted - x);
    }
  }

  private final double threshold;
  private final NavigableMap<Double, Panel> panels;

  private SummedLife(double threshold, NavigableMap<Double, Panel> panels) {
    this.threshold = threshold;
    this.panels = panels;
  }

  static Life of(Life first, Life second) {
    Life one = beyondThreshold(first);
    Life other = beyondThreshold(second);
    DoubleUnaryOperator logTimeAt =
        used -> Math.log(one.timeAtCumulativeHazard(used) + other.timeAtCumulativeHazard(used));
    double from = Math.max(logTimeAt.applyAsDouble(EARLIEST_HAZARD), -600);
    double to = logTimeAt.applyAsDouble(LATEST_HAZARD);
    if (!(from < to && to < 700)) {
      throw new NoAnswerException("the life is too long or too short to compute");
    }
    NavigableMap<Double, Panel> panels = new TreeMap<>();
    cover(new Convolution(one, other), from, to, 0, panels);
    return new SummedLife(first.threshold() + second.threshold(), panels);
  }

  private static Life beyondThreshold(Life life) {
    return life instanceof SummedLife sum
        ? new SummedLife(0, sum.panels)
        : life.fromAge(life.threshold());
  }

  private static void cover(
      Convolution sum, double from, double to, int depth, NavigableMap<Double, Panel> panels) {
    if (panels.size() > MOST_PANELS) {
      throw new NoAnswerException("the sum of the lives does not settle");
    }
    double[] values = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      double logTime = (from + to + (to - from) * Math.cos(Math.PI * j / DEGREE)) / 2;
      values[j] = Math.log(Math.max(sum.cumulativeHazard(Math.exp(logTime)), 1e-290));
    }
    double[] series = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int j = 0; j <= DEGREE; j++) {
        series[k] += halfAtEnds(j) * values[j] * Math.cos(Math.PI * j * k / DEGREE);
      }
      series[k] *= 2 * halfAtEnds(k) / DEGREE;
    }
    if (Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE]) <= TOLERANCE) {
      panels.put(from, new Panel(from, to, series));
    } else if (depth == DEEPEST || depth > 6 && values[0] < Math.log(EARLIEST_HAZARD)) {
      // A corner, from a threshold inside a group: a straight line at least cannot overshoot.
      double[] line = {(values[0] + values[DEGREE]) / 2, (values[0] - values[DEGREE]) / 2};
      panels.put(from, new Panel(from, to, line));
    } else {
      cover(sum, from, (from + to) / 2, depth + 1, panels);
      cover(sum, (from + to) / 2, to, depth + 1, panels);
    }
  }

  private static double halfAtEnds(int index) {
    return index == 0 || index == DEGREE ? 0.5 : 1;
  }

  private Panel panel(double logTime) {
    return panels.floorEntry(Math.max(logTime, panels.firstKey())).getValue();
  }

  @Override
  public double threshold() {
    return threshold;
  }

  @Override
  public double cumulativeHazard(double time) {
    if (Checks.time(time) <= threshold) {
      return 0;
    }
    double logTime = Math.log(time - threshold);
    return Math.exp(panel(logTime).at(logTime, false));
  }

  @Override
  public double hazard(double time) {
    if (Checks.time(time) < threshold) {
      return 0;
    }
    double logTime = time == threshold ? panels.firstKey() : Math.log(time - threshold);
    Panel panel = panel(logTime);
    double power = Math.max(0, panel.at(logTime, true));
    if (time == threshold && Math.abs(power - 1) > 1e-6) {
      return power > 1 ? 0 : Double.POSITIVE_INFINITY;
    }
    return power * Math.exp(panel.at(logTime, false) - logTime);
  }
}
