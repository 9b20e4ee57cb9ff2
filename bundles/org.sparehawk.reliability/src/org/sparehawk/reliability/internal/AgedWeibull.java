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

  @Override
  public double timeAtReliability(double reliability) {
    double further = Checks.cumulativeHazardAt(reliability);
    double used = whenNew.cumulativeHazard(age);
    return used <= further
        ? Math.max(0, whenNew.scale() * Math.pow(used + further, 1 / whenNew.shape()) - age)
        : age * Math.expm1(Math.log1p(further / used) / whenNew.shape());
  }
}
