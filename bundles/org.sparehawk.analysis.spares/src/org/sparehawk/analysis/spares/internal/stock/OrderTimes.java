package org.sparehawk.analysis.spares.internal.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.KontrecIndex;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;

/** When each part's first spare has to be ordered. */
final class OrderTimes {
  private final Result.Builder result;
  private final boolean byIndex;
  private final double level;
  private final StockedFleet fleet;
  private final Optional<Double> interval;
  private final List<Part> unconverted = new ArrayList<>();
  private final List<Part> now = new ArrayList<>();

  /** With {@code byIndex}, a part is due when the published index q reaches 1. */
  OrderTimes(Result.Builder result, Scope scope, StockedFleet fleet, boolean byIndex) {
    this.result = result;
    this.fleet = fleet;
    this.byIndex = byIndex;
    level = byIndex ? Double.NaN : result.use(StockAnalysis.LEVEL);
    interval =
        result.find(
            StockAnalysis.CHECK_INTERVAL,
            scope.types().stream()
                .flatMap(type -> type.getChecks().stream())
                .flatMap(check -> Optional.ofNullable(check.getIntervalHours()).stream())
                .min(Comparator.naturalOrder()));
  }

  void addTo(List<StockedPart> all, double horizon) {
    Table.Builder table =
        Table.builder(
            "ordering",
            "When to order the first spare",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.hours("due_hours", "Spare due in"),
            Columns.hours("lead_time_hours", "Lead time"),
            Columns.hours("order_by_hours", "Order by"),
            Columns.hours("order_at_check_hours", "Order at the check at"),
            Columns.NOTE);
    Optional<Double> hoursPerYear =
        result.find(
            Scope.HOURS_PER_YEAR, fleet.hoursPerYear.map(hours -> Math.clamp(hours, 0.001, 8784)));
    for (StockedPart stocked : all) {
      row(table, stocked, hoursPerYear, horizon);
    }
    result.table(table.build());
    if (!now.isEmpty()) {
      result.finding(
          "A spare of %s should be on hand or ordered now: the need comes before %s."
              .formatted(
                  Words.list(now.stream().map(Part::getPartNumber).toList()),
                  interval.isPresent()
                      ? "an order at the first check could meet it"
                      : "a delivery"));
    }
    Words.warn(
        result,
        "The lead time of %s cannot be turned into flight hours without the yearly flying, so no"
            + " time to order is given.",
        unconverted);
    if (all.stream().anyMatch(StockedPart::isScheduled)) {
      result.assumption(
          "A spare is due no later than the first limit, or task within the horizon, that takes one.");
    }
    result.assumption(
        (byIndex
                ? "A spare is due when the index q reaches 1, by when 74.6% of units have failed."
                : ("A spare is due when the chance that a fitted unit still works falls to %s. This"
                        + " is the time for one unit, the one most at risk; among many units the"
                        + " first failure comes sooner.")
                    .formatted(Figures.level(level)))
            + " The time to order is that less the lead time (0 where none is given)"
            + (interval.isPresent()
                ? ", pulled forward to the last check before it. Checks are counted from now."
                : "."));
  }

  private void row(
      Table.Builder table, StockedPart stocked, Optional<Double> hoursPerYear, double horizon) {
    Part part = stocked.part();
    double due =
        byIndex
            ? Lives.rayleighMean(part)
                .map(mean -> new KontrecIndex(mean).hoursAtUnitIndex())
                .orElse(Double.NaN)
            : stocked.firstNeed(level, horizon);
    Optional<Double> days = fleet.state.supply().resupplyDays(part, 0);
    double lead = days.map(d -> d == 0 ? 0 : d / 365 * hoursPerYear.orElse(Double.NaN)).orElse(0.0);
    if (Double.isNaN(lead)) {
      unconverted.add(part);
    }
    double orderBy = Math.max(0, due - lead);
    Optional<Double> atCheck = interval.map(hours -> Math.floor(orderBy / hours) * hours);
    boolean urgent = atCheck.orElse(orderBy) == 0;
    if (urgent) {
      now.add(part);
    }
    table.row(
        part.getPartNumber(),
        Words.name(part),
        due,
        days.map(any -> lead),
        orderBy,
        atCheck,
        urgent ? "Order now" : null);
  }
}
