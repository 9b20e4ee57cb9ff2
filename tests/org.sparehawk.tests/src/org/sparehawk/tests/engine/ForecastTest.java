package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparehawk.inventory.internal.forecast.BackTest;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.inventory.internal.forecast.Demand.Pattern;
import org.sparehawk.inventory.internal.forecast.Forecast;
import org.sparehawk.inventory.internal.forecast.Method;
import org.sparehawk.inventory.internal.forecast.Smoothing;

class ForecastTest {
  private static final double GAP = Double.NaN;
  private static final Smoothing WEIGHTS = new Smoothing(3, 0.3, 0.2, 0.4);
  private static final double[] SEASONAL = {
    21, 19, 25, 30, 38, 47, 52, 49, 37, 29, 22, 20, 24, 23, 28, 35, 44, 55, 60, 54, 42, 31, 27, 22,
    27, 25, 33, 39, 50, 61, 68, 62, 46, 36, 28, 26
  };

  private static Forecast forecast(Method method, Smoothing smoothing, double... months) {
    return Forecast.of(Demand.of(months), method, smoothing).orElseThrow();
  }

  private static double next(Method method, double... months) {
    return forecast(method, Smoothing.USUAL, months).ahead(1);
  }

  private static double[] series(int months, IntToDoubleFunction quantity) {
    return IntStream.range(0, months).mapToDouble(quantity).toArray();
  }

  private static Method choice(double[] months) {
    return BackTest.of(Demand.of(months), Smoothing.USUAL, 3).choice();
  }

  @Test
  void crostonStartsFromTheFirstSizeAndInterval() {
    assertEquals(0, next(Method.CROSTON, 0, 0, 0));
    assertEquals(0.75, next(Method.CROSTON, 0, 0, 0, 3, 0, 0));
    assertEquals(4, next(Method.CROSTON, 4, 4, 4, 4));
    assertEquals(0.95 * 0.75, next(Method.SYNTETOS_BOYLAN, 0, 0, 0, 3, 0, 0), 1e-15);
    assertEquals(0.75 * 0.81, next(Method.TSB, 0, 0, 0, 3, 0, 0), 1e-15);
    assertEquals(3.2 * (0.25 * 0.81 + 0.1), next(Method.TSB, 0, 0, 0, 3, 0, 5), 1e-15);
  }

  /** From croston() of R's forecast package, HoltWinters() with the same start, and lm(). */
  @Test
  void methodsAgreeWithR() {
    Smoothing fifth = new Smoothing(12, 0.2, 0.1, 0.1);
    Forecast croston = forecast(Method.CROSTON, fifth, 0, 0, 4, 0, 0, 0, 2, 0, 6, 0, 0, 3);
    assertEquals(1.30188679245, croston.ahead(1), 1e-10);
    assertEquals(36.887797294, forecast(Method.EXPONENTIAL, WEIGHTS, SEASONAL).ahead(1), 1e-8);
    assertEquals(35.4612001509, forecast(Method.HOLT, WEIGHTS, SEASONAL).ahead(3), 1e-8);
    Forecast additive = forecast(Method.WINTERS_ADDITIVE, WEIGHTS, SEASONAL);
    assertEquals(32.4803498685, additive.ahead(1), 1e-8);
    assertEquals(65.9248279486, additive.ahead(7), 1e-8);
    Forecast multiplied = forecast(Method.WINTERS_MULTIPLICATIVE, WEIGHTS, SEASONAL);
    assertEquals(30.4837767153, multiplied.ahead(1), 1e-8);
    assertEquals(75.1742534808, multiplied.ahead(7), 1e-8);
    Forecast grey = forecast(Method.GREY, Smoothing.USUAL, 2.874, 3.278, 3.337, 3.390, 3.679);
    assertEquals(3.75065581444, grey.ahead(1), 1e-9);
    assertEquals(3.89282490403, grey.ahead(2), 1e-9);
  }

  @Test
  void averagesSeeTheirWindow() {
    assertEquals(4, forecast(Method.MOVING_AVERAGE, WEIGHTS, 100, 1, 2, 9).ahead(1));
    assertEquals(
        32 / 6.0, forecast(Method.WEIGHTED_AVERAGE, WEIGHTS, 100, 1, 2, 9).ahead(1), 1e-15);
    assertEquals(28, next(Method.MEAN, 100, 1, 2, 9));
  }

  @Test
  void everyMethodKeepsAConstantAndScalesWithTheUnit() {
    for (Method method : Method.values()) {
      double factor = method == Method.SYNTETOS_BOYLAN ? 0.95 : 1;
      assertEquals(4 * factor, next(method, series(30, month -> 4)), 1e-9, method.key());
      double[] thousands = Arrays.stream(SEASONAL).map(x -> 1000 * x).toArray();
      assertEquals(1000 * next(method, SEASONAL), next(method, thousands), 1e-6, method.key());
      if (method != Method.WINTERS_MULTIPLICATIVE) {
        assertEquals(0, next(method, new double[30]), method.key());
      }
    }
  }

  @Test
  void aMissingMonthIsNotAZeroButTimePasses() {
    assertEquals(4, next(Method.MEAN, 4, GAP, 4, GAP));
    assertEquals(0.75, next(Method.CROSTON, GAP, 0, 0, GAP, 0, 3, 0));
    assertEquals(12, next(Method.HOLT, GAP, 2, GAP, 4, 5, GAP, GAP, 8, 9, 10, 11), 1e-12);
    IntToDoubleFunction exact = month -> 10 + (month % 12 == 6 ? 24 : 0);
    double[] gappy =
        series(42, month -> month == 3 || month == 33 ? GAP : exact.applyAsDouble(month));
    assertEquals(34, next(Method.WINTERS_ADDITIVE, gappy), 1e-9);
  }

  @Test
  void someHistoriesHaveNoEstimate() {
    assertFalse(Forecast.of(Demand.of(GAP), Method.CROSTON, WEIGHTS).isPresent());
    assertFalse(Forecast.of(Demand.of(1), Method.HOLT, WEIGHTS).isPresent());
    assertFalse(Forecast.of(Demand.of(1, 2, 3), Method.GREY, Smoothing.USUAL).isPresent());
    assertFalse(Forecast.of(Demand.of(0, 0, 0, 9), Method.GREY, Smoothing.USUAL).isPresent());
    assertFalse(
        Forecast.of(Demand.of(new double[23]), Method.WINTERS_ADDITIVE, WEIGHTS).isPresent());
    Demand idleJanuary = Demand.of(series(36, month -> month % 12));
    assertFalse(Forecast.of(idleJanuary, Method.WINTERS_MULTIPLICATIVE, WEIGHTS).isPresent());
    assertThrows(IllegalArgumentException.class, () -> Demand.of(-1));
  }

  @Test
  void aFallingTrendEndsAtZero() {
    assertEquals(2 + 1, forecast(Method.HOLT, WEIGHTS, 6, 5, 4, 3).perYear(), 1e-12);
  }

  @Test
  void patterns() {
    assertEquals(Pattern.SMOOTH, Demand.of(4, 5, 6, 5).pattern());
    assertEquals(Pattern.ERRATIC, Demand.of(1, 20, 1, 2).pattern());
    assertEquals(Pattern.INTERMITTENT, Demand.of(0, 5, 0, 6).pattern());
    assertEquals(Pattern.LUMPY, Demand.of(0, 1, 0, 20).pattern());
    assertEquals(Pattern.SMOOTH, Demand.of(GAP, 5, GAP, 6).pattern());
    assertEquals(Pattern.ONE_DEMAND, Demand.of(0, 5).pattern());
    assertEquals(Pattern.NO_DEMAND, Demand.of(0, 0).pattern());
    assertEquals(Pattern.NO_RECORD, Demand.of(GAP).pattern());
  }

  @Test
  void theBackTestEqualsRefittingAtEveryOrigin() {
    Demand demand = Demand.of(SEASONAL);
    Smoothing smoothing = new Smoothing(6, 0.3, 0.2, 0.4);
    BackTest test = BackTest.of(demand, smoothing, 2);
    assertEquals(11, test.scores().size());
    for (BackTest.Score score : test.scores()) {
      double[] errors =
          IntStream.rangeClosed(12, 34)
              .boxed()
              .flatMap(origin ->
                  Forecast.of(demand.first(origin), score.method(), smoothing)
                      .map(f -> f.ahead(1) + f.ahead(2) - SEASONAL[origin] - SEASONAL[origin + 1])
                      .stream())
              .mapToDouble(error -> error)
              .toArray();
      assertEquals(errors.length, score.origins());
      assertEquals(Arrays.stream(errors).average().orElseThrow(), score.bias(), 1e-9);
      double squares = Arrays.stream(errors).map(e -> e * e).average().orElseThrow();
      assertEquals(Math.sqrt(squares), score.error(), 1e-9);
    }
  }

  @Test
  void realChangesAreFollowed() {
    Random random = new Random(1);
    double[] seasons = series(60, m -> 40 + 25 * Math.sin(m * Math.PI / 6) + random.nextInt(7));
    assertTrue(choice(seasons).key().startsWith("winters"));
    double[] rising = series(48, month -> 10 + 2 * month + random.nextInt(3));
    assertEquals(12 * 118, forecast(choice(rising), Smoothing.USUAL, rising).perYear(), 60);
    double[] dropped = series(60, month -> (month < 30 ? 20 : 2) + random.nextInt(3));
    assertEquals(3, next(choice(dropped), dropped), 1);
  }

  @Test
  void steadySparseDemandIsNotForecastAsZero() {
    Random random = new Random(2);
    int means = 0;
    double sum = 0;
    for (int item = 0; item < 400; item++) {
      double[] months = series(60, month -> random.nextInt(10) == 0 ? 1 + random.nextInt(9) : 0);
      Method method = choice(months);
      means += method == Method.MEAN ? 1 : 0;
      sum += next(method, months);
    }
    assertTrue(means > 390, "the mean was kept " + means + " times");
    assertEquals(0.5, sum / 400, 0.04);
  }
}
