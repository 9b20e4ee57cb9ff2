package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.sparehawk.model.fleet.AircraftType;

/** How much one aircraft flew after any day, up to the end of the records. NaN is "not known". */
final class AircraftHours {
  private static final double DAYS_A_YEAR = 365;

  private final Optional<AircraftType> type;
  private final NavigableMap<YearMonth, Double> monthly;

  /** The hours of each recorded month and of all after it. */
  private final NavigableMap<YearMonth, Double> fromMonth = new TreeMap<>();

  private final double daily;
  private final LocalDate first;
  private final LocalDate last;
  private final double total;

  /** An airframe's hours at the end of a day. */
  record Reading(LocalDate day, double hours) {}

  /**
   * @param first no flying is assumed before this day, nor after the last
   * @param yearly stands in for recorded months if there are none
   */
  AircraftHours(
      Optional<AircraftType> type,
      NavigableMap<YearMonth, Double> monthly,
      double yearly,
      LocalDate first,
      LocalDate last,
      Optional<Reading> reading) {
    this.type = type;
    this.monthly = monthly;
    this.first = first;
    this.last = last;
    double sum = 0;
    for (Map.Entry<YearMonth, Double> month : monthly.descendingMap().entrySet()) {
      sum += month.getValue();
      fromMonth.put(month.getKey(), sum);
    }
    daily =
        monthly.isEmpty()
            ? yearly / DAYS_A_YEAR
            : sum / days(monthly.firstKey().atDay(1), monthly.lastKey().plusMonths(1).atDay(1));
    double later =
        reading.map(read -> from(read.day().plusDays(1))).filter(Double::isFinite).orElse(0.0);
    total = reading.map(read -> read.hours() + later).orElse(Double.NaN);
  }

  Optional<AircraftType> type() {
    return type;
  }

  /** The airframe's hours at the end of the records. */
  double total() {
    return total;
  }

  /** A month's flying: how far hours that are worked out from dates may be wrong. */
  double slack() {
    return Double.isNaN(daily) ? 0 : 31 * daily;
  }

  /** The hours flown on a day and after it. */
  double since(LocalDate day) {
    double flown = from(day);
    return total < flown ? total : flown;
  }

  /** A month's hours are spread over its days; the days outside the months fly at their mean. */
  private double from(LocalDate day) {
    LocalDate start = day.isBefore(first) ? first : day;
    LocalDate end = last.plusDays(1);
    if (monthly.isEmpty()) {
      return daily * days(start, end);
    }
    LocalDate afterMonths = monthly.lastKey().plusMonths(1).atDay(1);
    double outside =
        days(start, monthly.firstKey().atDay(1))
            + days(start.isAfter(afterMonths) ? start : afterMonths, end);
    YearMonth month = YearMonth.from(start);
    Map.Entry<YearMonth, Double> rest = fromMonth.ceilingEntry(month);
    double gone =
        monthly.getOrDefault(month, 0.0) * (start.getDayOfMonth() - 1) / month.lengthOfMonth();
    return daily * outside + (rest == null ? 0 : rest.getValue()) - gone;
  }

  private static double days(LocalDate from, LocalDate to) {
    return Math.max(0, ChronoUnit.DAYS.between(from, to));
  }
}
