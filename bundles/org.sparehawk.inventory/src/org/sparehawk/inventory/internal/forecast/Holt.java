package org.sparehawk.inventory.internal.forecast;

/** A smoothed level and trend, from the second value and its change from the first. */
final class Holt implements Forecaster {
  private final Smoothing weights;
  private double level = Double.NaN;
  private double trend = Double.NaN;
  private int sinceFirst;

  Holt(Smoothing weights) {
    this.weights = weights;
  }

  @Override
  public void observe(double quantity) {
    double before = level;
    if (Double.isNaN(trend)) {
      level = quantity;
      trend = (level - before) / sinceFirst;
      sinceFirst = 1;
    } else {
      level += trend + weights.alpha() * (quantity - level - trend);
      trend += weights.beta() * (level - before - trend);
    }
  }

  @Override
  public void skip() {
    if (Double.isNaN(trend)) {
      sinceFirst++;
    } else {
      level += trend;
    }
  }

  @Override
  public double ahead(int months) {
    return level + months * trend;
  }

  @Override
  public double memory() {
    return Forecaster.memoryOf(weights.alpha());
  }
}
