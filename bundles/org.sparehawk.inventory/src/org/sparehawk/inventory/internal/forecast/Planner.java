package org.sparehawk.inventory.internal.forecast;

import java.util.Optional;

/**
 * The choices that lead from a history to a policy.
 *
 * @param method empty to choose each item's by back-test
 * @param testHorizon the months whose total the back-test forecasts
 * @param leastService if given, the levels of dear items may fall this far; see {@link Targets}
 */
public record Planner(
    Optional<Method> method,
    Smoothing smoothing,
    int testHorizon,
    OrderCosts costs,
    double service,
    Optional<Double> leastService,
    ServiceMeasure measure) {

  public BackTest test(Demand demand) {
    return BackTest.of(demand, smoothing, testHorizon);
  }

  /** Empty if the method has no estimate. */
  public Optional<Forecast> forecast(Demand demand, BackTest test) {
    return Forecast.of(demand, method.orElse(test.choice()), smoothing);
  }
}
