package org.sparehawk.planning.internal;

/** What a number of hours or cycles rests on, the firmest first. */
public enum Evidence {
  /** Recorded totals or ages. */
  READING,
  /** Whole days or months of recorded flying. */
  UTILISATION,
  /** An even share of what was flown in a month, between two readings, or by the whole fleet. */
  SPREAD,
  /** Planned flying stands in for some that is not recorded. */
  PLANNED,
  /** Some flying is not known, so the amount is only the least that it can be. */
  INCOMPLETE,
  /** Records contradict each other, so the amount is a guess. */
  DISPUTED;

  public Evidence weaker(Evidence other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
