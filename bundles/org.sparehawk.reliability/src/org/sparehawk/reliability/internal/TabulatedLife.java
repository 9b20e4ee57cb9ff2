package org.sparehawk.reliability.internal;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Weibull;

/**
 * A life whose cumulative hazard is dear to compute. Its logarithm is kept as Chebyshev series over
 * the logarithm of time, where it is nearly straight, and is continued as a straight line beyond.
 */
public final class TabulatedLife implements Life {
  private static final double EARLIEST_HAZARD = 1e-25;
  private static final double LATEST_HAZARD = 300;
  private static final double TOLERANCE = 1e-9;
  private static final double WORST_TOLERANCE = 5e-8;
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

  private TabulatedLife(double threshold, NavigableMap<Double, Panel> panels) {
    this.threshold = threshold;
    this.panels = panels;
  }

  /** Tabulates a cumulative hazard between two times. */
  public static TabulatedLife of(DoubleUnaryOperator cumulativeHazard, double from, double to) {
    if (!(from < to && to < 1e300)) {
      throw new NoAnswerException("the life is too long or too short to compute");
    }
    NavigableMap<Double, Panel> panels = new TreeMap<>();
    cover(cumulativeHazard, Math.log(from), Math.log(to), 0, Double.POSITIVE_INFINITY, panels);
    return new TabulatedLife(0, panels);
  }

  /** The life in a form that is quick to evaluate, as the many points of a sum need. */
  static Life quick(Life life) {
    Life beyond = beyondThreshold(life);
    if (beyond instanceof Weibull) {
      return life;
    }
    TabulatedLife table =
        of(
            beyond::cumulativeHazard,
            Math.max(beyond.timeAtCumulativeHazard(1e-40), 1e-280),
            beyond.timeAtCumulativeHazard(2 * LATEST_HAZARD));
    return new TabulatedLife(life.threshold(), table.panels);
  }

  /** One life followed by another, tabulated from about F = 1e-25 to R = 1e-130. */
  static Life sum(Life first, Life second) {
    Life one = beyondThreshold(first);
    Life other = beyondThreshold(second);
    DoubleUnaryOperator timeAt =
        used -> one.timeAtCumulativeHazard(used) + other.timeAtCumulativeHazard(used);
    TabulatedLife beyond =
        of(
            new Convolution(one, other)::cumulativeHazard,
            Math.max(timeAt.applyAsDouble(EARLIEST_HAZARD), 1e-260),
            timeAt.applyAsDouble(LATEST_HAZARD));
    return new TabulatedLife(first.threshold() + second.threshold(), beyond.panels);
  }

  private static Life beyondThreshold(Life life) {
    return life instanceof TabulatedLife table
        ? new TabulatedLife(0, table.panels)
        : life.fromAge(life.threshold());
  }

  private static void cover(
      DoubleUnaryOperator used,
      double from,
      double to,
      int depth,
      double earlierError,
      NavigableMap<Double, Panel> panels) {
    if (panels.size() > MOST_PANELS) {
      throw new NoAnswerException("the life's curve does not settle");
    }
    double[] values = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      double logTime = (from + to + (to - from) * Math.cos(Math.PI * j / DEGREE)) / 2;
      values[j] = Math.log(Math.max(used.applyAsDouble(Math.exp(logTime)), 1e-290));
    }
    double[] series = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int j = 0; j <= DEGREE; j++) {
        series[k] += halfAtEnds(j) * values[j] * Math.cos(Math.PI * j * k / DEGREE);
      }
      series[k] *= 2 * halfAtEnds(k) / DEGREE;
    }
    double error = Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE]);
    // An error that halving does not mend is the noise of the values.
    if (error <= (error > earlierError / 8 ? WORST_TOLERANCE : TOLERANCE)) {
      panels.put(from, new Panel(from, to, series));
    } else if (depth == DEEPEST || depth > 6 && values[0] < Math.log(EARLIEST_HAZARD)) {
      // A corner, from a threshold inside a group: a straight line at least cannot overshoot.
      double[] line = {(values[0] + values[DEGREE]) / 2, (values[0] - values[DEGREE]) / 2};
      panels.put(from, new Panel(from, to, line));
    } else {
      cover(used, from, (from + to) / 2, depth + 1, error, panels);
      cover(used, (from + to) / 2, to, depth + 1, error, panels);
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
