package org.sparehawk.reliability.internal.schedule;

/** What a limit is counted in. */
public enum Clock {
  HOURS,
  CYCLES,
  /** Counted in days. */
  CALENDAR
}
