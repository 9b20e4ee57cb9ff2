package org.sparehawk.simulation.internal.run;

/** An output of a replication for the whole fleet. Counts and costs cover the horizon. */
public enum Measure {
  /** The share of time up, or under sortie waves the share up at the planned waves. */
  AVAILABILITY,
  /** The share up at the close of a working day. */
  SERVICEABILITY,
  SORTIES_PLANNED,
  SORTIES_FLOWN,
  COMPLETION,
  FLIGHT_HOURS,
  /** The mean number of units that aircraft wait for. */
  BACKORDERS,
  CHECKS,
  PARTS_USED,
  PARTS_DELIVERED,
  CANNIBALISATIONS,
  REPAIR_COST,
  PURCHASE_COST,
  CHECK_COST,
  COST,
  /** The shares of downtime are measured as availability is, and add up to 1 with it. */
  DOWN_REPAIR,
  DOWN_REPAIR_CREW,
  DOWN_INSPECTION,
  DOWN_INSPECTION_CREW,
  DOWN_PARTS,
  DOWN_DELAY,
  EVENTS
}
