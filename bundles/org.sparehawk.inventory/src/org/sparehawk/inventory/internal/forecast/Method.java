package org.sparehawk.inventory.internal.forecast;

import java.util.Locale;

/** A way to forecast demand. */
public enum Method {
  MEAN,
  MOVING_AVERAGE,
  WEIGHTED_AVERAGE,
  EXPONENTIAL,
  CROSTON,
  SYNTETOS_BOYLAN,
  TSB,
  HOLT,
  WINTERS_ADDITIVE,
  WINTERS_MULTIPLICATIVE,
  GREY,
  BOOTSTRAP,
  POISSON,
  BINOMIAL;

  /** The name by which users select it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it forecasts the mean, and differs only in the distribution of demand. */
  public boolean isDistribution() {
    return this == BOOTSTRAP || this == POISSON || this == BINOMIAL;
  }

  /** Whether its forecast differs from one month ahead to the next. */
  public boolean hasTrend() {
    return this == HOLT
        || this == WINTERS_ADDITIVE
        || this == WINTERS_MULTIPLICATIVE
        || this == GREY;
  }

  Forecaster start(Smoothing smoothing) {
    return switch (this) {
      case MEAN, BOOTSTRAP, POISSON, BINOMIAL -> new Mean();
      case MOVING_AVERAGE -> Window.average(smoothing.window(), false);
      case WEIGHTED_AVERAGE -> Window.average(smoothing.window(), true);
      case EXPONENTIAL -> new Exponential(smoothing.alpha());
      case CROSTON, SYNTETOS_BOYLAN, TSB -> new Croston(this, smoothing);
      case HOLT -> new Holt(smoothing);
      case WINTERS_ADDITIVE -> new Winters(smoothing, false);
      case WINTERS_MULTIPLICATIVE -> new Winters(smoothing, true);
      case GREY -> new Grey(smoothing.window());
    };
  }
}
