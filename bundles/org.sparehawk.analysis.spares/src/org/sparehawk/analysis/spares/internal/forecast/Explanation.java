package org.sparehawk.analysis.spares.internal.forecast;

import java.util.Locale;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.Planner;
import org.sparehawk.inventory.internal.forecast.ServiceMeasure;

/** The words of a forecast: its method, what it assumes, and the names of its classes. */
final class Explanation {
  private Explanation() {}

  static String of(Demand.Pattern pattern) {
    return pattern.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** "a fill rate of 95%". */
  static String target(Planner planner) {
    boolean fill = planner.measure() == ServiceMeasure.FILL_RATE;
    return (fill ? "a fill rate of " : "a protection level of ") + Figures.level(planner.service());
  }

  static String whyNoEstimate(Method method) {
    return switch (method) {
      case WINTERS_ADDITIVE -> "the method needs 24 recorded months in a row";
      case WINTERS_MULTIPLICATIVE ->
          "the method needs 24 recorded months in a row, with demand in every month of the year";
      case GREY -> "the method needs a window of 4 or more values that follow a gentle curve";
      default -> "the history is too short for the method";
    };
  }

  static void addTo(Result.Builder result, Planner planner) {
    result.assumption(
        ("Demand is frequent if it comes more often than every %s months, and varied if the squared"
                + " coefficient of variation of its sizes is %s or more: smooth is frequent and"
                + " even, erratic frequent and varied, intermittent rare and even, lumpy rare and"
                + " varied. A month with no record is passed over, not taken as zero.")
            .formatted(Demand.INTERVAL_LIMIT, Demand.VARIATION_LIMIT));
    result.assumption(
        "In the back-test, every method forecasts the total of the next "
            + Words.count(planner.testHorizon(), "month")
            + " at each month after the first year. Errors are squared, since absolute errors would"
            + " reward forecasting zero."
            + (planner.method().isPresent()
                ? ""
                : " A part is forecast by the mean of its history, unless another method has a"
                    + " smaller error and leads by more than chance would explain. Trends and seasons are taken only for frequent demand, and the grey model only by name."));
    result.assumption(distribution(planner.method().orElse(Method.MEAN)));
    result.assumption(
        "Stock is reviewed monthly. When what is on hand and on order, less backorders, is below"
            + " the reorder point, enough multiples of the order quantity are ordered to reach it."
            + " So the point covers the lead time and one month more. Unfilled demand waits. The"
            + " order quantity is the economic one, √(2 × yearly demand × order cost / (price ×"
            + " holding cost)), within the largest order. The fill rate is the share of units that"
            + " come straight from the shelf, and the stock value the mean at the end of a month.");
    planner.method().ifPresent(method -> warnOf(result, method));
  }

  private static String distribution(Method method) {
    return switch (method) {
      case POISSON -> "Demand over a lead time is Poisson, with the mean of the history.";
      case BOOTSTRAP ->
          "Demand over a lead time is the sum of months drawn from the history with replacement,"
              + " computed exactly. No month can then be larger than the largest one seen.";
      case BINOMIAL ->
          "Over a lead time, each installed unit is replaced a whole number of times, and once"
              + " more with the chance 1 − exp(−rest), where rest is the fraction left over.";
      default ->
          "Demand over a lead time is negative binomial. Its variance is that of the history about"
              + " the forecast, widened where there are few months or few demands to learn from.";
    };
  }

  private static void warnOf(Result.Builder result, Method method) {
    switch (method) {
      case CROSTON ->
          result.warning(
              "Croston's method forecasts too much on average, and is slow to forget its first"
                  + " demand; Syntetos-Boylan corrects the bias.");
      case BINOMIAL ->
          result.warning(
              "The published binomial formula counts fewer demands than the forecast, and too"
                  + " little spread, so its reorder points are too low.");
      case POISSON ->
          result.warning(
              "Poisson demand comes one unit at a time. Where the variance-to-mean ratio by another method"
                  + " is well above 1, these reorder points are too low.");
      default -> {}
    }
  }
}
