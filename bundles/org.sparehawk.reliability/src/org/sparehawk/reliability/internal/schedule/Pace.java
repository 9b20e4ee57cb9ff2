package org.sparehawk.reliability.internal.schedule;

import java.util.Optional;

/** The planned flying of one aircraft, as far as it is known. */
public record Pace(Optional<Double> hoursPerYear, Optional<Double> cyclesPerYear) {
  public static final double DAYS_PER_YEAR = 365;

  public Pace {
    hoursPerYear = hoursPerYear.filter(hours -> hours > 0);
    cyclesPerYear = cyclesPerYear.filter(cycles -> cycles > 0);
  }

  /** The same flights, but as many as give these hours. */
  public Pace withHours(Optional<Double> hours) {
    if (hours.isEmpty() || hoursPerYear.isEmpty()) {
      return new Pace(hours.or(() -> hoursPerYear), cyclesPerYear);
    }
    return new Pace(hours, cyclesPerYear.map(cycles -> cycles * hours.get() / hoursPerYear.get()));
  }

  /** This pace, with what the other gives in its place. */
  public Pace with(Pace other) {
    Pace scaled = withHours(other.hoursPerYear);
    return new Pace(scaled.hoursPerYear, other.cyclesPerYear.or(scaled::cyclesPerYear));
  }

  /** An amount on one clock as the amount that passes on another meanwhile. */
  public Optional<Double> convert(double amount, Clock from, Clock to) {
    return from == to
        ? Optional.of(amount)
        : perYear(from).flatMap(source -> perYear(to).map(target -> amount * target / source));
  }

  private Optional<Double> perYear(Clock clock) {
    return switch (clock) {
      case HOURS -> hoursPerYear;
      case CYCLES -> cyclesPerYear;
      case CALENDAR -> Optional.of(DAYS_PER_YEAR);
    };
  }
}
