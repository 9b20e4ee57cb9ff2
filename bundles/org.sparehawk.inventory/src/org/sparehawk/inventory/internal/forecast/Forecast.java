package org.sparehawk.inventory.internal.forecast;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** What a method expects after an item's last record, and how far single months stray from it. */
public final class Forecast {
  /** Fewer errors than this say less about the spread than the quantities themselves do. */
  private static final int FEWEST_ERRORS = 6;

  /** Set so that promised and achieved fill rates agree on sparse military demand. */
  private static final double UNSEEN_SIZES = 3;

  private final Demand demand;
  private final Method method;
  private final Forecaster state;
  private final double[] fitted;
  private final double variance;

  private Forecast(Demand demand, Method method, Smoothing smoothing) {
    this.demand = demand;
    this.method = method;
    state = method.start(smoothing);
    fitted = new double[demand.length()];
    double squares = 0;
    int errors = 0;
    boolean demanded = false;
    for (int month = 0; month < fitted.length; month++) {
      fitted[month] = state.expected(1);
      double error = demand.at(month) - fitted[month];
      if (demanded && !Double.isNaN(error)) {
        squares += error * error;
        errors++;
      }
      demanded |= demand.at(month) > 0;
      state.next(demand.at(month));
    }
    variance =
        state instanceof Mean || errors < FEWEST_ERRORS
            ? StatUtils.variance(demand.recorded())
            : squares / errors;
  }

  /** Empty if the method has no estimate for this history. */
  public static Optional<Forecast> of(Demand demand, Method method, Smoothing smoothing) {
    return demand.records() == 0
        ? Optional.empty()
        : Optional.of(new Forecast(demand, method, smoothing))
            .filter(forecast -> Double.isFinite(forecast.perYear()));
  }

  public Demand demand() {
    return demand;
  }

  public Method method() {
    return method;
  }

  /** The demand expected this many months after the last record, from 1. */
  public double ahead(int months) {
    return state.expected(months);
  }

  /** What the method expected for a month of the history, a month before; NaN if nothing. */
  public double fitted(int month) {
    return fitted[month];
  }

  /** The mean demand a month over the coming months, of which the last may be a fraction. */
  public double perMonth(double months) {
    double sum = 0;
    for (int month = 0; month < months; month++) {
      sum += Math.min(1, months - month) * ahead(month + 1);
    }
    return sum / months;
  }

  /** The demand of the next twelve months. */
  public double perYear() {
    return 12 * perMonth(12);
  }

  /** The mean squared error of the forecasts one month ahead, since the first demand. */
  double variance() {
    return variance;
  }

  /** The variance of a month's demand over its mean, and never below the 1 of a Poisson count. */
  public double varianceToMean() {
    boolean counted = method == Method.POISSON || method == Method.BINOMIAL;
    return counted || demand.total() == 0
        ? 1
        : Math.max(1, variance * demand.records() / demand.total());
  }

  /**
   * The same ratio for the demand of several months, with what the history leaves unknown. A rate
   * estimated from n months is off by the same amount in each of t months, which gives 1 + t/n. And
   * k demands have seldom shown the largest size that can come, for which 1 + 3/k allows.
   */
  double varianceToMean(int months) {
    double sizes = varianceToMean() * (1 + UNSEEN_SIZES / Math.max(1, demand.demands()));
    return sizes * (1 + months / Math.min(state.memory(), demand.records()));
  }
}
