package org.sparehawk.inventory.internal.forecast;

/** A method that sees only the latest records. Until the window is full it uses what there is. */
abstract class Window implements Forecaster {
  private final double[] latest;
  private int count;

  Window(int size) {
    latest = new double[size];
  }

  /** The newest value has the weight n, the one before it n - 1, and so on; or all are equal. */
  static Window average(int size, boolean weighted) {
    return new Window(size) {
      private double level = Double.NaN;

      @Override
      void fit(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
          sum += values[i] * (weighted ? i + 1 : 1);
        }
        level = sum / (weighted ? count * (count + 1) / 2.0 : count);
      }

      @Override
      public double ahead(int months) {
        return level;
      }
    };
  }

  /** Estimates from the first values of the array, which are the latest records, oldest first. */
  abstract void fit(double[] values, int count);

  @Override
  public final void observe(double quantity) {
    if (count == latest.length) {
      System.arraycopy(latest, 1, latest, 0, --count);
    }
    latest[count++] = quantity;
    fit(latest, count);
  }

  @Override
  public final double memory() {
    return count;
  }
}
