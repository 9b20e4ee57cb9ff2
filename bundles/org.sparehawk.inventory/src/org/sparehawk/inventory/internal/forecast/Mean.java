package org.sparehawk.inventory.internal.forecast;

/** The mean of all months. */
final class Mean implements Forecaster {
  private double total;
  private int count;

  @Override
  public void observe(double quantity) {
    total += quantity;
    count++;
  }

  @Override
  public double ahead(int months) {
    return total / count;
  }

  @Override
  public double memory() {
    return count;
  }
}
