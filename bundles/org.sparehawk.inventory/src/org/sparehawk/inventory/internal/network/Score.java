package org.sparehawk.inventory.internal.network;

/**
 * What the searches compare.
 *
 * @param cost of the units above the lower limits
 */
record Score(double cost, double availability, double backorders) {
  /** Small enough to decide only between availabilities that are equal, such as two of 0. */
  private static final double BACKORDER_WEIGHT = 1e-13;

  double gainOver(Score other) {
    return availability - other.availability + BACKORDER_WEIGHT * (other.backorders - backorders);
  }

  boolean isAbove(Score other) {
    return gainOver(other) > 1e-14 * availability + 1e-22;
  }
}
