package org.sparehawk.reliability.internal.fit;

import org.sparehawk.reliability.internal.StandardNormal;

/**
 * The likelihood of the Weibull, lognormal and normal families for every kind of row, with exact
 * derivatives. With u a time's place in a frame, z = b u - a has the standard smallest extreme
 * value or normal distribution. Without entry ages the log-likelihood is concave in a and b.
 */
final class LocationScaleLikelihood implements Likelihood {
  private final Sample sample;
  private final Frame frame;
  private final boolean normal;
  private final double[] lower;
  private final double[] upper;
  private final double[] entry;
  private final double exactFailures;

  /** Turns densities of u into densities of time. */
  private final double logJacobian;

  LocationScaleLikelihood(Sample sample, Family family, Frame frame) {
    this.sample = sample;
    this.frame = frame;
    normal = family.hasSigma();
    lower = new double[sample.rows()];
    upper = new double[sample.hasIntervals() ? sample.rows() : 0];
    entry = new double[sample.isTruncated() ? sample.rows() : 0];
    double exact = 0;
    double logTimes = 0;
    for (int row = 0; row < lower.length; row++) {
      lower[row] = frame.place(sample.lower(row));
      if (sample.isExact(row)) {
        exact += sample.count(row);
        logTimes += family == Family.NORMAL ? 0 : sample.count(row) * Math.log(sample.lower(row));
      } else if (!sample.isRunning(row)) {
        upper[row] = frame.place(sample.upper(row));
      }
      if (sample.entry(row) > 0) {
        entry[row] = frame.place(sample.entry(row));
      }
    }
    exactFailures = exact;
    logJacobian = -logTimes - exact * Math.log(frame.width());
  }

  @Override
  public double at(double location, double logSpread) {
    double spread = Math.exp(logSpread);
    return value((location - frame.centre()) / spread, frame.width() / spread);
  }

  /** Estimates location and spread. */
  Fit fit() {
    Newton.Summit top =
        Newton.climb(p -> value(p[0], p[1]), p -> surface(p[0], p[1]), new double[] {0, 1});
    double a = top.point()[0];
    double b = top.point()[1];
    double spread = frame.width() / b;
    double[][] jacobian = {{spread, -spread * a / b}, {0, -1 / b}};
    Parameters estimate =
        new Parameters(frame.family(), frame.centre() + a * spread, Math.log(spread), 0);
    return new Fit(estimate, 2, top.value(), top.covarianceOf(jacobian), sample);
  }

  /** Estimates the scale of a Weibull life whose shape is given. */
  Fit withShape(double shape) {
    double b = frame.width() * shape;
    // At this a no unit has met more than one mean life's hazard, so no term can overflow.
    double start = b * frame.place(sample.longest());
    Newton.Summit top =
        Newton.climb(
            p -> value(start + p[0], b),
            p -> {
              Surface both = surface(start + p[0], b);
              return new Surface(
                  both.value(),
                  new double[] {both.gradient()[0]},
                  new double[][] {{both.hessian()[0][0]}});
            },
            new double[1]);
    double location = frame.centre() + (start + top.point()[0]) / shape;
    Parameters estimate = new Parameters(frame.family(), location, -Math.log(shape), 0);
    return new Fit(
        estimate, 1, top.value(), top.covarianceOf(new double[][] {{1 / shape}}), sample);
  }

  double value(double a, double b) {
    double sum = logJacobian + exactFailures * Math.log(b);
    for (int row = 0; row < lower.length; row++) {
      double z = b * lower[row] - a;
      double term;
      if (sample.isExact(row)) {
        term = normal ? StandardNormal.logDensity(z) : z - Math.exp(z);
      } else {
        term = -cumulativeHazard(z);
        if (!sample.isRunning(row)) {
          term += Math.log(-Math.expm1(-term - cumulativeHazard(b * upper[row] - a)));
        }
      }
      if (sample.entry(row) > 0) {
        term += cumulativeHazard(b * entry[row] - a);
      }
      sum += sample.count(row) * term;
    }
    return b > 0 ? sum : Double.NEGATIVE_INFINITY;
  }

  Surface surface(double a, double b) {
    Slopes slopes = new Slopes(a, b);
    for (int row = 0; row < lower.length; row++) {
      if (sample.isExact(row)) {
        slopes.addDensity(lower[row], sample.count(row));
      } else {
        slopes.addCumulativeHazard(lower[row], -sample.count(row));
        if (!sample.isRunning(row)) {
          slopes.addFailureWithin(lower[row], upper[row], sample.count(row));
        }
      }
      if (sample.entry(row) > 0) {
        slopes.addCumulativeHazard(entry[row], sample.count(row));
      }
    }
    double[] gradient = {slopes.byA, slopes.byB + exactFailures / b};
    double[][] hessian = {
      {slopes.byAa, slopes.byAb}, {slopes.byAb, slopes.byBb - exactFailures / (b * b)}
    };
    return new Surface(value(a, b), gradient, hessian);
  }

  private double cumulativeHazard(double z) {
    return normal ? StandardNormal.cumulativeHazard(z) : Math.exp(z);
  }

  private double hazard(double z) {
    return normal ? StandardNormal.hazard(z) : Math.exp(z);
  }

  /** Sums first and second derivatives by a and b. */
  private final class Slopes {
    private final double a;
    private final double b;
    private double byA;
    private double byB;
    private double byAa;
    private double byAb;
    private double byBb;

    Slopes(double a, double b) {
      this.a = a;
      this.b = b;
    }

    void addDensity(double u, double count) {
      double z = b * u - a;
      double curve = normal ? -1 : -Math.exp(z);
      add(u, count * (normal ? -z : 1 + curve), count * curve);
    }

    void addCumulativeHazard(double u, double weight) {
      if (u != Double.NEGATIVE_INFINITY) {
        double z = b * u - a;
        double hazard = hazard(z);
        add(u, weight * hazard, weight * hazard * (normal ? hazard - z : 1));
      }
    }

    /** The term ln(1 - exp(-D)), where D is the rise of the cumulative hazard in the interval. */
    void addFailureWithin(double from, double to, double count) {
      double odds = 1 / Math.expm1(cumulativeHazard(b * to - a) - cumulativeHazard(b * from - a));
      if (odds == 0) {
        return;
      }
      addCumulativeHazard(to, count * odds);
      addCumulativeHazard(from, -count * odds);
      double early = hazard(b * from - a);
      double late = hazard(b * to - a);
      double riseByA = early - late;
      double riseByB = late * to - (early == 0 ? 0 : early * from);
      double curve = -count * (1 + odds);
      byAa += curve * (odds * riseByA) * riseByA;
      byAb += curve * (odds * riseByA) * riseByB;
      byBb += curve * (odds * riseByB) * riseByB;
    }

    private void add(double u, double byZ, double byZz) {
      byA -= byZ;
      byB += byZ * u;
      byAa += byZz;
      byAb -= byZz * u;
      byBb += byZz * u * u;
    }
  }
}
