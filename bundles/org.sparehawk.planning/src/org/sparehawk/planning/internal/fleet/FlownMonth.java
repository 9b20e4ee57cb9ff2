package org.sparehawk.planning.internal.fleet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.reliability.internal.schedule.Clock;

/**
 * What one aircraft, or the whole fleet, flew in a month: one row, or a row for each day. A row for
 * the whole month takes precedence, and of two such the first.
 */
public final class FlownMonth {
  /**
   * The flying of the whole fleet in a month, that of some of its aircraft, and the others' days.
   */
  record Rest(FlownMonth fleet, List<FlownMonth> apart, double aircraftDays) {
    Optional<Double> perAircraftDay(Clock clock) {
      double known = apart.stream().mapToDouble(own -> own.flown(clock).orElse(0.0)).sum();
      return fleet
          .flown(clock)
          .filter(all -> aircraftDays > 0)
          .map(all -> Math.max(0, all - known) / aircraftDays);
    }
  }

  private final YearMonth month;
  private final List<Utilisation> rows = new ArrayList<>(1);

  FlownMonth(YearMonth month) {
    this.month = month;
  }

  void add(Utilisation row) {
    if (!rows.isEmpty() && rows.getFirst().getDay() == null) {
      return;
    }
    if (row.getDay() == null) {
      rows.clear();
    }
    rows.add(row);
  }

  public YearMonth month() {
    return month;
  }

  /** Those that count. */
  public List<Utilisation> rows() {
    return Collections.unmodifiableList(rows);
  }

  public double hours() {
    return flown(Clock.HOURS).orElseThrow();
  }

  /** The cycles are not known unless every row with flying gives them. */
  public Optional<Double> flown(Clock clock) {
    double sum = 0;
    for (Utilisation row : rows) {
      if (clock == Clock.CYCLES && row.getCycles() == null && row.getFlightHours() > 0) {
        return Optional.empty();
      }
      sum += flown(row, clock);
    }
    return Optional.of(sum);
  }

  static double flown(Utilisation row, Clock clock) {
    return clock == Clock.HOURS
        ? row.getFlightHours()
        : Objects.requireNonNullElse(row.getCycles(), 0.0);
  }
}
