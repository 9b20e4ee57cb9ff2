package org.sparehawk.reliability.internal.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.StandardNormal;

/** Searches along a log-likelihood in one parameter, and the likelihood-ratio test. */
public final class Profile {
  private static final double IMPOSSIBLE = -1e100;
  private static final int MOST_DOUBLINGS = 30;

  private Profile() {}

  /** The standard normal value that two-sided bounds of this confidence reach. */
  public static double twoSided(double confidence) {
    return -StandardNormal.quantile((1 - Checks.probability("confidence", confidence)) / 2);
  }

  /** The chance of so large a gain in log-likelihood from parameters that are not needed. */
  public static double pValue(double gain, int parameters) {
    return Gamma.regularizedGammaQ(parameters / 2.0, Math.max(0, gain));
  }

  /** The place of the peak between two ends, given a point between them that is no lower. */
  public static double peakWithin(
      DoubleUnaryOperator function, double from, double start, double to, double tolerance) {
    return new BrentOptimizer(1e-14, tolerance)
        .optimize(
            new MaxEval(1000),
            new UnivariateObjectiveFunction(x -> height(function, x)),
            GoalType.MAXIMIZE,
            new SearchInterval(from, to, start))
        .getPoint();
  }

  /** The greatest value of a function with one peak, or the level that it rises to for ever. */
  static double greatest(DoubleUnaryOperator function) {
    double best = height(function, 0);
    double behind = height(function, 1) > best ? -1 : 1;
    double at = 0;
    double step = -behind;
    for (int doublings = 0; doublings < MOST_DOUBLINGS; doublings++, step *= 2) {
      double ahead = at + step;
      double next = height(function, ahead);
      if (next <= best) {
        return height(
            function,
            peakWithin(function, Math.min(behind, ahead), at, Math.max(behind, ahead), 1e-4));
      }
      behind = at;
      at = ahead;
      best = next;
    }
    return best;
  }

  /**
   * Where a profile has fallen from its peak by z^2 / 2; NaN if it has not by the limit.
   *
   * @param step a first guess at the distance, with the sign of the direction
   */
  public static double bound(
      DoubleUnaryOperator profile, double at, double peak, double z, double step, double limit) {
    UnivariateFunction excess =
        x -> Math.min(10 * z, Math.sqrt(2 * Math.max(0, peak - height(profile, x)))) - z;
    double near = at;
    for (double reach = step; near != limit; reach *= 2) {
      double far = step > 0 ? Math.min(at + reach, limit) : Math.max(at + reach, limit);
      if (excess.value(far) > 0) {
        return new BrentSolver(1e-15, 1e-8 * Math.abs(step), 1e-9)
            .solve(1000, excess, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    return Double.NaN;
  }

  private static double height(DoubleUnaryOperator function, double x) {
    double value = function.applyAsDouble(x);
    return Double.isFinite(value) ? Math.max(value, IMPOSSIBLE) : IMPOSSIBLE;
  }
}
