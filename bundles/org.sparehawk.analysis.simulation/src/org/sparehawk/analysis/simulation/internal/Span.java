package org.sparehawk.analysis.simulation.internal;

import java.util.Map;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;

/** Flight hours and calendar days, of which the first to pass counts. Either may be infinite. */
record Span(double hours, double days) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Cycles count as hours, if the pace can convert them. */
  static Span of(Map<Clock, Double> limits, Pace pace) {
    double byCycles =
        pace.convert(limits.getOrDefault(Clock.CYCLES, NEVER), Clock.CYCLES, Clock.HOURS)
            .orElse(NEVER);
    return new Span(
        Math.min(limits.getOrDefault(Clock.HOURS, NEVER), byCycles),
        limits.getOrDefault(Clock.CALENDAR, NEVER));
  }

  Span onlyHours() {
    return new Span(hours, NEVER);
  }

  boolean isFinite() {
    return Double.isFinite(Math.min(hours, days));
  }

  /** The limit that binds, in flight hours. */
  double inHours(Pace pace) {
    return Math.min(hours, pace.convert(days, Clock.CALENDAR, Clock.HOURS).orElseThrow());
  }

  Interval interval() {
    return Interval.of(
        Double.isFinite(hours) ? Double.valueOf(hours) : null,
        null,
        null,
        Double.isFinite(days) ? Double.valueOf(days) : null);
  }
}
