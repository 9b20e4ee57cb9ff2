package org.sparehawk.inventory.internal.forecast;

/** A method that learns a month at a time, so that a back-test needs only one pass. */
interface Forecaster {
  void observe(double quantity);

  /** Lets a month pass that has no record. */
  default void skip() {}

  /** The demand expected this many months ahead, from 1; NaN while there is no estimate. */
  double ahead(int months);

  /** The number of months whose plain mean would be as steady as this estimate. */
  double memory();

  /** Takes a month that may be missing. */
  default void next(double quantity) {
    if (Double.isNaN(quantity)) {
      skip();
    } else {
      observe(quantity);
    }
  }

  /** As {@link #ahead}, but a falling trend ends at zero. */
  default double expected(int months) {
    return Math.max(0, ahead(months));
  }

  /** The memory of exponential smoothing with this weight. */
  static double memoryOf(double weight) {
    return (2 - weight) / weight;
  }
}
