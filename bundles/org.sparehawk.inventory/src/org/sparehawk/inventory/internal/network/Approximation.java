package org.sparehawk.inventory.internal.network;

/** How the number of units that a site waits for is distributed. */
public enum Approximation {
  /** A negative binomial with the pipeline's mean and variance. */
  VARI_METRIC,
  /** A Poisson with the pipeline's mean, which understates backorders. */
  METRIC
}
