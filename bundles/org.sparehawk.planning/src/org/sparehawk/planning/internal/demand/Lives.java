package org.sparehawk.planning.internal.demand;

import java.util.Optional;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.NormalLife;
import org.sparehawk.reliability.ThresholdWeibull;
import org.sparehawk.reliability.Weibull;

/**
 * Lives as they are entered, as the engines take them. Demand uses {@link RemovalRates} instead.
 */
public final class Lives {
  private Lives() {}

  /** The part's life, or else the exponential one of its MTBUR. */
  public static Optional<Life> life(Assembly assembly) {
    if (!(assembly instanceof Part part)) {
      return Optional.empty();
    }
    PartLife life = part.getLife();
    return life == null
        ? Optional.ofNullable(part.getMtburHours()).map(Weibull::exponential)
        : Optional.of(distribution(life));
  }

  /** A life, or another random time. */
  public static Life distribution(PartLife life) {
    return distribution(life, 1);
  }

  /** The same shape, with every time multiplied. */
  static Life distribution(PartLife life, double stretch) {
    return switch (life.getFamily()) {
      case RAYLEIGH -> Weibull.rayleigh(stretch * life.getMean());
      case EXPONENTIAL -> Weibull.exponential(stretch * life.getMean());
      case WEIBULL ->
          life.getThreshold() instanceof Double threshold && threshold > 0
              ? new ThresholdWeibull(
                  life.getShape(), stretch * life.getScale(), stretch * threshold)
              : new Weibull(life.getShape(), stretch * life.getScale());
      case GAMMA -> new GammaLife(life.getShape(), stretch * life.getScale());
      case NORMAL -> new NormalLife(stretch * life.getMu(), stretch * life.getSigma());
      case LOGNORMAL -> new Lognormal(life.getMu() + Math.log(stretch), life.getSigma());
    };
  }

  public static boolean hasLife(Assembly assembly) {
    return assembly instanceof Part part
        && (part.getLife() != null || part.getMtburHours() != null);
  }

  /** The mean of {@link #life}, exactly as entered if it was. */
  public static Optional<Double> meanLife(Part part) {
    return part.getLife() == null
        ? Optional.ofNullable(part.getMtburHours())
        : Optional.of(mean(part.getLife()));
  }

  static double mean(PartLife life) {
    boolean entered =
        life.getFamily() == LifeFamily.RAYLEIGH || life.getFamily() == LifeFamily.EXPONENTIAL;
    return entered ? life.getMean() : distribution(life).mean();
  }

  /** The mean life, if the life is Rayleigh. */
  public static Optional<Double> rayleighMean(Assembly assembly) {
    return assembly instanceof Part part
            && part.getLife() != null
            && part.getLife().getFamily() == LifeFamily.RAYLEIGH
        ? meanLife(part)
        : Optional.empty();
  }

  /** Whether a part's life has a recorded source, as one adopted from a fit has. */
  public static boolean hasAdoptedLife(Assembly assembly) {
    return assembly instanceof Part part
        && part.getLife() != null
        && part.getLife().getSource() instanceof String source
        && !source.isEmpty();
  }
}
