package org.sparehawk.planning.internal;

/** Where a planning figure comes from. Within each group, an earlier source takes precedence. */
public enum Source {
  // The size of a fleet, and its planned flying.
  OPTION,
  AIRCRAFT,
  SITE,
  TYPE,
  LISTED_AIRCRAFT,
  LAST_TWELVE_MONTHS,
  /** Cycles that follow from the planned hours. */
  HOURS_A_CYCLE,

  // The removals of a part.
  ADOPTED_LIFE,
  STATED_DEMAND,
  SUPPLY_ROWS,
  MTBUR,
  LIFE,
  HISTORY,
  /** Only limits and tasks take the part. */
  PROGRAMME,
  /** A share of the repairs of the assembly above. */
  REPAIRS
}
