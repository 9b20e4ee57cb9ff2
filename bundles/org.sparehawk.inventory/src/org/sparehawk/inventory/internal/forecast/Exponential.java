package org.sparehawk.inventory.internal.forecast;

/** Simple exponential smoothing, from the first value. */
final class Exponential implements Forecaster {
  private final double alpha;
  private double level = Double.NaN;

  Exponential(double alpha) {
    this.alpha = alpha;
  }

  @Override
  public void observe(double quantity) {
    level = Double.isNaN(level) ? quantity : level + alpha * (quantity - level);
  }

  @Override
  public double ahead(int months) {
    return level;
  }

  @Override
  public double memory() {
    return Forecaster.memoryOf(alpha);
  }
}
