package org.sparehawk.reliability.internal.imperfect;

import java.util.List;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.Checks;

/**
 * The long run of components in series under imperfect repair. None ages while another is repaired.
 *
 * @param shares one for each component, in order
 */
public record RepairedSeries(double availability, double downShare, List<Share> shares) {
  /**
   * Like units whose k-th repair is perfect, so that a cycle has k lives and k repairs.
   *
   * @param lives k
   */
  public record Component(
      double units, double meanLife, double repairTime, RepairEffect effect, int lives) {
    public Component {
      Checks.positive("the number of units", units);
      Checks.positive("the mean life", meanLife);
      Checks.notNegative("the repair time", repairTime);
      Checks.positive("k", lives);
    }

    /** The same with every repair perfect. */
    public Component perfect() {
      return new Component(units, meanLife, repairTime, effect, 1);
    }

    private double uptime() {
      return meanLife * effect.lives(lives);
    }

    private double downPerUp() {
      return repairTime == 0 ? 0 : units * repairTime * effect.repairs(lives) / uptime();
    }
  }

  /** The share of all time for which a component holds the system down, and its failure rate. */
  public record Share(double downShare, double failureRate) {}

  public RepairedSeries {
    shares = List.copyOf(shares);
  }

  /**
   * A = 1 / (1 + sum of D / U).
   *
   * @throws NoAnswerException if the repair times grow beyond all measure
   */
  public static RepairedSeries of(List<Component> components) {
    double downPerUp = components.stream().mapToDouble(Component::downPerUp).sum();
    if (!(downPerUp < 1e100)) {
      throw new NoAnswerException("the repair times grow so long that the system is never up");
    }
    double availability = 1 / (1 + downPerUp);
    return new RepairedSeries(
        availability,
        availability * downPerUp,
        components.stream()
            .map(one ->
                new Share(
                    availability * one.downPerUp(),
                    availability * one.units() * one.lives() / one.uptime()))
            .toList());
  }

  /** Failures per unit of all time, up or down. */
  public double failureRate() {
    return shares.stream().mapToDouble(Share::failureRate).sum();
  }

  public double meanUpSpell() {
    return availability / failureRate();
  }

  public double meanDownSpell() {
    return downShare / failureRate();
  }
}
