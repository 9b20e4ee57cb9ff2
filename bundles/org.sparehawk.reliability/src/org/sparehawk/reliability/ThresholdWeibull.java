package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;

/** The three-parameter Weibull life: R(t) = exp(-((t - threshold) / scale)^shape), or 1 before. */
public record ThresholdWeibull(double shape, double scale, double threshold) implements Life {
  public ThresholdWeibull {
    Checks.positive("shape", shape);
    Checks.positive("scale", scale);
    Checks.notNegative("threshold", threshold);
  }

  /** The life that starts at the threshold. */
  public Weibull beyond() {
    return new Weibull(shape, scale);
  }

  @Override
  public double cumulativeHazard(double time) {
    return Checks.time(time) < threshold ? 0 : beyond().cumulativeHazard(time - threshold);
  }

  @Override
  public double hazard(double time) {
    return Checks.time(time) < threshold ? 0 : beyond().hazard(time - threshold);
  }

  @Override
  public double mean() {
    return threshold + beyond().mean();
  }

  @Override
  public double variance() {
    return beyond().variance();
  }

  @Override
  public double survivalIntegral(double time) {
    return Checks.time(time) < threshold
        ? time
        : threshold + beyond().survivalIntegral(time - threshold);
  }

  @Override
  public double timeAtCumulativeHazard(double cumulativeHazard) {
    return cumulativeHazard == 0
        ? 0
        : threshold + beyond().timeAtCumulativeHazard(cumulativeHazard);
  }

  @Override
  public Life fromAge(double age) {
    return Checks.notNegative("age", age) < threshold
        ? new ThresholdWeibull(shape, scale, threshold - age)
        : beyond().fromAge(age - threshold);
  }
}
