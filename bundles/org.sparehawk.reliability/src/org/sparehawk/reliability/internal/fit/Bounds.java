package org.sparehawk.reliability.internal.fit;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Standard errors and two-sided confidence bounds of what a maximum-likelihood fit estimates. */
public final class Bounds {
  /** A bound further than these logarithms from its estimate is no limit in any real sense. */
  private static final double FURTHEST_TIME = 60;

  private static final double FURTHEST_SPREAD = 7;

  private final Fit fit;
  private final double z;

  public Bounds(Fit fit, double confidence) {
    this.fit = fit;
    z = Profile.twoSided(confidence);
  }

  /** By the delta method, from the observed information. */
  public OptionalDouble standardError(Quantity quantity) {
    if (!fit.isMaximumLikelihood()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        workingError(quantity) * (quantity.logarithmic() ? quantity.value(fit.parameters()) : 1));
  }

  /** The estimate plus and minus z standard errors, on the working scale. */
  public Range fisher(Quantity quantity) {
    if (!fit.isMaximumLikelihood()) {
      return Range.NONE;
    }
    double at = quantity.working().applyAsDouble(fit.parameters());
    double reach = z * workingError(quantity);
    if (quantity == Quantity.THRESHOLD) {
      return Range.of(Math.max(0, at - reach), Math.min(fit.sample().firstFailure(), at + reach));
    }
    return Range.of(quantity.natural(at - reach), quantity.natural(at + reach));
  }

  /** Not with a threshold, whose likelihood has no greatest value to take ratios to. */
  public boolean hasLikelihoodRatio() {
    return fit.isMaximumLikelihood() && fit.family() != Family.WEIBULL3;
  }

  /** The values at which the profile log-likelihood is z^2 / 2 below its peak. */
  public Range likelihoodRatio(Quantity quantity) {
    if (!hasLikelihoodRatio()) {
      return Range.NONE;
    }
    Likelihood likelihood = Likelihood.of(fit.sample(), fit.family());
    DoubleUnaryOperator profile =
        quantity.ofSpread()
            ? value -> withSpread(likelihood, quantity == Quantity.SHAPE ? -value : value)
            : value -> withTime(likelihood, quantity, value);
    double at = quantity.working().applyAsDouble(fit.parameters());
    double step = z * workingError(quantity);
    if (!Double.isFinite(at + step)) {
      return Range.NONE;
    }
    double furthest =
        quantity.ofSpread()
            ? FURTHEST_SPREAD
            : fit.family() == Family.NORMAL ? 1e3 * step : FURTHEST_TIME;
    return Range.of(
        quantity.natural(Profile.bound(profile, at, fit.logLikelihood(), z, -step, at - furthest)),
        quantity.natural(Profile.bound(profile, at, fit.logLikelihood(), z, step, at + furthest)));
  }

  /** Fisher bounds of a mission's reliability; none where it is 0 or 1 in all digits. */
  public Range fisher(Mission mission) {
    double at = mission.logHazard(fit.parameters());
    if (!fit.isMaximumLikelihood() || !Double.isFinite(at)) {
      return Range.NONE;
    }
    double reach = z * error(mission);
    return Range.of(Mission.chance(at + reach), Mission.chance(at - reach));
  }

  /** Likelihood-ratio bounds of a mission's reliability. */
  public Range likelihoodRatio(Mission mission) {
    double at = mission.logHazard(fit.parameters());
    if (!hasLikelihoodRatio() || !(at > Mission.LEAST_LOG_HAZARD && Double.isFinite(at))) {
      return Range.NONE;
    }
    double step = z * error(mission);
    if (!(step > 0 && Double.isFinite(step))) {
      return Range.NONE;
    }
    Likelihood likelihood = Likelihood.of(fit.sample(), fit.family());
    DoubleUnaryOperator profile =
        value -> overSpreads(likelihood, centred -> mission.location(centred, value));
    double peak = fit.logLikelihood();
    // Far beyond the data, rounding can hide even the fit itself from the profile.
    if (!(profile.applyAsDouble(at) > peak - z * z / 4)) {
      return Range.NONE;
    }
    double most =
        Profile.bound(profile, at, peak, z, step, Math.max(at, Mission.MOST_LOG_HAZARD) + 1);
    double least = Profile.bound(profile, at, peak, z, -step, Mission.LEAST_LOG_HAZARD);
    return Range.of(
        Double.isNaN(most) ? 0 : Mission.chance(most),
        Double.isNaN(least) ? 1 : Mission.chance(least));
  }

  private double error(Mission mission) {
    return error(mission::logHazard, 1e-5);
  }

  private double withSpread(Likelihood likelihood, double logSpread) {
    Parameters best = fit.parameters();
    // The search starts from the life that agrees with the fit where the data are.
    double share = Math.clamp(fit.sample().failures() / fit.sample().units(), 1e-9, 0.5);
    double spread = Math.exp(logSpread);
    double start =
        best.location()
            + fit.family().quantileOffset(best.spread(), share)
            - fit.family().quantileOffset(spread, share);
    double unit = Math.sqrt(fit.covariance(0, 0)) * spread / best.spread();
    return Profile.greatest(x -> likelihood.at(start + unit * x, logSpread));
  }

  private double withTime(Likelihood likelihood, Quantity quantity, double value) {
    return overSpreads(likelihood, centred -> value - quantity.working().applyAsDouble(centred));
  }

  /** The greatest log-likelihood, where the location follows from the life that has none. */
  private double overSpreads(Likelihood likelihood, ToDoubleFunction<Parameters> location) {
    Parameters centred = fit.parameters().with(0, 0);
    DoubleUnaryOperator bySpread =
        logSpread -> {
          if (Math.abs(logSpread - centred.logSpread()) > 2 * FURTHEST_SPREAD) {
            return Double.NaN;
          }
          double at = location.applyAsDouble(centred.with(1, logSpread));
          return Double.isNaN(at) ? at : likelihood.at(at, logSpread);
        };
    if (fit.estimated() == 1) {
      return bySpread.applyAsDouble(centred.logSpread());
    }
    double unit = Math.min(1, Math.sqrt(fit.covariance(1, 1)));
    return Profile.greatest(x -> bySpread.applyAsDouble(centred.logSpread() + unit * x));
  }

  private double workingError(Quantity quantity) {
    // A quantity is linear in the location, so a long step loses nothing.
    return error(quantity.working(), 1);
  }

  /** A normal fit's location is varied by a share of its spread. */
  private double error(ToDoubleFunction<Parameters> working, double shareOfSpread) {
    Parameters best = fit.parameters();
    double[] gradient = new double[fit.estimated()];
    for (int i = 0; i < gradient.length; i++) {
      double step =
          i == 2
              ? 1e-5 * best.threshold()
              : i == 0 && fit.family() == Family.NORMAL ? shareOfSpread * best.spread() : 1e-5;
      double above = best.get(i) + step;
      double below = best.get(i) - step;
      gradient[i] =
          (working.applyAsDouble(best.with(i, above)) - working.applyAsDouble(best.with(i, below)))
              / (above - below);
    }
    double variance = 0;
    for (int i = 0; i < gradient.length; i++) {
      for (int j = 0; j < gradient.length; j++) {
        variance += gradient[i] * gradient[j] * fit.covariance(i, j);
      }
    }
    return Math.sqrt(variance);
  }
}
