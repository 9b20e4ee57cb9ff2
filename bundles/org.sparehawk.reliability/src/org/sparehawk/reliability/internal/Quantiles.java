package org.sparehawk.reliability.internal;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/** Inverts a cumulative hazard on log-log axes, where it is nearly straight in any time unit. */
public final class Quantiles {
  private static final double LOG_LIMIT = 700;

  private Quantiles() {}

  /** Gives 0 for a time too small to represent. */
  public static double timeAtCumulativeHazard(Life life, double target) {
    if (target == 0) {
      return 0;
    }
    UnivariateFunction excess =
        logTime -> {
          double ratio = life.cumulativeHazard(Math.exp(logTime)) / target;
          return Math.clamp(Math.log(ratio), -LOG_LIMIT, LOG_LIMIT);
        };
    boolean upwards = excess.value(0) < 0;
    double near = 0;
    double far = upwards ? 4 : -4;
    while (excess.value(far) < 0 == upwards) {
      if (far <= -LOG_LIMIT) {
        return 0;
      }
      if (far >= LOG_LIMIT) {
        throw new NoAnswerException("the life is too long to compute");
      }
      near = far;
      far = Math.clamp(2 * far, -LOG_LIMIT, LOG_LIMIT);
    }
    return Math.exp(
        new BrentSolver(1e-15, 1e-14, 0)
            .solve(10_000, excess, Math.min(near, far), Math.max(near, far)));
  }
}
