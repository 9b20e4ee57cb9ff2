package org.sparehawk.planning.internal.fleet;

import java.time.YearMonth;

/** The days after one, up to and including another, as epoch days. */
record Days(long after, long last) {
  static final Days ALWAYS = new Days(Integer.MIN_VALUE, Integer.MAX_VALUE);

  static Days of(YearMonth month) {
    return new Days(month.atDay(1).toEpochDay() - 1, month.atEndOfMonth().toEpochDay());
  }

  long length() {
    return Math.max(0, last - after);
  }

  Days within(Days other) {
    return new Days(Math.max(after, other.after), Math.min(last, other.last));
  }
}
