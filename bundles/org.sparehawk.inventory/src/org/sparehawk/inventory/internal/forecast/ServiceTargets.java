package org.sparehawk.inventory.internal.forecast;

import java.util.List;
import java.util.Optional;

/**
 * The service level of each item. Either all have the same, or the shortfall allowed to each is in
 * proportion to its price, scaled so that the mean weighted by demand is the catalogue's level.
 * Equal steps of stock cut a shortfall by about equal factors, so that spends where it fills most.
 * Items without a price keep the catalogue's level, and vital ones never fall below it.
 */
public final class ServiceTargets {
  private static final double LARGEST_LOG_SCALE = 100;
  private static final int HALVINGS = 50;

  /** An item's yearly demand. */
  public record Use(double perYear, Terms terms) {}

  private final double service;
  private final double least;
  private final double scale;

  private ServiceTargets(double service, double least, double scale) {
    this.service = service;
    this.least = least;
    this.scale = scale;
  }

  /** Without a least level below the catalogue's, every item has the catalogue's. */
  public static ServiceTargets of(double service, Optional<Double> leastService, List<Use> uses) {
    double least = Math.min(service, leastService.orElse(service));
    double low = -LARGEST_LOG_SCALE;
    double high = LARGEST_LOG_SCALE;
    for (int i = 0; i < HALVINGS && least < service; i++) {
      double middle = (low + high) / 2;
      ServiceTargets tried = new ServiceTargets(service, least, Math.exp(middle));
      if (uses.stream().mapToDouble(u -> u.perYear() * (tried.of(u.terms()) - service)).sum()
          >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new ServiceTargets(service, least, Math.exp(low));
  }

  public double of(Terms terms) {
    if (least == service || terms.price() == 0) {
      return service;
    }
    double highest = 1 - Math.min(0.001, (1 - service) / 10);
    return Math.clamp(1 - scale * terms.price(), terms.vital() ? service : least, highest);
  }
}
