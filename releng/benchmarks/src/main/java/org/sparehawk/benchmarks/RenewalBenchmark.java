package org.sparehawk.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.renewal.RenewalProcess;

/** The renewal function to five mean lives, against computations that share none of its code. */
public final class RenewalBenchmark {
  private static final int TIMES = 500;
  private static final int TERMS = 80;
  private static final int STEPS_A_TIME = 80;

  private RenewalBenchmark() {}

  public static void main(String[] args) throws Exception {
    double[] shapes = {0.5, 0.8, 2, 3.5, 5};
    List<Timing.Work> cases = new ArrayList<>();
    for (double shape : shapes) {
      cases.add(() -> measured(shape));
    }
    double[] seconds = Timing.medians(40, 21, cases);
    for (int i = 0; i < shapes.length; i++) {
      double[] found = measured(shapes[i]);
      double[] exact = shapes[i] < 1 ? powerSeries(shapes[i]) : trapezoids(shapes[i]);
      double error =
          IntStream.range(0, TIMES)
              .mapToDouble(j -> Math.abs(found[j] - exact[j]))
              .max()
              .orElseThrow();
      Timing.row(
          "Renewal function at 500 times up to five mean lives, Weibull shape " + shapes[i],
          "about 10 ms, right to 1e-7",
          "%.1f ms, largest error %.0e",
          1000 * seconds[i],
          error);
    }
  }

  private static double time(double shape, int index) {
    return 5 * Gamma.gamma(1 + 1 / shape) * (index + 1) / TIMES;
  }

  private static double[] measured(double shape) {
    RenewalProcess process = RenewalProcess.ordinary(new Weibull(shape, 1), Progress.NONE);
    return IntStream.range(0, TIMES).mapToDouble(i -> process.expected(time(shape, i))).toArray();
  }

  /** Smith and Leadbetter's series in t^shape, which keeps its digits for a shape below 1. */
  private static double[] powerSeries(double shape) {
    double[] moments = new double[TERMS];
    double[] terms = new double[TERMS];
    double[] values = new double[TIMES];
    for (int k = 1; k < TERMS; k++) {
      moments[k] = Gamma.gamma(k * shape + 1) / Gamma.gamma(k + 1);
      terms[k] = moments[k];
      for (int j = 1; j < k; j++) {
        terms[k] -= moments[j] * terms[k - j];
      }
      for (int i = 0; i < TIMES; i++) {
        values[i] -=
            terms[k] * Math.pow(-Math.pow(time(shape, i), shape), k) / Gamma.gamma(k * shape + 1);
      }
    }
    return values;
  }

  /** H = F + H * f by 40,000 trapezoids, for a density that starts smoothly at 0. */
  private static double[] trapezoids(double shape) {
    int steps = TIMES * STEPS_A_TIME;
    double step = time(shape, TIMES - 1) / steps;
    double[] density = new double[steps + 1];
    double[] function = new double[steps + 1];
    for (int n = 1; n <= steps; n++) {
      double used = Math.pow(n * step, shape);
      density[n] = shape * used / (n * step) * Math.exp(-used);
      double sum = 0;
      for (int j = 1; j < n; j++) {
        sum += density[j] * function[n - j];
      }
      function[n] = -Math.expm1(-used) + step * sum;
    }
    return IntStream.rangeClosed(1, TIMES).mapToDouble(i -> function[i * STEPS_A_TIME]).toArray();
  }
}
