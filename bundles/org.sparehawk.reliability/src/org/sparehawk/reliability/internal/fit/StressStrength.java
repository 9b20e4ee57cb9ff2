package org.sparehawk.reliability.internal.fit;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.sparehawk.reliability.Life;

/** The interference of a random stress with an independent random strength. */
public final class StressStrength {
  private static final double FIRST = -45;
  private static final double LAST = 6.5;
  private static final double STEP = 0.25;

  private StressStrength() {}

  /**
   * The chance that the stress exceeds the strength, which keeps its digits when it is tiny: the
   * integral of F_strength dF_stress, over w = ln H_stress. Panels end at even steps of ln H of
   * both distributions, so that neither can be too narrow to be seen.
   */
  public static double failureProbability(Life stress, Life strength) {
    double[] edges =
        DoubleStream.iterate(FIRST, w -> w <= LAST, w -> w + STEP)
            .flatMap(w ->
                DoubleStream.of(
                    w,
                    Math.log(
                        stress.cumulativeHazard(strength.timeAtCumulativeHazard(Math.exp(w))))))
            .filter(w -> w >= FIRST && w <= LAST)
            .sorted()
            .distinct()
            .toArray();
    // Like distributions give edges that differ only by rounding, between which the library cannot
    // place a rule. So one rule on (0, 1) is stretched over each panel.
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(10, 0, 1);
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      double from = edges[i - 1];
      double width = edges[i] - from;
      sum +=
          width
              * rule.integrate(x -> {
                double w = from + width * x;
                return strength.failureProbability(stress.timeAtCumulativeHazard(Math.exp(w)))
                    * Math.exp(w - Math.exp(w));
              });
    }
    return Math.min(1, sum);
  }
}
