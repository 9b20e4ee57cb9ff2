package org.sparehawk.simulation.internal.run;

/** An output of a replication for one part, over all sites. */
public enum PartMeasure {
  FAILURES,
  PLANNED_CHANGES,
  CONDEMNED,
  /** Spares asked for by aircraft, and those of them that were on the shelf. */
  DEMANDS,
  MET_AT_ONCE,
  /** Spares put into aircraft or into assemblies in the shop. */
  USED,
  /** New units that came from outside. */
  DELIVERED,
  CANNIBALISED,
  BACKORDERS,
  /** The share of the fleet that is down for want of this part. */
  DOWN,
  /** Serviceable units in the stores at the end. */
  IN_STORE;

  static final int COUNT = values().length;

  /** Its place in {@link Block#PARTS}. */
  public int of(int item) {
    return item * COUNT + ordinal();
  }
}
