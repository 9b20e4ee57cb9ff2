package org.sparehawk.tests.agreement;

import java.time.LocalDate;

/**
 * What an item has left on a day. Hours and cycles are infinite, and the date is {@link
 * LocalDate#MAX}, where there is no such limit; they are NaN and null where its start is not known.
 */
record Standing(double hours, double cycles, LocalDate calendar) {
  static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-6;

  boolean known() {
    return !Double.isNaN(hours + cycles) && calendar != null;
  }

  /** The status in a list of twelve months. The row gives the tolerances. */
  String status(FlyingReplay flying, LocalDate day, Row tolerance) {
    if (passed(
        tolerance.number("tolerance_hours", 0),
        tolerance.number("tolerance_cycles", 0),
        day.minusDays((long) tolerance.number("tolerance_days", 0)))) {
      return "overdue";
    } else if (!known()) {
      return "not known";
    } else if (passed(0, 0, day)) {
      return "in tolerance";
    }
    return lastDay(flying, day).isAfter(day.plusMonths(12)) ? "later" : "due";
  }

  /** Flies on as planned, to the last day by whose end no limit is passed; at most two years. */
  LocalDate lastDay(FlyingReplay flying, LocalDate day) {
    int days = 1;
    while (days < 730
        && !passed(
            -days * flying.hoursPerYear / 365,
            -days * flying.cyclesPerYear / 365,
            day.plusDays(days))) {
      days++;
    }
    return day.plusDays(days - 1);
  }

  private boolean passed(double moreHours, double moreCycles, LocalDate day) {
    return hours + moreHours < -ROUNDING
        || cycles + moreCycles < -ROUNDING
        || calendar != null && day.isAfter(calendar);
  }

  /** Whether a row of the due list has these figures, and no others. */
  boolean isShownBy(Row row) {
    return same(hours, row, "remaining_hours")
        && same(cycles, row, "remaining_cycles")
        && row.is(
            "due_calendar", calendar == null || calendar.equals(LocalDate.MAX) ? "" : calendar);
  }

  private static boolean same(double left, Row row, String column) {
    return Double.isFinite(left) ? Math.abs(left - row.number(column)) < 1e-3 : !row.has(column);
  }
}
