package org.sparehawk.reliability.internal.fit;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * The three-parameter Weibull fit. With a shape below 1 its likelihood grows without limit as the
 * threshold nears the first failure, so the estimate is the best local peak that has a shape above
 * 1. Thresholds are searched by the logarithm of their gap to that failure.
 */
final class ThresholdFit {
  private static final double STEP = 0.35;
  private static final int STEPS = 46;

  private final Sample sample;
  private final double first;

  private ThresholdFit(Sample sample) {
    this.sample = sample;
    first = sample.firstFailure();
  }

  static Fit of(Sample sample) {
    if (sample.failures() < 3) {
      throw new NoAnswerException("three parameters need at least three failures");
    }
    return new ThresholdFit(sample).search();
  }

  private Fit search() {
    Optional<Fit> best = Optional.empty();
    Fit plain = beyond(0);
    double atZero = slope(plain);
    double before = atZero;
    for (int step = 1; step <= STEPS; step++) {
      Fit here = beyond(step * STEP);
      double now = slope(here);
      if (before > 0 && now < 0) {
        double depth =
            new BrentSolver(1e-12)
                .solve(200, d -> slope(beyond(d)), (step - 1) * STEP, step * STEP);
        Optional<Fit> peak = atPeak(depth);
        if (peak.isPresent()
            && (best.isEmpty() || peak.get().logLikelihood() > best.get().logLikelihood())) {
          best = peak;
        }
      }
      if (here.parameters().shape() < 1) {
        break;
      }
      before = now;
    }
    return best.filter(fit -> fit.logLikelihood() >= plain.logLikelihood())
        .orElseThrow(() ->
            new NoAnswerException(
                atZero <= 0
                    ? "the data show no threshold above 0; use the two-parameter Weibull"
                    : "the likelihood keeps rising as the threshold nears the first failure"));
  }

  private double threshold(double depth) {
    return first * -Math.expm1(-depth);
  }

  private Fit beyond(double depth) {
    return MaximumLikelihood.fit(sample.beyond(threshold(depth)), Family.WEIBULL);
  }

  /**
   * The derivative of the log-likelihood by the threshold, in units of the first failure's time.
   */
  private double slope(Fit shifted) {
    Sample rows = shifted.sample();
    Life life = shifted.parameters().life();
    double sum = 0;
    for (int row = 0; row < rows.rows(); row++) {
      double lower = rows.lower(row);
      double term = lower > 0 ? life.hazard(lower) : 0;
      if (rows.isExact(row)) {
        term -= (shifted.parameters().shape() - 1) / lower;
      } else if (!rows.isRunning(row)) {
        double rise = life.cumulativeHazard(rows.upper(row)) - life.cumulativeHazard(lower);
        term -= rise > 700 ? 0 : (life.hazard(rows.upper(row)) - term) / Math.expm1(rise);
      }
      sum += rows.count(row) * (term - (rows.entry(row) > 0 ? life.hazard(rows.entry(row)) : 0));
    }
    return sum * first;
  }

  private Optional<Fit> atPeak(double depth) {
    Fit shifted = beyond(depth);
    Parameters at = shifted.parameters();
    double threshold = threshold(depth);
    double unit = Math.min(first - threshold, at.scale() * at.spread());
    ToDoubleFunction<double[]> height =
        p ->
            Likelihood.of(sample.beyond(threshold + unit * p[2]), Family.WEIBULL)
                .at(at.location() + at.spread() * p[0], at.logSpread() + p[1]);
    if (at.shape() <= 1 || threshold < 1e-2 * unit) {
      return Optional.empty();
    }
    Optional<RealMatrix> covariance = Newton.inverse(Surface.numerical(height, new double[3]), 0);
    // Where three parameters can match the data exactly, a whole ridge fits equally well.
    if (covariance.isEmpty() || Math.sqrt(covariance.get().getEntry(1, 1)) > 30) {
      return Optional.empty();
    }
    double[][] jacobian = {{at.spread(), 0, 0}, {0, 1, 0}, {0, 0, unit}};
    Newton.Summit top = new Newton.Summit(new double[3], shifted.logLikelihood(), covariance.get());
    Parameters estimate = new Parameters(Family.WEIBULL3, at.location(), at.logSpread(), threshold);
    return Optional.of(new Fit(estimate, 3, top.value(), top.covarianceOf(jacobian), sample));
  }
}
