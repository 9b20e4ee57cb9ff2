package org.sparehawk.reliability.internal.replacement;

/** A rule for changing a part, from the simplest to run to the least simple. */
public enum Policy {
  /** Only after a failure. */
  RUN_TO_FAILURE,
  /** At a fixed age, or after a failure before it. */
  AGE,
  /** At fixed intervals whatever the unit's age, and after each failure. */
  BLOCK,
  /** At fixed intervals; a failure between them is patched and leaves the hazard as it was. */
  MINIMAL_REPAIR
}
