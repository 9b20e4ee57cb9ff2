package org.sparehawk.inventory.internal.forecast;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** GM(1,1): an exponential through the running sum, by least squares on x + a z = b. */
final class Grey extends Window {
  private static final int FEWEST_VALUES = 4;

  /** Beyond this the curve changes by a factor of e a month, which is an artefact of zeros. */
  private static final double STEEPEST = 1;

  private double development;
  private double latestFit = Double.NaN;

  Grey(int size) {
    super(size);
  }

  @Override
  void fit(double[] values, int count) {
    SimpleRegression line = new SimpleRegression();
    double sum = values[0];
    for (int j = 1; j < count; j++) {
      line.addData(sum + values[j] / 2, values[j]);
      sum += values[j];
    }
    // With nothing after the first value, z is constant and a = b = 0 fits exactly.
    boolean idle = sum == values[0];
    double a = idle ? 0 : -line.getSlope();
    double b = idle ? 0 : line.getIntercept();
    development = a;
    // (x1 - b/a)(1 - e^a), written so that it tends to b as a tends to 0.
    double start = (b - a * values[0]) * (a == 0 ? 1 : Math.expm1(a) / a);
    boolean valid = count >= FEWEST_VALUES && Math.abs(a) < STEEPEST;
    latestFit = valid ? start * Math.exp(-a * (count - 1)) : Double.NaN;
  }

  @Override
  public double ahead(int months) {
    return latestFit * Math.exp(-development * months);
  }
}
