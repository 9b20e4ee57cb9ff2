package org.sparehawk.inventory.internal.forecast;

import java.util.Arrays;

/**
 * A smoothed level, trend and index for each month of the year. It starts after the first two whole
 * years in a row: their means give the line, and the values' mean departures from it the indexes.
 */
final class Winters implements Forecaster {
  private static final int YEAR = 12;

  private final Smoothing weights;
  private final boolean multiplies;
  private final double[] start = new double[2 * YEAR];
  private final double[] indexes = new double[YEAR];
  private int month;
  private double level = Double.NaN;
  private double trend;

  Winters(Smoothing weights, boolean multiplies) {
    this.weights = weights;
    this.multiplies = multiplies;
  }

  @Override
  public void observe(double quantity) {
    if (month < start.length) {
      start[month++] = quantity;
      if (month == start.length) {
        begin();
      }
      return;
    }
    int season = month++ % YEAR;
    double before = level;
    level += trend + weights.alpha() * (without(quantity, indexes[season]) - level - trend);
    trend += weights.beta() * (level - before - trend);
    indexes[season] += weights.gamma() * (without(quantity, level) - indexes[season]);
  }

  private void begin() {
    double firstMean = Arrays.stream(start, 0, YEAR).sum() / YEAR;
    trend = (Arrays.stream(start, YEAR, 2 * YEAR).sum() / YEAR - firstMean) / YEAR;
    for (int i = 0; i < start.length; i++) {
      level = firstMean + (i - (YEAR - 1) / 2.0) * trend;
      indexes[i % YEAR] += without(start[i], level) / 2;
    }
    if (multiplies && !Arrays.stream(indexes).allMatch(index -> index > 0)) {
      level = Double.NaN;
    }
  }

  /** Ratios to a level or an index that is not above zero mean nothing, and end the estimate. */
  private double without(double quantity, double part) {
    if (multiplies) {
      return part > 0 ? quantity / part : Double.NaN;
    }
    return quantity - part;
  }

  @Override
  public void skip() {
    month = month < start.length ? 0 : month + 1;
    level += trend;
  }

  @Override
  public double ahead(int months) {
    double index = indexes[(month + months - 1) % YEAR];
    double line = level + months * trend;
    return multiplies ? line * index : line + index;
  }

  @Override
  public double memory() {
    return Forecaster.memoryOf(weights.alpha());
  }
}
