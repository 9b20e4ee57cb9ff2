package org.sparehawk.reliability.internal.repairable;

import java.util.List;
import java.util.Optional;
import org.sparehawk.reliability.internal.fit.Profile;

/**
 * Laplace's test of a constant rate of failures.
 *
 * @param u standard normal without a trend, and above 0 if failures come ever faster
 * @param p two-sided
 */
public record Trend(double u, double p) {
  private static final int FEWEST_FAILURES = 3;

  /**
   * U = sum of (t - T / 2) / sqrt(sum of T^2 / 12) over failures, where T is the end of a system's
   * record. A failure that ends the record is not counted. Empty if fewer than three are left.
   */
  public static Optional<Trend> laplace(List<SystemHistory> systems) {
    double lateness = 0;
    double variance = 0;
    int counted = 0;
    for (SystemHistory system : systems) {
      int failures = system.failures().size() - (system.endsAtFailure() ? 1 : 0);
      for (double age : system.failures().subList(0, failures)) {
        lateness += age - system.end() / 2;
      }
      variance += failures * system.end() * system.end() / 12;
      counted += failures;
    }
    double u = lateness / Math.sqrt(variance);
    return counted < FEWEST_FAILURES
        ? Optional.empty()
        : Optional.of(new Trend(u, Profile.pValue(u * u / 2, 1)));
  }
}
