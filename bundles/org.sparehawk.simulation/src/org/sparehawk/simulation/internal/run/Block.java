package org.sparehawk.simulation.internal.run;

/** The groups of numbers that a replication gives. */
public enum Block {
  /** By {@link Measure}. */
  FLEET,
  /** By {@link PartMeasure#of}. */
  PARTS,
  /** The availability at each station. */
  SITES,
  /** The serviceability of each aircraft. */
  AIRCRAFT,
  AVAILABILITY_SERIES,
  SERVICEABILITY_SERIES
}
