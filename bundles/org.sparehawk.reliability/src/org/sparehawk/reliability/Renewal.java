package org.sparehawk.reliability;

import org.sparehawk.reliability.internal.Checks;
import org.sparehawk.reliability.internal.RenewalLattice;

/**
 * Replacements at one position within a horizon, when every failed unit is replaced at once by a
 * new one. An instance keeps work that all ages share, and is for one thread.
 */
public final class Renewal {
  private final Life life;
  private final double horizon;
  private final RenewalLattice lattice;

  public Renewal(Life life, double horizon) {
    this.life = life;
    this.horizon = Checks.notNegative("horizon", horizon);
    this.lattice = new RenewalLattice(life, horizon);
  }

  /**
   * The number of replacements when the unit now fitted has the given age. Probabilities are right
   * to about 1e-7.
   *
   * @throws NoAnswerException if the horizon holds too many lives to reach that accuracy
   */
  public CountDistribution count(double age) {
    return count(life.fromAge(age));
  }

  /**
   * The same when the unit now fitted has a life of its own.
   *
   * @throws NoAnswerException if the horizon holds too many lives
   */
  public CountDistribution count(Life first) {
    if (life instanceof Weibull weibull && weibull.shape() == 1 && first.equals(life)) {
      return CountDistribution.poisson(horizon / weibull.scale());
    }
    double[] atLeast = lattice.atLeast(first);
    double[] probabilities = new double[atLeast.length];
    probabilities[0] = first.survival(horizon);
    for (int count = 1; count < atLeast.length; count++) {
      probabilities[count] = atLeast[count] - (count + 1 < atLeast.length ? atLeast[count + 1] : 0);
    }
    return CountDistribution.of(probabilities);
  }
}
