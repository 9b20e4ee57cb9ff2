package org.sparehawk.simulation.internal.experiment;

/** Running means and variances of a row of outputs (Welford), skipping undefined values. */
final class Moments {
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  Moments(int size) {
    counts = new int[size];
    means = new double[size];
    squares = new double[size];
  }

  void add(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        double gap = values[i] - means[i];
        means[i] += gap / ++counts[i];
        squares[i] += gap * (values[i] - means[i]);
      }
    }
  }

  Estimate estimate(int index) {
    int count = counts[index];
    return new Estimate(
        count,
        count == 0 ? Double.NaN : means[index],
        count < 2 ? 0 : Math.sqrt(squares[index] / (count - 1)));
  }
}
