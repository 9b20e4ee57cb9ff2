package org.sparehawk.reliability.internal.programme;

import java.util.Locale;

/** Where a 3-month rate stands, the gravest first. */
public enum AlertStatus {
  /** Above this month's level. */
  ALERT,
  /** Not that, but it has stayed above the level that raised an alert. */
  CONTINUING,
  /** Neither, but above the level of two months before. */
  WATCH,
  /** There is too little baseline, or no flying in the 3 months. */
  NO_LEVEL,
  CLEAR;

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
