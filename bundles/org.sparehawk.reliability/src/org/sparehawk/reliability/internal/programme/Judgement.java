package org.sparehawk.reliability.internal.programme;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;

/**
 * A month's figures, seen together with the months before.
 *
 * @param raised present if the status is alert or continuing
 */
public record Judgement(AlertRule.Standing standing, AlertStatus status, Optional<Raised> raised) {
  /** By status, and then those furthest above their level first. */
  public static final Comparator<Judgement> WORST_FIRST =
      Comparator.comparing(Judgement::status)
          .thenComparingDouble(one -> -one.severity())
          .thenComparingLong(one -> -one.standing.running().events());

  /** The month in which an alert began, and the level that the rate has stayed above. */
  public record Raised(YearMonth since, double level) {}

  /**
   * How many times the rate is the level that its status rests on; 0 without a standing alert. A
   * level of 0 gives infinity.
   */
  private double severity() {
    return (status == AlertStatus.ALERT ? standing.level() : raised.map(Raised::level))
        .flatMap(level -> standing.running().rate().map(rate -> rate / level))
        .orElse(0.0);
  }
}
