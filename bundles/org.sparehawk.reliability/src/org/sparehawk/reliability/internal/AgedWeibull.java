package org.sparehawk.reliability.internal;

import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;

/** The Weibull life left at an age above 0: H(x | a) = H(a) ((1 + x / a)^shape - 1). */
public record AgedWeibull(Weibull whenNew, double age) implements Life {
  @Override
  public double cumulativeHazard(double time) {
    double growth = whenNew.shape() * Math.log1p(Checks.time(time) / age);
    return time == 0 ? 0 : whenNew.cumulativeHazard(age + time) * -Math.expm1(-growth);
  }

  @Override
  public double hazard(double time) {
    return whenNew.hazard(age + Checks.time(time));
  }

  /** (scale / shape) exp(H(a)) Gamma(1 / shape, H(a)), in forms that cannot overflow. */
  @Override
  public double mean() {
    double used = whenNew.cumulativeHazard(age);
    return used < 1
        ? (whenNew.mean() - whenNew.survivalIntegral(age)) * Math.exp(used)
        : 1 / (whenNew.hazard(age) * IncompleteGamma.hazard(1 / whenNew.shape(), used));
  }

  @Override
  public double survivalIntegral(double time) {
    return LifeQuadrature.fromMeanResidualLives(this, time);
  }

  @Override
  public Life fromAge(double further) {
    return whenNew.fromAge(age + Checks.notNegative("age", further));
  }

  @Override
  public double timeAtCumulativeHazard(double further) {
    if (further == 0) {
      return 0;
    }
    double used = whenNew.cumulativeHazard(age);
    return used <= further
        ? Math.max(0, whenNew.scale() * Math.pow(used + further, 1 / whenNew.shape()) - age)
        : age * Math.expm1(Math.log1p(further / used) / whenNew.shape());
  }
}
