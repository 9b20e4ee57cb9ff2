package org.sparehawk.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Interval;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.reliability.internal.schedule.Planner;
import org.sparehawk.reliability.internal.schedule.Remaining;

/** A limit that is reached at the very end of a day falls due on that day. */
class DayEndTest {
  @Test
  void roundingDoesNotCostADay() {
    Interval limit =
        new Interval(Optional.of(5000.0), Optional.empty(), Optional.empty(), Optional.empty());
    for (double yearly : new double[] {7, 1000, 3000}) {
      Pace pace = new Pace(Optional.of(yearly), Optional.empty());
      for (int days = -40; days < 400; days++) {
        double used = 5000 - days * yearly / 365;
        assertEquals(days, dueDay(limit, used, pace));
        assertEquals(days - 1, dueDay(limit, used + 1e-4, pace));
      }
    }
  }

  private static long dueDay(Interval limit, double used, Pace pace) {
    return Planner.day(
        Remaining.of(limit, Map.of(Clock.HOURS, used), Optional.empty(), LocalDate.of(2025, 1, 1))
            .days(pace)
            .orElseThrow());
  }
}
