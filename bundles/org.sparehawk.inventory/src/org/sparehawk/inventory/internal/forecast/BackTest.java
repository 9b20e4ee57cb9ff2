package org.sparehawk.inventory.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * A rolling-origin test: at each month after the first year, every method forecasts the total of
 * the next few months from what was known then. Errors are squared, because the absolute error is
 * least for the median, which for intermittent demand is zero.
 */
public record BackTest(List<Score> scores, Method choice) {
  /** The months whose total is forecast, unless the user asks otherwise. */
  public static final int USUAL_HORIZON = 3;

  private static final int FIRST_ORIGIN = 12;
  private static final int FEWEST_ORIGINS = 6;

  /** The standard errors by which a method must beat the mean; the best of many wins by luck. */
  private static final double SPARSE_LEAD = 3;

  /** With many demands a wrong choice costs little, and a missed change much. */
  private static final double RICH_LEAD = 1.5;

  private static final int MANY_DEMANDS = 24;

  /**
   * How a method did.
   *
   * @param error the root mean squared error of the forecast total
   * @param bias the mean of forecast less demand
   * @param meanError the error of the plain mean at the same origins
   * @param clearlyBetter whether it beat the mean by more than chance would explain
   */
  public record Score(
      Method method,
      int origins,
      double error,
      double bias,
      double meanError,
      boolean clearlyBetter) {}

  public BackTest {
    scores = List.copyOf(scores);
  }

  /** Scores each method that has forecasts to score. The mean is chosen unless clearly beaten. */
  public static BackTest of(Demand demand, Smoothing smoothing, int horizon) {
    double[] ofMean = errors(demand, new Mean(), horizon);
    double noise = noise(demand.recorded());
    boolean rich = demand.isFrequent() || demand.demands() >= MANY_DEMANDS;
    double lead = rich ? RICH_LEAD : SPARSE_LEAD;
    List<Score> scores = new ArrayList<>();
    for (Method method : Method.values()) {
      if (!method.isDistribution()) {
        Score score =
            score(
                method,
                errors(demand, method.start(smoothing), horizon),
                ofMean,
                horizon,
                noise,
                lead);
        if (score.origins() > 0) {
          scores.add(score);
        }
      }
    }
    Method choice =
        scores.stream()
            .filter(score -> score.clearlyBetter() && suits(score.method(), demand))
            .filter(score -> Forecast.of(demand, score.method(), smoothing).isPresent())
            .min(Comparator.comparingDouble(score -> score.error() / score.meanError()))
            .map(Score::method)
            .orElse(Method.MEAN);
    return new BackTest(scores, choice);
  }

  /**
   * Trends and seasons cannot be told from a few scattered demands, and the grey model's growth
   * compounds over a lead time far beyond what the test has seen.
   */
  private static boolean suits(Method method, Demand demand) {
    return method != Method.GREY && (demand.isFrequent() || !method.hasTrend());
  }

  /** The error at each origin over the months that have a record; NaN where there is none. */
  private static double[] errors(Demand demand, Forecaster forecaster, int horizon) {
    double[] errors = new double[Math.max(0, demand.length() - horizon + 1)];
    Arrays.fill(errors, Double.NaN);
    int known = 0;
    for (int origin = 0; origin < errors.length; origin++) {
      if (Double.isNaN(demand.at(origin))) {
        forecaster.skip();
        continue;
      }
      if (known++ >= FIRST_ORIGIN) {
        errors[origin] = 0;
        for (int step = 0; step < horizon; step++) {
          double actual = demand.at(origin + step);
          errors[origin] += Double.isNaN(actual) ? 0 : forecaster.expected(step + 1) - actual;
        }
      }
      forecaster.observe(demand.at(origin));
    }
    return errors;
  }

  /** Half the mean squared change from month to month: a variance that ignores slow drift. */
  private static double noise(double[] months) {
    double sum = 0;
    for (int i = 1; i < months.length; i++) {
      sum += (months[i] - months[i - 1]) * (months[i] - months[i - 1]);
    }
    return sum / (2 * (months.length - 1));
  }

  /**
   * A method is clearly better if its error is smaller, and its departures from the mean went the
   * way that demand then did (a test of forecast encompassing).
   */
  private static Score score(
      Method method, double[] errors, double[] ofMean, int horizon, double noise, double lead) {
    Variance scatter = new Variance();
    double sum = 0;
    double squares = 0;
    double meanSquares = 0;
    double departures = 0;
    double agreement = 0;
    for (int i = 0; i < errors.length; i++) {
      if (Double.isFinite(errors[i])) {
        double departure = ofMean[i] - errors[i];
        sum += errors[i];
        squares += errors[i] * errors[i];
        meanSquares += ofMean[i] * ofMean[i];
        departures += departure * departure;
        agreement += departure * ofMean[i];
        scatter.increment(departure * ofMean[i]);
      }
    }
    int origins = (int) scatter.getN();
    // A run of empty months has no scatter of its own, so the noise of the whole history is a
    // floor.
    // Neighbouring origins share months, which multiplies the variance by the horizon.
    double variance =
        horizon * Math.max(origins * scatter.getResult(), departures * horizon * noise);
    return new Score(
        method,
        origins,
        Math.sqrt(squares / origins),
        sum / origins,
        Math.sqrt(meanSquares / origins),
        origins >= FEWEST_ORIGINS
            && squares < meanSquares * (1 - 1e-9)
            && agreement > lead * Math.sqrt(variance));
  }
}
