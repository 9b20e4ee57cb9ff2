package org.sparehawk.planning.internal.demand;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.inventory.internal.forecast.Demand;
import org.sparehawk.model.fleet.Part;

/**
 * The monthly demand of a part and its family, at one site or at none in particular.
 *
 * @param part the family's lead; empty if the catalogue does not list the number
 */
public record DemandHistory(
    String partNumber, Optional<Part> part, Optional<String> site, YearMonth first, Demand demand) {
  /** A history without a zero is suspect if less than this share of its months is recorded. */
  private static final double MOSTLY_RECORDED = 0.75;

  /** The latest month that any of them has a record of. */
  public static Optional<YearMonth> lastMonth(List<DemandHistory> histories) {
    return histories.stream()
        .filter(one -> one.demand.records() > 0)
        .map(DemandHistory::last)
        .max(Comparator.naturalOrder());
  }

  /** The earliest month at which any of them starts. */
  public static YearMonth firstMonth(List<DemandHistory> histories) {
    return histories.stream()
        .map(DemandHistory::first)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The month of the last record. */
  public YearMonth last() {
    return first.plusMonths(demand.length() - 1);
  }

  /** The number of months from its first up to and including this one. */
  public int monthsTo(YearMonth month) {
    return (int) first.until(month, ChronoUnit.MONTHS) + 1;
  }

  /** Whether it looks like a list of only the months that had demand, up to a last one. */
  public boolean mayOmitZeros(YearMonth last) {
    return demand.demands() > 0
        && demand.demands() == demand.records()
        && demand.records() < MOSTLY_RECORDED * monthsTo(last);
  }

  /** The same history from one month to another, with a zero wherever it has no record. */
  public DemandHistory withZeros(YearMonth from, YearMonth to) {
    int before = 1 - monthsTo(from);
    double[] quantities = new double[before + monthsTo(to)];
    for (int month = 0; month < demand.length(); month++) {
      quantities[before + month] = Double.isNaN(demand.at(month)) ? 0 : demand.at(month);
    }
    return new DemandHistory(partNumber, part, site, from, Demand.of(quantities));
  }

  /** The sum month by month. A month that neither records stays missing. */
  DemandHistory plus(DemandHistory other) {
    YearMonth from = firstMonth(List.of(this, other));
    double[] sum =
        new double
            [(int) from.until(lastMonth(List.of(this, other)).orElse(from), ChronoUnit.MONTHS) + 1];
    Arrays.fill(sum, Double.NaN);
    for (DemandHistory one : List.of(this, other)) {
      int before = 1 - one.monthsTo(from);
      for (int month = 0; month < one.demand.length(); month++) {
        if (!Double.isNaN(one.demand.at(month))) {
          sum[before + month] =
              (Double.isNaN(sum[before + month]) ? 0 : sum[before + month]) + one.demand.at(month);
        }
      }
    }
    return new DemandHistory(partNumber, part, site, from, Demand.of(sum));
  }

  /** "P-1", or "P-1 at North". */
  public String label() {
    return partNumber + site.map(name -> " at " + name).orElse("");
  }
}
