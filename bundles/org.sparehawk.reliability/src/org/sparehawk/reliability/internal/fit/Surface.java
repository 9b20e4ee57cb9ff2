package org.sparehawk.reliability.internal.fit;

import java.util.function.ToDoubleFunction;

/** A function's value, gradient and matrix of second derivatives at one point. */
record Surface(double value, double[] gradient, double[][] hessian) {
  private static final double STEP = 1e-3;

  /** By central differences, for a function whose arguments matter on a scale of about 1. */
  static Surface numerical(ToDoubleFunction<double[]> function, double[] point) {
    int size = point.length;
    double value = function.applyAsDouble(point);
    double[] gradient = new double[size];
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      double up = moved(function, point, i, 1, i, 0);
      double down = moved(function, point, i, -1, i, 0);
      double farUp = moved(function, point, i, 2, i, 0);
      double farDown = moved(function, point, i, -2, i, 0);
      gradient[i] = (8 * (up - down) - (farUp - farDown)) / (12 * STEP);
      hessian[i][i] = (16 * (up + down) - (farUp + farDown) - 30 * value) / (12 * STEP * STEP);
      for (int j = 0; j < i; j++) {
        double alike = moved(function, point, i, 1, j, 1) + moved(function, point, i, -1, j, -1);
        double opposed = moved(function, point, i, 1, j, -1) + moved(function, point, i, -1, j, 1);
        hessian[i][j] = (alike - opposed) / (4 * STEP * STEP);
        hessian[j][i] = hessian[i][j];
      }
    }
    return new Surface(value, gradient, hessian);
  }

  private static double moved(
      ToDoubleFunction<double[]> function, double[] point, int i, int stepsI, int j, int stepsJ) {
    double[] near = point.clone();
    near[i] += stepsI * STEP;
    near[j] += stepsJ * STEP;
    return function.applyAsDouble(near);
  }
}
