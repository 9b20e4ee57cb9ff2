package org.sparehawk.reliability.internal.fit;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.sparehawk.reliability.NoAnswerException;

/**
 * Climbs a log-likelihood by damped Newton steps. It stops only where the step itself has shrunk
 * and the surface curves down in every direction. A small gradient is not enough: that is also true
 * far out on a slope that rises for ever.
 */
final class Newton {
  private static final int MOST_STEPS = 300;
  private static final int MOST_HALVINGS = 60;
  private static final double SETTLED = 1e-6;

  /** A standard error of this many times a parameter's size means a level ridge, not a peak. */
  private static final double LEVEL = 1e3;

  /** The top, with the inverse of the observed information there. */
  record Summit(double[] point, double value, RealMatrix covariance) {
    /** The covariance of other parameters, given their derivatives by these. */
    double[][] covarianceOf(double[][] jacobian) {
      RealMatrix derivatives = MatrixUtils.createRealMatrix(jacobian);
      return derivatives.multiply(covariance).multiply(derivatives.transpose()).getData();
    }
  }

  private Newton() {}

  /**
   * @throws NoAnswerException if there is no peak
   */
  static Summit climb(
      ToDoubleFunction<double[]> height, Function<double[], Surface> surface, double[] start) {
    double[] point = start;
    boolean settled = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      Surface here = surface.apply(point);
      Optional<RealMatrix> covariance = inverse(here, 0);
      if (settled && covariance.isPresent()) {
        return checked(new Summit(point, here.value(), covariance.get()));
      }
      double[] change = covariance.orElseGet(() -> dampedInverse(here)).operate(here.gradient());
      settled = covariance.isPresent();
      for (int i = 0; i < point.length; i++) {
        settled &= Math.abs(change[i]) <= SETTLED * (1 + Math.abs(point[i]));
      }
      point = settled ? moved(point, change, 1) : uphill(height, point, here.value(), change);
    }
    throw new NoAnswerException(Estimability.RUNS_AWAY);
  }

  /** The inverse of the information with a share of its diagonal added, if that is positive. */
  static Optional<RealMatrix> inverse(Surface surface, double damping) {
    RealMatrix information = MatrixUtils.createRealMatrix(surface.hessian()).scalarMultiply(-1);
    if (!Double.isFinite(information.getFrobeniusNorm())) {
      return Optional.empty();
    }
    for (int i = 0; i < information.getRowDimension(); i++) {
      information.addToEntry(i, i, damping * (1e-6 + Math.abs(information.getEntry(i, i))));
    }
    try {
      return Optional.of(new CholeskyDecomposition(information, 1, 0).getSolver().getInverse());
    } catch (NonPositiveDefiniteMatrixException notAPeak) {
      return Optional.empty();
    }
  }

  private static RealMatrix dampedInverse(Surface surface) {
    for (double damping = 1e-6; damping < 1e12; damping *= 4) {
      Optional<RealMatrix> inverse = inverse(surface, damping);
      if (inverse.isPresent()) {
        return inverse.get();
      }
    }
    throw new NoAnswerException(Estimability.RUNS_AWAY);
  }

  private static double[] uphill(
      ToDoubleFunction<double[]> height, double[] point, double value, double[] change) {
    double rounding = 1e-11 * (1 + Math.abs(value));
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] next = moved(point, change, Math.scalb(1.0, -halvings));
      double reached = height.applyAsDouble(next);
      if (Double.isFinite(reached) && reached >= value - rounding) {
        return next;
      }
    }
    throw new NoAnswerException(Estimability.RUNS_AWAY);
  }

  private static double[] moved(double[] point, double[] change, double share) {
    double[] next = point.clone();
    for (int i = 0; i < next.length; i++) {
      next[i] += share * change[i];
    }
    return next;
  }

  private static Summit checked(Summit summit) {
    for (int i = 0; i < summit.point().length; i++) {
      double error = Math.sqrt(summit.covariance().getEntry(i, i));
      if (!(error < LEVEL * (1 + Math.abs(summit.point()[i])))) {
        throw new NoAnswerException(Estimability.RUNS_AWAY);
      }
    }
    return summit;
  }
}
