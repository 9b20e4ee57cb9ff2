package org.sparehawk.planning.internal.lives;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.AircraftLog;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/**
 * One aircraft while its removals were recorded. Its clock counts the hours flown since those
 * records began. NaN is "not known".
 */
public final class WatchedAircraft {
  private static final int DAYS_A_MONTH = 31;

  private final String name;
  private final Optional<AircraftType> type;
  private final AircraftLog log;
  private final LocalDate last;
  private final double plannedDaily;
  private final boolean hasOwnRows;
  private final double total;
  private final double watched;
  private final double daily;
  private final Map<LocalDate, Double> clocks = new HashMap<>();

  /**
   * @param first the first day watched; empty if it is watched from new
   */
  WatchedAircraft(
      FleetState state,
      String name,
      String key,
      Optional<AircraftType> type,
      Optional<LocalDate> first,
      LocalDate last) {
    this.name = name;
    this.type = type;
    this.last = last;
    log = state.log().of(key);
    hasOwnRows = !state.log().recorded(key).isEmpty();
    // The log cannot tell the type of an aircraft that only a fleet size counts.
    plannedDaily =
        type.filter(any -> key.equals(UtilisationLog.UNNAMED))
                .flatMap(own -> state.fleet().pace(own).hoursPerYear())
                .orElse(Double.NaN)
            / Pace.DAYS_PER_YEAR;
    total = log.total(last, Clock.HOURS).known().orElse(Double.NaN);
    watched = first.map(day -> after(day.minusDays(1))).filter(Double::isFinite).orElse(total);
    LocalDate from = first.filter(last::isAfter).orElse(last.minusYears(1)).minusDays(1);
    double rate = after(from) / ChronoUnit.DAYS.between(from, last);
    daily = rate > 0 ? rate : 0;
  }

  /** Its key, or "unlisted" and a number. */
  public String name() {
    return name;
  }

  Optional<AircraftType> type() {
    return type;
  }

  /** The hours that it flew while removals were recorded. */
  public double watched() {
    return watched;
  }

  /** Its hours when the records began. */
  double before() {
    return Math.max(0, total - watched);
  }

  /** Whether its dates give hours closely, as they do not from planned or shared flying. */
  boolean hasOwnRows() {
    return hasOwnRows;
  }

  /** How far hours that follow from dates are commonly wrong. */
  double noise() {
    return daily * (hasOwnRows ? 2 : DAYS_A_MONTH);
  }

  /** How far they may be from an age that a record gives, and still agree with it. */
  double tolerance(double age) {
    return DAYS_A_MONTH * daily + (hasOwnRows ? 0.05 : 0.5) * age;
  }

  /** Whether a unit of this age when the records began was as old as the aircraft. */
  boolean isOriginal(double age, double ageAtRemoval) {
    return Math.abs(age - (before() > 0 ? before() : 0))
        <= DAYS_A_MONTH * daily + 0.05 * ageAtRemoval;
  }

  /** The hours that were flown after the end of a day, while it was watched. */
  private double after(LocalDate day) {
    if (!day.isBefore(last)) {
      return 0;
    }
    return log.flown(day, last, Clock.HOURS)
        .known()
        .orElseGet(() -> plannedDaily * ChronoUnit.DAYS.between(day, last));
  }

  /** The hours that its log adds between the end of the watch and a later day. */
  double unwatched(LocalDate day) {
    return day.isAfter(last) ? log.flown(last, day, Clock.HOURS).value() : 0;
  }

  double clockAtEndOf(LocalDate day) {
    return clocks.computeIfAbsent(day, any -> Math.max(0, watched - after(day)));
  }

  double clockAtNoon(LocalDate day) {
    return (clockAtEndOf(day.minusDays(1)) + clockAtEndOf(day)) / 2;
  }

  double clockAtTotal(double hours) {
    return Math.min(watched, Math.max(0, hours - before()));
  }
}
