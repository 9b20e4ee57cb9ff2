package org.sparehawk.reliability.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Something that a fit estimates. Its bounds are worked out on a working scale, which is the
 * logarithm for a positive quantity. Without a threshold, the working value of all but the shape
 * and sigma is the location plus a function of the spread.
 *
 * @param ofSpread whether it is the shape or sigma
 */
public record Quantity(
    String name, ToDoubleFunction<Parameters> working, boolean logarithmic, boolean ofSpread) {
  public static final Quantity SHAPE = new Quantity("shape", p -> -p.logSpread(), true, true);
  public static final Quantity SIGMA = new Quantity("sigma", Parameters::logSpread, true, true);
  public static final Quantity MU = new Quantity("mu", Parameters::location, false, false);
  public static final Quantity SCALE =
      new Quantity(
          "scale",
          p -> p.location() + (p.family() == Family.GAMMA ? p.logSpread() : 0),
          true,
          false);
  public static final Quantity THRESHOLD =
      new Quantity("threshold", Parameters::threshold, false, false);

  /** The estimated parameters of a fit, then its B10 life and its mean life. */
  public static List<Quantity> of(Fit fit) {
    Family family = fit.family();
    List<Quantity> all =
        new ArrayList<>(
            family.hasSigma()
                ? List.of(MU, SIGMA)
                : fit.estimated() == 1 ? List.of(SCALE) : List.of(SHAPE, SCALE));
    if (family == Family.WEIBULL3) {
      all.add(THRESHOLD);
    }
    all.add(quantile("b10", family, 0.1));
    all.add(time("mean_life", family, p -> family.meanOffset(p.spread())));
    return all;
  }

  /** The time by which a share of the units has failed. */
  public static Quantity quantile(String name, Family family, double probability) {
    return time(name, family, p -> family.quantileOffset(p.spread(), probability));
  }

  private static Quantity time(String name, Family family, ToDoubleFunction<Parameters> offset) {
    ToDoubleFunction<Parameters> working =
        p -> {
          double beyond = p.location() + offset.applyAsDouble(p);
          return family == Family.WEIBULL3 ? Math.log(p.threshold() + Math.exp(beyond)) : beyond;
        };
    return new Quantity(name, working, family != Family.NORMAL, false);
  }

  public double value(Parameters parameters) {
    return natural(working.applyAsDouble(parameters));
  }

  double natural(double onWorkingScale) {
    return logarithmic ? Math.exp(onWorkingScale) : onWorkingScale;
  }
}
