package org.sparehawk.reliability.internal.fit;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A further time that a unit of some age is to survive, with the chance R(age + length) / R(age).
 * Its bounds are worked out on the scale ln(-ln R), so that they stay between 0 and 1.
 */
public record Mission(double age, double length) {
  private static final int MOST_DOUBLINGS = 40;

  /** Logarithms of the hazard that bound the search: a chance of 0, and one of 1, in all digits. */
  static final double MOST_LOG_HAZARD = 7;

  static final double LEAST_LOG_HAZARD = -700;

  /** Empty if by the fit no unit reaches the age. */
  public OptionalDouble reliability(Parameters life) {
    double chance = chance(logHazard(life));
    return Double.isNaN(chance) ? OptionalDouble.empty() : OptionalDouble.of(chance);
  }

  static double chance(double logHazard) {
    return Math.exp(-Math.exp(logHazard));
  }

  /** ln(H(age + length) - H(age)); NaN for parameters that are no life. */
  double logHazard(Parameters life) {
    try {
      return Math.log(
          life.cumulativeHazard(age + length) - (age > 0 ? life.cumulativeHazard(age) : 0));
    } catch (IllegalArgumentException outOfRange) {
      return Double.NaN;
    }
  }

  /**
   * The location at which a life of the same spread has a given log hazard, or NaN. In every family
   * the hazard over the mission falls as the location rises.
   */
  double location(Parameters like, double logHazard) {
    Family family = like.family();
    DoubleUnaryOperator excess =
        location -> Math.clamp(logHazard(like.with(0, location)) - logHazard, -1e3, 1e3);
    double near = family.toWorking(age + length);
    double atNear = excess.applyAsDouble(near);
    double step = Math.copySign(like.spread(), atNear);
    for (int i = 0; i < MOST_DOUBLINGS && !Double.isNaN(atNear); i++, step *= 2) {
      double far = near + step;
      double atFar = excess.applyAsDouble(far);
      if (atFar * atNear <= 0) {
        return new BrentSolver(1e-14, 1e-11 * like.spread())
            .solve(1000, excess::applyAsDouble, Math.min(near, far), Math.max(near, far));
      }
      near = far;
      atNear = atFar;
    }
    return Double.NaN;
  }
}
