package org.sparehawk.inventory.internal.forecast;

/**
 * The constants of the forecasting methods.
 *
 * @param window the months that the moving averages and the grey model look back
 * @param alpha the weight of the newest value in a level, a size or an interval
 * @param beta its weight in a trend, and in TSB's chance of a demand
 * @param gamma its weight in a seasonal index
 */
public record Smoothing(int window, double alpha, double beta, double gamma) {
  public static final Smoothing USUAL = new Smoothing(12, 0.1, 0.1, 0.1);

  public Smoothing {
    for (double weight : new double[] {alpha, beta, gamma}) {
      if (!(weight > 0 && weight <= 1)) {
        throw new IllegalArgumentException("a weight must be above 0 and at most 1: " + weight);
      }
    }
    if (window < 1) {
      throw new IllegalArgumentException("the window must be at least 1, not " + window);
    }
  }
}
